"""The words of a sentence, and the names among them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.apps.entities.clues import Word


class Token(NamedTuple):
    """A word in its sentence.

    `follows` says that no punctuation parts it from the word before, and `after_comma` that a comma does.
    """

    word: Word
    start: int
    end: int
    follows: bool
    is_initial: bool
    after_comma: bool


Phrase = Sequence[Token]


class Name(NamedTuple):
    """Tokens from `start` up to `end`. `listed` is the whole lemma, where the pack gives it.

    A name that rests only on the shape of its words is not sure.
    """

    start: int
    end: int
    kind: str
    last_lemma: str
    listed: str | None = None
    is_sure: bool = True
