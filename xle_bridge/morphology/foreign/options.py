"""What a user may say about how to read a transducer."""

from __future__ import annotations

from typing import NamedTuple

SIDES = ("upper", "lower")


class ReadingOptions(NamedTuple):
    """`patterns` stand in place of the guess at what is a tag. `listed_tags`, those of a table, add to it."""

    written_side: str | None = None
    patterns: tuple[str, ...] = ()
    listed_tags: tuple[str, ...] = ()
