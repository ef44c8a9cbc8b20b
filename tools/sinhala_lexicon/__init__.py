"""Deriving Sinhala roots from registry packages."""
