"""Decides whether a Tamil word spells out an English word or a name in Latin script."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from .spelling import VOWELS

# English consonant spellings, in the order tried, as one letter for each Tamil consonant group.
_CONSONANT_RULES = (
    ("^kn", "n"),
    ("^wr", "r"),
    ("^ps", "s"),
    ("mb$", "m"),
    ("(?<=[aeiou])gh(?=t|$)", ""),
    ("chr", "kr"),
    ("t(?=io[nu]|ia|ure)|t?ch|sch|sh|dg|[jz]|c(?=[eiy])|g(?=e$|es$|ed$|er|en|ia|io|y)", "s"),
    ("x", "ks"),
    ("qu", "kv"),
    ("[cgq]", "k"),
    ("ph|[bf]", "p"),
    ("d", "t"),
    ("w(?=h?[aeiouy])", "v"),
    ("w", "u"),
    ("h", ""),
    (r"([^aeiouy])\1+", r"\1"),
)
_GROUPS = {
    "k": "க",
    "s": "சஜஷஸஶ",
    "t": "டத",
    "p": "ப",
    "m": "ம",
    "n": "ஙஞணநன",
    "r": "ரற",
    "l": "லள",
    "v": "வ",
}
_VOWEL_SOUNDS = {"a": "அஆஎஏஒஓ", "e": "அஇஈஎஏ", "i": "அஇஈஐ", "o": "அஆஉஊஒஓஔ", "u": "அஉஊஇ", "y": "இஈஐ"}
_GROUP_OF = {sound: group for group, members in _GROUPS.items() for sound in members}


def _simplified(latin: str) -> str:
    latin = latin.lower()
    for pattern, replacement in _CONSONANT_RULES:
        latin = re.sub(pattern, replacement, latin)
    return latin


def _skeleton(groups: Iterable[str]) -> str:
    # வ is left out, for it may be no more than a glide.
    return re.sub(r"(.)\1+", r"\1", "".join(group for group in groups if group in "kstpmnrl"))


@cache
def _pattern(latin: str) -> re.Pattern[str]:
    pieces = re.findall("[aeiouy]+|.", _simplified(latin))
    pattern = ""
    for piece in pieces:
        if piece in _GROUPS:
            pattern += f"[{_GROUPS[piece]}]{{1,2}}"
        else:
            vowels = "".join(_VOWEL_SOUNDS.get(letter, "") for letter in piece)
            glides = "யவ" if len(piece) > 1 else "ய"
            run = f"[{vowels}{glides}]{{1,{2 * len(piece) + 1}}}"
            pattern += f"(?:{run})?" if piece in ("e", "ue") else run
    return re.compile(pattern)


def spells(word: str, latin: str) -> bool:
    if not (latin.isascii() and latin.isalpha()):
        return False
    return bool(_pattern(latin).fullmatch(re.sub("[ஃஹ]", "", word)))


class LatinWords:
    """A set of Latin-script words that can be searched by Tamil spelling."""

    def __init__(self, words: Iterable[str]) -> None:
        self._by_skeleton = defaultdict(list)
        for latin in sorted(set(words)):
            self._by_skeleton[_skeleton(_simplified(latin))].append(latin)

    def spelled_by(self, word: str) -> list[str]:
        key = _skeleton(_GROUP_OF.get(sound, "-") for sound in word if sound not in VOWELS)
        return [latin for latin in self._by_skeleton.get(key, ()) if spells(word, latin)]
