"""A pack's `numbers.toml`: its number words, and how they change and join."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from xle_bridge.files.settings_file import Section

FILE_NAME = "numbers.toml"
VERSION = 1
JOINED, SPACED, JOINED_TO_ONE_WORD = "joined", "spaced", "joined-to-one-word"
_SPACINGS = (JOINED, SPACED, JOINED_TO_ONE_WORD)
_SCALE_KEYS = (
    "value",
    "word",
    "most",
    "multipliers",
    "one",
    "counts_one",
    "before",
    "after",
    "alone",
    "spelled",
)


@dataclass(frozen=True)
class Endings:
    """What the end of a word turns into. The longest end that fits counts; its first change is written."""

    changes: Mapping[str, list[str]]
    suffixes: tuple[str, ...] = ()

    def of(self, word: str) -> list[str]:
        """With suffixes, the changes give stems, and a word that has none is its own stem."""
        size = next((size for size in range(len(word), 0, -1) if word[-size:] in self.changes), 0)
        changed = [word[:-size] + end for end in self.changes[word[-size:]]] if size else []
        return [stem + suffix for stem in changed or [word] for suffix in self.suffixes] or changed


@dataclass(frozen=True)
class Scale:
    """A word that is multiplied, such as thousand. `most` is the largest multiplier that is read."""

    value: int
    words: list[str]
    most: int
    multipliers: Endings
    one: list[str]
    counts_one: bool
    before: str
    after: str
    stands_alone: bool
    is_spelled: bool


@dataclass(frozen=True)
class Joint:
    """Sandhi: how a word's end changes before certain sounds. `apart` makes it hold across a space too."""

    ends: Endings
    before: tuple[str, ...]
    apart: bool
    is_spelled: bool


class Script:
    """Turns syllables into consonants and vowels and back, so that sandhi changes only a word's end."""

    def __init__(self, data: Section) -> None:
        data.only("virama", "consonants", "inherent", "vowel_signs")
        self._virama = "".join(data.words("virama"))
        self._inherent = "".join(data.words("inherent"))
        self._vowels = {sign: "".join(vowel) for sign, vowel in data.word_table("vowel_signs").items()}
        self._signs = {vowel: sign for sign, vowel in self._vowels.items()} | {self._inherent: ""}
        consonants = data.pattern("consonants")
        self._syllable = self._sounds = re.compile("(?!)")
        if self._virama and self._inherent and consonants:
            signs, vowels = (re.escape("".join(each)) for each in (self._vowels, self._signs))
            virama = re.escape(self._virama)
            self._syllable = re.compile(f"(?P<sign>[{signs}])|(?:{consonants.pattern})(?![{signs}{virama}])")
            self._sounds = re.compile(f"{virama}([{vowels}])")
        elif list(data):
            raise data.fault("", "[script] needs all of 'virama', 'consonants' and 'inherent'")

    def split(self, text: str) -> str:
        def sounds(found: re.Match[str]) -> str:
            if found["sign"]:
                return self._virama + self._vowels[found[0]]
            return found[0] + self._virama + self._inherent

        return self._syllable.sub(sounds, text)

    def fuse(self, text: str) -> str:
        return self._sounds.sub(lambda found: self._signs[found[1]], text)


class NumberGrammar:
    def __init__(self, data: Section) -> None:
        data.only(
            *("version", "minus", "script", "words", "links", "scale", "joint", "ordinal"),
            *("cardinal_forms", "ordinal_forms", "oblique", "fractions", "alike"),
        )
        self.minus = data.words("minus")
        self.script = Script(data.section("script"))
        self.words = _numbered(data.section("words"))
        if lacking := [digit for digit in range(10) if digit not in self.words]:
            raise data.fault("words", f"[words] lacks the word for {lacking[0]}")
        self.links = Endings(data.word_table("links"))
        self.scales = sorted(map(_scale, data.sections("scale")), key=lambda scale: -scale.value)
        self.joints = [_joint(joint) for joint in data.sections("joint")]
        ordinal = data.section("ordinal").only("ends", "irregular", "after_digits")
        self.ordinal = Endings(ordinal.word_table("ends"))
        self.irregular_ordinals = _numbered(ordinal.section("irregular"))
        self.ordinal_after_digits = ordinal.words("after_digits")
        # The forms of cardinals under False, and of ordinals under True.
        self.forms = {
            is_ordinal: _forms(data.section(key), data.word_table("oblique"))
            for is_ordinal, key in ((False, "cardinal_forms"), (True, "ordinal_forms"))
        }
        fractions = data.section("fractions").only("alone", "before", "after")
        self.fractions, self.fractions_before, self.fractions_after = (
            _fractions(fractions.section(key)) for key in ("alone", "before", "after")
        )
        self.alike = {old: "".join(new) for old, new in data.word_table("alike").items()}

    def scale_of(self, number: int) -> Scale | None:
        """The largest scale that is spelled in this number."""
        return next((scale for scale in self.scales if scale.is_spelled and scale.value <= number), None)


def round_part(number: int) -> int:
    """The largest power of ten that divides a number above 0. Only what is less may be added to it."""
    digits = str(number)
    return int(10 ** (len(digits) - len(digits.rstrip("0"))))


def _numbered(table: Section) -> dict[int, list[str]]:
    for key in table:
        if not re.fullmatch("[0-9]{1,30}", key) or not table.words(key):
            raise table.fault(key, f"'{key}' must be a number in digits, with at least one word for it")
    return {int(key): table.words(key) for key in table}


def _forms(table: Section, oblique: Mapping[str, list[str]]) -> dict[str, Endings]:
    return {
        name: Endings(table.word_table(name))
        if table.is_table(name)
        else Endings(oblique, tuple(table.words(name)))
        for name in table
    }


def _fractions(table: Section) -> dict[str, Fraction]:
    values: dict[str, Fraction] = {}
    for key in table:
        try:
            values |= dict.fromkeys(table.words(key), Fraction(key))
        except (ValueError, ZeroDivisionError):
            raise table.fault(key, f"'{key}' must be a fraction such as \"3/2\"") from None
    return values


def _scale(data: Section) -> Scale:
    data.only(*_SCALE_KEYS)
    if data.integer("value") < 2 or not data.words("word"):
        raise data.fault("value", "a scale needs a 'value' of 2 or more, and a 'word'")
    return Scale(
        data.integer("value"),
        data.words("word"),
        data.integer("most"),
        Endings(data.word_table("multipliers")),
        data.words("one"),
        data.flag("counts_one"),
        data.choice("before", _SPACINGS, SPACED),
        data.choice("after", _SPACINGS, SPACED),
        data.flag("alone", True),
        data.flag("spelled", True),
    )


def _joint(data: Section) -> Joint:
    data.only("ends", "before", "apart", "spelled")
    ends = Endings(data.word_table("ends"))
    return Joint(ends, tuple(data.words("before")), data.flag("apart"), data.flag("spelled", True))
