"""Reading word lists, stem patterns and exceptions."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from xle_bridge.characters import without_curly_quotes
from xle_bridge.errors import InputError, Place
from xle_bridge.files.tables import Table, Warn, print_warning, read_rows, sheets_of
from xle_bridge.metamorph.pack.frequencies import DEFAULT_FREQUENCY, HIGHEST_FREQUENCY
from xle_bridge.metamorph.syntax.symbols import TAG_SEPARATOR, Label, clean_name, parse_labels

COLUMNS = ("lemma", "class", "labels", "frequency", "stems", "note")
SYNONYMS = {"root": "lemma", "paradigm": "class"}
_PATTERN_COLUMNS = ("pattern", "class", "labels", "note")
_EXCEPTION_COLUMNS = ("lemma", "tags", "form", "regular", "note")
_NO_FORM = "-"
_DASHES = ("–", "—")
# Two words in a cell, a remark in brackets, a tag, stray quotation marks, or a linguist's mark of doubt.
_NO_PLAIN_WORD = re.compile(
    r"(?<=[^\d,;.])[,;](?!\d)| /| \(|(?<=[^+|])[+|](?=\w)"
    r"|^'(?=.+'$)|^[\"“”*?](?=\w)|(?<=[^\"“”*?!.])[\"“”*?]$"
)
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


def read_entries(path: Path, normalise: Callable[[str], str], warn: Warn = print_warning) -> Iterator[Entry]:
    rows = read_rows(path, (*COLUMNS, "category"), 2, synonyms=SYNONYMS, named_only=1, warn=warn)
    for place, (lemma, class_name, labels, frequency, stems, _, category) in rows:
        if category:
            labels = f"+{category.removeprefix('+')} {labels}"
        if not lemma.isprintable() and any(unicodedata.category(char) == "Cc" for char in lemma):
            raise place.error("the lemma holds a control character")
        if not (lemma := _word(lemma, normalise)):
            raise place.error("the lemma has only invisible characters")
        if odd := _NO_PLAIN_WORD.search(lemma):
            warn(f"{place}: the lemma '{lemma}' is taken as it stands, with its '{odd[0].strip()}'")
        tags, marks = _labels(labels, place)
        irregular = _stems(normalise(stems), place) if stems else ()
        yield Entry(lemma, _name(class_name), tags, marks, _frequency(frequency, place), irregular, place)


def is_word_list(path: Path, classes: Container[str], warn: Warn) -> bool:
    """Whether a file has a lexicon's header, or else one of these classes in every row.

    People keep raw lists and notes beside their lexicons too.
    """
    try:
        tables = [
            Table(text, name, COLUMNS[:1], fewest_cells=2, synonyms=SYNONYMS)
            for name, text in sheets_of(path).items()
        ]
    except InputError as error:
        warn(f"{path}: this file is not read: {error.message}")
        return False
    if any("class" in table.headings for table in tables):
        return True
    odd = (line for line, cells in tables[0].rows() if len(cells) < 2 or cells[1] not in classes)
    if line := tables[0].header_line or next(odd, 0):
        warn(f"{path}:{line}: this file is not read; it needs a header with the columns 'lemma' and 'class'")
        return False
    return True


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


def read_patterns(path: Path, warn: Warn = print_warning) -> Iterator[Entry]:
    for place, (pattern, class_name, labels, _) in read_rows(path, _PATTERN_COLUMNS, 2, warn=warn):
        pattern = unicodedata.normalize("NFC", pattern)
        yield Entry(pattern, _name(class_name), *_labels(labels, place), DEFAULT_FREQUENCY, (), place, True)


def read_irregularities(
    path: Path, normalise: Callable[[str], str], warn: Warn = print_warning
) -> Iterator[Irregularity]:
    for place, (lemma, tags, form, regular, _) in read_rows(path, _EXCEPTION_COLUMNS, 3, warn=warn):
        if (regular := _name(regular).lower()) not in ("", "block", "keep"):
            raise place.error(f"the 'regular' column takes 'block' or 'keep', not '{regular}'")
        if form in _DASHES:
            raise place.error(f"'{form}' is a dash; for a form that does not exist, write a plain {_NO_FORM}")
        spelled = None if form == _NO_FORM else _word(form, normalise)
        if spelled and (odd := _NO_PLAIN_WORD.search(spelled)):
            warn(f"{place}: the form '{spelled}' is taken as it stands, with its '{odd[0].strip()}'")
        labels = parse_labels(normalise(tags), place)
        yield Irregularity(_word(lemma, normalise), labels, spelled, regular != "keep", place)


def _word(text: str, normalise: Callable[[str], str]) -> str:
    """Invisible characters may hide spaces and quotation marks from the table's reader."""
    word = normalise(text)
    return word if word == text else without_curly_quotes(word.strip())


@functools.cache
def _name(text: str) -> str:
    return clean_name(text)


def _labels(text: str, place: Place) -> tuple[tuple[Label, ...], frozenset[str]]:
    parsed = _parse_labels(text)
    if parsed is None:
        raise place.error(f"'{text}' is not a list of tags (+rat) and marks (rare) separated by spaces")
    return parsed


@functools.cache
def _parse_labels(text: str) -> tuple[tuple[Label, ...], frozenset[str]] | None:
    tags: list[str] = []
    marks = []
    for word in TAG_SEPARATOR.sub(" ", clean_name(text)).split():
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
        level, _, stem = (without_curly_quotes(part.strip()) for part in item.partition("="))
        if "=" in stem:
            raise place.error(f"'{item.strip()}' has more than one stem; put a semicolon between them")
        if not level or not stem:
            raise place.error(f"'{item.strip()}' is not of the form level=stem")
        stems.append((level, stem))
    return tuple(stems)
