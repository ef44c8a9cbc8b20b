"""A reading's cost in a sentence: its ranking cost, and that of each context rule that it meets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xle_bridge.apps.chunking.patterns import WordTest
from xle_bridge.apps.context.rules import ContextPattern, Facts, agrees
from xle_bridge.errors import Place

_MOST_PASSES = 3
_REACH_OF_AGREEMENT = 12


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
        self._fitting: dict[tuple[ContextPattern, float], bool] = {}
        self._agreeing: dict[tuple[str, int, int], list[tuple[int, int]]] = {}
        ambiguous = [index for index, word in enumerate(words) if len(word.readings) > 1]
        unchanged = 0
        for index in ambiguous[::-1] * _MOST_PASSES:
            self._fitting.clear()
            costs = [self._cost(index, at) for at in range(len(words[index].readings))]
            if costs != self.costs[index]:
                self._toggle(index, self._places)
                self.costs[index], unchanged = costs, 0
                self._toggle(index, self._places)
            if (unchanged := unchanged + 1) == len(ambiguous):
                break

    def _cost(self, index: int, at: int) -> float:
        """A preference counts half where it needs a neighbour's reading that is a little behind the first."""
        reading, added = self.words[index].readings[at], dict[int, float]()
        met = self.met[index, at] = []
        for target in reading.passed:
            for each in self._by_target.get(target, ()):
                if added.get(each.rule) == each.cost:
                    continue
                if self._fits(each.pattern, index, at, 0.0):
                    added[each.rule] = each.cost
                    met.append(each.place)
                elif each.cost < 0 and self._fits(each.pattern, index, at, -each.cost / 2):
                    added[each.rule] = each.cost / 2
        return round(reading.cost + sum(added.values()), 6)

    def _fits(self, pattern: ContextPattern, index: int, at: int, margin: float) -> bool:
        """But for agreement, the answer is the same for all the readings of a word."""
        known = self._fitting.get((pattern, margin))
        if known is False or (known and not pattern.relative):
            return known
        if margin not in self._places:
            self._places[margin] = {}
            for each in range(len(self.words)):
                self._toggle(each, {margin: self._places[margin]})
        places = self._places[margin]
        holds = [places.get(source, 0) for source in pattern.sources]
        if known is None:
            known = self._fitting[pattern, margin] = pattern.fits(holds, index, len(self.words))
        if not known or not pattern.relative:
            return known
        for number in pattern.relative:
            agreeing = self._agreeing_with(index, at, pattern.tests[number], pattern.sources[number])
            leading = {word for word, other in agreeing if other in self._leading(word, margin)}
            holds[number] = sum(1 << word for word in leading)
        return pattern.fits(holds, index, len(self.words))

    def _agreeing_with(self, index: int, at: int, test: WordTest, source: str) -> list[tuple[int, int]]:
        """The words and readings within reach that pass a test of agreement with this reading."""
        if (source, index, at) not in self._agreeing:
            own, start = self.words[index].readings[at].facts, max(0, index - _REACH_OF_AGREEMENT)
            self._agreeing[source, index, at] = [
                (number, other)
                for number, word in enumerate(self.words[start : index + _REACH_OF_AGREEMENT + 1], start)
                for other, each in enumerate(word.readings)
                if source in each.passed and agrees(test, each.facts, own)
            ]
        return self._agreeing[source, index, at]

    def _toggle(self, index: int, places: Mapping[float, dict[str, int]]) -> None:
        """Add a word to the places where each test holds, or take it out again."""
        for margin, by_test in places.items():
            passed = (self.words[index].readings[at].passed for at in self._leading(index, margin))
            for source in frozenset[str]().union(*passed):
                by_test[source] = by_test.get(source, 0) ^ 1 << index

    def _leading(self, index: int, margin: float) -> list[int]:
        """A word's first reading, and any that are at most `margin` behind it."""
        costs = self.costs[index]
        best = min(costs)
        return (
            [at for at, cost in enumerate(costs) if cost <= best + margin] if margin else [costs.index(best)]
        )
