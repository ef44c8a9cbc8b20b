"""Tags that give one feature different values, in every way that the rules can build a word."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import islice
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.transducer.network import Network
from xle_bridge.xle.check.analysers import Analyser
from xle_bridge.xle.check.findings import Finding, error
from xle_bridge.xle.check.orders import MOST_EXAMPLES, Morphemes, Order
from xle_bridge.xle.check.words import OTHER_STRUCTURE, WordRules
from xle_bridge.xle.syntax.tree import Atom, Or, Path, Relation, Schemata, SemanticForm, Variable
from xle_bridge.xle.tag_orders import shortest_completions

Attributes = tuple[str, ...]
_INSTANTIATED = ("'", "_")


class _Value(NamedTuple):
    """What a feature may be, and who says so."""

    options: frozenset[str]
    giver: str
    place: Place

    def __str__(self) -> str:
        return " or ".join(sorted(self.options))


class _Clash(NamedTuple):
    first: _Value
    second: _Value


# A state of the rules, and how the feature stands there.
_Standing = _Value | _Clash | None
_Item = tuple[int, _Standing]


def check_clashes(rules: WordRules, morphemes: Morphemes, analysers: Sequence[Analyser]) -> Iterator[Finding]:
    return islice(_clashes(rules, morphemes, analysers), MOST_EXAMPLES)


def _clashes(rules: WordRules, morphemes: Morphemes, analysers: Sequence[Analyser]) -> Iterator[Finding]:
    given = {
        symbol: [(each.rule_category, _values(each.schemata, symbol)) for each in entry]
        for symbol, entry in morphemes.subentries.items()
    }
    given |= {label: [(label, _values(each, "the rule"))] for label, each in rules.annotations.items()}
    covered = [(analyser, morphemes.covered(analyser.orders)) for analyser in analysers]
    for path in sorted({path for ways in given.values() for _, values in ways for path in values}):
        tracker = _Tracker(rules, {s: [(c, v.get(path)) for c, v in ways] for s, ways in given.items()})
        reported = set()
        for analyser, orders in covered if tracker.may_clash() else ():
            for order, (first, second) in tracker.certain_clashes(orders):
                if (first.options, second.giver) in reported:
                    continue
                reported.add((first.options, second.giver))
                name = " ".join(path)
                cause = (
                    f"{first.giver} gives {name} = {first} ({first.place}) and {second.giver} gives {second}"
                    if second.options
                    else f"{second.giver} gives {name} two values"
                )
                yield error("clash", second.place, f"{cause}, so {analyser.example(order)} never parses")


def _unify(first: frozenset[str], second: frozenset[str]) -> frozenset[str]:
    return frozenset(value for value in first & second if not value.endswith(_INSTANTIATED))


def _values(schemata: Schemata, giver: str) -> dict[Attributes, _Value]:
    """The features of the word's own f-structure that get a value whichever alternative is taken."""
    found: dict[Attributes, list[_Value]] = defaultdict(list)
    for schema in schemata:
        match schema:
            case Relation("=" | "=c", Path(Variable("^" | "!")) as path, Atom() | SemanticForm() as value):
                instantiated = isinstance(value, SemanticForm) or value.instantiated
                if path.attributes and not (instantiated and schema.operator == "=c"):
                    found[path.attributes].append(_Value(frozenset([str(value)]), giver, schema.place))
            case Or(alternatives) if alternatives:
                each = [_values(alternative, giver) for alternative in alternatives]
                for attributes in set.intersection(*map(set, each)):
                    options = frozenset().union(*(values[attributes].options for values in each))
                    found[attributes].append(_Value(options, giver, schema.place))
    return {
        path: values[-1]._replace(options=reduce(_unify, (value.options for value in values)))
        for path, values in found.items()
    }


class _Tracker:
    """Follows one feature through the rules."""

    def __init__(self, rules: WordRules, given: dict[str, list[tuple[str, _Value | None]]]) -> None:
        self._rules = rules.automaton
        self._targets = rules.targets
        self._notes = rules.notes
        self._given = given

    def may_clash(self) -> bool:
        """Whether any word that the rules allow has a clash. This is far quicker than `certain_clashes`."""
        by_label: dict[str, dict[frozenset[str] | None, _Value | None]] = defaultdict(dict)
        for ways in self._given.values():
            for label, value in ways:
                by_label[label][value and value.options] = value
        items: list[_Item] = [(0, None)]
        seen: set[tuple[int, object]] = set()
        for state, standing in items:
            for label, _, target in self._rules.arcs[state]:
                for value in by_label[label].values() or [None]:
                    item = (target, _next(standing, label, value))
                    if isinstance(item[1], _Clash):
                        return True
                    if (key := (target, item[1] and item[1].options)) not in seen:
                        seen.add(key)
                        items.append(item)
        return False

    def certain_clashes(self, orders: Network) -> Iterator[tuple[Order, _Clash]]:
        completions = shortest_completions(orders)
        waiting: list[tuple[int, frozenset[_Item], Order]] = [(0, self._past_notes([(0, None)]), ())]
        seen = set()
        for here, items, prefix in waiting:
            if clash := _certain(items):
                yield prefix + completions[here], clash
                continue
            if here in orders.finals and (clash := _certain(i for i in items if i[0] in self._rules.finals)):
                yield prefix, clash
            for symbol, _, target in orders.arcs[here]:
                following = self._past_notes(
                    (to, _next(standing, label, value))
                    for state, standing in items
                    for label, value in self._given[symbol]
                    for to in self._targets.get((state, label), ())
                )
                # Who gave a value makes no difference to what can follow.
                key = (target, frozenset((state, _outline(standing)) for state, standing in following))
                if following and key not in seen:
                    seen.add(key)
                    waiting.append((target, following, (*prefix, symbol)))

    def _past_notes(self, items: Iterable[_Item]) -> frozenset[_Item]:
        reached = list(items)
        for state, standing in reached:
            for label, target in self._notes.get(state, ()):
                value = self._given[label][0][1] if label in self._given else None
                if (item := (target, _next(standing, label, value))) not in reached:
                    reached.append(item)
        return frozenset(reached)


def _certain(items: Iterable[_Item]) -> _Clash | None:
    standings = [standing for _, standing in items]
    clashes = [standing for standing in standings if isinstance(standing, _Clash)]
    if len(clashes) < len(standings):
        return None
    return min(clashes, key=lambda clash: (clash.second.place, clash.first.place), default=None)


def _outline(standing: _Standing) -> object:
    if isinstance(standing, _Clash):
        return standing.first.options, standing.second.giver
    return standing and standing.options


def _next(standing: _Standing, label: str, value: _Value | None) -> _Standing:
    if isinstance(standing, _Clash):
        return standing
    if value is None:
        return None if label == OTHER_STRUCTURE else standing
    if not value.options:
        return _Clash(value, value)
    if standing is None:
        return value
    options = _unify(standing.options, value.options)
    return standing._replace(options=options) if options else _Clash(standing, value)
