"""The formats in which readings are printed."""
