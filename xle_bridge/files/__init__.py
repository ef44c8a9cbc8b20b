"""Reading and writing users' files: decoding, tables, JSON, TOML, CoNLL-U and atomic writes."""
