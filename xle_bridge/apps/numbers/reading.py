"""Reading number words: a search through the ways in which a text can be cut into them."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from xle_bridge.apps.numbers.grammar import NumberGrammar, Scale, round_part

_DIGITS = r"\d{1,3}(?:(?:,\d\d)*|(?:,\d{3})*),\d{3}(?!\d)|\d+"
_FIGURE = re.compile(rf"(?:{_DIGITS})(?:\.\d+)?")
_INTEGER = re.compile(rf"[-+−]?(?:{_DIGITS})")
_LONGEST_TEXT = 600
_TELLING_SOUNDS = 7
_UNBOUNDED = 10**_LONGEST_TEXT


class Number(NamedTuple):
    """An integer that was read from words or digits.

    `form` names the case or other inflection, and is None for the plain word.
    """

    value: int
    ordinal: bool = False
    form: str | None = None


class _Part(NamedTuple):
    """A stretch from the start of a number. Its last word begins at `start` and has yet to be matched.

    That word's shape depends on what comes next. `room` is the bound on what may be added.
    """

    value: Fraction | int
    room: int
    word: str
    start: int


def read_digits(text: str) -> int | None:
    """An integer in the digits of any script, grouped or not; or in digits and signs for ten, a hundred..."""
    if len(text) > _LONGEST_TEXT:
        return None
    if _INTEGER.fullmatch(text):
        return int(text.replace(",", "").replace("−", "-"))
    values = [int(unicodedata.numeric(char, 0)) for char in text]
    if not values or not all(0 < value < 10 or value == round_part(value or 1) for value in values):
        return None
    return _sum_of_signs(values, _UNBOUNDED)


def _sum_of_signs(values: list[int], room: int) -> int | None:
    largest = max(values, default=0)
    if largest < 10:
        return largest if len(values) < 2 else None
    at = values.index(largest)
    times, rest = _sum_of_signs(values[:at], largest), _sum_of_signs(values[at + 1 :], largest)
    if times is None or rest is None or largest >= room:
        return None
    return (times or 1) * largest + rest


class NumberReader:
    def __init__(self, grammar: NumberGrammar) -> None:
        self.grammar = grammar
        alike = sorted(grammar.alike, key=len, reverse=True)
        self._alike = re.compile("|".join(map(re.escape, alike)) or "(?!)")
        self.sounds = functools.lru_cache(20_000)(self._sounds)
        self.shapes = functools.lru_cache(5_000)(self._shapes)
        self.inflections = functools.lru_cache(5_000)(self._inflections)
        self.starts = functools.cache(self._find_starts)
        self._by_first_sound: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for value, words in grammar.words.items():
            for word in words:
                for first in {self.sounds(each)[0] for each in self._stems(word)}:
                    self._by_first_sound[first].append((value, word))
        self._irregular = {
            sounds: Number(value, True, form)
            for value, words in grammar.irregular_ordinals.items()
            for word in words
            for sounds, form in self._forms(word, True)
        }

    def read(self, text: str) -> Number | None:
        """`text` is normalised, and has single spaces."""
        if len(text) > _LONGEST_TEXT:
            return None
        sounds = self.sounds(text)
        for minus in self.grammar.minus:
            if sounds.startswith(sign := self.sounds(minus) + " "):
                number = _Search(self, sounds[len(sign) :]).number()
                is_signed = number and number.value and not number.ordinal
                return number._replace(value=-number.value) if number and is_signed else None
        return self._irregular.get(sounds) or _Search(self, sounds).number()

    def words_at(self, sounds: str, start: int) -> list[tuple[int, str]]:
        """The listed words, with their values, of which some shape may stand here."""
        words = self._by_first_sound.get(sounds[start : start + 1], ())
        return [(value, word) for value, word in words if sounds.startswith(self.starts(word), start)]

    def _stems(self, word: str) -> list[str]:
        stems = [word, *self.grammar.links.of(word), *self.grammar.ordinal.of(word)]
        for scale in self.grammar.scales:
            stems += scale.multipliers.of(word) + (scale.one if word in self.grammar.words[1] else [])
        return stems

    def _find_starts(self, word: str) -> tuple[str, ...]:
        shapes = [shape for stem in self._stems(word) for shape, _ in self.shapes(stem)]
        return tuple({shape[:_TELLING_SOUNDS] for shape in (*shapes, *self.inflections(word))})

    def _sounds(self, text: str) -> str:
        return self.grammar.script.split(self._alike.sub(lambda found: self.grammar.alike[found[0]], text))

    def _shapes(self, word: str) -> list[tuple[str, tuple[str, ...]]]:
        """The sounds of a word that another follows, each with what that other must start with."""
        shapes: list[tuple[str, tuple[str, ...]]] = [(self.sounds(word) + gap, ("",)) for gap in ("", " ")]
        for joint in self.grammar.joints:
            before = tuple(self.sounds(start)[0] for start in joint.before)
            for changed in joint.ends.of(word):
                shapes += [(self.sounds(changed) + gap, before) for gap in ("", " ")[: 1 + joint.apart]]
        return shapes

    def _inflections(self, word: str) -> dict[str, tuple[bool, str | None]]:
        """All that a number's last word may sound like. Of two forms that sound alike, the first counts."""
        found: dict[str, tuple[bool, str | None]] = {}
        for is_ordinal, plain in [(False, word), *((True, each) for each in self.grammar.ordinal.of(word))]:
            for sounds, form in self._forms(plain, is_ordinal):
                found.setdefault(sounds, (is_ordinal, form))
        return found

    def _forms(self, word: str, is_ordinal: bool) -> Iterator[tuple[str, str | None]]:
        yield self.sounds(word), None
        for name, endings in self.grammar.forms[is_ordinal].items():
            yield from ((self.sounds(form), name) for form in endings.of(word))


class _Search:
    def __init__(self, reader: NumberReader, sounds: str) -> None:
        self._reader = reader
        self._grammar = reader.grammar
        self._sounds = sounds
        self._scales = [
            scale
            for scale in reversed(self._grammar.scales)
            if any(start in sounds for word in scale.words for start in reader.starts(word))
        ]
        self._parts = functools.cache(self._find_parts)

    def number(self) -> Number | None:
        for value, _, word, start in self._parts(0, _UNBOUNDED):
            rest = self._sounds[start:]
            found = self._reader.inflections(word).get(rest)
            if found is None and word[0].isdigit():
                ends = map(self._reader.sounds, self._grammar.ordinal_after_digits)
                found = (True, None) if rest[len(word) :].lstrip() in ends else None
            if found and value == int(value):
                return Number(int(value), *found)
        return None

    def _find_parts(self, start: int, room: int) -> list[_Part]:
        """The numbers below `room` that begin here."""
        heads = [part for part in self._single_words(start, room == _UNBOUNDED) if part.value < room]
        parts = self._with_addends(heads)
        for scale in self._scales:
            if scale.value >= room:
                break
            parts += self._with_addends(
                [part for each in parts for part in self._multiplied(each, scale) if part.value < room]
            )
        return parts

    def _single_words(self, start: int, is_first: bool) -> Iterator[_Part]:
        if figure := _FIGURE.match(self._sounds, start):
            if amount := Fraction(figure[0].replace(",", "")):
                yield _Part(amount, 0, figure[0], start)
            return
        for value, word in self._reader.words_at(self._sounds, start):
            if value or is_first:
                yield _Part(value, value and round_part(value), word, start)
            for end in self._ends([word], start) if value else ():
                for addend, amount in self._grammar.fractions_after.items():
                    if self._sounds.startswith(self._reader.starts(addend), end):
                        yield _Part(value + amount, 0, addend, end)
        if not is_first:
            return
        alone: list[tuple[str, Fraction | int, int]] = [
            (word, each.value, each.value)
            for each in self._scales
            if each.stands_alone
            for word in each.words
        ]
        alone += [(word, amount, 0) for word, amount in self._grammar.fractions.items()]
        for word, size, room in alone:
            if self._sounds.startswith(self._reader.starts(word), start):
                yield _Part(size, room, word, start)
        for prefix, amount in self._grammar.fractions_before.items():
            for end in self._ends([prefix], start):
                for value, word in self._reader.words_at(self._sounds, end):
                    if value:
                        yield _Part(value + amount, 0, word, end)

    def _multiplied(self, part: _Part, scale: Scale) -> Iterator[_Part]:
        if not 0 < part.value <= scale.most:
            return
        room = scale.value if part.value == int(part.value) else 0
        shapes = (scale.multipliers.of(part.word) or [part.word]) + (scale.one if part.value == 1 else [])
        for end in self._ends(shapes, part.start):
            yield from (_Part(part.value * scale.value, room, word, end) for word in scale.words)

    def _with_addends(self, heads: list[_Part]) -> list[_Part]:
        sums = [
            addend._replace(value=head.value + addend.value)
            for head in heads
            if head.room > 1
            for end in self._ends(self._grammar.links.of(head.word), head.start)
            for addend in self._parts(end, head.room)
        ]
        return heads + sums

    def _ends(self, words: Iterable[str], start: int) -> list[int]:
        """Where the next word may begin, if one of these stands at `start`."""
        ends = {
            start + len(shape)
            for word in words
            for shape, before in self._reader.shapes(word)
            if self._sounds.startswith(shape, start) and self._sounds.startswith(before, start + len(shape))
        }
        return sorted(ends - {len(self._sounds)})
