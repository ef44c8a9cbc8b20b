"""A pack's `segments.toml`: the pieces that stand for a morph when a word is segmented."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

from xle_bridge.errors import InputError, Place, did_you_mean, raise_any
from xle_bridge.metamorph.symbols import EMPTY_MORPH, Label, parse_labels
from xle_bridge.morphology.analysis import Morpheme
from xle_bridge.text.decoding import read_text
from xle_bridge.text.toml import parse_toml

FILE_NAME = "segments.toml"
VERSION = 1
_KEYS = ("version", "pieces")

Run = tuple[Label, ...]


class FreeForms:
    """Pieces by runs of adjacent tags. A label without a morph fits any morph of its tag."""

    def __init__(self, pieces: Mapping[Run, tuple[str, ...]]) -> None:
        self._by_first_tag: dict[str, list[tuple[Run, tuple[str, ...]]]] = {}
        for run in sorted(pieces, key=_precedence):
            self._by_first_tag.setdefault(run[0].tag, []).append((run, pieces[run]))

    @classmethod
    def load(
        cls, path: str | os.PathLike[str], known_tags: Collection[str], normalise: Callable[[str], str]
    ) -> FreeForms:
        text = read_text(path)

        def place(key: str) -> Place:
            found = re.search(rf"^[ \t\[]*[\"']?{re.escape(key)}[\"']?[ \t]*[=\]]", text, re.MULTILINE)
            return Place(os.fspath(path), text.count("\n", 0, found.start()) + 1 if found else 1)

        pieces: dict[Run, tuple[str, ...]] = {}
        errors = []
        for key, value in _table(parse_toml(text, path), place).items():
            try:
                run = _run(key, known_tags, place(key))
                if run in pieces:
                    raise place(key).error(f"'{key}' names the same tags as an earlier key")
                pieces[run] = tuple(map(normalise, _strings(key, value, place(key))))
            except InputError as error:
                errors.append(error)
        raise_any(errors)
        return cls(pieces)

    def at_start(self, morphemes: Sequence[Morpheme]) -> tuple[int, tuple[str, ...]]:
        """The pieces for the tags with which `morphemes` starts, after the number of tags that they cover."""
        first = morphemes[0]
        for run, pieces in self._by_first_tag.get(first.text, ()):
            if len(run) <= len(morphemes) and all(map(_fits, run, morphemes)):
                return len(run), pieces
        return 1, (first.morph,) if first.morph and first.morph != EMPTY_MORPH else ()


def _precedence(run: Run) -> tuple[int, int]:
    """The longest run wins, and then the one that names most morphs."""
    return -len(run), sum(label.morph is None for label in run)


def _fits(label: Label, morpheme: Morpheme) -> bool:
    return morpheme.is_tag and label.tag == morpheme.text and label.morph in (None, morpheme.morph)


def _table(values: dict[str, Any], place: Callable[[str], Place]) -> dict[str, Any]:
    version = values.get("version")
    if isinstance(version, int) and version > VERSION:
        raise place("version").error(f"this file has format version {version}; it needs a newer xle-bridge")
    if version != VERSION:
        raise place("version").error(f"the file must start with: version = {VERSION}")
    for key in values:
        if key not in _KEYS:
            advice = "; tags go under [pieces]" if key.startswith("+") else did_you_mean(key, _KEYS)
            raise place(key).error(f"unknown key '{key}'{advice}")
    table = values.get("pieces", {})
    if not isinstance(table, dict):
        raise place("pieces").error("write the tags and their pieces under [pieces]")
    return table


def _run(key: str, known_tags: Collection[str], place: Place) -> Run:
    run = parse_labels(unicodedata.normalize("NFC", key), place)
    if not run:
        raise place.error('a key must name a tag, such as "+pl"')
    for tag, _ in run:
        if tag not in known_tags:
            raise place.error(f"the morphology has no tag {tag}{did_you_mean(tag, known_tags)}")
    return run


def _strings(key: str, value: Any, place: Place) -> list[str]:
    items = [value] if isinstance(value, str) else value
    if not isinstance(items, list) or not all(isinstance(item, str) and item.strip() for item in items):
        raise place.error(f'\'{key}\' must have a list of pieces, such as ["a", "b"], or [] for none')
    return items
