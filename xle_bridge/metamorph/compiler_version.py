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
    "transducer/cascade.py",
    "transducer/flat/*.py",
    "transducer/kernel.py",
    "transducer/network.py",
    "transducer/operations.py",
    "transducer/packed.py",
)


def compiler_key() -> str:
    return source_key(*_SOURCES)
