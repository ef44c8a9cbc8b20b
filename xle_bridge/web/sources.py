"""The files that a language is built from, and the copy that keeps a build whole while they are edited."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.folders import data_folder
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE, find_pack, read_settings

# What editors, shells and our own commands leave beside the sources.
_NO_SOURCE = re.compile(
    r"^[.~#]|~$|\.(log|out|tmp|bak|sw.|pyc|html|xml|svg|png|pdf|zip|gz|fst|lexc|new|stats|errors)$",
    re.IGNORECASE,
)
# Only a word list is ever this big. Anything else is a corpus, and not worth copying on each save.
_LARGEST_BYTES = 20_000_000
# A bundle or a virtual environment inside the pack is no part of it.
_MARKS_OF_OTHER_FOLDERS = {"manifest.json", "pyvenv.cfg"}
_SUITE_FOLDERS = ("testsuites", "tests")

Signature = frozenset[tuple[Path, int, int, int]]


@dataclass(frozen=True)
class Build:
    """Where a worker finds a build. `suites` are the linguist's own files, since they name their neighbours.

    `shown` maps the starts of paths to what the linguist calls them.
    """

    pack: Path
    rules: Path | None
    suites: tuple[Path, ...]
    scratch: Path
    shown: tuple[tuple[str, str], ...]

    @property
    def bundle(self) -> Path:
        return self.scratch / "bundle"


class Source:
    """A pack with its grammar and suites. It can be watched even while its `pack.toml` is broken."""

    def __init__(self, language: str) -> None:
        found = find_pack(language)
        self.is_watched = found.resolve() == Path(language).resolve()
        self.folder = found.resolve()
        self.code = self.name = re.sub(r"[^\w-]+", "-", self.folder.name, flags=re.ASCII)
        self._rules: Path | None = None
        self.code = self._read_settings() or self.code

    def signature(self) -> Signature:
        """Changes when any of the files does."""
        self._read_settings()
        found = set()
        for path in self._files():
            try:
                status = path.stat()
            except OSError:
                continue
            found.add((path, status.st_mtime_ns, status.st_size, status.st_ino))
        return frozenset(found)

    def build_in(self, scratch: Path) -> Build:
        """The copy has each file under its whole path, so that relative paths in `pack.toml` still hold."""
        self._read_settings()
        mirror = scratch / "sources"

        def place(path: Path) -> Path:
            return mirror / path.relative_to(path.anchor) if self.is_watched else path

        for path in self._files() if self.is_watched else ():
            try:
                place(path).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, place(path))
            except FileNotFoundError:
                continue
            except OSError as error:
                raise InputError(f"cannot copy the file: {error.strerror}", path) from None
        home = self._project if self.folder.parent.name == "fst" else self.folder.parent
        shown = {str(scratch): "", str(data_folder()): "", str(home): "", str(place(home)): ""}
        rules = None
        if self._rules:
            rules = place(self._rules)
            roots = (root for root in (home, data_folder()) if self._rules.is_relative_to(root))
            name = next((self._rules.relative_to(root) for root in roots), self._rules)
            shown[str(rules)] = shown[str(scratch / "bundle" / "grammar")] = f"{name}{os.sep}"
        starts = sorted(((old + os.sep, new) for old, new in shown.items()), key=lambda pair: -len(pair[0]))
        return Build(place(self.folder), rules, tuple(self._suite_folders()), scratch, tuple(starts))

    @property
    def _project(self) -> Path:
        return self.folder.parent.parent

    def _read_settings(self) -> str | None:
        try:
            settings = read_settings(self.folder)
        except InputError:
            return None
        self.name = settings.name
        self._rules = settings.rules_folder and settings.rules_folder.resolve()
        return settings.code

    def _suite_folders(self) -> list[Path]:
        """A copy of a shipped pack goes on using the shipped suites until it has its own."""
        own = [*(self.folder / name for name in _SUITE_FOLDERS), self._project / "testsuites" / self.code]
        shipped = [data_folder() / "testsuites" / self.code]
        return [path for path in own if path.is_dir()] or [path for path in shipped if path.is_dir()]

    def _files(self) -> set[Path]:
        folders = filter(None, [self.folder, self._rules, *self._suite_folders()])
        files = {path for folder in folders for path in _source_files(folder)}
        # A word list may be compressed, or as big as a corpus. A broken pack is reported by its build.
        with contextlib.suppress(InputError):
            files.update(*PackFiles.of(self.folder).sources)
        return files


def shipped_codes() -> list[str]:
    """The biggest first, which is the most complete."""
    packs = [path.parent for path in (data_folder() / "fst").glob(f"*/{SETTINGS_FILE}")]
    grammar_sizes = {
        pack.name: sum(
            path.stat().st_size for path in (data_folder() / "sublexical_rules" / pack.name).glob("*")
        )
        for pack in packs
    }
    return sorted(grammar_sizes, key=lambda code: (-grammar_sizes[code], code))


def _source_files(top: Path) -> Iterator[Path]:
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
