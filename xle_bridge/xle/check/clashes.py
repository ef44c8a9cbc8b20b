"""Tags that give one feature different values, in every way that the rules can build a word."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, reduce
from itertools import compress, groupby, islice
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
# For each tag or annotation, the labels that it has in the rules, each with the values that it gives.
_Given = dict[str, list[tuple[str, dict[Attributes, _Value]]]]


def check_clashes(rules: WordRules, morphemes: Morphemes, analysers: Sequence[Analyser]) -> Iterator[Finding]:
    return islice(_clashes(rules, morphemes, analysers), MOST_EXAMPLES)


def _clashes(rules: WordRules, morphemes: Morphemes, analysers: Sequence[Analyser]) -> Iterator[Finding]:
    given = {
        symbol: [(each.rule_category, _values(each.schemata, symbol)) for each in entry]
        for symbol, entry in morphemes.subentries.items()
    }
    given |= {label: [(label, _values(each, "the rule"))] for label, each in rules.annotations.items()}
    covered = [(analyser, morphemes.covered(analyser.orders)) for analyser in analysers]
    suspects = [_suspects(rules, given, orders) for _, orders in covered]
    for path in sorted(set[Attributes]().union(*suspects)):
        tracker = _Tracker(rules, {s: [(c, v.get(path)) for c, v in ways] for s, ways in given.items()})
        reported = set()
        for analyser, orders in compress(covered, (path in each for each in suspects)):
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


def _suspects(rules: WordRules, given: _Given, orders: Network) -> set[Attributes]:
    """The features that get values that differ in some word. One pass over the orders serves them all."""
    facts = sorted(
        {
            (path, value.options)
            for ways in given.values()
            for _, values in ways
            for path, value in values.items()
        },
        key=lambda fact: fact[0],
    )
    # Sets of facts are bit masks.
    bits = {fact: 1 << number for number, fact in enumerate(facts)}
    rivals = {
        (path, options): sum(bits[other] for other in same if _may_clash(options, other[1]))
        for _, group in groupby(facts, key=lambda fact: fact[0])
        for same in [list(group)]
        for path, options in same
    }
    effects: dict[str, list[tuple[str, int, int]]] = {OTHER_STRUCTURE: [(OTHER_STRUCTURE, 0, 0)]}
    for symbol, ways in given.items():
        stated = [[(path, value.options) for path, value in values.items()] for _, values in ways]
        effects[symbol] = [
            (label, sum(map(bits.__getitem__, each)), sum(map(rivals.__getitem__, each)))
            for (label, _), each in zip(ways, stated, strict=True)
        ]
    clashing = sum(bit for (_, options), bit in bits.items() if not options)

    @cache
    def moves(state: int, symbol: str | None) -> list[tuple[int, int, int, int]]:
        """For a symbol, or for no symbol: the rules' next state, and the facts kept, given and denied."""
        if symbol is None:
            found = [(to, effect) for label, to in rules.notes.get(state, ()) for effect in effects[label]]
        else:
            found = [(to, each) for each in effects[symbol] for to in rules.targets.get((state, each[0]), ())]
        return [(to, -(label != OTHER_STRUCTURE), gives, denies) for to, (label, gives, denies) in found]

    arcs = [
        [(None, here), *((symbol, to) for symbol, _, to in each)] for here, each in enumerate(orders.arcs)
    ]
    holding, waiting = {(0, 0): 0}, [(0, 0)]
    while waiting:
        grown = set()
        # In rounds, so that a node passes on many new facts at once.
        for node in waiting:
            grown.discard(node)
            before, state = holding[node], node[1]
            for read, target in arcs[node[0]]:
                for to, kept, gives, denies in moves(state, read):
                    clashing |= before & denies
                    held, known = (before | gives) & kept, holding.get((target, to))
                    if known is None:
                        holding[target, to] = held
                        waiting.append((target, to))
                    elif held & ~known:
                        holding[target, to] = held | known
                        grown.add((target, to))
        waiting = sorted(grown)
    return {path for (path, _), bit in bits.items() if clashing & bit}


def _may_clash(first: frozenset[str], second: frozenset[str]) -> bool:
    """Three choices of values may clash though no two do."""
    return not _unify(first, second) or (first != second and min(len(first), len(second)) > 1)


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
