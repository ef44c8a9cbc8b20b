"""Which reading of a word is likeliest: the one of the lowest cost."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from xle_bridge.metamorph.lexicon import DEFAULT_FREQUENCY, HIGHEST_FREQUENCY
from xle_bridge.metamorph.settings import RankingSettings
from xle_bridge.morphology.analysis import Morpheme

# Without other knowledge, the reading with fewer morphs wins.
_MORPH_COST = 0.1
NEUTRAL = RankingSettings(float("inf"), float("inf"), 1.0, {}, {})


class Ranker:
    def __init__(self, settings: RankingSettings, frequencies: Mapping[str, int]) -> None:
        self._settings = settings
        self._frequencies = frequencies
        self._shapes = [(re.compile(pattern), cost) for pattern, cost in settings.guessed_lemmas.items()]

    def beam(self, guessed: bool) -> float:
        """How much more than the best a reading may cost and still be shown."""
        return self._settings.guess_beam if guessed else self._settings.beam

    def cost(self, morphemes: Sequence[Morpheme], guessed: bool) -> float:
        costs = self._settings.tags
        total = 0.0
        previous = ""
        for index, (text, is_tag, morph) in enumerate(morphemes):
            if not is_tag:
                stem_cost = self._guess_cost if guessed else self._entry_cost
                total += stem_cost(text, morphemes[index + 1 :])
            elif morph is None:
                total += costs.get(text, 0.0) + costs.get(previous + text, 0.0) * bool(previous)
            else:
                total += costs.get(f"{text}={morph}", costs.get(text, _MORPH_COST))
                total += costs.get(previous + text, 0.0) * bool(previous)
            previous = text if is_tag else ""
        return round(total, 6)

    def _entry_cost(self, lemma: str, following: Sequence[Morpheme]) -> float:
        """An entry is named by its lemma and its own tags, which are the first that follow it."""
        frequency = self._frequencies.get(lemma, DEFAULT_FREQUENCY)
        for morpheme in following:
            if not morpheme.is_tag or morpheme.morph is not None:
                break
            lemma += morpheme.text
            frequency = self._frequencies.get(lemma, frequency)
        return HIGHEST_FREQUENCY - frequency

    def _guess_cost(self, lemma: str, following: Sequence[Morpheme]) -> float:
        named = lemma + (following[0].text if following else "")
        shape = sum(cost for pattern, cost in self._shapes if pattern.search(named))
        return len(lemma) * self._settings.guessed_letter + shape
