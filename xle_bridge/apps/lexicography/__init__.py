"""Suggesting and importing entries for the user's own lexicon."""
