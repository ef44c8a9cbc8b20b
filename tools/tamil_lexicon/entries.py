"""Lexicon entries and their files."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from xle_bridge.files.writing import write_atomically

from .spelling import script, sounds

HEADER = "lemma\tclass\tlabels\tfrequency"


class Entry(NamedTuple):
    lemma: str
    word_class: str
    labels: tuple[str, ...] = ()
    frequency: int = 0


def read_entries(path: Path) -> list[Entry]:
    """The rows of a lexicon file, whatever the order of its columns."""
    lines = path.read_text(encoding="utf-8").splitlines()
    header, *rows = [line.split("\t") for line in lines if line.strip() and line[0] != "#"]
    records = [dict(zip(header, row, strict=False)) for row in rows]
    return [
        Entry(
            sounds(record["lemma"]),
            record.get("class", ""),
            tuple(record.get("labels", "").split()),
            int(record.get("frequency") or 0),
        )
        for record in records
    ]


def write_entries(path: Path, comment: str, entries: Iterable[Entry]) -> None:
    rows = sorted(
        f"{script(entry.lemma)}\t{entry.word_class}\t{' '.join(entry.labels)}\t{entry.frequency}"
        for entry in entries
    )
    comments = [f"# {line}" for line in comment.splitlines()]
    write_atomically(path, "\n".join([*comments, HEADER, *rows, ""]))
