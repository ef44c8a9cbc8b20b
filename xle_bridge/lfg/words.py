"""From a sentence to its lexical entries: tokenizers, analysers and the lexicon."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.lfg import preferences
from xle_bridge.lfg.solver.plans import Plan, plan_of
from xle_bridge.lfg.tokens import Token, imitate_tokenizer, lattice, run_tokenizers, split_at_spaces
from xle_bridge.lfg.trees import Word
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import TOKEN
from xle_bridge.xle.syntax.morph_config import Cascade
from xle_bridge.xle.syntax.tree import Subentry
from xle_bridge.xle.transducers import (
    Morpheme,
    Transducer,
    UnavailableError,
    apply_in_turn,
    load_transducer,
    morphemes,
)

_LONGEST_ANALYSED_MULTIWORD = 4

Analysis = tuple[Morpheme, ...]
# A vertex between tokens and 0, or for one inside a word, the word's start and a serial number.
_Vertex = tuple[int, int]


class Entry:
    """A subentry. Most are in no tree, so its templates are expanded only on demand."""

    def __init__(self, head: Subentry, expand: Callable[[], Subentry]) -> None:
        self.category, self.place = head.rule_category, head.place
        self._expand = expand

    @cached_property
    def plan(self) -> Plan:
        return plan_of(self._expand().schemata)


class Leaf(NamedTuple):
    start: int
    end: int
    word: Word
    entry: Entry
    preference: int = 0  # the last morpheme bears that of its analysis


class Span(NamedTuple):
    """A token between two vertices."""

    start: int
    end: int
    word: Word


@dataclass
class Words:
    """A sentence's leaves, between vertices that are numbered from the left."""

    leaves: list[Leaf] = field(default_factory=list)
    positions: list[int] = field(default_factory=lambda: [0])  # for each vertex, that of its token
    tokens: list[Span] = field(default_factory=list)
    epsilon: str = "e"  # the grammar's name for the empty category
    unknown: list[str] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)  # why there may be no way through the sentence
    errors: list[InputError] = field(default_factory=list)


class WordFinder:
    """A transducer that cannot be had is left out; `missing_analysers` and `warnings` say so."""

    def __init__(self, grammar: Grammar) -> None:
        self.warnings: list[InputError] = []
        self.missing_analysers: list[InputError] = []
        self.preferences = preferences.WordPreferences(grammar)
        self._lexicon = grammar.lexicon
        self._config = grammar.morphology
        self._epsilon = grammar.config.value("EPSILON") or "e"
        self._analyses: dict[str, list[Analysis]] = {}
        self._entries: dict[tuple[str, str, bool], list[Entry] | InputError] = {}
        try:
            self._tokenizers = [load_transducer(file) for file in self._config.tokenizers]
        except UnavailableError as error:
            self._tokenizers = []
            self._warn(error, "the built-in tokenizer stands in for it")
        for cascade in self._config.multiword:
            self.warnings.append(cascade[0].place.error("MULTIWORD transducers are not supported"))
        self._use_first = self._available(self._config.use_first)
        self._use_all = self._available(self._config.use_all)

    def _available(self, cascades: list[Cascade]) -> list[list[Transducer]]:
        loaded = []
        for cascade in cascades:
            try:
                loaded.append([load_transducer(file) for file in cascade])
            except UnavailableError as error:
                self.missing_analysers.append(error)
                self._warn(error, "the words that it analyses are unknown")
        return loaded

    def _warn(self, error: InputError, consequence: str) -> None:
        self.warnings.append(InputError(f"{error.message}. Meanwhile {consequence}", error.path, error.line))

    def words(self, sentence: str) -> Words:
        if self._tokenizers:
            tokens = lattice(run_tokenizers(self._tokenizers, sentence))
        elif self._config.tokenizers:
            tokens = lattice(imitate_tokenizer(sentence, self._is_known, self._lexicon.headwords))
        else:
            tokens = lattice(split_at_spaces(sentence, self._is_known))
        if not tokens:
            return Words(reasons=["the tokenizer finds no tokens"])
        tokens = sorted([*tokens, *self._multiwords(tokens)])
        words = Words(epsilon=self._epsilon)
        arcs: list[tuple[_Vertex, _Vertex, Word, Entry, int]] = []
        inner: dict[tuple[Token, Analysis], _Vertex] = {}
        for token in tokens:
            start, end, text = (token.start, 0), (token.end, 0), token.text
            whole = Word(text, text, token.start)
            arcs += [(start, end, whole, entry, 0) for entry in self._token_entries(text)]
            arcs += [(start, end, whole, entry, 0) for entry in self._usable(TOKEN, text, True)]
            steps: dict[tuple[_Vertex, _Vertex, Morpheme], int] = {}
            known = self._known_analyses(text)
            for analysis, preference in zip(known, self.preferences.of(known), strict=True):
                at = start
                for length, morpheme in enumerate(analysis, 1):
                    is_last = length == len(analysis)
                    to = (
                        end
                        if is_last
                        else inner.setdefault((token, analysis[:length]), (start[0], len(inner) + 1))
                    )
                    steps[at, to, morpheme] = preference * is_last
                    at = to
            for (at, to, morpheme), preference in steps.items():
                word = Word(morpheme.text, text, token.start)
                arcs += [(at, to, word, entry, preference) for entry in self._morpheme_entries(morpheme)]
        vertices = sorted({(0, 0), *((token.end, 0) for token in tokens), *inner.values()})
        number = {vertex: index for index, vertex in enumerate(vertices)}
        words.leaves = [Leaf(number[arc[0]], number[arc[1]], *arc[2:]) for arc in arcs]
        words.tokens = [Span(number[at, 0], number[to, 0], Word(text, text, at)) for at, to, text in tokens]
        words.positions = [position for position, _ in vertices]
        self._explain(tokens, words)
        return words

    def analyses(self, token: str) -> list[Analysis]:
        if token not in self._analyses:
            found = next(filter(None, (apply_in_turn(each, token) for each in self._use_first)), [])
            found += [symbols for each in self._use_all for symbols in apply_in_turn(each, token)]
            self._analyses[token] = sorted(set(map(morphemes, filter(None, found))))
        return self._analyses[token]

    def _known_analyses(self, token: str) -> list[Analysis]:
        return [analysis for analysis in self.analyses(token) if all(map(self._morpheme_entries, analysis))]

    def _is_known(self, token: str) -> bool:
        return (
            token in self._lexicon.headwords or token in self._multiword_parts or bool(self.analyses(token))
        )

    def _token_entries(self, token: str) -> list[Entry]:
        return self._usable(token, token, True)

    def _morpheme_entries(self, morpheme: Morpheme) -> list[Entry]:
        if morpheme.is_tag and morpheme.text not in self._lexicon.headwords:
            return []
        return self._usable(morpheme.text, morpheme.text, False)

    def _usable(self, headword: str, stem: str, as_written: bool) -> list[Entry]:
        key = (headword, stem, as_written)
        if key not in self._entries:
            try:
                self._entries[key] = [
                    Entry(head, expand)
                    for head, expand in self._lexicon.unexpanded(headword, stem, as_written)
                ]
            except InputError as error:
                self._entries[key] = error
        found = self._entries[key]
        return [] if isinstance(found, InputError) else found

    @cached_property
    def _multiword_parts(self) -> set[str]:
        return {
            part for headword in self._lexicon.headwords if " " in headword for part in headword.split(" ")
        }

    @cached_property
    def _multiword_starts(self) -> set[str]:
        spaced = (headword.split(" ") for headword in self._lexicon.headwords if " " in headword)
        return {" ".join(parts[:length]) for parts in spaced for length in range(1, len(parts))}

    def _multiwords(self, tokens: Sequence[Token]) -> Iterator[Token]:
        """Runs of tokens that the lexicon or the analyser has as one word."""
        following = defaultdict(list)
        for token in tokens:
            following[token.start].append(token)
        analysed = _LONGEST_ANALYSED_MULTIWORD - 1 if self._config.multiwords_from_morphology else 0
        waiting, seen = list(tokens), set(tokens)
        while waiting:
            run = waiting.pop()
            if run.text in self._multiword_starts or run.text.count(" ") < analysed:
                for token in following[run.end]:
                    longer = Token(run.start, token.end, f"{run.text} {token.text}")
                    if longer not in seen:
                        seen.add(longer)
                        waiting.append(longer)
                        if longer.text in self._lexicon.headwords or (
                            analysed and self.analyses(longer.text)
                        ):
                            yield longer

    def _explain(self, tokens: Sequence[Token], words: Words) -> None:
        """Name the words without entries on the path that has the fewest letters in such words."""
        best: dict[int, list[str]] = {0: []}
        for start, end, text in tokens:
            unknown = best[start] + [text] * (
                not self._token_entries(text) and not self._known_analyses(text)
            )
            best[end] = min(
                best.get(end, unknown), unknown, key=lambda texts: (len("".join(texts)), -len(texts))
            )
            keys = [(part.text, part.text, False) for analysis in self.analyses(text) for part in analysis]
            for found in map(self._entries.get, [(text, text, True), (TOKEN, text, True), *keys]):
                if isinstance(found, InputError) and str(found) not in map(str, words.errors):
                    words.errors.append(found)
        words.unknown = list(dict.fromkeys(best[max(best)]))
        for text in words.unknown:
            parts = (part for analysis in self.analyses(text) for part in analysis)
            lacking = ", ".join(
                dict.fromkeys(part.text for part in parts if not self._morpheme_entries(part))
            )
            words.reasons.append(
                f"'{text}' is analysed, but the lexicon has no XLE entry for {lacking}"
                if lacking
                else f"unknown word '{text}'"
            )
