"""Parsing a sentence with an XLE grammar."""

from __future__ import annotations

import os
import threading
import unicodedata
from collections.abc import Hashable
from pathlib import Path

from xle_bridge.errors import InputError, InputErrors, did_you_mean
from xle_bridge.lfg.attempts import Attempts, Narrow
from xle_bridge.lfg.brackets import split_brackets
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.output import notebook  # noqa: F401  (it registers how results are drawn)
from xle_bridge.lfg.results import ParseResult
from xle_bridge.lfg.rules import Rules
from xle_bridge.lfg.solver.budget import TOO_DEEP, Budget, LimitReached
from xle_bridge.lfg.solver.programs import Compiler
from xle_bridge.lfg.solver.symbols import Symbols
from xle_bridge.lfg.trees import FailedTrees
from xle_bridge.lfg.words import WordFinder
from xle_bridge.limits import LONGEST_SENTENCE, LONGEST_WORD, guarded
from xle_bridge.memory import collector_paused
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.testfile import split_prefix

DEFAULT_TIMEOUT = 30.0


class Parser:
    """The built-in LFG parser, for the grammar whose root file is `path`.

    It pickles as that path, so whoever unpickles it reads the grammar's files again.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.grammar = Grammar(path)
        self.grammar.require_loaded()
        self._rules = Rules(self.grammar)
        with collector_paused():
            self._compile_rules()
        self._compiler = Compiler(Symbols(self.grammar.config))
        self._ranking = Ranking(self.grammar.config)
        self._finder = WordFinder(self.grammar)
        self._path = Path(path).absolute()
        self._lock = threading.RLock()

    def __reduce__(self) -> tuple[type[Parser], tuple[Path]]:
        return Parser, (self._path,)

    @property
    def warnings(self) -> list[InputError]:
        """It grows as sentences bring more of the lexicon into use."""
        return [*self.grammar.warnings, *self._finder.warnings, *self.grammar.faults]

    @property
    def missing_analysers(self) -> list[InputError]:
        return self._finder.missing_analysers

    def _compile_rules(self) -> None:
        errors: dict[str, InputError] = {}
        for category in self.grammar.categories():
            try:
                with guarded(self.grammar.path):
                    self._rules.rule(category)
            except InputError as error:
                errors[str(error)] = error
        if errors:
            raise InputErrors(list(errors.values()))

    def entries_in(self, sentence: str) -> Hashable:
        """Two sentences for which this is the same have the same f-structures."""
        with self._lock:
            return tuple((leaf.start, leaf.end, leaf.entry) for leaf in self._finder.words(sentence).leaves)

    def is_category(self, name: str) -> bool:
        return self.grammar.rule(name) is not None or self.grammar.lexicon.has_category(name)

    def parse(
        self,
        sentence: str,
        category: str | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        *,
        fragments: bool = False,
        brackets: bool = True,
        _narrow: Narrow | None = None,
    ) -> ParseResult:
        """Parse a sentence as a `category`, by default the grammar's ROOTCAT, in `timeout` CPU seconds.

        As in XLE, the sentence may start with a category and a colon. With `fragments`, a sentence that has
        no parse or reaches a limit still gets an answer; see the result's `fragments` and `pruned`.

        Square brackets around words ask for the trees in which those are one constituent. In running text,
        that is with `fragments` or without `brackets`, they are tokens like any other. So they are too
        where the grammar parses the sentence as it is written, unless one names a category.
        """
        if excess := _excess(sentence.split()):
            return ParseResult(
                sentence, category or self.grammar.root_category, timed_out=True, reasons=[excess]
            )
        with self._lock, collector_paused():
            budget = Budget(timeout)
            _, marked = split_brackets(sentence, self._is_label, only_escaped=fragments or not brackets)
            result = self._parse(
                sentence, category, budget, fragments, any(b.category for b in marked), _narrow
            )
            if marked and "[" in result.sentence and (result.fragments or not result.optimal):
                result = self._parse(sentence, category, budget, fragments, True, _narrow)
            result.seconds = budget.spent
        return result

    def _parse(
        self,
        sentence: str,
        category: str | None,
        budget: Budget,
        fragments: bool,
        has_brackets: bool,
        narrow: Narrow | None,
    ) -> ParseResult:
        result, attempts = self._prepare(sentence, category, budget, has_brackets)
        attempts.narrow = narrow
        try:
            attempts.run(self.grammar.config.value("REPARSECAT"), fragments=fragments)
        except InputError as error:
            result.errors.append(error)
        return result

    def failed_trees(
        self, sentence: str, category: str | None = None, timeout: float = DEFAULT_TIMEOUT, *, most: int = 10
    ) -> FailedTrees:
        """List up to `most` of the sentence's trees that have no f-structure, the nearest miss first."""
        found = FailedTrees()
        found.cut_short = _excess(sentence.split())
        if found.cut_short:
            return found
        with self._lock, collector_paused():
            _, attempts = self._prepare(sentence, category, Budget(timeout), True)
            try:
                for failed in attempts.failed_trees():
                    if len(found) == most:
                        found.has_more = True
                        break
                    found.append(failed)
            except (LimitReached, RecursionError) as limit:
                found.cut_short = str(limit) if isinstance(limit, LimitReached) else TOO_DEEP
        return found

    def _prepare(
        self, sentence: str, category: str | None, budget: Budget, has_brackets: bool
    ) -> tuple[ParseResult, Attempts]:
        sentence = unicodedata.normalize("NFC", " ".join(sentence.split()))
        prefix, rest = split_prefix(sentence)
        if category is None and prefix and self.is_category(prefix):
            category, sentence = prefix, rest
        sentence, brackets = split_brackets(sentence, self._is_label, only_escaped=not has_brackets)
        result = ParseResult(sentence, category or self.grammar.root_category)
        if not self.is_category(result.category):
            hint = did_you_mean(result.category, self.grammar.categories())
            raise InputError(f"the category '{result.category}' has no rule{hint}", self.grammar.path)
        words = self._finder.words(sentence)
        result.unknown_words, result.errors = words.unknown, words.errors
        attempts = Attempts(result, words, self._rules, self._compiler, self._ranking, budget, self._lock)
        attempts.brackets = brackets
        return result, attempts

    def _is_label(self, name: str, has_colon: bool) -> bool:
        """Without a colon, the `A` of `[A dog]` is a word even where it is also a category."""
        is_word = not {name, name.lower()}.isdisjoint(self.grammar.lexicon.headwords)
        is_base = any(each.startswith(f"{name}[") for each in self._rules.below(self.grammar.root_category))
        return (is_base or self.is_category(name)) and (has_colon or not is_word)


def _excess(chunks: list[str]) -> str | None:
    if len(chunks) > LONGEST_SENTENCE:
        return f"the sentence has more than the limit of {LONGEST_SENTENCE} words"
    if any(len(chunk) > LONGEST_WORD for chunk in chunks):
        return f"a word has more than the limit of {LONGEST_WORD} characters"
    return None
