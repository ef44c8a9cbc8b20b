"""Decoding, normalising, tokenising and writing text."""
