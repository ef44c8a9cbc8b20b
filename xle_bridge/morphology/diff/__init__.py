"""What changed between two morphologies."""
