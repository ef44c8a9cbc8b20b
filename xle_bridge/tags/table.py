"""The tag table: what each tag means in LFG, Universal Dependencies and UniMorph."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence

from xle_bridge.errors import InputError, InputErrors, did_you_mean
from xle_bridge.files.decoding import read_text
from xle_bridge.files.tables import format_row, read_table
from xle_bridge.tags import unimorph
from xle_bridge.tags.rows import COLUMNS, Row, cell_of, read_row
from xle_bridge.tags.ud import Effects, Meanings, inherited, is_derivational

VERSION = 1
_VERSION_LINE = re.compile(r"^#\W*tag table\W+version\W+(\d+)", re.IGNORECASE | re.MULTILINE)


class TagTable:
    """The rows of a tag table. In a word, a later tag's features override an earlier one's."""

    def __init__(self, rows: Iterable[Row], path: str | os.PathLike[str] | None = None) -> None:
        self.rows = tuple(rows)
        self.path = path
        self._by_context: dict[tuple[str, str], Row] = {}
        categories = {row.category for row in self.rows}
        for row in self.rows:
            for category in row.after or ("",):
                first = self._by_context.setdefault((row.tag, category), row)
                if first is not row:
                    raise InputError(f"{row.tag} already has a row, on line {first.line}", path, row.line)
                if category and category not in categories:
                    message = f"after: no row sets the category '{category}'"
                    raise InputError(message + did_you_mean(category, categories), path, row.line)
        self.initials: dict[str, str] = {}
        self.rarities: dict[int, str] = {}
        for row in self.rows:
            if row.below and (other := self.rarities.setdefault(row.below, row.tag)) != row.tag:
                raise InputError(f"below: {row.below} already belongs to {other}", path, row.line)
            for letter in row.initials:
                if (other := self.initials.setdefault(letter, row.tag)) != row.tag:
                    raise InputError(f"initial: '{letter}' already belongs to {other}", path, row.line)
        self.tags = frozenset(row.tag for row in self.rows)
        self._meanings = Meanings(self.effects())

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> TagTable:
        text = read_text(path)
        if (version := _VERSION_LINE.search(text)) and float(version[1]) > VERSION:
            message = f"this tag table has version {version[1]}; upgrade xle-bridge, which reads {VERSION}"
            raise InputError(message, path, text.count("\n", 0, version.start()) + 1)
        rows, errors = [], []
        for line, cells in read_table(path, COLUMNS, required=1, needs_header=True):
            try:
                rows.append(read_row(dict(zip(COLUMNS, cells, strict=True)), line))
            except ValueError as error:
                errors.append(InputError(str(error), path, line))
        if errors:
            raise InputErrors(errors[:20])
        if not rows:
            raise InputError("this tag table has no rows", path)
        return cls(rows, path)

    def dumps(self, *, plus_signs: bool = False) -> str:
        """The table as `load` reads it. Spreadsheets misread the plus signs of tags."""
        lines = [f"# tag table version {VERSION}\n", format_row(COLUMNS)]
        for row in self.rows:
            tag = row.tag if plus_signs and row.tag.startswith("+") else cell_of(row.tag)
            lines.append(format_row([tag, *(row.cells[column] for column in COLUMNS[1:])]))
        return "".join(lines)

    def row(self, tag: str, category: str = "") -> Row | None:
        """The row of `tag` in a word that so far has `category`."""
        return self._by_context.get((tag, category)) or self._by_context.get((tag, ""))

    def require(self, tags: Iterable[str]) -> None:
        """Raise an error that names each of `tags` that has no row."""
        missing = sorted(set(tags) - self.tags)
        if missing:
            hint = did_you_mean(missing[0], self.tags - set(tags)) if len(missing) == 1 else ""
            noun = "tag" if len(missing) == 1 else "tags"
            raise InputError(f"the tag table has no row for the {noun} {' '.join(missing)}{hint}", self.path)

    def universal(self, tags: Sequence[str]) -> tuple[str, dict[str, str]]:
        """The UD part of speech and features. A tag with no row adds nothing: see `require`."""
        meaning = self._meanings.of(tags)
        return meaning.upos, dict(meaning.feats)

    def effects(self) -> Effects:
        """The table's UD columns as plain values, which can be cached."""
        return {
            context: (
                row.category,
                row.upos,
                bool(row.embedding),
                (row.ud.sets, row.ud.removes, row.ud.keeps),
            )
            for context, row in self._by_context.items()
        }

    def unimorph(self, tags: Sequence[str]) -> str:
        """The UniMorph bundle, part of speech first. Empty for what the schema has no part of speech for."""
        labels: dict[str, str] = {}
        for row, derives in self._steps(tags):
            labels = inherited(labels, row.unimorph, derives)
            for dimension, label in row.unimorph.sets:
                others = labels.get(dimension, "").split(";") if dimension in unimorph.CUMULATIVE else []
                labels[dimension] = ";".join(sorted({label, *others} - {""}))
        if unimorph.POS not in labels:
            return ""
        return ";".join(labels[dimension] for dimension in unimorph.DIMENSIONS if dimension in labels)

    def _steps(self, tags: Sequence[str]) -> Iterator[tuple[Row, bool]]:
        category = ""
        for tag in tags:
            if row := self.row(tag, category):
                yield row, is_derivational(category, row.category, bool(row.embedding))
                category = row.category or category
