"""The chart parser and f-structure solver."""
