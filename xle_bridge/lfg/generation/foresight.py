"""The values that every tree of a part gives to places outside the target.

Enumeration would find a clash between two of them only after trying all that stands between their words.
"""

from __future__ import annotations

from collections.abc import Iterable

from xle_bridge.lfg.generation.places import DOWN, MOTHER, NODE, UP, Free
from xle_bridge.lfg.generation.residue import Cell, Residue, Sure
from xle_bridge.lfg.generation.supply import Part
from xle_bridge.lfg.solver.budget import Budget


def from_the_bottom(roots: Iterable[Part]) -> list[Part]:
    """All the parts under the roots, each after its own parts unless they contain it."""
    order, seen = [], set()
    waiting = [(root, False) for root in roots]
    while waiting:
        part, is_finished = waiting.pop()
        if is_finished:
            order.append(part)
        elif part not in seen:
            seen.add(part)
            waiting.append((part, True))
            waiting += [
                (each, False) for _, *below in part.derivations for each in below if isinstance(each, Part)
            ]
    return order


def sure_values(roots: Iterable[Part], residue: Residue, budget: Budget) -> dict[Part | None, Sure]:
    """It also removes the derivations in which those values clash."""
    sure: dict[Part | None, Sure] = {}
    for part in from_the_bottom(roots):
        budget.check()
        kept, common = [], None
        for way, left, daughter in part.derivations:
            if any(each is not None and not each.derivations for each in (left, daughter)):
                continue
            cells = {name: Cell() for name in (UP, DOWN, MOTHER, NODE)}
            own = way.instance.residue if way.instance else ()
            if (
                residue.add(own, cells) is not None
                and residue.expect(sure.get(left, ()), cells[UP], cells[MOTHER])
                and residue.expect(sure.get(daughter, ()), cells[DOWN], cells[NODE])
            ):
                kept.append((way, left, daughter))
                places = [each for _, *sides in own for each in sides if isinstance(each, Free)]
                places += [place for below in (left, daughter) for place, _ in sure.get(below, ())]
                found = residue.values(cells, {place.root for place in places if isinstance(place.root, int)})
                common = found if common is None else common & found
            residue.undo(0)
        part.derivations, sure[part] = kept, common or frozenset()
    return sure
