# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Short ways from the start to each state of an automaton, and from each state to a final one.

`kinds` has a number for each label: `PLAIN`, `LATE` for an arc that is taken only when no plain one is left,
or `BARRED`. A result has for each state the arc that leads on, `END` where the way ends, or `NO_WAY`.
"""

from __future__ import annotations

from xle_bridge.transducer.kernels.automata import Automaton
from xle_bridge.transducer.kernels.containers import Ints, Partition

PLAIN, LATE, BARRED = 0, 1, 2
END, NO_WAY = -1, -2
# The same, as C variables.
_PLAIN, _LATE, _END, _NO_WAY = PLAIN, LATE, END, NO_WAY


def from_start(automaton: Automaton, kinds: Ints, most: int) -> tuple[Ints, Ints]:
    """The last arc of each way, and the `most` arcs of each label that are nearest the start, in order."""
    reached = Ints()
    reached.add(0)
    ways = _spread(automaton, kinds, automaton.sources(), automaton.targets, reached)
    nearest = Ints()
    counts = Ints(kinds.size)
    for index in range(reached.size):
        state = reached.data[index]
        for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
            if counts.data[automaton.labels.data[arc]] < most:
                counts.data[automaton.labels.data[arc]] += 1
                nearest.add(arc)
    return ways, nearest


def to_final(automaton: Automaton, kinds: Ints) -> Ints:
    """The first arc of each way."""
    reached = Ints()
    for state in range(automaton.finals.size):
        if automaton.finals.data[state]:
            reached.add(state)
    return _spread(automaton, kinds, automaton.targets, automaton.sources(), reached)


def _spread(automaton: Automaton, kinds: Ints, nears: Ints, fars: Ints, reached: Ints) -> Ints:
    """Breadth first along each arc from its near end to its far one. It adds to `reached` as it goes."""
    arcs = Partition(nears, automaton.finals.size)
    ways = Ints(automaton.finals.size, _NO_WAY)
    for index in range(reached.size):
        ways.data[reached.data[index]] = _END
    late = Ints()
    done = 0
    late_done = 0
    while done < reached.size or late_done < late.size:
        if done == reached.size:
            arc = late.data[late_done]
            late_done += 1
            if ways.data[fars.data[arc]] == _NO_WAY:
                ways.data[fars.data[arc]] = arc
                reached.add(fars.data[arc])
            continue
        state = reached.data[done]
        done += 1
        for place in range(arcs.starts.data[state], arcs.ends.data[state]):
            arc = arcs.members.data[place]
            kind = kinds.data[automaton.labels.data[arc]]
            if ways.data[fars.data[arc]] == _NO_WAY and kind == _PLAIN:
                ways.data[fars.data[arc]] = arc
                reached.add(fars.data[arc])
            elif ways.data[fars.data[arc]] == _NO_WAY and kind == _LATE:
                late.add(arc)
    return ways
