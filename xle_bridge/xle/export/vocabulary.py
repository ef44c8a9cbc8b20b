"""The finite list of words that routes B and C are made for, and route B's text transducer."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.morphology.analysis import Morpheme
from xle_bridge.text.decoding import read_text
from xle_bridge.text.tokenising import tokenise
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.xle.export.initials import Initials
from xle_bridge.xle.export.networks import XleNetwork
from xle_bridge.xle.export.tokenizer import PUNCTUATION

Reading = tuple[Morpheme, ...]

_CONLLU_WORD = re.compile(r"\d+(?:-\d+)?\t([^\t]+)(?:\t[^\t]*){8}")
_RECORDED_RESULT = re.compile(r"\((?:\d+!\s*)?(?:[~*\s]*[-+\d.eInf]+\s+[\d.e+-]+\s+\d+)?\s*\)\s*$")
_ROOT_CATEGORY = re.compile(r"^\s*[A-Z][\w'\[\],-]*:\s")
_COMMENT = re.compile(r"\s*#(\s|#|$|[A-Za-z])")
_SPECIAL_IN_WORD = re.compile(r"[`:/]|^#")
_SPECIAL_IN_TAG = re.compile(r"[`:/\s]")
_MOST_EDGE_MARKS = 6


@dataclass(frozen=True)
class Vocabulary:
    readings: Mapping[str, Sequence[Reading]]
    guessed: frozenset[str]
    unknown: Sequence[str]


def read_chunks(paths: Iterable[Path]) -> set[str]:
    """The stretches between spaces in word lists, texts, XLE test files and CoNLL-U files."""
    chunks: set[str] = set()
    for path in paths:
        for line in unicodedata.normalize("NFC", read_text(path)).split("\n"):
            if token := _CONLLU_WORD.fullmatch(line):
                chunks.update(token[1].split())
            elif not _COMMENT.match(line):
                chunks.update(_ROOT_CATEGORY.sub("", _RECORDED_RESULT.sub("", line)).split())
    return chunks


def look_up(
    chunks: Iterable[str], networks: Sequence[XleNetwork], normalise: Callable[[str], str], initials: Initials
) -> Vocabulary:
    """The first network that knows a word gives its readings, as under ANALYZE USEFIRST."""
    lookups = [(Lookup(each.network), each.guesses) for each in networks]
    readings: dict[str, list[Reading]] = {}
    guessed, unknown = set[str](), set[str]()

    def add(word: str) -> bool:
        if word not in readings:
            readings[word] = []
            for lookup, guesses in lookups:
                if word and (paths := lookup(word)):
                    initial = list(filter(None, [initials.tag(word[0])]))
                    readings[word] = [_morphemes([*initial, *path]) for path in sorted(paths) if path]
                    if guesses:
                        guessed.add(word)
                    break
        return bool(readings[word])

    for chunk in chunks:
        for spelling in {chunk, normalise(chunk)}:
            for word in _without_edge_marks(spelling):
                add(word)
        tokens = tokenise(normalise(chunk), add)
        unknown.update(token for token in tokens if not add(token))
    known = {word: readings[word] for word in sorted(readings) if readings[word]}
    return Vocabulary(known, frozenset(guessed), sorted(unknown))


def _without_edge_marks(chunk: str) -> Iterator[str]:
    """Each token that a tokenizer may make by taking punctuation off the ends."""
    leading = min(len(chunk) - len(chunk.lstrip(PUNCTUATION)), _MOST_EDGE_MARKS)
    trailing = min(len(chunk) - len(chunk.rstrip(PUNCTUATION)), _MOST_EDGE_MARKS)
    yield from chunk[:leading] + chunk[len(chunk) - trailing :]
    for start in range(leading + 1):
        yield from filter(None, (chunk[start : len(chunk) - cut] for cut in range(trailing + 1)))


def _morphemes(symbols: Sequence[str]) -> Reading:
    """Cut as XLE does: a bar or an equals sign that is still here belongs to a stem."""
    morphemes: list[Morpheme] = []
    for is_tag, run in itertools.groupby(symbols, key=lambda symbol: len(symbol) > 1):
        morphemes += [Morpheme(text, is_tag) for text in (run if is_tag else ["".join(run)])]
    return tuple(morphemes)


def overridden(vocabulary: Vocabulary, overrides: Mapping[str, Sequence[Sequence[str]]]) -> Vocabulary:
    readings = {**vocabulary.readings}
    readings |= {word: list(dict.fromkeys(map(_morphemes, paths))) for word, paths in overrides.items()}
    unknown = [word for word in vocabulary.unknown if word not in overrides]
    return Vocabulary(dict(sorted(readings.items())), vocabulary.guessed - overrides.keys(), unknown)


def text_transducer(readings: Mapping[str, Sequence[Reading]]) -> str:
    lines = ["# The analyses of the vocabulary, one a line. Corrections belong in overrides.txt."]
    for word, analyses in readings.items():
        for analysis in analyses:
            parts = [
                _escape(_SPECIAL_IN_TAG, text) if is_tag else f"/{_escape(_SPECIAL_IN_WORD, text)}/"
                for text, is_tag, _ in analysis
            ]
            lines.append(f"{_escape(_SPECIAL_IN_WORD, word)} : {' '.join(parts)}")
    return "\n".join(lines) + "\n"


def _escape(special: re.Pattern[str], text: str) -> str:
    return special.sub(r"`\g<0>", text)
