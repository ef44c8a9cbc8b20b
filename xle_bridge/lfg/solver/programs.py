"""Compiling plans to the instructions of `machine`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.plans import Plan, Test, plan_of
from xle_bridge.lfg.solver.symbols import Link, Symbols
from xle_bridge.xle.syntax.tree import (
    Atom,
    Builtin,
    ClosedSet,
    Designator,
    Path,
    Relation,
    Restriction,
    Schema,
    Schemata,
    SemanticForm,
    Variable,
    walk,
)

# Every annotation and entry has these variables first.
STANDARD_VARIABLES = ("^", "!", "M*", "*")
_ENDS = ("\0left", "\0right")


@dataclass(eq=False)
class Program:
    """The instructions for what a plan says for certain, and a program for each alternative in it."""

    plan: Plan
    variables: Sequence[str]
    code: list[int]
    choices: list[list[Program]]
    test_code: list[tuple[Test, range]]  # where in the code each test is, unless it is deferred

    def expansions(self) -> list[tuple[Program, ...]]:
        """Each way through its choices, as the programs to run."""
        found: list[tuple[Program, ...]] = [(self,)]
        for choice in self.choices:
            ways = [way for alternative in choice for way in alternative.expansions()]
            found = [before + way for before in found for way in ways]
        return found


@dataclass(eq=False)
class Deferred:
    """A constraint that waits until what it looks at is finished."""

    schema: Schema
    variables: tuple[str, ...]
    defines: bool
    # For a defining one, with two more variables for the ends: the code that builds each side that is no
    # path, and the code that relates the ends.
    sides: list[list[int] | None] = field(default_factory=list)
    relation: list[int] = field(default_factory=list)
    off_path: dict[Schemata, list[tuple[Program, ...]]] = field(default_factory=dict)


def unrestricted(designator: Designator) -> Designator:
    return designator.base if isinstance(designator, Restriction) else designator


class Compiler:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self.deferred: list[Deferred] = []
        self._programs: dict[Plan, Program] = {}

    def program(self, plan: Plan) -> Program:
        if plan not in self._programs:
            local = sorted(plan.traits.variables.difference(STANDARD_VARIABLES))
            self._programs[plan] = self._program(plan, (*STANDARD_VARIABLES, *local))
        return self._programs[plan]

    def off_path(self, constraint: Deferred, schemata: Schemata) -> list[tuple[Program, ...]]:
        if schemata not in constraint.off_path:
            constraint.off_path[schemata] = self._program(
                plan_of(schemata), constraint.variables
            ).expansions()
        return constraint.off_path[schemata]

    def _program(self, plan: Plan, variables: Sequence[str]) -> Program:
        writer = _Writer(self.symbols, variables)
        if plan.is_head:
            writer.code += (f.PUSH_VARIABLE, variables.index("^"), f.PUSH_VARIABLE, variables.index("!"))
            writer.code += (f.UNIFY, 0)
        for (variable, attributes), value, place in plan.assignments:
            path = Path(Variable(variable, place=place), attributes, place=place)
            writer.begin(Relation("=", path, value, place=place))
            writer.build(path)
            writer.build(value)
            writer.code += (f.UNIFY, 0)
        for relation in plan.relations:
            writer.begin(relation)
            is_equation = relation.operator == "="
            left, right = (
                unrestricted(side) if is_equation else side for side in (relation.left, relation.right)
            )
            writer.relate(relation, left, right)
        test_code = []
        for test in plan.tests:
            (schema, slot, values, wanted), start = test, len(writer.code)
            if slot is None:
                writer.defer(self._defer(schema, False), self.deferred[-1])
                continue
            writer.code += (f.BEGIN, 0, f.PUSH_VARIABLE, variables.index(slot.variable))
            writer.steps(f.PROBE, slot.attributes)
            writer.code += (f.TEST, self.symbols.condition(values, wanted))
            test_code.append((test, range(start, len(writer.code))))
        for schema in plan.postponed:
            writer.defer(self._defer(schema, True), self.deferred[-1])
        choices = [
            [self._program(each, variables) for each in choice.alternatives] for choice in plan.choices
        ]
        return Program(plan, variables, writer.code, choices, test_code)

    def _defer(self, schema: Schema, defines: bool) -> int:
        names = tuple(sorted({node.name for node in walk(schema) if isinstance(node, Variable)}))
        constraint = Deferred(schema, names, defines)
        ends = [Variable(name, place=schema.place) for name in _ENDS]

        def code(relation: Relation, left: Designator, right: Designator, *, is_plain: bool) -> list[int]:
            writer = _Writer(self.symbols, names + _ENDS)
            writer.begin(relation)
            if is_plain:
                writer.build(left)
                writer.build(right)
                writer.code += (f.UNIFY, 0)
            else:
                writer.relate(relation, left, right)
            return writer.code

        if defines and isinstance(schema, Builtin):
            equation = Relation("=", schema.arguments[-1], ends[0], place=schema.place)
            constraint.relation = code(equation, equation.left, equation.right, is_plain=True)
        elif defines and isinstance(schema, Relation):
            constraint.relation = code(schema, ends[0], ends[1], is_plain=False)
            for side in map(unrestricted, (schema.left, schema.right)):
                constraint.sides.append(
                    None if isinstance(side, Path) else code(schema, ends[0], side, is_plain=True)
                )
        self.deferred.append(constraint)
        return len(self.deferred) - 1


class _Writer:
    def __init__(self, symbols: Symbols, variables: Sequence[str]) -> None:
        self.code: list[int] = []
        self._symbols = symbols
        self._variables = variables

    def begin(self, schema: Schema) -> None:
        self.code += (f.BEGIN, self._symbols.source(schema))

    def steps(self, operation: int, attributes: Sequence[str]) -> None:
        for name in attributes:
            self.code += (operation, self._symbols.attribute(name))

    def defer(self, number: int, constraint: Deferred) -> None:
        self.code += (f.BEGIN, 0)
        for name in constraint.variables:
            self.code += (f.PUSH_VARIABLE, self._variables.index(name))
        self.code += (f.DEFER, number)

    def relate(self, relation: Relation, left: Designator, right: Designator) -> None:
        """Relate two values as `relation` relates its sides. Those of `=` come without their restrictions."""
        sides = relation.left, relation.right
        for side in (right, left) if relation.operator == "$" else (left, right):
            self.build(side)
        if relation.operator == "$":
            self.code += (f.ADD, 0)
        elif relation.operator == "<<":
            self.code += (f.LINK, self._symbols.links.number(Link(None)))
        elif excluded := [
            name for side in sides if isinstance(side, Restriction) for name in side.attributes
        ]:
            self._restrict(excluded)
        else:
            is_constituent = any(isinstance(side, Variable) and side.name in ("^", "!") for side in sides)
            self.code += (f.UNIFY, 0, f.FLAG, f.SHARED | f.EXISTS * is_constituent)

    def _restrict(self, names: Sequence[str]) -> None:
        symbols = self._symbols
        link = Link(frozenset(map(symbols.attribute, names)), symbols.changes_valency(names))
        self.code += (f.LINK, symbols.links.number(link))

    def build(self, designator: Designator) -> None:
        """Push the value of a designator without uncertainty, made if it is not there yet."""
        match designator:
            case Atom(text, instantiated):
                self.code += (f.PUSH_INSTANCE if instantiated else f.PUSH_ATOM, self._symbols.atom(text))
            case Variable(name):
                self.code += (f.PUSH_VARIABLE, self._variables.index(name))
            case Path():
                self.build(designator.base)
                self.steps(f.STEP, designator.attributes or ())
            case SemanticForm():
                self._form(designator)
            case ClosedSet(members):
                self.code += (f.PUSH_NODE, 0)
                for member in members:
                    self.build(member)
                    self.code += (f.ADD, 0)
                self.code += (f.FLAG, f.CLOSED | f.EXISTS | f.STRUCTURE)
            case Restriction(base, attributes):
                self.code += (f.PUSH_NODE, 0)
                self.build(base)
                self._restrict(attributes)

    def _form(self, form: SemanticForm) -> None:
        symbols = self._symbols
        paths = [
            each.attributes or () for each in (*form.thematic, *form.nonthematic) if isinstance(each, Path)
        ]
        frame = frozenset(symbols.attribute(path[0]) for path in paths if path)
        self.code += (f.PUSH_FORM, symbols.frames.number(frame), f.SOURCE, symbols.source(form), f.STAMP, 0)
        self.build(form.name)
        self.code += (f.PUT, f.FN)
        for prefix, listed, need in (
            ("ARG", form.thematic, f.NEEDS_PRED),
            ("NOTARG", form.nonthematic, f.NEEDS_VALUE),
        ):
            for number, argument in enumerate(listed, 1):
                self.build(argument.base if isinstance(argument, Path) else argument)
                self.steps(f.GOVERN, argument.attributes or () if isinstance(argument, Path) else ())
                self.code += (f.FLAG, need, f.PUT, symbols.attribute(f"{prefix}{number}"))
