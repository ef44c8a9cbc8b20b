"""Networks from text formats, whose state numbers may have gaps."""

from __future__ import annotations

import math
import os
from collections import defaultdict
from collections.abc import Iterable

from xle_bridge.errors import InputError
from xle_bridge.limits import MOST_ARCS, TOO_LARGE
from xle_bridge.transducer.network import Arc, Network
from xle_bridge.transducer.operations import explore
from xle_bridge.transducer.weights import weight_symbol

_MOST_DIGITS = 20


def is_state(text: str) -> bool:
    return text.isdecimal() and len(text) <= _MOST_DIGITS


def require_few_lines(data: bytes, name: str | os.PathLike[str]) -> None:
    """Each format has a line for each arc."""
    if data.count(b"\n") > MOST_ARCS:
        raise InputError(TOO_LARGE, name)


class NumberedStates:
    """Collects arcs and final states. A weight gets an arc of its own, and an infinite one means no arc."""

    def __init__(self) -> None:
        self.arcs: dict[int, list[Arc]] = defaultdict(list)
        self.finals: set[int] = set()
        self._added = 0

    def add_arc(self, source: int, upper: str, lower: str, target: int, weight: float = 0.0) -> None:
        if weight != math.inf:
            self.arcs[self._after(source, weight)].append((upper, lower, target))

    def add_final(self, state: int, weight: float = 0.0) -> None:
        if weight != math.inf:
            self.finals.add(self._after(state, weight))

    def network(self, alphabet: Iterable[str] = (), start: int = 0) -> Network:
        arcs = self.arcs
        states = {arc[2] for outgoing in arcs.values() for arc in outgoing}.union(arcs, self.finals, [start])
        if start == 0 and not self._added and max(states) < len(states):
            return Network.of([arcs.get(state, ()) for state in range(len(states))], self.finals, alphabet)
        # A symbol on an arc that cannot be reached still narrows "any other symbol".
        symbols = {symbol for outgoing in arcs.values() for arc in outgoing for symbol in arc[:2]}
        return explore(
            start, lambda state: arcs.get(state, ()), self.finals.__contains__, symbols.union(alphabet)
        )

    def _after(self, state: int, weight: float) -> int:
        if not weight:
            return state
        self._added -= 1
        self.arcs[state].append((weight_symbol(weight), weight_symbol(weight), self._added))
        return self._added
