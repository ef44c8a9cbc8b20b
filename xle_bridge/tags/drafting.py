"""A first tag table for a transducer that has none, from what tag names usually mean.

The files in `conventions/` say what names mean. A row is a guess from the name alone, and is marked so.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from xle_bridge.files.tables import read_table
from xle_bridge.tags.rows import COLUMNS, GAP, cell_of, read_row
from xle_bridge.tags.table import TagTable

GUESS = "guess"
_FOLDER = Path(__file__).with_name("conventions")
_COMMON = "common"
_PERSON_AND_NUMBER = re.compile(r"([123])(sg|pl|du)([a-z]{0,2})")
_AGREEMENT_LETTERS = {"m": "masc", "f": "fem", "n": "neut", "h": "hon"}
_SEPARATORS = {"lfg": "; ", "ud": "|", "unimorph": ";"}
_FEWEST_SIGNS = 2
_FIRST_ROW_LINE = 3
_LARGEST_COUNT_SPELLED = 10**9

_Cells = dict[str, str]


class Usage(NamedTuple):
    """A word that has a tag, its analysis, and the number of paths with the tag."""

    word: str
    analysis: str
    paths: int
    is_exact: bool

    def __str__(self) -> str:
        if not self.paths:
            return "no path has it, but the export may add it"
        digits = str(self.paths)
        count = f"{self.paths:,}" if self.paths < _LARGEST_COUNT_SPELLED else f"{digits[0]}e{len(digits) - 1}"
        about = "" if self.is_exact and self.paths < _LARGEST_COUNT_SPELLED else "about "
        example = f"as in {self.word} = {self.analysis}" if self.word else "no example was found"
        return " ".join(f"{example}; {about}{count} path{'s' * (self.paths != 1)}".split())


class _Convention(NamedTuple):
    """A project's tags, for a transducer that has some of its `signs`. `*` in a name is any text."""

    title: str
    signs: frozenset[str]
    rows: Mapping[str, Sequence[_Cells]]

    def rows_of(self, tag: str) -> Sequence[_Cells]:
        patterns = (name for name in self.rows if "*" in name)
        fitting = (name for name in patterns if re.fullmatch(re.escape(name).replace(r"\*", ".+"), tag))
        return self.rows.get(tag) or self.rows.get(next(fitting, ""), ())


def draft_table(tags: Iterable[str], usage: Mapping[str, Usage] | None = None) -> TagTable:
    """A table with a row for each tag, whose note starts with `guess`, or with TODO if the name says nothing.

    Every LFG feature is a default. With `usage`, each note ends with an example and a count of paths.
    """
    tags = sorted(set(tags))
    conventions = _conventions_of(tags)
    rows = {tag: _draft(tag, conventions) for tag in tags}
    drafts = [
        {**cells, "tag": cell_of(tag), "note": cells["note"] + _evidence(tag, cells, rows, usage)}
        for tag in tags
        for cells in rows[tag]
    ]
    categories = {"", *(cells.get("category", "") for cells in drafts)}
    drafts = [cells for cells in drafts if cells.get("after", "") in categories]
    drafts.sort(key=lambda cells: (not cells["note"].startswith(GAP), not cells.get("category")))
    for cells in drafts:
        cells["lfg"] = "; ".join(f"({item})" for item in cells.get("lfg", "").split("; ") if item)
    return TagTable(read_row(cells, line) for line, cells in enumerate(drafts, _FIRST_ROW_LINE))


def _evidence(
    tag: str, cells: _Cells, rows: Mapping[str, Sequence[_Cells]], usage: Mapping[str, Usage] | None
) -> str:
    """The example is the tag's, so a row that holds only after some category says if it is not its own."""
    if not usage:
        return ""
    after, example = cells.get("after"), usage[tag].analysis
    givers = (name for name, own in rows.items() if any(row.get("category") == after for row in own))
    is_elsewhere = after and example and not any(name in example for name in givers)
    return f"; elsewhere {usage[tag]}" if is_elsewhere else f"; {usage[tag]}"


def _conventions_of(tags: Collection[str]) -> list[_Convention]:
    """Those that apply, the narrowest first."""
    known = [_convention(path.stem) for path in sorted(_FOLDER.glob("*.tsv")) if path.stem != _COMMON]
    fitting = [each for each in known if len(each.signs.intersection(tags)) >= min(_FEWEST_SIGNS, len(tags))]
    return sorted(fitting, key=lambda each: len(each.rows))


def _draft(tag: str, conventions: Sequence[_Convention]) -> list[_Cells]:
    for convention in conventions:
        if rows := convention.rows_of(tag):
            return [
                _noted(row, f"{convention.title} tag", cells["note"])
                for cells in rows
                for row in _spelled(cells)
            ]
    name, common = tag.lower().strip("+<>[]{}^#@%.:/~"), _convention(_COMMON).rows
    if name in common:
        return [_noted(cells, "name", "") for cells in common[name]]
    if (parts := name.partition(":"))[0] in common:
        return [_noted(cells, "name", f"{GAP}: what does '{parts[2]}' add?") for cells in common[parts[0]]]
    portmanteau = _PERSON_AND_NUMBER.fullmatch(name)
    if portmanteau is None:
        return [{"note": f"{GAP}: what does this tag mean?"}]
    person, number, letters = portmanteau.groups()
    names = [person, number, *filter(None, map(_AGREEMENT_LETTERS.get, letters))]
    unknown = "".join(letter for letter in letters if letter not in _AGREEMENT_LETTERS)
    if len(set(letters) - {"h", *unknown}) > 1 or len(set(letters)) < len(letters):
        names, unknown = [person, number], letters
    gap = f"{GAP}: what does '{unknown}' add?" if unknown else ""
    return [_noted(cells, "name", gap) for cells in _joined(names)]


def _spelled(cells: _Cells) -> list[_Cells]:
    """A project's row may refer to the common rows, as in `like 1 sg`."""
    if not cells["lfg"].startswith("like "):
        return [cells]
    return [row | {"upos": cells["upos"] or row["upos"]} for row in _joined(cells["lfg"].split()[1:])]


def _joined(names: Sequence[str]) -> list[_Cells]:
    """The rows of a tag that means what all these common names do."""
    return [
        parts[0]
        | {
            column: gap.join(filter(None, (part[column] for part in parts)))
            for column, gap in _SEPARATORS.items()
        }
        for parts in zip(*(_convention(_COMMON).rows[name] for name in names), strict=True)
    ]


def _noted(cells: _Cells, source: str, meaning: str) -> _Cells:
    note = (
        meaning if meaning.startswith(GAP) else f"{GUESS} from the {source}{f': {meaning}' * bool(meaning)}"
    )
    return cells | {"note": note}


@cache
def _convention(name: str) -> _Convention:
    path = _FOLDER / f"{name}.tsv"
    head = dict(re.findall(r"(?m)^# (title|signs): (.*)", path.read_text(encoding="utf-8")))
    rows = defaultdict(list)
    for _, cells in read_table(path, COLUMNS, required=1):
        for tag in cells[0].split():
            rows[tag].append(dict(zip(COLUMNS, cells, strict=True)))
    return _Convention(head.get("title", ""), frozenset(head.get("signs", "").split()), dict(rows))
