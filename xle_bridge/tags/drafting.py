"""A first tag table for a transducer that has none, from what tag names usually mean."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from xle_bridge.files.tables import read_table
from xle_bridge.tags.rows import COLUMNS, GAP, cell_of, read_row
from xle_bridge.tags.table import TagTable

_PERSON_AND_NUMBER = re.compile(r"([123])(sg|pl|du)([a-z]{0,2})")
_AGREEMENT_LETTERS = {"m": "masc", "f": "fem", "n": "neut", "h": "hon"}
_SEPARATORS = {"lfg": "; ", "ud": "|", "unimorph": ";"}
_FIRST_ROW_LINE = 3

_Cells = dict[str, str]


def draft_table(tags: Iterable[str]) -> TagTable:
    """A table with a row for each tag. Every LFG feature is a default, and unknown tags are marked TODO."""
    drafts = [{**cells, "tag": cell_of(tag)} for tag in sorted(set(tags)) for cells in _draft(tag)]
    categories = {"", *(cells.get("category", "") for cells in drafts)}
    drafts = [cells for cells in drafts if cells.get("after", "") in categories]
    drafts.sort(key=lambda cells: (not cells.get("note"), not cells.get("category")))
    for cells in drafts:
        cells["lfg"] = "; ".join(f"({item})" for item in cells.get("lfg", "").split("; ") if item)
    return TagTable(read_row(cells, line) for line, cells in enumerate(drafts, _FIRST_ROW_LINE))


def _draft(tag: str) -> list[_Cells]:
    name = tag.lower().strip("+<>[]{}^#@%.:/~")
    if name in _conventions():
        return _conventions()[name]
    portmanteau = _PERSON_AND_NUMBER.fullmatch(name)
    if portmanteau is None:
        return [{"note": f"{GAP}: what does this tag mean?"}]
    person, number, letters = portmanteau.groups()
    names = [person, number, *filter(None, map(_AGREEMENT_LETTERS.get, letters))]
    unknown = "".join(letter for letter in letters if letter not in _AGREEMENT_LETTERS)
    if len(set(letters) - {"h", *unknown}) > 1 or len(set(letters)) < len(letters):
        names, unknown = [person, number], letters
    return [
        {
            **{column: gap.join(part[column] for part in parts) for column, gap in _SEPARATORS.items()},
            "after": parts[0]["after"],
            "note": f"{GAP}: what does '{unknown}' add?" if unknown else "",
        }
        for parts in zip(*(_conventions()[name] for name in names), strict=True)
    ]


@cache
def _conventions() -> dict[str, list[_Cells]]:
    rows = defaultdict(list)
    for _, cells in read_table(Path(__file__).with_name("conventional_tags.tsv"), COLUMNS, required=1):
        for name in cells[0].split():
            rows[name].append(dict(zip(COLUMNS, cells, strict=True)))
    return dict(rows)
