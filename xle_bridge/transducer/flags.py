"""Flag diacritics: obeying them, and compiling them away.

As in flookup and hfst-lookup, a flag counts only on the side that is read. On the other it is left out.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Container, Iterator
from typing import NamedTuple

from xle_bridge.limits import MOST_STATES_FOR_FLAGS, LimitError
from xle_bridge.transducer.network import EPSILON, LOWER, Label, Network
from xle_bridge.transducer.operations import minimise, transduce

_FLAG = r"@([PNRDCUE])\.([^.@]+)(?:\.([^@]+))?@"
# For each feature that is set: its value, and False if it was set to "anything but" that value.
Settings = frozenset[tuple[str, tuple[str, bool]]]
NOTHING_SET: Settings = frozenset()


class Flag(NamedTuple):
    """The parts of `@P.Case.Acc@`. The value may be empty."""

    operator: str
    feature: str
    value: str


@functools.lru_cache(4096)
def read_flag(symbol: str) -> Flag | None:
    match = re.fullmatch(_FLAG, symbol) if symbol[:1] == "@" and symbol[2:3] == "." else None
    return Flag(*match.groups("")) if match else None


def is_flag(symbol: str) -> bool:
    return read_flag(symbol) is not None


def obey(settings: Settings, symbol: str) -> Settings | None:
    """The settings after reading a symbol, or None if it is a flag that blocks the path."""
    return _apply(flag, settings) if (flag := read_flag(symbol)) else settings


def ignore_flags(network: Network) -> Network:
    """The network with every flag read as empty, so that it also has the paths that flags block."""
    flags = set(filter(is_flag, network.alphabet))
    if not flags:
        return network
    return network.relabelled(lambda *label: _without(flags, label), network.alphabet - flags)


def has_one_sided_flags(network: Network) -> bool:
    """True if the flags may allow other paths in analysis than in generation."""
    return any(upper != lower and (is_flag(upper) or is_flag(lower)) for upper, lower in network.labels)


def eliminate_flags(network: Network, side: int = LOWER, more_states: int | None = None) -> Network:
    """The network of just those paths whose flags agree when `side` is read, without the flags.

    Like Foma, it takes one feature at a time and minimises in between. It raises `LimitError` once the
    network has grown by more than `more_states`.
    """
    more_states = min(MOST_STATES_FOR_FLAGS, more_states or MOST_STATES_FOR_FLAGS)
    most_states = 2 * len(network.arcs) + more_states
    for flags in _independent_flags(network):
        network = minimise(_eliminated(network, flags, side))
        if len(network.arcs) > most_states:
            raise LimitError(f"flag diacritics add more than the limit of {more_states:,} states")
    return network


def _independent_flags(network: Network) -> Iterator[set[str]]:
    """The flags of each feature. Those of features that an E flag compares go together."""
    flags = {symbol: flag for symbol in network.alphabet if (flag := read_flag(symbol))}
    compared = {name for flag in flags.values() if flag.operator == "E" for name in flag[1:]}
    groups: dict[str, set[str]] = {}
    for symbol, flag in sorted(flags.items()):
        groups.setdefault("" if flag.feature in compared else flag.feature, set()).add(symbol)
    return iter(groups.values())


def _eliminated(network: Network, flags: set[str], side: int) -> Network:
    def step(before: Settings, upper: str, lower: str) -> list[tuple[list[Label], Settings]]:
        read = (upper, lower)[side]
        after = obey(before, read) if read in flags else before
        return [] if after is None else [([_without(flags, (upper, lower))], after)]

    return transduce(network, NOTHING_SET, step, alphabet=network.alphabet - flags)


def _without(flags: Container[str], label: Label) -> Label:
    upper, lower = label
    return EPSILON if upper in flags else upper, EPSILON if lower in flags else lower


def _apply(flag: Flag, settings: Settings) -> Settings | None:
    """The settings after the flag, or None if it blocks the path."""
    values = dict(settings)
    current = values.get(flag.feature)
    wanted = (flag.value, True)
    unifies = current is not None and (current[0] == flag.value) == current[1]
    match flag.operator:
        case "R":
            return settings if (current == wanted if flag.value else current is not None) else None
        case "D":
            return None if (unifies if flag.value else current is not None) else settings
        case "E":
            return settings if current == values.get(flag.value) else None
        case "U" if current is not None and not unifies:
            return None
        case "C":
            values.pop(flag.feature, None)
        case _:
            values[flag.feature] = (flag.value, flag.operator != "N")
    return frozenset(values.items())
