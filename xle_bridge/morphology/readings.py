# cython: boundscheck=True, wraparound=False, initializedcheck=False, annotation_typing=False
"""From a word to its paths, likeliest first. It runs as it stands, and `readings.pxd` gives it C types.

The rules are the normaliser's, the tokeniser's and the ranker's. This module asks them about small parts of
a word, a pair of letters or one morpheme, and keeps the answers in tables of a fixed size.
"""

from __future__ import annotations

import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from xle_bridge.characters import INVISIBLE, is_word_character
from xle_bridge.limits import LONGEST_WORD, MOST_ANALYSES
from xle_bridge.morphology.ranking import Ranker
from xle_bridge.text.capitals import lowered
from xle_bridge.text.normalising import Normaliser
from xle_bridge.transducer.kernels.search import MARK, Walker

SEPARATOR = "|"
MORPH_SIGN = "="
# After a tag, each joins another stem to the word, as in can<vblex>+not<adv>; unless `=` shows a morph.
JOINERS = ("+", "#", MORPH_SIGN)
_PLUS, _HASH = ord("+"), ord("#")
_MARK, _SEPARATOR, _MORPH_SIGN = ord(MARK), ord(SEPARATOR), ord(MORPH_SIGN)
# A morpheme's start, the end of its text, and the end of its morph; then a hash of the text and one of both.
_START, _END, _MORPH_END, _NAME, _WHOLE, _FIELDS = 0, 1, 2, 3, 4, 5
_MULTIPLIER, _ALL_BITS = 0x9E3779B97F4A7C15, 0xFFFFFFFFFFFFFFFF
_SLOT_BITS = 17
_PLAIN, _TWO_MARKS, _ENDS_A_KEY = 1, 2, 4


def is_tag(symbol: str) -> bool:
    return len(symbol) > 1


def _mixed(value: int, more: int) -> int:
    return ((value ^ value >> 32) + more) * _MULTIPLIER & _ALL_BITS


class Cutter:
    """Finds the morphemes of a path. The other methods tell of the path that was cut last."""

    def __init__(self, shows_morphs: bool = True) -> None:
        self._shows_morphs = shows_morphs
        self._path, self._size = b"", 0
        self._parts, self._key = array("Q"), bytearray()

    def cut(self, path: bytes) -> None:
        length = len(path)
        if len(self._parts) < _FIELDS * length:
            self._parts, self._key = array("Q", [0]) * (2 * _FIELDS * length), bytearray(2 * length)
        self._path, self._size = path, 0
        position = 0
        while position < length:
            start = position
            while position < length and path[position] != _MARK:
                position += 1
            end = position - (start < position < length and path[position - 1] == _SEPARATOR)
            # What stands between two tags is the first one's morph, a stem, or both.
            if self._shows_morphs and self._size and start < end and path[start] == _MORPH_SIGN:
                whole = self._parts[self._size - _FIELDS + _NAME]
                while start < end and path[start] != _SEPARATOR:
                    whole, start = _mixed(whole, path[start]), start + 1
                self._parts[self._size - _FIELDS + _MORPH_END] = start
                self._parts[self._size - _FIELDS + _WHOLE] = whole
            if self._size and start < end:
                mark = path[start]
                start += mark == _SEPARATOR or (start + 1 < end and mark in (_PLUS, _HASH, _MORPH_SIGN))
            if start < end:
                self._add(start, end)
            if position < length:
                start, position = position, position + 1
                while path[position] != _MARK:
                    position += 1
                position += 1
                self._add(start, position)

    def _add(self, start: int, end: int) -> None:
        name, path, at = 1, self._path, self._size
        for index in range(start, end):
            name = _mixed(name, path[index])
        self._parts[at + _START], self._parts[at + _END], self._parts[at + _MORPH_END] = start, end, end
        self._parts[at + _NAME], self._parts[at + _WHOLE] = name, name
        self._size += _FIELDS

    def morphemes(self) -> list[tuple[str, bool, str | None]]:
        """The text of each, whether it is a tag, and its morph."""
        return [(self._text(at), self._is_tag(at), self._morph(at)) for at in range(0, self._size, _FIELDS)]

    def tags(self) -> tuple[str, ...]:
        return tuple(self._path.decode("utf-8", "surrogatepass").split(MARK)[1::2])

    def tags_key(self) -> bytes:
        """The tags alone, each after a mark."""
        size, is_in_tag, key = 0, False, self._key
        for byte in self._path:
            is_in_tag ^= byte == _MARK
            if is_in_tag:
                key[size], size = byte, size + 1
        return bytes(key[:size])

    def stems(self) -> list[bytes]:
        stems, at = [], 0
        while at < self._size:
            if not self._is_tag(at):
                stems.append(self._slice(at, _START, _END))
            at += _FIELDS
        return stems

    def from_last_stem(self) -> bytes:
        """The last stem and its tags, as an analysis of their own."""
        pieces, at = [], self._size
        while at > 0:
            at -= _FIELDS
            pieces.append(self._slice(at, _START, _MORPH_END))
            if not self._is_tag(at):
                break
        pieces.reverse()
        return b"|".join(pieces)

    def _is_tag(self, at: int) -> bool:
        start = self._parts[at + _START]
        return self._path[start] == _MARK

    def _has_morph(self, at: int) -> bool:
        return self._parts[at + _MORPH_END] > self._parts[at + _END]

    def _slice(self, at: int, first: int, last: int) -> bytes:
        start, end = self._parts[at + first], self._parts[at + last]
        return self._path[start:end]

    def _text(self, at: int) -> str:
        return self._slice(at, _START, _END).decode("utf-8", "surrogatepass").strip(MARK)

    def _morph(self, at: int) -> str | None:
        shown = self._slice(at, _END, _MORPH_END)
        return shown[1:].decode("utf-8", "surrogatepass") if shown else None


class Reader:
    """Looks words up and ranks their paths. It works in buffers of its own, so each thread needs one.

    For someone else's networks, `spellings` gives the spellings to try for a word as typed and normalised,
    and `weights` gives the weights of a word's paths, which outrank their costs.
    `small_letters` has those for which a capital at the start of a word may stand.
    """

    def __init__(
        self,
        lexicons: Sequence[Walker],
        guessers: Sequence[Walker],
        normaliser: Normaliser,
        ranker: Ranker,
        shows_morphs: bool = True,
        spellings: Callable[[str, str], list[str]] | None = None,
        weights: Callable[[str], dict[bytes, float]] | None = None,
        small_letters: Mapping[str, tuple[str, ...]] | None = None,
    ) -> None:
        self._spellings, self._weights = spellings, weights
        self._small_letters = dict(small_letters or {})
        self._lexicons, self._guessers = list(lexicons), list(guessers)
        self._normaliser, self._ranker, self._cutter = normaliser, ranker, Cutter(shows_morphs)
        self._beam, self._guess_beam = ranker.beam(False), ranker.beam(True)
        self._longest_word, self._most_paths = LONGEST_WORD, MOST_ANALYSES
        self._pairs = array("q", [-1]) * (1 << 14)
        self._keys, self._costs = array("Q", [0]) * (1 << _SLOT_BITS), array("d", [0]) * (1 << _SLOT_BITS)
        self._sums, self._left_out = array("d"), 0
        self._keys_by_end: dict[int, tuple[str, ...]] = {}
        for key in normaliser.replacements:
            if len(key) > 2:
                pair = ord(key[len(key) - 2]) << 21 | ord(key[len(key) - 1])
                self._keys_by_end[pair] = (*self._keys_by_end.get(pair, ()), key)

    def is_plain(self, word: str) -> bool:
        """True only if the word is one token, and is spelled normally already."""
        before = kind_before = end = 0
        for letter in word:
            code, end = ord(letter), end + 1
            pair, slot = before << 21 | code, (before & 127) << 7 | code & 127
            known = self._pairs[slot]
            if known >> 3 != pair:
                self._pairs[slot] = known = pair << 3 | self._kind_of(word[max(end - 2, 0) : end], pair)
            if not known & _PLAIN or known & kind_before & _TWO_MARKS or end > self._longest_word:
                return False
            if known & _ENDS_A_KEY and word.endswith(self._keys_by_end[pair], 0, end):
                return False
            before, kind_before = code, known
        return end > 0

    def _kind_of(self, letters: str, pair: int) -> int:
        # NFC can join a letter to the second of two combining marks.
        if len(letters) == 2 and all(map(unicodedata.combining, letters)):
            return 0
        if not all(map(is_word_character, letters)):
            return 0
        marks = "".join(map(unicodedata.category, letters)).count("M")
        # The normaliser takes long to start, so it is not asked about pairs that none of its rules name.
        is_named = marks == 2 or not unicodedata.is_normalized("NFC", letters)
        for part in (letters, *letters):
            is_named = is_named or part in INVISIBLE or part in self._normaliser.replacements
        if is_named and self._normaliser(letters) != letters:
            return 0
        return _PLAIN | _TWO_MARKS * (marks == 2) | _ENDS_A_KEY * (pair in self._keys_by_end)

    def normal(self, word: str) -> str:
        """The spelling to look up. A word that is too long to have readings is left as it is."""
        if len(word) > self._longest_word:
            return word
        return self.respelled(word, word if self.is_plain(word) else self._normaliser(_single_spaced(word)))

    def respelled(self, word: str, normal: str) -> str:
        """The normal spelling, unless someone else's network has the word under another."""
        if self._spellings is None or len(spellings := self._spellings(word, normal)) == 1:
            return normal
        for spelling in spellings:
            if self.paths(spelling, False):
                return spelling
        return normal if normal == word or self.paths(normal, True) or not self.paths(word, True) else word

    def paths(self, word: str, guessed: bool) -> list[bytes]:
        """The paths of a normal spelling in the lexicon or in the guesser, in no order.

        A word with a capital also has the lexicon's paths for a small letter, and the guesser's if need be.
        """
        paths = self._exact_paths(word, guessed)
        if self._small_letters and not (guessed and paths):
            for spelling in lowered(word, self._small_letters):
                paths = list(dict.fromkeys(paths + self._exact_paths(spelling, guessed)))
        return paths

    def _exact_paths(self, word: str, guessed: bool) -> list[bytes]:
        paths: list[bytes] = []
        if len(word) <= self._longest_word:
            for walker in self._guessers if guessed else self._lexicons:
                found = walker.paths(word, self._most_paths)
                paths = list(dict.fromkeys(paths + found)) if paths and found else paths or found
        return paths

    def likeliest(self, word: str, guess: bool, unlikely: bool) -> tuple[list[bytes], bool]:
        """The paths to show, likeliest first, and whether they are guesses.

        Guesses come only where the lexicon gives nothing. `unlikely` keeps the paths far behind the best.
        """
        paths = self.paths(word, False)
        guessed = guess and not paths
        if guessed:
            paths = self.paths(word, True)
        if len(paths) > 1:
            paths = self._ranked(paths, guessed, unlikely)
            if self._weights is not None:
                paths.sort(key=defaultdict(float, self._weights(word)).__getitem__)
        return paths, guessed

    def _ranked(self, paths: list[bytes], guessed: bool, unlikely: bool) -> list[bytes]:
        count, beam = len(paths), self._guess_beam if guessed else self._beam
        if count > len(self._sums):
            self._sums = array("d", [0]) * (2 * count)
        # A stem is the dearest thing to ask about, and one that opens every path cannot change their order.
        if not self._add_up(paths, guessed, _FIELDS):
            self._add_up(paths, guessed, 0)
        best = self._sums[0]
        for index in range(1, count):
            best = min(best, self._sums[index])
        # Few paths are kept, so each is inserted in its place, and the sums are moved up to match.
        kept: list[bytes] = []
        for index in range(count):
            cost, path, place = self._sums[index], paths[index], len(kept)
            if unlikely or cost - best <= beam:
                while place and (
                    self._sums[place - 1] > cost
                    or (self._sums[place - 1] == cost and _sorts_before(path, kept[place - 1]))
                ):
                    self._sums[place], place = self._sums[place - 1], place - 1
                self._sums[place] = cost
                kept.insert(place, path)
        return kept

    def _add_up(self, paths: list[bytes], guessed: bool, start: int) -> bool:
        """Note the costs of the paths from `start` on. False if they differ before it."""
        self._sums[0] = self.cost(paths[0], guessed, start)
        opening = self._left_out
        for index in range(1, len(paths)):
            self._sums[index] = self.cost(paths[index], guessed, start)
            if self._left_out != opening:
                return False
        return True

    def cost(self, path: bytes, guessed: bool, start: int = 0) -> float:
        cutter = self._cutter
        cutter.cut(path)
        total, previous, at, self._left_out = 0.0, 0, 0, 0
        while at < cutter._size:
            # A tag's cost depends on the tag before it. A stem's depends on its own tags, or if it is
            # guessed, on the first.
            end = at + _FIELDS
            if cutter._is_tag(at):
                key, previous = _mixed(previous, cutter._parts[at + _WHOLE]), cutter._parts[at + _NAME]
            else:
                key, previous = _mixed(1 + guessed, cutter._parts[at + _NAME]), 0
                while end < cutter._size and cutter._is_tag(end):
                    if end > at + _FIELDS if guessed else cutter._has_morph(end):
                        break
                    key, end = _mixed(key, cutter._parts[end + _NAME]), end + _FIELDS
            if at < start:
                self._left_out, at = key, at + _FIELDS
                continue
            slot = key >> 64 - _SLOT_BITS
            if self._keys[slot] != key:
                self._costs[slot] = self._ask_ranker(at, end, guessed)
                self._keys[slot] = key
            total, at = total + self._costs[slot], at + _FIELDS
        # Sums that differ only by the order of their terms are equal.
        return (total * 1e6 + 0.5) // 1 / 1e6 if -1e9 < total < 1e9 else total

    def _ask_ranker(self, at: int, end: int, guessed: bool) -> float:
        cutter = self._cutter
        if cutter._is_tag(at):
            previous = cutter._text(at - _FIELDS) if at and cutter._is_tag(at - _FIELDS) else ""
            return self._ranker.tag_cost(cutter._text(at), cutter._morph(at), previous)
        tags = [cutter._text(tag) for tag in range(at + _FIELDS, end, _FIELDS)]
        if guessed:
            return self._ranker.guess_cost(cutter._text(at), "".join(tags))
        return self._ranker.entry_cost(cutter._text(at), tags)


def _single_spaced(word: str) -> str:
    return " ".join(word.split()) if "  " in word else word


def _sorts_before(one: bytes, other: bytes) -> bool:
    """Compare two paths as they are shown, without their marks."""
    left = right = 0
    while True:
        while left < len(one) and one[left] == _MARK:
            left += 1
        while right < len(other) and other[right] == _MARK:
            right += 1
        if left == len(one) or right == len(other):
            return right < len(other)
        if one[left] != other[right]:
            return one[left] < other[right]
        left, right = left + 1, right + 1
