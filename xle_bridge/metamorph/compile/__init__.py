"""From a pack to its networks, lexc and Foma script."""
