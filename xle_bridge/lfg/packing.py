# cython: annotation_typing=False, infer_types=False, auto_pickle=False
"""The functional pass: working out the groups of each forest node, and again where they showed too little."""

from __future__ import annotations

from collections.abc import Iterator

from xle_bridge.lfg.forest import Forest
from xle_bridge.lfg.optimality import NEVER
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.solver.deferred import Resolver
from xle_bridge.lfg.solver.flags import FAULTS, NONE, WEIGHT
from xle_bridge.lfg.solver.graph import Graph
from xle_bridge.lfg.solver.joining import Joiner
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.steps import Node, Step
from xle_bridge.lfg.solver.store import Demands, Store
from xle_bridge.lfg.solver.visibility import Visibility

# Hiding costs rounds of learning, so a node with few and small analyses shows all that it has.
FEW_PAIRS = 6
FEW_PAIRS_IN_A_PLAN = 128
SMALL_GRAPH = 120
_PARTNERS = 16  # the beams are for an operand whose groups each meet at least so many others
_NO_OPERAND = [NONE]


class Lessons:
    """What passes over one sentence have learnt, so that the next need not learn it again."""

    def __init__(self, forest: Forest) -> None:
        symbols = forest.compiler.symbols
        # The graph has the attributes' bits, in terms of which the demands are stated.
        self.graph = Graph(symbols, frozenset(map(symbols.attribute, forest.traits.nonlocal_functions)))
        self.demands = Demands()
        self.sites: dict[object, int] = {}


class Packer:
    """With `verbatim`, it takes no shortcut that leaves a fact out of the derivations' graphs."""

    def __init__(
        self, forest: Forest, budget: Budget, lessons: Lessons | None = None, *, verbatim: bool = False
    ) -> None:
        self.forest, self.lessons = forest, lessons or Lessons(forest)
        graph, traits = self.lessons.graph, forest.traits
        graph.is_tolerant = forest.is_tolerant
        self.machine, self.store = Machine(graph, budget, True), Store(graph, self.lessons.demands)
        visibility = Visibility(self.machine, self.store.demands, traits.has_inside_out, not verbatim)
        self.joiner = Joiner(
            self.machine, self.store, visibility, forest.defers or verbatim, forest.writes_anywhere
        )
        self.resolver = Resolver(self.joiner, forest.compiler, forest.ranking)
        self.steps: list[Step] = []
        self.beam: int | None = None  # if set, only so many of a node's best groups go on
        self.faulty_beam = 0  # and so many of the ill-formed ones
        self.has_pruned = False
        self._sites = self.lessons.sites
        self._level = 0
        self._verbatim = verbatim

    def solve(self, node: Node, level: int) -> bool:
        """Whether a `Forest.sentence` has a solution with the marks that this pass allows."""
        self._level = self.resolver.level = level
        self.joiner.resolve = self.resolver.resolve
        try:
            # Each generator yields the operands that it needs first, so a deep forest needs no deep stack.
            waiting = [self._evaluate(node)] if node.until <= level else []
            while waiting:
                operand = next(waiting[-1], None)
                if operand is None:
                    waiting.pop()
                else:
                    waiting.append(self._evaluate(operand))
        finally:
            self.joiner.resolve = None
        return any(map(self.is_well_formed, node.groups))

    def redo(self, number: int) -> list[int]:
        """Make a derivation's working graph again, and give the nodes of it that are its group's."""
        resolution, order = self.store.notes[self.store.derivation(number)[3]]
        holds = self.recombine(number) and self.resolver.apply(resolution.decisions if resolution else ())
        assert holds, "a derivation fails the second time"
        return list(order)

    def recombine(self, number: int) -> bool:
        """The same, up to where its deferred constraints are settled."""
        step, left, right, _ = self.store.derivation(number)
        self.joiner.select(self.steps[step], False)
        self.store.graph.allowance = self.joiner.most_faults
        return self.joiner.combine(left, right)

    def is_well_formed(self, group: int) -> bool:
        return not self.store.field(group, FAULTS)

    def _evaluate(self, node: Node) -> Iterator[Node]:
        level, steps = self._level, node.steps
        if steps is None:
            # Dropping the function frees it at once, which spares the garbage collector.
            steps, node.expand = node.expand(), list
            node.steps = steps
            for step in steps:
                step.node, step.number = node, len(self.steps)
                self.steps.append(step)
        if len(steps) == 1 and (only := _unchanged_operand(steps[0])) is not None:
            if only.real is None or only.real.until <= level:
                yield only
            node.real, node.offset = only.real, only.offset + steps[0].preference
            return
        node.real = node
        while True:
            usable, until = [], NEVER
            for step in steps:
                if step.level > level:
                    until = min(until, step.level)
                    continue
                for operand in (step.left, step.right):
                    if operand is not None:
                        if operand.real is None or operand.real.until <= level:
                            yield operand.real or operand
                        real = operand.real
                        assert real is not None
                        if real.until < until:
                            until = real.until
                        if not real.groups:
                            break
                else:
                    usable.append(step)
            if not usable:
                node.groups, node.until = [], until
                return
            if self._join(node, usable):
                node.until = min(until, self.resolver.until)
                return

    def _join(self, node: Node, steps: list[Step]) -> bool:
        """False if some operands must be worked out again first."""
        joiner, store = self.joiner, self.store
        self.machine.budget.check()
        work, pairs, largest = [], 0, 0
        for step in steps:
            left, right = step.left and step.left.real, step.right and step.right.real
            lefts = _NO_OPERAND if left is None else left.groups
            rights = _NO_OPERAND if right is None else right.groups
            if self.beam is not None:
                lefts, rights = self._best(left, len(rights)), self._best(right, len(lefts))
            work.append((step, left, right, lefts, rights))
            pairs += len(lefts) * len(rights)
            largest = max(largest, (left.largest if left else 0) + (right.largest if right else 0))
        few = FEW_PAIRS if node.width else FEW_PAIRS_IN_A_PLAN
        hides = self._verbatim or pairs > few or largest > SMALL_GRAPH or node.site is None
        site = self._sites.get(node.site)
        if site is None:
            site = self._sites[node.site] = store.demands.new()
        version = store.demands.version
        self.resolver.until = NEVER
        joiner.begin(site, hides, hides and not node.is_patient, node.is_coherent)
        stale: list[Node | None] = []
        for step, left, right, lefts, rights in work:
            sides = joiner.run(step, lefts, rights)
            if sides:
                stale += (left if sides & 1 else None, right if sides & 2 else None)
        groups = joiner.end()
        if groups is None:
            for operand in dict.fromkeys(filter(None, stale)):
                self._invalidate(operand)
            return False
        node.sound = None
        node.groups, node.version, node.largest = groups, version, max(map(store.size_of, groups), default=0)
        return True

    def _invalidate(self, node: Node) -> None:
        if node.version == self.store.demands.version:
            # Nothing new was learnt, so the node must have settled a deferred constraint too soon.
            assert not node.is_patient, "an operand hides what its site demands"
            node.is_patient = True
        node.until = -1

    def _best(self, node: Node | None, partners: int) -> list[int]:
        """The groups that go into a join. The fewer their `partners`, the wider the beams.

        Ill-formed groups have a beam of their own, because demands are learnt through them. The alternatives
        of an entry or annotation are never cut, since nothing tells yet which of them fits.
        """
        groups = node.groups if node else _NO_OPERAND
        if self.beam is None or len(groups) <= self.faulty_beam or not (node and node.width):
            return groups
        if node.sound is None:
            field = self.store.field
            groups.sort(key=lambda group: (field(group, FAULTS), field(group, WEIGHT)))
            node.sound = sum(map(self.is_well_formed, groups))
        scale = max(1, _PARTNERS // partners)
        kept = groups[: min(node.sound, self.beam * scale)]
        kept += groups[node.sound : node.sound + self.faulty_beam * scale]
        self.has_pruned |= len(kept) < len(groups)
        return kept


def _unchanged_operand(step: Step) -> Node | None:
    is_idle = step.right is None and step.program is None and not step.code and not step.faults
    return step.left if is_idle and step.wiring.left == step.wiring.outputs else None
