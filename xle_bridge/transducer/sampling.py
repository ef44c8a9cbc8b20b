"""Examples of a network's paths, from which its conventions can be told."""

from __future__ import annotations

import random
from collections.abc import Callable
from typing import NamedTuple

from xle_bridge.transducer.flags import is_flag
from xle_bridge.transducer.network import SPECIAL_SYMBOLS, Label, Network
from xle_bridge.transducer.operations import transduce
from xle_bridge.transducer.weights import is_weight

_LONGEST_PATH = 200
_CHANCE_OF_ENDING = 0.5


class Sample(NamedTuple):
    """The symbols of an analysis, and its word."""

    symbols: list[str]
    word: str


def is_silent(symbol: str) -> bool:
    """True for the empty symbol, a flag or a weight, none of which is part of a word or an analysis."""
    return not symbol or is_flag(symbol) or is_weight(symbol)


def samples(network: Network, count: int = 300) -> list[Sample]:
    """At most `count` paths of a trim network, the same on every run. Flags are not obeyed."""
    chance, found = random.Random(0), []
    for _ in range(count if any(network.is_final) else 0):
        state, path = 0, list[Label]()
        while len(path) < _LONGEST_PATH:
            start, end = network.offsets[state], network.offsets[state + 1]
            if network.is_final[state] and (start == end or chance.random() < _CHANCE_OF_ENDING):
                upper, lower = (
                    [label[side] for label in path if not is_silent(label[side])] for side in (0, 1)
                )
                found.append(Sample(upper, "".join(each for each in lower if each not in SPECIAL_SYMBOLS)))
                break
            arc = chance.randrange(start, end)
            path.append(network.labels[network.arc_labels[arc]])
            state = network.targets[arc]
    return found


def paths_with(network: Network, is_wanted: Callable[[bool, str, str], bool]) -> Network:
    """The paths that have a wanted label. `is_wanted` is first told whether it comes after a tag."""

    def step(state: bool | None, upper: str, lower: str) -> list[tuple[list[Label], bool | None]]:
        if state is not None and not is_silent(upper):
            is_long = len(upper) > 1 and upper not in SPECIAL_SYMBOLS
            state = None if is_wanted(state, upper, lower) else is_long
        return [([(upper, lower)], state)]

    start: bool | None = False
    return transduce(network, start, step, lambda state: [()] if state is None else [])
