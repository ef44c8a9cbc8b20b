"""Rewriting the analyses of a network, or a single analysis, with a transducer that is written in Python."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from itertools import groupby
from typing import Any, Protocol

from xle_bridge.transducer.network import EPSILON, IDENTITY, SPECIAL_SYMBOLS, UNKNOWN, Label, Network
from xle_bridge.transducer.operations import transduce

Symbols = tuple[str, ...]


class Rewriter(Protocol):
    """A transducer over the symbols of an analysis."""

    @property
    def start(self) -> Hashable: ...

    def step(self, state: Any, symbol: str) -> Iterable[tuple[Symbols, Hashable]]:
        """What may be written for `symbol`, each with the state after it."""

    def finish(self, state: Any) -> Iterable[Symbols]:
        """What may be written at the end; nothing if an analysis cannot end in this state."""


def is_tag(symbol: str) -> bool:
    """As in XLE, a symbol of several characters is a tag."""
    return len(symbol) > 1 and symbol not in SPECIAL_SYMBOLS


def cut(analysis: Iterable[str]) -> list[tuple[str, bool]]:
    """The stems and tags of an analysis, each with whether it is a tag."""
    runs = groupby(analysis, key=is_tag)
    return [(text, are_tags) for are_tags, run in runs for text in (run if are_tags else ["".join(run)])]


def rewrite(rewriter: Rewriter, symbols: Iterable[str]) -> list[Symbols]:
    """What the rewriter makes of one analysis."""
    moves: list[tuple[Symbols, Hashable]] = [((), rewriter.start)]
    for symbol in symbols:
        moves = [(done + more, to) for done, state in moves for more, to in rewriter.step(state, symbol)]
    return [done + ending for done, state in moves for ending in rewriter.finish(state)]


def rewrite_analyses(network: Network, rewriter: Rewriter) -> Network:
    """The network with its upper side rewritten. An arc's letter stays with the last symbol written."""

    def step(state: Hashable, upper: str, lower: str) -> Iterator[tuple[list[Label], Hashable]]:
        for written, target in rewriter.step(state, upper) if upper else [((), state)]:
            *before, last = written or (EPSILON,)
            below = UNKNOWN if lower == IDENTITY != last else lower
            yield [*((symbol, EPSILON) for symbol in before), (last, below)], target

    def finish(state: Hashable) -> list[list[Label]]:
        return [[(symbol, EPSILON) for symbol in written] for written in rewriter.finish(state)]

    letters = [symbol for symbol in network.alphabet if len(symbol) == 1]
    return transduce(network, rewriter.start, step, finish, letters)
