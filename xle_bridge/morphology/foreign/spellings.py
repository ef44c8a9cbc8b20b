"""The spellings under which a network may have a word, since nobody has normalised the network."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection

from xle_bridge.transducer.network import Label, Network
from xle_bridge.transducer.operations import transduce
from xle_bridge.transducer.sampling import is_silent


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


def odd_spellings(network: Network) -> list[tuple[str, str]]:
    """The NFC of each letter or pair of letters that the written side has in another form, with that form."""
    letters = {lower for _, lower in network.labels if len(lower) == 1}
    odd = {letter for letter in letters if not unicodedata.is_normalized("NFC", letter)}
    marks = [letter for letter in letters - odd if unicodedata.category(letter)[0] == "M"]
    pairs = {letter + mark for letter in letters - odd for mark in marks}
    pairs = {pair for pair in pairs if not unicodedata.is_normalized("NFC", pair)}
    firsts = {pair[0] for pair in pairs}

    def step(before: str, _: str, lower: str) -> list[tuple[list[Label], str]]:
        odd.update(pairs & {before + lower})
        return [([], before if is_silent(lower) else lower if lower in firsts else "")]

    if pairs:
        transduce(network, "", step)
    return [(unicodedata.normalize("NFC", text), text) for text in sorted(odd)]
