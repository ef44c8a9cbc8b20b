"""The forms of a lemma."""
