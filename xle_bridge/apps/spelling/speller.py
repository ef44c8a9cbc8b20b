"""Flagging the words that the lexicon rejects, and ranking their corrections."""

from __future__ import annotations

import functools
import itertools
import re
import unicodedata
from bisect import insort
from collections import defaultdict
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from xle_bridge.apps.pack_data import read_pack_data
from xle_bridge.apps.spans import Span, chunks, is_letter, is_sign, syllables
from xle_bridge.apps.spelling.near_words import Confusions, NearWords
from xle_bridge.apps.spelling.word_graph import WordGraph
from xle_bridge.characters import JOINERS
from xle_bridge.files.settings_file import Section
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.transducer.network import Network

__all__ = ["Misspelling", "Speller"]

FILE_NAME = "spelling.toml"
VERSION = 1
SUGGESTIONS = 5
_NOTHING = "∅"
_DOUBLED = re.compile(r"(\W)\1")
_LONGEST_CORRECTED = 60
_REMEMBERED_WORDS = 20_000
_MISSING_SPACE = 7.0
_RARITY_WEIGHT = 0.8
_ENDING = 0.3
_UNLIKELY_TAG = 1.5
_NONSTANDARD = 4.0
_SPARE_CANDIDATES = 15
_PERSONAL_WORD = 2.0
_CHEAPEST_CONFUSION = 1
_WRITTEN_FORM = 1.0
_UNLIKE_FORM = 2.0
_READINGS_REWRITTEN = 3


class Misspelling(NamedTuple):
    """`line` and `column` count from 1, and `start` from 0, all in characters of the text."""

    word: str
    line: int
    column: int
    start: int
    suggestions: list[str]


class Speller:
    """`words` are accepted and suggested as they stand, besides those of the lexicon.

    `strict` also flags the spellings that the pack reads but marks as not standard.
    """

    def __init__(self, analyser: Analyser, words: Iterable[str] = (), *, strict: bool = False) -> None:
        self._is_strict = strict
        self._analyser = analyser
        self._personal = frozenset(filter(None, map(analyser.normalise, words)))
        data = read_pack_data(analyser, FILE_NAME, VERSION)
        if data is not None:
            data.only("version", "letters", "confusion", "flagged", "nonstandard", "unlikely")
        self._script = data.pattern("letters") if data else None
        self._flagged = frozenset(data.words("flagged") if data else ())
        self._nonstandard = frozenset(data.words("nonstandard") if data else ())
        self._unlikely = frozenset(data.words("unlikely") if data else ())
        self.confusions = _confusions(data) if data else {}
        networks = list(analyser.lexicon_networks)
        if self._personal:
            networks.append(Network.from_pairs((word, word) for word in sorted(self._personal)))
        self._alphabet = {char for network in networks for char in network.alphabet if len(char) == 1}
        self._scripts = {_script_of(char) for char in self._alphabet if is_letter(char)}
        self.is_own_letter = functools.cache(self._is_own_letter)
        self._near_words = NearWords(WordGraph(networks, self.is_own_letter), self.confusions)
        self._ranked = functools.lru_cache(_REMEMBERED_WORDS)(self._rank)

    def check(self, text: str, limit: int = SUGGESTIONS) -> list[Misspelling]:
        """The misspelt words of a text, each with at most `limit` corrections."""
        found = []
        line, line_start, passed = 1, 0, 0
        for word, start, _ in self._rejected(text):
            for line_end in re.finditer("\r\n?|\n", text[passed:start]):
                line, line_start = line + 1, passed + line_end.end()
            passed = start
            found.append(Misspelling(word, line, start - line_start + 1, start, self.suggest(word, limit)))
        return found

    def knows(self, word: str) -> bool:
        """A sign that is typed twice does not pass, though the analyser would see past it."""
        if self._has_doubled_sign(word):
            return False
        shapes = (each for each in {word, word.lower(), word.capitalize()} if self._rarity(each) is not None)
        return any(map(self._is_accepted, shapes))

    def suggest(self, word: str, limit: int = SUGGESTIONS) -> list[str]:
        """The likeliest other words that may have been meant."""
        if limit < 1 or not 0 < len(word) <= _LONGEST_CORRECTED:
            return []
        return list(self._ranked(word, limit))

    def _is_accepted(self, word: str) -> bool:
        """For a word that the lexicon or the personal list has."""
        if self._is_strict:
            return self._cost_of_endings(word) is not None
        if not self._flagged or self._analyser.normalise(word) in self._personal:
            return True
        readings = self._analyser.analyse(word, guess=False, unlikely=True)
        return any(self._flagged.isdisjoint(each.tags) for each in readings)

    def _written_forms(self, word: str) -> Iterator[tuple[str, float]]:
        """For a flagged form, the words that have its likeliest analyses without the flagged tags."""
        if not self._flagged or self._is_accepted(word):
            return
        for rank, analysis in enumerate(self._analyser.analyse(word, guess=False)[:_READINGS_REWRITTEN]):
            request = "|".join(each.text for each in analysis.morphemes if each.text not in self._flagged)
            for form in self._analyser.generate(request):
                changed = 1 - SequenceMatcher(None, word, form).ratio()
                yield form, _WRITTEN_FORM + rank + _UNLIKE_FORM * changed

    def _rejected(self, text: str) -> Iterator[Span]:
        previous = ""
        for spans in chunks(self._analyser, text):
            for index, span in enumerate(spans):
                if self._is_checked(span.text) and not self.knows(span.text):
                    # After a hyphen or a quotation mark, or after a number, an ending may stand apart.
                    is_apart = (index > 1 or not self._is_checked(previous)) and previous
                    if not _is_initial(spans, index) and not (
                        is_apart and self._is_ending(previous, span.text)
                    ):
                        yield span
                if any(map(str.isalnum, span.text)):
                    previous = span.text

    def _is_checked(self, token: str) -> bool:
        """Not numbers or words of another script, with or without endings; but one stray letter is a slip."""
        letters = [char for char in token if is_letter(char)]
        if not letters or not self.is_own_letter(letters[0]) or any(map(str.isnumeric, token)):
            return False
        strays = sum(not self.is_own_letter(char) for char in letters)
        return strays == 0 or (strays == 1 and len(letters) > 3)

    def _is_ending(self, previous: str, token: str) -> bool:
        # Digits take the endings in the shapes in which they are written apart.
        if any(self.knows(stem + token) for stem in ("1", "1-")):
            return True
        if self.knows(previous + token):
            return True
        stem = self._analyser.normalise(previous)
        return any(each.lemma == stem for each in self._analyser.analyse(previous + token, unlikely=True))

    def _is_own_letter(self, char: str) -> bool:
        if char in JOINERS:
            return True
        if self._script is not None:
            return bool(self._script.fullmatch(char))
        return is_letter(char) and _script_of(char) in self._scripts

    def _rarity(self, word: str) -> float | None:
        if self._analyser.normalise(word) in self._personal:
            return _PERSONAL_WORD
        return self._analyser.cost(word)

    def _has_doubled_sign(self, word: str) -> bool:
        """Unless the pack reads the two as another sign."""
        normalise = self._analyser.normalise
        return any(
            is_sign(pair[1])
            and is_letter(pair[1])
            and normalise(word) == normalise(word.replace(pair[0], pair[1]))
            for pair in _DOUBLED.finditer(word)
        )

    def _cost_of_endings(self, word: str) -> float | None:
        """What its endings add to the cost of a word's best reading. None if no reading is standard."""
        if self._analyser.normalise(word) in self._personal:
            return 0.0
        for analysis in self._analyser.analyse(word, guess=False, unlikely=True):
            if self._nonstandard.isdisjoint(analysis.tags) and self._flagged.isdisjoint(analysis.tags):
                endings = sum(each.morph not in (None, _NOTHING) for each in analysis.morphemes)
                return endings * _ENDING + len(self._unlikely.intersection(analysis.tags)) * _UNLIKELY_TAG
        return None

    def _rank(self, typed: str, limit: int) -> tuple[str, ...]:
        word = self._analyser.normalise(typed)
        is_capital = word[:1].isupper()
        # Normalising can hide a slip, as when two swapped signs make a third.
        starts = {word, typed, *([word.lower()] if is_capital else [])}
        ranked: list[str] = []
        for most_slips in (1, 2):
            slips = dict(self._splits(word))
            searches = (self._near_words(start, most_slips).items() for start in starts)
            for near, cost in itertools.chain(self._written_forms(word), *searches):
                slips[near] = min(cost, slips.get(near, cost))
            if not self._has_doubled_sign(typed):
                slips.pop(word, None)
            candidates = self._cheapest(slips, limit + _SPARE_CANDIDATES)
            ranked = [near for _, near in sorted(self._with_endings(candidates))[:limit]]
            if any(" " not in near for near in ranked):
                break
        if is_capital:
            ranked = [near.upper() if word.isupper() else near[0].upper() + near[1:] for near in ranked]
        return tuple(dict.fromkeys(ranked))

    def _cheapest(self, slips: dict[str, float], count: int) -> list[tuple[float, str]]:
        """Add each word's rarity to its slips, until the slips alone cost more than enough better words."""
        best: list[tuple[float, str]] = []
        for near in sorted(slips, key=lambda near: (slips[near], near)):
            if len(best) >= count and slips[near] > best[count - 1][0]:
                break
            rarities = [self._rarity(part) for part in near.split(" ")]
            if None not in rarities and self._analyser.normalise(near) == near:
                rarity = sum(max(0.0, each or 0.0) for each in rarities)
                insort(best, (slips[near] + _RARITY_WEIGHT * rarity, near))
        return best[:count]

    def _with_endings(self, candidates: list[tuple[float, str]]) -> Iterator[tuple[float, str]]:
        """Only the best few are analysed in full, which is slow."""
        for cost, near in candidates:
            extras = [self._cost_of_endings(part) for part in near.split(" ")]
            if None not in extras or all(map(self._is_accepted, near.split(" "))):
                yield cost + sum(_NONSTANDARD if extra is None else extra for extra in extras), near

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        parts = syllables(word)
        for cut in range(2, len(parts) - 1):
            yield "".join(parts[:cut]) + " " + "".join(parts[cut:]), _MISSING_SPACE


def _script_of(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]


def _is_initial(spans: list[Span], index: int) -> bool:
    """One syllable before a full stop, or a short part of an abbreviation that has full stops in it."""
    size = len(syllables(spans[index].text))
    before = "".join(span.text for span in spans[max(0, index - 1) : index])
    after = [span.text for span in spans[index + 1 : index + 3]]
    if size == 1 and after[:1] == ["."]:
        return True
    neighbours = [spans[index - 2].text] if before == "." and index > 1 else []
    neighbours += after[1:] if after[:1] == ["."] else []
    return size <= 3 and any(is_letter(each[0]) and len(syllables(each)) <= 2 for each in neighbours)


def _confusions(data: Section) -> Confusions:
    costs: dict[str, dict[str, float]] = defaultdict(dict)
    for confusion in data.sections("confusion"):
        cost = confusion.only("cost", "sets").number("cost")
        if cost < _CHEAPEST_CONFUSION:
            raise confusion.fault("cost", f"a confusion must cost at least {_CHEAPEST_CONFUSION}")
        for phrase in confusion.phrases("sets"):
            members = [member.replace(_NOTHING, "") for member in phrase.split()]
            if len(members) < 2:
                raise confusion.fault(
                    "sets", f"the set '{phrase}' needs two spellings; {_NOTHING} is none at all"
                )
            for typed in members:
                for meant in members:
                    if meant != typed:
                        costs[typed][meant] = min(cost, costs[typed].get(meant, cost))
    return dict(costs)
