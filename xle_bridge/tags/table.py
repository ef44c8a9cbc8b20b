"""The tag table: what each tag means in LFG, Universal Dependencies and UniMorph."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from xle_bridge.errors import InputError, InputErrors, did_you_mean
from xle_bridge.files.tables import format_row, read_table, read_table_text
from xle_bridge.tags import unimorph
from xle_bridge.tags.rows import COLUMNS, Row, cell_of, read_row
from xle_bridge.tags.ud import (
    WILDCARD,
    Effects,
    Meanings,
    find_row,
    inherited,
    is_derivational,
    wildcard_match,
)

VERSION = 1


class TagTable:
    """The rows of a tag table. In a word, a later tag's features override an earlier one's."""

    def __init__(
        self, rows: Iterable[Row], path: str | os.PathLike[str] | None = None, omitted: Iterable[str] = ()
    ) -> None:
        """`omitted` are the tags and patterns that an overlay took out of the exported analyses."""
        self.omitted = frozenset(omitted)
        self.rows = tuple(rows)
        self.path = path
        self._by_context: dict[tuple[str, str], Row] = {}
        categories = {row.category for row in self.rows}
        for row in self.rows:
            for category in row.after or ("",):
                first = self._by_context.setdefault((row.tag, category), row)
                if first is not row:
                    raise self.error(row, f"{row.tag} already has a row, on line {first.line}")
                if category and category not in categories:
                    message = f"after: no row sets the category '{category}'"
                    raise self.error(row, message + did_you_mean(category, categories))
        self.initials: dict[str, str] = {}
        self.rarities: dict[int, str] = {}
        for row in self.rows:
            if row.below and (other := self.rarities.setdefault(row.below, row.tag)) != row.tag:
                raise self.error(row, f"below: {row.below} already belongs to {other}")
            for letter in row.initials:
                if (other := self.initials.setdefault(letter, row.tag)) != row.tag:
                    raise self.error(row, f"initial: '{letter}' already belongs to {other}")
        self.tags = frozenset(row.tag for row in self.rows)
        self._meanings = Meanings(self.effects())

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> TagTable:
        require_version(path, "tag table", VERSION)
        rows, errors = [], []
        for line, cells in read_table(path, COLUMNS, required=1, needs_header=True):
            try:
                rows.append(read_row(dict(zip(COLUMNS, cells, strict=True)), line))
            except ValueError as error:
                errors.append(InputError(str(error), path, line))
        errors += _forgotten_equals_signs(rows, path)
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
        found = find_row(self._by_context, tag, category)
        return found and (found[0].matching(tag, found[1]) if found[1] else found[0])

    def covers(self, tag: str) -> bool:
        """Whether the tag has a row, or matches a pattern that has."""
        return _is_among(tag, self.tags)

    def omits(self, tag: str) -> bool:
        """Whether an overlay took the tag out of the exported analyses."""
        return tag not in self.tags and _is_among(tag, self.omitted)

    def spelled_out(self, tags: Iterable[str]) -> TagTable:
        """The table with each pattern replaced by a row for each of `tags` that it serves."""
        wanted = sorted(tag for tag in set(tags) if not self.omits(tag))
        rows = []
        for row in self.rows:
            if WILDCARD not in row.tag or row.tag in wanted:
                rows.append(row)
            for tag in wanted if WILDCARD in row.tag else ():
                found = {name: find_row(self._by_context, tag, name) for name in row.after or ("",)}
                served = {
                    name: each[1] for name, each in found.items() if each and each[0] is row and each[1]
                }
                if served:
                    spelled = row.matching(tag, next(iter(served.values())))
                    rows.append(replace(spelled, after=tuple(filter(None, served))))
        # A category that only an unused pattern sets is never reached.
        categories = {row.category for row in rows}
        kept = (replace(row, after=tuple(filter(categories.__contains__, row.after))) for row in rows)
        reachable = (new for old, new in zip(rows, kept, strict=True) if new.after or not old.after)
        return TagTable(reachable, self.path, self.omitted)

    def error(self, row: Row, message: str) -> InputError:
        """An error at the line of the table, or of an overlay, that the row comes from."""
        return InputError(message, row.path or self.path, row.line)

    def require(self, tags: Iterable[str]) -> None:
        """Raise an error that names each of `tags` that has no row."""
        missing = sorted(tag for tag in set(tags) if not self.covers(tag) and not self.omits(tag))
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
                unimorph.add_label(labels, dimension, label)
        if unimorph.POS not in labels:
            return ""
        return ";".join(labels[dimension] for dimension in unimorph.DIMENSIONS if dimension in labels)

    def _steps(self, tags: Sequence[str]) -> Iterator[tuple[Row, bool]]:
        category = ""
        for tag in tags:
            if row := self.row(tag, category):
                yield row, is_derivational(category, row.category, bool(row.embedding))
                category = row.category or category


def require_version(path: str | os.PathLike[str], kind: str, newest: int) -> None:
    """Refuse a table whose comment, such as `# tag table version 2`, names a newer format."""
    text = read_table_text(path)
    version = re.search(rf"^#\W*{kind}\W+version\W+(\d+)", text, re.IGNORECASE | re.MULTILINE)
    if version and float(version[1]) > newest:
        message = f"this {kind} has version {version[1]}; upgrade xle-bridge, which reads {newest}"
        raise InputError(message, path, text.count("\n", 0, version.start()) + 1)


def _forgotten_equals_signs(rows: Sequence[Row], path: str | os.PathLike[str]) -> Iterator[InputError]:
    """`NumberPlur` would be read as a feature to keep, and do nothing."""
    names = {name for row in rows for name, _ in row.ud.sets}
    for row in rows:
        for kept in sorted(row.ud.keeps - names):
            for name in names:
                if kept.startswith(name) and not (value := kept[len(name) :])[0].islower():
                    yield InputError(
                        f"ud: no row sets '{kept}'; did you mean '{name}={value}'?", path, row.line
                    )


def _is_among(tag: str, names: frozenset[str]) -> bool:
    return tag in names or any(wildcard_match(name, tag) for name in names if WILDCARD in name)
