# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Choosing, counting and measuring the paths of automata over numbered labels."""

from __future__ import annotations

from xle_bridge.transducer.kernels.automata import Automaton
from xle_bridge.transducer.kernels.containers import Ints, Pairs, Partition


def filtered(automaton: Automaton, keys: Ints, test: Automaton, accepted: bool, stride: int = 1) -> Automaton:
    """The paths that `test` accepts, or else those that it does not. Some states may lead nowhere.

    `test` is deterministic, with each state's arcs in order. For label n it reads `keys[n]`, or nothing if
    that is 0. With a `stride`, a label becomes `label * stride`, plus the state to which it takes `test`.
    """
    result = Automaton()
    states = Pairs()
    states.number(0, 0)
    failed = test.finals.size
    while result.finals.size < states.firsts.size:
        state = states.firsts.data[result.finals.size]
        before = states.seconds.data[result.finals.size]
        for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
            label = automaton.labels.data[arc]
            key = keys.data[label]
            after = _target(test, before, key) if key and before != failed else before
            if after != failed or not accepted:
                label = label * stride + (after if key and stride > 1 else 0)
                result.arc(label, states.number(automaton.targets.data[arc], after))
        passes = before != failed and test.finals.data[before] != 0
        result.close(automaton.finals.data[state] if passes == accepted else 0)
    return result


def _target(test: Automaton, state: int, key: int) -> int:
    """The number of states, if there is no such arc."""
    low = test.offsets.data[state]
    high = test.offsets.data[state + 1]
    while low < high:
        middle = (low + high) >> 1
        if test.labels.data[middle] == key:
            return test.targets.data[middle]
        if test.labels.data[middle] < key:
            low = middle + 1
        else:
            high = middle
    return test.finals.size


def path_count(automaton: Automaton) -> int | None:
    """The number of paths of a trim automaton; None if it has a loop."""
    entering = Ints(automaton.finals.size)
    for arc in range(automaton.targets.size):
        entering.data[automaton.targets.data[arc]] += 1
    order = Ints(0 if entering.data[0] else 1)
    index = 0
    while index < order.size:
        state = order.data[index]
        index += 1
        for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
            target = automaton.targets.data[arc]
            entering.data[target] -= 1
            if not entering.data[target]:
                order.add(target)
    if order.size < automaton.finals.size:
        return None
    counts = [0] * order.size
    for index in range(order.size - 1, -1, -1):
        state = order.data[index]
        total = 1 if automaton.finals.data[state] else 0
        for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
            total += counts[automaton.targets.data[arc]]
        counts[state] = total
    return counts[0]


def distances_to_end(automaton: Automaton) -> Ints:
    """For each state, the fewest arcs to a final state; -1 if it reaches none."""
    sources = automaton.sources()
    incoming = Partition(automaton.targets, automaton.finals.size)
    distances = Ints(automaton.finals.size, -1)
    reached = Ints()
    for state in range(automaton.finals.size):
        if automaton.finals.data[state]:
            distances.data[state] = 0
            reached.add(state)
    index = 0
    while index < reached.size:
        target = reached.data[index]
        index += 1
        for place in range(incoming.starts.data[target], incoming.ends.data[target]):
            source = sources.data[incoming.members.data[place]]
            if distances.data[source] < 0:
                distances.data[source] = distances.data[target] + 1
                reached.add(source)
    return distances


def ending_at(automaton: Automaton, keys: Ints) -> Automaton:
    """The paths with each label n changed to `keys[n]`, each cut off before its first negative key."""
    result = Automaton()
    for state in range(automaton.finals.size):
        final = automaton.finals.data[state]
        for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
            key = keys.data[automaton.labels.data[arc]]
            if key < 0:
                final = 1
            else:
                result.arc(key, automaton.targets.data[arc])
        result.close(final)
    return result
