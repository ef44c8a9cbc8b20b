"""The graph reduced to lexc's continuation classes, and those spelled out as a network."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count

from xle_bridge.metamorph.compile.graph import END, START, Graph, Stems
from xle_bridge.metamorph.syntax.symbols import Symbols
from xle_bridge.transducer.kernels.automata import WordAdder
from xle_bridge.transducer.network import EPSILON, Arc, Network, NetworkBuilder
from xle_bridge.transducer.operations import explore, minimise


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
    # Each set of stems is reached through a state of its own, whose one arc is set below.
    doors: dict[tuple[tuple[Stems, int], ...], int] = {}
    for state, each in enumerate(classes):
        for upper, lower, target in each.morphs:
            builder.add_path(state, upper, lower, target)
        if stems := tuple(each.stems):
            if stems not in doors:
                doors[stems] = builder.new_state()
                builder.add_path(doors[stems], (), (), doors[stems])
            builder.add_path(state, (), (), doors[stems])
    groups = {group for stems in doors for group, _ in stems}
    letters = set("".join("".join(group.entries) for group in groups))
    morphs = builder.network()
    labels = [*morphs.labels, *((letter, letter) for letter in sorted(letters))]
    automaton = morphs.automaton()
    adder = WordAdder(automaton, {letter: n for n, letter in enumerate(sorted(letters), len(morphs.labels))})
    for stems, door in doors.items():
        lemmas: list[str] = []
        targets: list[int] = []
        for group, target in stems:
            lemmas += group.entries
            targets += [target] * len(group.entries)
        order = sorted(range(len(lemmas)), key=lemmas.__getitem__)
        start = adder.add([lemmas[index] for index in order], [targets[index] for index in order])
        automaton.redirect(door, start)
    return Network.from_automaton(automaton, labels)
