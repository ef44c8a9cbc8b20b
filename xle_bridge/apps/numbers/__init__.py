"""Number words."""
