"""Listing derivations from the best down, lazily (Huang and Chiang 2005, algorithm 3).

The order is by optimality, then by preference, and then by the place of the derivation among all that the
forest has. That place does not depend on how the analyses happen to be grouped.
"""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.lfg.solver.counting import Tally
from xle_bridge.lfg.solver.flags import NONE
from xle_bridge.lfg.solver.steps import Node, Step
from xle_bridge.lfg.solver.store import Store

_OPTIMALITY = 2**80  # far above any sum of preferences


class Derived(NamedTuple):
    """A derivation in the store, with one chosen for each operand."""

    cost: int
    place: int
    number: int
    left: Derived | None
    right: Derived | None


class _Way(NamedTuple):
    number: int
    step: Step
    cost: int
    times: int
    left: _Vertex | None
    right: _Vertex | None


class _Vertex:
    """The optimal analyses of a group, or all its others."""

    __slots__ = ("found", "heap", "untried", "ways")

    def __init__(self) -> None:
        self.ways: list[_Way] = []
        self.found: list[Derived] = []
        # A candidate is a way, the rank of each operand's derivation, and which of its repetitions it is.
        self.untried: list[tuple[int, int, int, int]] = []
        self.heap: list[tuple[int, int, tuple[int, int, int, int]]] = []

    def is_ready(self, rank: int) -> bool:
        return rank < len(self.found) or not (self.untried or self.heap)


class KBest:
    def __init__(
        self, store: Store, steps: Sequence[Step], tallies: dict[int, Tally], group: int, *, optimal: bool
    ) -> None:
        self._store, self._steps, self._tallies = store, steps, tallies
        self._vertices: dict[tuple[int, bool], _Vertex] = {}
        self._unexplored: list[tuple[int, bool]] = []
        self._root = self._vertex(group, optimal)
        used: dict[Node, dict[Step, None]] = {}
        while self._unexplored:
            vertex = self._explore(*self._unexplored.pop())
            for way in vertex.ways:
                used.setdefault(way.step.node, {})[way.step] = None
        self._places = _places(used)

    def _vertex(self, group: int, optimal: bool) -> _Vertex | None:
        if group == NONE:
            return None
        if (group, optimal) not in self._vertices:
            self._vertices[group, optimal] = _Vertex()
            self._unexplored.append((group, optimal))
        return self._vertices[group, optimal]

    def _explore(self, group: int, optimal: bool) -> _Vertex:
        store, tallies, vertex = self._store, self._tallies, self._vertices[group, optimal]
        for number in store.derivations_of(group):
            step_number, left, right, note = store.derivation(number)
            step, resolution = self._steps[step_number], store.notes[note][0] if note else None
            cost, times = (step.cost + resolution.cost, resolution.times) if resolution else (step.cost, 1)
            is_best = cost + tallies[left][0] + tallies[right][0] == tallies[group][0]
            if optimal and not is_best:
                continue
            cost = cost * _OPTIMALITY + step.preference
            cost += (step.left.offset if step.left else 0) + (step.right.offset if step.right else 0)
            for first in _BEST if optimal or tallies[left][1] == tallies[left][2] else _BOTH:
                for second in _BEST if optimal or tallies[right][1] == tallies[right][2] else _BOTH:
                    if (is_best and first and second) == optimal:
                        vertex.untried.append((len(vertex.ways), 0, 0, 0))
                        operands = self._vertex(left, first), self._vertex(right, second)
                        vertex.ways.append(_Way(number, step, cost, times, *operands))
        return vertex

    def __getitem__(self, rank: int) -> Derived:
        assert self._root is not None
        waiting = [(self._root, rank)]
        while waiting:
            vertex, wanted = waiting[-1]
            if vertex.is_ready(wanted):
                waiting.pop()
            elif needed := self._advance(vertex):
                waiting.append(needed)
        return self._root.found[rank]

    def _advance(self, vertex: _Vertex) -> tuple[_Vertex, int] | None:
        """Find one more derivation, or name one of an operand that must be found first."""
        while vertex.untried:
            candidate = index, first, second, _ = vertex.untried[-1]
            _, step, cost, _, left, right = vertex.ways[index]
            if left and not left.is_ready(first):
                return left, first
            if right and not right.is_ready(second):
                return right, second
            vertex.untried.pop()
            if (left and first == len(left.found)) or (right and second == len(right.found)):
                continue
            place, stride = self._places[step]
            if left:
                cost, place = cost + left.found[first].cost, place + left.found[first].place * stride
            if right:
                cost, place = cost + right.found[second].cost, place + right.found[second].place
            heapq.heappush(vertex.heap, (cost, place, candidate))
        if vertex.heap:
            cost, place, (index, first, second, repetition) = heapq.heappop(vertex.heap)
            number, _, _, times, left, right = vertex.ways[index]
            operands = left.found[first] if left else None, right.found[second] if right else None
            vertex.found.append(Derived(cost, place, number, *operands))
            # Each candidate is the successor of just one other.
            if repetition + 1 < times:
                vertex.untried.append((index, first, second, repetition + 1))
            if not repetition and right:
                vertex.untried.append((index, first, second + 1, 0))
            if not repetition and not second and left:
                vertex.untried.append((index, first + 1, 0, 0))
        return None


_BEST, _BOTH = (True,), (True, False)


def _places(used: dict[Node, dict[Step, None]]) -> dict[Step, tuple[int, int]]:
    """Number each node's derivations in the order of its steps: where a step's begin, and their stride."""
    sizes: dict[Node | None, int] = {None: 1}
    places = {}
    waiting = list(used)
    while waiting:
        node = waiting[-1]
        if node in sizes:
            waiting.pop()
            continue
        operands = {
            step: (step.left and step.left.real, step.right and step.right.real) for step in used[node]
        }
        if missing := [each for pair in operands.values() for each in pair if each and each not in sizes]:
            waiting += missing
            continue
        sizes[node] = 0
        for step in sorted(operands, key=lambda step: step.number):
            left, right = operands[step]
            places[step] = sizes[node], sizes[right]
            sizes[node] += sizes[left] * sizes[right]
    return places
