"""Giving the arcs that many states have in common a state of their own.

A deterministic automaton repeats the arcs of every optional slot in each state that may skip to it. Undoing
that brings back something like the slots that the linguist wrote.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable
from itertools import count

# Source, label and target. An empty label reads nothing.
LabelledArc = tuple[int, str, int]
_Exit = tuple[str, int]
_SMALLEST_GAIN = 2


def share_arcs(arcs: Iterable[LabelledArc]) -> list[LabelledArc]:
    """An automaton with fewer arcs and the same paths. New states are numbered above the old."""
    exits: dict[int, set[_Exit]] = defaultdict(set)
    holders: dict[_Exit, set[int]] = defaultdict(set)
    for source, label, target in arcs:
        exits[source].add((label, target))
        holders[label, target].add(source)
    new_states = count(max([*exits, *(target for _, target in holders)]) + 1)

    def block(seed: _Exit) -> tuple[int, set[int], set[_Exit]]:
        """The states that have this exit, all the exits that they share, and how many arcs that saves."""
        states = set(holders[seed])
        shared = set.intersection(*(exits[state] for state in states)) if states else set()
        has_state = any(exits[state] == shared for state in states)
        return (len(states) - 1) * (len(shared) - 1) - (not has_state), states, shared

    changed = True
    while changed:
        changed = False
        queue = sorted((-block(seed)[0], seed) for seed in holders)
        while queue and -queue[0][0] >= _SMALLEST_GAIN:
            expected, seed = heapq.heappop(queue)
            gain, states, shared = block(seed)
            if gain != -expected:
                heapq.heappush(queue, (-gain, seed))
                continue
            same = [state for state in states if exits[state] == shared]
            hub = min(same) if same else next(new_states)
            for state in states - {hub}:
                exits[state] = exits[state] - shared | {("", hub)}
            exits[hub] = shared
            holders["", hub] |= states - {hub}
            holders.update({each: {hub} | holders[each] - states for each in shared})
            changed = True
    return sorted((source, *each) for source in exits for each in exits[source])
