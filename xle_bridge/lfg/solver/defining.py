"""Applying schemata to a state."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator

from xle_bridge.lfg.solver.graph import (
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
    text_of,
)
from xle_bridge.lfg.solver.links import follow_link
from xle_bridge.lfg.solver.plans import Choice, Plan, Test
from xle_bridge.lfg.solver.satisfiability import Definable
from xle_bridge.lfg.solver.state import Limits, Link, Scope, State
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


class Definer:
    """Each failure goes to `report`. An analysis with one of the `forbidden` marks fails."""

    def __init__(
        self,
        forbidden: Collection[str],
        definable: Definable,
        limits: Limits,
        report: Callable[[Failure], None],
    ) -> None:
        self.limits = limits
        self.report = report
        self._forbidden = frozenset(forbidden)
        self._definable = definable
        self._unsatisfiable: dict[Plan, bool] = {}

    def apply(self, plan: Plan, state: State, scope: Scope) -> list[State]:
        """The ways to satisfy a plan. The state is used up."""
        if self.is_unsatisfiable(plan):
            return []
        try:
            self._apply_certain(plan, state, scope)
        except Failure as failure:
            self.report(failure)
            return []
        states = [state]
        for choice in plan.choices:
            states = [new for old in states for new in self.choose(choice, old, scope)]
        return states

    def choose(self, choice: Choice, state: State, scope: Scope) -> list[State]:
        self.limits.check()
        possible = [plan for plan in choice.alternatives if self._is_possible(plan, state, scope)]
        if not possible:
            # Trying them is the way to learn what is wrong with each.
            possible = list(choice.alternatives)
            if not possible:
                self.report(Failure("a condition on constants is false", choice.schema.place))
        if len(possible) > 1:
            self.limits.keep(state)
        return [new for plan in possible for new in self.apply(plan, state.copy(), scope)]

    def review(self, state: State) -> bool:
        """Settle the tests and waiting choices that can be decided by now. False if the state fails."""
        try:
            if state.choices:
                waiting, state.choices = state.choices, ()
                for entry in waiting:
                    self._review_choice(entry, state)
            if state.tests:
                state.tests = tuple([entry for entry in state.tests if _is_open(state, *entry)])
        except Failure as failure:
            self.report(failure)
            return False
        return True

    def _review_choice(self, entry: tuple[Choice, Scope], state: State) -> None:
        choice, scope = entry
        only = None
        for plan in choice.alternatives:
            if self._is_possible(plan, state, scope):
                if only is not None:
                    state.choices += (entry,)
                    return
                only = plan
        if only is None:
            raise Failure(f"no alternative of {_shortened(str(choice.schema))} holds", choice.schema.place)
        self._apply_certain(only, state, scope)

    def is_unsatisfiable(self, plan: Plan) -> bool:
        """Whether it needs what this sentence cannot give. The reason is reported once."""
        unsatisfiable = self._unsatisfiable.get(plan)
        if unsatisfiable is None:
            failure = next(self._unmet_needs(plan), None)
            unsatisfiable = self._unsatisfiable[plan] = failure is not None
            if failure:
                failure.is_general = True
                self.report(failure)
        return unsatisfiable

    def _unmet_needs(self, plan: Plan) -> Iterator[Failure]:
        definable = self._definable
        for mark in sorted(self._forbidden.intersection(plan.marks)):
            yield Failure(f"the optimality mark {mark} rules it out")
        for schema, slot, values, wanted in plan.tests:
            if wanted and slot and slot.attributes:
                last = slot.attributes[-1]
                if not (
                    any(definable.has_value(last, each) for each in values)
                    if values
                    else definable.has_attribute(last)
                ):
                    yield Failure(f"the constraint {schema} fails", schema.place)
        for _, form, place in plan.assignments:
            if isinstance(form, Atom):
                continue
            for argument in (*form.thematic, *form.nonthematic):
                names = argument.attributes or () if isinstance(argument, Path) else ()
                if not all(map(definable.has_attribute, names)):
                    yield Failure(f"incomplete: '{form.name}' lacks its {' '.join(names)}", place)

    def _is_possible(self, plan: Plan, state: State, scope: Scope) -> bool:
        if self.is_unsatisfiable(plan):
            return False
        for test in plan.tests:
            if verdict(state, test, scope) is False:
                return False
        for (variable, attributes), value, _ in plan.assignments:
            old = state.peek(scope[variable], attributes)
            if old is None:
                continue
            if type(old) is int:
                if PREDICATE in state.content(old):
                    return False
            elif type(value) is not Atom or old != value.text or value.instantiated:
                return False
        return True

    def _apply_certain(self, plan: Plan, state: State, scope: Scope) -> None:
        state.marks += plan.marks
        if plan.is_head:
            state.unify(scope["!"], scope["^"])
        place = None
        try:
            for (variable, attributes), value, place in plan.assignments:  # noqa: B007
                state.assign(scope[variable], attributes, build(state, value, scope))
            for relation in plan.relations:
                place = relation.place
                _define(state, relation, scope)
        except Failure as failure:
            failure.place = place
            raise
        if plan.tests:
            state.tests += tuple([(test, scope) for test in plan.tests if _is_open(state, test, scope)])
        if plan.postponed:
            state.postponed += tuple([(schema, scope) for schema in plan.postponed])
        for choice in plan.waiting_choices:
            self._review_choice((choice, scope), state)


def _shortened(text: str) -> str:
    return text if len(text) < 120 else text[:115] + " … }"


def verdict(state: State, test: Test, scope: Scope) -> bool | None:
    """Whether a test holds whatever is added later; None if that cannot be said yet."""
    _, slot, values, wanted = test
    if slot is None:
        return None
    value = state.peek(scope[slot[0]], slot[1])
    if value is None:
        return None
    if type(value) is int:
        return wanted if values is None and state.exists(value) else None
    return (values is None or text_of(value) in values) == wanted


def unmet(state: State, test: Test, scope: Scope) -> Failure:
    found = test.slot and state.peek(scope[test.slot.variable], test.slot.attributes)
    detail = f" (found {state.show(found)})" if found else ""
    return Failure(f"the constraint {test.schema} fails{detail}", test.schema.place)


def _is_open(state: State, test: Test, scope: Scope) -> bool:
    holds = verdict(state, test, scope)
    if holds is False:
        raise unmet(state, test, scope)
    return holds is None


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
