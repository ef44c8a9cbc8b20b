"""The orders in which a network emits stems and tags.

As in XLE, a symbol of several characters is a tag, and a run of single characters is a stem.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from xle_bridge.transducer.network import IDENTITY, SPECIAL_SYMBOLS, UNKNOWN, Network
from xle_bridge.transducer.operations import explore, minimise

# No tag is a single character, so this cannot be taken for one.
STEM = "…"
_ANY_CHARACTER = "x"

# The states of the network that have tag arcs or are final, and those that a stem's first character leads to.
_Subset = tuple[frozenset[int], frozenset[int]]


class Example(NamedTuple):
    word: str
    analysis: str


def _is_tag(symbol: str) -> bool:
    return len(symbol) > 1 and symbol not in SPECIAL_SYMBOLS


def tag_orders(network: Network) -> Network:
    """The minimal automaton of the network's analyses, with each stem reduced to `STEM`."""
    tag_arcs: dict[int, list[tuple[str, int]]] = defaultdict(list)
    silent: list[list[int]] = []
    spelling: list[list[int]] = []
    tags = set(filter(_is_tag, network.alphabet))
    for state, arcs in enumerate(network.arcs):
        silent.append([])
        spelling.append([])
        for upper, _, target in arcs:
            if upper in tags:
                tag_arcs[state].append((upper, target))
            else:
                (spelling if upper else silent)[-1].append(target)
    within_stem = [first + second for first, second in zip(silent, spelling, strict=True)]
    exits = network.finals.union(tag_arcs)
    stem_ends: dict[frozenset[int], _Subset] = {}

    def after_tag(states: Iterable[int]) -> _Subset:
        reached = _closure(states, silent)
        return exits & reached, frozenset(target for state in reached for target in spelling[state])

    def arcs_of(subset: _Subset) -> Iterator[tuple[str, str, _Subset]]:
        states, in_stem = subset
        targets = defaultdict(list)
        for state in states:
            for tag, target in tag_arcs.get(state, ()):
                targets[tag].append(target)
        for tag in sorted(targets):
            yield tag, tag, after_tag(targets[tag])
        if in_stem:
            if in_stem not in stem_ends:
                stem_ends[in_stem] = (exits & _closure(in_stem, within_stem), frozenset())
            yield STEM, STEM, stem_ends[in_stem]

    return minimise(explore(after_tag([0]), arcs_of, lambda subset: not network.finals.isdisjoint(subset[0])))


def _closure(states: Iterable[int], targets: Sequence[Sequence[int]]) -> set[int]:
    reached = set(states)
    frontier = reached
    while frontier:
        frontier = {target for state in frontier for target in targets[state]} - reached
        reached |= frontier
    return reached


def find_example(network: Network, order: Sequence[str]) -> Example | None:
    """One of the shortest words that the network analyses with this order of stems and tags."""
    start = (0, 0)
    came_from: dict[tuple[int, int], tuple[tuple[int, int], str, str]] = {start: (start, "", "")}
    waiting = deque([start])
    while waiting:
        here = state, done = waiting.popleft()
        if done == len(order) and state in network.finals:
            return _example(came_from, here)
        for upper, lower, target in network.arcs[state]:
            symbol = upper if _is_tag(upper) else STEM
            if not upper or (done and order[done - 1] == symbol == STEM):
                there = (target, done)
            elif done < len(order) and order[done] == symbol:
                there = (target, done + 1)
            else:
                continue
            if there not in came_from:
                came_from[there] = (here, upper, lower)
                waiting.append(there)
    return None


def _example(
    came_from: dict[tuple[int, int], tuple[tuple[int, int], str, str]], end: tuple[int, int]
) -> Example:
    word = analysis = ""
    while (step := came_from[end])[0] != end:
        end = step[0]
        upper, lower = (_ANY_CHARACTER if symbol in (IDENTITY, UNKNOWN) else symbol for symbol in step[1:])
        word = lower + word
        analysis = (f" {upper} " if _is_tag(upper) else upper) + analysis
    return Example(word, " ".join(analysis.split()))


def accepts(orders: Network, order: Iterable[str]) -> bool:
    states = [0]
    for symbol in order:
        states = [target for state in states for label, _, target in orders.arcs[state] if label == symbol]
    return not orders.finals.isdisjoint(states)


def shortest_prefixes(automaton: Network) -> dict[int, tuple[str, ...]]:
    """For each state, a shortest string of symbols that leads to it."""
    prefixes: dict[int, tuple[str, ...]] = {0: ()}
    states = [0]
    for state in states:
        for symbol, _, target in automaton.arcs[state]:
            if target not in prefixes:
                prefixes[target] = (*prefixes[state], symbol)
                states.append(target)
    return prefixes


def shortest_completions(automaton: Network) -> dict[int, tuple[str, ...]]:
    """For each state, a shortest string of symbols that leads from it to a final state."""
    incoming = defaultdict(list)
    for source, symbol, _, target in automaton.all_arcs():
        incoming[target].append((symbol, source))
    states = sorted(automaton.finals)
    completions: dict[int, tuple[str, ...]] = dict.fromkeys(states, ())
    for state in states:
        for symbol, source in incoming[state]:
            if source not in completions:
                completions[source] = (symbol, *completions[state])
                states.append(source)
    return completions
