"""The sublexical rules as one automaton over `_BASE` categories.

It is exact for rules that recurse only on the left or only on the right. For any others it accepts too much,
so that a check may miss a fault but never reports a false one.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

import networkx

from xle_bridge.errors import InputError, Place
from xle_bridge.transducer.network import EPSILON, NetworkBuilder
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.check.contents import Contents, daughters, is_sublexical
from xle_bridge.xle.syntax.automaton import Automaton
from xle_bridge.xle.syntax.tree import (
    ANY,
    EMPTY,
    Pattern,
    Relation,
    Schemata,
    Term,
    mentions,
)

# Labels that stand for no morpheme start with a space, as no category does.
OTHER_STRUCTURE = " another f-structure"
_ANNOTATION = " annotation "
_MOST_COPIES = 5000


class _Daughters(NamedTuple):
    """A rule's right-hand side. State 0 is the start, and `arcs` come breadth first."""

    arcs: list[tuple[int, Term, int]]
    finals: list[int]
    entrances: Mapping[int, int]


class _Copy(NamedTuple):
    """A rule's states in the automaton. Copies with one `context` follow the same morphemes."""

    category: str
    context: int
    start: int
    end: int
    callers: Mapping[str, tuple[int, int]]


class Derivations(NamedTuple):
    """An automaton with one path for each way to build a word. An empty label reads nothing."""

    arcs: dict[int, list[tuple[str, int]]]
    finals: set[int]
    place: Place


class WordRules:
    """Between morphemes, an arc may note an annotation or a step into or out of another f-structure."""

    def __init__(self, contents: Contents) -> None:
        self.annotations: dict[str, Schemata] = {}
        self.places: dict[str, Place] = {}
        self._labels: dict[Schemata, str] = {}
        self._morpheme_categories = sorted(
            filter(
                is_sublexical, {each.rule_category for entry in contents.entries.values() for each in entry}
            )
        )
        patterns = dict(_plain_rules(contents))
        sublexical, words = self._find_sublexical(patterns, contents.grammar.root_category)
        self._rules = {category: _daughters(patterns[category]) for category in sublexical}
        self._builder = NetworkBuilder()
        place = min(
            (contents.rules[category].place for category in words), default=contents.grammar.config.place
        )
        # None once a rule is met that recurses other than on the left.
        self.derivations: Derivations | None = Derivations(defaultdict(list), self._builder.finals, place)
        self._entered: set[int] = set()
        self._copies: list[_Copy] = []
        self._shared: dict[tuple[str, int], tuple[int, int]] = {}
        self._contexts: dict[tuple[int, Term], int] = {}
        self._new_contexts = count(1)
        for category in words:
            start, end = self._call(category, 0, {})
            self._enter(0, start, EPSILON)
            self._builder.finals.add(end)
        for copy in self._copies:
            self._fill(copy)
        self.automaton = minimise(self._builder.network())
        self.targets: dict[tuple[int, str], list[int]] = defaultdict(list)
        self.notes: dict[int, list[tuple[str, int]]] = defaultdict(list)
        for source, label, _, target in self.automaton.all_arcs():
            if label.startswith(" "):
                self.notes[source].append((label, target))
            else:
                self.targets[source, label].append(target)

    def _find_sublexical(self, patterns: Mapping[str, Pattern], root: str) -> tuple[set[str], list[str]]:
        """The categories that build words from morphemes, and those among them that are whole words."""
        graph: networkx.DiGraph[str] = networkx.DiGraph()
        direct = set()
        for category, pattern in patterns.items():
            graph.add_node(category)
            for term in daughters(pattern):
                if term.name in patterns:
                    graph.add_edge(category, term.name)
                elif is_sublexical(term.name):
                    direct.add(category)
                    self.places.setdefault(term.name, term.place)
        below = _reachable(graph, direct) & _reachable(graph.reverse(), direct)
        groups = networkx.condensation(graph.subgraph(below))
        return below, [
            category
            for category, group in sorted(groups.graph["mapping"].items() if below else ())
            if category == root or not groups.in_degree(group) or set(graph.pred[category]) - below
        ]

    def _call(self, category: str, context: int, callers: Mapping[str, tuple[int, int]]) -> tuple[int, int]:
        """The start and end of a copy of the category's rule. Recursion goes back to the caller's copy."""
        key = (category, context if len(self._copies) < _MOST_COPIES else -1)
        if key not in self._shared and category in callers:
            return callers[category]
        if key not in self._shared:
            ends = self._shared[key] = self._builder.new_state(), self._builder.new_state()
            self._copies.append(_Copy(category, context, *ends, {**callers, category: ends}))
        return self._shared[key]

    def _fill(self, copy: _Copy) -> None:
        rule = self._rules[copy.category]
        states: dict[int, int] = defaultdict(self._builder.new_state)
        self._link(copy.start, states[0])
        contexts = {0: next(self._new_contexts) if rule.entrances.get(0) else copy.context}
        for source, term, target in rule.arcs:
            if target not in contexts:
                context = next(self._new_contexts)
                only_way = rule.entrances[target] == 1
                contexts[target] = (
                    self._contexts.setdefault((contexts[source], term), context) if only_way else context
                )
            before, after = self._surroundings(term)
            if term.name in self._rules:
                start, end = self._call(term.name, contexts[source], copy.callers)
                if start in self._entered and self._shared.get((term.name, contexts[source])) != (start, end):
                    self.derivations = None
            else:
                start, end = self._builder.new_state(), self._builder.new_state()
                for label in self._morpheme_categories if term.name == ANY else [term.name]:
                    if label == EMPTY or is_sublexical(label):
                        self._link(start, end, label)
            self._enter(states[source], start, before)
            self._link(end, states[target], after)
        for final in rule.finals:
            self._link(states[final], copy.end)

    def _enter(self, source: int, start: int, label: str) -> None:
        """All who call a copy follow the same morphemes, so among the derivations one call stands for all."""
        self._link(source, start, label, is_derivation=start not in self._entered)
        self._entered.add(start)

    def _link(self, source: int, target: int, label: str = EPSILON, *, is_derivation: bool = True) -> None:
        self._builder.arcs[source].append((label, label, target))
        if self.derivations and is_derivation:
            self.derivations.arcs[source].append((EPSILON if label.startswith(" ") else label, target))

    def _surroundings(self, term: Term) -> tuple[str, str]:
        if not term.schemata:
            return EPSILON, EPSILON
        if term.name != EMPTY and not _is_head(term.schemata):
            return OTHER_STRUCTURE, OTHER_STRUCTURE
        label = self._labels.setdefault(term.schemata, f"{_ANNOTATION}{len(self._labels)}")
        self.annotations[label] = term.schemata
        return EPSILON, label


def _daughters(pattern: Pattern) -> _Daughters:
    automaton = Automaton(pattern)
    states, numbers = [automaton.start], {automaton.start: 0}
    arcs = []
    for state in states:
        for term, target in automaton.arcs(state):
            if numbers.setdefault(target, len(states)) == len(states):
                states.append(target)
            arcs.append((numbers[state], term, numbers[target]))
    finals = [number for state, number in numbers.items() if automaton.is_final(state)]
    return _Daughters(arcs, finals, Counter(target for _, _, target in arcs))


def _is_head(schemata: Schemata) -> bool:
    return not mentions(schemata, "!") or any(
        isinstance(schema, Relation)
        and schema.operator == "="
        and {str(schema.left), str(schema.right)} == {"^", "!"}
        for schema in schemata
    )


def _plain_rules(contents: Contents) -> Iterator[tuple[str, Pattern]]:
    """METARULEMACRO adds coordination and punctuation, which no single word has."""
    for category, rule in contents.rules.items():
        try:
            yield category, (contents.grammar.rule(category, metarule=False) or rule).pattern
        except InputError:
            yield category, rule.pattern


def _reachable(graph: networkx.DiGraph[str], sources: set[str]) -> set[str]:
    return {node for layer in networkx.bfs_layers(graph, sources) for node in layer}
