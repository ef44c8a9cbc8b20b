"""A fingerprint of the compiler, so that a cached build never outlives the code that made it."""

from __future__ import annotations

from xle_bridge.text.cache import source_key

_SOURCES = (
    "metamorph/*.py",
    "text/characters.py",
    "text/decoding.py",
    "text/normalising.py",
    "text/sections.py",
    "text/tables.py",
    "transducer/*.py",
    "transducer/flat/*.py",
    # In an editable install, a compiled module can be older than its source.
    "transducer/*.so",
    "transducer/flat/*.so",
)


def compiler_key() -> str:
    return source_key(*_SOURCES)
