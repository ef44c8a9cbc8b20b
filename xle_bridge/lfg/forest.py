# cython: annotation_typing=False, infer_types=False, auto_pickle=False
"""Turning the chart, and the disjunctions of its annotations, into nodes and steps, each on demand."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, partial

from xle_bridge.lfg import preferences
from xle_bridge.lfg.chart import Edge, Item, descendants
from xle_bridge.lfg.optimality import NEVER, Ranking
from xle_bridge.lfg.rules import Silent
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.filtering import SatisfiabilityFilter
from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.lfg.solver.programs import Compiler, Program
from xle_bridge.lfg.solver.steps import Node, Stamp, Step, Wiring
from xle_bridge.lfg.solver.symbols import INTERNAL_PREFIX, POSITION
from xle_bridge.lfg.solver.traits import ANY_CATEGORY, joined_traits
from xle_bridge.lfg.words import Words

_NONE_ABOVE: frozenset[str] = frozenset()
_BOTH_HEADS = Wiring(1, (0,), (0,), (0,))
_Slots = tuple[int, ...]
# Each without tree nodes, and with them. The roots of an edge, of an item, and of an entry's variables:
_ROOT_SLOTS: list[tuple[_Slots, _Slots, _Slots]] = [((0,), (0,), (0,)), ((0, 1), (0, 1, 2), (0, 2))]
# An annotation's variables for the daughter, those for the mother, and all that it may use:
_ANNOTATION_SLOTS: list[tuple[_Slots, _Slots, _Slots]] = [
    ((1,), (0,), (0, 1)),
    ((1, 3), (0, 2, 3), (0, 1, 2, 3)),
]


@cache
def _in_place(width: int, left: _Slots, outputs: _Slots) -> Wiring:
    return Wiring(width, left, (), outputs)


class Forest:
    """The roots of an edge are its f-structure and, if the sentence uses `*`, its tree node. An item then has
    its last daughter's tree node too.

    A `tolerant` forest also has the steps that are sure to fail, each with a charge.
    """

    def __init__(
        self,
        roots: Sequence[Edge],
        words: Words,
        compiler: Compiler,
        ranking: Ranking,
        *,
        tolerant: bool = False,
    ) -> None:
        self.is_tolerant = tolerant
        self.words, self.compiler, self.ranking = words, compiler, ranking
        self._symbols = symbols = compiler.symbols
        edges, items = descendants(roots)
        plans = _plans(edges, items)
        self.traits = joined_traits(plan.traits for plan in plans)
        self.defers = any(plan.defers for plan in plans)
        self.postpones = self.defers and any(plan.postpones for plan in plans)
        self.writes_anywhere = self.postpones and any(plan.writes_anywhere for plan in plans)
        self._filter = SatisfiabilityFilter(plans)
        self._allows: Callable[[Plan], bool] = (lambda _: True) if tolerant else self._filter.allows
        self._in_loop = _in_unary_loops(edges)
        self._nodes: dict[object, Node] = {}
        self._has_tree = self.traits.uses_tree_nodes
        self._edge_slots, self._item_slots, self._own_slots = _ROOT_SLOTS[self._has_tree]
        # Below a restriction a function may turn out to be governed by a predicate further up.
        self._reshaped: set[Edge | Item] = set()
        if symbols.changes_valency(self.traits.restricted):
            self._reshaped = self._reshaped.union(
                *descendants(
                    edge
                    for edge in edges
                    if any(symbols.changes_valency(item.state.rule.restricted) for item in edge.items)
                    or any(symbols.changes_valency(leaf.entry.plan.traits.restricted) for leaf in edge.leaves)
                )
            )

    def sentence(self, edge: Edge) -> Node:
        """The node whose one group has all the analyses of an edge that stands alone."""
        step = Step(_in_place(len(self._edge_slots), self._edge_slots, ()), self._edge(edge, _NONE_ABOVE))
        return Node(None, lambda: [step], edge.end - edge.start, False)

    def has_analyses(self, edge: Edge) -> bool:
        """Whether it has been worked out, and something was found."""
        node = self._nodes.get((edge, _NONE_ABOVE))
        return bool(node and node.real and node.real.groups)

    def _edge(self, edge: Edge, above: frozenset[str]) -> Node:
        """`above` has the categories over the same words: none may come twice in an unbranched chain."""
        node = self._nodes.get((edge, above))
        if node is None:
            expand = partial(self._edge_steps, edge, above)
            node = Node(edge.category, expand, edge.end - edge.start, edge not in self._reshaped)
            node.category, node.edge = edge.category, edge
            self._nodes[edge, above] = node
        return node

    def _edge_steps(self, edge: Edge, above: frozenset[str]) -> list[Step]:
        steps = []
        for leaf in edge.leaves:
            plan, position = leaf.entry.plan, leaf.word.position
            if self._allows(plan):
                entry = self._plan(plan, self._own_slots, edge.category, position)
                step = self._completion(entry, self._edge_slots, edge.category)
                step.word, step.position, step.preference = leaf.word, position, leaf.preference
                step.entry = leaf.entry.place
                steps.append(step)
        chain = above | {edge.category} if edge in self._in_loop else _NONE_ABOVE
        for item in edge.items:
            for ending in item.state.endings:
                node = self._after(self._item(item, chain), ending, item, edge.end)
                steps.append(self._completion(node, self._item_slots, edge.category))
        return steps

    def _completion(self, operand: Node | None, slots: _Slots, category: str) -> Step:
        step = Step(_in_place(len(slots), slots, self._edge_slots), operand)
        if notes := self.traits.categories and self._category_notes(category):
            step.code = []
            for attribute, atom in notes:
                step.code += (f.BEGIN, 0, f.PUSH_VARIABLE, 0, f.PUSH_ATOM, atom, f.PUT, attribute)
        return step

    def _category_notes(self, category: str) -> Stamp:
        """For CAT."""
        asked, symbols = self.traits.categories, self._symbols
        names = dict.fromkeys((category, category.partition("[")[0]))
        return tuple(
            (symbols.attribute(INTERNAL_PREFIX + name), symbols.atom("+"))
            for name in names
            if name in asked or ANY_CATEGORY in asked
        )

    def _item(self, item: Item, chain: frozenset[str]) -> Node:
        node = self._nodes.get((item, chain))
        if node is None:
            expand = partial(self._item_steps, item, chain)
            node = Node(item.state, expand, item.end - item.start, item not in self._reshaped)
            self._nodes[item, chain] = node
        return node

    def _item_steps(self, item: Item, chain: frozenset[str]) -> list[Step]:
        steps = []
        for before, arc, daughter in item.derivations:
            if (before is None and daughter.category in chain) or not self._allows(arc.plan):
                continue
            own = self._edge(daughter, _NONE_ABOVE if before else chain)
            right = self._annotated(daughter, own, arc.plan)
            left = self._item(before, _NONE_ABOVE) if before else None
            if arc.before:
                left = self._after(left, arc.before, item, daughter.start, has_daughter=before is not None)
            has_sister = before is not None or any(each.category for each in arc.before)
            steps.append(self._extension(left, right, own, has_sister))
        return steps

    def _extension(self, left: Node | None, right: Node, daughter: Node, has_sister: bool) -> Step:
        """`right` is the `daughter` with its annotation."""
        if left is None:
            step = Step(_in_place(len(self._item_slots), self._item_slots, self._item_slots), right)
        elif not self._has_tree:
            step = Step(_BOTH_HEADS, left, right)
        else:
            step = Step(Wiring(4, (0, 1, 2), (0, 1, 3), (0, 1, 3)), left, right)
            if has_sister:
                step.code = self._tree_arc(2, "RIGHT_SISTER", 3) + self._tree_arc(3, "LEFT_SISTER", 2)
        step.daughter, step.has_sister = daughter, has_sister
        return step

    def _tree_arc(self, source: int, name: str, target: int) -> list[int]:
        attribute = self._symbols.attribute(name)
        return [f.BEGIN, 0, f.PUSH_VARIABLE, source, f.STEP, attribute, f.PUSH_VARIABLE, target, f.UNIFY, 0]

    def _annotated(self, edge: Edge, daughter: Node, plan: Plan) -> Node:
        """An edge with an annotation applied, under a mother of its own."""
        if plan.is_bare_head and not self._has_tree:
            return daughter
        node = self._nodes.get((daughter, plan))
        if node is None:
            preference = preferences.attachment(
                plan, self.words.positions[edge.end] - self.words.positions[edge.start]
            )
            expand = partial(
                self._annotation_steps, daughter, plan, self.words.positions[edge.start], preference
            )
            node = Node((edge.category, plan), expand, daughter.width, daughter.is_coherent)
            self._nodes[daughter, plan] = node
        return node

    def _annotation_steps(self, daughter: Node, plan: Plan, position: int, preference: int) -> list[Step]:
        below, outputs, used = _ANNOTATION_SLOTS[self._has_tree]
        category = daughter.category or ""
        if plan.choices:
            annotation = self._plan(plan, used, category, position)
            step = Step(Wiring(len(used), used, below, outputs), annotation, daughter)
            step.is_branch = True
        else:
            program = self.compiler.program(plan)
            wiring = _in_place(len(program.variables), below, outputs)
            step = self._running(program, wiring, daughter, self._stamp(plan, category, position))
        if self._has_tree:
            step.code = (step.code or []) + self._tree_arc(3, "MOTHER", 2)
        step.position, step.preference = position, preference
        return [step]

    def _after(
        self,
        left: Node | None,
        silent: tuple[Silent, ...],
        item: Item,
        vertex: int,
        has_daughter: bool = True,
    ) -> Node | None:
        for each in silent:
            key = (left, each, vertex, has_daughter)
            if key not in self._nodes:
                expand = partial(self._silent_steps, left, each, self.words.positions[vertex], has_daughter)
                site = (item.state, each, has_daughter)
                self._nodes[key] = Node(site, expand, left.width if left else 0, item not in self._reshaped)
            left, has_daughter = self._nodes[key], has_daughter or bool(each.category)
        return left

    def _silent_steps(
        self, left: Node | None, silent: Silent, position: int, has_daughter: bool
    ) -> list[Step]:
        if not all(map(self._allows, (silent.plan, *silent.inner))):
            return []
        own = self._own_slots
        if not silent.category:
            right = self._plan(silent.plan, own, self.words.epsilon, position)
            slots = self._item_slots
            step = Step(Wiring(len(slots), slots, self._edge_slots, slots), left, right)
        else:
            inside, slots = None, self._edge_slots
            for plan in silent.inner:
                part = self._plan(plan, own, self.words.epsilon, position)
                inside = _given([Step(Wiring(len(slots), slots, slots, slots), inside, part)])
            empty = _given([self._completion(inside, slots, silent.category)])
            empty.category = silent.category
            daughter = _given(self._annotation_steps(empty, silent.plan, position, 0))
            step = self._extension(left, daughter, empty, has_daughter)
        step.position = position
        return [step]

    def _stamp(self, plan: Plan, category: str, position: int) -> Stamp:
        """What CAT and head precedence need to know about the semantic forms of a plan."""
        if not plan.traits.has_form or not (self.traits.categories or self.traits.has_precedence):
            return ()
        place = (self._symbols.attribute(POSITION), self._symbols.atom(str(position)))
        return self._category_notes(category) + (place,) * self.traits.has_precedence

    def _plan(self, plan: Plan, outputs: _Slots, category: str, position: int) -> Node:
        """The ways to satisfy a plan by itself. All its uses in the sentence share them."""
        key = (plan, outputs, self._stamp(plan, category, position))
        node = self._nodes.get(key)
        if node is None:
            expand = partial(self._program_steps, self.compiler.program(plan), None, outputs, key[2])
            node = self._nodes[key] = Node(key, expand, 0, False)
        return node

    def _program_steps(
        self, program: Program, before: Node | None, outputs: _Slots, stamp: Stamp
    ) -> list[Step]:
        """The steps that apply a program to what came before it."""
        width = len(program.variables)
        everything = tuple(range(width))
        wiring = _in_place(width, everything, everything if program.choices else outputs)
        steps = [self._running(program, wiring, before, stamp)]
        for choice in program.choices:
            before, last = _given(steps), outputs if choice is program.choices[-1] else everything
            if not choice and self.is_tolerant:
                steps = [Step(_in_place(width, everything, last), before)]
                steps[0].faults = f.HOPELESS
                continue
            steps = [
                step
                for alternative in choice
                if self._allows(alternative.plan)
                for step in self._program_steps(alternative, before, last, stamp)
            ]
        return steps

    def _running(self, program: Program, wiring: Wiring, operand: Node | None, stamp: Stamp) -> Step:
        step = Step(wiring, operand)
        step.program, step.code, step.stamp = program, program.code, stamp
        if marks := program.plan.marks:
            step.marks = marks
            step.level, step.cost, step.weight = self.ranking.price(marks)
        if self.is_tolerant:
            step.is_branch = operand is not None and not operand.width
            self._charge(step, program)
        return step

    def _charge(self, step: Step, program: Program) -> None:
        """A hopeless test is charged at once and left out, or it would pass for sound while it waits."""
        hopeless = [code for test, code in program.test_code if self._filter.is_hopeless(test)]
        if hopeless:
            step.code = [
                each for at, each in enumerate(program.code) if not any(at in code for code in hopeless)
            ]
        step.faults = f.HOPELESS * len(hopeless) + f.UNMET * (step.level == NEVER)
        step.faults += f.IN_A_BRANCH * (step.is_branch and step.faults > 0)
        step.level *= step.level != NEVER


def _given(steps: list[Step]) -> Node:
    return Node(object(), lambda: steps, 0, False)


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
