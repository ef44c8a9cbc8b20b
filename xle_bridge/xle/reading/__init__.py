"""Reading XLE grammars, their morphology files and test files."""
