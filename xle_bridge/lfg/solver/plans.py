"""Schemata sorted by when the solver can act on them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.lfg.solver.satisfiability import Definable
from xle_bridge.lfg.solver.uncertainty import finite_paths
from xle_bridge.xle.syntax.tree import (
    Atom,
    Builtin,
    ClosedSet,
    Designator,
    Exists,
    Mark,
    Not,
    Or,
    Path,
    Relation,
    Restriction,
    Schema,
    Schemata,
    SemanticForm,
    Variable,
    mentions,
    walk,
)

TREE_ATTRIBUTES = ("MOTHER", "LEFT_SISTER", "RIGHT_SISTER")


class Slot(NamedTuple):
    """A variable and plain attributes."""

    variable: str
    attributes: tuple[str, ...]


class Assignment(NamedTuple):
    slot: Slot
    value: Atom | SemanticForm
    place: Place


class Test(NamedTuple):
    """A constraint. One with a slot may be decided before the sentence is complete."""

    schema: Schema
    slot: Slot | None = None
    values: frozenset[str] | None = None  # None asks only whether the slot is filled
    wanted: bool = True


class Choice(NamedTuple):
    alternatives: tuple[Plan, ...]
    slots: tuple[Slot, ...]  # all that an alternative may fill
    schema: Or


@dataclass(eq=False)
class Plan:
    schemata: Schemata
    is_head: bool = False
    assignments: list[Assignment] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    marks: tuple[str, ...] = ()
    tests: list[Test] = field(default_factory=list)
    # Defining schemata whose paths depend on the rest of the sentence.
    postponed: list[Relation | Builtin] = field(default_factory=list)
    # Choices that build structure are made at once. Those that only set values wait, so that they do not
    # multiply the analyses of every constituent above them.
    choices: list[Choice] = field(default_factory=list)
    waiting_choices: list[Choice] = field(default_factory=list)

    @cached_property
    def definable(self) -> Definable:
        definable = Definable()
        definable.add(self.schemata)
        return definable

    @cached_property
    def uses_tree_nodes(self) -> bool:
        return mentions(self.schemata, "*", "M*")

    @property
    def only_sets_values(self) -> bool:
        return not (self.is_head or self.relations or self.postponed or self.choices) and not any(
            isinstance(value, SemanticForm) and (value.thematic or value.nonthematic)
            for _, value, _ in self.assignments
        )


def restricted_attributes(node: object) -> frozenset[str]:
    return frozenset(name for each in walk(node) if isinstance(each, Restriction) for name in each.attributes)


def plan_of(schemata: Schemata) -> Plan:
    plan = Plan(schemata)
    for schema in schemata:
        _add(plan, schema)
    return plan


def _add(plan: Plan, schema: Schema) -> None:
    match schema:
        case Mark(name):
            plan.marks += (name,)
        case Or(alternatives):
            plans = tuple(map(plan_of, alternatives))
            slots = [assignment.slot for each in plans for assignment in each.assignments]
            slots += [slot for each in plans for choice in each.waiting_choices for slot in choice.slots]
            waits = all(each.only_sets_values for each in plans)
            (plan.waiting_choices if waits else plan.choices).append(Choice(plans, tuple(slots), schema))
        case Not((Or(alternatives),)):
            for alternative in alternatives:
                _add(plan, Not(alternative, place=schema.place))
        case Relation("=" | "$" | "<<"):
            _add_definition(plan, schema)
        case Relation("<s"):
            pass  # scope is information for semantics, and rules nothing out
        case Builtin("CONCAT", (*parts, result)):
            if all(isinstance(part, Atom) for part in parts):
                joined = Atom("".join(map(str, parts)), place=schema.place)
                _add(plan, Relation("=", result, joined, place=schema.place))
            else:
                plan.postponed.append(schema)
        case _:
            for node in walk(schema):
                if isinstance(node, Restriction):
                    raise node.place.error("restriction is supported only in defining schemata")
            plan.tests.append(_test(schema))


def _add_definition(plan: Plan, relation: Relation) -> None:
    left, right = relation.left, relation.right
    lefts, rights = finite_paths(left), finite_paths(right)
    if lefts is not None or rights is not None:
        alternatives = tuple(
            (replace(relation, left=one, right=other),)
            for one in lefts or [left]
            for other in rights or [right]
        )
        _add(plan, Or(alternatives, place=relation.place))
        return
    if not (_is_certain(left) and _is_certain(right)):
        plan.postponed.append(relation)
        return
    if relation.operator == "=":
        if {str(side) for side in (left, right) if isinstance(side, Variable)} == {"^", "!"}:
            plan.is_head = True
            return
        for target, value in ((left, right), (right, left)):
            if (slot := slot_of(target)) and isinstance(value, Atom | SemanticForm):
                plan.assignments.append(Assignment(slot, value, relation.place))
                return
    plan.relations.append(relation)


def _is_certain(designator: Designator) -> bool:
    if isinstance(designator, SemanticForm):
        for argument in (*designator.thematic, *designator.nonthematic):
            if not _is_certain(argument):
                raise argument.place.error(
                    f"an uncertain path in a semantic form is not supported: {argument}"
                )
    return not any(
        isinstance(node, Path) and (node.attributes is None or _is_in_tree(node)) for node in walk(designator)
    )


def _is_in_tree(path: Path) -> bool:
    return str(path.base) in ("*", "M*") and any(step in TREE_ATTRIBUTES for step in path.steps)


def slot_of(designator: Designator) -> Slot | None:
    match designator:
        case Variable(name):
            return Slot(name, ())
        case Path(Variable(name)) if designator.attributes is not None and not _is_in_tree(designator):
            return Slot(name, designator.attributes)
    return None


def _test(schema: Schema) -> Test:
    inner, wanted = schema, True
    while isinstance(inner, Not) and len(inner.schemata) == 1:
        inner, wanted = inner.schemata[0], not wanted
    match inner:
        case Exists(Path() as path):
            return Test(schema, slot_of(path), None, wanted)
        case Relation("=" | "=c", left, Atom(text)):
            return Test(schema, slot_of(left), frozenset({text}), wanted)
        case Relation("$c", left, ClosedSet(members)) if all(isinstance(each, Atom) for each in members):
            texts = frozenset(each.text for each in members if isinstance(each, Atom))
            return Test(schema, slot_of(left), texts, wanted)
    return Test(schema)
