"""Operations that stay fast on networks of some hundred thousand states.

Each treats an arc's pair of symbols as one label, and gives the same result on every run.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from xle_bridge.transducer.network import Arc, Network

State = TypeVar("State", bound=Hashable)


def explore(
    start: State,
    arcs_of: Callable[[State], Iterable[tuple[str, str, State]]],
    is_final: Callable[[State], bool],
    alphabet: Iterable[str] = (),
) -> Network:
    """The network of the states that `arcs_of` reaches, numbered breadth first."""
    numbers = {start: 0}
    states = [start]
    arcs: list[list[Arc]] = []
    for state in states:
        outgoing = []
        for upper, lower, target in arcs_of(state):
            number = numbers.get(target)
            if number is None:
                number = numbers[target] = len(states)
                states.append(target)
            outgoing.append((upper, lower, number))
        arcs.append(outgoing)
    return Network.of(arcs, (number for number, state in enumerate(states) if is_final(state)), alphabet)


def trim(network: Network) -> Network:
    """Drop the states that lie on no path from the start to a final state."""
    sources = _sources(network.arcs)
    useful = set(network.finals)
    waiting = list(useful)
    while waiting:
        for source in sources[waiting.pop()]:
            if source not in useful:
                useful.add(source)
                waiting.append(source)
    return explore(
        0,
        lambda state: [arc for arc in network.arcs[state] if arc[2] in useful],
        network.finals.__contains__,
        network.alphabet,
    )


def determinise(network: Network) -> Network:
    """At most one arc for each label in each state, and no arc that is empty on both sides."""
    all_arcs = list(network.arcs)
    empty_targets = {
        state: targets
        for state, arcs in enumerate(all_arcs)
        if (targets := [target for upper, lower, target in arcs if not upper and not lower])
    }

    def closure(states: list[int]) -> tuple[int, ...]:
        if len(states) == 1 and states[0] not in empty_targets:
            return (states[0],)
        reached = set(states)
        while states:
            for target in empty_targets.get(states.pop(), ()):
                if target not in reached:
                    reached.add(target)
                    states.append(target)
        return tuple(sorted(reached))

    def arcs_of(states: tuple[int, ...]) -> list[tuple[str, str, tuple[int, ...]]]:
        targets: dict[tuple[str, str], list[int]] = defaultdict(list)
        for state in states:
            for upper, lower, target in all_arcs[state]:
                if upper or lower:
                    targets[upper, lower].append(target)
        return [(*label, closure(targets[label])) for label in sorted(targets)]

    return explore(
        closure([0]), arcs_of, lambda states: not network.finals.isdisjoint(states), network.alphabet
    )


def merge_equivalent_states(network: Network) -> Network:
    """Merge the states that have the same arcs to the same places (bisimulation)."""
    all_arcs = list(network.arcs)
    sources = _sources(all_arcs)
    block = [int(state in network.finals) for state in range(len(all_arcs))]
    sizes = [block.count(0), block.count(1)]
    changed: Iterable[int] = range(len(all_arcs))
    # A state need be looked at again only when one of its targets has moved to a new block.
    while changed:
        parts: dict[int, dict[frozenset[Arc], list[int]]] = defaultdict(lambda: defaultdict(list))
        for state in changed:
            if sizes[block[state]] > 1:
                signature = frozenset([(upper, lower, block[to]) for upper, lower, to in all_arcs[state]])
                parts[block[state]][signature].append(state)
        moved: list[int] = []
        for old, by_signature in parts.items():
            groups = sorted(by_signature.values(), key=len)
            if sum(map(len, groups)) == sizes[old]:
                groups.pop()
            for group in groups:
                for state in group:
                    block[state] = len(sizes)
                sizes.append(len(group))
                sizes[old] -= len(group)
                moved += group
        changed = {source for state in moved for source in sources[state]}
    member = {number: state for state, number in enumerate(block)}
    return explore(
        block[0],
        lambda number: dict.fromkeys(
            (upper, lower, block[to]) for upper, lower, to in all_arcs[member[number]]
        ),
        lambda number: member[number] in network.finals,
        network.alphabet,
    )


def minimise(network: Network) -> Network:
    return merge_equivalent_states(determinise(trim(network)))


def _sources(all_arcs: Sequence[Sequence[Arc]]) -> list[list[int]]:
    sources: list[list[int]] = [[] for _ in range(len(all_arcs))]
    for source, arcs in enumerate(all_arcs):
        for arc in arcs:
            sources[arc[2]].append(source)
    return sources
