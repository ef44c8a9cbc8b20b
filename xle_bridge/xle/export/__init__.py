"""Writing the bundle of files that XLE loads."""
