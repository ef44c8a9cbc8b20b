"""Why a sentence has no solution."""
