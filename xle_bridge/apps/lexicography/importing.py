"""Which rows of a word list become new entries."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from xle_bridge.apps.lexicography import checking
from xle_bridge.apps.lexicography.inferring import Inference, Inferrer
from xle_bridge.apps.lexicography.word_list import Row
from xle_bridge.errors import InputError, raise_any
from xle_bridge.metamorph.pack.lexicon import Entry
from xle_bridge.morphology.entries import Entries

# Given a row whose class is in doubt, names a class or else None.
Chooser = Callable[[Row, Inference], str | None]
_INFERRED = "class inferred"
_CHOSEN = "class was in doubt"


@dataclass
class Plan:
    new: list[Row] = field(default_factory=list)
    present: list[tuple[Row, Entry]] = field(default_factory=list)
    undecided: list[tuple[Row, Inference]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def plan_import(entries: Entries, rows: Sequence[Row], own: Sequence[Entry], choose: Chooser) -> Plan:
    """Decide which rows of a word list become new entries.

    `own` are the entries that the user's lexicon has already. Any invalid row is an error.
    """
    allowed = _allowed_classes(entries, rows)
    # All is checked before anything is asked, so that no answer is given in vain.
    trial = [row._replace(class_name=min(classes)) for row, classes in zip(rows, allowed, strict=True)]
    as_typed = checking.as_entries(entries, trial)
    checking.require_known_classes(entries, as_typed)
    checking.require_known_labels(entries, as_typed)
    listed = {lemma: list(found) for lemma, found in entries.by_lemma.items()}
    for entry in own:
        listed.setdefault(entry.lemma, []).append(entry)
    plan, decided = Plan(), []
    inferrer = functools.cache(lambda: Inferrer(entries))
    for row, entry, classes in zip(rows, as_typed, allowed, strict=True):
        row = row._replace(lemma=entry.lemma)
        same = [each for each in listed.get(entry.lemma, ()) if each.class_name in classes]
        same = [each for each in same if entry.marks <= each.marks]
        if len(classes) == 1:
            decided.append(row._replace(class_name=min(classes)))
        elif same:
            decided.append(row._replace(class_name=same[-1].class_name))
        elif with_class := _classified(row, inference := inferrer().infer(row, classes), choose):
            decided.append(with_class)
        else:
            plan.undecided.append((row, inference))
    for row, entry in zip(decided, checking.as_entries(entries, decided), strict=True):
        homographs = listed.setdefault(entry.lemma, [])
        if covering := next((each for each in homographs if _covers(each, entry, row)), None):
            plan.present.append((row, covering))
        else:
            homographs.append(entry)
            plan.new.append(row)
            plan.warnings += (f"{row.place}: {doubt}" for doubt in checking.doubts(entries, entry))
    return plan


def _allowed_classes(entries: Entries, rows: Sequence[Row]) -> list[frozenset[str]]:
    every = frozenset(entries.pack.classes.declared)
    classes_of = functools.cache(lambda name: entries.classes(name) if name else every)
    allowed, errors = [], []
    for row in rows:
        try:
            allowed.append(classes_of(row.class_name))
        except InputError as error:
            errors.append(row.place.error(error.message))
    raise_any(errors)
    return allowed


def _classified(row: Row, inference: Inference, choose: Chooser) -> Row | None:
    name = choose(row, inference) if inference.doubt else inference.candidates[0].class_name
    if name is None:
        return None
    labels = row.labels or next((each.labels for each in inference.candidates if each.class_name == name), "")
    note = "; ".join(filter(None, [row.note, _CHOSEN if inference.doubt else _INFERRED]))
    return row._replace(class_name=name, labels=labels, note=note)


def _covers(listed: Entry, new: Entry, row: Row) -> bool:
    """True if the new entry would add no label, stem or higher frequency."""
    return (
        listed.class_name == new.class_name
        and new.marks <= listed.marks
        and set(new.stems) <= set(listed.stems)
        and (not row.frequency or new.frequency <= listed.frequency)
    )
