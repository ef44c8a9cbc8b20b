"""The tag table: what each tag means in LFG, Universal Dependencies and UniMorph."""
