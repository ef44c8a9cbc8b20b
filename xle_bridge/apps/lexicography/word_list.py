"""A user's list of words, as a plain list or as a spreadsheet saves it."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.files.columns import near_miss
from xle_bridge.files.tables import Table, print_warning, sheets_of, tables_in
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


def load(path: str | os.PathLike[str]) -> list[Row]:
    """Read a word list from text, gzipped text, or the sheets of a workbook."""
    return _rows_of(sheets_of(path), path)


def loads(text: str, path: str | os.PathLike[str]) -> list[Row]:
    """Read a word list. Columns that a lexicon does not have, such as a gloss, go into the note."""
    return _rows_of({os.fspath(path): text}, path)


def _rows_of(sheets: dict[str, str], path: str | os.PathLike[str]) -> list[Row]:
    keys = [name for name in (*COLUMNS, *_SYNONYMS) if _column(name) == "lemma"]
    rows: list[Row] = []
    for table in tables_in(
        sheets, lambda text, name: Table(text, name, keys, strict_quotes=True, synonyms=SYNONYMS)
    ):
        header = Place(os.fspath(table.path), table.header_line)
        names = _names(table.headings, header) or list(COLUMNS)
        # Beside a paradigm the category is a word class. In any other list it is a note.
        if table.header_line and "paradigm" in table.lines[table.header_line - 1].lower():
            names = [_CATEGORY if name == "category" else name for name in names]
        for line, cells in table.rows():
            for name, cell in zip(names, cells, strict=False):
                table.as_meant(cell, name if name in COLUMNS else "note", line)
            rows.append(_row(names, cells, header._replace(line=line)))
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
    for name in names:
        if name not in (*COLUMNS, _FORMS) and (meant := near_miss(name, (*COLUMNS[:5], _FORMS), names)):
            print_warning(f"{place}: the column '{name}' goes into the note; did you mean '{meant}'?")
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
