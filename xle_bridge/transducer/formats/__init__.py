"""The file formats of transducers."""
