"""Suites, baselines and reports."""
