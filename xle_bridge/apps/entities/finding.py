"""Finding people, places and organisations."""

from __future__ import annotations

import re
import weakref
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xle_bridge.apps.entities.clues import FILE_NAME, VERSION, NameClues
from xle_bridge.apps.entities.names import Phrase, Token
from xle_bridge.apps.entities.phrases import find_names
from xle_bridge.apps.pack_data import read_pack_data
from xle_bridge.apps.spans import Span, chunks, syllables
from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser

__all__ = ["Entity", "find_entities"]

_HYPHENS = ("-", "‐")
_SENTENCE_ENDS = (".", "?", "!", "।", "॥")


class Entity(NamedTuple):
    """A name found in a text.

    `kind` is person, place or organisation. `text[start:end]` is the name as written, endings included.
    """

    text: str
    lemma: str
    kind: str
    start: int
    end: int


def find_entities(analyser: Analyser, text: str) -> list[Entity]:
    """Find the people, places and organisations in `text`, and return them in order.

    A name that one sentence makes clear is found in the others too. The pack needs an `entities.toml`.
    """
    clues = _clues(analyser)
    sentences = [
        sentence
        for line in re.finditer(r"[^\r\n]+", text)
        for sentence in _sentences(clues, _spans(analyser, line))
    ]
    entities = []
    for tokens, name in find_names(clues, sentences):
        start, last = tokens[name.start].start, tokens[name.end - 1]
        lemma = name.listed or analyser.normalise(text[start : last.start] + name.last_lemma)
        entities.append(Entity(text[start : last.end], " ".join(lemma.split()), name.kind, start, last.end))
    return entities


_loaded: weakref.WeakKeyDictionary[Analyser, NameClues] = weakref.WeakKeyDictionary()


def _clues(analyser: Analyser) -> NameClues:
    if analyser not in _loaded:
        data = read_pack_data(analyser, FILE_NAME, VERSION)
        if data is None:
            raise InputError(f"the pack '{analyser.code}' has no {FILE_NAME}, so it cannot find names")
        _loaded[analyser] = NameClues(weakref.proxy(analyser), data)
    return _loaded[analyser]


def _spans(analyser: Analyser, line: re.Match[str]) -> list[Span]:
    return [
        Span(token, line.start() + start, line.start() + end)
        for spans in chunks(analyser, line[0])
        for token, start, end in spans
    ]


def _sentences(clues: NameClues, spans: Sequence[Span]) -> Iterator[Phrase]:
    """The words of each sentence. The full stop of an initial or a title ends none."""
    tokens: list[Token] = []
    follows = False
    titles = frozenset().union(*(kind.before for kind in clues.kinds.values()))
    for index, span in enumerate(spans):
        touches = index > 0 and spans[index - 1].end == span.start
        if any(map(str.isalnum, span.text)):
            word = clues.word(span.text)
            following = spans[index + 1] if index + 1 < len(spans) else None
            is_letter = all(part in clues.initials for part in word.text.split("."))
            # Text that was cut into tokens has a space before the stop.
            has_stop = span.text.endswith(".") or (
                following is not None and following.text == "." and (is_letter or following.start == span.end)
            )
            is_short = all(
                len(syllables(part)) == 1 or part in clues.initials for part in word.text.split(".")
            )
            is_initial = has_stop and is_short and word.text not in titles and not word.text[0].isdigit()
            after_comma = index > 0 and spans[index - 1].text == ","
            tokens.append(Token(word, span.start, span.end, follows, is_initial, after_comma))
            follows = True
        elif span.text == "." and follows and _is_abbreviation(tokens[-1], titles):
            continue
        elif span.text in _SENTENCE_ENDS:
            yield tokens
            tokens, follows = [], False
        elif not (span.text in _HYPHENS and touches):
            follows = False
    yield tokens


def _is_abbreviation(token: Token, titles: frozenset[str]) -> bool:
    return token.is_initial or (token.word.text in titles and len(syllables(token.word.text)) <= 3)
