"""Dropping the plans that need what nothing in the sentence can define."""

from __future__ import annotations

from collections.abc import Collection

from xle_bridge.lfg.solver.plans import Plan, Test
from xle_bridge.lfg.solver.satisfiability import joined
from xle_bridge.xle.syntax.tree import Atom, Path, SemanticForm


class SatisfiabilityFilter:
    def __init__(self, plans: Collection[Plan]) -> None:
        self._definable = joined(plan.definable for plan in plans)
        self._allowed: dict[Plan, bool] = {}

    def allows(self, plan: Plan) -> bool:
        allowed = self._allowed.get(plan)
        if allowed is None:
            allowed = self._allowed[plan] = (
                not any(map(self.is_hopeless, plan.tests))
                and not any(self._lacks_function(value) for _, value, _ in plan.assignments)
                and all(any(map(self.allows, choice.alternatives)) for choice in plan.choices)
            )
        return allowed

    def is_hopeless(self, test: Test) -> bool:
        _, slot, values, wanted = test
        if not (wanted and slot and slot.attributes):
            return False
        if values:
            return not any(self._definable.has_value(slot.attributes[-1], each) for each in values)
        return not self._definable.has_attribute(slot.attributes[-1])

    def _lacks_function(self, form: Atom | SemanticForm) -> bool:
        return isinstance(form, SemanticForm) and not all(
            self._definable.has_attribute(name)
            for argument in (*form.thematic, *form.nonthematic)
            if isinstance(argument, Path)
            for name in argument.attributes or ()
        )
