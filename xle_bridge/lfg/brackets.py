"""Brackets in a sentence, which say that some words are one constituent: `[NP: the old dog] barks`."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from xle_bridge.lfg.chart import Edge
from xle_bridge.lfg.narrowing import Phrase, has_tree, narrowed
from xle_bridge.lfg.tokens import locate
from xle_bridge.lfg.words import Words

_ANY_BRACKET = re.compile(r"\\?\[|\\?\]")
_ESCAPED_BRACKET = re.compile(r"\\\[|\\\]")
# The category may be complex, as in `NP[obl]:`.
_LABEL = re.compile(r"([^\s\[\]:\\]+(?:\[[^\s\[\]]*\])?)(:\s*|\s+)(?=[^\s\]])")


class Bracket(NamedTuple):
    """Its ends are offsets in the sentence without its brackets."""

    start: int
    end: int
    category: str | None

    def shown(self, sentence: str) -> str:
        return f"[{f'{self.category}: ' if self.category else ''}{sentence[self.start : self.end]}]"


def split_brackets(
    text: str, is_label: Callable[[str, bool], bool], *, only_escaped: bool
) -> tuple[str, list[Bracket]]:
    """Take out the brackets, if they pair up around words. Otherwise they are part of the sentence.

    `is_label` is asked about what stands first inside a bracket, and told whether a colon follows.
    """
    pattern = _ESCAPED_BRACKET if only_escaped or _ESCAPED_BRACKET.search(text) else _ANY_BRACKET
    sentence, at = "", 0
    opened: list[tuple[int, str | None]] = []
    found: list[Bracket] = []
    while match := pattern.search(text, at):
        sentence, at = _joined(sentence, text[at : match.start()]), match.end()
        if match[0].endswith("["):
            label = _LABEL.match(text, at)
            category = label[1] if label and is_label(label[1], ":" in label[2]) else None
            at = label.end() if label and category else at
            opened.append((len(sentence), category))
        elif opened and sentence[opened[-1][0] :].strip():
            start, category = opened.pop()
            found.append(Bracket(start + (sentence[start] == " "), len(sentence.rstrip()), category))
        else:
            return text, []
    return (text, []) if opened else (_joined(sentence, text[at:]).rstrip(), found)


def _joined(sentence: str, more: str) -> str:
    """In `[old][dog]` the brackets also part two words."""
    if not sentence or sentence.endswith(" "):
        return sentence + more.lstrip()
    return sentence + " " * (more[:1].isalnum() and not _ends_in_punctuation(sentence)) + more


def _ends_in_punctuation(sentence: str) -> bool:
    return sentence[-1] in "'’\"“‘(-"


def bracketed(root: Edge, words: Words, sentence: str, brackets: Sequence[Bracket]) -> Edge | str:
    """The chart with only the trees that have these constituents, or the reason why there are none."""
    places = _places(words, sentence)
    ends = {places[token.end] for token in words.tokens} | {0}
    phrases = []
    for bracket in brackets:
        start, end = (2 * len("".join(sentence[:offset].split())) for offset in bracket[:2])
        if not {start, end} <= ends:
            return f"no c-structure: the brackets in {bracket.shown(sentence)} stand inside a token"
        phrases.append(Phrase(start, end, True, bracket.category))
    whole = narrowed(root, words, phrases, (), places)
    if has_tree(whole):
        return whole
    for bracket, phrase in zip(brackets, phrases, strict=True):
        if not has_tree(narrowed(root, words, [phrase], (), places)):
            return f"no c-structure: the sentence has trees, but none with {bracket.shown(sentence)}"
    return "no c-structure: the sentence has trees with each of these brackets, but none with all"


def _places(words: Words, sentence: str) -> list[int]:
    """For each vertex, twice the number of letters before it; inside a token, one more than at its start."""
    offsets = {0: 0}
    for start, end, word in words.tokens:
        offsets[end] = max(offsets.get(end, 0), locate(word.text, sentence, offsets[start])[1])
    places = [0]
    for vertex in range(1, len(words.positions)):
        letters = len("".join(sentence[: offsets[vertex]].split())) if vertex in offsets else None
        places.append(places[-1] | 1 if letters is None else 2 * letters)
    return places
