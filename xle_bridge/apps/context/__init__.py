"""Ordering the readings of a word by its neighbours."""
