"""Running a word suite against a morphology."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.matching import fits
from xle_bridge.regression.progress import counted
from xle_bridge.regression.results import CaseResult, Change, Status, SuiteResult
from xle_bridge.regression.word_slips import SlipFinder
from xle_bridge.regression.word_suite import ANALYSE, DIRECTIONS, GENERATE, Case, Kind, WordSuite

_MOST_SHOWN = 8


class _Fault(NamedTuple):
    """`lost` is what the suite wants and does not get, and `gained` what it gets instead or besides."""

    message: str
    lost: Sequence[object] = ()
    gained: Sequence[object] = ()


def run_word_suite(
    suite: WordSuite,
    analyser: Analyser,
    *,
    generator: Analyser | None = None,
    directions: Collection[str] = DIRECTIONS,
    strict: bool = False,
    progress: bool = False,
) -> SuiteResult:
    """Check each case. `generator` stands in for the analyser in that direction.

    With `strict`, a form may have no reading beyond those that the suite gives it.
    """
    checker = _Checker(
        suite, analyser, generator or analyser, set(directions) & set(suite.directions), strict
    )
    result = SuiteResult(
        suite.path.stem, str(suite.path), language=analyser.code if analyser.settings else ""
    )
    for case in counted(checker.cases, len(checker.cases), suite.path.name, shown=progress):
        name = f"{case.group}: {case.subject}" + ("" if case.kind is Kind.FORMS else f" ({case.kind.value})")
        if not checker.applies_to(case):
            result.cases.append(CaseResult(name, case.place, Status.SKIPPED, "not in this direction"))
            continue
        started = time.perf_counter()
        found = list(checker.faults(case))
        faults = "\n".join(fault.message for fault in found)
        status = Status.FAILED if faults else Status.PASSED
        if case.pending and faults:
            status, faults = Status.SKIPPED, f"pending: {case.pending}\n{faults}"
        elif case.pending:
            result.notes.append(f"{case.place}: {case.subject} passes, and need not be pending any more")
        seconds = time.perf_counter() - started
        lost, gained = _changes(each.lost for each in found), _changes(each.gained for each in found)
        result.cases.append(CaseResult(name, case.place, status, faults, seconds, lost, gained))
    return result


def _changes(groups: Iterable[Sequence[object]]) -> tuple[Change, ...]:
    return tuple(map(Change, _shown(dict.fromkeys(str(item) for group in groups for item in group))))


class _Checker:
    def __init__(
        self, suite: WordSuite, analyser: Analyser, generator: Analyser, directions: set[str], strict: bool
    ) -> None:
        self._analyser = analyser.with_exact_case
        self._generator = generator
        self._directions = directions
        self._strict = strict
        self._is_giellalt = suite.is_giellalt
        self.cases = [self._normalised(case) for case in suite.cases]
        self._slips = SlipFinder(analyser, self.cases, is_giellalt=suite.is_giellalt)
        self._listed: dict[tuple[str, str], list[str]] = defaultdict(list)
        for case in self.cases:
            if case.kind is Kind.FORMS:
                for form in case.wanted:
                    self._listed[self._scope(case), form].append(case.subject)
            else:
                self._listed[self._scope(case), case.subject] += case.wanted

    def _scope(self, case: Case) -> str:
        """Where a word's readings must be listed: in its group for morph-test, else anywhere in the suite."""
        return case.group if self._is_giellalt else ""

    def _normalised(self, case: Case) -> Case:
        normalise = self._analyser.normalise
        lists: dict[str, Any] = {
            name: list(dict.fromkeys(map(normalise, getattr(case, name))))
            for name in ("wanted", "unwanted", "meant_unknown", "quoted", "escaped")
        }
        wanted, unwanted = lists["wanted"], lists["unwanted"]
        if both := set(wanted) & set(unwanted):
            raise InputError(f"{min(both)} is both wanted and ruled out", *case.place)
        return replace(case, subject=normalise(case.subject), **lists)

    def applies_to(self, case: Case) -> bool:
        generates = case.kind is Kind.FORMS and GENERATE in self._directions
        has_words = case.kind is not Kind.FORMS or bool(case.wanted or case.unwanted)
        return generates or (has_words and ANALYSE in self._directions)

    def faults(self, case: Case) -> Iterator[_Fault]:
        if slips := list(self._slips.slips(case, self._forms)):
            yield from map(_Fault, slips)
        elif case.kind is Kind.FORMS:
            if GENERATE in self._directions:
                yield from self._generation_faults(case)
            if ANALYSE in self._directions:
                for form in case.wanted:
                    yield from self._reading_faults(case, form, [case.subject], [])
                for form in case.unwanted:
                    yield from self._reading_faults(case, form, [], [case.subject])
        elif case.kind is Kind.READINGS:
            yield from self._reading_faults(case, case.subject, case.wanted, case.unwanted, gaps=True)
        elif case.kind is Kind.BEST:
            yield from self._ranking_faults(case)
        elif readings := self._analyser.analyse(case.subject, guess=False, unlikely=True):
            yield _Fault(f"must be rejected, but is read as:{_listing(readings)}", gained=readings)

    def _forms(self, analysis: str) -> list[str]:
        # Other people's guessers need not mark their guesses, so a suite could not ask for them.
        return self._generator.generate(analysis, guess=self._generator.settings is None)

    def _generation_faults(self, case: Case) -> Iterator[_Fault]:
        forms = self._forms(case.subject)
        extra = [form for form in forms if form not in case.wanted + case.unwanted]
        if missing := [form for form in case.wanted if form not in forms]:
            message = f"does not generate {_joined(missing)}; it generates {_joined(forms) or 'nothing'}"
            yield _Fault(message, missing, extra)
        elif extra and not case.is_open and (case.wanted or not (case.unwanted and case.allows_others)):
            yield _Fault(f"{'also ' if case.wanted else ''}generates {_joined(extra)}", gained=extra)
        if ruled_out := [form for form in case.unwanted if form in forms]:
            yield _Fault(f"must not generate {_joined(ruled_out)}", gained=ruled_out)

    def _reading_faults(
        self, case: Case, word: str, wanted: list[str], unwanted: list[str], *, gaps: bool = False
    ) -> Iterator[_Fault]:
        readings = self._analyser.analyse(word, unlikely=True)
        for written in wanted:
            if not any(self._fits([written], reading, gaps) for reading in readings):
                found = f"it has:{_listing(readings)}" if readings else "it has no analysis"
                instead = _pairs(
                    word, [each for each in readings if gaps and not self._fits(wanted, each, gaps)]
                )
                yield _Fault(f"{word} lacks the reading {written}; {found}", _pairs(word, [written]), instead)
        if ruled_out := [reading for reading in readings if self._fits(unwanted, reading, gaps)]:
            yield _Fault(f"{word} must not be read as:{_listing(ruled_out)}", gained=_pairs(word, ruled_out))
        if self._strict and wanted:
            accounted_for = self._listed[self._scope(case), word] + unwanted
            if extra := [each for each in readings if not self._fits(accounted_for, each, gaps=True)]:
                yield _Fault(f"{word} is also read as:{_listing(extra)}", gained=_pairs(word, extra))

    def _ranking_faults(self, case: Case) -> Iterator[_Fault]:
        readings = self._analyser.analyse(case.subject)
        if not readings:
            yield _Fault(f"{case.subject} has no analysis", case.wanted)
        elif case.wanted and not self._fits(case.wanted, readings[0], gaps=True):
            message = (
                f"the first reading is not {' or '.join(case.wanted)}; the order is:{_listing(readings)}"
            )
            yield _Fault(message, case.wanted, readings[:1])
        elif self._fits(case.unwanted, readings[0], gaps=True):
            yield _Fault(f"the first reading must not be {readings[0]}", gained=readings[:1])

    def _fits(self, analyses: Iterable[str], reading: Analysis, gaps: bool) -> bool:
        return any(fits(written, reading, self._analyser.inherent_tags, gaps=gaps) for written in analyses)


def _shown(items: Collection[object]) -> list[str]:
    more = [f"and {len(items) - _MOST_SHOWN} more"] if len(items) > _MOST_SHOWN else []
    return [str(item) for item in items][:_MOST_SHOWN] + more


def _pairs(word: str, readings: Iterable[object]) -> list[str]:
    return [f"{word} as {reading}" for reading in readings]


def _joined(forms: Collection[str]) -> str:
    return ", ".join(_shown(forms))


def _listing(readings: Collection[Analysis]) -> str:
    return "".join(f"\n    {line}" for line in _shown(readings))
