"""Applying schemata to a state."""

from __future__ import annotations

from collections.abc import Collection

from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.xle.syntax.tree import (
    Atom,
    ClosedSet,
    Designator,
    Path,
    Relation,
    Restriction,
    SemanticForm,
    Variable,
)

from .graph import (
    ANCHORED,
    CLOSED,
    MEMBERS,
    PREDICATE,
    RESTRICTED,
    SHARED,
    Failure,
    Instance,
    Predicate,
    Value,
    new_node,
)
from .links import follow_link
from .state import Link, Scope, State


class Definer:
    """An analysis with one of the `forbidden` marks fails."""

    def __init__(self, forbidden: Collection[str], limits: Budget) -> None:
        self.limits = limits
        self._forbidden = frozenset(forbidden)

    def apply(self, plan: Plan, state: State, scope: Scope) -> list[State]:
        """The ways to satisfy a plan. The state is used up."""
        self.limits.check()
        if not self._forbidden.isdisjoint(plan.marks):
            return []
        try:
            if plan.is_head:
                state.unify(scope["!"], scope["^"])
            for (variable, attributes), value, _ in plan.assignments:
                state.assign(scope[variable], attributes, build(state, value, scope))
            for relation in plan.relations:
                _define(state, relation, scope)
        except Failure:
            return []
        state.marks += plan.marks
        state.tests += tuple((test, scope) for test in plan.tests)
        state.postponed += tuple((schema, scope) for schema in plan.postponed)
        states = [state]
        for choice in plan.choices:
            states = [
                new
                for old in states
                for each in choice.alternatives
                for new in self.apply(each, old.copy(), scope)
            ]
        return states


def build(state: State, designator: Designator, scope: Scope) -> Value:
    """The value of a designator without uncertainty, made if it is not there yet."""
    match designator:
        case Atom():
            return Instance(designator.text) if designator.instantiated else designator.text
        case Variable():
            return scope[designator.name]
        case Path():
            return state.make(build(state, designator.base, scope), designator.attributes or ())
        case SemanticForm():
            return _predicate(state, designator, scope)
    node = new_node()
    if isinstance(designator, ClosedSet):
        members = tuple(build(state, member, scope) for member in designator.members)
        state.nodes[node] = {MEMBERS: members, CLOSED: True}
    else:
        restrict(state, build(state, designator.base, scope), node, frozenset(designator.attributes))
    return node


def _predicate(state: State, form: SemanticForm, scope: Scope) -> Value:
    content: dict[str, object] = {"FN": build(state, form.name, scope)}
    arguments, governed, functions = [], [], set[str]()
    for prefix, listed in (("ARG", form.thematic), ("NOTARG", form.nonthematic)):
        for number, argument in enumerate(listed, 1):
            attributes = argument.attributes or () if isinstance(argument, Path) else ()
            value = build(state, argument.base if isinstance(argument, Path) else argument, scope)
            for attribute in attributes:
                governed.append((state.structure(value), attribute))
                value = state.make(value, (attribute,))
            functions.update(attributes[:1])
            content[f"{prefix}{number}"] = value
            arguments.append((f"{prefix}{number}", " ".join(attributes) or str(argument)))
    content[PREDICATE] = Predicate(
        tuple(arguments), tuple(governed), frozenset(functions), scope.position, form.place
    )
    node = new_node()
    state.nodes[node] = content
    return node


def unrestricted(designator: Designator) -> Designator:
    return designator.base if isinstance(designator, Restriction) else designator


def _define(state: State, relation: Relation, scope: Scope) -> None:
    left, right = relation.left, relation.right
    if relation.operator == "=":
        left, right = unrestricted(left), unrestricted(right)
    relate(state, relation, build(state, left, scope), build(state, right, scope))


def relate(state: State, relation: Relation, first: Value, second: Value) -> None:
    """Make a relation hold between the values of its sides; those of `=` come without their restrictions."""
    sides = relation.left, relation.right
    if relation.operator == "$":
        state.add_member(second, first)
        state.sets += (second,)
    elif relation.operator == "<<":
        state.links += (Link(first, second, None),)
        follow_link(state, state.links[-1])
    elif excluded := [name for side in sides if isinstance(side, Restriction) for name in side.attributes]:
        restrict(state, first, second, frozenset(excluded))
    else:
        try:
            state.unify(first, second)
        except Failure as failure:
            named = next((side.attributes for side in sides if isinstance(side, Path)), None)
            failure.path = (named or ()) + failure.path
            raise
        is_constituent = any(isinstance(side, Variable) and side.name in ("^", "!") for side in sides)
        state.flag(first, ANCHORED if is_constituent else SHARED)


def restrict(state: State, first: Value, second: Value, excluded: frozenset[str]) -> None:
    state.flag(first, RESTRICTED)
    state.flag(second, RESTRICTED)
    state.links += (Link(first, second, excluded),)
    follow_link(state, state.links[-1])
