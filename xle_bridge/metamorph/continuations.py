"""The graph reduced to lexc's continuation classes, and those spelled out as a network."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count

from xle_bridge.metamorph.graph import END, START, Graph, Stems
from xle_bridge.metamorph.symbols import Symbols
from xle_bridge.transducer.network import EPSILON, Arc, Network, NetworkBuilder
from xle_bridge.transducer.operations import determinise, explore, minimise


@dataclass
class Continuation:
    """Each morph is (upper, lower, next class)."""

    may_end: bool
    morphs: list[tuple[Symbols, Symbols, int]] = field(default_factory=list)
    stems: list[tuple[Stems, int]] = field(default_factory=list)


def continuations(graph: Graph) -> list[Continuation]:
    """The fewest classes that say what the graph says. Words start in the first."""
    names: dict[tuple[Symbols, Symbols] | Stems, str] = {((), ()): EPSILON}
    numbers = (f"{number:07}" for number in count())

    def arcs_of(state: int) -> Iterable[Arc]:
        steps: list[tuple[tuple[Symbols, Symbols] | Stems, int]] = [*graph.stems.get(state, ())]
        steps += (((edge.upper, edge.lower), edge.target) for edge in graph.edges[state])
        for label, target in steps:
            if label not in names:
                names[label] = next(numbers)
            yield names[label], EPSILON, target

    network = minimise(explore(START, arcs_of, END.__eq__))
    labels = {name: label for label, name in names.items()}
    classes = [Continuation(state in network.finals) for state in range(len(network.arcs))]
    for source, name, _, target in network.all_arcs():
        label = labels[name]
        if isinstance(label, Stems):
            classes[source].stems.append((label, target))
        else:
            classes[source].morphs.append((*label, target))
    return classes


def spell_out(classes: list[Continuation]) -> Network:
    """The network that lexc would make of these classes."""
    builder = NetworkBuilder()
    builder.arcs = [[] for _ in classes]
    builder.finals = {state for state, each in enumerate(classes) if each.may_end}
    register: dict[tuple[Arc, ...], int] = {}
    automata: dict[tuple[tuple[Stems, int], ...], int] = {}
    for state, each in enumerate(classes):
        for upper, lower, target in each.morphs:
            builder.add_path(state, upper, lower, target)
        if stems := tuple(each.stems):
            if stems not in automata:
                words = sorted((lemma, target) for group, target in stems for lemma in group.entries)
                automata[stems] = _add_stem_automaton(builder, words, register)
            builder.arcs[state].append((EPSILON, EPSILON, automata[stems]))
    return determinise(builder.network())


def _add_stem_automaton(
    builder: NetworkBuilder, words: list[tuple[str, int]], register: dict[tuple[Arc, ...], int]
) -> int:
    """Add sorted words, each leading to its state, and share equal tails as they are finished."""
    unfinished: list[list[Arc]] = [[]]
    previous = ""

    def finish() -> int:
        arcs = tuple(unfinished.pop())
        if arcs not in register:
            register[arcs] = builder.new_state()
            builder.arcs[-1] += arcs
        return register[arcs]

    for word, target in [*words, ("", None)]:
        while not word.startswith(previous):
            state = finish()
            unfinished[-1].append((previous[-1], previous[-1], state))
            previous = previous[:-1]
        if target is not None:
            unfinished += ([] for _ in word[len(previous) :])
            unfinished[-1].append((EPSILON, EPSILON, target))
            previous = word
    return finish()
