"""The tag table: what each tag means in LFG, Universal Dependencies and UniMorph."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence

from xle_bridge.errors import InputError, InputErrors, did_you_mean
from xle_bridge.morphology import unimorph
from xle_bridge.morphology.tagrows import COLUMNS, KEEP_ALL, Changes, Row, cell_of, read_row
from xle_bridge.text.decoding import read_text
from xle_bridge.text.tables import format_row, read_table

VERSION = 1
_VERSION_LINE = re.compile(r"^#\W*tag table\W+version\W+(\d+)", re.IGNORECASE | re.MULTILINE)
_NO_UPOS = "X"
_MOST_MEANINGS = 20_000


class Meaning:
    """What some tags mean in Universal Dependencies. Sequences that mean the same share one."""

    __slots__ = ("after", "category", "feats", "upos")

    def __init__(self, category: str, upos: str, feats: Iterable[tuple[str, str]]) -> None:
        self.category, self.upos, self.feats = category, upos, dict(feats)
        self.after: dict[str, Meaning] = {}


class TagTable:
    """A word's tags are read from left to right, and a later tag's features override an earlier one's."""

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
        self._no_tags = Meaning("", _NO_UPOS, ())
        self._meanings: dict[tuple[object, ...], Meaning] = {}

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
        meaning = self.meaning(tags)
        return meaning.upos, dict(meaning.feats)

    def meaning(self, tags: Iterable[str]) -> Meaning:
        meaning = self._no_tags
        for tag in tags:
            meaning = meaning.after.get(tag) or self._meaning_after(meaning, tag)
        return meaning

    def unimorph(self, tags: Sequence[str]) -> str:
        """The UniMorph bundle, part of speech first. Empty for what the schema has no part of speech for."""
        labels: dict[str, str] = {}
        for row, starts_anew in self._steps(tags):
            labels = _surviving(labels, row.unimorph, starts_anew)
            for dimension, label in row.unimorph.sets:
                others = labels.get(dimension, "").split(";") if dimension in unimorph.CUMULATIVE else []
                labels[dimension] = ";".join(sorted({label, *others} - {""}))
        if unimorph.POS not in labels:
            return ""
        return ";".join(labels[dimension] for dimension in unimorph.DIMENSIONS if dimension in labels)

    def _meaning_after(self, before: Meaning, tag: str) -> Meaning:
        if len(self._meanings) > _MOST_MEANINGS:
            self._no_tags, self._meanings = Meaning("", _NO_UPOS, ()), {}
        after = before
        if row := self.row(tag, before.category):
            features = _surviving(before.feats, row.ud, _starts_anew(row, before.category)) | dict(
                row.ud.sets
            )
            feats = tuple(sorted(features.items(), key=lambda item: item[0].lower()))
            key = (row.category or before.category, row.upos or before.upos, feats)
            after = self._meanings.get(key) or self._meanings.setdefault(key, Meaning(*key))
        before.after[tag] = after
        return after

    def _steps(self, tags: Sequence[str]) -> Iterator[tuple[Row, bool]]:
        category = ""
        for tag in tags:
            if row := self.row(tag, category):
                yield row, _starts_anew(row, category)
                category = row.category or category


def _starts_anew(row: Row, category: str) -> bool:
    """True if the row changes the category, or embeds what came before."""
    return bool(row.embedding or (category and row.category not in ("", category)))


def _surviving(features: dict[str, str], changes: Changes, starts_anew: bool) -> dict[str, str]:
    keeps_all = not starts_anew or KEEP_ALL in changes.keeps
    return {
        name: value
        for name, value in features.items()
        if name not in changes.removes and (keeps_all or name in changes.keeps)
    }
