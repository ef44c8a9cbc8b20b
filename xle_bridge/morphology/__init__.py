"""Analysis, generation and ranking."""
