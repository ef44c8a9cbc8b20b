"""Narrowing a sentence's solutions by choices, and judging a stored choice."""

from __future__ import annotations

import itertools
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from xle_bridge.errors import InputError, did_you_mean, raise_any
from xle_bridge.lfg.chart import Edge
from xle_bridge.lfg.narrowing import Morph, Phrase, narrowed
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.words import Words
from xle_bridge.regression.banking.facts import MORPHEME, PHRASE, Kind, Names, facts_of, kind_of, words_in

# With more solutions than this, only phrases and morphemes are offered, since they narrow the chart.
MOST_LISTED = 500
_SAMPLE = 100


class Choice(NamedTuple):
    fact: str
    holds: bool

    def __str__(self) -> str:
        return f"{'yes' if self.holds else 'no'} {self.fact}"


class Discriminant(NamedTuple):
    """A fact, and how many of the solutions that were looked at have it."""

    fact: str
    solutions: int


class Candidate(NamedTuple):
    solution: Solution
    facts: frozenset[str]

    @property
    def reading(self) -> frozenset[str]:
        """Solutions with one f-structure are one reading, whatever their trees."""
        return frozenset(fact for fact in self.facts if not kind_of(fact).narrows_chart)


class Selection:
    """The solutions of a sentence, optimal or not, that agree with all the `choices`."""

    def __init__(self, parser: Parser, sentence: str, choices: Sequence[Choice], timeout: float) -> None:
        self.choices = tuple(dict.fromkeys(choices))
        self._parser, self._sentence, self._timeout = parser, sentence, timeout
        self._names = Names(Words())
        self._ranking = Ranking(parser.grammar.config)
        self.result = parser.parse(sentence, timeout=timeout, _narrow=self._narrow)
        self._by_facts = [each for each in self.choices if not kind_of(each.fact).narrows_chart]

    def _narrow(self, root: Edge, words: Words) -> Edge:
        self._names = Names(words)
        tokens, phrases, morphs = self._names.tokens, [], []
        for fact, holds in self.choices:
            if not all(name in tokens for name in words_in(fact)):
                continue
            if found := PHRASE.fullmatch(fact):
                phrases.append(Phrase(tokens[found[1]].start, tokens[found[2]].end, holds))
            elif found := MORPHEME.fullmatch(fact):
                morphs.append(Morph(tokens[found[1]], found[2], holds))
        return narrowed(root, words, phrases, morphs) if phrases or morphs else root

    def with_choices(self, choices: Sequence[Choice]) -> Selection:
        return Selection(self._parser, self._sentence, choices, self._timeout)

    @property
    def strange_words(self) -> list[str]:
        """The words that the choices name and the sentence lacks."""
        names = (name for each in self.choices for name in words_in(each.fact))
        return [
            name for name in dict.fromkeys(names) if self._names.tokens and name not in self._names.tokens
        ]

    @property
    def _in_chart(self) -> int:
        return self.result.optimal.total + self.result.suboptimal.total

    @property
    def is_listed(self) -> bool:
        """False if `candidates` are only the best few, out of too many to look at."""
        return self._in_chart <= MOST_LISTED

    def _unpacked(self, most: int) -> Iterator[tuple[Candidate, bool]]:
        """The best solutions of the narrowed chart, each with whether it agrees with the other choices."""
        for solution in itertools.islice(itertools.chain(self.result.optimal, self.result.suboptimal), most):
            facts = facts_of(solution, self._names)
            yield Candidate(solution, facts), all((fact in facts) == holds for fact, holds in self._by_facts)

    @cached_property
    def candidates(self) -> list[Candidate]:
        most = MOST_LISTED if self.is_listed or self._by_facts else _SAMPLE
        return [candidate for candidate, agrees in self._unpacked(most) if agrees]

    @property
    def total(self) -> int:
        """How many solutions are left. Unless `is_exact`, there are at most so many."""
        return len(self.candidates) if self.is_listed else self._in_chart

    @property
    def is_exact(self) -> bool:
        return self.is_listed or not self._by_facts

    @property
    def is_unique(self) -> bool:
        return self.is_listed and len({each.reading for each in self.candidates}) == 1

    @cached_property
    def discriminants(self) -> list[Discriminant]:
        """One fact for each way in which the candidates can be split, the most telling first."""
        holders: dict[str, set[int]] = {}
        for number, candidate in enumerate(self.candidates if not self.is_unique else ()):
            for fact in candidate.facts:
                holders.setdefault(fact, set()).add(number)
        size = len(self.candidates)
        facts = [fact for fact, numbers in holders.items() if len(numbers) < size]
        if not self.is_listed:
            facts = [fact for fact in facts if kind_of(fact).narrows_chart] or facts
        facts.sort(key=lambda fact: (kind_of(fact), abs(2 * len(holders[fact]) - size), len(fact), fact))
        splits: dict[frozenset[int], str] = {}
        for fact in facts:
            splits.setdefault(frozenset(holders[fact]), fact)
        return [Discriminant(fact, len(numbers)) for numbers, fact in splits.items()]

    def choosing(self, written: str, holds: bool) -> Selection:
        """Add a choice, given as a fact or as its number among the `discriminants`."""
        fact = " ".join(written.split())
        if fact.isdecimal():
            if not 1 <= int(fact[:9]) <= len(self.discriminants):
                raise InputError(
                    f"there is no discriminant {fact}; this sentence has {len(self.discriminants)}"
                )
            fact = self.discriminants[int(fact) - 1].fact
        if not fact:
            raise InputError("the choice is empty")
        chosen = self.with_choices([*self.choices, Choice(fact, holds)])
        if strange := chosen.strange_words:
            raise InputError(
                f"the sentence has no word '{strange[0]}'{did_you_mean(strange[0], self._names.tokens)}"
            )
        known = {each for candidate in self.candidates for each in candidate.facts}
        if fact not in known and Choice(fact, holds) not in self.choices:
            is_possible = (
                not self.is_listed and self.with_choices([*self.choices, Choice(fact, True)]).candidates
            )
            if not is_possible:
                raise InputError(f"no solution that is left has '{fact}'{did_you_mean(fact, known, 0.6)}")
        chosen.require_answer()
        if not chosen.candidates:
            raise InputError(f"'{Choice(fact, holds)}' would leave no solution")
        return chosen

    def require_answer(self) -> None:
        """Raise the parser's errors, and a limit that it has reached."""
        raise_any(self.result.errors)
        if self.result.timed_out:
            raise InputError("; ".join(self.result.reasons))

    def singling_out(self, number: int) -> Selection:
        """Add choices until only the reading of this candidate, counted from 1, is left.

        They say what it has wherever they can, since a choice of only denials would fit a new reading too.
        """
        if not 1 <= number <= len(self.candidates):
            raise InputError(
                f"there is no solution {number} among the {len(self.candidates)} that are listed"
            )
        target, selection = self.candidates[number - 1], self
        if not self.is_listed:
            in_chart = sorted(fact for fact in target.facts if kind_of(fact) is Kind.PHRASE)
            selection = self.with_choices([*self.choices, *(Choice(fact, True) for fact in in_chart)])
        while not selection.is_listed:
            morphemes = (fact for fact in sorted(target.facts) if kind_of(fact) is Kind.MORPHEME)
            more = [Choice(fact, True) for fact in morphemes]
            more += [
                Choice(fact, fact in target.facts)
                for fact, _ in selection.discriminants
                if kind_of(fact).narrows_chart
            ]
            if set(more) <= set(selection.choices):
                raise InputError(
                    f"over {MOST_LISTED} solutions have this one's tree and words, so it cannot be told apart"
                )
            selection = selection.with_choices([*selection.choices, *more])
        return selection._against_rivals(target)

    def _against_rivals(self, target: Candidate) -> Selection:
        kept = [each for each in self.choices if each.holds or kind_of(each.fact).narrows_chart]
        wider = self.with_choices(kept) if len(kept) < len(self.choices) else self
        reading = target.reading
        rivals = [each.facts for each in wider.candidates if each.reading != reading]
        while rivals:
            lacking = Counter(fact for rival in rivals for fact in reading - rival)
            extra = Counter(
                fact for rival in rivals for fact in rival - reading if not kind_of(fact).narrows_chart
            )
            counts = lacking or extra
            fact = min(counts, key=lambda fact: (kind_of(fact), -counts[fact], len(fact), fact))
            kept.append(Choice(fact, bool(lacking)))
            rivals = [rival for rival in rivals if (fact in rival) == bool(lacking)]
        return self.with_choices([*kept, *self.choices])

    def complaints(self, whole: ParseResult, *, is_finished: bool) -> list[str]:
        """Say if the chosen reading is lost, outranked or no longer unique. `whole` is the plain parse."""
        if self.result.timed_out:
            return [f"the banked reading could not be checked: {'; '.join(self.result.reasons)}"]
        if strange := self.strange_words:
            return [f"the banked reading is lost: the sentence has no word '{strange[0]}'"]
        best, is_complete = self._best()
        if not best or self.result.fragments != whole.fragments:
            return [f"the banked reading is lost{self._unmet()}" if is_complete else self._too_many()]
        if whole.optimal and self._rank(best[0].solution) > self._rank(whole.optimal[0]):
            mine, theirs = (" ".join(each.marks) or "none" for each in (best[0].solution, whole.optimal[0]))
            return [
                f"the banked reading is outranked: its marks are {mine}, and the best solution's {theirs}"
            ]
        others = [each.reading for each in best if each.reading != best[0].reading]
        if is_finished and others:
            apart = min(others[0] ^ best[0].reading, key=lambda fact: (kind_of(fact), len(fact), fact))
            return [f"the banked reading is no longer unique: '{apart}' holds in only some; run `bank` again"]
        return [self._too_many()] if is_finished and not is_complete else []

    def _best(self) -> tuple[list[Candidate], bool]:
        """The agreeing solutions of the best rank, and whether those are all of that rank."""
        best: list[Candidate] = []
        seen, deadline = 0, time.process_time() + self._timeout
        for candidate, agrees in self._unpacked(MOST_LISTED):
            if best and self._rank(candidate.solution) > self._rank(best[0].solution):
                return best, True
            best += [candidate] * agrees
            seen += 1
            if time.process_time() > deadline:
                break
        return best, seen == self._in_chart

    def _rank(self, solution: Solution) -> tuple[int, int]:
        level, cost, _ = self._ranking.price(solution.marks)
        return level, cost

    def _unmet(self) -> str:
        alone = (each for each in self.choices if not self.with_choices([each])._best()[0])
        unmet = next(alone, None) if self.result.optimal or self.with_choices([]).result.optimal else None
        return f": no solution agrees with '{unmet}'" if unmet else ""

    def _too_many(self) -> str:
        return f"the banked reading could not be checked among {self._in_chart} solutions; run `bank` again"
