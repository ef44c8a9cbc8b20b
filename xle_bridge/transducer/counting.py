"""Counting and listing the paths of an automaton, which may have loops."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Iterator, Sequence

from xle_bridge.transducer.kernels.automata import Automaton
from xle_bridge.transducer.kernels.paths import distances_to_end

Labels = tuple[int, ...]


def is_empty(automaton: Automaton) -> bool:
    return not any(automaton.finals.items())


def automaton_of(paths: Iterable[Sequence[int]]) -> Automaton:
    """The deterministic automaton that has just these paths."""
    arcs: list[dict[int, int]] = [{}]
    finals = set()
    for path in paths:
        state = 0
        for label in path:
            if (state := arcs[state].setdefault(label, len(arcs))) == len(arcs):
                arcs.append({})
        finals.add(state)
    automaton = Automaton()
    for state, outgoing in enumerate(arcs):
        for label, target in sorted(outgoing.items()):
            automaton.arc(label, target)
        automaton.close(state in finals)
    return automaton


def shortest_paths(automaton: Automaton) -> Iterator[Labels]:
    """The paths, shortest first, and those of one length in the order of their labels."""
    parts = (automaton.offsets, automaton.labels, automaton.targets, distances_to_end(automaton))
    offsets, labels, targets, distances = (part.items() for part in parts)
    waiting: list[tuple[int, Labels, int]] = [(distances[0], (), 0)] if distances[0] >= 0 else []
    while waiting:
        _, path, state = heapq.heappop(waiting)
        if distances[state] == 0:
            yield path
        for arc in range(offsets[state], offsets[state + 1]):
            if (rest := distances[targets[arc]]) >= 0:
                heapq.heappush(waiting, (len(path) + 1 + rest, (*path, labels[arc]), targets[arc]))
