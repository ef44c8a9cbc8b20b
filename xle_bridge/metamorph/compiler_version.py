"""A fingerprint of the compiler, so that a cached build never outlives the code that made it."""

from __future__ import annotations

import functools
from pathlib import Path

from xle_bridge.text.cache import content_key

_SOURCES = (
    "metamorph/*.py",
    "text/characters.py",
    "text/decoding.py",
    "text/normalising.py",
    "text/tables.py",
    "transducer/cascade.py",
    "transducer/flat/*.py",
    "transducer/network.py",
    "transducer/operations.py",
    "transducer/packed.py",
)


@functools.cache
def compiler_key() -> str:
    package = Path(__file__).parent.parent
    return content_key(path.read_bytes() for pattern in _SOURCES for path in sorted(package.glob(pattern)))
