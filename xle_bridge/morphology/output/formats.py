"""The output formats of `analyse`. A writer turns whole lines of input into the bytes to print."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.output.printing import Printer

if TYPE_CHECKING:
    from xle_bridge.morphology.analysis import Analysis
    from xle_bridge.tags.table import TagTable

FORMATS = ("text", "flookup", "jsonl", "conllu", "unimorph")
# For the tokens of a line, and whether unlikely readings are wanted: the places of the readings to show.
Orders = Callable[[Sequence[str], bool], list[list[int]]]


class Request(NamedTuple):
    format: str
    guess: bool = True
    unlikely: bool = False
    tokenise: bool = True


class Writer:
    """Any process may run `answer`, which needs no earlier lines. `finish` takes the answers in order."""

    goes_word_by_word = False

    def __init__(self, analyser: Analyser, request: Request, orders: Orders | None) -> None:
        self._analyser, self._request, self._orders = analyser, request, orders

    def answer(self, lines: Sequence[str]) -> Any:
        raise NotImplementedError

    def finish(self, answer: Any) -> bytes:
        raise NotImplementedError

    def _sentences(self, lines: Sequence[str]) -> Iterator[tuple[str, list[tuple[str, list[Analysis]]]]]:
        _, guess, unlikely, tokenise = self._request
        analyse = functools.partial(
            self._analyser.analyse, guess=guess, unlikely=unlikely or bool(self._orders)
        )
        for line in filter(None, map(str.strip, lines)):
            if words := self._analyser.tokenise(line) if tokenise else [line]:
                readings = list(map(analyse, words))
                for each, places in zip(
                    readings, self._orders(words, unlikely) if self._orders else (), strict=False
                ):
                    each[:] = [each[place] for place in places]
                yield line, list(zip(words, readings, strict=True))


def make_writer(analyser: Analyser, request: Request, orders: Orders | None = None) -> Writer:
    """Without `orders`, a word's readings are in the same order wherever it stands."""
    kinds = {"conllu": _Conllu, "unimorph": _Unimorph}
    return kinds.get(request.format, _WordByWord)(analyser, request, orders)


def require_table(analyser: Analyser) -> TagTable:
    if analyser.table is None:
        raise InputError("UniMorph labels come from a tag table, and there is none; give one with --table")
    return analyser.table


def unimorph_line(table: TagTable, lemma: str, form: str, tags: Sequence[str]) -> str:
    """Empty for what the schema has no part of speech for, such as punctuation."""
    bundle = table.unimorph(tags)
    return f"{' '.join(lemma.split())}\t{' '.join(form.split())}\t{bundle}\n" if bundle else ""


class _WordByWord(Writer):
    def __init__(self, analyser: Analyser, request: Request, orders: Orders | None) -> None:
        super().__init__(analyser, request, orders)
        self.goes_word_by_word = not (orders or analyser.has_spaces)
        self._printer = Printer(
            analyser, *request._replace(tokenise=request.tokenise and self.goes_word_by_word)
        )

    def answer(self, lines: Sequence[str]) -> bytes:
        if self._orders:
            return b"".join(
                self._printer.in_order(word, places)
                for words in map(self._analyser.tokenise, lines)
                for word, places in zip(words, self._orders(words, self._request.unlikely), strict=True)
            )
        if not self._request.tokenise:
            return self._printer.answer("\0".join(map(str.strip, lines)))
        if self.goes_word_by_word:
            return self._printer.answer(" ".join(lines))
        return self._printer.answer(
            "\0".join(word for line in lines for word in self._analyser.tokenise(line))
        )

    def finish(self, answer: bytes) -> bytes:
        return answer


class _Conllu(Writer):
    _count = 0

    def answer(self, lines: Sequence[str]) -> list[str]:
        from xle_bridge.morphology.output import conllu

        return [conllu.sentence(0, line, tokens) for line, tokens in self._sentences(lines)]

    def finish(self, answer: list[str]) -> bytes:
        # The first digit of a sentence is its number.
        numbered = [text.replace("0", str(number), 1) for number, text in enumerate(answer, self._count + 1)]
        self._count += len(answer)
        return "".join(numbered).encode()


class _Unimorph(Writer):
    """UniMorph lists types, so a line is written once however often its word comes."""

    def __init__(self, analyser: Analyser, request: Request, orders: Orders | None) -> None:
        super().__init__(analyser, request, orders)
        self._table = require_table(analyser)
        self._written: set[bytes] = set()

    def answer(self, lines: Sequence[str]) -> list[bytes]:
        words = {word: analyses for _, tokens in self._sentences(lines) for word, analyses in tokens}
        return [
            unimorph_line(self._table, analysis.lemma, self._analyser.normalise(word), analysis.tags).encode()
            for word, analyses in words.items()
            for analysis in analyses
        ]

    def finish(self, answer: list[bytes]) -> bytes:
        new = [row for row in dict.fromkeys(answer) if row not in self._written]
        self._written.update(new)
        return b"".join(new)
