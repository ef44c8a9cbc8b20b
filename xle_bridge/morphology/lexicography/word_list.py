"""A user's list of words, as a plain list or as a spreadsheet saves it."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.metamorph.lexicon import COLUMNS
from xle_bridge.text.tables import Table

_FORMS = "forms"
_SYNONYMS = {"word": "lemma", "headword": "lemma", "pos": "class", "tags": "labels", "notes": "note"}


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
    keys = [name for name in (*COLUMNS, *_SYNONYMS) if _column(name) == "lemma"]
    table = Table(text, path, keys, strict_quotes=True)
    names = _names(table.headings, Place(os.fspath(path), table.header_line)) or list(COLUMNS)
    rows = [_row(names, cells, Place(os.fspath(path), line)) for line, cells in table.rows()]
    if not rows:
        raise InputError("this list has no words", path)
    return rows


def _column(heading: str) -> str:
    return _SYNONYMS.get(heading, heading)


def _names(headings: list[str], place: Place) -> list[str]:
    """A column under its own name outranks one under a synonym, which then goes into the note."""
    names = [name if _column(name) in headings else _column(name) for name in headings]
    for name in (*COLUMNS, _FORMS):
        if names.count(name) > 1:
            raise place.error(f"the column '{name}' stands twice")
    return names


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
