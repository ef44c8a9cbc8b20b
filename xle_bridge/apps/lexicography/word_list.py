"""A user's list of words, as a plain list or as a spreadsheet saves it."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.files.tables import Table
from xle_bridge.metamorph.pack.lexicon import COLUMNS, SYNONYMS

_FORMS = "forms"
_CATEGORY = "+category"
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
    """Read a word list. Columns that a lexicon does not have, such as a gloss, go into the note."""
    keys = [name for name in (*COLUMNS, *_SYNONYMS) if _column(name) == "lemma"]
    table = Table(text, path, keys, strict_quotes=True, synonyms=SYNONYMS)
    names = _names(table.headings, Place(os.fspath(path), table.header_line)) or list(COLUMNS)
    # Beside a paradigm the category is a word class. In any other list it is a note.
    if table.header_line and "paradigm" in table.lines[table.header_line - 1].lower():
        names = [_CATEGORY if name == "category" else name for name in names]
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
    values = dict.fromkeys((*COLUMNS, _FORMS, _CATEGORY), "")
    notes = []
    for index, cell in enumerate(cells):
        name = names[index] if index < len(names) else ""
        if name == "lemma" and "\n" in cell:
            raise place.error("the lemma has a line break in it")
        if cell := " ".join(cell.split()):
            if name in values:
                values[name] = cell
            if name not in (*COLUMNS, _CATEGORY) or name == "note":
                notes.append(cell if name in ("", "note") else f"{name}: {cell}")
    if not values["lemma"]:
        raise place.error("the 'lemma' column is empty")
    forms = tuple(re.findall(r"[^\s,;]+", values[_FORMS]))
    lemma, class_name, labels, frequency, stems = (values[name] for name in COLUMNS[:5])
    if category := values[_CATEGORY].removeprefix("+"):
        labels = f"+{category} {labels}".strip()
    return Row(lemma, class_name, labels, frequency, stems, "; ".join(notes), forms, place)
