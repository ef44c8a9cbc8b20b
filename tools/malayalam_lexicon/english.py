"""Finds the English word or name that a Malayalam word spells out."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

# Each consonant sound as one letter, with its ARPAbet phones and its Malayalam letters.
_CONSONANTS = {
    "k": ("K", "കഖ"),
    "g": ("G", "ഗ"),
    "c": ("CH", "ച"),
    "j": ("JH", "ജ"),
    "t": ("T TH", "ടതഥ"),
    "d": ("D DH", "ഡദ"),
    "n": ("N NG", "ണനൺൻങഞ"),
    "p": ("P", "പ"),
    "f": ("F", "ഫ"),
    "b": ("B", "ബ"),
    "m": ("M", "മം"),
    "r": ("R", "രറർ"),
    "l": ("L", "ലളൽൾ"),
    "v": ("V W", "വ"),
    "x": ("SH ZH", "ഷശ"),
    "s": ("S Z", "സ"),
    "h": ("HH", "ഹ"),
}
_OF_PHONE = {phone: sound for sound, (phones, _) in _CONSONANTS.items() for phone in phones.split()}
_OF_LETTER = {letter: sound for sound, (_, letters) in _CONSONANTS.items() for letter in letters}
_SIGNS = {"A": "അആാ", "I": "ഇഈിീ", "U": "ഉഊുൂ", "E": "എഏെേ", "O": "ഒഓൊോ", "AI": "ഐൈ", "AU": "ഔൗ", "Y": "യ"}
_OF_LETTER |= {letter: sound for sound, letters in _SIGNS.items() for letter in letters}
_TO_SOUNDS = str.maketrans({**_OF_LETTER, "്": "", "ഴ": "r"})
# What each vowel may be written as. A reduced vowel follows the English spelling, so it may be any.
_VOWELS = {
    "AA": "[AO]",
    "AE": "Y?A",
    "AH": "[AEIOU]",
    "AO": "[OA]",
    "AW": "AU",
    "AY": "AY?I",
    "EH": "(?:EY?|EYA|A)",
    "ER": "(?:[AEIOU]|Y?U|EY)r",
    "EY": "(?:EY?I?|A)",
    "IH": "(?:I|E|IYA)",
    "IY": "[IE]",
    "OW": "O",
    "OY": "OYI?",
    "UH": "U",
    "UW": "Y?U",
    "Y": "Y?",
}
_CLUSTERS = (("ന്റ", "ന്ട"), ("റ്റ", "ട"), ("ംഗ്", "ങ്"), ("ംഗ", "ങ്ഗ"), ("ൃ", "്രി"))
_FEWEST_CONSONANTS = 3
_LONGEST_WORD = 20
_VOWEL_RUN = re.compile("[^a-z]+")
_GEMINATE = re.compile(r"([ക-ഹ])്\1")
_INHERENT_VOWEL = re.compile("(?<=[ക-ഹ])(?![ാ-ൗ])")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)


class English(NamedTuple):
    """`labels` are empty for a common word."""

    spelling: str
    labels: tuple[str, ...]


def _sounds(word: str) -> str:
    for cluster, plain in _CLUSTERS:
        word = word.replace(cluster, plain)
    word = _INHERENT_VOWEL.sub("ാ", _GEMINATE.sub(lambda found: found[1], word))
    return _merged(word.translate(_TO_SOUNDS))


def _merged(sounds: str) -> str:
    """ണ്ട and ന്റ stand for both nd and nt."""
    return sounds.replace("nd", "nt")


def _skeleton(sounds: str) -> str:
    """The consonants, and where vowels stand between them."""
    return _VOWEL_RUN.sub("-", sounds)


class EnglishWords:
    def __init__(
        self,
        pronunciations: Iterable[tuple[str, list[str]]],
        cased_words: set[str],
        personal_names: Iterable[tuple[str, str]],
    ) -> None:
        self._cased = cased_words
        self._genders: dict[str, set[str]] = defaultdict(set)
        for name, gender in personal_names:
            self._genders[name.lower()].add(gender)
        self._by_skeleton: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for word, phones in pronunciations:
            if word in cased_words or word.capitalize() in cased_words or word in self._genders:
                pattern = _merged("".join(_OF_PHONE.get(phone) or _vowel(phone) for phone in phones))
                self._by_skeleton[_skeleton(pattern)].append((word, pattern))

    def find(self, word: str) -> English | None:
        """A common word wins over a name that sounds the same."""
        if len(word) > _LONGEST_WORD:
            return None
        sounds = _sounds(word)
        skeleton = _skeleton(sounds)
        similar = self._by_skeleton.get(skeleton)
        if not similar or len(skeleton.replace("-", "")) < _FEWEST_CONSONANTS:
            return None
        matches = [
            English(each, self._labels(each)) for each, shape in similar if _compiled(shape).fullmatch(sounds)
        ]
        return min(matches, key=lambda match: (bool(match.labels), -len(match.labels)), default=None)

    def _labels(self, word: str) -> tuple[str, ...]:
        if word in self._cased:
            return ()
        if word not in self._genders:
            return ("+name",)
        genders = self._genders[word] - {""}
        return ("+name", "+rat", *(genders if len(genders) == 1 else ()))


def _vowel(phone: str) -> str:
    """A glide may follow it, before another vowel."""
    return _VOWELS[phone] + ("" if phone == "ER" else "Y?")
