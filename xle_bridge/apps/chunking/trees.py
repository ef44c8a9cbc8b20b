"""The chunks that a dependency tree implies. docs/reference/chunking.md states the rule."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.apps.chunking.rules import Span
from xle_bridge.apps.tagging.words import FINITE, NOUNS, VERBS, Word

_HEADS = {*NOUNS, "PRON", "NUM"}
_IN_NOUN_PHRASE = {*_HEADS, "DET", "ADJ"}
_MODIFIERS = {"det", "amod", "nummod", "compound", "flat", "nmod"}
_VERB_LINKS = {"aux", "cop", "compound", "xcomp", "advcl"}


def has_tree(words: Sequence[Word]) -> bool:
    """Whether the sentence has the heads and relations that chunks are derived from."""
    return all(word.head is not None and word.relation for word in words)


def tree_chunks(words: Sequence[Word]) -> list[Span]:
    """Derive a sentence's chunks from its dependency tree."""
    return sorted([*_noun_phrases(words), *_verb_groups(words)])


def _is_verbal(word: Word) -> bool:
    return word.tag in VERBS or bool(word.verb_form)


def _modifies(word: Word) -> bool:
    """A noun with a case of its own is a phrase of its own."""
    if word.tag not in _IN_NOUN_PHRASE or _is_verbal(word) or word.relation not in _MODIFIERS:
        return False
    return word.relation != "nmod" or word.tag not in NOUNS or word.feats.get("Case", "Nom") == "Nom"


def _noun_phrases(words: Sequence[Word]) -> Iterator[Span]:
    end = len(words)
    while end:
        start = end - 1
        if words[start].tag in _HEADS:
            while start and _joins_phrase(words, start, end):
                start -= 1
            yield Span(start, end, "NP")
        end = start


def _joins_phrase(words: Sequence[Word], start: int, end: int) -> bool:
    """Whether the word before `start` belongs to the phrase. Heads count from 1."""
    word, first = words[start - 1], words[start]
    if first.relation in ("flat", "compound") and first.head and first.head <= start:
        return word.tag in _IN_NOUN_PHRASE and not _is_verbal(word)
    if not word.head or not start < word.head <= end:
        return False
    return _modifies(word) or (word.tag == "ADV" and words[word.head - 1].tag == "ADJ")


def _verb_groups(words: Sequence[Word]) -> Iterator[Span]:
    start = 0
    while start < len(words):
        end = start + 1
        if _is_verbal(words[start]):
            while end < len(words) and _joins_group(words, start, end):
                end += 1
            finite = any(word.verb_form == FINITE for word in words[start:end])
            yield Span(start, end, "VFP" if finite else "VNFP")
        start = end


def _joins_group(words: Sequence[Word], start: int, end: int) -> bool:
    word = words[end]
    if not _is_verbal(word):
        return False
    if word.relation in ("aux", "cop") or (word.relation in _VERB_LINKS and start < (word.head or 0) <= end):
        return (word.head or 0) <= end
    return any(member.relation in _VERB_LINKS and member.head == end + 1 for member in words[start:end])
