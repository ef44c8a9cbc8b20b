"""Tokens with their places in the text."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.tokenising import offsets, tokenise

# Web and mail addresses, hashtags and handles, whose parts are not words of the language.
_ADDRESS = re.compile(r"[A-Za-z]://|(?<![A-Za-z])www\.|\.(?:com|org|net|gov|edu|in|lk)/|\S@\S+\.|^\W?[#@]\w")
_CHUNK = re.compile(r"\S+")


class Span(NamedTuple):
    text: str
    start: int
    end: int


def chunks(analyser: Analyser, text: str) -> Iterator[list[Span]]:
    """The tokens of each stretch between spaces. An address gives none, and initials stay apart."""
    for chunk in _CHUNK.finditer(text):
        if _ADDRESS.search(chunk[0]):
            continue
        tokens = tokenise(chunk[0], analyser.knows)
        starts = (chunk.start() + start for start in offsets(chunk[0], tokens))
        yield [Span(token, start, start + len(token)) for token, start in zip(tokens, starts, strict=True)]


def is_letter(char: str) -> bool:
    """True for letters and for the signs that stand on them."""
    return unicodedata.category(char)[0] in "LM"


@functools.lru_cache(4096)
def is_sign(char: str) -> bool:
    return unicodedata.category(char) in ("Mn", "Mc", "Cf")


def syllables(word: str) -> list[str]:
    """Each letter with the signs that stand on it, which is what a reader of these scripts calls a letter."""
    found: list[str] = []
    for char in word:
        if found and is_sign(char):
            found[-1] += char
        else:
            found.append(char)
    return found
