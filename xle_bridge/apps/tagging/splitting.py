"""Cutting running text into sentences of tokens."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xle_bridge.apps.tagging.settings import TaggingSettings
from xle_bridge.limits import LONGEST_RUNNING_SENTENCE
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.tokenising import joined_at_spaces, offsets

ADDRESS = re.compile(
    r"(?:https?://|www\.)\S*[\w/]"
    r"|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+"
    r"|(?<![\w.-])(?:[A-Za-z0-9-]{2,63}\.){1,4}(?:com|org|net|edu|gov|in|lk|uk)\b",
    re.ASCII,
)
_LONGEST_ADDRESS = 2000
_STRETCH = re.compile(r"\S+")
_LIST_NUMBER = re.compile(r"\d{1,3}")
_STRAIGHT_QUOTES = "\"'"
_RUNS = ".-!?`'"
_CONTINUING = ",;:"
_LONGEST_RUN = 8


class Located(NamedTuple):
    """A token as typed, its offsets in the text, and what stands between it and the next."""

    word: str
    start: int
    end: int
    after: str = ""


class Splitter:
    """Cuts running text into sentences of tokens."""

    def __init__(self, analyser: Analyser, settings: TaggingSettings) -> None:
        self._analyser = analyser
        self._settings = settings

    def sentences(self, lines: Iterable[str], *, join_lines: bool = False) -> Iterator[list[Located]]:
        """Offsets count one character for each line's end. That ends a sentence too, unless `join_lines`."""
        sentence: list[Located] = []
        offset, ended = 0, False
        for line in lines:
            for token in self._tokens(line, offset):
                if len(sentence) >= LONGEST_RUNNING_SENTENCE or (ended and not self._closes(sentence, token)):
                    ended = False
                    if len(sentence) >= LONGEST_RUNNING_SENTENCE or not self._continues(sentence, token):
                        yield sentence
                        sentence = []
                sentence.append(token)
                ended = ended or self._ends(sentence)
            offset += len(line) + 1
            if sentence and not (join_lines and line.strip()):
                yield sentence
                sentence, ended = [], False
        if sentence:
            yield sentence

    def _ends(self, sentence: list[Located]) -> bool:
        word = sentence[-1].word
        if word.strip(self._settings.sentence_ends) or word.startswith(".."):
            return False
        return not (len(sentence) == 2 and _LIST_NUMBER.fullmatch(sentence[0].word) and word == ".")

    def _closes(self, sentence: list[Located], token: Located) -> bool:
        """A closing quotation mark or bracket stays with the sentence that it closes."""
        first = token.word[0]
        if first in self._settings.sentence_ends or unicodedata.category(first) in ("Pe", "Pf"):
            return True
        if first not in _STRAIGHT_QUOTES:
            return False
        return not sentence[-1].after or sum(other.word == token.word for other in sentence) % 2 == 1

    def _continues(self, sentence: list[Located], token: Located) -> bool:
        """A quoted sentence may be the object of the verb that follows it."""
        is_quotative = self._analyser.normalise(token.word) in self._settings.quotatives
        return token.word in _CONTINUING or (is_quotative and sentence[-1].word != ".")

    def _tokens(self, line: str, offset: int) -> Iterator[Located]:
        previous, places = None, self._places(line)
        if self._analyser.has_spaces:
            places = joined_at_spaces(line, list(places), self._analyser.knows)
        for start, end in places:
            if previous:
                yield previous._replace(after=line[previous.end - offset : start])
            previous = Located(line[start:end], offset + start, offset + end)
        if previous:
            yield previous._replace(after=" ")

    def _places(self, line: str) -> Iterator[tuple[int, int]]:
        for stretch in _STRETCH.finditer(line):
            words = self._words(stretch[0])
            for word, place in zip(words, offsets(stretch[0], words), strict=True):
                yield stretch.start() + place, stretch.start() + place + len(word)

    def _words(self, stretch: str) -> list[str]:
        if len(stretch) < _LONGEST_ADDRESS and (address := ADDRESS.search(stretch)):
            before, after = stretch[: address.start()], stretch[address.end() :]
            return [*self._analyser.tokenise(before), address[0], *self._analyser.tokenise(after)]
        words: list[str] = []
        starts: list[int] = []
        pieces = self._analyser.tokenise(stretch)
        for piece, start in zip(pieces, offsets(stretch, pieces), strict=True):
            if words and starts[-1] + len(words[-1]) == start and _is_one_run(words[-1], piece):
                words[-1] += piece
            else:
                words.append(piece)
                starts.append(start)
        return words


def _is_one_run(word: str, piece: str) -> bool:
    """Whether the piece carries on a run of punctuation, such as ... or ?!."""
    if len(piece) != 1 or piece not in _RUNS or word[0] not in _RUNS:
        return False
    return len(word) < _LONGEST_RUN and (word[-1] == piece or {word[-1], piece} == {"?", "!"})
