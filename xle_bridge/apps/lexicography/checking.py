"""Whether rows would do as entries of a pack."""

from __future__ import annotations

import copy
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from xle_bridge.apps.lexicography.word_list import Row
from xle_bridge.errors import InputError, did_you_mean, raise_any
from xle_bridge.files.tables import format_row
from xle_bridge.metamorph.compile import diagnostics
from xle_bridge.metamorph.pack.lexicon import COLUMNS, Entry, read_entries
from xle_bridge.morphology.analysis import is_tag
from xle_bridge.morphology.entries import Entries


def as_entries(entries: Entries, rows: Sequence[Row]) -> list[Entry]:
    """The rows as `--lexicon` will read them, by its own reader, but with the places that they came from."""
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, "draft.tsv")
        draft.write_text("".join(map(format_row, [COLUMNS, *(row.cells for row in rows)])), "utf-8")
        try:
            read = list(read_entries(draft, entries.analyser.normalise))
        except InputError as error:
            raise rows[(error.line or 2) - 2].place.error(error.message) from None
    return [entry._replace(place=row.place) for entry, row in zip(read, rows, strict=True)]


def require_known_classes(entries: Entries, new: Sequence[Entry]) -> None:
    """The compiler's own check of entries, which covers the levels of irregular stems too."""
    trial = copy.copy(entries.pack)
    trial.entries = list(new)
    diagnostics.require_sound_rules(trial)


def require_known_labels(entries: Entries, new: Sequence[Entry]) -> None:
    """A label that is in no rule, entry or tag table is nearly always a slip."""
    analyser = entries.analyser
    known = set(entries.pack.names_in_conditions()).difference(entries.pack.classes.names)
    known.update(*{entry.marks for entry in entries.pack.entries})
    known.update(*(filter(is_tag, network.alphabet) for network in analyser.lexicon_networks))
    known.update(analyser.table.tags if analyser.table else ())
    raise_any(
        [
            entry.place.error(f"the pack has no label '{label}'{did_you_mean(label, known)}")
            for entry in new
            for label in sorted(entry.marks - known)
        ]
    )


def doubts(entries: Entries, entry: Entry) -> Iterator[str]:
    """What is odd about an entry, though it may be right."""
    analyser, lemma = entries.analyser.with_exact_case, entry.lemma
    if lemma not in entries.by_lemma:
        readings = analyser.analyse(lemma, guess=False)
        if readings and all(reading.lemma != lemma for reading in readings):
            yield f"{lemma} is already known as a form of {readings[0].lemma}; list only dictionary forms"
    has_shapes = any(pattern.class_name == entry.class_name for pattern in entries.pack.guesses)
    if has_shapes and all(shape.class_name != entry.class_name for shape in entries.shapes_of(lemma)):
        yield f"{lemma} does not have the usual shape of the class {entry.class_name}"
