"""Constraints that define nothing. The target is finished, so most can be decided at once."""

from __future__ import annotations

from collections.abc import Iterable

from xle_bridge.lfg.generation.places import Absent, Free, Known, Place, Places, State
from xle_bridge.xle.syntax.tree import (
    Atom,
    ClosedSet,
    Designator,
    Exists,
    Not,
    Or,
    Relation,
    Schema,
    Term,
    walk,
)

# None is a test that the target cannot decide.
_Truth = bool | None


def tested(places: Places, state: State, schema: Schema) -> list[State]:
    """The state, unless the test fails. A simple test of a free place goes into the residue."""
    truth = _truth(places, state, schema)
    if truth is not None:
        return [state] * truth
    sign = ""
    if isinstance(schema, Not) and len(schema.schemata) == 1:
        sign, schema = "~", schema.schemata[0]
    value: str | frozenset[str]
    match schema:
        case Relation("$c", designator, ClosedSet(members)) if not sign and all(
            isinstance(m, Atom) for m in members
        ):
            operator, value = "among", frozenset(map(str, members))
        case Exists(designator):
            operator, value = "exists", ""
        case Relation("=" | "=c", designator, Atom() as atom):
            operator, value = "=c", str(atom)
        case _:
            return [state]
    match places.readings(state, designator):
        case [(_, [Free() as place])]:
            return [state.requiring(sign + operator, place, value)]
    return [state]


def _any(truths: Iterable[_Truth]) -> _Truth:
    found = set(truths)
    return True if True in found else None if None in found else False


def _all(truths: Iterable[_Truth]) -> _Truth:
    found = set(truths)
    return False if False in found else None if None in found else True


def _unanimous(truths: Iterable[_Truth]) -> _Truth:
    """Where the members of a set differ, the parser decides."""
    found = set(truths)
    return found.pop() if len(found) == 1 else None


def _truth(places: Places, state: State, schema: Schema) -> _Truth:
    match schema:
        case Not(parts):
            truth = _all(_truth(places, state, part) for part in parts)
            return None if truth is None else not truth
        case Or(alternatives):
            return _any(_all(_truth(places, state, part) for part in parts) for parts in alternatives)
        case Exists(designator):
            found = _any(_unanimous(map(_exists, each)) for _, each in places.readings(state, designator))
            return _off_path(found, designator)
        case Relation("$" | "$c", left, ClosedSet(members)):
            return _any(_relation(places, state, "=", left, member) for member in members)
        case Relation("=" | "=c" | "$" | "$c" as operator, left, right):
            return _relation(places, state, operator[0], left, right)
    return None


def _off_path(truth: _Truth, *designators: Designator) -> _Truth:
    """An uncertain path was followed without its off-path constraints, so it may have gone too far."""
    terms = (node for node in walk(designators) if isinstance(node, Term))
    return None if truth and any(term.schemata for term in terms) else truth


def _exists(place: Place) -> _Truth:
    return True if isinstance(place, Known) else False if isinstance(place, Absent) else None


def _relation(places: Places, state: State, operator: str, left: Designator, right: Designator) -> _Truth:
    def holds(first: Place, second: Place) -> _Truth:
        if isinstance(first, Absent) or isinstance(second, Absent):
            return False
        if not (isinstance(first, Known) and isinstance(second, Known)):
            return None
        if operator == "=":
            return first.value == second.value
        members = places.target.members[second.value] if isinstance(second.value, int) else []
        return any(fact.value == first.value for fact in members)

    truth = _any(
        _unanimous(holds(first, second) for first in lefts for second in rights)
        for _, lefts in places.readings(state, left)
        for _, rights in places.readings(state, right)
    )
    return _off_path(truth, left, right)
