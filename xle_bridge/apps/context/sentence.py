"""A reading's cost in a sentence: its ranking cost, and that of each context rule that it meets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xle_bridge.apps.chunking.patterns import WordTest
from xle_bridge.apps.context.rules import ContextPattern, Facts, agrees
from xle_bridge.errors import Place

_MOST_PASSES = 3


class Reading(NamedTuple):
    """`passed` has the tests that it passes, as they are written."""

    cost: float
    facts: Facts
    passed: frozenset[str]


class Word(NamedTuple):
    """It has `total` analyses, of which the first `likely` are shown. An unknown word has one reading."""

    readings: list[Reading]
    likely: int
    total: int


class Alternative(NamedTuple):
    """One pattern of the rule that has this number."""

    rule: int
    cost: float
    pattern: ContextPattern
    place: Place


class Sentence:
    """It settles the words from the last to the first, and again until nothing changes.

    `by_target` has the patterns by the test in their braces. `met` tells which each reading met in full.
    """

    def __init__(self, words: list[Word], by_target: Mapping[str, Sequence[Alternative]]) -> None:
        self.words, self._by_target = words, by_target
        self.costs = [[reading.cost for reading in word.readings] for word in words]
        self.met: dict[tuple[int, int], list[Place]] = {}
        self._places: dict[float, dict[str, int]] = {}
        ambiguous = [index for index, word in enumerate(words) if len(word.readings) > 1]
        for _ in range(_MOST_PASSES):
            before = list(self.costs)
            for index in reversed(ambiguous):
                costs = [self._cost(index, at) for at in range(len(words[index].readings))]
                if costs != self.costs[index]:
                    self._toggle(index, self._places)
                    self.costs[index] = costs
                    self._toggle(index, self._places)
            if self.costs == before:
                break

    def _cost(self, index: int, at: int) -> float:
        """A preference counts half where it needs a neighbour's reading that is a little behind the first."""
        reading, added = self.words[index].readings[at], dict[int, float]()
        met = self.met[index, at] = []
        for target in reading.passed:
            for each in self._by_target.get(target, ()):
                if added.get(each.rule) == each.cost:
                    continue
                if self._fits(each.pattern, index, reading, 0.0):
                    added[each.rule] = each.cost
                    met.append(each.place)
                elif each.cost < 0 and self._fits(each.pattern, index, reading, -each.cost / 2):
                    added[each.rule] = each.cost / 2
        return round(reading.cost + sum(added.values()), 6)

    def _fits(self, pattern: ContextPattern, index: int, own: Reading, margin: float) -> bool:
        if margin not in self._places:
            self._places[margin] = {}
            for each in range(len(self.words)):
                self._toggle(each, {margin: self._places[margin]})
        holds = [self._places[margin].get(source, 0) for source in pattern.sources]
        for number in pattern.relative:
            test, source = pattern.tests[number], pattern.sources[number]
            holds[number] = self._agreeing(holds[number], test, source, own, margin)
        return pattern.fits(holds, index, len(self.words))

    def _agreeing(self, places: int, test: WordTest, source: str, own: Reading, margin: float) -> int:
        return sum(
            1 << index
            for index in range(places.bit_length())
            if places >> index & 1
            and any(
                source in each.passed and agrees(test, each.facts, own.facts)
                for each in self._leading(index, margin)
            )
        )

    def _toggle(self, index: int, places: Mapping[float, dict[str, int]]) -> None:
        """Add a word to the places where each test holds, or take it out again."""
        for margin, by_test in places.items():
            for source in frozenset[str]().union(*(each.passed for each in self._leading(index, margin))):
                by_test[source] = by_test.get(source, 0) ^ 1 << index

    def _leading(self, index: int, margin: float) -> list[Reading]:
        """A word's first reading, and any that are at most `margin` behind it."""
        readings, costs = self.words[index].readings, self.costs[index]
        best = min(costs)
        if not margin:
            return [readings[costs.index(best)]]
        return [each for each, cost in zip(readings, costs, strict=True) if cost <= best + margin]
