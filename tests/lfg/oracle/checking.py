"""Constraints, evaluated against a finished graph."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable

from xle_bridge.xle.syntax.tree import (
    MEMBER,
    Atom,
    Builtin,
    ClosedSet,
    Designator,
    Exists,
    Not,
    Or,
    Relation,
    Schema,
    Schemata,
    SemanticForm,
    Variable,
)

from .graph import HIDDEN, PREDICATE, Value, text_of
from .routes import Route, Router
from .state import Scope, State

# A semantic form or a closed set that is written in a constraint is compared as it stands.
_Operand = Value | SemanticForm | ClosedSet | None


class Checker:
    """`constituents` gives each tree node's f-structure and category."""

    def __init__(
        self, state: State, router: Router, constituents: Callable[[], Iterable[tuple[int, str]]]
    ) -> None:
        self._state = state
        self._router = router
        self._constituents = constituents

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
        return math.prod(self.count(schema, scope, denied=denied) for schema in schemata)

    def _witnesses(
        self, test: Callable[..., bool], sides: list[Designator], scope: Scope, denied: bool
    ) -> int:
        quantifier = any if denied else all
        return len(
            {
                tuple(name for name, _ in chosen)
                for chosen in itertools.product(*(self._operands(side, scope) for side in sides))
                if quantifier(itertools.starmap(test, itertools.product(*(ends for _, ends in chosen))))
            }
        )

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
            if off_path and not self._count_all(off_path, scope.off_path(*ends), False):
                return False
            source = target
        return True

    def _exists(self, value: _Operand) -> bool:
        return isinstance(value, SemanticForm | ClosedSet) or self._state.exists(value)

    def _equals(self, first: _Operand, second: _Operand) -> bool:
        state = self._state
        if isinstance(first, SemanticForm | ClosedSet):
            first, second = second, first
        if first is None or second is None or isinstance(first, SemanticForm | ClosedSet):
            return False
        if isinstance(second, SemanticForm):
            return text_of(state.peek(first, ("FN",))) == str(second.name)
        if isinstance(second, ClosedSet):
            return set(map(text_of, state.members(first))) == set(_texts(second))
        return first == second or (text_of(first) is not None and text_of(first) == text_of(second))

    def _is_member(self, value: _Operand, collection: _Operand) -> bool:
        if isinstance(collection, SemanticForm):
            return False
        if isinstance(collection, ClosedSet):
            listed: list[_Operand] = [each for each in collection.members if isinstance(each, SemanticForm)]
            return any(self._equals(value, member) for member in [*listed, *_texts(collection)])
        return any(self._equals(value, member) for member in self._state.members(collection))

    def _subsumes(self, general: _Operand, specific: _Operand, above: tuple[Value, ...] = ()) -> bool:
        state = self._state
        if not isinstance(general, int) or not isinstance(specific, int):
            return general is None or self._equals(general, specific)
        return general in above or all(
            self._subsumes(state.find(value), state.peek(specific, (name,)), (*above, general))
            for name, value in state.content(general).items()
            if name[0] != HIDDEN
        )

    def _precedes(self, first: _Operand, second: _Operand) -> bool:
        early, late = self._head_positions(first), self._head_positions(second)
        return bool(early and late) and max(early) < min(late)

    def _head_positions(self, value: _Operand) -> list[int]:
        state = self._state
        if not isinstance(value, int):
            return []
        heads = [state.content(state.peek(each, ("PRED",))) for each in state.members(value) or [value]]
        return [head[PREDICATE].position for head in heads if PREDICATE in head]

    def _has_category(self, value: _Operand, categories: _Operand) -> bool:
        if not isinstance(value, int):
            return False
        wanted = _texts(categories) if isinstance(categories, ClosedSet) else [categories]
        state = self._state
        own = {
            state.find(node)
            for node, category in self._constituents()
            if category in wanted or category.partition("[")[0] in wanted
        }
        members = state.members(value)
        return value in own or (bool(members) and own.issuperset(members))


def _texts(collection: ClosedSet) -> list[str]:
    return [member.text for member in collection.members if isinstance(member, Atom)]
