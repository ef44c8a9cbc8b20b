"""The network type, its file formats and lookup."""
