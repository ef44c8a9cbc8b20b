"""A quick check: the top level of two structures often shows that they cannot be one."""

from __future__ import annotations

from typing import NamedTuple

from xle_bridge.lfg.solver.graph import HIDDEN, MEMBERS, PREDICATE, Failure, Predicate, Value
from xle_bridge.lfg.solver.state import Attributes, State
from xle_bridge.lfg.solver.wellformedness import is_reshaped


class QuickCheckVector(NamedTuple):
    atoms: frozenset[tuple[str, str]] = frozenset()
    functions: frozenset[str] = frozenset()
    predicate: Predicate | None = None
    name: str = ""

    def conflict(self, other: QuickCheckVector) -> Failure | None:
        own = dict(self.atoms - other.atoms)
        for attribute, value in sorted(other.atoms - self.atoms) if own else ():
            if attribute in own:
                failure = Failure(f"{own[attribute]} and {value}")
                failure.path = (attribute,)
                return failure
        for head, rest in ((self, other), (other, self)):
            if head.predicate and (extra := rest.functions - head.predicate.functions):
                return Failure(f"incoherent: {head.name} takes no {min(extra)}", head.predicate.place)
        return None


def quick_check_vector(
    state: State, node: Value, attributes: Attributes, *, with_functions: bool
) -> QuickCheckVector:
    content = state.content(node)
    values = [(name, state.find(value)) for name, value in content.items() if name[0] != HIDDEN]
    atoms = frozenset([(name, value) for name, value in values if type(value) is str])
    if not with_functions or MEMBERS in content or is_reshaped(state, content, attributes):
        return QuickCheckVector(atoms)
    functions = [name for name, value in values if attributes.is_governable(name) and state.exists(value)]
    predicate = state.content(content.get("PRED")).get(PREDICATE)
    return QuickCheckVector(
        atoms, frozenset(functions), predicate, state.show(content["PRED"]) if predicate else ""
    )
