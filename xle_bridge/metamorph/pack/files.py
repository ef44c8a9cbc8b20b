"""Which files make up a pack, and which of its other files were probably meant to."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.folders import TABLE_SUFFIXES, table_named, walk

ORTHOGRAPHY = "orthography.foma"
_FOLDERS = ("lexicon", "morphs", "paradigms", "rules")
_TABLES = ("exceptions", "patterns", "guesser")
_SETTINGS = ("entities", "examples", "glossing", "misfits", "numbers", "paradigms", "segments", "spelling")
_NAMES = (ORTHOGRAPHY, *(f"{name}.tsv" for name in _TABLES), *(f"{name}.toml" for name in _SETTINGS))
# What is plainly no source: backups, and what is written about the sources.
_NO_SOURCE = (
    r"(?i)^(#|readme|licen[cs]e|notice|copying|thumbs\.db|desktop\.ini)|(~|\.(bak|orig|old|md|rst|py|sh))$"
)
_MISPLACED = (".tsv", ".csv", ".xlsx", ".json", ".toml.txt", ".meta.txt", ".lfg.txt")
_LIKENESS = 0.85
# How our own JSON starts, and an f-structure. No morph table can: its values are tables.
_OTHER_JSON = rb'\s*\Z|\s*\{\s*"(?:version|format)"\s*:\s*\d|(?s:.*)"PRED"\s*:\s*"'
_BOM_BYTES = b"\xef\xbb\xbf\xff\xfe"


class PackFiles(NamedTuple):
    """`other_lexicons` are the tables in `lexicon/` not named `.tsv`, which count only if they have a header.

    `unread` are the pack's other files that stand among its sources, or beside `pack.toml`.
    """

    rules: list[Path]
    morphs: list[Path]
    orthography: list[Path]
    lexicons: list[Path]
    other_lexicons: list[Path]
    exceptions: list[Path]
    patterns: list[Path]
    guesser: list[Path]
    paradigms: list[Path]
    unread: list[Path]

    @classmethod
    def of(cls, folder: Path, lexicons: Sequence[Path] = ()) -> PackFiles:
        """The files of the pack in `folder`, with the user's own `lexicons`."""
        found: dict[str, list[Path]] = {kind: [] for kind in cls._fields}
        # Elsewhere a link may lead anywhere, and a folder that cannot be read need not be ours.
        for parts in walk(folder, lambda parts: parts[0] in _FOLDERS):
            kind, path = kind_of(parts), folder.joinpath(*parts)
            if kind and not (kind == "morphs" and len(parts) == 1 and _is_other_json(path)):
                found[kind].append(path)
        for kind in _TABLES:
            if len(found[kind]) > 1:
                chosen = table_named(folder, kind)
                found["unread"] += (path for path in found[kind] if path != chosen)
                found[kind] = [path for path in found[kind] if path == chosen]
        found["morphs"].sort(key=lambda path: path.parent != folder)
        found["lexicons"] += lexicons
        files = cls(**found)
        if not files.rules:
            hint = "".join(f"; {path.name} {advice}" for path, advice in files.misnamed(folder))
            raise InputError(f"the pack has no rules: no file ends in .meta{hint}", folder)
        return files

    @property
    def sources(self) -> list[list[Path]]:
        """The files that are compiled, by kind."""
        return list(self[:-1])

    def misnamed(self, folder: Path) -> Iterator[tuple[Path, str]]:
        """Each file that is not read but was probably meant to be, with what to do about it."""
        own = {os.path.realpath(path) for path in self.lexicons} if self.unread else set()
        for path in self.unread:
            if os.path.realpath(path) not in own and (advice := _advice(folder, path)):
                yield path, f"is not read; {advice}"


def compiled_as(folder: Path, path: Path) -> str | None:
    """The kind of source for which the pack in `folder` would take a file at `path`, if any."""
    place, pack = path.parent.resolve() / path.name, folder.resolve()
    kind = kind_of(place.relative_to(pack).parts) if pack in place.parents else None
    return None if kind == "unread" else kind


def pack_above(path: Path) -> Path | None:
    """The nearest folder above a file that is a pack."""
    folder = path.parent.resolve()
    return next((each for each in (folder, *folder.parents) if (each / "pack.toml").is_file()), None)


def kind_of(parts: Sequence[str]) -> str | None:
    """The field of `PackFiles` for the file at this place in a pack; None if the pack has no use for it."""
    name, top = parts[-1].lower(), parts[0] if len(parts) > 1 else ""
    stem, dot, suffix = name.partition(".")
    if name.endswith(".meta"):
        return "rules"
    if (top == "morphs" and name.endswith(".json")) or (not top and parts[0].endswith(".json")):
        return "morphs"
    if top == "lexicon" and name.endswith(".tsv"):
        return "lexicons"
    if top == "paradigms" and name.endswith(TABLE_SUFFIXES):
        return "paradigms"
    if re.search(_NO_SOURCE, name):
        return None
    if top == "lexicon" and name.endswith((*TABLE_SUFFIXES, ".txt", ".txt.gz")):
        return "other_lexicons"
    if top:
        return "unread" if top in _FOLDERS or name.endswith(_MISPLACED) or stem == "tags" else None
    if stem in _TABLES and dot + suffix in TABLE_SUFFIXES:
        return stem
    if parts[0] == ORTHOGRAPHY:
        return "orthography"
    return None if parts[0] in (*_NAMES, "pack.toml", "xle-bridge.toml") else "unread"


def _advice(folder: Path, path: Path) -> str | None:
    top, *below = path.relative_to(folder).parts
    stem, _, suffix = path.name.lower().partition(".")
    if stem in ("tags", "tag") and re.search("tsv|csv|xls|ods|txt", suffix):
        return _advice_on_table(path, "tags")
    if below and suffix in ("toml.txt", "meta.txt", "lfg.txt") and not path.with_suffix("").is_file():
        return f"its name must end in .{suffix.partition('.')[0]}"
    if not below:
        return _advice_beside_settings(folder, path)
    if top not in _FOLDERS:
        meant = _nearest(top, _FOLDERS[:3])
        return meant and f"move it into {meant}/"
    if path.with_suffix("").is_file():
        return None  # a backup, such as nouns.tsv.1
    if top in ("lexicon", "paradigms"):
        return "save it as .tsv, .csv or .xlsx"
    return f"the names of the files in {top}/ must end in {'.json' if top == 'morphs' else '.meta'}"


def _advice_on_table(path: Path, stem: str) -> str | None:
    if not (table := table_named(path.parent, stem)):
        return f"save it as {stem}.tsv"
    is_rival = path != table and path.name.lower().removeprefix(stem) in TABLE_SUFFIXES
    return f"the pack has {table.name} too" if is_rival else None


def _advice_beside_settings(folder: Path, path: Path) -> str | None:
    stem, _, suffix = path.name.lower().partition(".")
    if stem in _TABLES and table_named(folder, stem):
        return _advice_on_table(path, stem)
    if path.with_suffix("").is_file():
        return None
    for name in _NAMES:
        wanted, _, kind = name.partition(".")
        fits = (
            suffix in ("", "txt", "ods", "xls", "xfst")
            or kind in suffix
            or (kind == "tsv" and "csv" in suffix)
        )
        # `build` writes a script beside its lexc.
        is_script = name == ORTHOGRAPHY and kind in suffix and not path.with_suffix(".lexc").exists()
        is_missing = not (table_named(folder, wanted) if kind == "tsv" else (folder / name).exists())
        if is_missing and (is_script or (fits and _nearest(stem, [wanted]))):
            return f"save it as {name}"
    if suffix.startswith(("meta.", "json.")):
        return f"its name must end in .{suffix.partition('.')[0]}"
    if path.name == "tagging.toml":
        return "move it into tagging/"
    if path.name.lower().endswith(TABLE_SUFFIXES) and (_nearest(stem, ["lexicon"]) or _is_word_list(path)):
        return "move it into lexicon/, or name it with --lexicon"
    return None


def _nearest(name: str, known: Sequence[str]) -> str | None:
    import difflib

    return next(iter(difflib.get_close_matches(name.lower(), known, 1, _LIKENESS)), None)


def _is_other_json(path: Path) -> bool:
    """A baseline, or output saved beside `pack.toml`, which is still empty while its command runs."""
    head = _head(path)
    # PowerShell's `>` writes UTF-16.
    text = (head or b"").replace(b"\0", b"").lstrip(_BOM_BYTES)
    # A morph table to which someone has added a version must get its error.
    is_table = re.search(rb'"marker"\s*:|"label"\s*:\s*"\+', text)
    return head is not None and not is_table and bool(re.match(_OTHER_JSON, text))


def _is_word_list(path: Path) -> bool:
    return bool(re.search(rb"(?im)^\W*lemma\W+class\b", _head(path) or b""))


def _head(path: Path) -> bytes | None:
    try:
        with path.open("rb") as file:
            return file.read(4096)
    except OSError:
        return None
