"""Derives the Tamil noun, name and verb lexicons from registry packages."""
