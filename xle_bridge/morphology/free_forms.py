"""A pack's `segments.toml`: the pieces that stand for a morph when a word is segmented."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.files.settings_file import Section, read_settings_file
from xle_bridge.metamorph.syntax.symbols import EMPTY_MORPH, Label, parse_labels
from xle_bridge.morphology.analysis import Morpheme

FILE_NAME = "segments.toml"
VERSION = 1

Run = tuple[Label, ...]


class FreeForms:
    """Pieces by runs of adjacent tags. A label without a morph fits any morph of its tag."""

    def __init__(self, pieces: Mapping[Run, tuple[str, ...]]) -> None:
        self._by_first_tag: dict[str, list[tuple[Run, tuple[str, ...]]]] = {}
        for run in sorted(pieces, key=_precedence):
            self._by_first_tag.setdefault(run[0].tag, []).append((run, pieces[run]))

    @classmethod
    def load(cls, path: Path, known_tags: Collection[str], normalise: Callable[[str], str]) -> FreeForms:
        settings = read_settings_file(path, VERSION, normalise)
        for key in settings:
            if key.startswith("+"):
                raise settings.fault(key, f"'{key}' must stand under [pieces]")
        table = settings.only("version", "pieces").section("pieces")
        pieces: dict[Run, tuple[str, ...]] = {}
        for key in table:
            run = _run(table, key, known_tags)
            if run in pieces:
                raise table.fault(key, f"'{key}' names the same tags as an earlier key")
            pieces[run] = tuple(filter(None, table.strings(key)))
        return cls(pieces)

    def pieces(self, morphemes: Sequence[Morpheme]) -> list[str]:
        """The roots and affixes of a reading, each in its free form."""
        found: list[str] = []
        while morphemes:
            length, more = self._at_start(morphemes) if morphemes[0].is_tag else (1, (morphemes[0].text,))
            found += more
            morphemes = morphemes[length:]
        return found

    def _at_start(self, morphemes: Sequence[Morpheme]) -> tuple[int, tuple[str, ...]]:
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


def _run(table: Section, key: str, known_tags: Collection[str]) -> Run:
    try:
        run = parse_labels(unicodedata.normalize("NFC", key), Place(FILE_NAME, 1))
    except InputError as error:
        raise table.fault(key, error.message) from None
    if not run:
        raise table.fault(key, 'a key must name a tag, such as "+pl"')
    for tag, _ in run:
        if tag not in known_tags:
            raise table.fault(key, f"the morphology has no tag {tag}{did_you_mean(tag, known_tags)}")
    return run
