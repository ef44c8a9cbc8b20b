"""Normalising, tokenising and script detection."""
