"""Dropping the plans that need what nothing in the sentence can define."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.lfg.solver.satisfiability import joined
from xle_bridge.xle.syntax.tree import Atom, Path


class SatisfiabilityFilter:
    def __init__(self, plans: Collection[Plan]) -> None:
        self._definable = joined(plan.definable for plan in plans)
        self._whole = plans
        self._allowed: dict[Plan, bool] = {}

    def allows(self, plan: Plan) -> bool:
        allowed = self._allowed.get(plan)
        if allowed is None:
            allowed = self._allowed[plan] = next(self.reasons(plan), None) is None
        return allowed

    def rejected(self) -> tuple[list[Plan], list[Plan]]:
        """The entries and annotations that were asked about in vain, and likewise their alternatives."""
        refused = [plan for plan, allowed in self._allowed.items() if not allowed]
        return [plan for plan in refused if plan in self._whole], [
            plan for plan in refused if plan not in self._whole
        ]

    def reasons(self, plan: Plan) -> Iterator[str]:
        """Why a plan cannot hold anywhere in this sentence. Nothing, if it may."""
        definable = self._definable
        for schema, slot, values, wanted in plan.tests:
            if wanted and slot and slot.attributes:
                last = slot.attributes[-1]
                if not (
                    any(definable.has_value(last, each) for each in values)
                    if values
                    else definable.has_attribute(last)
                ):
                    yield f"the constraint {schema} fails ({schema.place})"
        for _, form, place in plan.assignments:
            if isinstance(form, Atom):
                continue
            for argument in (*form.thematic, *form.nonthematic):
                names = argument.attributes or () if isinstance(argument, Path) else ()
                if not all(map(definable.has_attribute, names)):
                    yield f"incomplete: '{form.name}' lacks its {' '.join(names)} ({place})"
        for alternatives, schema in plan.choices:
            if not alternatives:
                yield f"a condition on constants is false ({schema.place})"
            elif not any(map(self.allows, alternatives)):
                yield from (next(self.reasons(each)) for each in alternatives)
