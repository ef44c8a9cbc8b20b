"""Entries that would make a corpus's guessed words known."""

from __future__ import annotations

import heapq
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from xle_bridge.apps.lexicography.analogy import Analogy
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.entries import Entries

_MOST_RIVALS = 3


@dataclass(frozen=True)
class Suggestion:
    """An entry that would make some guessed words known.

    `forms` are the words that it explains, commonest first. `rivals` explain them too.
    """

    lemma: str
    class_name: str
    labels: str
    forms: tuple[str, ...]
    tokens: int
    rivals: tuple[str, ...]


def suggest(entries: Entries, counts: Mapping[str, int]) -> list[Suggestion]:
    """One entry for each set of words that share a stem and a class. Most tokens come first.

    The entry that explains most of the words left is taken first, so one form settles another's doubt.
    """
    found = _Guesses(entries, counts).choose()
    return sorted(found, key=lambda each: (-each.tokens, each.lemma, each.class_name))


class _Guesses:
    def __init__(self, entries: Entries, counts: Mapping[str, int]) -> None:
        self._entries = entries
        self._counts = counts
        self._analogy = Analogy(entries.pack.entries)
        self._left = set(counts)
        # For each word its stems, likeliest first, and for each stem its words.
        self._readings: dict[str, dict[str, list[Analysis]]] = {word: {} for word in counts}
        self._words: dict[str, list[str]] = {}
        self._kinds: dict[tuple[str, str], dict[tuple[str, str], str]] = {}
        for word in sorted(counts, key=lambda word: (-counts[word], word)):
            for reading in entries.analyser.analyse(word, unlikely=True):
                if stems := [morpheme.text for morpheme in reading.morphemes if not morpheme.is_tag]:
                    self._readings[word].setdefault(stems[-1], []).append(reading)
            for stem in self._readings[word]:
                self._words.setdefault(stem, []).append(word)

    def choose(self) -> Iterator[Suggestion]:
        # Finding a class is slow, so a stem waits with all its words until it has a chance to be the best.
        waiting = [(self._merit(stem, words), stem) for stem, words in self._words.items()]
        heapq.heapify(waiting)
        while waiting:
            hoped, stem = heapq.heappop(waiting)
            by_kind = self._by_kind(stem)
            if not by_kind:
                continue
            merit = min(self._merit(stem, words) for words in by_kind.values())
            if merit <= hoped:
                best = {kind: words for kind, words in by_kind.items() if self._merit(stem, words) == merit}
                suggestion = self._suggestion(stem, best)
                self._left.difference_update(suggestion.forms)
                yield suggestion
            heapq.heappush(waiting, (merit, stem))

    def _merit(self, stem: str, words: list[str]) -> tuple[int, int]:
        """Lower is better: more words, and then a stem that the guesser ranks higher."""
        return -len(words), sum(list(self._readings[word]).index(stem) for word in words)

    def _by_kind(self, stem: str) -> dict[tuple[str, str], list[str]]:
        """The words left that the stem explains with each class and labels, in the guesser's order."""
        words: dict[tuple[str, str], list[str]] = {}
        for word in self._words[stem]:
            for kind in self._kinds_of(stem, word) if word in self._left else ():
                words.setdefault(kind, []).append(word)
        return words

    def _kinds_of(self, stem: str, word: str) -> dict[tuple[str, str], str]:
        """Each class and labels that give the word, with the word class."""
        if (stem, word) not in self._kinds:
            entries = self._entries
            self._kinds[stem, word] = {
                (pattern.class_name, entries.labels_for_lexicon(pattern)): "".join(entries.tags(pattern)[:1])
                for reading in self._readings[word][stem]
                for pattern in entries.behind(word, reading)
            }
        return self._kinds[stem, word]

    def _suggestion(self, stem: str, best: dict[tuple[str, str], list[str]]) -> Suggestion:
        # The guesser's ranking chooses the word class, and the lexicon's like words the class within it.
        word_classes = {kind: self._kinds_of(stem, words[0])[kind] for kind, words in best.items()}
        likeliest = next(iter(word_classes.values()))
        kinds = [kind for kind in best if word_classes[kind] == likeliest]
        shares = self._analogy.shares(stem, {name for name, _ in kinds})
        class_name, labels = max(kinds, key=lambda kind: shares.get(kind[0], 0))
        forms = best[class_name, labels]
        rivals = [name for name, _ in best if name != class_name]
        rivals += (
            other
            for other in self._readings[forms[0]]
            if other != stem and all(other in self._readings[form] for form in forms)
        )
        tokens = sum(self._counts[form] for form in forms)
        shown = tuple(dict.fromkeys(rivals))[:_MOST_RIVALS]
        return Suggestion(stem, class_name, labels, tuple(forms), tokens, shown)
