"""A user's list of words, as a plain list or as a spreadsheet saves it."""

from __future__ import annotations

import csv
import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.metamorph.lexicon import COLUMNS

_FORMS = "forms"
_SYNONYMS = {"word": "lemma", "headword": "lemma", "pos": "class", "tags": "labels", "notes": "note"}
_DECLARED_DELIMITER = re.compile(r"sep=(.)")
_TITLE_LINES = 5


class Row(NamedTuple):
    """The cells of a lexicon's row, as typed. `forms` are examples of the lemma that show its class."""

    lemma: str
    class_name: str
    labels: str
    frequency: str
    stems: str
    note: str
    forms: tuple[str, ...]
    place: Place

    @property
    def cells(self) -> tuple[str, ...]:
        return self.lemma, self.class_name, self.labels, self.frequency, self.stems, self.note


def loads(text: str, path: str | os.PathLike[str]) -> list[Row]:
    """Columns that a lexicon does not have, such as a gloss, go into the note."""
    lines = ["" if line.startswith("#") else line for line in text.split("\n")]
    delimiter, header_line = _layout(lines)
    names, rows = list(COLUMNS), []
    for line, cells in _records(lines, delimiter, path):
        place = Place(os.fspath(path), line)
        if line == header_line:
            names = _names(cells, place)
        elif line > header_line:
            rows.append(_row(names, cells, place))
    if not rows:
        raise InputError("this list has no words", path)
    return rows


def _layout(lines: list[str]) -> tuple[str, int]:
    """The delimiter, and the line of the header or else 0. Only a title may stand above a header."""
    filled = [(number, line) for number, line in enumerate(lines, 1) if line.strip(" \t;,")]
    if filled and (declared := _DECLARED_DELIMITER.fullmatch(filled[0][1])):
        lines[filled.pop(0)[0] - 1] = ""
        delimiters = declared[1]
    else:
        delimiters = "\t;,"
    for index, (number, line) in enumerate(filled[:_TITLE_LINES]):
        delimiter = next((mark for mark in delimiters if mark in line), delimiters[0])
        cells = [name for cell in line.split(delimiter) if (name := _column(cell.strip().strip('"')))]
        if "lemma" in cells and (index == 0 or len(cells) > 1):
            return delimiter, number
        if len(cells) > 1:
            break
    marks = (mark for mark in delimiters if any(mark in line for _, line in filled))
    return next(marks, delimiters[0]), 0


def _column(heading: str) -> str:
    return _SYNONYMS.get(heading.lower(), heading.lower())


def _names(cells: list[str], place: Place) -> list[str]:
    """A column under its own name outranks one under a synonym, which then goes into the note."""
    own = [cell.lower() for cell in cells]
    names = [name if _column(name) in own else _column(name) for name in own]
    for name in (*COLUMNS, _FORMS):
        if names.count(name) > 1:
            raise place.error(f"the column '{name}' stands twice")
    return names


def _records(
    lines: list[str], delimiter: str, path: str | os.PathLike[str]
) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(
        (line + "\n" for line in lines), delimiter=delimiter, strict=True, skipinitialspace=True
    )
    start = 1
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                yield start, [cell.strip() for cell in cells]
            start = reader.line_num + 1
    except csv.Error as error:
        message = f'cannot read this row ({error}); in a quoted cell, write a quotation mark as ""'
        raise InputError(message, path, start) from None


def _row(names: list[str], cells: list[str], place: Place) -> Row:
    values = dict.fromkeys((*COLUMNS, _FORMS), "")
    notes = []
    for index, cell in enumerate(cells):
        name = names[index] if index < len(names) else ""
        if name == "lemma" and "\n" in cell:
            raise place.error("the lemma has a line break in it")
        if cell := " ".join(cell.split()):
            if name in values:
                values[name] = cell
            if name not in COLUMNS or name == "note":
                notes.append(cell if name in ("", "note") else f"{name}: {cell}")
    if not values["lemma"]:
        raise place.error("the 'lemma' column is empty")
    forms = tuple(re.findall(r"[^\s,;]+", values[_FORMS]))
    lemma, class_name, labels, frequency, stems = (values[name] for name in COLUMNS[:5])
    return Row(lemma, class_name, labels, frequency, stems, "; ".join(notes), forms, place)
