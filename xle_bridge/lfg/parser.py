"""Parsing a sentence with an XLE grammar."""

from __future__ import annotations

import os
import time
import unicodedata

from xle_bridge.errors import InputError, InputErrors, did_you_mean
from xle_bridge.lfg.chart import Chart
from xle_bridge.lfg.forest import Forest
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.output import notebook  # noqa: F401  (it registers how results are drawn)
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.rules import Rules
from xle_bridge.lfg.solver.state import Attributes, LimitReached, Limits
from xle_bridge.lfg.words import WordFinder, Words
from xle_bridge.limits import LONGEST_SENTENCE, LONGEST_WORD, guarded
from xle_bridge.memory import collector_paused
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.testfile import split_prefix

DEFAULT_TIMEOUT = 30.0


class Parser:
    """The built-in LFG parser, for the grammar whose root file is `path`."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.grammar = Grammar(path)
        self.grammar.require_loaded()
        self._rules = Rules(self.grammar)
        with collector_paused():
            self._compile_rules()
        self._attributes = Attributes(self.grammar.config)
        self._ranking = Ranking(self.grammar.config)
        self._finder = WordFinder(self.grammar)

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

    def is_category(self, name: str) -> bool:
        return self.grammar.rule(name) is not None or self.grammar.lexicon.has_category(name)

    def parse(
        self, sentence: str, category: str | None = None, timeout: float = DEFAULT_TIMEOUT
    ) -> ParseResult:
        """Parse a sentence as a `category`, by default the grammar's ROOTCAT, within `timeout` seconds.

        As in XLE, the sentence may start with a category and a colon.
        """
        chunks = sentence.split()
        if excess := _excess(chunks):
            return ParseResult(
                sentence, category or self.grammar.root_category, timed_out=True, reasons=[excess]
            )
        sentence = unicodedata.normalize("NFC", " ".join(chunks))
        prefix, rest = split_prefix(sentence)
        if category is None and prefix and self.is_category(prefix):
            category, sentence = prefix, rest
        result = ParseResult(sentence, category or self.grammar.root_category)
        if not self.is_category(result.category):
            hint = did_you_mean(result.category, self.grammar.categories())
            raise InputError(f"the category '{result.category}' has no rule{hint}", self.grammar.path)
        with collector_paused():
            self._parse(result, timeout)
        return result

    def _parse(self, result: ParseResult, timeout: float) -> None:
        started, limits = time.perf_counter(), Limits(timeout)
        words = self._finder.words(result.sentence)
        result.unknown_words, result.errors = words.unknown, words.errors
        try:
            result.reasons = self._solve(result, words, result.category, limits)
            fallback = self.grammar.config.value("REPARSECAT")
            if fallback and not result.optimal:
                self._solve(result, words, fallback, limits)
        except LimitReached as limit:
            result.timed_out, result.reasons = True, [str(limit)]
        except InputError as error:
            result.errors.append(error)
        except RecursionError:
            result.timed_out, result.reasons = True, ["the sentence or its f-structure is nested too deeply"]
        result.seconds = time.perf_counter() - started

    def _solve(self, result: ParseResult, words: Words, category: str, limits: Limits) -> list[str]:
        """Fill in the solutions, or say why there are none."""
        chart = Chart(self._rules, words, category, limits)
        result.subtrees += chart.subtrees
        if chart.root is None:
            return words.reasons or [_no_tree(chart, words, category)]
        for forbidden in self._ranking.passes:
            forest = Forest(chart.root, words, self._attributes, forbidden, limits)
            solutions = [Solution(state, tree, self._attributes) for state, tree in forest.solutions()]
            if solutions:
                costs = {marks: self._ranking.cost(marks) for marks in {each.marks for each in solutions}}
                best = min(costs.values())
                for solution in sorted(solutions, key=lambda each: costs[each.marks]):
                    (result.optimal if costs[solution.marks] == best else result.suboptimal).append(solution)
                result.ungrammatical = self._ranking.is_ungrammatical(result.optimal[0].marks)
                return []
        return words.reasons + forest.log.reasons()


def _excess(chunks: list[str]) -> str | None:
    if len(chunks) > LONGEST_SENTENCE:
        return f"the sentence has more than the limit of {LONGEST_SENTENCE} words"
    if any(len(chunk) > LONGEST_WORD for chunk in chunks):
        return f"a word has more than the limit of {LONGEST_WORD} characters"
    return None


def _no_tree(chart: Chart, words: Words, category: str) -> str:
    stuck = [leaf for leaf in words.leaves if leaf.start == chart.reached]
    if not stuck:
        return f"no c-structure: the words end before the {category} is complete"
    word = stuck[0].word
    part = f"{word.text} of " if word.text != word.token else ""
    categories = ", ".join(dict.fromkeys(leaf.entry.category for leaf in stuck))
    return f"no c-structure: no rule under {category} goes on with {part}'{word.token}' ({categories})"
