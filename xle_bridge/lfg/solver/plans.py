"""Schemata sorted by when the solver can act on them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.lfg.solver.satisfiability import Definable
from xle_bridge.lfg.solver.traits import Traits, traits_of
from xle_bridge.lfg.solver.uncertainty import finite_paths
from xle_bridge.xle.syntax.tree import (
    ANY,
    MEMBER,
    Atom,
    Builtin,
    ClosedSet,
    Combination,
    Designator,
    Exists,
    Mark,
    Node,
    Not,
    Or,
    Path,
    Relation,
    Restriction,
    Schema,
    Schemata,
    SemanticForm,
    Term,
    Variable,
    walk,
)


class Slot(NamedTuple):
    """A variable and plain attributes."""

    variable: str
    attributes: tuple[str, ...]


class Assignment(NamedTuple):
    slot: Slot
    value: Atom | SemanticForm
    place: Place


class Test(NamedTuple):
    """A constraint. One with a slot hangs on the value that it watches; any other is deferred."""

    schema: Schema
    slot: Slot | None = None
    values: frozenset[str] | None = None  # None asks only whether the slot is filled
    wanted: bool = True


class Choice(NamedTuple):
    alternatives: tuple[Plan, ...]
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
    choices: list[Choice] = field(default_factory=list)

    @cached_property
    def definable(self) -> Definable:
        definable = Definable()
        definable.add(self.schemata)
        return definable

    @cached_property
    def functions(self) -> list[str]:
        """The attributes on the way to the arguments of its semantic forms."""
        forms = [value for _, value, _ in self.assignments if isinstance(value, SemanticForm)]
        paths = [
            each for form in forms for each in (*form.thematic, *form.nonthematic) if isinstance(each, Path)
        ]
        return [name for path in paths for name in path.attributes or ()]

    @cached_property
    def traits(self) -> Traits:
        return traits_of(self.schemata)

    @cached_property
    def defers(self) -> bool:
        inner = (plan.defers for choice in self.choices for plan in choice.alternatives)
        return bool(self.postponed) or any(test.slot is None for test in self.tests) or any(inner)

    @cached_property
    def postpones(self) -> bool:
        """Whether it defers a schema that defines something."""
        inner = (plan.postpones for choice in self.choices for plan in choice.alternatives)
        return bool(self.postponed) or any(inner)

    @cached_property
    def writes_anywhere(self) -> bool:
        """Whether a defining path may lead into a set, or outwards."""
        inner = (plan.writes_anywhere for choice in self.choices for plan in choice.alternatives)
        return any(map(_leaves_the_attributes, walk(tuple(self.postponed)))) or any(inner)

    @cached_property
    def is_bare_head(self) -> bool:
        rest = (
            self.assignments or self.relations or self.marks or self.tests or self.postponed or self.choices
        )
        return self.is_head and not rest


def _leaves_the_attributes(node: Node) -> bool:
    match node:
        case Path(_, steps, inside_out):
            return inside_out or MEMBER in steps
        case Term(name):
            return name in (MEMBER, ANY)
        case Combination(operator):
            return operator in ("~", "\\", "<")
    return False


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
            plan.choices.append(Choice(tuple(map(plan_of, alternatives)), schema))
        case Not((Or(alternatives),)):
            for alternative in alternatives:
                _add(plan, Not(alternative, place=schema.place))
        case Relation("=" | "$" | "<<"):
            _add_definition(plan, schema)
        case Relation("<s") | Exists(Variable("^" | "!" | "*" | "M*")):
            pass  # these rule nothing out; scope is information for semantics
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
    return not any(isinstance(node, Path) and node.attributes is None for node in walk(designator))


def slot_of(designator: Designator) -> Slot | None:
    match designator:
        case Variable(name):
            return Slot(name, ())
        case Path(Variable(name)) if designator.attributes is not None:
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
        case Relation("=" | "=c", left, SemanticForm(Atom(text, False))) if slot := slot_of(left):
            return Test(schema, Slot(slot.variable, (*slot.attributes, "FN")), frozenset({text}), wanted)
        case Relation("$c", left, ClosedSet(members)) if all(isinstance(each, Atom) for each in members):
            texts = frozenset(each.text for each in members if isinstance(each, Atom))
            return Test(schema, slot_of(left), texts, wanted)
    return Test(schema)
