"""One reading of a word."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

SEPARATOR = "|"
MORPH_SIGN = "="


class Morpheme(NamedTuple):
    """A stem, or a tag with the morph that spells it (None where the analysis shows none)."""

    text: str
    is_tag: bool
    morph: str | None = None

    def __str__(self) -> str:
        return self.text if self.morph is None else f"{self.text}{MORPH_SIGN}{self.morph}"

    @property
    def symbols(self) -> tuple[str, ...]:
        return (self.text, *str(self)[len(self.text) :]) if self.is_tag else tuple(self.text)


@dataclass(frozen=True)
class Analysis:
    """`upos` and `feats` follow Universal Dependencies; `guessed` says that a stem is not in the lexicon."""

    string: str
    lemma: str
    tags: tuple[str, ...]
    upos: str
    feats: Mapping[str, str] = field(hash=False)
    guessed: bool
    morphemes: tuple[Morpheme, ...] = field(repr=False)

    def __str__(self) -> str:
        return self.string


def is_tag(symbol: str) -> bool:
    return len(symbol) > 1


def split_morphemes(symbols: Sequence[str]) -> tuple[Morpheme, ...]:
    """Cut the upper side of a path. Only symbols tell a tag from a stem that looks like one."""
    morphemes: list[Morpheme] = []
    text = ""
    for symbol in symbols:
        if is_tag(symbol):
            _add_text(morphemes, text.removesuffix(SEPARATOR))
            morphemes.append(Morpheme(symbol, True))
            text = ""
        else:
            text += symbol
    _add_text(morphemes, text)
    return tuple(morphemes)


def join_morphemes(morphemes: Sequence[Morpheme]) -> tuple[str, ...]:
    """The upper side of a pack's path, which has a separator between any two morphemes."""
    return tuple(symbol for morpheme in morphemes for symbol in (SEPARATOR, *morpheme.symbols))[1:]


def _add_text(morphemes: list[Morpheme], text: str) -> None:
    """Take in what stands between two tags: the first one's morph, a stem, or both."""
    if morphemes and text.startswith(MORPH_SIGN):
        morph, _, text = text[1:].partition(SEPARATOR)
        morphemes[-1] = morphemes[-1]._replace(morph=morph)
    elif morphemes:
        text = text.removeprefix(SEPARATOR)
    if text:
        morphemes.append(Morpheme(text, False))
