"""Flag diacritics: obeying them, and compiling them away."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.limits import MOST_STATES_FOR_FLAGS, LimitError
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import explore, trim

_FLAG = r"@([PNRDCUE])\.([^.@]+)(?:\.([^@]+))?@"
# For each feature that is set: its value, and False if it was set to "anything but" that value.
_Settings = frozenset[tuple[str, tuple[str, bool]]]
NOTHING_SET: _Settings = frozenset()


class _Flag(NamedTuple):
    operator: str
    feature: str
    value: str


@functools.lru_cache(4096)
def _read_flag(symbol: str) -> _Flag | None:
    match = re.fullmatch(_FLAG, symbol) if symbol[:1] == "@" and symbol[2:3] == "." else None
    return _Flag(*match.groups("")) if match else None


def is_flag(symbol: str) -> bool:
    return _read_flag(symbol) is not None


def obey(settings: _Settings, upper: str, lower: str) -> _Settings | None:
    """The settings after an arc, or None if a flag on it blocks the path."""
    for symbol in dict.fromkeys((upper, lower)):
        if flag := _read_flag(symbol):
            if (after := _apply(flag, settings)) is None:
                return None
            settings = after
    return settings


def eliminate_flags(network: Network) -> Network:
    """The network of just those paths whose flags agree, without the flags."""
    flags = {symbol: flag for symbol in network.alphabet if (flag := _read_flag(symbol))}
    if not flags:
        return network
    tested_later = _features_tested_later(network, flags)
    visits, most_states = itertools.count(), 2 * len(network.arcs) + MOST_STATES_FOR_FLAGS

    def arcs_of(state: tuple[int, _Settings]) -> Iterator[tuple[str, str, tuple[int, _Settings]]]:
        if next(visits) > most_states:
            raise LimitError(f"flag diacritics add more than the limit of {MOST_STATES_FOR_FLAGS:,} states")
        source, before = state
        for upper, lower, target in network.arcs[source]:
            after = obey(before, upper, lower) if upper in flags or lower in flags else before
            if after is not None:
                # Forgetting what nothing will test again keeps the states from multiplying.
                after = frozenset(setting for setting in after if setting[0] in tested_later[target])
                yield (
                    EPSILON if upper in flags else upper,
                    EPSILON if lower in flags else lower,
                    (target, after),
                )

    start: tuple[int, _Settings] = (0, NOTHING_SET)
    alphabet = network.alphabet - flags.keys()
    return trim(explore(start, arcs_of, lambda state: state[0] in network.finals, alphabet))


def _features_tested_later(network: Network, flags: dict[str, _Flag]) -> list[frozenset[str]]:
    tested: list[frozenset[str]] = [frozenset()] * len(network.arcs)
    sources: list[list[int]] = [[] for _ in tested]
    for source, upper, lower, target in network.all_arcs():
        sources[target].append(source)
        for flag in (flags.get(upper), flags.get(lower)):
            if flag and flag.operator in "RDUE":
                tested[source] |= {flag.feature, flag.value} if flag.operator == "E" else {flag.feature}
    waiting = [state for state, features in enumerate(tested) if features]
    while waiting:
        state = waiting.pop()
        for source in sources[state]:
            if not tested[state] <= tested[source]:
                tested[source] |= tested[state]
                waiting.append(source)
    return tested


def _apply(flag: _Flag, settings: _Settings) -> _Settings | None:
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
