"""XLE's notation: one syntax tree, with its reader and writer."""
