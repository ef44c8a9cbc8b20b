"""Derives the Malayalam noun, name and verb lexicons from registry packages."""
