"""Other people's transducers."""
