"""Networks from text formats, whose state numbers may have gaps."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Mapping, Sequence

from xle_bridge.errors import InputError
from xle_bridge.limits import MOST_ARCS, TOO_LARGE
from xle_bridge.transducer.network import Arc, Network
from xle_bridge.transducer.operations import explore

_MOST_DIGITS = 20


def is_state(text: str) -> bool:
    return text.isdecimal() and len(text) <= _MOST_DIGITS


def require_few_lines(data: bytes, name: str | os.PathLike[str]) -> None:
    """Each format has a line for each arc."""
    if data.count(b"\n") > MOST_ARCS:
        raise InputError(TOO_LARGE, name)


def from_numbered_states(
    arcs: Mapping[int, Sequence[Arc]], finals: Collection[int], alphabet: Iterable[str] = (), start: int = 0
) -> Network:
    targets = {arc[2] for outgoing in arcs.values() for arc in outgoing}
    states = targets.union(arcs, finals, [start])
    if start == 0 and max(states) < len(states):
        return Network.of([arcs.get(state, ()) for state in range(len(states))], finals, alphabet)
    return explore(start, lambda state: arcs.get(state, ()), finals.__contains__, alphabet)
