PackedFacts = object
