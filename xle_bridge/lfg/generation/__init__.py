"""Generating sentences from an f-structure. docs/internals/generation.md explains the algorithm."""
