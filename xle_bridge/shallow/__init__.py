"""Tools for running text: tagging, chunking, spelling, numbers and names."""
