"""Paradigm tables: forms that are made by deleting and inserting letters at the end of a stem.

Each row becomes a morph. What it deletes, and what it changes before the last letter, are triggers in
its marker, which a few spelling rules carry out before the pack's own.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.files.tables import Table, Warn, read_rows, sheets_of
from xle_bridge.metamorph.syntax.foma import EMPTY, Language, Replacement, SpellingRule
from xle_bridge.metamorph.syntax.morphs import Morph, MorphTables, spelled_morph
from xle_bridge.metamorph.syntax.rules import ROOT, ClassList
from xle_bridge.metamorph.syntax.symbols import EMPTY_MORPH, TRIGGER, parse_labels

COLUMNS = ("paradigm", "form", "label", "ud", "ui", "pud", "pui", "note")
_NAME = re.compile(r'[^\s+|(){}\[\],=">.-][^\s+|(){}\[\],=">.]*')
_ANY = Language("any")
_ANYTHING = Language("star", (_ANY,))


class Row(NamedTuple):
    """A stem must end in `pud`, any one letter and `ud`; `pui` replaces the first, and the last goes."""

    morph: Morph
    ud: str
    pud: str
    pui: str

    def lacking(self, stem: str) -> str | None:
        """Why the row cannot apply to this stem; None if it can."""
        if not stem.endswith(self.ud):
            return f"does not end in '{self.ud}'"
        kept = stem.removesuffix(self.ud)
        last = f"the letter before '{self.ud}'" if self.ud else "its last letter"
        if self.pud and not kept[:-1].endswith(self.pud):
            return f"has no '{self.pud}' before {last}"
        return f"has nothing before '{self.ud}'" if self.pui and not kept else None


@dataclass
class Paradigms:
    rows: list[Row] = field(default_factory=list)
    # The trigger of each distinct operation, and the first row that has it.
    _deletions: dict[str, tuple[str, Place]] = field(default_factory=dict)
    _changes: dict[tuple[str, str], tuple[str, Place]] = field(default_factory=dict)

    def read(self, path: Path, normalise: Callable[[str], str], warn: Warn) -> None:
        """A file without the heading `paradigm` is no table of ours: packs have kept other lists here."""
        if not any(Table(text, name, COLUMNS[:1]).headings for name, text in sheets_of(path).items()):
            warn(f"{path}: this file is not read; give it a header with the columns 'paradigm' and 'form'")
            return
        seen: dict[tuple[str, ...], Place] = {}
        for place, (paradigm, form, label, *operations, _) in read_rows(path, COLUMNS, 2, warn=warn):
            ud, ui, pud, pui = (normalise(cell).replace(EMPTY_MORPH, "") for cell in operations)
            if (first := seen.setdefault((paradigm, form, label, ud, ui, pud, pui), place)) != place:
                raise place.error(f"this row repeats that of line {first.line}")
            if any(TRIGGER.search(cell) or not _is_text(cell) for cell in (ud, pud, pui)):
                raise place.error("ud, pud and pui hold letters only: no trigger, '|' or control character")
            triggers = []
            if ud:
                trigger = f"<paradigm-ud{len(self._deletions) + 1}>"
                triggers.append(self._deletions.setdefault(ud, (trigger, place))[0])
            if pud or pui:
                trigger = f"<paradigm-pu{len(self._changes) + 1}>"
                triggers.append(self._changes.setdefault((pud, pui), (trigger, place))[0])
            labels = parse_labels(normalise(label), place)
            classes = _class_list(normalise(paradigm), place)
            morph = spelled_morph(
                _levels(normalise(form), place), labels, "".join(triggers) + ui, classes, place
            )
            self.rows.append(Row(morph, ud, pud, pui))

    def class_lists(self) -> list[ClassList]:
        return [row.morph.classes for row in self.rows if row.morph.classes]

    def add_morphs(self, tables: MorphTables) -> None:
        for morph in (row.morph for row in self.rows):
            tables.morphs.append(morph)
            for end in range(1, len(morph.names) + 1):
                for start in range(end):
                    paths = tables.levels.setdefault(".".join(morph.names[start:end]), {})
                    paths.setdefault(morph.names[:end], morph.place)

    def spelling_rules(self, boundaries: frozenset[str]) -> Iterator[SpellingRule]:
        """One rule for all deletions, one for each change before the last letter, and one filter.

        The filter drops a stem that lacks what is to be deleted, as a guessed one may.
        """
        boundary = _one_of(boundaries)
        if deletions := self._deletions:
            changes = tuple(
                (_string(*ud, each, trigger), _string(each))
                for ud, (trigger, _) in deletions.items()
                for each in sorted(boundaries)
            )
            place = next(iter(deletions.values()))[1]
            yield SpellingRule("Paradigm: delete at the end", Replacement(changes, (), False), place)
        unmet = [_sequence(_ANYTHING, _one_of(name for name, _ in deletions.values()))] if deletions else []
        for (pud, _), (trigger, _) in self._changes.items():
            fitting = _sequence(_ANYTHING, _string(*pud), _ANY, boundary)
            unmet.append(_sequence(Language("complement", (fitting,)), _string(trigger)))
        if unmet:
            any_unmet = reduce(lambda one, other: Language("either", (one, other)), unmet)
            fits = Language("complement", (_sequence(any_unmet, _ANYTHING),))
            yield SpellingRule("Paradigm: the stem fits", fits, self.rows[0].morph.place)
        for (pud, pui), (trigger, place) in self._changes.items():
            change = (_string(*pud) if pud else None, _string(*pui))
            context = (EMPTY, _sequence(_ANY, boundary, _string(trigger)))
            name = f"Paradigm: {pud or EMPTY_MORPH} to {pui or EMPTY_MORPH} before the last letter"
            yield SpellingRule(name, Replacement((change,), (context,), False), place)
        if self._changes:
            # The pack's own rules must find the inserted letters straight after the boundary.
            spent = _one_of(name for name, _ in self._changes.values())
            place = next(iter(self._changes.values()))[1]
            yield SpellingRule("Paradigm: erase triggers", Replacement(((spent, EMPTY),), (), False), place)


def _is_text(cell: str) -> bool:
    return "|" not in cell and all(char >= " " for char in cell)


def _class_list(text: str, place: Place) -> ClassList:
    names = [name.strip() for name in text.split(",")]
    for name in names:
        if not _NAME.fullmatch(name.removeprefix("-").replace(".", "_")):
            raise place.error(f"'{name}' cannot name a paradigm; separate several names with commas")
    excluded = tuple(name[1:] for name in names if name.startswith("-"))
    return ClassList(tuple(name for name in names if not name.startswith("-")), excluded, place)


def _levels(form: str, place: Place) -> tuple[str, ...]:
    names = tuple(form.split("."))
    if not all(_NAME.fullmatch(name) and name != ROOT for name in names):
        raise place.error(f"'{form}' cannot name a form; write levels joined by dots, such as oblique.plural")
    return names


def _one_of(symbols: Iterable[str]) -> Language:
    return Language("symbols", symbols=frozenset(symbols))


def _sequence(*parts: Language) -> Language:
    return Language("sequence", parts)


def _string(*symbols: str) -> Language:
    return _sequence(*(_one_of([symbol]) for symbol in symbols)) if symbols else EMPTY
