"""A sentence as a lattice of tokens."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Callable, Container, Iterable, Sequence
from typing import NamedTuple

from xle_bridge.xle.transducers import Transducer, apply_in_turn

_PUNCTUATION = ".,;:!?\"'()[]{}“”‘’«»…–—।॥¿¡،؟۔"
_MOST_MARKS = 8
_MOST_TOKENIZATIONS = 500
_APOSTROPHE = re.compile(r"(\w+)(['’])(\w+)")

Tokenization = tuple[str, ...]
# The ways to cut one stretch of a sentence.
Stretch = Sequence[Tokenization]


class Token(NamedTuple):
    """Vertices are numbered from the left; the first is 0."""

    start: int
    end: int
    text: str


def split_at_spaces(sentence: str, is_known: Callable[[str], bool]) -> list[Stretch]:
    """Punctuation at either end of a word is split off. It may also stay on, as in a known abbreviation."""
    return [_with_marks_off(chunk, is_known) for chunk in sentence.split()]


def _with_marks_off(chunk: str, is_known: Callable[[str], bool]) -> list[Tokenization]:
    before = min(_MOST_MARKS, len(chunk) - len(chunk.lstrip(_PUNCTUATION)))
    after = min(_MOST_MARKS, len(chunk) - len(chunk.rstrip(_PUNCTUATION)))
    cuts = [
        (start, end)
        for start in range(before + 1)
        for end in range(len(chunk), len(chunk) - after - 1, -1)
        if start < end
    ]
    kept = [(start, end) for start, end in cuts[:-1] if is_known(chunk[start:end])] + cuts[-1:]
    return [(*chunk[:start], chunk[start:end], *chunk[end:]) for start, end in kept]


def imitate_tokenizer(
    sentence: str, is_known: Callable[[str], bool], headwords: Container[str]
) -> list[Stretch]:
    """What tokenizers commonly add to splitting: they lower a capital, and cut at an apostrophe.

    As with XLE's own, a first word that is a headword as it is written is not lowered.
    """

    def is_known_in_any_case(token: str) -> bool:
        return is_known(token) or is_known(token.lower())

    def spellings(token: str, is_first: bool) -> list[Tokenization]:
        found: list[Tokenization] = [(token,)]
        if (is_first and token not in headwords) or not is_known(token):
            found += [(token[0].lower() + token[1:],), (token.lower(),)]
        if not any(is_known(each) for (each,) in found):
            for parts in filter(None, [_APOSTROPHE.fullmatch(each) for (each,) in found]):
                found += [(parts[1] + parts[2], parts[3]), (parts[1], parts[2] + parts[3])]
        return list(dict.fromkeys(found))

    return [
        [
            tuple(itertools.chain(*chosen))
            for tokens in stretch
            for chosen in itertools.product(*(spellings(token, index == 0) for token in tokens))
        ]
        for index, stretch in enumerate(split_at_spaces(sentence, is_known_in_any_case))
    ]


def run_tokenizers(tokenizers: Sequence[Transducer], sentence: str) -> list[Stretch]:
    """The choices in a sentence's words multiply. Where they are too many, each word is cut by itself."""
    words = [_tokenizations(tokenizers, chunk) for chunk in sentence.split()]
    if math.prod(map(len, words)) > _MOST_TOKENIZATIONS:
        return list(words)
    return [_tokenizations(tokenizers, sentence)]


def _tokenizations(tokenizers: Sequence[Transducer], sentence: str) -> Stretch:
    """A token ends at the symbol `TB`, or for a tokenizer without that at `@`, or else at white space."""
    network = tokenizers[-1].network
    boundary = next((mark for mark in ("TB", "@") if network and mark in network.alphabet), None)
    outputs = apply_in_turn(tokenizers, sentence) or apply_in_turn(tokenizers, sentence + "\n")
    found = []
    for symbols in outputs:
        runs = itertools.groupby(symbols, lambda symbol: symbol == boundary if boundary else symbol.isspace())
        texts = ("".join(run).strip() for is_boundary, run in runs if not is_boundary)
        found.append(tuple(filter(None, texts)))
    return [tokens for tokens in dict.fromkeys(found) if tokens]


def lattice(stretches: Iterable[Stretch]) -> list[Token]:
    """Each tokenization is one path, and common beginnings and endings are shared. Sorted by start."""
    tokens: list[Token] = []
    offset = 0
    for stretch in stretches:
        # A vertex is known by the endings that follow it. Those with longer endings come first.
        arcs: dict[frozenset[Tokenization], list[tuple[str, frozenset[Tokenization]]]] = {}
        waiting = [frozenset(stretch)]
        while waiting:
            endings = waiting.pop()
            if endings not in arcs:
                arcs[endings] = _continuations(endings)
                waiting += [following for _, following in arcs[endings]]
        order = sorted(arcs, key=lambda endings: -max(map(len, endings), default=0))
        number = {endings: offset + index for index, endings in enumerate(order)}
        tokens += [Token(number[at], number[to], text) for at in order for text, to in arcs[at]]
        offset += len(order) - 1
    return tokens


def _continuations(endings: frozenset[Tokenization]) -> list[tuple[str, frozenset[Tokenization]]]:
    found = []
    for text, group in itertools.groupby(sorted(endings), lambda tokens: tokens[0]):
        rests = frozenset(tokens[1:] for tokens in group)
        if () in rests:
            found.append((text, frozenset[Tokenization]()))
        if longer := rests - {()}:
            found.append((text, longer))
    return found


def locate(token: str, sentence: str, offset: int) -> tuple[int, int]:
    """Where the token after `offset` starts and ends. One that the tokenizer made up takes no room."""
    # A tokenizer may change the case, and drop characters.
    nearby = sentence[offset : offset + 2 * len(token) + 40]
    if nearby.lstrip().startswith(token):
        found = nearby.find(token)
    else:
        found = "".join(letter.lower()[0] for letter in nearby).find(token.lower())
    return (offset, offset) if found < 0 else (offset + found, offset + found + len(token))
