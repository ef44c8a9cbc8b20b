# cython: boundscheck=True, wraparound=False, initializedcheck=False, annotation_typing=False
"""From a word to its paths, likeliest first. It runs as it stands, and `readings.pxd` gives it C types.

The rules are the normaliser's, the tokeniser's and the ranker's. This module asks each once about a small
part of a word, and remembers the answer.
"""

from __future__ import annotations

import unicodedata
from array import array
from collections.abc import Callable, Sequence
from typing import TypeVar

from xle_bridge.morphology.ranking import Ranker
from xle_bridge.text.characters import is_word_character
from xle_bridge.text.limits import LONGEST_WORD, MOST_ANALYSES
from xle_bridge.text.normalising import Normaliser
from xle_bridge.transducer.kernel import MARK, Walker

SEPARATOR = "|"
MORPH_SIGN = "="
_MARK, _SEPARATOR, _MORPH_SIGN = ord(MARK), ord(SEPARATOR), ord(MORPH_SIGN)
_MOST_REMEMBERED = 20_000
_PLAIN, _TWO_MARKS, _ENDS_A_KEY = 1, 2, 4
_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


def cut(path: str) -> list[str]:
    """Each stem, then its run of tags with their morphs. The first stem and the last run may be empty."""
    parts: list[str] = []
    position = start = 0
    length = len(path)
    while True:
        stem = position
        while position < length and ord(path[position]) != _MARK:
            position += 1
        end = position - (stem < position < length and ord(path[position - 1]) == _SEPARATOR)
        # What stands between two tags is the first one's morph, a stem, or both.
        if parts and stem < end and ord(path[stem]) == _MORPH_SIGN:
            while stem < end and ord(path[stem]) != _SEPARATOR:
                stem += 1
        after_morph = stem
        if parts and stem < end and ord(path[stem]) == _SEPARATOR:
            stem += 1
        if stem < end or not parts:
            if parts:
                parts.append(path[start:after_morph])
            parts.append(path[stem:end])
            start = position
        if position == length:
            parts.append(path[start:])
            return parts
        position += 1
        while ord(path[position]) != _MARK:
            position += 1
        position += 1


def tags_of(path: str) -> tuple[str, ...]:
    return tuple(path.split(MARK)[1::2])


def tags_and_morphs(run: str) -> list[tuple[str, str | None]]:
    """Read one of the runs that `cut` gives."""
    pieces = run.split(MARK)
    found: list[tuple[str, str | None]] = []
    for index in range(1, len(pieces), 2):
        found.append((pieces[index], _morph(pieces[index + 1])))
    return found


def _morph(after_tag: str) -> str | None:
    return after_tag[1:].partition(SEPARATOR)[0] if after_tag.startswith(MORPH_SIGN) else None


class _Run:
    """A run of tags: what it costs, and what the cost of the stem before it depends on."""

    cost: float
    first: str
    own: tuple[str, ...]
    entry_costs: dict[bytes, float]


class Reader:
    """Threads may share it: at worst, two of them work out the same answer."""

    def __init__(
        self,
        lexicons: Sequence[Walker],
        guessers: Sequence[Walker],
        normaliser: Normaliser,
        ranker: Ranker,
        listing: Callable[[str], bytes],
    ) -> None:
        self._lexicons, self._guessers = list(lexicons), list(guessers)
        self._normaliser, self._ranker, self._listing = normaliser, ranker, listing
        self._beam, self._guess_beam = ranker.beam(False), ranker.beam(True)
        self._longest_word, self._most_paths = LONGEST_WORD, MOST_ANALYSES
        self._pairs = array("q", [-1]) * (1 << 14)
        self._keys_by_end: dict[int, tuple[str, ...]] = {}
        for key in normaliser.replacements:
            if len(key) > 2:
                pair = ord(key[len(key) - 2]) << 21 | ord(key[len(key) - 1])
                self._keys_by_end[pair] = (*self._keys_by_end.get(pair, ()), key)
        self._runs: dict[str, _Run] = {}
        self._tag_costs: dict[tuple[str, str, str], float] = {}
        self._entry_costs: dict[tuple[str, ...], dict[bytes, float]] = {}
        self._listings: dict[str, bytes] = {}

    def is_plain(self, word: str) -> bool:
        """True only if the word is one token, and is spelled normally already."""
        before = kind_before = 0
        for index in range(len(word)):
            code = ord(word[index])
            pair, slot = before << 21 | code, (before & 127) << 7 | code & 127
            known = self._pairs[slot]
            if known >> 3 != pair:
                known = pair << 3 | self._kind_of(word[max(index - 1, 0) : index + 1], pair)
                self._pairs[slot] = known
            if not known & _PLAIN or known & kind_before & _TWO_MARKS:
                return False
            if known & _ENDS_A_KEY and word.endswith(self._keys_by_end[pair], 0, index + 1):
                return False
            before, kind_before = code, known
        return 0 < len(word) <= self._longest_word

    def _kind_of(self, letters: str, pair: int) -> int:
        # NFC can join a letter to the second of two combining marks.
        if len(letters) == 2 and all(map(unicodedata.combining, letters)):
            return 0
        if not all(map(is_word_character, letters)) or self._normaliser(letters) != letters:
            return 0
        marks = "".join(map(unicodedata.category, letters)).count("M")
        return _PLAIN | _TWO_MARKS * (marks == 2) | _ENDS_A_KEY * (pair in self._keys_by_end)

    def normal(self, word: str) -> str:
        """The normal spelling. A word that is too long to have readings is left as it is."""
        return word if len(word) > self._longest_word or self.is_plain(word) else self._normaliser(word)

    def paths(self, word: str, guessed: bool) -> list[str]:
        """The paths of a normal spelling in the lexicon or in the guesser, in no order."""
        walkers = self._guessers if guessed else self._lexicons
        paths: list[str] = []
        if len(word) <= self._longest_word:
            for walker in walkers:
                found = walker.paths(word, self._most_paths)
                paths = list(dict.fromkeys(paths + found)) if paths else found
        return paths

    def likeliest(self, word: str, guess: bool, unlikely: bool) -> tuple[list[str], bool]:
        """The paths to show, likeliest first, and whether they are guesses.

        Guesses come only where the lexicon gives nothing. `unlikely` keeps the paths far behind the best.
        """
        paths = self.paths(word, False)
        guessed = guess and not paths
        if guessed:
            paths = self.paths(word, True)
        return self._ranked(paths, guessed, unlikely) if len(paths) > 1 else paths, guessed

    def _ranked(self, paths: list[str], guessed: bool, unlikely: bool) -> list[str]:
        costs = [self.cost(path, guessed) for path in paths]
        best, beam = min(costs), self._guess_beam if guessed else self._beam
        kept = []
        for index in range(len(paths)):
            cost = costs[index]
            if unlikely or cost - best <= beam:
                kept.append((costs[index], paths[index].replace(MARK, ""), paths[index]))
        kept.sort()
        return [reading[2] for reading in kept]

    def cost(self, path: str, guessed: bool) -> float:
        parts, total = cut(path), 0.0
        for index in range(0, len(parts), 2):
            stem = parts[index]
            run = self._runs.get(parts[index + 1]) or self._new_run(parts[index + 1])
            total += run.cost
            if stem:
                stem_cost = (
                    self._ranker.guess_cost(stem, run.first) if guessed else self._entry_cost(stem, run)
                )
                total += stem_cost
        # Sums that differ only by the order of their terms are equal.
        return (total * 1e6 + 0.5) // 1 / 1e6 if -1e9 < total < 1e9 else total

    def _entry_cost(self, stem: str, run: _Run) -> float:
        listing = self._listings.get(stem)
        if listing is None:
            listing = _with_room(self._listings).setdefault(stem, self._listing(stem))
        cost = run.entry_costs.get(listing)
        if cost is None:
            cost = run.entry_costs[listing] = self._ranker.entry_cost(listing, run.own)
        return cost

    def _new_run(self, text: str) -> _Run:
        run, pieces = _Run(), text.split(MARK)
        run.cost, run.first = 0.0, pieces[1] if text else ""
        own: list[str] = []
        previous = ""
        for index in range(1, len(pieces), 2):
            tag, after_tag = pieces[index], pieces[index + 1]
            key = (previous, tag, after_tag)
            cost = self._tag_costs.get(key)
            if cost is None:
                cost = self._ranker.tag_cost(tag, _morph(after_tag), previous)
                _with_room(self._tag_costs)[key] = cost
            run.cost += cost
            if len(own) == index // 2 and _morph(after_tag) is None:
                own.append(tag)
            previous = tag
        run.own = tuple(own)
        run.entry_costs = _with_room(self._entry_costs).setdefault(run.own, {})
        _with_room(self._runs)[text] = run
        return run


def _with_room(memory: dict[_Key, _Value]) -> dict[_Key, _Value]:
    if len(memory) >= _MOST_REMEMBERED:
        memory.clear()
    return memory
