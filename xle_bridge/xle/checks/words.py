"""The sublexical rules as one automaton over `_BASE` categories.

It is exact for rules that recurse only on the left or only on the right. For any others it accepts too much,
so that a check may miss a fault but never reports a false one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

import networkx

from xle_bridge.errors import InputError, Place
from xle_bridge.transducer.network import EPSILON, Network, NetworkBuilder
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.checks.contents import Contents, daughters, is_sublexical
from xle_bridge.xle.reading.syntax import (
    ANY,
    EMPTY,
    Combination,
    Pattern,
    Relation,
    Repeat,
    Schemata,
    Term,
    Variable,
    walk,
)

# Labels that stand for no morpheme start with a space, as no category does.
OTHER_STRUCTURE = " another f-structure"
_ANNOTATION = " annotation "


class WordRules:
    """Between morphemes, an arc may note an annotation or a step into or out of another f-structure."""

    def __init__(self, contents: Contents) -> None:
        self.annotations: dict[str, Schemata] = {}
        self.places: dict[str, Place] = {}
        self._labels: dict[Schemata, str] = {}
        self._patterns = dict(_plain_rules(contents))
        self._morpheme_categories = sorted(
            {
                each.rule_category
                for entry in contents.entries.values()
                for each in entry
                if each.morphcode != "*"
            }
        )
        self._automata: dict[str, Network] = {}
        self.automaton = self._build(contents.grammar.root_category)
        self.targets: dict[tuple[int, str], list[int]] = defaultdict(list)
        self.notes: dict[int, list[tuple[str, int]]] = defaultdict(list)
        for source, label, _, target in self.automaton.all_arcs():
            if label.startswith(" "):
                self.notes[source].append((label, target))
            else:
                self.targets[source, label].append(target)

    def _build(self, root: str) -> Network:
        graph: networkx.DiGraph[str] = networkx.DiGraph()
        direct = set()
        for category, pattern in self._patterns.items():
            graph.add_node(category)
            for term in daughters(pattern):
                if term.name in self._patterns:
                    graph.add_edge(category, term.name)
                elif is_sublexical(term.name):
                    direct.add(category)
                    self.places.setdefault(term.name, term.place)
        below = _reachable(graph, direct) & _reachable(graph.reverse(), direct)
        groups = networkx.condensation(graph.subgraph(below))
        words = []
        for group in reversed(list(networkx.topological_sort(groups))):
            members = sorted(groups.nodes[group]["members"])
            self._add_group(members)
            words += [
                category
                for category in members
                if category == root or not groups.in_degree(group) or set(graph.pred[category]) - below
            ]
        builder = NetworkBuilder()
        builder.finals.add(end := builder.new_state())
        for category in sorted(words):
            builder.add_network(0, self._automata[category], end)
        return minimise(builder.network())

    def _add_group(self, members: list[str]) -> None:
        """Categories that call each other share one copy of each other's states."""
        builder = NetworkBuilder()
        ends = {category: (builder.new_state(), builder.new_state()) for category in members}
        for category in members:
            self._add(builder, ends, self._patterns[category], *ends[category])
        for category, (start, end) in ends.items():
            arcs = [[(EPSILON, EPSILON, start)], *builder.arcs[1:]]
            self._automata[category] = minimise(Network.of(arcs, [end]))

    def _add(
        self,
        builder: NetworkBuilder,
        ends: dict[str, tuple[int, int]],
        pattern: Pattern,
        start: int,
        end: int,
    ) -> None:
        def link(source: int, target: int, label: str = EPSILON) -> int:
            builder.arcs[source].append((label, label, target))
            return target

        def then(source: int, part: Pattern) -> int:
            self._add(builder, ends, part, source, target := builder.new_state())
            return target

        def any_number(parts: Iterable[Pattern], source: int) -> None:
            loop = link(source, builder.new_state())
            for part in parts:
                link(then(loop, part), loop)
            link(loop, end)

        match pattern:
            case Term(name, schemata):
                before, after = self._surroundings(name, schemata)
                first, last = link(start, builder.new_state(), before), builder.new_state()
                link(last, end, after)
                if name in ends:
                    link(first, ends[name][0])
                    link(ends[name][1], last)
                elif name in self._automata:
                    builder.add_network(first, self._automata[name], last)
                elif name == EMPTY or is_sublexical(name):
                    link(first, last, name)
                elif name == ANY:
                    for category in self._morpheme_categories:
                        link(first, last, category)
            case Repeat(inner, least, most):
                for _ in range(least):
                    start = then(start, inner)
                for _ in range((most or least) - least):
                    link(start, end)
                    start = then(start, inner)
                any_number([inner] * (most is None), start)
            case Combination(" ", parts):
                for part in parts:
                    start = then(start, part)
                link(start, end)
            case Combination("|", parts):
                for part in parts:
                    link(then(start, part), end)
            case Combination("&" | "-", (first_part, *_)):
                link(then(start, first_part), end)
            case Combination("," | "/"):
                any_number((term for term in walk(pattern) if isinstance(term, Term)), start)
            case _:
                any_number([Term(ANY, place=pattern.place)], start)

    def _surroundings(self, name: str, schemata: Schemata) -> tuple[str, str]:
        if not schemata:
            return EPSILON, EPSILON
        if name != EMPTY and not _is_head(schemata):
            return OTHER_STRUCTURE, OTHER_STRUCTURE
        label = self._labels.setdefault(schemata, f"{_ANNOTATION}{len(self._labels)}")
        self.annotations[label] = schemata
        return EPSILON, label


def _is_head(schemata: Schemata) -> bool:
    return not any(isinstance(node, Variable) and node.name == "!" for node in walk(schemata)) or any(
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
