"""What a user may say about how to read a transducer."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import NamedTuple

from xle_bridge.cache import remembered, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.paths import StrPath
from xle_bridge.files.sections import join_texts, split_texts

SIDES = ("upper", "lower")


class ReadingOptions(NamedTuple):
    """`patterns` stand in place of the guess at what is a tag. `listed_tags`, those of a table, add to it."""

    written_side: str | None = None
    patterns: tuple[str, ...] = ()
    listed_tags: tuple[str, ...] = ()

    @classmethod
    def of(cls, written_side: str | None, tags: Iterable[str], table: StrPath | None) -> ReadingOptions:
        """From the arguments of `Analyser.from_transducers`."""
        if written_side not in (None, *SIDES):
            raise InputError(f"the written side is {' or '.join(SIDES)}, not '{written_side}'")
        patterns = tuple(tags.split() if isinstance(tags, str) else tags)
        return cls(written_side, patterns, () if table is None else _tags_of(table))


def _tags_of(table: StrPath) -> tuple[str, ...]:
    def read() -> bytes:
        from xle_bridge.tags.table import TagTable  # slow to import

        return join_texts(sorted(TagTable.load(table).tags))

    return tuple(split_texts(remembered(f"tags {source_key(__name__)}", [os.fspath(table)], read)))
