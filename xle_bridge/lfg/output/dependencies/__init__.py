"""Universal Dependencies from a solution, by a mapping that is data."""
