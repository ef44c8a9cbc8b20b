"""Tags that tell the grammar that a stem is rare, since XLE knows nothing of the lexicon's frequencies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from xle_bridge.metamorph.pack.frequencies import Frequencies
from xle_bridge.transducer.kernels.automata import Automaton, WordAdder
from xle_bridge.transducer.network import Network
from xle_bridge.xle.rewriting import Symbols, is_tag, rewrite_analyses

_ANY_CLASS = ""
_NO_RARE_STEM = 0

# For each word class, as the tag that follows the stem, the tag of its rarity.
_Tags = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Rarity:
    tags_by_limit: Mapping[int, str]
    frequencies: Frequencies | None

    def added_to_analysis(self, analysis: Symbols) -> Symbols:
        if not self.tags_by_limit or self.frequencies is None:
            return analysis
        symbols, stem = [], ""
        for symbol in analysis:
            if stem and is_tag(symbol):
                symbols += _before(symbol, self._tags(self.frequencies.bands(stem)))
            stem = "" if is_tag(symbol) else stem + symbol
            symbols.append(symbol)
        return tuple(symbols)

    def added_to(self, network: Network) -> Network:
        if not self.tags_by_limit or self.frequencies is None:
            return network
        known: dict[tuple[tuple[str, int], ...], _Tags] = {}
        rare = {}
        for lemma, bands in self.frequencies.listings():
            if (key := tuple(bands.items())) not in known:
                known[key] = self._tags(bands)
            if known[key]:
                rare[lemma] = known[key]
        return rewrite_analyses(network, _RareStems(rare)) if rare else network

    def _tags(self, bands: Mapping[str, int]) -> _Tags:
        """`bands` is keyed by an entry's own tags, joined. The commonest entry of a word class decides."""
        highest: dict[str, int] = {}
        for tags, band in bands.items():
            word_class = "+".join(tags.split("+")[:2])
            highest[word_class] = max(highest.get(word_class, 0), band)
        return tuple(
            (word_class, self.tags_by_limit[min(limits)])
            for word_class, band in sorted(highest.items())
            if (limits := [limit for limit in self.tags_by_limit if band < limit])
        )


def _before(word_class: str, tags: _Tags) -> list[str]:
    by_class = dict(tags)
    return [tag] if (tag := by_class.get(word_class) or by_class.get(_ANY_CLASS)) else []


class _RareStems:
    """A rewriter whose states are those of the minimal automaton of the rare lemmas.

    State 0 is dead, and the next few stand for a lemma's tags: it ends in an empty arc to one of them.
    """

    def __init__(self, rare: Mapping[str, _Tags]) -> None:
        self._tags: list[_Tags] = [(), *sorted(set(rare.values()))]
        lemmas, numbers = sorted(rare), {tags: number for number, tags in enumerate(self._tags)}
        self._letters = {letter: number for number, letter in enumerate(sorted(set("".join(lemmas))), 1)}
        automaton = Automaton()
        for _ in self._tags:
            automaton.close(0)
        self.start = WordAdder(automaton, self._letters).add(lemmas, [numbers[rare[each]] for each in lemmas])
        self._offsets, self._labels = automaton.offsets.items(), automaton.labels.items()
        self._targets = automaton.targets.items()

    def step(self, state: int, symbol: str) -> list[tuple[Symbols, int]]:
        if is_tag(symbol):
            return [((*_before(symbol, self._tags[self._target(state, 0)]), symbol), self.start)]
        return [((symbol,), self._target(state, self._letters.get(symbol, -1)))]

    def finish(self, state: int) -> list[Symbols]:
        return [()]

    def _target(self, state: int, label: int) -> int:
        first = self._offsets[state]
        labels = self._labels[first : self._offsets[state + 1]]
        return self._targets[first + labels.index(label)] if label in labels else _NO_RARE_STEM
