"""Lexical rewrites, such as the `(^ OBJ) --> (^ SUBJ)` of a passive."""

from __future__ import annotations

import itertools
from dataclasses import replace

from xle_bridge.xle.syntax.definitions import combinations
from xle_bridge.xle.syntax.tree import (
    Atom,
    Builtin,
    Designator,
    Exists,
    Not,
    Or,
    Path,
    Relation,
    Rewrite,
    Schema,
    Schemata,
    SemanticForm,
    walk,
)


def apply_rewrites(schemata: Schemata, *, is_final: bool) -> Schemata:
    """Carry out the rewrites of a template's body, or with `is_final` of a whole entry.

    The rewrites of one alternative act at once on its other schemata. If they find nothing to act on they
    are kept for the caller, so that a template may consist of rewrites alone.
    """
    if not _has_rewrite(schemata):
        return schemata
    alternatives = tuple(_applied(part, is_final) for part in _alternatives(schemata))
    return alternatives[0] if len(alternatives) == 1 else (Or(alternatives, place=schemata[0].place),)


def _has_rewrite(schemata: Schemata) -> bool:
    return any(
        isinstance(schema, Rewrite)
        or (isinstance(schema, Or) and any(map(_has_rewrite, schema.alternatives)))
        for schema in schemata
    )


def _alternatives(schemata: Schemata) -> list[Schemata]:
    choices = [
        [choice for part in schema.alternatives for choice in _alternatives(part)]
        if isinstance(schema, Or) and _has_rewrite((schema,))
        else [(schema,)]
        for schema in schemata
    ]
    if not schemata:
        return [()]
    return [tuple(itertools.chain(*chosen)) for chosen in combinations(choices, schemata[0].place)]


def _applied(schemata: Schemata, is_final: bool) -> Schemata:
    rewrites = [schema for schema in schemata if isinstance(schema, Rewrite)]
    others = tuple(schema for schema in schemata if not isinstance(schema, Rewrite))
    if not is_final and not any(isinstance(node, SemanticForm) for node in walk(others)):
        return schemata
    return _Rewriter(rewrites).schemata(others)


class _Rewriter:
    def __init__(self, rewrites: list[Rewrite]) -> None:
        self._rewrites = rewrites

    def schemata(self, schemata: Schemata) -> Schemata:
        return tuple(new for schema in schemata if (new := self._schema(schema)) is not None)

    def _schema(self, schema: Schema) -> Schema | None:
        """None for a schema about a function that was deleted."""
        match schema:
            case Relation():
                left, right = self._designator(schema.left), self._designator(schema.right)
                return replace(schema, left=left, right=right) if left and right else None
            case Exists():
                designator = self._designator(schema.designator)
                return replace(schema, designator=designator) if designator else None
            case Not():
                inner = self.schemata(schema.schemata)
                return replace(schema, schemata=inner) if inner else None
            case Or():
                return replace(schema, alternatives=tuple(map(self.schemata, schema.alternatives)))
            case Builtin():
                arguments = tuple(filter(None, map(self._designator, schema.arguments)))
                return (
                    replace(schema, arguments=arguments) if len(arguments) == len(schema.arguments) else None
                )
        return schema

    def _designator(self, designator: Designator) -> Designator | None:
        if isinstance(designator, SemanticForm):
            null = Atom("NULL", place=designator.place)
            return replace(
                designator,
                thematic=tuple(self._designator(argument) or null for argument in designator.thematic),
                nonthematic=tuple(filter(None, map(self._designator, designator.nonthematic))),
            )
        for rewrite in self._rewrites:
            old, new = rewrite.old, rewrite.new
            rest = _after(designator, old)
            if rest is None:
                continue
            if isinstance(new, Atom) and new.text == "NULL":
                return None
            if not rest.steps:
                return new
            if isinstance(new, Path) and not new.inside_out:
                return replace(rest, base=new.base, steps=new.steps + rest.steps)
            return replace(rest, base=new)
        return designator


def _after(designator: Designator, prefix: Designator) -> Path | None:
    """The steps of `designator` that follow `prefix`; None if it does not start with it."""
    if designator == prefix:
        return Path(prefix, (), place=designator.place)
    if isinstance(designator, Path) and isinstance(prefix, Path) and not designator.inside_out:
        length = len(prefix.steps)
        if replace(designator, steps=designator.steps[:length]) == prefix:
            return Path(prefix, designator.steps[length:], place=designator.place)
    return None
