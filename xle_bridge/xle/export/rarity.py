"""Tags that tell the grammar that a stem is rare, since XLE knows nothing of the lexicon's frequencies."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

from xle_bridge.morphology.analysis import Morpheme, is_tag
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Arc, Network
from xle_bridge.transducer.operations import explore

CATEGORY = "TAG-RARE"
_ANY_CLASS = ""
_NO_RARE_STEM = 0

# A state of the network and of the stem's spelling, or an arc that waits for the tag before it.
_State = tuple[int, int] | Arc


@dataclass(frozen=True)
class Rarity:
    """`frequencies` is keyed as in a built pack, by a lemma joined to its own `tags`."""

    tags_by_limit: Mapping[int, str]
    frequencies: Mapping[str, int]
    tags: Collection[str]

    @cached_property
    def _rare(self) -> dict[str, dict[str, str]]:
        """For each rare lemma, its tag in each word class. The commonest entry of a class decides."""
        bands: dict[tuple[str, str], int] = defaultdict(int)
        for name, band in self.frequencies.items() if self.tags_by_limit else ():
            pieces = re.split(r"(?=\+)", name)
            word_class = _ANY_CLASS
            while any(pieces[:-1]) and pieces[-1] in self.tags:
                word_class = pieces.pop()
            key = ("".join(pieces), word_class)
            bands[key] = max(bands[key], band)
        rare: dict[str, dict[str, str]] = defaultdict(dict)
        for (lemma, word_class), band in bands.items():
            if limits := [limit for limit in self.tags_by_limit if band < limit]:
                rare[lemma][word_class] = self.tags_by_limit[min(limits)]
        return dict(rare)

    def added_to_analysis(self, analysis: Sequence[Morpheme]) -> tuple[Morpheme, ...]:
        morphemes = list(analysis[:1])
        for stem, following in pairwise(analysis):
            if not stem.is_tag and (tag := _tag_for(self._rare.get(stem.text, {}), following.text)):
                morphemes.append(Morpheme(tag, True))
            morphemes.append(following)
        return tuple(morphemes)

    def added_to(self, network: Network) -> Network:
        if not self._rare:
            return network
        root, letters, ends = _spellings(self._rare)
        all_arcs = list(network.arcs)

        def arcs_of(state: _State) -> Iterator[tuple[str, str, _State]]:
            if len(state) == 3:
                yield state[0], state[1], (state[2], root)
                return
            source, spelled = state
            for arc in all_arcs[source]:
                upper, lower, target = arc
                if not upper:
                    yield upper, lower, (target, spelled)
                elif not is_tag(upper) or upper in (IDENTITY, UNKNOWN):
                    yield upper, lower, (target, letters[spelled].get(upper, _NO_RARE_STEM))
                elif tag := _tag_for(ends[spelled], upper):
                    yield tag, EPSILON, arc
                else:
                    yield upper, lower, (target, root)

        start: _State = (0, root)
        return explore(start, arcs_of, lambda at: len(at) == 2 and at[0] in network.finals, network.alphabet)


def _tag_for(by_class: Mapping[str, str], word_class: str) -> str | None:
    return by_class.get(word_class) or by_class.get(_ANY_CLASS)


def _spellings(rare: Mapping[str, dict[str, str]]) -> tuple[int, list[dict[str, int]], list[dict[str, str]]]:
    """The lemmas as a minimal automaton: its start, and each state's letters and tags."""
    letters: list[dict[str, int]] = [{}]
    ends: list[dict[str, str]] = [{}]
    numbers: dict[object, int] = {}

    def state(lemmas: list[str], depth: int) -> int:
        end = rare[lemmas[0]] if len(lemmas[0]) == depth else {}
        groups = groupby(lemmas[bool(end) :], key=lambda lemma: lemma[depth])
        following = {letter: state(list(group), depth + 1) for letter, group in groups}
        number = numbers.setdefault((frozenset(end.items()), tuple(following.items())), len(letters))
        if number == len(letters):
            letters.append(following)
            ends.append(end)
        return number

    return state(sorted(rare), 0), letters, ends
