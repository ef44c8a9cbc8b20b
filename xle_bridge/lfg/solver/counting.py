# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Counting and ranking solutions without listing them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.solver.flags import DERIVATION_WIDTH, HALF, LAST, NONE, OPERANDS, PREVIOUS, STEP_AND_NOTE
from xle_bridge.lfg.solver.steps import Step
from xle_bridge.lfg.solver.store import Store

# The best optimality cost, the number of analyses with that cost, and the number of all.
Tally = tuple[int, int, int]


def tally(store: Store, steps: Sequence[Step], root: int, tallies: dict[int, Tally], budget: Budget) -> Tally:
    """Add to `tallies` that of a well-formed group, and of all that it is made of."""
    tallies[NONE] = (0, 1, 1)
    cells, found, seen = store.derivations, [root], {root}
    for group in found:
        number = store.field(group, LAST)
        while number != NONE:
            operands = cells.data[number * DERIVATION_WIDTH + OPERANDS]
            for side in range(2):
                operand = (operands >> 32 * side & HALF) - 1
                if operand not in seen and operand not in tallies:
                    seen.add(operand)
                    found.append(operand)
            number = cells.data[number * DERIVATION_WIDTH + PREVIOUS]
    # A group is always younger than its operands.
    for group in sorted(found):
        budget.check()
        best: Any = None
        optimal = total = 0
        number = store.field(group, LAST)
        while number != NONE:
            head = cells.data[number * DERIVATION_WIDTH + STEP_AND_NOTE]
            operands = cells.data[number * DERIVATION_WIDTH + OPERANDS]
            left, right = tallies[(operands & HALF) - 1], tallies[(operands >> 32) - 1]
            cost, times = steps[head & HALF].cost + left[0] + right[0], 1
            if head >> 32 and (resolution := store.notes[head >> 32][0]) is not None:
                cost, times = cost + resolution.cost, resolution.times
            total += times * left[2] * right[2]
            if best is None or cost < best:
                best, optimal = cost, 0
            if cost == best:
                optimal += times * left[1] * right[1]
            number = cells.data[number * DERIVATION_WIDTH + PREVIOUS]
        tallies[group] = (best, optimal, total)
    return tallies[root]
