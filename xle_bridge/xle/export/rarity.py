"""Tags that tell the grammar that a stem is rare, since XLE knows nothing of the lexicon's frequencies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from xle_bridge.metamorph.pack.frequencies import Frequencies
from xle_bridge.transducer.kernels.automata import Automaton, WordAdder
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.xle.export.stem_marking import mark_stems
from xle_bridge.xle.rewriting import Symbols, is_tag

_ANY_CLASS = ""

# For each word class, as the tag that follows the stem, the tag of its rarity.
_Kind = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Rarity:
    """`sources` gives the tag of the morphology for which a tag in an analysis may stand."""

    tags_by_limit: Mapping[int, str]
    frequencies: Frequencies | None
    sources: Mapping[str, str] = field(default_factory=dict)

    def added_to_analysis(self, analysis: Symbols) -> Symbols:
        if not self.tags_by_limit or self.frequencies is None:
            return analysis
        symbols, stem = [], ""
        for symbol in analysis:
            if (
                stem
                and is_tag(symbol)
                and (tag := self._before(symbol, self._kind(self.frequencies.bands(stem))))
            ):
                symbols.append(tag)
            stem = "" if is_tag(symbol) else stem + symbol
            symbols.append(symbol)
        return tuple(symbols)

    def added_to(self, network: Network) -> Network:
        rare = self._rare_lemmas()
        if not rare:
            return network
        lemmas, kinds = sorted(rare), [(), *sorted(set(rare.values()))]
        letters = {letter: number for number, letter in enumerate(sorted(set("".join(lemmas))), 1)}
        stems = Automaton()
        for _ in kinds:
            stems.close(0)
        numbers = {kind: number for number, kind in enumerate(kinds)}
        root = WordAdder(stems, letters).add(lemmas, [numbers[rare[lemma]] for lemma in lemmas])
        labels = [*network.labels, *((tag, EPSILON) for tag in self.tags_by_limit.values())]
        marks = {tag: number for number, (tag, _) in enumerate(labels) if number >= len(network.labels)}
        uppers = [upper for upper, _ in network.labels]
        read = [
            -1 if is_tag(upper) else letters.get(upper, len(letters) + 1) if upper else 0 for upper in uppers
        ]
        added = [marks.get(self._before(upper, kind), 0) for kind in kinds for upper in uppers]
        marked = mark_stems(network.automaton(), ints_of(read), stems, root, ints_of(added))
        return Network.from_automaton(marked, labels, network.alphabet)

    def _rare_lemmas(self) -> dict[str, _Kind]:
        kinds: dict[tuple[tuple[str, int], ...], _Kind] = {}
        rare = {}
        for lemma, bands in (
            self.frequencies.listings() if self.frequencies is not None and self.tags_by_limit else ()
        ):
            if (key := tuple(bands.items())) not in kinds:
                kinds[key] = self._kind(bands)
            if kinds[key]:
                rare[lemma] = kinds[key]
        return rare

    def _kind(self, bands: Mapping[str, int]) -> _Kind:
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

    def _before(self, tag: str, kind: _Kind) -> str:
        """The rarity tag that goes between a stem of this kind and `tag`; empty for none."""
        by_class = dict(kind)
        return by_class.get(self.sources.get(tag, tag)) or by_class.get(_ANY_CLASS, "")
