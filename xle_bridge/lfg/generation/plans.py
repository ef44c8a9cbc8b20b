"""The order in which an annotation's schemata are tried. It is the same for every target."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from xle_bridge.lfg.generation.places import DOWN, UP, Demand
from xle_bridge.xle.syntax.tree import (
    Atom,
    Or,
    Path,
    Relation,
    Restriction,
    Schema,
    Schemata,
    SemanticForm,
    Variable,
    walk,
)


class Plan:
    """Schemata that say what a local name or `!` is come first, and tests last.

    `values` are the atoms that they demand of `^` and `!`. A look at these rules out most plans at once.
    """

    def __init__(self, ranked: Iterable[tuple[int, Schema]]) -> None:
        self._ranked = sorted(ranked, key=lambda each: each[0])
        self.schemata = [schema for _, schema in self._ranked]
        self.values = list(filter(None, map(_demand, self.schemata)))

    @cached_property
    def branches(self) -> list[Plan]:
        """What is left at the first disjunction, for each of its alternatives."""
        for index, schema in enumerate(self.schemata):
            if isinstance(schema, Or):
                return [Plan([*_ranked(part), *self._ranked[index + 1 :]]) for part in schema.alternatives]
        return []


class Plans:
    def __init__(self) -> None:
        self._made: dict[int, tuple[Schemata, Plan]] = {}

    def of(self, schemata: Schemata) -> Plan:
        """Schemata are slow to hash, so they are known by their identity, and are kept alive."""
        if id(schemata) not in self._made:
            self._made[id(schemata)] = (schemata, Plan(_ranked(schemata)))
        return self._made[id(schemata)][1]


def _ranked(schemata: Schemata) -> list[tuple[int, Schema]]:
    return [(_rank(schema), schema) for schema in schemata]


def _rank(schema: Schema) -> int:
    if isinstance(schema, Or):
        return min((_rank(each) | 1 for part in schema.alternatives for each in part), default=0)
    if not isinstance(schema, Relation) or schema.operator not in ("=", "$", "<<"):
        return 8
    sides = (schema.left, schema.right)
    names = {node.name[0] for node in walk(sides) if isinstance(node, Variable)}
    if names == {UP, "%"} and any(isinstance(side, Variable) and side.name != UP for side in sides):
        return -2
    if any(isinstance(side, Variable) and side.name == DOWN for side in sides):
        return 0
    if any(isinstance(side, Variable | Restriction) for side in sides):
        return 2
    if all(isinstance(side, Path) for side in sides):
        return 3
    return 4 if isinstance(schema.right, SemanticForm) else 6


def _demand(schema: Schema) -> Demand | None:
    match schema:
        case Relation("=" | "=c", Path(Variable(name)) as path, Atom() as atom) if name in (UP, DOWN):
            return (name, path.attributes, str(atom)) if path.attributes else None
    return None
