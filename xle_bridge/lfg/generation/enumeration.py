"""The word sequences of a forest, cheapest first, without those whose residue clashes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from xle_bridge.lfg.generation.foresight import from_the_bottom, sure_values
from xle_bridge.lfg.generation.instantiation import Instance
from xle_bridge.lfg.generation.lexicon import Morph
from xle_bridge.lfg.generation.original import Original
from xle_bridge.lfg.generation.places import DOWN, MOTHER, NODE, UP
from xle_bridge.lfg.generation.residue import Cell, Residue
from xle_bridge.lfg.generation.supply import Part
from xle_bridge.lfg.generation.target import Target
from xle_bridge.lfg.solver.budget import Budget

# Lists that share their tails, as pairs of an element and the rest; None is the empty one.
_Linked = tuple[Any, Any] | None
# Passes in search of each part's lowest cost. Only a loop with a preferred mark needs them all.
_MOST_PASSES = 20


class Candidate(NamedTuple):
    morphs: tuple[Morph, ...]
    cost: float
    has_loop: bool  # a constituent contains itself, and could do so any number of times


class _Task(NamedTuple):
    """One derivation of the first of the `parts`, each with its `^`, its node and its ancestors."""

    derivation: int
    parts: _Linked
    mark: int
    cost: float  # at least
    morphs: _Linked
    tests: _Linked
    is_loose: bool
    has_loop: bool
    analysis: str = ""  # of the word so far
    offsets: frozenset[int] = frozenset([0])  # how much of the original the words can have spelled


def _elements(linked: _Linked) -> Iterator[Any]:
    while linked:
        element, linked = linked
        yield element


class Enumeration:
    """Iterative deepening: each round takes the trees of one cost, and notes the next higher one."""

    def __init__(
        self, roots: list[Part], target: Target, cost_of: Callable[[Instance], int], budget: Budget
    ) -> None:
        self._roots, self._cost_of, self._budget = roots, cost_of, budget
        self._residue = Residue(target)
        self._sure = sure_values(roots, self._residue, budget)
        self._lowest: dict[Part | None, float] = {None: 0}
        self._costs: dict[Part, list[float]] = {}
        self._find_lowest_costs()
        self.lowest_cost = min((self._lowest[root] for root in roots), default=math.inf)
        self.next_cost = math.inf

    def _find_lowest_costs(self) -> None:
        order = from_the_bottom(self._roots)
        self._lowest |= dict.fromkeys(order, math.inf)
        for _ in range(_MOST_PASSES):
            before = dict(self._lowest)
            for part in order:
                self._budget.check()
                self._costs[part] = [
                    (self._cost_of(way.instance) if way.instance else 0)
                    + self._lowest[left]
                    + self._lowest[daughter]
                    for way, left, daughter in part.derivations
                ]
                self._lowest[part] = min(self._costs[part], default=math.inf)
            if before == self._lowest:
                break

    def at(self, bound: float, original: Original | None = None) -> Iterator[Candidate]:
        """Those of this cost, or of any if it is infinite; with an `original`, only those that spell it."""
        self.next_cost = math.inf
        self._residue.undo(0)
        tasks: list[_Task] = []
        for root in (each for each in self._roots if self._lowest[each] < math.inf):
            start = _Task(
                0, ((root, Cell(), Cell(), ()), None), 0, self._lowest[root], None, None, False, False
            )
            tasks += self._choices(start, bound)
        while tasks:
            self._budget.check()
            task = tasks.pop()
            self._residue.undo(task.mark)
            after = self._taken(task, original)
            if after and after.parts:
                tasks += self._choices(after, bound)
            elif after and bound in (after.cost, math.inf):
                tests = (test for some in _elements(after.tests) for test in some)
                if all(self._residue.holds(test, is_loose=after.is_loose) for test in tests):
                    yield Candidate(tuple(_elements(after.morphs))[::-1], after.cost, after.has_loop)

    def _taken(self, task: _Task, original: Original | None) -> _Task | None:
        """What is left to do after the task's derivation; None if that fails."""
        assert task.parts
        (part, up, node, above), rest = task.parts
        (_, instance, _, morph), left, daughter = part.derivations[task.derivation]
        analysis, offsets, morphs, tests = task.analysis, task.offsets, task.morphs, task.tests
        if morph:
            analysis, morphs = analysis + morph.text, (morph, morphs)
            if morph.ends_word:
                forms, analysis = morph.forms(analysis), ""
                offsets = original.after(offsets, forms) if original else offsets
                if not (forms and offsets):
                    return None
        down, own_node = Cell(), Cell()
        if instance and instance.residue:
            more = self._residue.add(instance.residue, {UP: up, DOWN: down, MOTHER: node, NODE: own_node})
            if more is None:
                return None
            tests = (more, tests) if more else tests
        for below, *cells in ((daughter, down, own_node), (left, up, node)):
            if below:
                if not self._residue.expect(self._sure[below], *cells):
                    return None
                is_same = (below.supplied, below.used) == (part.supplied, part.used)
                rest = ((below, *cells, (*above, part) if is_same else ()), rest)
        flags = (task.is_loose or bool(instance and instance.is_loose), task.has_loop or part in above)
        return _Task(0, rest, self._residue.mark, task.cost, morphs, tests, *flags, analysis, offsets)

    def _choices(self, task: _Task, bound: float) -> list[_Task]:
        """A loop is gone round once, which shows whether it makes sentences."""
        assert task.parts
        part, _, _, above = task.parts[0]
        if part in above and task.has_loop:
            return []
        choices = []
        for number, cost in enumerate(self._costs[part]):
            total = task.cost + cost - self._lowest[part]
            if total <= bound and total < math.inf:
                choices.append(_Task(number, task.parts, task.mark, total, *task[4:]))
            else:
                self.next_cost = min(self.next_cost, total)
        return choices[::-1]
