"""The finite list of words that routes B and C are made for, and route B's text transducer."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.conllu import is_conllu, read_blocks
from xle_bridge.limits import LONGEST_WORD, MOST_WORDS_IN_ONE
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.foreign.recutting import is_guess_tag
from xle_bridge.text.capitals import lowered
from xle_bridge.text.tokenising import tokenise
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network
from xle_bridge.xle.export.networks import GUESSER, LEXICON, PlainNetwork, prepare
from xle_bridge.xle.export.tokenizer import PUNCTUATION
from xle_bridge.xle.rewriting import Symbols, cut
from xle_bridge.xle.syntax.encodings import read_declared
from xle_bridge.xle.syntax.testfile import without_figures

UNKNOWN_WORDS_FILE = "unknown-words.txt"

Line = tuple[str, ...]

_ROOT_CATEGORY = re.compile(r"^\s*[A-Z][\w'\[\],-]*:\s")
# Outside a test file, `#ab` is a word.
_COMMENT = re.compile(r"\s*#(\s|#|$)")
_COMMENT_OF_TEST_FILE = re.compile(r"\s*#")
_SPECIAL_IN_WORD = re.compile(r"[`:/]|^#")
_SPECIAL_IN_TAG = re.compile(r"[`:/\s]")
_MOST_EDGE_MARKS = 8


class WordCounts(NamedTuple):
    known: int
    guessed: int
    unknown: int


class Reading(NamedTuple):
    """`spelling` is the word as typed, as normalised, or as the network spells it."""

    spelling: str
    analysis: Symbols
    guessed: bool


@dataclass(frozen=True)
class Vocabulary:
    readings: Mapping[str, Sequence[Reading]]
    unknown: Sequence[str]
    # The words that were set aside because they have analyses elsewhere.
    listed: int = 0

    @property
    def counts(self) -> WordCounts:
        guessed = sum(all(each.guessed for each in readings) for readings in self.readings.values())
        return WordCounts(len(self.readings) - guessed + self.listed, guessed, len(self.unknown))

    def without(self, words: Collection[str]) -> Vocabulary:
        readings = {word: found for word, found in self.readings.items() if word not in words}
        unknown = [word for word in self.unknown if word not in words]
        listed = len(self.readings) + len(self.unknown) - len(readings) - len(unknown)
        return replace(self, readings=readings, unknown=unknown, listed=listed)


def read_lines(paths: Iterable[Path]) -> set[Line]:
    """The lines of word lists, texts, XLE test files and CoNLL-U files, cut at spaces."""
    lines: set[Line] = set()
    for path in paths:
        text = read_declared(path)[0].split("\n")
        if is_conllu(text):
            tokens = (token for block in read_blocks(text, str(path)) for token in block.tokens)
            lines.update(_words(form) for token in tokens for form in (token.form, token.whole))
        else:
            comment = _COMMENT_OF_TEST_FILE if path.suffix == ".lfg" else _COMMENT
            sentences = (without_figures(line) for line in text if not comment.match(line))
            lines.update(_words(_ROOT_CATEGORY.sub("", sentence)) for sentence in sentences)
    return lines - {()}


def _words(line: str) -> Line:
    return tuple(unicodedata.normalize("NFC", word) for word in line.split() if len(word) <= LONGEST_WORD)


class WordFinder:
    """The first network that knows a word gives its readings, as under ANALYZE USEFIRST.

    Without networks, the analyser is asked.
    """

    def __init__(self, analyser: Analyser, networks: Sequence[PlainNetwork]) -> None:
        self._analyser = analyser
        self._lookups = [(Lookup(each.network), each.guesses) for each in networks]
        self._most_words = MOST_WORDS_IN_ONE if " " in analyser.alphabet else 1
        self._found: dict[str, list[Reading]] = {}

    def look_up(self, lines: Collection[Line]) -> Vocabulary:
        """The readings of each token that a tokenizer may make of the lines."""
        readings: dict[str, list[Reading]] = {}

        def add(word: str) -> bool:
            if word not in self._found:
                respelled = normal = self._analyser.normalise(word)
                for letters, own in self._analyser.respellings.items():
                    respelled = respelled.replace(letters, own)
                spellings = filter(None, dict.fromkeys([word, normal, respelled]))
                found = [reading for spelling in spellings for reading in self._readings(spelling)]
                self._found[word] = found if self._lookups else self._analysers_readings(word)
            if self._found[word]:
                readings.setdefault(word, self._found[word])
            return word in readings

        stretches = {
            " ".join(line[start : start + length])
            for line in lines
            for start in range(len(line))
            for length in range(1, self._most_words + 1)
        }
        for stretch in stretches:
            for word in _without_edge_marks(stretch):
                add(word)
        # A list of words knows no position, so a word that opens some line has these readings anywhere.
        for word in sorted(self._openings(lines)):
            small = lowered(self._analyser.normalise(word), self._analyser.small_letters)
            if more := [reading for spelling in small for reading in self._readings(spelling)]:
                readings[word] = [*readings.get(word, ()), *more]
        chunks = {chunk for line in lines for chunk in line}
        unknown = {token for chunk in chunks for token in tokenise(chunk, add) if not add(token)}
        unknown -= {part for word in readings if " " in word for part in word.split()}
        return Vocabulary(dict(sorted(readings.items())), sorted(unknown))

    def _openings(self, lines: Collection[Line]) -> set[str]:
        """The tokens that may be the first word of a line."""
        found = set[str]()
        for line in lines if self._analyser.small_letters else ():
            words = list(itertools.dropwhile(lambda word: not word.strip(PUNCTUATION), line))
            for length in range(1, self._most_words + 1):
                found.update(_without_edge_marks(" ".join(words[:length])))
        return found

    def _readings(self, spelling: str) -> list[Reading]:
        for lookup, guesses in self._lookups:
            if paths := sorted(filter(None, lookup(spelling))):
                return [Reading(spelling, path, guesses) for path in paths]
        return []

    def _analysers_readings(self, word: str) -> list[Reading]:
        readings = []
        for analysis in self._analyser.analyse(word, unlikely=True):
            symbols = tuple(
                s for each in analysis.morphemes for s in ([each.text] if each.is_tag else each.text)
            )
            is_unmarked = analysis.guessed and not any(map(is_guess_tag, analysis.tags))
            readings.append(Reading(word, symbols + (GUESS_TAG,) * is_unmarked, analysis.guessed))
        return readings


def as_networks(words: Vocabulary) -> list[PlainNetwork]:
    """A lexicon and a guesser that know just these words."""
    if not words.readings:
        raise InputError("the morphology knows no word of the vocabulary")
    readings = [reading for found in words.readings.values() for reading in found]
    groups = {
        name: [(each.analysis, each.spelling) for each in readings if each.guessed == (name == GUESSER)]
        for name in (LEXICON, GUESSER)
    }
    return [
        prepare(name, [ascii(pairs)], partial(Network.from_pairs, pairs))
        for name, pairs in groups.items()
        if pairs
    ]


def _without_edge_marks(chunk: str) -> Iterator[str]:
    """Each token that a tokenizer may make by taking punctuation off the ends."""
    leading = min(len(chunk) - len(chunk.lstrip(PUNCTUATION)), _MOST_EDGE_MARKS)
    trailing = min(len(chunk) - len(chunk.rstrip(PUNCTUATION)), _MOST_EDGE_MARKS)
    yield from chunk[:leading] + chunk[len(chunk) - trailing :]
    for start in range(leading + 1):
        yield from filter(None, (chunk[start : len(chunk) - cut] for cut in range(trailing + 1)))


def text_transducer(purpose: str, readings: Mapping[str, Sequence[Symbols]]) -> str:
    lines = [f"# {purpose}"]
    for word, analyses in readings.items():
        for analysis in analyses:
            parts = [
                _escape(_SPECIAL_IN_TAG, text) if is_tag else f"/{_escape(_SPECIAL_IN_WORD, text)}/"
                for text, is_tag in cut(analysis)
            ]
            lines.append(f"{_escape(_SPECIAL_IN_WORD, word)} : {' '.join(parts)}")
    return "\n".join(lines) + "\n"


def _escape(special: re.Pattern[str], text: str) -> str:
    return special.sub(r"`\g<0>", text)
