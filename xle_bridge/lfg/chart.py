# cython: annotation_typing=False, infer_types=False, auto_pickle=False
"""The context-free pass: a left-corner chart parser that packs all trees into one forest.

Few of the constituents that it recognises are part of a whole tree, so it first notes each as one bit, and
then builds those that are asked for.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from xle_bridge.lfg.rules import Arc, Rules, RuleState
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.words import Leaf, Words


@dataclass(eq=False, slots=True)
class Edge:
    """A category over a stretch, with every way to make it."""

    category: str
    start: int
    end: int
    leaves: list[Leaf] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)


@dataclass(eq=False, slots=True)
class Item:
    """The beginning of a rule over a stretch. A derivation is a shorter item, an arc and its daughter."""

    state: RuleState
    start: int
    end: int
    derivations: list[Derivation] = field(default_factory=list)


Derivation = tuple[Item | None, Arc, Edge]
_SHORT = 16  # work on no more vertices is not worth a look at the clock


class _Vertex:
    """What ends at a vertex, and what may begin there. A mask has a bit for each length in vertices."""

    __slots__ = ("beginnings", "edges", "endings", "items", "leaves", "predicted", "waiting", "ways")

    def __init__(self) -> None:
        self.leaves: list[Leaf] = []
        self.edges: dict[str, int] = {}
        self.items: dict[RuleState, int] = {}
        self.endings: dict[str, list[RuleState]] = {}  # the states of `items` that complete each category
        # How each state was reached: from which, by which arc, and the daughter's category and start.
        self.ways: dict[RuleState, list[tuple[RuleState | None, Arc, str, int]]] = {}
        self.waiting: dict[str, list[RuleState]] = {}
        self.predicted: frozenset[str] | None = None
        self.beginnings: frozenset[str] = frozenset()  # the categories of the leaves that start here


class Chart:
    """With `anywhere`, it also has the constituents that no tree of the whole sentence could use.

    Unless it `looks_ahead`, it also has the beginnings of rules that the next word cannot go on with.
    """

    def __init__(
        self, rules: Rules, words: Words, category: str, *, anywhere: bool = False, looks_ahead: bool = True
    ) -> None:
        self._rules, self._category, self._looks_ahead = rules, category, looks_ahead
        self.subtrees = 0  # the derivations that were built
        self._vertices = [_Vertex() for _ in words.positions]
        beginnings: dict[int, set[str]] = defaultdict(set)
        for leaf in words.leaves:
            self._vertices[leaf.end].leaves.append(leaf)
            beginnings[leaf.start].add(leaf.entry.category)
        for start, categories in beginnings.items():
            self._vertices[start].beginnings = frozenset(categories)
        self._vertices[0].predicted = rules.predicted_by(frozenset([category]))
        if anywhere:
            everything = frozenset(rules.below(category))
            for token in words.tokens:
                self._vertices[token.start].predicted = everything
        self._edges: dict[tuple[str, int, int], Edge] = {}
        self._items: dict[tuple[RuleState, int, int], Item] = {}
        self._unbuilt: list[Item] = []

    def fill(self, budget: Budget) -> Edge | None:
        """Gives the edge over the whole sentence. At a limit, the edges that were found so far remain."""
        for end in range(1, len(self._vertices)):
            budget.check()
            self._recognise(end, budget)
        last = len(self._vertices) - 1
        has_root = self._vertices[last].edges.get(self._category, 0) >> last & 1
        return self.edge(self._category, 0, last, budget) if has_root else None

    def spans(self) -> Iterator[tuple[str, int, int]]:
        """The category, start and end of each edge."""
        for end, vertex in enumerate(self._vertices):
            for category, lengths in vertex.edges.items():
                yield from ((category, end - length, end) for length in _bits(lengths))

    def completed(self, vertex: int) -> list[str]:
        """The categories whose rules can end there."""
        return sorted(self._vertices[vertex].endings)

    def expected(self, vertex: int) -> list[str]:
        """The daughters that some rule waits for there."""
        return sorted(self._vertices[vertex].waiting)

    def _recognise(self, end: int, budget: Budget) -> None:
        rules, here = self._rules, self._vertices[end]
        agenda: list[tuple[str, int]] = []  # each a new edge's category and length
        for leaf in here.leaves:
            _add_edges(here, leaf.entry.category, 1 << end - leaf.start, agenda)
            while agenda:
                category, length = agenda.pop()
                if length > _SHORT:
                    budget.check()
                there = self._vertices[end - length]
                if there.predicted is None:
                    there.predicted = rules.predicted_by(frozenset(there.waiting))
                moves: list[tuple[RuleState | None, Sequence[Arc], int]] = [
                    (state, state.arcs[category], there.items[state] << length)
                    for state in there.waiting.get(category, ())
                ]
                moves.append((None, rules.first_arcs(category, there.predicted), 1 << length))
                for before, arcs, lengths in moves:
                    for arc in arcs:
                        state = arc.target
                        if state in here.items or self._opens(here, state):
                            here.ways[state].append((before, arc, category, end - length))
                            if new := lengths & ~here.items[state]:
                                here.items[state] |= new
                                if state.endings:
                                    _add_edges(here, state.rule.category, new, agenda)

    def _opens(self, here: _Vertex, state: RuleState) -> bool:
        """Make room for the items of a state, unless its rule can neither end here nor go on."""
        daughters = state.daughters_beginning_with(here.beginnings if self._looks_ahead else None)
        if not daughters and not state.endings:
            return False
        for daughter in daughters:
            here.waiting.setdefault(daughter, []).append(state)
        if state.endings:
            here.endings.setdefault(state.rule.category, []).append(state)
        here.items[state], here.ways[state] = 0, []
        return True

    def edge(self, category: str, start: int, end: int, budget: Budget) -> Edge:
        """Build one of the `spans`, with all that it is made of."""
        edge = self._edge(category, start, end)
        while self._unbuilt:
            item = self._unbuilt.pop()
            start, end = item.start, item.end
            if end - start > _SHORT:
                budget.check()
            vertex = self._vertices[end]
            for state, arc, category, middle in vertex.ways[item.state]:
                there = self._vertices[middle]
                if state is None:
                    if middle == start:
                        item.derivations.append((None, arc, self._edge(category, middle, end)))
                elif middle > start and there.items[state] >> middle - start & 1:
                    before = self._item(state, start, middle)
                    item.derivations.append((before, arc, self._edge(category, middle, end)))
            self.subtrees += len(item.derivations)
        return edge

    def _edge(self, category: str, start: int, end: int) -> Edge:
        edge = self._edges.get((category, start, end))
        if edge is None:
            vertex = self._vertices[end]
            leaves = [
                leaf for leaf in vertex.leaves if leaf.start == start and leaf.entry.category == category
            ]
            states = [
                each for each in vertex.endings.get(category, ()) if vertex.items[each] >> end - start & 1
            ]
            items = [self._item(state, start, end) for state in states]
            edge = self._edges[category, start, end] = Edge(category, start, end, leaves, items)
        return edge

    def _item(self, state: RuleState, start: int, end: int) -> Item:
        item = self._items.get((state, start, end))
        if item is None:
            item = self._items[state, start, end] = Item(state, start, end)
            self._unbuilt.append(item)
        return item


def _add_edges(here: _Vertex, category: str, lengths: int, agenda: list[tuple[str, int]]) -> None:
    known = here.edges.get(category, 0)
    here.edges[category] = known | lengths
    for length in _bits(lengths & ~known):
        agenda.append((category, length))


def _bits(mask: int) -> list[int]:
    found = []
    while mask:
        found.append(mask.bit_length() - 1)
        mask ^= 1 << found[-1]
    return found


def descendants(edges: Iterable[Edge]) -> tuple[set[Edge], set[Item]]:
    """These edges and all that they are made of."""
    found, items = set(edges), set[Item]()
    waiting = [item for edge in found for item in edge.items]
    while waiting:
        item = waiting.pop()
        if item not in items:
            items.add(item)
            for before, _, daughter in item.derivations:
                waiting += [before] if before else []
                if daughter not in found:
                    found.add(daughter)
                    waiting += daughter.items
    return found, items
