"""The spellings under which a network may have a word, since nobody has normalised the network."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection


class Spellings:
    """Gives a word as typed, in its normal spelling, and in the equivalent ones that the alphabet allows."""

    def __init__(self, alphabet: Collection[str]) -> None:
        self._alphabet = frozenset(alphabet)
        # NFC takes some letters apart, such as Devanagari's with a nukta.
        letters = (letter for letter in sorted(alphabet) if len(letter) == 1)
        self._wholes = {
            unicodedata.normalize("NFC", letter): letter
            for letter in letters
            if not unicodedata.is_normalized("NFC", letter)
        }

    def __call__(self, typed: str, normal: str) -> list[str]:
        whole = normal
        for parts, letter in self._wholes.items():
            whole = whole.replace(parts, letter)
        found = [typed] if typed == normal else [typed, normal]
        for other in (unicodedata.normalize("NFD", normal), whole):
            if other not in found and self._alphabet.issuperset(set(other).difference(normal)):
                found.append(other)
        return found
