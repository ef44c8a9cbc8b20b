"""One search for the sentences of a target: candidates from the chart, each confirmed by parsing it."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xle_bridge.lfg.generation.chart import Chart
from xle_bridge.lfg.generation.enumeration import Candidate, Enumeration
from xle_bridge.lfg.generation.instantiation import Instance, Instantiator
from xle_bridge.lfg.generation.lexicon import Entries, Steps
from xle_bridge.lfg.generation.matching import additions
from xle_bridge.lfg.generation.morphology import Morphology
from xle_bridge.lfg.generation.original import Original
from xle_bridge.lfg.generation.places import Places
from xle_bridge.lfg.generation.plans import Plans
from xle_bridge.lfg.generation.rules import Rules
from xle_bridge.lfg.generation.supply import Supply
from xle_bridge.lfg.generation.target import Target
from xle_bridge.lfg.generation.viability import Viability
from xle_bridge.lfg.optimality import NEVER, Ranking
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.xle.syntax.tree import Schemata

# Solutions of a generated sentence among which its f-structure is sought.
MOST_SOLUTIONS_COMPARED = 2000


class Sentence(NamedTuple):
    text: str
    added: list[str]  # the facts that its f-structure has beyond the target
    has_loop: bool


class Language(NamedTuple):
    """What a grammar has for generating one category."""

    category: str
    parser: Parser
    rules: Rules
    entries: Entries
    morphology: Morphology
    ranking: Ranking
    plans: Plans


@dataclass
class Search:
    """With `fewest_additions`, the ranking gives way to the number of values that a sentence adds."""

    language: Language
    target: Target
    is_addable: Callable[[str], bool]
    ignored: Collection[str]
    budget: Budget
    fewest_additions: bool = False

    def __post_init__(self) -> None:
        self.rejected: list[str] = []  # by the parser
        self.unconfirmed: list[str] = []  # why the parser could not judge a sentence
        self._tried: set[str] = set()
        self._additions: dict[Hashable, list[str]] = {}
        nondistributive = self.language.parser.grammar.config.attributes("NONDISTRIBUTIVES")
        places = Places(self.target, self.is_addable, lambda name: not nondistributive.fullmatch(name))
        self._instantiator = Instantiator(places, self.language.plans, self.budget)
        self._steps = Steps(self.language.entries, self.language.morphology.sides, self.target)

    def _allows(self, instance: Instance) -> bool:
        return not instance.marks or self.language.ranking.price(instance.marks).level < NEVER

    def _cost(self, instance: Instance) -> int:
        if self.fewest_additions:
            return sum(
                op == "=" and isinstance(place.root, int) and isinstance(value, str)
                for op, place, value in instance.residue
            )
        return self.language.ranking.price(instance.marks).cost

    @cached_property
    def _supply(self) -> Supply | None:
        language = self.language
        lexicon = (language.rules, language.entries, self._steps)
        chart = Chart(*lexicon, Viability(*lexicon, self._instantiator, self._allows), self.budget)
        root = chart.fill(language.category)
        return Supply(root, self.target.all_facts, self.budget) if root else None

    @cached_property
    def _enumeration(self) -> Enumeration:
        return Enumeration(self._supply.whole if self._supply else [], self.target, self._cost, self.budget)

    def sentences(self, original: Original | None = None) -> Iterator[Sentence]:
        """Those of the lowest cost at which there is any. The `original` is first, so no limit hides it."""
        cost, is_found = self._enumeration.lowest_cost, False
        while cost < math.inf and not is_found:
            own = self._own(cost, original) if original else ()
            for sentence in self._sound(itertools.chain(own, self._texts(self._enumeration.at(cost)))):
                is_found = True
                yield sentence
            cost = self._enumeration.next_cost

    def has_dearer(self, original: Original) -> bool:
        """Whether the original is generated at any cost."""
        return any(self._sound(self._own(math.inf, original)))

    def _own(self, cost: float, original: Original) -> Iterator[tuple[str, bool]]:
        for candidate in self._enumeration.at(cost, original):
            words = [list(filter(original.has_word, forms)) for forms in _forms(candidate)]
            for text in filter(original.is_same, self._joined(words)):
                yield text, False
                return

    def _sound(self, texts: Iterable[tuple[str, bool]]) -> Iterator[Sentence]:
        for text, has_loop in texts:
            if text not in self._tried:
                self._tried.add(text)
                # Other spellings of the same morphs need no parse of their own.
                entries = self.language.parser.entries_in(text)
                added = self._additions.get(entries)
                if added is not None or (added := self._confirmed(text)) is not None:
                    self._additions[entries] = added
                    yield Sentence(text, added, has_loop)

    def _texts(self, candidates: Iterator[Candidate]) -> Iterator[tuple[str, bool]]:
        """Those that need a loop come last."""
        seen, looping = set(), []
        for candidate in candidates:
            if candidate not in seen:
                seen.add(candidate)
                if candidate.has_loop:
                    looping.append(candidate)
                else:
                    yield from ((text, False) for text in self._joined(_forms(candidate)))
        yield from ((text, True) for candidate in looping for text in self._joined(_forms(candidate)))

    def _joined(self, words: list[list[str]]) -> Iterator[str]:
        for tokens in itertools.product(*words) if words else ():
            self.budget.check()
            yield from self.language.morphology.sentences(tokens)

    def _confirmed(self, text: str) -> list[str] | None:
        """The facts that the sentence adds, if one of its solutions has the target's f-structure."""
        self.budget.check()
        result = self.language.parser.parse(text, self.language.category, self.budget.left, brackets=False)
        solutions = itertools.chain(result.optimal, result.suboptimal) if not result.fragments else ()
        for solution in itertools.islice(solutions, MOST_SOLUTIONS_COMPARED):
            self.budget.check()
            if (
                added := additions(self.target, solution.fstructure, self.is_addable, self.ignored)
            ) is not None:
                return added
        is_open = result.timed_out or result.optimal.total + result.suboptimal.total > MOST_SOLUTIONS_COMPARED
        if result.unknown_words and not result.optimal:
            self.unconfirmed.append(
                f"'{text}' is left out: parsing does not know '{result.unknown_words[0]}'"
            )
        elif is_open:
            self.unconfirmed.append(f"'{text}' is left out: it has too many solutions to confirm it")
        else:
            self.rejected.append(text)
        return None

    def unsupplied(self) -> int:
        """After a search, the bits of the facts that no annotation or entry could supply where it stood."""
        return self.target.all_facts & ~self._instantiator.supplied

    def descriptions(self) -> Iterator[Schemata]:
        """All the annotations, and the entries that bring no PRED but the target's."""
        for rule in self.language.rules.of.values():
            yield from {id(each): each for arcs in rule.arcs.values() for _, each, _ in arcs}.values()
        entries = self.language.entries
        yield from (entries.schemata(written, headword) or () for headword, written in self._steps.fitting)


def _forms(candidate: Candidate) -> list[list[str]]:
    """The ways to write each word."""
    words, analysis = [], ""
    for morph in candidate.morphs:
        analysis += morph.text
        if morph.ends_word:
            words.append(morph.forms(analysis))
            analysis = ""
    return words
