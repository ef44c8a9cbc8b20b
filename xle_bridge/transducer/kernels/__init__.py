"""Automata as arrays of integers. Each source with a `.pxd` beside it is compiled where that is possible."""
