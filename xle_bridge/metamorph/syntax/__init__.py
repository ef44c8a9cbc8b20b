"""Readers of a pack's notations: meta-morph rules, morph tables and Foma expressions."""
