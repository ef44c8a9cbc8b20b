"""Splitting the chart's nodes by the facts that they supply, to keep only the trees that supply them all."""

from __future__ import annotations

import functools
import operator
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from xle_bridge.lfg.generation.chart import Node, Way
from xle_bridge.lfg.solver.budget import Budget


@dataclass(eq=False, slots=True)
class Part:
    """The trees of one node that supply the same facts. A derivation has a way's left part and daughter."""

    supplied: int
    used: int
    derivations: list[tuple[Way, Part | None, Part | None]] = field(default_factory=list)


def _union(bits: Iterable[int]) -> int:
    return functools.reduce(operator.or_, bits, 0)


class Supply:
    """Words come first, so that those which leave out what nothing else can supply never reach a phrase."""

    def __init__(self, root: Node, all_facts: int, budget: Budget) -> None:
        self._all_facts, self._budget = all_facts, budget
        self._uses: dict[Node, list[tuple[Node, Way]]] = defaultdict(list)
        self._parts: dict[Node, dict[tuple[int, int], Part]] = defaultdict(dict)
        self._done: dict[Node, list[Part]] = defaultdict(list)
        self._agenda: list[tuple[Node, Part]] = []
        nodes, seen = [root], {root}
        for node in nodes:
            for way in node.ways:
                for below in filter(None, (way.left, way.daughter)):
                    self._uses[below].append((node, way))
                    if below not in seen:
                        seen.add(below)
                        nodes.append(below)
                if not (way.left or way.daughter):
                    self._derive(node, way, None, None)
        words = self._run(stops_at_words=True)
        self._agenda = self._sufficient(words, nodes)
        self._run(stops_at_words=False)
        self.whole = [part for part in self._parts[root].values() if part.supplied == all_facts]

    def _run(self, *, stops_at_words: bool) -> list[tuple[Node, Part]]:
        words = []
        while self._agenda:
            self._budget.check()
            node, part = self._agenda.pop()
            if stops_at_words and node.is_words:
                words.append((node, part))
                continue
            self._done[node].append(part)
            for above, way in self._uses[node]:
                if way.left is node:
                    for daughter in self._done[way.daughter] if way.daughter else [None]:
                        self._derive(above, way, part, daughter)
                else:
                    for left in self._done[way.left] if way.left else [None]:
                        self._derive(above, way, left, part)
        return words

    def _derive(self, node: Node, way: Way, left: Part | None, daughter: Part | None) -> None:
        supplied = used = 0
        for each in (way.instance, left, daughter):
            if each:
                if used & each.used:
                    return
                supplied, used = supplied | each.supplied, used | each.used
        parts = self._parts[node]
        if (supplied, used) not in parts:
            parts[supplied, used] = Part(supplied, used)
            self._agenda.append((node, parts[supplied, used]))
        parts[supplied, used].derivations.append((way, left, daughter))

    def _sufficient(self, words: list[tuple[Node, Part]], nodes: list[Node]) -> list[tuple[Node, Part]]:
        """The words that lack nothing beside the phrases' annotations and the words that can join them."""
        phrasal = {node for node in nodes if node.is_words}
        waiting = list(phrasal)
        for node in waiting:
            above = {each for each, _ in self._uses[node]} - phrasal
            phrasal |= above
            waiting += above
        by_phrases = 0
        for way in (way for node in phrasal for way in node.ways):
            if way.instance and not way.morph:
                by_phrases |= way.instance.supplied
            # A rule may have both whole words and parts of words, and a daughter may be empty.
            for beside in (way.left, way.daughter):
                if beside and beside not in phrasal and (way.left and way.daughter):
                    by_phrases |= _union(part.supplied for part in self._done[beside])
        while True:
            by_use: dict[int, int] = defaultdict(int)
            for _, part in words:
                by_use[part.used] |= part.supplied
            others = {
                used: _union(bits for other, bits in by_use.items() if not other & used) for used in by_use
            }
            kept = [
                each
                for each in words
                if each[1].supplied | others[each[1].used] | by_phrases == self._all_facts
            ]
            if len(kept) == len(words):
                return kept
            words = kept
