"""How the pack's files make a word: the steps through the graph, and the spelling changes."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from xle_bridge.metamorph.compile.graph import END, START, Graph, Origin
from xle_bridge.metamorph.compile.morphotactics import build_graph
from xle_bridge.metamorph.compile.spelling import compile_rule
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.syntax.foma import SpellingRule
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG, Symbols


class Change(NamedTuple):
    rule: SpellingRule
    result: Symbols


@dataclass(frozen=True)
class Derivation:
    """`steps` are the entries, rules and morphs in the order of the word; `underlying` is what they spell."""

    steps: tuple[Origin, ...]
    underlying: Symbols
    changes: tuple[Change, ...]


class Deriver:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._rules = [(rule, compile_rule(rule)) for rule in pack.spelling_rules()]

    @functools.cached_property
    def _lexicon(self) -> Graph:
        return build_graph(self.pack)

    @functools.cached_property
    def _guesser(self) -> Graph:
        return build_graph(self.pack, guesser=True)

    def derive(self, word: str, analysis: Symbols) -> list[Derivation]:
        """Each way in which the pack gives the normalised `word` this analysis."""
        derivations: dict[tuple[Origin, ...], Derivation] = {}
        for steps, underlying in _paths(self._graph_of(analysis), analysis):
            if steps not in derivations and (changes := self._changes(underlying, word)) is not None:
                derivations[steps] = Derivation(steps, underlying, changes)
        return list(derivations.values())

    def steps(self, analysis: Symbols) -> list[tuple[Origin, ...]]:
        """The steps of each path with this analysis, whichever word it spells. Far quicker than `derive`."""
        return [steps for steps, _ in _paths(self._graph_of(analysis), analysis)]

    def _graph_of(self, analysis: Symbols) -> Graph:
        return self._guesser if GUESS_TAG in analysis else self._lexicon

    def _changes(self, underlying: Symbols, word: str) -> tuple[Change, ...] | None:
        histories: dict[Symbols, tuple[Change, ...]] = {underlying: ()}
        for rule, machine in self._rules:
            histories = {
                result: history if result == form else (*history, Change(rule, result))
                for form, history in histories.items()
                for result in machine.rewrite(form)
            }
        return histories.get(tuple(word))


def _paths(graph: Graph, analysis: Symbols) -> Iterator[tuple[tuple[Origin, ...], Symbols]]:
    waiting: list[tuple[int, int, tuple[Origin, ...], Symbols]] = [(START, 0, (), ())]
    while waiting:
        state, position, steps, lower = waiting.pop()
        if state == END and position == len(analysis):
            yield steps, lower
        for edge in reversed(graph.edges[state]):
            end = position + len(edge.upper)
            if analysis[position:end] == edge.upper:
                origins = steps if edge.origin is None else (*steps, edge.origin)
                waiting.append((edge.target, end, origins, lower + edge.lower))
        for stems, target in graph.stems.get(state, ()):
            for end in range(position + 1, len(analysis) + 1):
                letters = analysis[position:end]
                if len(letters[-1]) > 1:
                    break
                if entry := stems.entries.get("".join(letters)):
                    waiting.append((target, end, (*steps, entry), lower + letters))
