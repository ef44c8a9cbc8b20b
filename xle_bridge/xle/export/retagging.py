"""Rewriting analyses so that each tag means one thing wherever it stands.

XLE's lexicon knows no context, and the sublexical rules are to stay short. So whatever depends on a tag's
neighbours is settled in the networks, and told by a tag of its own:

    +dat-NPOST   the row of +dat that holds after that category
    +NUM-sg      a feature that a later tag might have overridden or removed, and did not
    +prefixed    the word starts with a tag
    +compound    the next stem follows another, with no embedding tag between them
    +cat-N       the category of a stem or part that no tag gives one

A *part* is the stretch of a word that shares one f-structure: an embedding tag starts the next.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, count
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.limits import LimitError
from xle_bridge.tags.rows import Feature, Row, read_row
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.network import Network
from xle_bridge.xle.rewriting import Symbols, is_tag
from xle_bridge.xle.tag_orders import STEM

NO_CATEGORY = "X"
_MOST_PENDING_SETS = 2000
_SIGNS = {"+": "plus", "-": "minus"}


class Context(NamedTuple):
    """What the morphemes so far mean for the next."""

    category: str = ""
    at_start: bool = True
    in_stem: bool = False
    has_head: bool = False
    # Whether a tag has given this part's category, after its stem if it has one.
    is_categorised: bool = False


class Step(NamedTuple):
    """A morpheme in its context. A stem has no row, and `embeds` if it ends the part before it."""

    row: Row | None
    embeds: bool
    after: Context


_State = tuple[Context, frozenset[Feature]]
# A state of the orders, in a context.
_Node = tuple[int, Context]


def step_of(table: TagTable, context: Context, symbol: str) -> Step:
    """How a stem, or a tag that the export has not added, continues a word."""
    if not is_tag(symbol):
        return Step(None, context.has_head, Context(context.category, False, True, True, False))
    row = table.row(symbol, context.category)
    if row is None:
        place = f"after the category {context.category}" if context.category else "before any category"
        raise InputError(f"the tag table has no row for {symbol} {place}", table.path)
    embeds = bool(row.embedding) and not context.at_start
    has_head = bool(row.category) if embeds else context.has_head
    is_categorised = bool(row.category) or (context.is_categorised and not embeds)
    return Step(
        row, embeds, Context(row.category or context.category, False, False, has_head, is_categorised)
    )


def overrides(row: Row, earlier: Feature) -> bool:
    """Whether the row's tag overrides or removes a feature that an earlier tag of its part gave."""
    return any(earlier.path[: len(path)] == path for path in row.cancels) or (
        earlier.default and any(feature.path == earlier.path for feature in row.features)
    )


def _open_features(table: TagTable, orders: Network) -> dict[tuple[Row, str], frozenset[Feature]]:
    """By a tag's row and the word's category so far, the features that a later tag may still override."""
    # Sets of features are bit masks.
    features = list(dict.fromkeys(feature for row in table.rows for feature in row.features))
    defeats = {row: sum(1 << n for n, f in enumerate(features) if overrides(row, f)) for row in table.rows}
    incoming = _steps_into(table, orders)
    later, waiting = dict.fromkeys(incoming, 0), dict.fromkeys(incoming)
    while waiting:
        node, _ = waiting.popitem()
        for source, (row, embeds, _) in incoming[node]:
            defeated = 0 if embeds else later[node] | (defeats[row] if row else 0)
            if defeated & ~later[source]:
                later[source] |= defeated
                waiting[source] = None
    found: dict[tuple[Row, str], int] = defaultdict(int)
    for node, steps in incoming.items():
        for row in filter(None, (step.row for _, step in steps)):
            found[row, node[1].category] |= later[node]
    return {key: frozenset(f for n, f in enumerate(features) if bits >> n & 1) for key, bits in found.items()}


def _steps_into(table: TagTable, orders: Network) -> dict[_Node, list[tuple[_Node, Step]]]:
    steps: dict[tuple[Context, str], Step] = {}
    nodes = [(0, Context())]
    incoming: dict[_Node, list[tuple[_Node, Step]]] = {nodes[0]: []}
    for state, context in nodes:
        for symbol, _, target in orders.arcs[state]:
            if (context, symbol) not in steps:
                is_silent = symbol != STEM and (table.omits(symbol) or _is_added(table, symbol))
                steps[context, symbol] = (
                    Step(None, False, context) if is_silent else step_of(table, context, symbol)
                )
            step = steps[context, symbol]
            if (node := (target, step.after)) not in incoming:
                incoming[node] = []
                nodes.append(node)
            incoming[node].append(((state, context), step))
    return incoming


def overridable_features(table: TagTable, orders: Network) -> set[tuple[Row, Feature]]:
    """The features that a later tag overrides or removes in some of the `orders`."""
    return _of_own_rows(_open_features(table, orders))


def _of_own_rows(open_features: Mapping[tuple[Row, str], frozenset[Feature]]) -> set[tuple[Row, Feature]]:
    return {
        (row, each) for (row, _), some in open_features.items() for each in some.intersection(row.features)
    }


def _is_added(table: TagTable, tag: str) -> bool:
    row = table.row(tag)
    return bool(row and row.is_added)


class Retagger:
    """A rewriter of analyses. `rows` says what each tag that it may write means, in the table's order.

    The names follow from the table alone, so a change to the morphology renames none.
    """

    start: _State = (Context(), frozenset())

    def __init__(self, table: TagTable, orders: Network | None = None) -> None:
        """`table` has no patterns. Without `orders`, no feature is taken to be overridden."""
        self.table = table
        self.rows: dict[str, Row] = {}
        # For a tag that stands in for one of the table's, that tag.
        self.sources: dict[str, str] = {}
        # For a tag whose entry lacks some features of its row, the tags that give them.
        self.outcomes: dict[str, list[str]] = {}
        self._taken = set(table.tags)
        self._pending_sets: set[frozenset[Feature]] = set()
        self._deferred: dict[Row, frozenset[Feature]] = defaultdict(frozenset)
        self._open = _open_features(table, orders) if orders else {}
        for row, feature in _of_own_rows(self._open):
            self._deferred[row] |= {feature}
        self._names: dict[tuple[Row, bool], str] = {}
        rows_of_tag = Counter(row.tag for row in table.rows)
        for row in table.rows:
            self._add_row(row, is_only=rows_of_tag[row.tag] == 1)
        self._outcome_tags: dict[Feature, str] = {}
        for feature in dict.fromkeys(_firm(feature) for row in table.rows for feature in row.features):
            values = (_SIGNS.get(value, value) for value in feature.values)
            name = re.sub(r"[\s!-,./:-@\[-^`{-~]", "-", "-".join([*feature.path, "-or-".join(values)]))
            note = "holds because no later tag overrides or removes it"
            self._outcome_tags[feature] = self._add_tag(name, note, feature)
        for (row, _), name in self._names.items():
            deferred = (feature for feature in row.features if feature in self._deferred[row])
            self.outcomes[name] = [self._outcome_tags[_firm(feature)] for feature in deferred]
        self._category_tags = {
            name: self._add_tag(f"cat-{name}", "the category, where no other tag gives it", category=name)
            for name in dict.fromkeys([*filter(None, (row.category for row in table.rows)), NO_CATEGORY])
        }
        note = "stands between two stems that no tag joins"
        self._compound = self._add_tag("compound", note, embed="MOD $: Compound $ o::*")
        self.prefixed = self._add_tag("prefixed", "opens a word that starts with a tag")

    @property
    def key(self) -> str:
        """It stands for all that the rewriting takes from the orders."""
        open_features = (
            f"{row.tag} {row.after} {name} {sorted(map(repr, some))}"
            for (row, name), some in self._open.items()
        )
        return "\n".join(sorted(open_features))

    def step(self, state: _State, symbol: str) -> list[tuple[Symbols, _State]]:
        context, pending = state
        if not is_tag(symbol):
            if context.in_stem:
                return [((symbol,), state)]
        elif self.table.omits(symbol):
            return [((), (context._replace(in_stem=False), pending))]
        elif _is_added(self.table, symbol):
            return [((symbol,), (context._replace(in_stem=False), pending))]
        row, embeds, after = step_of(self.table, context, symbol)
        written = self._end_of_part(state) if embeds else ()
        pending = frozenset() if embeds else pending
        if row is None:
            return [((*written, *[self._compound] * embeds, symbol), (after, pending))]
        pending = frozenset(each for each in pending if not overrides(row, each)) | self._deferred[row]
        # A feature is written as soon as it is safe, or each ending would need a copy for each set.
        settled = pending - self._open.get((row, after.category), pending)
        pending -= settled
        self._pending_sets.add(pending)
        if len(self._pending_sets) > _MOST_PENDING_SETS:
            raise LimitError(
                f"the tags' default features combine in more than {_MOST_PENDING_SETS:,} ways; "
                "give the rows of derivational tags an `embed`, or use routes B and C with a --vocabulary",
                self.table.path,
            )
        written += (self.prefixed,) * context.at_start
        return [((*written, self._names[row, embeds], *self._outcomes(settled)), (after, pending))]

    def finish(self, state: _State) -> list[Symbols]:
        return [] if state[0].at_start else [self._end_of_part(state)]

    def untagged(self, symbols: Iterable[str]) -> Symbols:
        """An analysis without what this rewriter adds, so that a line of its output may be read again."""
        own = self.rows.keys() - self.table.tags - self.sources.keys()
        return tuple(self.sources.get(symbol, symbol) for symbol in symbols if symbol not in own)

    def _end_of_part(self, state: _State) -> Symbols:
        context, pending = state
        category = () if context.is_categorised else (self._category_tags[context.category or NO_CATEGORY],)
        return (*category, *self._outcomes(pending))

    def _outcomes(self, features: Iterable[Feature]) -> list[str]:
        return sorted({self._outcome_tags[_firm(feature)] for feature in features})

    def _add_row(self, row: Row, *, is_only: bool) -> None:
        name = row.tag if is_only or not row.after else self._claim(f"{row.tag}-{row.after[0]}")
        kept = tuple(feature for feature in row.features if feature not in self._deferred[row])
        forms = [(name, replace(row, tag=name, features=kept), bool(row.embedding))]
        if row.embedding:
            # At the start of a word there is nothing to embed.
            first = self._claim(f"{name}-first")
            forms.append((first, replace(row, tag=first, features=kept, embedding=None, slot=""), False))
        for tag, meaning, embeds in forms:
            self.rows[tag], self._names[row, embeds], self.sources[tag] = meaning, tag, row.tag

    def _add_tag(self, name: str, note: str, *features: Feature, **cells: str) -> str:
        tag = self._claim(f"+{name}")
        self.rows[tag] = replace(read_row({"tag": tag, "note": note, **cells}, 0), features=features)
        return tag

    def _claim(self, name: str) -> str:
        names: Iterator[str] = chain([name], (f"{name}-{number}" for number in count(2)))
        free = next(each for each in names if each not in self._taken)
        self._taken.add(free)
        return free


def _firm(feature: Feature) -> Feature:
    return feature._replace(default=False)
