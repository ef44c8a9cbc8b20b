"""Cutting running text into words and punctuation."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Iterator

_JOINERS = "\u200c\u200d\u00ad"
_NUMBER_MARKS = ".,:/"
_ZERO_WIDTH_SPACE = "\u200b"


def tokenise(text: str, is_word: Callable[[str], bool] | None = None) -> list[str]:
    """The tokens of `text`, each as typed.

    `is_word` keeps a stretch with punctuation whole, such as an abbreviation that the lexicon lists.
    """
    tokens: list[str] = []
    for chunk in text.replace(_ZERO_WIDTH_SPACE, " ").split():
        pieces = list(_pieces(chunk))
        tokens += pieces if is_word is None or len(pieces) == 1 else _rejoined(pieces, is_word)
    return tokens


def _in_word(char: str) -> bool:
    return unicodedata.category(char)[0] in "LMN" or char in _JOINERS


def _joins_number(chunk: str, index: int) -> bool:
    """True for the marks in 1,000.5 and 10:30, and for the hyphen between a number and its suffix."""
    before, char, after = chunk[index - 1], chunk[index], chunk[index + 1 : index + 2]
    return before.isdigit() and (
        after.isdigit() if char in _NUMBER_MARKS else char == "-" and after.isalpha()
    )


def _pieces(chunk: str) -> Iterator[str]:
    start = 0
    for index, char in enumerate(chunk):
        if _in_word(char) or (index > start and _joins_number(chunk, index)):
            continue
        if index > start:
            yield chunk[start:index]
        yield char
        start = index + 1
    if start < len(chunk):
        yield chunk[start:]


def _rejoined(pieces: list[str], is_word: Callable[[str], bool]) -> Iterator[str]:
    most_pieces = 12
    start = 0
    while start < len(pieces):
        ends = range(min(len(pieces), start + most_pieces), start + 1, -1)
        end = next((end for end in ends if is_word("".join(pieces[start:end]))), start + 1)
        yield "".join(pieces[start:end])
        start = end
