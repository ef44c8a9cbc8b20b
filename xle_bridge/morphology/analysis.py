"""One reading of a word."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.morphology.output.interlinear import as_html
from xle_bridge.morphology.readings import MORPH_SIGN as MORPH_SIGN
from xle_bridge.morphology.readings import SEPARATOR as SEPARATOR
from xle_bridge.morphology.readings import Cutter
from xle_bridge.morphology.readings import is_tag as is_tag
from xle_bridge.transducer.lookup import path_of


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

    def _repr_html_(self) -> str:
        return Readings([self])._repr_html_()


class Readings(list[Analysis]):
    """A plain list, which a notebook draws as interlinear glosses."""

    __slots__ = ()

    def _repr_html_(self) -> str:
        return as_html(self)


def split_morphemes(symbols: Sequence[str]) -> tuple[Morpheme, ...]:
    """Cut the upper side of a path. Only symbols tell a tag from a stem that looks like one."""
    return morphemes_of(path_of(symbols))


def morphemes_of(path: bytes) -> tuple[Morpheme, ...]:
    cutter = Cutter()
    cutter.cut(path)
    return tuple(map(Morpheme._make, cutter.morphemes()))


def join_morphemes(morphemes: Sequence[Morpheme]) -> tuple[str, ...]:
    """The upper side of a pack's path, which has a separator between any two morphemes."""
    return tuple(symbol for morpheme in morphemes for symbol in (SEPARATOR, *morpheme.symbols))[1:]
