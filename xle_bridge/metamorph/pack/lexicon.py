"""Reading word lists, stem patterns and exceptions."""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.files.tables import read_table
from xle_bridge.metamorph.pack.frequencies import DEFAULT_FREQUENCY, HIGHEST_FREQUENCY
from xle_bridge.metamorph.syntax.symbols import Label, parse_labels

COLUMNS = ("lemma", "class", "labels", "frequency", "stems", "note")
SYNONYMS = {"root": "lemma", "paradigm": "class"}
_PATTERN_COLUMNS = ("pattern", "class", "labels", "note")
_EXCEPTION_COLUMNS = ("lemma", "tags", "form", "regular", "note")
_NO_FORM = "-"
_BANDS = {"": DEFAULT_FREQUENCY} | {str(band): band for band in range(HIGHEST_FREQUENCY + 1)}


class Entry(NamedTuple):
    """A lemma, or with `is_pattern` a Foma expression for many. `marks` are its plain marks and its tags."""

    lemma: str
    class_name: str
    labels: tuple[Label, ...]
    marks: frozenset[str]
    frequency: int
    stems: tuple[tuple[str, str], ...]
    place: Place
    is_pattern: bool = False


class Irregularity(NamedTuple):
    """The form of `lemma` with these labels; None where it has none."""

    lemma: str
    labels: tuple[Label, ...]
    form: str | None
    blocks: bool
    place: Place


def read_entries(path: Path, normalise: Callable[[str], str]) -> Iterator[Entry]:
    name = str(path)
    rows = read_table(path, (*COLUMNS, "category"), 2, synonyms=SYNONYMS, named_only=1)
    for line, (lemma, class_name, labels, frequency, stems, _, category) in rows:
        place = Place(name, line)
        if category:
            labels = f"+{category.removeprefix('+')} {labels}"
        if not lemma.isprintable() and any(unicodedata.category(char) == "Cc" for char in lemma):
            raise place.error("the lemma holds a control character")
        if not (lemma := normalise(lemma)):
            raise place.error("the lemma has only invisible characters")
        tags, marks = _labels(labels, place)
        irregular = _stems(normalise(stems), place) if stems else ()
        yield Entry(lemma, class_name, tags, marks, _frequency(frequency, place), irregular, place)


def merged(entries: Iterable[Entry]) -> list[Entry]:
    """An entry that is listed twice counts once, with the marks of both and the higher frequency."""
    distinct: dict[object, Entry] = {}
    for entry in entries:
        key = (entry.lemma, entry.class_name, entry.labels, entry.stems)
        if first := distinct.get(key):
            entry = first._replace(
                marks=first.marks | entry.marks, frequency=max(first.frequency, entry.frequency)
            )
        distinct[key] = entry
    return list(distinct.values())


def marked_by_frequency(entries: list[Entry], lowest_bands: Mapping[str, int]) -> list[Entry]:
    """Each entry gets every mark whose band it reaches."""
    lowest = min(lowest_bands.values(), default=HIGHEST_FREQUENCY + 1)

    @functools.cache
    def marks(own: frozenset[str], frequency: int) -> frozenset[str]:
        return own.union(mark for mark, band in lowest_bands.items() if frequency >= band)

    return [
        entry if entry.frequency < lowest else entry._replace(marks=marks(entry.marks, entry.frequency))
        for entry in entries
    ]


def read_patterns(path: Path) -> Iterator[Entry]:
    for line, (pattern, class_name, labels, _) in read_table(path, _PATTERN_COLUMNS, 2):
        place = Place(str(path), line)
        yield Entry(
            pattern, class_name, *_labels(labels, place), DEFAULT_FREQUENCY, (), place, is_pattern=True
        )


def read_irregularities(path: Path, normalise: Callable[[str], str]) -> Iterator[Irregularity]:
    for line, (lemma, tags, form, regular, _) in read_table(path, _EXCEPTION_COLUMNS, 3):
        place = Place(str(path), line)
        if regular not in ("", "block", "keep"):
            raise place.error(f"the 'regular' column takes 'block' or 'keep', not '{regular}'")
        spelled = None if form == _NO_FORM else normalise(form)
        yield Irregularity(
            normalise(lemma), parse_labels(normalise(tags), place), spelled, regular != "keep", place
        )


def _labels(text: str, place: Place) -> tuple[tuple[Label, ...], frozenset[str]]:
    parsed = _parse_labels(text)
    if parsed is None:
        raise place.error(f"'{text}' is not a list of tags (+rat) and marks (rare) separated by spaces")
    return parsed


@functools.cache
def _parse_labels(text: str) -> tuple[tuple[Label, ...], frozenset[str]] | None:
    tags: list[str] = []
    marks = []
    for word in text.split():
        if word.startswith("+"):
            tags += ("+" + name for name in word[1:].split("+"))
        else:
            marks.append(word)
    if "+" in tags or "|" in text or "=" in text:
        return None
    return tuple(map(Label, tags)), frozenset(tags + marks)


def _frequency(text: str, place: Place) -> int:
    if text in _BANDS:
        return _BANDS[text]
    digit = text.removesuffix(".0")
    if len(digit) != 1 or not digit.isdecimal():
        raise place.error(f"the frequency must be a band from 0 to {HIGHEST_FREQUENCY}, not '{text}'")
    return int(digit)


def _stems(text: str, place: Place) -> tuple[tuple[str, str], ...]:
    stems = []
    for item in filter(str.strip, text.split(";")):
        level, _, stem = (part.strip() for part in item.partition("="))
        if not level or not stem:
            raise place.error(f"'{item.strip()}' is not of the form level=stem")
        stems.append((level, stem))
    return tuple(stems)
