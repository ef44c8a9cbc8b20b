"""XLE's notation: reading, exporting and checking."""
