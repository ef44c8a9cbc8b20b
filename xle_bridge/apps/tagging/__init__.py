"""The parts of the tagger: splitting, labelled files, features, the model and its measures."""
