"""Dropping the plans that need what nothing in the sentence can define."""

from __future__ import annotations

from collections.abc import Collection

from xle_bridge.lfg.solver.plans import Plan, Test
from xle_bridge.lfg.solver.satisfiability import joined


class SatisfiabilityFilter:
    def __init__(self, plans: Collection[Plan]) -> None:
        self._definable = joined(plan.definable for plan in plans)
        self._allowed: dict[Plan, bool] = {}

    def allows(self, plan: Plan) -> bool:
        allowed = self._allowed.get(plan)
        if allowed is None:
            allowed = self._allowed[plan] = self._may_hold(plan)
        return allowed

    def _may_hold(self, plan: Plan) -> bool:
        for test in plan.tests:
            if self.is_hopeless(test):
                return False
        for name in plan.functions:
            if not self._definable.has_attribute(name):
                return False
        return not plan.choices or all(any(map(self.allows, choice.alternatives)) for choice in plan.choices)

    def is_hopeless(self, test: Test) -> bool:
        _, slot, values, wanted = test
        if not (wanted and slot and slot.attributes):
            return False
        if values:
            return not any(self._definable.has_value(slot.attributes[-1], each) for each in values)
        return not self._definable.has_attribute(slot.attributes[-1])
