"""The meta-morph compiler: from a pack's files to transducers."""
