"""Cutting running text into words and punctuation."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence

from xle_bridge.characters import BRAHMIC, HYPHENS, INVISIBLE, SIGNS, ZERO_WIDTH_SPACE, is_word_character
from xle_bridge.limits import LONGEST_WORD, MOST_WORDS_IN_ONE

_NUMBER_MARKS = ".,:/"
# Two numbers with a hyphen between them are a range; more are a date or a telephone number.
_HYPHENATED_NUMBER = re.compile(rf"(?<!\d)\d+(?:[{HYPHENS}]\d+){{2,}}")
_MOST_PIECES_OF_A_WORD = 12
_COMMON_LETTERS = frozenset(filter(is_word_character, BRAHMIC + "".join(map(chr, range(128)))))

IsWord = Callable[[str], bool]


def tokenise(
    text: str, is_word: IsWord | None = None, join_initials: Callable[[list[str]], list[str]] | None = None
) -> list[str]:
    """The tokens of `text`, each as typed. No token reaches across white space.

    `is_word` keeps a stretch with punctuation whole, such as an abbreviation that the lexicon lists,
    and tells a zero-width space between two words from one inside a word. `join_initials` is given the
    tokens of each stretch that has a full stop, as `Abbreviations.joined` is.
    """
    tokens: list[str] = []
    for chunk in text.split():
        if _COMMON_LETTERS.issuperset(chunk):
            tokens.append(chunk)
            continue
        pieces = list(_pieces(chunk))
        if is_word is not None:
            pieces = list(_rejoined(pieces, is_word))
        if join_initials and "." in chunk[1:]:
            pieces = join_initials(pieces)
        for piece in pieces:
            if piece.strip(INVISIBLE):
                tokens += _cut_at_zero_width_spaces(piece, is_word) if ZERO_WIDTH_SPACE in piece else [piece]
    return tokens


def offsets(text: str, tokens: Iterable[str]) -> Iterator[int]:
    """Where each of the tokens of `text` starts."""
    end = 0
    for token in tokens:
        start = text.index(token, end)
        end = start + len(token)
        yield start


def joined_at_spaces(
    text: str, spans: Sequence[tuple[int, int]], is_word: IsWord
) -> Iterator[tuple[int, int]]:
    """Join the tokens at these places, from the left, into the longest words that have spaces in them."""
    first = 0
    while first < len(spans):
        start, last, words = spans[first][0], first, 1
        for index in range(first + 1, min(len(spans), first + _MOST_PIECES_OF_A_WORD)):
            gap = text[spans[index - 1][1] : spans[index][0]]
            words += bool(gap)
            if words > MOST_WORDS_IN_ONE or gap.strip(" \u00a0") or spans[index][1] - start > LONGEST_WORD:
                break
            if words > 1 and is_word(text[start : spans[index][1]]):
                last = index
        yield start, spans[last][1]
        first = last + 1


def _joins_number(chunk: str, index: int) -> bool:
    """True for the marks in 1,000.5 and 10:30, and for the hyphen between a number and its suffix."""
    before, char, after = chunk[index - 1], chunk[index], chunk[index + 1 : index + 2]
    return before.isdigit() and (
        after.isdigit() if char in _NUMBER_MARKS else char in HYPHENS and after.isalpha()
    )


def _pieces(chunk: str) -> Iterator[str]:
    dates = {index for found in _HYPHENATED_NUMBER.finditer(chunk) for index in range(*found.span())}
    start = 0
    for index, char in enumerate(chunk):
        if index < start or is_word_character(char) or char in INVISIBLE or index in dates:
            continue
        if index > start and _joins_number(chunk, index):
            continue
        if index > start:
            yield chunk[start:index]
        start = _end_of_symbol(chunk, index)
        yield chunk[index:start]
    if start < len(chunk):
        yield chunk[start:]


def _end_of_symbol(chunk: str, start: int) -> int:
    """A symbol keeps its combining marks, as = does the stroke of ≠. A stray vowel sign is none of them."""
    end = start + 1
    for index in range(end, len(chunk)):
        if unicodedata.category(char := chunk[index])[0] != "M" and char not in INVISIBLE:
            break
        if char not in SIGNS and char not in INVISIBLE:
            end = index + 1
    return end


def _rejoined(pieces: list[str], is_word: IsWord) -> Iterator[str]:
    start = 0
    while start < len(pieces):
        ends = range(min(len(pieces), start + _MOST_PIECES_OF_A_WORD), start + 1, -1)
        joined = ((end, "".join(pieces[start:end])) for end in ends)
        end = next((end for end, word in joined if len(word) <= LONGEST_WORD and is_word(word)), start + 1)
        yield "".join(pieces[start:end])
        start = end


def _cut_at_zero_width_spaces(token: str, is_word: IsWord | None) -> list[str]:
    """Web pages have them both between words and inside them. They cut only if most parts are words."""
    starts = [
        gap.end()
        for gap in re.finditer(f"{ZERO_WIDTH_SPACE}[{INVISIBLE}]*", token.rstrip(INVISIBLE))
        if unicodedata.category(token[gap.end()])[0] != "M"
    ]
    if starts and not token[: starts[0]].strip(INVISIBLE):
        del starts[0]
    parts = [token[start:end] for start, end in zip([0, *starts], [*starts, len(token)], strict=True)]
    if is_word is None or len(parts) == 1:
        return parts
    if len(token) <= LONGEST_WORD and is_word(token):
        return [token]
    words = list(_rejoined(parts, is_word))
    known = sum(len(word) <= LONGEST_WORD and is_word(word) for word in words)
    return words if 2 * known > len(words) else [token]
