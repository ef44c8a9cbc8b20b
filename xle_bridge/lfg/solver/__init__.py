"""Solving f-descriptions."""
