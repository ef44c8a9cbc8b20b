"""The context-free pass: a left-corner chart parser that packs all trees into one forest."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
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


class Chart:
    """With `anywhere`, it also has the constituents that no tree of the whole sentence could use."""

    def __init__(self, rules: Rules, words: Words, category: str, *, anywhere: bool = False) -> None:
        self._words, self._category = words, category
        self.subtrees = 0
        self.edges: dict[tuple[str, int, int], Edge] = {}
        self._rules = rules
        self._items: dict[tuple[RuleState, int, int], Item] = {}
        self._agenda: list[Edge] = []
        self._waiting: dict[int, dict[str, list[Item]]] = defaultdict(lambda: defaultdict(list))
        self._predicted: dict[int, frozenset[str]] = {0: rules.left_corners(category)}
        if anywhere:
            everything = frozenset(rules.below(category))
            self._predicted = {token.start: everything for token in words.tokens}

    def fill(self, budget: Budget) -> Edge | None:
        """Gives the edge over the whole sentence. At a limit, the edges that were found so far remain."""
        for leaf in sorted(self._words.leaves, key=lambda leaf: leaf.end):
            self._edge(leaf.entry.category, leaf.start, leaf.end).leaves.append(leaf)
            while self._agenda:
                budget.check()
                self._use(self._agenda.pop())
        return self.edges.get((self._category, 0, len(self._words.positions) - 1))

    def vertices_reached(self) -> set[int]:
        """Those up to which the words can begin a sentence."""
        return {0, *(item.end for item in self._items.values())}

    def expected(self, vertex: int) -> list[str]:
        """The daughters that some rule waits for there."""
        return sorted(self._waiting[vertex])

    def _edge(self, category: str, start: int, end: int) -> Edge:
        edge = self.edges.get((category, start, end))
        if edge is None:
            edge = self.edges[category, start, end] = Edge(category, start, end)
            self._agenda.append(edge)
        return edge

    def _use(self, edge: Edge) -> None:
        waiting = self._waiting[edge.start]
        if edge.start not in self._predicted:
            self._predicted[edge.start] = frozenset().union(*map(self._rules.left_corners, waiting))
        for item in waiting.get(edge.category, ()):
            self._advance(item, item.state.arcs[edge.category], edge)
        predicted = self._predicted[edge.start]
        for rule in self._rules.beginning_with.get(edge.category, ()):
            if rule.category in predicted:
                self._advance(None, rule.start.arcs[edge.category], edge)

    def _advance(self, before: Item | None, arcs: Iterable[Arc], daughter: Edge) -> None:
        start, end = (before or daughter).start, daughter.end
        for arc in arcs:
            state = arc.target
            item = self._items.get((state, start, end))
            if item is None:
                item = self._items[state, start, end] = Item(state, start, end)
                waiting = self._waiting[end]
                for category in state.arcs:
                    waiting[category].append(item)
                if state.endings:
                    self._edge(state.rule.category, start, end).items.append(item)
            item.derivations.append((before, arc, daughter))
            self.subtrees += 1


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
