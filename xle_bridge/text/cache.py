"""Results kept by content in the user's cache folder. A missing or damaged entry is made again."""

from __future__ import annotations

import contextlib
import hashlib
import sys
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.text.files import cache_folder, write_atomically

_MOST_BYTES_OF_A_KIND = 400_000_000


def content_key(parts: Iterable[bytes | str]) -> str:
    digest = hashlib.sha256(f"{sys.version_info[:2]}{sys.byteorder}".encode())
    for part in parts:
        data = part.encode() if isinstance(part, str) else part
        digest.update(len(data).to_bytes(8, "big"))
        digest.update(data)
    return digest.hexdigest()[:32]


def cached(kind: str, key: str, make: Callable[[], bytes]) -> bytes:
    path = cache_folder() / kind / key
    with contextlib.suppress(OSError):
        stored = path.read_bytes()
        if stored[:4] == _checksum(data := stored[4:]):
            with contextlib.suppress(OSError):
                path.touch()
            return data
    data = make()
    # A cache that cannot be written costs time, not results.
    with contextlib.suppress(InputError, OSError):
        write_atomically(path, _checksum(data) + data)
        _forget_least_used(path.parent)
    return data


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big")


def _forget_least_used(folder: Path) -> None:
    total = 0
    for path in sorted(folder.glob("[0-9a-f]" * 32), key=lambda path: path.stat().st_mtime, reverse=True):
        total += path.stat().st_size
        if total > _MOST_BYTES_OF_A_KIND:
            path.unlink()
