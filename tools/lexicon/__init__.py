"""Derives word lists from registry packages, by the recipe in `data/<language>/`."""
