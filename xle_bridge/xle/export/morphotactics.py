"""What each stem and tag contributes in each place where a network can emit it.

That depends on both neighbours. The category so far picks a tag's row; later tags decide the category of a
stem, and which defaults still hold. XLE's lexicon knows no context, so each case becomes a subentry with a
category of its own, and the sublexical rules choose among them.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.tags.rows import Embedding, Feature, Path, Row
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import explore, minimise
from xle_bridge.xle.export import initials, rarity
from xle_bridge.xle.syntax.writer import mark
from xle_bridge.xle.tag_orders import STEM, accepts

NO_CATEGORY = "X"
COMPOUND_MARK = "Compound"
# For a stem that follows another with no embedding tag between them.
_MODIFIER = Embedding(("MOD",), in_set=True, constraints=mark(COMPOUND_MARK))


@dataclass(frozen=True)
class StemUse:
    category: str
    embedding: Embedding | None


@dataclass(frozen=True)
class TagUse:
    row: Row
    features: tuple[Feature, ...]
    embedding: Embedding | None


@dataclass(frozen=True)
class WordEnd:
    category: str


Use = StemUse | TagUse


class _Before(NamedTuple):
    category: str = ""
    has_head: bool = False
    at_start: bool = True


class _Placed(NamedTuple):
    """A morpheme in the light of what precedes it. A stem has no row."""

    row: Row | None
    embedding: Embedding | None
    category: str


class _After(NamedTuple):
    overridden: frozenset[Path] = frozenset()
    cancelled: frozenset[Path] = frozenset()
    category: str = ""


_Node = tuple[int, _Before]


def stem_category(category: str) -> str:
    return f"STEM-{category}"


class Morphotactics:
    """`automaton` is minimal, and each of its labels is a key of `labels`."""

    def __init__(self, orders: Network, table: TagTable) -> None:
        table.require(orders.alphabet - {STEM})
        # The export itself puts these tags in, at places that leave the automaton as it is.
        self._added = {
            row.tag: TagUse(row, row.features, None) for row in table.rows if row.initials or row.below
        }
        for tag in sorted(self._added.keys() & orders.alphabet):
            row = self._added[tag].row
            message = f"the networks already emit {tag}; give this row another name"
            raise InputError(f"{'below' if row.below else 'initial'}: {message}", table.path, row.line)
        self._orders = orders
        self._table = table
        features = [feature for row in table.rows for feature in row.features]
        defaults = {feature.path for feature in features if feature.default}
        self._overrides = {row: frozenset(f.path for f in row.features) & defaults for row in table.rows}
        self._cancels = {
            row: frozenset(f.path for f in features for path in row.cancels if f.path[: len(path)] == path)
            for row in table.rows
        }
        self.labels: dict[str, Use | WordEnd] = {}
        self.automaton = self._build(orders)
        self.categories = self._name_categories() | {
            use: rarity.CATEGORY if use.row.below else initials.CATEGORY for use in self._added.values()
        }

    def read(self, order: Sequence[str]) -> tuple[str, list[Use]] | None:
        """A word's category and the use of each morpheme; None for an order that no network emits."""
        emitted = [
            symbol
            for previous, symbol in pairwise(["", *order])
            if not self._is_added_after(previous, symbol)
        ]
        if not accepts(self._orders, emitted):
            return None
        before, placed = _Before(), []
        for symbol in emitted:
            morpheme, before = self._forwards(before, symbol)
            placed.append(morpheme)
        after, uses = _After(), []
        for morpheme in reversed(placed):
            use, after = self._backwards(morpheme, after)
            uses.append(use)
        return before.category or NO_CATEGORY, [self._added.get(symbol) or uses.pop() for symbol in order]

    def _is_added_after(self, previous: str, symbol: str) -> bool:
        return symbol in self._added and previous == (STEM if self._added[symbol].row.below else "")

    @property
    def word_categories(self) -> list[str]:
        return sorted({label.category for label in self.labels.values() if isinstance(label, WordEnd)})

    @property
    def tag_uses(self) -> list[TagUse]:
        """In the order of the table."""
        return sorted((use for use in self.categories if isinstance(use, TagUse)), key=_table_order)

    @property
    def stem_categories(self) -> list[str]:
        return sorted({use.category for use in self.categories if isinstance(use, StemUse)})

    def _forwards(self, before: _Before, symbol: str) -> tuple[_Placed, _Before]:
        if symbol == STEM:
            stem = _Placed(None, _MODIFIER if before.has_head else None, before.category)
            return stem, _Before(before.category, has_head=True, at_start=False)
        row = self._table.row(symbol, before.category)
        if row is None:
            place = f"after the category {before.category}" if before.category else "before any category"
            raise InputError(f"the tag table has no row for {symbol} {place}", self._table.path)
        embedding = None if before.at_start else row.embedding
        has_head = bool(row.category) if embedding else before.has_head
        return _Placed(row, embedding, ""), _Before(row.category or before.category, has_head, at_start=False)

    def _backwards(self, morpheme: _Placed, after: _After) -> tuple[Use, _After]:
        row, embedding, category = morpheme
        use: Use
        if row is None:
            use = StemUse(after.category or category or NO_CATEGORY, embedding)
            after = after._replace(category="")
        else:
            holding = tuple(
                feature
                for feature in row.features
                if feature.path not in after.cancelled
                and not (feature.default and feature.path in after.overridden)
            )
            use = TagUse(row, holding, embedding)
            after = _After(
                after.overridden | self._overrides[row],
                after.cancelled | self._cancels[row],
                row.category or after.category,
            )
        return use, _After() if embedding else after

    def _build(self, orders: Network) -> Network:
        start: _Node = (0, _Before())
        nodes = [start]
        incoming: dict[_Node, list[tuple[_Node, _Placed]]] = {start: []}
        for node in nodes:
            for symbol, _, target in orders.arcs[node[0]]:
                morpheme, before = self._forwards(node[1], symbol)
                if (target, before) not in incoming:
                    nodes.append((target, before))
                incoming.setdefault((target, before), []).append((node, morpheme))

        names: dict[Use | WordEnd, str] = {}
        first, last = object(), object()
        arcs: dict[object, list[tuple[str, str, object]]] = defaultdict(list)

        def add_arc(source: object, label: Use | WordEnd, target: object) -> None:
            name = names.setdefault(label, f"{len(names):05}")
            arcs[source].append((name, name, target))

        states = [(node, _After()) for node in nodes[1:] if node[0] in orders.finals]
        for state in states:
            add_arc(state, WordEnd(state[0][1].category or NO_CATEGORY), last)
        seen = set(states)
        for state in states:
            if state[0] == start:
                arcs[first].append((EPSILON, EPSILON, state))
            for node, morpheme in incoming[state[0]]:
                use, after = self._backwards(morpheme, state[1])
                add_arc((node, after), use, state)
                if (node, after) not in seen:
                    seen.add((node, after))
                    states.append((node, after))
        self.labels = {name: label for label, name in names.items()}
        return minimise(explore(first, arcs.__getitem__, lambda state: state == last))

    def _name_categories(self) -> dict[Use, str]:
        """The lexical category of each use. Tags that can stand in just the same places share one."""
        places = defaultdict(set)
        for source, label, _, target in self.automaton.all_arcs():
            places[self.labels[label]].add((source, target))
        categories: dict[Use, str] = {
            use: stem_category(use.category) for use in places if isinstance(use, StemUse)
        }
        groups = defaultdict(list)
        tag_uses = sorted((use for use in places if isinstance(use, TagUse)), key=_table_order)
        for use in tag_uses:
            groups[frozenset(places[use]), use.embedding].append(use)
        taken = {initials.CATEGORY, rarity.CATEGORY}
        for uses in groups.values():
            name = next(name for name in _names_for(uses, tag_uses) if name not in taken)
            taken.add(name)
            categories.update(dict.fromkeys(uses, name))
        return categories


def _table_order(use: TagUse) -> tuple[int, str, int, tuple[Feature, ...], bool]:
    return use.row.line, use.row.tag, -len(use.features), use.features, use.embedding is None


def _names_for(group: list[TagUse], all_uses: list[TagUse]) -> Iterator[str]:
    """Names for a group of tags, best first: after an attribute that only they give, or after the tags."""
    context = group[0].row.after[:1]
    for feature in group[0].features if len(group) > 2 else ():
        if group == [use for use in all_uses if any(other.path == feature.path for other in use.features)]:
            yield _category_name(feature.path[-1])
    tags = [use.row.tag for use in group]
    lacking = [feature.path[-1] for feature in group[0].row.features if feature not in group[0].features]
    words = [*context, *(tags if len(tags) < 3 else [tags[0], "ETC"])]
    if lacking:
        words += ["NO", *lacking[:2]]
    yield _category_name(*words)
    for number in count(2):
        yield _category_name(*words, str(number))


def _category_name(*words: str) -> str:
    return f"TAG-{name_part(' '.join(words))}"


def name_part(text: str) -> str:
    return "-".join(re.findall("[A-Z0-9]+", text.upper())) or "OTHER"
