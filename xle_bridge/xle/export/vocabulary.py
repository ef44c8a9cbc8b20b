"""The finite list of words that routes B and C are made for, and route B's text transducer."""

from __future__ import annotations

import functools
import itertools
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.files.conllu import is_conllu, read_blocks
from xle_bridge.limits import LONGEST_WORD
from xle_bridge.morphology.analysis import Morpheme
from xle_bridge.text.tokenising import tokenise
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network
from xle_bridge.xle.export.initials import Initials
from xle_bridge.xle.export.networks import XleNetwork
from xle_bridge.xle.export.rarity import Rarity
from xle_bridge.xle.export.tokenizer import PUNCTUATION
from xle_bridge.xle.syntax.encodings import read_declared
from xle_bridge.xle.syntax.testfile import _FIGURES
from xle_bridge.xle.tag_orders import STEM, shortest_completions

Reading = tuple[Morpheme, ...]
Line = tuple[str, ...]

_ROOT_CATEGORY = re.compile(r"^\s*[A-Z][\w'\[\],-]*:\s")
_COMMENT = re.compile(r"\s*#(\s|#|$|[A-Za-z])")
_SPECIAL_IN_WORD = re.compile(r"[`:/]|^#")
_SPECIAL_IN_TAG = re.compile(r"[`:/\s]")
_MOST_EDGE_MARKS = 8
_MOST_WORDS_IN_ONE = 4


@dataclass(frozen=True)
class Vocabulary:
    readings: Mapping[str, Sequence[Reading]]
    guessed: frozenset[str]
    unknown: Sequence[str]


def read_lines(paths: Iterable[Path]) -> set[Line]:
    """The lines of word lists, texts, XLE test files and CoNLL-U files, cut at spaces."""
    lines: set[Line] = set()
    for path in paths:
        text = read_declared(path)[0].split("\n")
        if is_conllu(text):
            tokens = (token for block in read_blocks(text, str(path)) for token in block.tokens)
            lines.update(_words(form) for token in tokens for form in (token.form, token.whole))
        else:
            sentences = (_FIGURES.sub("", line) for line in text if not _COMMENT.match(line))
            lines.update(_words(_ROOT_CATEGORY.sub("", sentence)) for sentence in sentences)
    return lines - {()}


def _words(line: str) -> Line:
    return tuple(unicodedata.normalize("NFC", word) for word in line.split() if len(word) <= LONGEST_WORD)


def look_up(
    lines: Collection[Line],
    networks: Sequence[XleNetwork],
    normalise: Callable[[str], str],
    initials: Initials,
    rarity: Rarity,
) -> Vocabulary:
    """The first network that knows a word gives its readings, as under ANALYZE USEFIRST."""
    lookups = [(Lookup(each.network), each.guesses) for each in networks]

    @functools.cache
    def analyse(word: str) -> tuple[list[Reading], bool]:
        for lookup, guesses in lookups if word else ():
            if paths := sorted(filter(None, lookup(word))):
                initial = [initials.tag(word[0])] if initials.tag(word[0]) else []
                found = [_morphemes([*initial, *path]) for path in paths]
                return found if guesses else list(map(rarity.added_to_analysis, found)), guesses
        return [], False

    readings: dict[str, list[Reading]] = {}
    guessed = set()

    def add(word: str) -> bool:
        found = [
            result for spelling in dict.fromkeys([word, normalise(word)]) if (result := analyse(spelling))[0]
        ]
        if found:
            readings[word] = [reading for each, _ in found for reading in each]
            if all(guesses for _, guesses in found):
                guessed.add(word)
        return bool(found)

    most_words = _MOST_WORDS_IN_ONE if any(each.has_spaces for each in networks) else 1
    stretches = {
        " ".join(line[start : start + length])
        for line in lines
        for start in range(len(line))
        for length in range(1, most_words + 1)
    }
    for stretch in stretches:
        for word in _without_edge_marks(stretch):
            add(word)
    chunks = {chunk for line in lines for chunk in line}
    unknown = {token for chunk in chunks for token in tokenise(chunk, add) if not add(token)}
    unknown -= {part for word in readings if " " in word for part in word.split()}
    return Vocabulary(dict(sorted(readings.items())), frozenset(guessed), sorted(unknown))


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


def readings_of(text_transducer: Mapping[str, Sequence[Sequence[str]]]) -> dict[str, list[Reading]]:
    return {word: list(dict.fromkeys(map(_morphemes, paths))) for word, paths in text_transducer.items()}


def text_transducer(purpose: str, readings: Mapping[str, Sequence[Reading]]) -> str:
    lines = [f"# {purpose}"]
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


def example_overrides(orders: Network) -> str:
    """It has a made-up word, since whether XLE loads an empty text transducer is not known."""
    order = shortest_completions(orders)[0]
    word = "example-of-an-override"
    reading = tuple(Morpheme(word if symbol == STEM else symbol, symbol != STEM) for symbol in order)
    return text_transducer(
        "A word that is listed here has just these analyses, one a line.", {word: [reading]}
    )
