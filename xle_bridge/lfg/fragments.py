"""Covering a sentence that has no parse with the fewest well-formed pieces and skipped tokens."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from xle_bridge.lfg.chart import Chart, Edge, descendants
from xle_bridge.lfg.packing import Packer
from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.solver.counting import Tally, tally
from xle_bridge.lfg.solver.kbest import KBest
from xle_bridge.lfg.solver.steps import Node
from xle_bridge.lfg.trees import Tree
from xle_bridge.lfg.unpacking import Replay
from xle_bridge.lfg.words import Span, Words

CATEGORY = "FRAGMENTS"
_Labelled = tuple[str, int, int]  # a category, its start and its end


class _Piece(NamedTuple):
    """Of two over the same words the lesser is better."""

    lacks_pred: bool
    cost: int
    depth: int
    group: int


class _Score(NamedTuple):
    parts: int = 0
    skipped: int = 0
    lacking_pred: int = 0
    cost: int = 0


def candidates(chart: Chart, words: Words, categories: Sequence[str], budget: Budget) -> Iterator[Edge]:
    """The edges that may be pieces, from the narrowest up."""
    return (chart.edge(*span, budget) for span in _pieces(chart.spans(), words, categories))


def candidates_below(root: Edge, words: Words, categories: Sequence[str]) -> list[Edge]:
    """The same, of those that are part of some whole tree."""
    edges = {(edge.category, edge.start, edge.end): edge for edge in descendants([root])[0]}
    return [edges[span] for span in _pieces(sorted(edges), words, categories)]


def _pieces(spans: Iterable[_Labelled], words: Words, categories: Sequence[str]) -> list[_Labelled]:
    """A piece lies over whole tokens, and has a category that the root may contain."""
    boundaries = {vertex for token in words.tokens for vertex in token[:2]}
    allowed = {name for name in categories if "_BASE" not in name}
    found = [span for span in spans if span[0] in allowed and boundaries.issuperset(span[1:])]
    return sorted(found, key=lambda span: words.positions[span[2]] - words.positions[span[1]])


class Cover:
    """It can give a solution at any time, from the pieces that it has tried so far in this pass."""

    def __init__(self, packer: Packer, categories: Sequence[str], level: int) -> None:
        self._packer, self._level = packer, level
        self._depths = {category: depth for depth, category in enumerate(categories)}
        self._tallies: dict[int, Tally] = {}
        self._pieces: dict[tuple[int, int], tuple[_Piece, Node]] = {}
        self._untried: dict[tuple[int, int], list[Edge]] = {}

    def add(self, edges: Iterable[Edge]) -> None:
        for edge in edges:
            self._untried.setdefault((edge.start, edge.end), []).append(edge)

    def find_best(self) -> None:
        """Try the pieces of the cover that would be best if they were all well-formed, until they are."""
        while hoped := [part for part in self._best(hopes=True) if part in self._untried]:
            for part in hoped:
                self._try((part[0], part[1]))

    def try_narrowest_first(self) -> None:
        for span in sorted(self._untried, key=lambda span: span[1] - span[0]):
            self._try(span)

    def _try(self, span: tuple[int, int]) -> None:
        edges = self._untried[span]
        while edges:
            self._offer(edges[-1])
            edges.pop()
        del self._untried[span]

    def _offer(self, edge: Edge) -> None:
        packer = self._packer
        store, node, span = packer.store, packer.forest.sentence(edge), (edge.start, edge.end)
        if not packer.solve(node, self._level):
            return
        group = node.groups[0]
        cost = tally(store, packer.steps, group, self._tallies, packer.machine.budget)[0]
        analysis = store.derivation(store.field(group, f.WITNESS))[1]
        piece = _Piece(not store.has_head(analysis), cost, self._depths[edge.category], group)
        if span not in self._pieces or piece < self._pieces[span][0]:
            self._pieces[span] = piece, node

    def _best(self, *, hopes: bool = False) -> list[Span | tuple[int, int]]:
        words = self._packer.forest.words
        arcs: dict[int, list[tuple[_Score, Span | tuple[int, int]]]] = defaultdict(list)
        for span, (piece, _) in self._pieces.items():
            arcs[span[0]].append((_Score(1, 0, piece.lacks_pred, piece.cost), span))
        for span in self._untried if hopes else ():
            arcs[span[0]].append((_Score(1), span))
        for token in words.tokens:
            arcs[token.start].append((_Score(1, 1), token))
        best: dict[int, tuple[_Score, Span | tuple[int, int]]] = {0: (_Score(), (0, 0))}
        for start in sorted(arcs):
            for score, part in arcs[start]:
                total = _Score(*(a + b for a, b in zip(best[start][0], score, strict=True)))
                if part[1] not in best or total < best[part[1]][0]:
                    best[part[1]] = total, part
        parts, end = [], max(best)
        while end:
            parts.append(best[end][1])
            end = parts[-1][0]
        return parts[::-1]

    def solution(self, sentence: str) -> Solution:
        """Each part is the FIRST of a structure whose REST has the parts after it, as in XLE's grammars."""
        packer = self._packer
        packer.machine.budget = Budget(math.inf)
        replay = Replay(packer)
        graph, symbols = replay.graph, replay.graph.symbols

        def value(node: int, name: str) -> int:
            return graph.make(node, symbols.attribute(name), f.DEFINED)

        root = link = graph.new_node()
        trees: list[Tree] = []
        for part in self._best():
            link = value(link, "REST") if trees else link
            first = value(link, "FIRST")
            if isinstance(part, Span):
                graph.unify(value(first, "TOKEN"), symbols.atom(part.word.text))
                trees.append(Tree("TOKEN", first, (), part.word))
            else:
                piece, node = self._pieces[part]
                best = KBest(packer.store, packer.steps, self._tallies, piece.group, optimal=True)[0]
                trees += replay.build(node, best).trees
                graph.unify(first, trees[-1].node)
        tree = Tree(CATEGORY, root, tuple(trees))
        return Solution(sentence, tree, replay.marks, replay.finish(tree).structure)
