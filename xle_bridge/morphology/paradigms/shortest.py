"""A lemma's simplest forms, found in a network that may give it endlessly many."""

from __future__ import annotations

import heapq
from collections.abc import Iterator

from xle_bridge.morphology.analysis import MORPH_SIGN, SEPARATOR, is_tag
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network
from xle_bridge.transducer.operations import explore, trim

_TAG_COST = 1000
_IN_STEM, _AFTER_TAG, _IN_MORPH = range(3)
# The network's state, the letters of the lemma read so far, and where in the analysis we are.
_State = tuple[int, int, int]


def simplest_pairs(network: Network, lemma: str) -> Iterator[tuple[tuple[str, ...], str]]:
    """Analyses whose only stem is `lemma`, with their forms; fewest tags first, and perhaps without end."""
    paths = trim(_restricted(network, lemma))
    to_end = _costs_to_end(paths)
    if 0 not in to_end:
        return
    # With exact costs to the end, and the longer of two equal paths first, no step is wasted.
    waiting: list[tuple[int, int, tuple[str, ...], str, int]] = [(to_end[0], 0, (), "", 0)]
    while waiting:
        _, gone, analysis, form, state = heapq.heappop(waiting)
        if state in paths.finals:
            yield analysis, form
        for upper, lower, target in paths.arcs[state]:
            cost = _cost(upper) - gone
            longer = (*analysis, upper) if upper else analysis
            heapq.heappush(waiting, (cost + to_end[target], -cost, longer, form + lower, target))


def _cost(symbol: str) -> int:
    return _TAG_COST if is_tag(symbol) else 1


def _restricted(network: Network, lemma: str) -> Network:
    def arcs_of(state: _State) -> Iterator[tuple[str, str, _State]]:
        source, read, mode = state
        letter, at_edge = lemma[read : read + 1], read in (0, len(lemma))
        for upper, lower, target in network.arcs[source]:
            if upper in (IDENTITY, UNKNOWN):
                if not letter or letter in network.alphabet:
                    continue
                upper, lower = letter, letter if lower == IDENTITY else lower
            if lower == UNKNOWN:
                continue
            if not upper:
                yield upper, lower, (target, read, mode)
            elif is_tag(upper):
                if at_edge:
                    yield upper, lower, (target, read, _AFTER_TAG)
            elif upper == SEPARATOR and (mode != _IN_STEM or (at_edge and letter != SEPARATOR)):
                yield upper, lower, (target, read, _IN_STEM)
            elif mode == _IN_MORPH or (mode == _AFTER_TAG and upper == MORPH_SIGN):
                yield upper, lower, (target, read, _IN_MORPH)
            elif upper == letter:
                yield upper, lower, (target, read + 1, _IN_STEM)

    start: _State = (0, 0, _IN_STEM)
    return explore(start, arcs_of, lambda state: state[0] in network.finals and state[1] == len(lemma))


def _costs_to_end(network: Network) -> dict[int, int]:
    sources: dict[int, list[tuple[int, int]]] = {}
    for source, upper, _, target in network.all_arcs():
        sources.setdefault(target, []).append((_cost(upper), source))
    costs: dict[int, int] = {}
    waiting = [(0, final) for final in sorted(network.finals)]
    while waiting:
        cost, state = heapq.heappop(waiting)
        if state not in costs:
            costs[state] = cost
            for step, source in sources.get(state, ()):
                heapq.heappush(waiting, (cost + step, source))
    return costs
