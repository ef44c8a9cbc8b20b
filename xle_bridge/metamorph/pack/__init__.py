"""A pack: its settings, classes, word lists and paradigm tables."""
