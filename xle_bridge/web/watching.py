"""Finding the files to watch, and telling cheaply that one has changed."""

from __future__ import annotations

import contextlib
import hashlib
import os
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.xle.export.manifest import MANIFEST

# What editors, shells and our own commands leave beside the sources.
_NO_SOURCE = re.compile(
    r"^[.~#]|~$|\.(log|out|tmp|bak|sw.|pyc|html|xml|svg|png|pdf|zip|gz|fst|lexc|new|stats|errors|regen)$",
    re.IGNORECASE,
)
# Only a word list is ever this big. Anything else is a corpus, and not worth copying on each save.
_LARGEST_BYTES = 20_000_000
# A bundle or a virtual environment inside the pack is no part of it.
_MARKS_OF_OTHER_FOLDERS = {MANIFEST, "pyvenv.cfg"}

Stamps = frozenset[tuple[Path, object]]


class Signature(NamedTuple):
    """An edit to the `suites` alone needs no new build."""

    sources: Stamps
    suites: Stamps


def stamps(paths: Iterable[Path]) -> Stamps:
    found = set[tuple[Path, object]]()
    for path in paths:
        with contextlib.suppress(OSError):
            status = path.stat()
            found.add((path, (status.st_mtime_ns, status.st_size, status.st_ino)))
    return frozenset(found)


class Contents:
    """Stamps that stay the same when a file is written again as it was."""

    def __init__(self) -> None:
        self._digests: dict[tuple[Path, object], bytes] = {}

    def stamps(self, paths: Iterable[Path]) -> Stamps:
        before, self._digests = self._digests, {}
        for stamp in stamps(paths):
            with contextlib.suppress(OSError):
                self._digests[stamp] = before.get(stamp) or hashlib.sha256(stamp[0].read_bytes()).digest()
        return frozenset((path, digest) for (path, _), digest in self._digests.items())


Finder = Callable[[Path], list[Path]]


class Dependencies:
    """The files that other files name. A file is read for them again only when one of them has changed."""

    def __init__(self) -> None:
        self._known: dict[tuple[Finder, Path], tuple[list[Path], Stamps | None]] = {}

    def of(self, main: Path, find: Finder, also: Iterable[Path] = ()) -> list[Path]:
        """While `main` is broken, the files that it named before still count. `find` reads `also` too."""

        def watched() -> set[Path]:
            # A folder changes when a file that was missing appears in it.
            return {main, main.parent, *also, *files, *(path.parent for path in files)}

        files, seen = self._known.get((find, main), ([], None))
        before = stamps(watched())
        if seen != before:
            with contextlib.suppress(InputError, OSError):
                files = [Path(os.path.normpath(path)) for path in find(main)]
            # A save during the reading must show next time.
            self._known[find, main] = files, frozenset((dict(stamps(watched())) | dict(before)).items())
        return files

    def doubt(self) -> None:
        """Read them all again, since a missing file may have appeared in a folder that is not watched."""
        self._known = {key: (files, None) for key, (files, _) in self._known.items()}


def source_files(top: Path) -> Iterator[Path]:
    """The files in a folder that may be sources."""
    seen = set()
    for name, folders, files in os.walk(top, followlinks=True):
        folder = Path(name)
        if folder.resolve() in seen or (folder != top and _MARKS_OF_OTHER_FOLDERS.intersection(files)):
            folders.clear()
            continue
        seen.add(folder.resolve())
        folders[:] = [each for each in folders if each[0] not in ".~"]
        yield from filter(_is_source, (folder / each for each in files))


def _is_source(path: Path) -> bool:
    try:
        is_small = path.suffix == ".tsv" or path.stat().st_size <= _LARGEST_BYTES
    except OSError:
        return False
    return is_small and path.is_file() and not _NO_SOURCE.search(path.name)
