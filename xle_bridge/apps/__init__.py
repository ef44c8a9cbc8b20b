"""Applications of the morphology: tagging, chunking, spelling, numbers, names and lexicography."""
