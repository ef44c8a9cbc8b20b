"""Cutting a chart down to the trees that have, or lack, given phrases and morphemes.

The result is a chart again, so the solver counts and ranks what is left without listing it.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.lfg.chart import Edge, Item, descendants
from xle_bridge.lfg.trees import Word
from xle_bridge.lfg.words import Leaf, Span, Words


class Phrase(NamedTuple):
    """That the tokens between two vertices are one constituent, of `category` or any; or are none."""

    start: int
    end: int
    wanted: bool
    category: str | None = None


class Morph(NamedTuple):
    """That a token's analysis has this stem or tag; or that it has not."""

    token: Span
    text: str
    wanted: bool


# The categories that a chain of single daughters must still have. None: the words are those of no mother.
_Owed = frozenset[str] | None


def narrowed(
    root: Edge,
    words: Words,
    phrases: Sequence[Phrase],
    morphs: Sequence[Morph],
    places: Sequence[int] | None = None,
) -> Edge:
    """Copy the chart below `root` without the ways that break a demand. Some edges may be left with none.

    With `places`, a phrase's ends are among those that it gives for the vertices.
    """
    at = places or range(len(words.positions))
    required = [each for each in phrases if each.wanted]
    forbidden = {(each.start, each.end) for each in phrases if not each.wanted}
    refused = _refused_leaves(words, morphs)
    edges: dict[tuple[Edge, _Owed], Edge] = {}
    # An item serves edges of several lengths, and each forbids cuts between its daughters in other phrases.
    items: dict[tuple[Item, frozenset[Phrase], _Owed], Item] = {}
    waiting: list[tuple[Edge | Item, frozenset[Phrase], _Owed]] = []

    def edge_copy(edge: Edge, owed: _Owed) -> Edge:
        if owed is None:
            span = at[edge.start], at[edge.end]
            owed = frozenset(each.category for each in required if each.category and each[:2] == span)
        owed -= {edge.category, edge.category.partition("[")[0]}
        if (edge, owed) not in edges:
            edges[edge, owed] = Edge(edge.category, edge.start, edge.end)
            waiting.append((edge, frozenset(), owed))
        return edges[edge, owed]

    def item_copy(item: Item, uncut: frozenset[Phrase], owed: _Owed) -> Item:
        key = item, frozenset(each for each in uncut if each.start < at[item.end]), owed
        if key not in items:
            items[key] = Item(item.state, item.start, item.end)
            waiting.append(key)
        return items[key]

    new_root = edge_copy(root, None)
    while waiting:
        part, uncut, owed = waiting.pop()
        if isinstance(part, Item):
            copy = items[part, uncut, owed]
            for before, arc, daughter in part.derivations:
                if before is None:
                    copy.derivations.append((None, arc, edge_copy(daughter, owed)))
                elif not owed and not any(each.start < at[daughter.start] < each.end for each in uncut):
                    copy.derivations.append((item_copy(before, uncut, None), arc, edge_copy(daughter, None)))
        elif (span := (at[part.start], at[part.end])) not in forbidden:
            # A required phrase that is smaller than this edge must lie whole in one of its daughters.
            inside = frozenset(
                each
                for each in required
                if span[0] <= each.start and each.end <= span[1] and each[:2] != span
            )
            edges[part, owed].items += [item_copy(item, inside, owed) for item in part.items]
            edges[part, owed].leaves += [
                leaf for leaf in part.leaves if not (inside or owed or leaf in refused)
            ]
    return new_root


def has_tree(root: Edge) -> bool:
    edges, items = descendants([root])
    alive: set[Edge | Item | None] = {None, *(edge for edge in edges if edge.leaves)}
    by_width: dict[int, list[Edge | Item]] = defaultdict(list)
    for part in itertools.chain[Edge | Item](items, edges):
        by_width[part.end - part.start].append(part)
    for width in sorted(by_width):
        # Single daughters have their mother's width, so these may need several rounds.
        while found := [part for part in by_width[width] if part not in alive and _has_way(part, alive)]:
            alive.update(found)
    return root in alive


def _has_way(part: Edge | Item, alive: set[Edge | Item | None]) -> bool:
    if isinstance(part, Edge):
        return not alive.isdisjoint(part.items)
    return any(before in alive and daughter in alive for before, _, daughter in part.derivations)


def only_tree(nodes: Sequence[tuple[Edge, Edge | None, Word | None]]) -> Edge:
    """One tree with all its annotations. Each node has its mother and word; the root is first."""
    copies = {edge: Edge(edge.category, edge.start, edge.end) for edge, _, _ in nodes}
    mothers = {edge: mother for edge, mother, _ in nodes}
    for edge, _, word in nodes:
        copies[edge].leaves += [leaf for leaf in edge.leaves if leaf.word == word]
        waiting = list(edge.items)
        items = {item: Item(item.state, item.start, item.end) for item in waiting}
        copies[edge].items += items.values()
        for item in waiting:
            for before, arc, daughter in item.derivations:
                if mothers.get(daughter) is edge:
                    if before and before not in items:
                        items[before] = Item(before.state, before.start, before.end)
                        waiting.append(before)
                    items[item].derivations.append((before and items[before], arc, copies[daughter]))
    return copies[nodes[0][0]]


def _refused_leaves(words: Words, morphs: Sequence[Morph]) -> set[Leaf]:
    """The last leaves of the analyses that break a demand. A token's analyses share only their beginnings."""
    ends = {token.end for token in words.tokens}
    before = {leaf.end: leaf for leaf in words.leaves if leaf.end not in ends}
    refused = set()
    for leaf in words.leaves if morphs else ():
        path = [leaf]
        while path[-1].start in before:
            path.append(before[path[-1].start])
        for token, text, wanted in morphs if leaf.end in ends else ():
            is_token = (path[-1].start, leaf.end, leaf.word.token) == (
                token.start,
                token.end,
                token.word.token,
            )
            has_it = is_token and any(part.word.text == text for part in path)
            if has_it != wanted and (is_token or path[-1].start <= token.start < leaf.end):
                refused.add(leaf)
    return refused
