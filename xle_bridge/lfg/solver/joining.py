# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""The inner loop: each group of one operand is joined with each group of the other."""

from __future__ import annotations

from collections.abc import Callable

from xle_bridge.lfg.solver.buffers import Buffer
from xle_bridge.lfg.solver.flags import CERTAIN, FAULTS, GROUP_WIDTH, IN_A_BRANCH, NONE, UNMET, WEIGHT
from xle_bridge.lfg.solver.grouping import Grouper
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.projection import Projection
from xle_bridge.lfg.solver.steps import Step
from xle_bridge.lfg.solver.store import Store
from xle_bridge.lfg.solver.visibility import Visibility

_PAIRS_BETWEEN_CHECKS = 256
_PAIRS_AFTER_A_LESSON = 1000


class Joiner:
    """With `records_order`, a derivation's note says which nodes of the working graph became the group's."""

    def __init__(
        self,
        machine: Machine,
        store: Store,
        visibility: Visibility,
        records_order: bool,
        writes_anywhere: bool,
    ) -> None:
        self.machine, self.store, self.graph, self.visibility = machine, store, store.graph, visibility
        self._projection = Projection(visibility, store, machine, writes_anywhere)
        self._grouper = Grouper(visibility, store)
        self.records_order = records_order
        self.resolve: Callable[[], None] | None = None  # takes over where constraints are pending
        self.reads: list[tuple[int, int, int]] = []
        self.variables = Buffer()
        self._roots = Buffer()
        self.pairs = self._certain = 0
        self.most_faults = 0  # in a tolerant pass, an analysis that is charged more is dropped
        self.begin(0, False, False, False)

    def begin(self, site: int, hides: bool, resolves: bool, is_coherent: bool) -> None:
        self._site, self._hides, self._resolves, self._is_coherent = site, hides, resolves, is_coherent
        self._is_abandoned, self._patience = False, _PAIRS_AFTER_A_LESSON
        self._grouper.begin(site)

    def end(self) -> list[int] | None:
        """The groups since `begin`, or None if an operand has to show more first."""
        if self._is_abandoned:
            self._grouper.abandon()
            return None
        return list(range(self._grouper.first, self.store.groups.size // GROUP_WIDTH))

    def run(self, step: Step, lefts: list[int], rights: list[int]) -> int:
        """Gives the stale operands, as `Projection.learn` does."""
        store = self.store
        self.select(step, self._is_coherent)
        self._stale = 0
        for left in lefts:
            for right in rights:
                self.pairs += 1
                if self._is_abandoned:
                    # A few more pairs may teach more, and so save a round.
                    self._patience -= 1
                    if self._patience < 0:
                        return self._stale
                if not self.pairs % _PAIRS_BETWEEN_CHECKS:
                    self.machine.budget.check()
                self._faults, self._weight = self._step_faults, self._step_weight
                if left != NONE:
                    self._faults += store.field(left, FAULTS)
                    self._weight += store.field(left, WEIGHT)
                if right != NONE:
                    self._faults += store.field(right, FAULTS)
                    self._weight += store.field(right, WEIGHT)
                if self.graph.is_tolerant:
                    self._certain = self._step_faults + self._certain_in(left) + self._certain_in(right)
                    if self._certain > self.most_faults:
                        continue
                    self.graph.allowance = self.most_faults - self._certain - self._surcharge
                if not self.combine(left, right):
                    continue
                if self._resolves and self.graph.pending and self.resolve is not None:
                    self.resolve()
                else:
                    self.finish(0, 0, None)
        return self._stale

    def _certain_in(self, group: int) -> int:
        return 0 if group == NONE else self.store.field(group, CERTAIN)

    def select(self, step: Step, is_coherent: bool) -> None:
        self._step_number, self._step_weight, self._is_coherent = step.number, step.weight, is_coherent
        self._code, self._stamp, self._step_faults = step.code, step.stamp, step.faults
        self._surcharge = IN_A_BRANCH * step.is_branch
        self._width, self._left_slots, self._right_slots, self._outputs = step.wiring

    def combine(self, left: int, right: int) -> bool:
        """Make the working graph of the selected step from two groups. It is the same graph every time."""
        graph, variables = self.graph, self.variables
        self.left, self.right = left, right
        graph.clear()
        if self.reads:
            self.reads = []
        variables.zeros(self._width)
        for slot in range(self._width):
            variables.data[slot] = NONE
        if not (self._load(left, self._left_slots) and self._load(right, self._right_slots)):
            return False
        for slot in range(self._width):
            if variables.data[slot] == NONE:
                variables.data[slot] = graph.new_node()
        if self._code:
            values = [variables.data[slot] for slot in range(self._width)]
            if not self.machine.run(self._code, values, self._stamp):
                return False
        self._roots.size = 0
        for slot in self._outputs:
            self._roots.add(variables.data[slot])
        return self.propagate()

    def propagate(self) -> bool:
        return self.machine.propagate(self._is_coherent and not self.graph.is_tolerant)

    def _load(self, group: int, slots: tuple[int, ...]) -> bool:
        if group == NONE:
            return True
        base = self.store.load(group)
        for index in range(len(slots)):
            slot = slots[index]
            root = self.store.root(group, index, base)
            if self.variables.data[slot] == NONE:
                self.variables.data[slot] = root
            elif not self.graph.unify(self.variables.data[slot], root):
                return False
        return True

    def preview(self, pending: list[tuple[int, list[int]]]) -> None:
        """Mark what would stay visible if these constraints, and no others, were left pending."""
        self._projection.gather(self.left, self.right, self.reads)
        self.visibility.mark(self._roots, self._site, pending, True, False)

    def finish(self, faults: int, weight: int, resolution: object) -> int:
        """Project the working graph, and record it as a derivation of its group."""
        projection, grouper = self._projection, self._grouper
        if self.graph.is_tolerant and self._is_coherent:
            self.machine.cut_incoherent()
        projection.gather(self.left, self.right, self.reads)
        self.visibility.mark(self._roots, self._site, self.graph.pending, self._hides, not self.reads)
        faults = self.graph.faults + UNMET * (faults + projection.close(self._roots))
        faults += self._faults + self._surcharge * (faults > 0)
        certain = self.graph.faults + UNMET * projection.is_beyond_repair
        certain += self._certain + self._surcharge * (certain > 0)
        is_kept = certain <= self.most_faults if self.graph.is_tolerant else not projection.is_beyond_repair
        stale = projection.learn(self.left, self.right)
        if stale:
            self._stale |= stale
            self._is_abandoned = True
        if not self._is_abandoned and is_kept:
            group = grouper.group(self._roots)
            at = group * GROUP_WIDTH + CERTAIN
            self.store.groups.data[at] = min(self.store.groups.data[at], certain)
            note = None
            if self.records_order:
                note = (resolution, [grouper.order.data[index] for index in range(grouper.order.size)])
            grouper.derive(
                group, self._step_number, self.left, self.right, faults, self._weight + weight, note
            )
        return 0
