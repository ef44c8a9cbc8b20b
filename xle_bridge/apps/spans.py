"""Tokens with their places in the text."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.tokenising import joined_at_spaces, offsets, tokenise

# Web and mail addresses, hashtags and handles, whose parts are not words of the language.
_ADDRESS = re.compile(r"[A-Za-z]://|(?<![A-Za-z])www\.|\.(?:com|org|net|gov|edu|in|lk)/|\S@\S+\.|^\W?[#@]\w")
_CHUNK = re.compile(r"\S+")


class Span(NamedTuple):
    text: str
    start: int
    end: int


def chunks(analyser: Analyser, text: str) -> Iterator[list[Span]]:
    """The tokens of each stretch between spaces. An address gives none, and initials stay apart.

    A word of the lexicon that has spaces is one token, and joins its stretches.
    """
    stretches = _stretches(analyser, text)
    if not analyser.has_spaces:
        yield from stretches
        return
    tokens: list[Span] = []
    places = [(span.start, span.end) for stretch in stretches for span in stretch]
    for start, end in joined_at_spaces(text, places, analyser.knows):
        if tokens and tokens[-1].end != start:
            yield tokens
            tokens = []
        tokens.append(Span(text[start:end], start, end))
    yield from filter(None, [tokens])


def _stretches(analyser: Analyser, text: str) -> Iterator[list[Span]]:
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
