"""The word sequences of a forest, cheapest first, without those whose residue clashes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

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
    parts: tuple[tuple[Part, Cell, Cell, tuple[Part, ...]], _Linked]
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
        self._lowest: dict[Part | None, float] = {None: 0}
        self._costs: dict[Part, list[float]] = {}
        self._find_lowest_costs()
        self.lowest_cost = min((self._lowest[root] for root in roots), default=math.inf)
        self.next_cost = math.inf

    def _find_lowest_costs(self) -> None:
        order: list[Part] = []
        waiting = [(root, False) for root in self._roots]
        while waiting:
            part, is_finished = waiting.pop()
            if is_finished:
                order.append(part)
            elif part not in self._lowest:
                self._lowest[part] = math.inf
                waiting.append((part, True))
                waiting += [
                    (each, False)
                    for _, *below in part.derivations
                    for each in below
                    if isinstance(each, Part)
                ]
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
                self._lowest[part] = min(self._costs[part])
            if before == self._lowest:
                break

    def at(self, bound: float, original: Original | None = None) -> Iterator[Candidate]:
        """Those of this cost, or of any if it is infinite; with an `original`, only those that spell it."""
        self.next_cost = math.inf
        self._residue.undo(0)
        tasks: list[_Task] = []
        for root in self._roots:
            start = _Task(
                0, ((root, Cell(), Cell(), ()), None), 0, self._lowest[root], None, None, False, False
            )
            tasks += self._choices(start, bound)
        while tasks:
            self._budget.check()
            task = tasks.pop()
            self._residue.undo(task.mark)
            (part, up, node, above), rest = task.parts
            way, left, daughter = part.derivations[task.derivation]
            analysis, offsets = task.analysis, task.offsets
            if way.morph:
                analysis += way.morph.text
                if way.morph.ends_word:
                    forms, analysis = way.morph.forms(analysis), ""
                    offsets = original.after(offsets, forms) if original else offsets
                    if not (forms and offsets):
                        continue
            variables = {UP: up, DOWN: Cell(), MOTHER: node, NODE: Cell()}
            tests, is_loose = task.tests, task.is_loose
            if way.instance:
                is_loose |= way.instance.is_loose
                if way.instance.residue:
                    if (more := self._residue.add(way.instance.residue, variables)) is None:
                        continue
                    tests = (more, tests) if more else tests
            for below, *cells in ((daughter, variables[DOWN], variables[NODE]), (left, up, node)):
                if below:
                    is_same = (below.supplied, below.used) == (part.supplied, part.used)
                    rest = ((below, *cells, (*above, part) if is_same else ()), rest)
            morphs = (way.morph, task.morphs) if way.morph else task.morphs
            has_loop = task.has_loop or part in above
            if rest:
                after = _Task(
                    0,
                    rest,
                    self._residue.mark,
                    task.cost,
                    morphs,
                    tests,
                    is_loose,
                    has_loop,
                    analysis,
                    offsets,
                )
                tasks += self._choices(after, bound)
            elif bound in (task.cost, math.inf) and all(
                self._residue.holds(test, is_loose=is_loose) for some in _elements(tests) for test in some
            ):
                yield Candidate(tuple(_elements(morphs))[::-1], task.cost, has_loop)

    def _choices(self, task: _Task, bound: float) -> list[_Task]:
        """A loop is gone round once, which shows whether it makes sentences."""
        part, _, _, above = task.parts[0]
        if part in above and task.has_loop:
            return []
        choices = []
        for number, cost in enumerate(self._costs[part]):
            total = task.cost + cost - self._lowest[part]
            if total <= bound:
                choices.append(_Task(number, task.parts, task.mark, total, *task[4:]))
            else:
                self.next_cost = min(self.next_cost, total)
        return choices[::-1]
