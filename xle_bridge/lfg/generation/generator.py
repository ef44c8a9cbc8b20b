"""Generating the sentences of an f-structure with an XLE grammar."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from dataclasses import dataclass, field

from xle_bridge.errors import InputError, did_you_mean, raise_any
from xle_bridge.files.decoding import read_text
from xle_bridge.lfg.generation.diagnosis import reasons
from xle_bridge.lfg.generation.lexicon import Entries
from xle_bridge.lfg.generation.morphology import Morphology
from xle_bridge.lfg.generation.original import Original
from xle_bridge.lfg.generation.packing import packed
from xle_bridge.lfg.generation.plans import Plans
from xle_bridge.lfg.generation.reading import read_inputs
from xle_bridge.lfg.generation.rules import Rules
from xle_bridge.lfg.generation.search import MOST_SOLUTIONS_COMPARED, Language, Search
from xle_bridge.lfg.generation.target import Target
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.parser import DEFAULT_TIMEOUT, Parser
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.solver.budget import TOO_DEEP, Budget, LimitReached
from xle_bridge.lfg.structures import FStructure
from xle_bridge.memory import collector_paused
from xle_bridge.xle.syntax.config import Config

DEFAULT_LIMIT = 200
# XLE's Prolog output has the optimality marks among the facts.
_MARKS = "o::"


@dataclass
class GenerationResult:
    """The `sentences` of an f-structure, or the `reasons` why it has none.

    `incomplete` says why there may be more sentences: a limit was reached, or there is no end to them.
    After `regenerate`, `comes_back` tells whether the sentence itself was generated. If it `is_outranked`,
    it is not among the `sentences`, since GENOPTIMALITYORDER prefers those.
    """

    sentences: list[str] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)
    incomplete: str | None = None
    seconds: float = 0.0  # of CPU time
    comes_back: bool | None = None
    is_outranked: bool = False
    is_cut_short: bool = False  # by `limit` or `timeout`

    @property
    def packed(self) -> str:
        """The sentences in one line, with `{a|b}` for the choices."""
        return packed(self.sentences)

    @property
    def remarks(self) -> list[str]:
        """All that a user should be told beside the sentences."""
        if not self.sentences:
            return self.reasons
        own = ["the sentence itself does not come back"] * (self.comes_back is False and not self.incomplete)
        own += ["GENOPTIMALITYORDER prefers these to the sentence itself"] * self.is_outranked
        return [*own, *filter(None, [self.incomplete])]


class Generator:
    """The built-in generator, for the grammar of a `Parser`.

    The input is taken without its `ignore` attributes. Those and the `addable` ones may be in a sentence's
    f-structure where the input lacks them.
    """

    def __init__(self, parser: Parser, *, addable: Iterable[str] = (), ignore: Iterable[str] = ()) -> None:
        self._parser, self._grammar = parser, parser.grammar
        self._ignored = self._attributes(ignore)
        self._addable = self._attributes(addable) | self._ignored
        config = self._grammar.config
        order = config.fields.get("GENOPTIMALITYORDER")
        self._ranking = Ranking(Config({"OPTIMALITYORDER": order} if order else {}, config.place))
        self._morphology = Morphology(self._grammar.generating_morphology)
        self._languages: dict[str, Language] = {}
        self._lock = threading.RLock()

    def _attributes(self, names: Iterable[str]) -> frozenset[str]:
        chosen = frozenset(names.split() if isinstance(names, str) else names)
        if "PRED" in chosen:
            raise InputError("PRED can be neither added nor ignored, since any word would then do")
        for name in sorted(chosen):
            if not self._grammar.mentions(name):
                known = [*self._grammar.template_words, *self._grammar.features]
                is_miscased = self._grammar.mentions(name.upper())
                hint = f"; did you mean '{name.upper()}'?" if is_miscased else did_you_mean(name, known)
                raise InputError(f"the grammar has no attribute '{name}'{hint}", self._grammar.path)
        return chosen

    @property
    def warnings(self) -> list[InputError]:
        """The transducers and entries that generation has had to do without."""
        errors = (error for each in self._languages.values() for error in each.entries.errors.values())
        return [*self._morphology.warnings, *errors]

    def generate(
        self,
        fstructure: FStructure | str | os.PathLike[str],
        category: str | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        *,
        limit: int = DEFAULT_LIMIT,
    ) -> GenerationResult:
        """Find the sentences of an f-structure that are best by GENOPTIMALITYORDER, and sort them.

        A path stands for the first f-structure in a Prolog or JSON file. The sentences' `category` is
        ROOTCAT by default. It stops at `limit` sentences or `timeout` CPU seconds.
        """
        if not isinstance(fstructure, FStructure):
            _, fstructure, written = read_inputs(read_text(fstructure), os.fspath(fstructure))[0]
            category = category or written
        return self._generate(fstructure, category, timeout, limit, None)

    def regenerate(
        self,
        sentence: str,
        category: str | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        *,
        solution: int = 0,
        limit: int = DEFAULT_LIMIT,
    ) -> GenerationResult:
        """Parse a sentence, and generate from its first solution, or from the `solution` of this index."""
        parsed = self._parser.parse(sentence, category, timeout)
        raise_any(parsed.errors)
        if not parsed.optimal or parsed.fragments:
            return GenerationResult(
                reasons=["the sentence does not parse", *parsed.reasons], comes_back=False
            )
        optimal, total = parsed.optimal.total, parsed.optimal.total + parsed.suboptimal.total
        if not 0 <= solution < min(total, MOST_SOLUTIONS_COMPARED):
            raise InputError(
                f"'{sentence}' has no solution {solution + 1}; choose one of its first "
                f"{min(total, MOST_SOLUTIONS_COMPARED)}"
            )
        chosen = parsed.optimal[solution] if solution < optimal else parsed.suboptimal[solution - optimal]
        return self.from_solution(parsed, chosen, timeout, limit=limit)

    def from_solution(
        self,
        parsed: ParseResult,
        solution: Solution,
        timeout: float = DEFAULT_TIMEOUT,
        *,
        limit: int = DEFAULT_LIMIT,
    ) -> GenerationResult:
        """Regenerate a sentence that has been parsed already, from one of its solutions."""
        return self._generate(solution.fstructure, parsed.category, timeout, limit, Original(parsed.sentence))

    def _generate(
        self,
        fstructure: FStructure,
        category: str | None,
        timeout: float,
        limit: int,
        original: Original | None,
    ) -> GenerationResult:
        result = GenerationResult(comes_back=False if original else None)
        with self._lock, collector_paused():
            language = self._language(category or self._grammar.root_category)
            budget = Budget(timeout)
            try:
                target = Target(fstructure, self._ignored | {_MARKS})
                search = Search(language, target, self._is_addable, self._ignored, budget)
                _collect(search, result, limit, original)
                if not result.sentences:
                    result.reasons = reasons(search)
            except (LimitReached, RecursionError) as error:
                result.is_cut_short = True
                result.incomplete = str(error) if isinstance(error, LimitReached) else TOO_DEEP
                result.reasons = [] if result.sentences else [result.incomplete]
        result.sentences.sort()
        result.seconds = budget.spent
        return result

    def _is_addable(self, attribute: str) -> bool:
        return attribute in self._addable or attribute.endswith("::")

    def _language(self, category: str) -> Language:
        if category not in self._languages:
            if not self._parser.is_category(category):
                hint = did_you_mean(category, self._grammar.categories())
                raise InputError(f"the category '{category}' has no rule{hint}", self._grammar.path)
            rules = Rules(self._grammar, category)
            entries = Entries(self._grammar, rules.following, self._morphology.sides)
            self._languages[category] = Language(
                category, self._parser, rules, entries, self._morphology, self._ranking, Plans()
            )
        return self._languages[category]


def _collect(search: Search, result: GenerationResult, limit: int, original: Original | None) -> None:
    for text, _, has_loop in search.sentences(original):
        if len(result.sentences) == limit:
            result.incomplete = f"there are more than the limit of {limit} sentences"
            result.is_cut_short = True
            break
        if original and original.is_same(text):
            result.comes_back = True
        elif has_loop and result.sentences:
            result.incomplete = (
                f"the grammar can repeat words without end, as in '{text}'; those are left out"
            )
            break
        result.sentences.append(text)
    if search.unconfirmed and not result.incomplete:
        result.incomplete = search.unconfirmed[0]
    if original and result.sentences and not result.comes_back:
        result.comes_back = result.is_outranked = search.has_dearer(original)
