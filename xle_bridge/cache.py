"""Results kept by content in the user's cache folder. A missing or damaged entry is made again."""

from __future__ import annotations

import contextlib
import functools
import mmap
import os
import stat
import sys
import time
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.folders import cache_folder
from xle_bridge.files.writing import write_atomically

# Each imports only those before it, which `lint-imports` checks.
_LAYERS = (
    "files",
    "text",
    "transducer",
    "metamorph",
    "tags",
    "morphology",
    "xle",
    "lfg",
    "regression",
    "apps",
    "project",
    "api",
    "web",
    "cli",
)
_NOT_CODE = ("__pycache__", "data", "starter_pack", "static")
_MOST_BYTES_OF_A_KIND = 600_000_000
# Small entries count as this large, which bounds their number.
_FEWEST_BYTES = 200_000
# Eight keep what follows aligned, for use as an array.
_CHECKSUM_BYTES = 8
_SECOND = 10**9
_DAY = 24 * 3600


def content_key(parts: Iterable[bytes | str]) -> str:
    import hashlib

    digest = hashlib.sha256(sys.byteorder.encode())
    for part in parts:
        data = part.encode("utf-8", "surrogatepass") if isinstance(part, str) else part
        digest.update(len(data).to_bytes(8, "big"))
        digest.update(data)
    return digest.hexdigest()[:32]


def source_key(module: str) -> str:
    """A digest of all the code that `module` may run, so that an entry never outlives the code that made it.

    That is the module's folder, the folders that it may import, and the version of Python.
    """
    layer = module.split(".")[1]
    return _layers_key(_LAYERS[: _LAYERS.index(layer) + 1])


@functools.cache
def _layers_key(layers: tuple[str, ...]) -> str:
    package = Path(__file__).parent
    paths = sorted(_package_files(package, frozenset(_LAYERS) - frozenset(layers)))

    def digest() -> bytes:
        return content_key([sys.version, *(Path(path).read_bytes() for path in paths)]).encode()

    return remembered(f"sources {sys.version}", paths, digest).decode()


def _package_files(folder: str | Path, skipped: frozenset[str] = frozenset()) -> Iterator[str]:
    """Data and compiled modules count too: in an editable install, one can be older than its source."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name[0] == "." or entry.name in _NOT_CODE or entry.name.partition(".")[0] in skipped:
                continue
            if entry.is_dir():
                yield from _package_files(entry.path)
            else:
                yield entry.path


def cached(kind: str, key: str, make: Callable[[], bytes]) -> bytes:
    path = cache_folder() / kind / key
    data = _read(path)
    if data is None:
        return _write(path, make())
    with contextlib.suppress(OSError):
        path.touch()
    return data


def mapped(kind: str, key: str, make: Callable[[], bytes]) -> memoryview:
    """As `cached`, for a large entry: it is read only where it is used, and processes share its memory."""
    path = cache_folder() / kind / key
    with contextlib.suppress(OSError, ValueError), path.open("rb") as file:
        view = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
        status = os.fstat(file.fileno())

        def check() -> bytes:
            return b"sound" if _read(path) is not None and path.stat().st_ino == status.st_ino else b""

        if remembered(f"checksum {status.st_ino}", [path], check):
            # A touch keeps the entry from being forgotten, but has it checked again.
            if time.time() - status.st_mtime > _DAY:
                with contextlib.suppress(OSError):
                    path.touch()
            return view[_CHECKSUM_BYTES:]
    return memoryview(_write(path, make()))


def remembered(question: str, paths: Sequence[str | Path], answer: Callable[[], bytes]) -> bytes:
    """An answer that depends only on these files. It is kept until one of them is written or replaced."""
    stamps = _stamps(paths)
    if stamps is None:
        return answer()
    subject = "\0".join([question, *map(str, paths)]).encode("utf-8", "surrogatepass")
    path = cache_folder() / "stamps" / f"{zlib.crc32(subject):016x}{zlib.adler32(subject):016x}"
    head = b"%s\0%a\0" % (subject, stamps)
    if (stored := _read(path)) and stored.startswith(head):
        return stored[len(head) :]
    data = answer()
    if _stamps(paths) == stamps:
        _write(path, head + data)
    return data


def _stamps(paths: Sequence[str | Path]) -> list[tuple[int, ...]] | None:
    """What any change to the files would alter; None if that cannot be told."""
    stamps: list[tuple[int, ...]] = []
    now = time.time_ns()
    for path in paths:
        try:
            status = os.stat(path)  # noqa: PTH116
        except (OSError, ValueError):
            return None
        # The time of the last change cannot be set back, but a second edit within one tick would keep it.
        changed = status.st_ctime_ns if os.name == "posix" else status.st_mtime_ns
        tick = _SECOND // 20 if changed % (_SECOND // 100) else 3 * _SECOND
        if not stat.S_ISREG(status.st_mode) or now - changed < tick:
            return None
        stamps.append((status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
    return stamps


def _read(path: Path) -> bytes | None:
    with contextlib.suppress(OSError), path.open("rb", buffering=0) as file:
        checksum, data = file.read(_CHECKSUM_BYTES), file.readall()
        if checksum == _checksum(data):
            return data
    return None


def _write(path: Path, data: bytes) -> bytes:
    # A cache that cannot be written costs time, not results.
    with contextlib.suppress(InputError, OSError):
        write_atomically(path, _checksum(data) + data)
        # Small entries come many at a time, and one in sixteen is enough to keep their number down.
        if len(data) > _FEWEST_BYTES or path.name.endswith("0"):
            _forget_least_used(path.parent)
    return data


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big") + (len(data) % 2**32).to_bytes(4, "big")


def _forget_least_used(folder: Path) -> None:
    with os.scandir(folder) as found:
        entries = [entry for entry in found if len(entry.name) == 32]
    total = 0
    for entry in sorted(entries, key=lambda entry: entry.stat().st_mtime, reverse=True):
        total += max(entry.stat().st_size, _FEWEST_BYTES)
        if total > _MOST_BYTES_OF_A_KIND and not entry.name.strip("0123456789abcdef"):
            Path(entry).unlink()
