"""Constraints that are more than a test on one value, evaluated against a graph."""

from __future__ import annotations

import itertools
from collections.abc import Callable

from xle_bridge.lfg.solver.reading import Reader
from xle_bridge.lfg.solver.routes import Route, Router, Scope
from xle_bridge.lfg.solver.symbols import INTERNAL_PREFIX, POSITION
from xle_bridge.xle.syntax.tree import (
    MEMBER,
    Atom,
    Builtin,
    ClosedSet,
    Designator,
    Exists,
    Not,
    Or,
    Path,
    Relation,
    Schema,
    Schemata,
    SemanticForm,
    Variable,
)

# A semantic form or a closed set that is written in a constraint is compared as it stands.
_Operand = int | SemanticForm | ClosedSet | None
_MOST_MEMBERS = 100


class Checker:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._router = Router(reader)

    def count(self, schema: Schema, scope: Scope, *, denied: bool = False) -> int:
        """In how many ways the schema holds; each is a solution.

        What is said of a set must hold of every member, and what is `denied` must hold of none.
        """
        match schema:
            case Not(schemata):
                return int(not self._count_all(schemata, scope, not denied))
            case Or(alternatives):
                return sum(self._count_all(alternative, scope, denied) for alternative in alternatives)
            case Exists(Variable("^" | "!" | "*" | "M*")):
                return 1
            case Exists(designator):
                return self._witnesses(self._exists, [designator], scope, denied)
            case Relation(operator, left, right) if operator != "<s":
                tests = {"=": self._equals, "$": self._is_member, "<<": self._subsumes, "<h": self._precedes}
                return self._witnesses(tests[operator.removesuffix("c")], [left, right], scope, denied)
            case Builtin("CAT", arguments):
                return min(1, self._witnesses(self._has_category, list(arguments), scope, denied))
            case Builtin(_, arguments):
                *parts, result = (self._router.atom(argument, scope) for argument in arguments)
                return int(None not in parts and "".join(filter(None, parts)) == result)
        return 1

    def _count_all(self, schemata: Schemata, scope: Scope, denied: bool) -> int:
        """What follows a schema that fails is not looked at, so the solver need not show it."""
        ways = 1
        for schema in schemata:
            ways = ways and ways * self.count(schema, scope, denied=denied)
        return ways

    def _witnesses(
        self, test: Callable[..., bool], sides: list[Designator], scope: Scope, denied: bool
    ) -> int:
        quantifier = any if denied else all
        ends = [self._certain_ends(side, scope) for side in sides]
        if all(ends):
            return int(quantifier(itertools.starmap(test, itertools.product(*ends))))
        return len(
            {
                tuple(name for name, _ in chosen)
                for chosen in itertools.product(*(self._operands(side, scope) for side in sides))
                if quantifier(itertools.starmap(test, itertools.product(*(ends for _, ends in chosen))))
            }
        )

    def _certain_ends(self, designator: Designator, scope: Scope) -> list[_Operand]:
        """A shortcut for the common designator, which has just one way. Nothing for any other."""
        if isinstance(designator, SemanticForm | ClosedSet):
            return [designator]
        if isinstance(designator, Atom):
            return [self._reader.symbols.atom(designator.text)]
        base, names = (
            (designator.base, designator.attributes) if isinstance(designator, Path) else (designator, ())
        )
        if names is None or not isinstance(base, Variable):
            return []
        reader, nodes = self._reader, [self._reader.graph.find(scope[base.name])]
        is_missing = False
        for name in names:
            holders, nodes, distributes = nodes, [], reader.is_distributive(name)
            for node in holders:
                if distributes and (members := reader.members(node)):
                    if len(holders) > _MOST_MEMBERS:  # a set may be inside itself
                        return []
                    holders += members
                elif (value := reader.child(node, name)) is None:
                    is_missing = True
                else:
                    nodes.append(value)
        return [*nodes, *[None] * is_missing]

    def _operands(self, designator: Designator, scope: Scope) -> list[tuple[object, list[_Operand]]]:
        """Each way's name and values. Ways outwards by the same attributes have one name, and count once."""
        if isinstance(designator, SemanticForm | ClosedSet):
            return [((), [designator])]
        return [
            (
                tuple(
                    hop.target if hop.attribute == MEMBER and not hop.outwards else hop.attribute
                    for route in way
                    for hop in route.hops
                ),
                [route.end if self._may_pass(route, scope) else None for route in way],
            )
            for way in self._router.ways(designator, scope)
        ]

    def _may_pass(self, route: Route, scope: Scope) -> bool:
        source = route.origin
        for _, target, off_path, outwards in route.hops:
            if target is None:
                return False
            ends = (target, source) if outwards else (source, target)
            if off_path and not self._count_all(off_path, {**scope, "<-": ends[0], "->": ends[1]}, False):
                return False
            source = target
        return True

    def _exists(self, value: _Operand) -> bool:
        return isinstance(value, SemanticForm | ClosedSet) or self._reader.exists(value)

    def _equals(self, first: _Operand, second: _Operand) -> bool:
        reader = self._reader
        if isinstance(first, SemanticForm | ClosedSet):
            first, second = second, first
        if first is None or second is None or isinstance(first, SemanticForm | ClosedSet):
            return False
        if isinstance(second, SemanticForm):
            return reader.text(reader.child(first, "FN")) == str(second.name)
        if isinstance(second, ClosedSet):
            return set(map(reader.text, reader.members(first))) == set(_texts(second))
        return reader.are_equal(first, second)

    def _is_member(self, value: _Operand, collection: _Operand) -> bool:
        if isinstance(collection, SemanticForm):
            return False
        if isinstance(collection, ClosedSet):
            listed: list[_Operand] = [each for each in collection.members if isinstance(each, SemanticForm)]
            listed += map(self._reader.symbols.atom, _texts(collection))
            return any(self._equals(value, member) for member in listed)
        return any(self._equals(value, member) for member in self._reader.members(collection))

    def _subsumes(self, general: _Operand, specific: _Operand, above: tuple[int, ...] = ()) -> bool:
        reader = self._reader
        if not isinstance(general, int) or not isinstance(specific, int) or self._is_atom(general, specific):
            return general is None or self._equals(general, specific)
        return general in above or all(
            self._subsumes(reader.child(general, name), reader.child(specific, name), (*above, general))
            for name in reader.names(general)
        )

    def _is_atom(self, *values: int) -> bool:
        return any(self._reader.text(value) is not None for value in values)

    def _precedes(self, first: _Operand, second: _Operand) -> bool:
        early, late = self._head_positions(first), self._head_positions(second)
        return bool(early and late) and max(early) < min(late)

    def _head_positions(self, value: _Operand) -> list[int]:
        reader = self._reader
        if not isinstance(value, int):
            return []
        heads = [reader.child(each, "PRED") for each in reader.members(value) or [value]]
        return [int(text) for head in heads if (text := reader.text(reader.child(head, POSITION)))]

    def _has_category(self, value: _Operand, categories: _Operand) -> bool:
        """A semantic form has the category of the node whose entry or annotation brought it."""
        reader = self._reader
        if not isinstance(value, int) or isinstance(categories, SemanticForm):
            return False
        wanted = _texts(categories) if isinstance(categories, ClosedSet) else [reader.text(categories)]

        def has(node: int) -> bool:
            return any(reader.child(node, INTERNAL_PREFIX + name) is not None for name in wanted if name)

        if has(value):
            return True
        members = reader.members(value)
        return bool(members) and all(map(has, members))


def _texts(collection: ClosedSet) -> list[str]:
    return [member.text for member in collection.members if isinstance(member, Atom)]
