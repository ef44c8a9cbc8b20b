"""The functional pass: the analyses of each edge that a whole tree can use, each worked out once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise, product

from xle_bridge.lfg.chart import Derivation, Edge, Item, descendants
from xle_bridge.lfg.failures import FailureLog
from xle_bridge.lfg.rules import Silent
from xle_bridge.lfg.solver.defining import Definer
from xle_bridge.lfg.solver.finishing import Finisher
from xle_bridge.lfg.solver.graph import Failure, new_node
from xle_bridge.lfg.solver.links import follow_link
from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.lfg.solver.quick_check import QuickCheckVector, quick_check_vector
from xle_bridge.lfg.solver.satisfiability import joined
from xle_bridge.lfg.solver.state import Attributes, Limits, Scope, State
from xle_bridge.lfg.solver.wellformedness import check_own_functions
from xle_bridge.lfg.trees import Tree
from xle_bridge.lfg.words import Words

_WORTH_QUICK_CHECK = 4  # pairs

_Analysis = tuple[State, Tree]
# Some daughters of a node, and the number of that node's f-structure.
_Partial = tuple[State, int, tuple[Tree, ...]]
_NONE_ABOVE: frozenset[str] = frozenset()


class Forest:
    def __init__(
        self, root: Edge, words: Words, attributes: Attributes, forbidden: Collection[str], limits: Limits
    ) -> None:
        self._root = root
        self._positions = words.positions
        self._attributes = attributes
        self._limits = limits
        self._analyses: dict[tuple[Edge, frozenset[str]], list[_Analysis]] = {}
        self._annotated: dict[tuple[Edge, frozenset[str], Plan], list[_Partial]] = {}
        self._partials: dict[Item, list[_Partial]] = {}
        self.log = FailureLog()
        edges, items = descendants([root])
        plans = _plans(edges, items)
        definable = joined(plan.definable for plan in plans)
        self._uses_tree_nodes = any(plan.uses_tree_nodes for plan in plans)
        self._definer = Definer(forbidden, definable, limits, self.log.report)
        self._in_loop = _in_unary_loops(edges)
        # Below a restriction a function may turn out to be governed by a predicate further up.
        self._below_restriction, self._items_below_restriction = descendants(
            edge
            for edge in edges
            if any(attributes.changes_valency(item.state.rule.restricted) for item in edge.items)
            or any(attributes.changes_valency(leaf.entry.restricted) for leaf in edge.leaves)
        )

    def solutions(self) -> Iterator[_Analysis]:
        analyses = self._of_edge(self._root, _NONE_ABOVE)
        self.log.width = self._root.end
        for state, tree in analyses:
            state = state.copy()
            if self._uses_tree_nodes:
                _add_tree_relations(state, tree)
            for solved in Finisher(self._definer, self._attributes, tree).solutions(state):
                self._limits.keep(solved)
                yield solved, tree

    def _of_edge(self, edge: Edge, above: frozenset[str]) -> list[_Analysis]:
        """`above` has the categories over the same words: none may come twice in an unbranched chain."""
        found = self._analyses.get((edge, above))
        if found is None:
            found = self._analyses[edge, above] = []
            for leaf in edge.leaves:
                self.log.width, node = edge.end - edge.start, new_node()
                tree = Tree(edge.category, node, (), leaf.word)
                states = self._definer.apply(
                    leaf.entry.plan, State({}), Scope(node, new_node(), leaf.word.position)
                )
                found += [(state, tree) for state in states]
            chain = above | {edge.category} if edge in self._in_loop else _NONE_ABOVE
            for item in edge.items:
                partials = self._derive(item, chain) if chain else self._of_item(item)
                self.log.width = edge.end - edge.start
                for ending in item.state.endings:
                    for state, node, daughters in self._after(ending, partials, edge.end):
                        self._limits.check()
                        if state.links:
                            state = state.copy()  # longer items share it
                        if self._may_stand(edge, state, node):
                            found.append((state, Tree(edge.category, node, daughters)))
        return found

    def _may_stand(self, edge: Edge, state: State, node: int) -> bool:
        try:
            for link in state.links:
                follow_link(state, link)
            if edge not in self._below_restriction:
                check_own_functions(state, node, self._attributes)
        except Failure as failure:
            self.log.report(failure)
            return False
        return not state.links or self._definer.review(state)

    def _of_item(self, item: Item) -> list[_Partial]:
        if item not in self._partials:
            self._partials[item] = self._derive(item, _NONE_ABOVE)
        return self._partials[item]

    def _derive(self, item: Item, chain: frozenset[str]) -> list[_Partial]:
        return [each for derivation in item.derivations for each in self._extend(item, derivation, chain)]

    def _extend(self, item: Item, derivation: Derivation, chain: frozenset[str]) -> list[_Partial]:
        before, arc, daughter = derivation
        if before is None and daughter.category in chain:
            return []
        if any(map(self._definer.is_unsatisfiable, [arc.plan, *(step.plan for step in arc.before)])):
            return []
        lefts: list[_Partial] = self._of_item(before) if before else [(State({}), new_node(), ())]
        if not lefts:
            return []
        rights = self._as_daughter(daughter, _NONE_ABOVE if before else chain, arc.plan)
        self.log.width = item.end - item.start
        if before is None and not arc.before:
            return rights
        lefts = self._after(arc.before, lefts, daughter.start) if rights else []
        found = []
        for (left, node, daughters), (right, mother, last) in self._pairs(item, lefts, rights):
            self._limits.check()
            state = left.joined(right)
            try:
                state.unify(node, mother)
                if self._uses_tree_nodes:
                    state.unify(-node, -mother)
            except Failure as failure:
                self.log.report(failure)
                continue
            if self._definer.review(state):
                self._limits.keep(state)
                found.append((state, node, daughters + last))
        return found

    def _pairs(
        self, item: Item, lefts: list[_Partial], rights: list[_Partial]
    ) -> Iterator[tuple[_Partial, _Partial]]:
        """All but those whose quick-check vectors conflict."""
        if len(lefts) * len(rights) < _WORTH_QUICK_CHECK:
            yield from product(lefts, rights)
            return
        with_functions = item not in self._items_below_restriction
        groups: list[dict[QuickCheckVector, list[_Partial]]] = [defaultdict(list), defaultdict(list)]
        for grouped, partials in zip(groups, (lefts, rights), strict=True):
            for each in partials:
                grouped[
                    quick_check_vector(each[0], each[1], self._attributes, with_functions=with_functions)
                ].append(each)
        for (first, some), (second, others) in product(groups[0].items(), groups[1].items()):
            self._limits.check()
            if failure := first.conflict(second):
                self.log.report(failure)
            else:
                yield from product(some, others)

    def _as_daughter(self, edge: Edge, above: frozenset[str], plan: Plan) -> list[_Partial]:
        """An edge's analyses with an annotation applied, each under a mother of its own."""
        found = self._annotated.get((edge, above, plan))
        if found is None:
            found = []
            analyses = self._of_edge(edge, above)
            self.log.width = edge.end - edge.start
            for state, tree in analyses:
                self._limits.check()
                node = new_node()
                for new in self._definer.apply(
                    plan, state.copy(), Scope(node, tree.node, self._positions[edge.start])
                ):
                    self._limits.keep(new)
                    found.append((new, node, (tree,)))
            self._annotated[edge, above, plan] = found
        return found

    def _after(self, steps: tuple[Silent, ...], partials: list[_Partial], vertex: int) -> list[_Partial]:
        for step in steps:
            down, following = new_node(), []
            empty = (Tree(step.category, down),) if step.category else ()
            for state, node, daughters in partials:
                self._limits.check()
                states = [state.copy()]
                plans = [*((plan, down, new_node()) for plan in step.inner), (step.plan, node, down)]
                for plan, up, own in plans:
                    scope = Scope(up, own, self._positions[vertex])
                    states = [new for old in states for new in self._definer.apply(plan, old, scope)]
                following += [(new, node, daughters + empty) for new in states]
            partials = following
        return partials


def _plans(edges: set[Edge], items: set[Item]) -> set[Plan]:
    arcs = [arc for item in items for _, arc, _ in item.derivations]
    silent = {step for arc in arcs for step in arc.before}
    silent.update(step for item in items for ending in item.state.endings for step in ending)
    return {
        *(leaf.entry.plan for edge in edges for leaf in edge.leaves),
        *(arc.plan for arc in arcs),
        *(plan for step in silent for plan in (step.plan, *step.inner)),
    }


def _in_unary_loops(edges: set[Edge]) -> set[Edge]:
    """The edges from which single daughters lead into a loop, and with them those on the way."""
    only_daughters = {
        edge: {daughter for item in edge.items for before, _, daughter in item.derivations if before is None}
        for edge in edges
    }
    left = {edge for edge in edges if only_daughters[edge]}
    while ended := {edge for edge in left if left.isdisjoint(only_daughters[edge])}:
        left -= ended
    return left


def _add_tree_relations(state: State, root: Tree) -> None:
    """For paths such as `(* RIGHT_SISTER)`."""
    for tree in root.walk():
        for daughter in tree.daughters:
            state.assign(-daughter.node, ("MOTHER",), -tree.node)
        for left, right in pairwise(tree.daughters):
            state.assign(-left.node, ("RIGHT_SISTER",), -right.node)
            state.assign(-right.node, ("LEFT_SISTER",), -left.node)
