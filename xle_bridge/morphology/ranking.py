"""What the parts of a reading cost. The reading of the lowest sum is the likeliest."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Protocol

from xle_bridge.metamorph.pack.frequencies import DEFAULT_FREQUENCY, HIGHEST_FREQUENCY
from xle_bridge.metamorph.pack.settings import RankingSettings

# Without other knowledge, the reading with fewer morphs wins.
_MORPH_COST = 0.1
NEUTRAL = RankingSettings(float("inf"), float("inf"), 1.0, {}, {})


class Bands(Protocol):
    def bands(self, lemma: str) -> Mapping[str, int]:
        """The frequency band of each of a lemma's entries, by the entry's own tags."""


class Ranker:
    def __init__(self, settings: RankingSettings, frequencies: Bands | None) -> None:
        self._settings, self._frequencies = settings, frequencies

    def beam(self, guessed: bool) -> float:
        """How much more than the best a reading may cost and still be shown."""
        return self._settings.guess_beam if guessed else self._settings.beam

    def tag_cost(self, tag: str, morph: str | None, previous: str) -> float:
        """`previous` is the tag before this one, or empty after a stem."""
        costs = self._settings.tags
        alone = (
            costs.get(tag, 0.0) if morph is None else costs.get(f"{tag}={morph}", costs.get(tag, _MORPH_COST))
        )
        return alone + (costs.get(previous + tag, 0.0) if previous else 0.0)

    def entry_cost(self, lemma: str, following: Sequence[str]) -> float:
        """An entry is named by its lemma and its own tags, which are the first without morphs after it."""
        bands, tags = self._frequencies.bands(lemma) if self._frequencies is not None else {}, ""
        frequency, own = bands.get(tags, DEFAULT_FREQUENCY), 0.0
        for tag in following:
            tags += tag
            frequency = bands.get(tags, frequency)
            own += self._settings.tags.get(lemma + tags, 0.0)
        return HIGHEST_FREQUENCY - frequency + own

    def guess_cost(self, lemma: str, first_tag: str) -> float:
        named, shape = lemma + first_tag, 0.0
        for search, cost in self._shapes:
            if search(named):
                shape += cost
        return len(lemma) * self._settings.guessed_letter + shape

    @functools.cached_property
    def _shapes(self) -> list[tuple[Callable[[str], object], float]]:
        return [(re.compile(shape).search, cost) for shape, cost in self._settings.guessed_lemmas.items()]
