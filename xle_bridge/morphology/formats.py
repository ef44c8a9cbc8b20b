"""The output formats of `analyse`. A writer turns whole lines of input into the bytes to print."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.readings import cut, tags_of
from xle_bridge.transducer.kernel import MARK

if TYPE_CHECKING:
    from xle_bridge.morphology.analysis import Analysis
    from xle_bridge.morphology.tagtable import TagTable

FORMATS = ("text", "flookup", "jsonl", "conllu", "unimorph")
# The answers for the latest words are kept, in two generations of at most this size each.
_BYTES_IN_A_GENERATION = 6_000_000
_BYTES_AROUND_AN_ANSWER = 200
_REMEMBERED_RUNS = 8000
_MARK = MARK.encode()


class Request(NamedTuple):
    format: str
    guess: bool = True
    unlikely: bool = False
    tokenise: bool = True


class Writer:
    """Any process may run `answer`, which needs no earlier lines. `finish` takes the answers in order."""

    goes_word_by_word = False

    def __init__(self, analyser: Analyser, request: Request) -> None:
        self._analyser, self._request = analyser, request

    def answer(self, lines: Sequence[str]) -> Any:
        raise NotImplementedError

    def finish(self, answer: Any) -> bytes:
        raise NotImplementedError

    def _sentences(self, lines: Sequence[str]) -> Iterator[tuple[str, list[tuple[str, list[Analysis]]]]]:
        _, guess, unlikely, tokenise = self._request
        analyse = functools.partial(self._analyser.analyse, guess=guess, unlikely=unlikely)
        for line in filter(None, map(str.strip, lines)):
            if words := self._analyser.tokenise(line) if tokenise else [line]:
                yield line, [(word, analyse(word)) for word in words]


def make_writer(analyser: Analyser, request: Request) -> Writer:
    kinds = {"text": _Text, "flookup": _Flookup, "jsonl": _Json, "conllu": _Conllu, "unimorph": _Unimorph}
    return kinds[request.format](analyser, request)


def require_table(analyser: Analyser) -> TagTable:
    if analyser.table is None:
        raise InputError("UniMorph labels come from a tag table, and there is none; give one with --table")
    return analyser.table


def unimorph_line(table: TagTable, lemma: str, form: str, tags: Sequence[str]) -> str:
    """Empty for what the schema has no part of speech for, such as punctuation."""
    bundle = table.unimorph(tags)
    return f"{' '.join(lemma.split())}\t{' '.join(form.split())}\t{bundle}\n" if bundle else ""


class _WordByWord(Writer):
    """A format in which a stretch of text without spaces always gets the same answer."""

    goes_word_by_word = True

    def __init__(self, analyser: Analyser, request: Request) -> None:
        super().__init__(analyser, request)
        self._recent: dict[str, bytes] = {}
        self._older: dict[str, bytes] = {}
        self._size = 0

    def answer(self, lines: Sequence[str]) -> bytes:
        _, guess, unlikely, tokenise = self._request
        write, is_plain, likeliest = (
            self._write,
            self._analyser.reader.is_plain,
            self._analyser.reader.likeliest,
        )
        recent, older, size = self._recent, self._older, self._size
        answers = []
        for chunk in " ".join(lines).split() if tokenise else filter(None, map(str.strip, lines)):
            answer = recent.get(chunk)
            if answer is None:
                if chunk in older:
                    answer = older[chunk]
                elif is_plain(chunk):
                    answer = write(chunk, chunk, likeliest(chunk, guess, unlikely))
                else:
                    answer = b"".join(self._answer_tokens(chunk))
                recent[chunk] = answer
                size += len(answer) + _BYTES_AROUND_AN_ANSWER
                if size > _BYTES_IN_A_GENERATION:
                    recent, older, size = {}, recent, 0
            answers.append(answer)
        self._recent, self._older, self._size = recent, older, size
        return b"".join(answers)

    def finish(self, answer: bytes) -> bytes:
        return answer

    def _answer_tokens(self, chunk: str) -> Iterator[bytes]:
        _, guess, unlikely, tokenise = self._request
        for word in self._analyser.tokenise(chunk) if tokenise else [chunk]:
            normal = self._analyser.reader.normal(word)
            yield self._write(word, normal, self._analyser.reader.likeliest(normal, guess, unlikely))

    def _write(self, word: str, normal: str, readings: tuple[list[str], bool]) -> bytes:
        raise NotImplementedError


class _Text(_WordByWord):
    def _write(self, word: str, normal: str, readings: tuple[list[str], bool]) -> bytes:
        shown = "\n    ".join(readings[0]) if readings[0] else "(no analysis)"
        return f"{word}\n    {shown}\n".encode().translate(None, _MARK)


class _Flookup(_WordByWord):
    def _write(self, word: str, normal: str, readings: tuple[list[str], bool]) -> bytes:
        shown = f"\n{word}\t".join(readings[0]) if readings[0] else "+?"
        return f"{word}\t{shown}\n\n".encode().translate(None, _MARK)


class _Json(_WordByWord):
    def __init__(self, analyser: Analyser, request: Request) -> None:
        import json

        super().__init__(analyser, request)
        self._json = json.JSONEncoder(ensure_ascii=False).encode
        self._quoted: Callable[[str], str] = json.encoder.encode_basestring
        self._meaning = functools.lru_cache(_REMEMBERED_RUNS)(self._write_meaning)
        self._meaning_of_runs = functools.lru_cache(_REMEMBERED_RUNS)(
            lambda runs: self._meaning(tags_of(runs))
        )

    def _write(self, word: str, normal: str, readings: tuple[list[str], bool]) -> bytes:
        quoted, guessed = self._quoted, "true" if readings[1] else "false"
        records = []
        for path in readings[0]:
            parts = cut(path)
            string, lemma = quoted(path.replace(MARK, "")), quoted(self._analyser.lemma(normal, parts))
            meaning = self._meaning_of_runs("".join(parts[1::2]))
            records.append(f'{{"string": {string}, "lemma": {lemma}, {meaning}, "guessed": {guessed}}}')
        return f'{{"word": {quoted(word)}, "analyses": [{", ".join(records)}]}}\n'.encode()

    def _write_meaning(self, tags: tuple[str, ...]) -> str:
        upos, feats = self._analyser.universal(tags)
        return self._json({"tags": tags, "upos": upos, "feats": feats})[1:-1]


class _Conllu(Writer):
    _count = 0

    def answer(self, lines: Sequence[str]) -> list[str]:
        from xle_bridge.morphology import conllu

        return [conllu.sentence(0, line, tokens) for line, tokens in self._sentences(lines)]

    def finish(self, answer: list[str]) -> bytes:
        # The first digit of a sentence is its number.
        numbered = [text.replace("0", str(number), 1) for number, text in enumerate(answer, self._count + 1)]
        self._count += len(answer)
        return "".join(numbered).encode()


class _Unimorph(Writer):
    """UniMorph lists types, so a line is written once however often its word comes."""

    def __init__(self, analyser: Analyser, request: Request) -> None:
        super().__init__(analyser, request)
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
