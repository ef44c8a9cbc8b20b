"""Features and values that the FEATURES sections do not declare."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from xle_bridge.errors import Place, did_you_mean
from xle_bridge.xle.check.contents import daughters
from xle_bridge.xle.check.findings import Finding, error
from xle_bridge.xle.syntax.features import Feature
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import ANY_STEM
from xle_bridge.xle.syntax.tree import (
    ANY,
    MEMBER,
    Atom,
    Node,
    Path,
    Pattern,
    Relation,
    Restriction,
    Rule,
    Schemata,
    Term,
    walk,
)

_BUILT_IN = re.compile(r"PRED|FN|ARG\d+|NOTARG\d+|LEFT_SISTER|RIGHT_SISTER|MOTHER|\w+::")


def check_features(
    grammar: Grammar, constraints: Iterable[Schemata], *, made_up: bool = False
) -> Iterator[Finding]:
    """A grammar that declares nothing may use anything. `ANY_STEM` fits any feature, unless `made_up`."""
    if not grammar.features:
        return
    functions = [grammar.config.attributes(name) for name in ("GOVERNABLERELATIONS", "SEMANTICFUNCTIONS")]
    checker = _Checker(grammar.features, [_BUILT_IN, *functions], "" if made_up else ANY_STEM)
    for schemata in constraints:
        for node in walk(schemata):
            yield from checker.check(node)


def annotations_of(rules: Iterable[Rule]) -> Iterator[Schemata]:
    return (term.schemata for rule in rules for term in _terms(rule.pattern))


def _terms(pattern: Pattern) -> Iterator[Term]:
    yield from daughters(pattern)
    yield from (node for node in walk(pattern) if isinstance(node, Term) and not node.name)


class _Checker:
    def __init__(
        self, features: Mapping[str, Feature], exempt: list[re.Pattern[str]], any_value: str
    ) -> None:
        self._any_value = any_value
        self._features = features
        self._exempt = exempt
        self._seen: set[tuple[object, ...]] = set()

    def check(self, node: Node) -> Iterator[Finding]:
        match node:
            case Path(_, steps) if self._is_new(node.place, steps):
                yield from self._path(node)
            case Term(name) if name not in (ANY, MEMBER):
                yield from self._attribute(name, node.place)
            case Restriction(_, attributes):
                for name in attributes:
                    yield from self._attribute(name, node.place)
            case Relation("=" | "=c", Path() as path, Atom() as atom) | Relation(
                "=" | "=c", Atom() as atom, Path() as path
            ):
                yield from self._value(path, atom)

    def _is_new(self, *key: object) -> bool:
        """A template's constraints come again with each entry that calls it."""
        is_new = key not in self._seen
        self._seen.add(key)
        return is_new

    def _path(self, path: Path) -> Iterator[Finding]:
        names = [step if isinstance(step, str) else None for step in path.steps if step != MEMBER]
        for name in filter(None, names):
            yield from self._attribute(name, path.place)
        for outer, inner in pairwise(names):
            feature = self._features.get(outer or "")
            if feature and inner and inner in self._features and not feature.allows_attribute(inner):
                message = f"{outer} is not declared to hold {inner} (see {feature.place})"
                yield error("undeclared-feature", path.place, message)

    def _attribute(self, name: str, place: Place) -> Iterator[Finding]:
        if name not in self._features and not any(pattern.fullmatch(name) for pattern in self._exempt):
            message = f"the feature '{name}' is not declared{did_you_mean(name, self._features)}"
            yield error("undeclared-feature", place, message)

    def _value(self, path: Path, atom: Atom) -> Iterator[Finding]:
        name = path.steps[-1]
        feature = self._features.get(name) if isinstance(name, str) and not path.inside_out else None
        if feature and atom.text != self._any_value and not feature.allows_value(str(atom)):
            hint = did_you_mean(str(atom), feature.values) or f" (see {feature.place})"
            yield error("undeclared-value", atom.place, f"'{atom}' is not a declared value of {name}{hint}")
