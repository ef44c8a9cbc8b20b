"""Inducing Marathi roots from attested word forms."""
