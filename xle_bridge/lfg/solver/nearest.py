"""Listing the derivations of a tolerant pass from the least faulty down, one of each kind.

It is the lazy k-best algorithm again, but each group passes over a derivation whose kind it already has.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.solver.flags import FAULTS, NONE
from xle_bridge.lfg.solver.store import Store


class Analysis(NamedTuple):
    """A derivation in the store, with one chosen for each operand."""

    faults: int
    weight: int
    number: int
    left: Analysis | None
    right: Analysis | None
    kind: Hashable = None

    @property
    def own_faults(self) -> int:
        return self.faults - sum(each.faults for each in (self.left, self.right) if each)


class _Candidate(NamedTuple):
    """Its faults and weight may be too low until its operands, of these ranks, have been found."""

    faults: int
    weight: int
    number: int
    first: int = 0
    second: int = 0


class _Group(NamedTuple):
    found: list[Analysis]
    kinds: set[Hashable]
    heap: list[_Candidate]

    def is_ready(self, rank: int) -> bool:
        return rank < len(self.found) or not self.heap


class Nearest:
    """With a `margin`, only a faulty group has rivals to its best, and none charged so much more."""

    def __init__(
        self, store: Store, kind_of: Callable[[Analysis], Hashable], budget: Budget, margin: float = math.inf
    ) -> None:
        self._store, self._kind_of, self._budget, self._margin = store, kind_of, budget, margin
        self._groups: dict[int, _Group] = {}

    def analyses(self, group: int) -> Iterator[Analysis]:
        found, rank = self._group(group).found, 0
        while True:
            waiting = [(group, rank)]
            while waiting:
                self._budget.check()
                if self._group(waiting[-1][0]).is_ready(waiting[-1][1]):
                    waiting.pop()
                elif needed := self._advance(waiting[-1][0]):
                    waiting.append(needed)
            if rank == len(found):
                return
            yield found[rank]
            rank += 1

    def _group(self, group: int) -> _Group:
        if group not in self._groups:
            store = self._store
            heap = sorted(_Candidate(*store.charge(each), each) for each in store.derivations_of(group))
            self._groups[group] = _Group([], set(), heap)
        return self._groups[group]

    def _advance(self, number: int) -> tuple[int, int] | None:
        """Try a group's next candidate, or name an analysis of an operand that must be found first."""
        store, group = self._store, self._groups[number]
        candidate, least = group.heap[0], store.field(number, FAULTS)
        if group.found and self._margin < math.inf and not 0 < candidate.faults <= least + self._margin:
            group.heap.clear()
            return None
        _, left, right, _ = store.derivation(candidate.number)
        sides = (left, candidate.first), (right, candidate.second)
        for operand, rank in sides:
            if operand != NONE and not self._group(operand).is_ready(rank):
                return operand, rank
        heapq.heappop(group.heap)
        faults, weight = store.charge(candidate.number)
        chosen: list[Analysis | None] = []
        for operand, rank in sides:
            found = self._groups[operand].found if operand != NONE else None
            if found is not None and rank == len(found):
                return None
            chosen.append(found[rank] if found else None)
            if found:
                faults += found[rank].faults - found[0].faults
                weight += found[rank].weight - found[0].weight
        if (faults, weight) > candidate[:2]:
            heapq.heappush(group.heap, candidate._replace(faults=faults, weight=weight))
            return None
        analysis = Analysis(faults, weight, candidate.number, chosen[0], chosen[1])
        if (kind := self._kind_of(analysis)) not in group.kinds:
            group.kinds.add(kind)
            group.found.append(analysis._replace(kind=kind))
        # Each candidate is the successor of just one other.
        if right != NONE:
            heapq.heappush(group.heap, candidate._replace(second=candidate.second + 1))
        if left != NONE and not candidate.second:
            heapq.heappush(group.heap, candidate._replace(first=candidate.first + 1))
        return None
