"""Short words that show each tag and each category, for the bundle's comments and its self-test."""

from __future__ import annotations

import unicodedata
from bisect import bisect_right
from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from xle_bridge.morphology.foreign.recutting import is_guess_tag
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.kernels.spanning import BARRED, END, LATE, NO_WAY, PLAIN, from_start, to_final
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network
from xle_bridge.xle.export.categories import BEFORE_STEM, WORD_PART
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.rewriting import Symbols, cut, is_tag

# A guesser's word may be in the lexicon, which then hides the guess.
_GUESSES_FOR_A_TAG = 6
_ARCS_TRIED = 30
_STAND_INS = "xqzjwQXZJW"


class Example(NamedTuple):
    word: str
    analysis: Symbols

    def shown(self, retagger: Retagger) -> str:
        """The word with its analysis as the morphology gives it."""
        own = (
            s
            for s in retagger.untagged(self.analysis)
            if not (s in retagger.rows and retagger.rows[s].is_added)
        )
        return f"{self.word} ({' '.join(text for text, _ in cut(own))})"


def find_examples(network: Network, retagger: Retagger, *, guesses: bool) -> dict[str, list[Example]]:
    """A word for each tag and for each category. A category's key is a space and its name."""
    rows = retagger.rows
    search = _Search(network, {tag for tag, row in rows.items() if "o::*" in row.xle or row.below})
    most = {tag: _GUESSES_FOR_A_TAG for tag in rows if guesses and is_guess_tag(tag)}
    examples = {tag: search.through([tag], most.get(tag, 1)) for tag in search.arcs_by_tag}
    changing = {tag for tag, row in rows.items() if row.category or row.embedding}
    givers = defaultdict(list)
    for tag in search.arcs_by_tag:
        row = rows[tag]
        givers[row.category].append(tag)
        if row.embedding:
            givers[WORD_PART if row.category else BEFORE_STEM].append(tag)
    givers[BEFORE_STEM].append(retagger.prefixed)
    for name, tags in givers.items():
        if name and (found := search.through(tags, 1, () if name in (WORD_PART, BEFORE_STEM) else changing)):
            examples[f" {name}"] = found
    return examples


def of_categories(examples: Iterable[Mapping[str, list[Example]]]) -> dict[str, Example]:
    """For each category, the example of the first network that has one."""
    found: dict[str, Example] = {}
    for each in examples:
        found = {key[1:]: words[0] for key, words in each.items() if key[0] == " "} | found
    return found


class _Search:
    """Breadth first, but an arc with a marked tag, or with a character that is no letter, waits its turn."""

    def __init__(self, network: Network, marked: Collection[str]) -> None:
        self._network, self._automaton = network, network.automaton()
        self._kinds = [
            LATE if tag in marked or not _is_letter(lower) else PLAIN for tag, lower in network.labels
        ]
        self._stand_in = next((char for char in _STAND_INS if char not in network.alphabet), "ŋ")
        self._endings: dict[frozenset[str], Sequence[int]] = {}
        beginnings, nearest = from_start(self._automaton, ints_of(self._kinds), _ARCS_TRIED)
        self._beginnings = beginnings.items()
        self.arcs_by_tag: dict[str, list[int]] = defaultdict(list)
        for arc in nearest.items():
            if is_tag(tag := network.labels[network.arc_labels[arc]][0]):
                self.arcs_by_tag[tag].append(arc)

    def through(self, tags: Iterable[str], most: int, never_after: Collection[str] = ()) -> list[Example]:
        """Words with one of `tags`, after which none of the tags `never_after` comes."""
        endings = self._endings_without(frozenset(never_after))
        nearest = (arc for tag in tags for arc in self.arcs_by_tag.get(tag, ())[:_ARCS_TRIED])
        paths = [self._path(arc, endings) for arc in nearest if endings[self._network.targets[arc]] != NO_WAY]
        found: dict[str, Example] = {}
        for path in sorted(paths, key=self._oddness):
            example = self._spelled(path)
            found.setdefault(example.word, example)
            if len(found) == most:
                break
        return [example for example in found.values() if example.word]

    def _path(self, arc: int, endings: Sequence[int]) -> Sequence[int]:
        arcs = deque([arc])
        while (before := self._beginnings[bisect_right(self._network.offsets, arcs[0]) - 1]) != END:
            arcs.appendleft(before)
        while (after := endings[self._network.targets[arcs[-1]]]) != END:
            arcs.append(after)
        return arcs

    def _oddness(self, path: Sequence[int]) -> tuple[int, int]:
        return sum(self._kinds[self._network.arc_labels[arc]] == LATE for arc in path), len(path)

    def _endings_without(self, avoided: frozenset[str]) -> Sequence[int]:
        if avoided not in self._endings:
            labels = zip(self._network.labels, self._kinds, strict=True)
            kinds = [BARRED if upper in avoided else kind for (upper, _), kind in labels]
            self._endings[avoided] = to_final(self._automaton, ints_of(kinds)).items()
        return self._endings[avoided]

    def _spelled(self, arcs: Iterable[int]) -> Example:
        labels = [self._network.labels[self._network.arc_labels[arc]] for arc in arcs]
        analysis, word = (
            tuple(self._stand_in if symbol in (IDENTITY, UNKNOWN) else symbol for symbol in side if symbol)
            for side in zip(*labels, strict=True)
        )
        return Example("".join(word), analysis)


def _is_letter(symbol: str) -> bool:
    return all(unicodedata.category(char)[0] in "LM" for char in symbol)
