"""Cutting a chart down to the trees that have, or lack, given phrases and morphemes.

The result is a chart again, so the solver counts and ranks what is left without listing it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.lfg.chart import Edge, Item
from xle_bridge.lfg.words import Leaf, Span, Words


class Phrase(NamedTuple):
    """That the tokens between two vertices are one constituent, of any category; or that they are not."""

    start: int
    end: int
    wanted: bool


class Morph(NamedTuple):
    """That a token's analysis has this stem or tag; or that it has not."""

    token: Span
    text: str
    wanted: bool


def narrowed(root: Edge, words: Words, phrases: Sequence[Phrase], morphs: Sequence[Morph]) -> Edge:
    """Copy the chart below `root` without the ways that break a demand. Some edges may be left with none."""
    required = [each for each in phrases if each.wanted]
    forbidden = {(each.start, each.end) for each in phrases if not each.wanted}
    refused = _refused_leaves(words, morphs)
    edges: dict[Edge, Edge] = {}
    # An item serves edges of several lengths, and each forbids other cuts between its daughters.
    items: dict[tuple[Item, frozenset[int]], Item] = {}
    waiting: list[tuple[Edge | Item, frozenset[int]]] = []

    def edge_copy(edge: Edge) -> Edge:
        if edge not in edges:
            edges[edge] = Edge(edge.category, edge.start, edge.end)
            waiting.append((edge, frozenset()))
        return edges[edge]

    def item_copy(item: Item, no_cuts: frozenset[int]) -> Item:
        key = item, frozenset(vertex for vertex in no_cuts if vertex < item.end)
        if key not in items:
            items[key] = Item(item.state, item.start, item.end)
            waiting.append(key)
        return items[key]

    new_root = edge_copy(root)
    while waiting:
        part, no_cuts = waiting.pop()
        if isinstance(part, Item):
            items[part, no_cuts].derivations += [
                (before and item_copy(before, no_cuts), arc, edge_copy(daughter))
                for before, arc, daughter in part.derivations
                if before is None or daughter.start not in no_cuts
            ]
        elif (part.start, part.end) not in forbidden:
            # A required phrase that is smaller than this edge must lie whole in one of its daughters.
            inside = [
                each
                for each in required
                if part.start <= each.start and each.end <= part.end and each[:2] != (part.start, part.end)
            ]
            no_cuts = frozenset(vertex for each in inside for vertex in range(each.start + 1, each.end))
            edges[part].items += [item_copy(item, no_cuts) for item in part.items]
            edges[part].leaves += [leaf for leaf in part.leaves if not inside and leaf not in refused]
    return new_root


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
