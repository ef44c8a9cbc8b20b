"""Every analysis of every edge, one by one."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import cache
from itertools import pairwise, product

from xle_bridge.lfg.chart import Edge, Item
from xle_bridge.lfg.rules import Silent
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.trees import Tree
from xle_bridge.lfg.words import Words

from .defining import Definer
from .finishing import Finisher
from .graph import new_node
from .state import Attributes, Scope, State

# Some daughters of a node, and the number of that node's f-structure.
_Partial = tuple[State, int, tuple[Tree, ...]]


class Forest:
    def __init__(
        self, words: Words, attributes: Attributes, forbidden: Collection[str], budget: Budget
    ) -> None:
        self._positions = words.positions
        self._attributes = attributes
        self._definer = Definer(forbidden, budget)
        self._of_edge = cache(lambda edge, above: list(self._analyses(edge, above)))

    def solutions(self, root: Edge) -> Iterator[tuple[State, Tree]]:
        for state, tree in self._of_edge(root, frozenset()):
            _add_tree_relations(state, tree)
            for solved in Finisher(self._definer, self._attributes, tree).solutions(state):
                yield solved, tree

    def _analyses(self, edge: Edge, above: frozenset[str]) -> Iterator[tuple[State, Tree]]:
        """`above` has the categories over the same words: none may come twice in an unbranched chain."""
        for leaf in edge.leaves:
            node = new_node()
            for state in self._definer.apply(
                leaf.entry.plan, State({}), Scope(node, new_node(), leaf.word.position)
            ):
                yield state, Tree(edge.category, node, (), leaf.word)
        for item in edge.items:
            partials = list(self._of_item(item, above | {edge.category}))
            for ending in item.state.endings:
                for state, node, daughters in self._after(ending, partials, edge.end):
                    yield state.copy(), Tree(edge.category, node, daughters)

    def _of_item(self, item: Item, chain: frozenset[str]) -> Iterator[_Partial]:
        for before, arc, daughter in item.derivations:
            if before is None and daughter.category in chain:
                continue
            lefts = list(self._of_item(before, frozenset())) if before else [(State({}), new_node(), ())]
            lefts = self._after(arc.before, lefts, daughter.start)
            rights = self._of_edge(daughter, frozenset() if before else chain)
            for (left, node, daughters), (right, tree) in product(lefts, rights):
                scope = Scope(node, tree.node, self._positions[daughter.start])
                for state in self._definer.apply(arc.plan, left.joined(right), scope):
                    yield state, node, (*daughters, tree)

    def _after(self, steps: tuple[Silent, ...], partials: list[_Partial], vertex: int) -> list[_Partial]:
        for step in steps:
            down, following = new_node(), []
            empty = (Tree(step.category, down),) if step.category else ()
            for state, node, daughters in partials:
                states = [state.copy()]
                plans = [*((plan, down, new_node()) for plan in step.inner), (step.plan, node, down)]
                for plan, up, own in plans:
                    scope = Scope(up, own, self._positions[vertex])
                    states = [new for old in states for new in self._definer.apply(plan, old, scope)]
                following += [(new, node, daughters + empty) for new in states]
            partials = following
        return partials


def _add_tree_relations(state: State, root: Tree) -> None:
    """For paths such as `(* RIGHT_SISTER)`."""
    for tree in root.walk():
        for daughter in tree.daughters:
            state.assign(-daughter.node, ("MOTHER",), -tree.node)
        for left, right in pairwise(tree.daughters):
            state.assign(-left.node, ("RIGHT_SISTER",), -right.node)
            state.assign(-right.node, ("LEFT_SISTER",), -left.node)
