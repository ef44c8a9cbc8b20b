"""Rewriting the analyses of a network, or a single analysis, with a transducer that is written in Python.

The transducer is asked once for each pair of its state and a label. A compiled kernel does the rest.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import groupby
from typing import Any, Protocol

from xle_bridge.transducer.kernels.composition import Composer, Machine, Strings
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.network import EPSILON, IDENTITY, SPECIAL_SYMBOLS, UNKNOWN, Label, Network
from xle_bridge.transducer.operations import trim

Symbols = tuple[str, ...]
# The kernel must know beforehand how many labels the result may have.
_ROOM_FOR_NEW_LABELS = 50_000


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

    def step(state: Hashable, label: Label) -> list[tuple[Sequence[Label], Hashable]]:
        upper, lower = label
        if not upper:
            return [([label], state)]
        moves: list[tuple[Sequence[Label], Hashable]] = []
        for written, target in rewriter.step(state, upper):
            *before, last = written or (EPSILON,)
            below = UNKNOWN if lower == IDENTITY != last else lower
            moves.append(([*((symbol, EPSILON) for symbol in before), (last, below)], target))
        return moves

    def finish(state: Hashable) -> list[Sequence[Label]]:
        return [[(symbol, EPSILON) for symbol in written] for written in rewriter.finish(state)]

    return rewrite_labels(network, rewriter.start, step, finish)


def rewrite_labels(
    network: Network,
    start: Hashable,
    step: Callable[[Any, Label], Iterable[tuple[Sequence[Label], Hashable]]],
    finish: Callable[[Any], Iterable[Sequence[Label]]],
) -> Network:
    """As `rewrite_analyses`, for a transducer that reads and writes whole labels."""
    labels = network.labels
    numbers = {label: number for number, label in enumerate(labels)}
    states, state_numbers = [start], {start: 0}
    end = 4 * len(labels) + _ROOM_FOR_NEW_LABELS

    def numbered(written: Sequence[Label]) -> list[int]:
        return [number for label in written if (number := numbers.setdefault(label, len(numbers)))]

    def moves(state: int, label: int) -> list[tuple[list[int], int]]:
        if label == end:
            return [([*numbered(written), end], 0) for written in finish(states[state])]
        found = []
        for written, target in step(states[state], labels[label]):
            number = state_numbers.setdefault(target, len(states))
            if number == len(states):
                states.append(target)
            found.append((numbered(written), number))
        assert len(numbers) < end
        return found

    # To the kernel, each label is a symbol of the lower side.
    sides = ints_of([0] * len(labels)), ints_of(range(len(labels)))
    composer = Composer(network.automaton(), *sides, Machine(Strings(end), [moves]))
    automaton, known = composer.run(), list(numbers)
    written = [known[number] for number in composer.labels.seconds.items()]
    letters = (symbol for symbol in network.alphabet if len(symbol) == 1)
    return trim(Network.from_automaton(automaton, written, letters))
