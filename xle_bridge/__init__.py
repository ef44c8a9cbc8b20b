"""Finite-state morphology for ParGram-style LFG grammars."""

__version__ = "0.1.0"
