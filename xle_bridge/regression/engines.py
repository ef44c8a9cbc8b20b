"""Parsing a batch of sentences, with the built-in parser or with XLE."""

from __future__ import annotations

import functools
import itertools
import signal
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.lfg.generation.generator import GenerationResult, Generator
from xle_bridge.lfg.output import prolog, prolog_reading
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import ParseResult, Solutions
from xle_bridge.lfg.structures import FStructure
from xle_bridge.regression.banking.bank_file import Banked
from xle_bridge.regression.banking.selection import Selection
from xle_bridge.regression.baseline import Record, record_of
from xle_bridge.regression.expectations import Expectation
from xle_bridge.regression.regeneration import Regeneration
from xle_bridge.xle.driver import XleResult, run_xle
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.testfile import Count

ENGINES = ("builtin", "xle")
# The most solutions of one sentence in which expectations are checked.
MOST_CHECKED = 10_000
# It lets a later run tell the file from one of the user's.
_SIGNATURE = "\n% Saved by xle-bridge.\n"


class Task(NamedTuple):
    """A sentence and what is wanted of it. Its readings are listed if there are at most `most_readings`."""

    sentence: str
    expectations: Sequence[Expectation] = ()
    most_readings: int = 0
    wants_prolog: bool = False
    banked: Banked | None = None
    regeneration: Regeneration | None = None
    must_fail: bool = False  # so nobody will ask why its trees do
    takes_fragments: bool = True  # without it, a parse by REPARSECAT counts as none


@dataclass
class Outcome:
    """Plain data, so that it can come from another process. XLE does not tell its `unknown_words`."""

    record: Record
    seconds: float
    subtrees: int
    unmet: list[str]  # how the expectations fail
    prolog: str | None = None
    unknown_words: list[str] | None = None
    reasons: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # about the grammar
    doubts: list[str] = field(default_factory=list)  # about the expectations
    bank_complaints: list[str] = field(default_factory=list)
    generated: GenerationResult | None = None

    @property
    def count(self) -> Count:
        return self.record.solutions


class Engine:
    """A grammar in one of `ENGINES`. The built-in parser shares the sentences among `jobs` processes."""

    def __init__(self, name: str, grammar: Path, timeout: float, jobs: int = 1) -> None:
        self.path = grammar
        self.timeout = timeout
        self._jobs = jobs
        self._parser = Parser(grammar) if name == "builtin" else None
        # Each is told once, with the first sentence that meets it.
        self._told: set[str] = set()
        self._generators: dict[Regeneration, Generator] = {}

    @property
    def is_builtin(self) -> bool:
        return self._parser is not None

    @functools.cached_property
    def grammar(self) -> Grammar | None:
        """The grammar as we read it. None if it is one that only XLE can read."""
        try:
            return self._parser.grammar if self._parser else Grammar(self.path)
        except InputError:
            return None

    def parse(self, tasks: Sequence[Task]) -> Iterator[Outcome]:
        """Yield the outcome of each task, in order."""
        if self._parser is None:
            wants_prolog = any(task.wants_prolog or task.expectations for task in tasks)
            results = run_xle(self.path, [task.sentence for task in tasks], self.timeout, prolog=wants_prolog)
            return map(_of_xle, tasks, results)
        return (
            self._parse_in_processes(tasks) if min(self._jobs, len(tasks)) > 1 else map(self.parse_one, tasks)
        )

    def parse_one(self, task: Task) -> Outcome:
        """Parse with the built-in parser, in this process."""
        assert self._parser
        result = self._parser.parse(task.sentence, timeout=self.timeout)
        if result.fragments and not task.takes_fragments:
            reasons = [
                "only fragments cover it; if that is meant, put '# expect: FIRST' above",
                *result.reasons,
            ]
            result = replace(result, optimal=Solutions(), suboptimal=Solutions(), ungrammatical=False)
            result.reasons = reasons
        count = result.count
        is_listed = count.optimal <= task.most_readings
        structures = self._structures(task, result, count.optimal if is_listed else 0)
        generated = self._regenerated(task.regeneration, result) if task.regeneration else None
        faults = [*self._parser.warnings, *(w for each in self._generators.values() for w in each.warnings)]
        warnings = [text for text in map(str, faults) if text not in self._told]
        self._told.update(warnings)
        is_as_meant = task.must_fail and count.optimal == 0 and not result.unknown_words
        return Outcome(
            record_of(count, structures if is_listed else ()),
            result.seconds,
            result.subtrees,
            _unmet(task, structures, count),
            prolog.dumps(result) if task.wants_prolog and count.optimal > 0 else None,
            result.unknown_words,
            [] if is_as_meant else result.reasons,
            [*map(str, result.errors)],
            warnings,
            [doubt for each in task.expectations for doubt in each.doubts(structures)],
            self._bank_complaints(task, result),
            generated,
        )

    def _regenerated(self, settings: Regeneration, result: ParseResult) -> GenerationResult | None:
        """From the first solution. A sentence that is marked ungrammatical should not come back."""
        assert self._parser
        if settings not in self._generators:
            self._generators[settings] = Generator(self._parser, **settings._asdict())
        if result.count.optimal <= 0 or result.count.ungrammatical:
            return None
        return self._generators[settings].from_solution(result, result.optimal[0], self.timeout)

    def _structures(self, task: Task, result: ParseResult, least: float) -> list[FStructure]:
        """Beyond the `least`, solutions are unpacked only while an expectation is open and there is time."""
        structures: list[FStructure] = []
        undecided, deadline = list(task.expectations), time.process_time() + self.timeout
        for solution in result.optimal:
            is_over = len(structures) >= MOST_CHECKED or time.process_time() > deadline
            if len(structures) >= least and (is_over or not undecided):
                break
            structures.append(solution.fstructure)
            undecided = [each for each in undecided if not each.is_decided_by(solution.fstructure)]
        return structures

    def _bank_complaints(self, task: Task, result: ParseResult) -> list[str]:
        assert self._parser
        if task.banked is None or result.timed_out:
            return []
        selection = Selection(self._parser, task.sentence, task.banked.choices, self.timeout)
        complaints = selection.complaints(result, is_finished=task.banked.is_finished)
        return [f"{complaint} ({task.banked.place})" for complaint in complaints]

    def _parse_in_processes(self, tasks: Sequence[Task]) -> Iterator[Outcome]:
        import multiprocessing
        from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

        # Ctrl-C reaches the workers too, and must end them without a traceback.
        pool = ProcessPoolExecutor(
            min(self._jobs, len(tasks)),
            multiprocessing.get_context("spawn"),
            initializer=signal.signal,
            initargs=(signal.SIGINT, signal.SIG_DFL),
        )
        try:
            yield from pool.map(functools.partial(_parse_in_worker, self.path, self.timeout), tasks)
        except BrokenExecutor:
            message = "one of the --jobs ended before its work was done; the system may be short of memory"
            raise InputError(message) from None
        finally:
            pool.shutdown(cancel_futures=True)


@functools.cache
def _worker_engine(grammar: Path, timeout: float) -> Engine:
    return Engine("builtin", grammar, timeout)


def _parse_in_worker(grammar: Path, timeout: float, task: Task) -> Outcome:
    try:
        return _worker_engine(grammar, timeout).parse_one(task)
    except InputError as error:
        raise InputError(str(error)) from None  # not every kind of it pickles


def is_our_prolog(content: bytes) -> bool:
    """Whether a file holds the `prolog` of an outcome."""
    return b"'xle_version'('xle-bridge')" in content or content.endswith(_SIGNATURE.encode())


def _of_xle(task: Task, result: XleResult) -> Outcome:
    text = result.prolog if result.solutions.optimal > 0 else None
    structures = prolog_reading.loads(text) if text and task.expectations else ()
    unmet = _unmet(task, itertools.islice(structures, MOST_CHECKED), result.solutions)
    prolog_text = text + _SIGNATURE if text and task.wants_prolog else None
    return Outcome(Record(result.solutions, []), result.seconds, result.subtrees, unmet, prolog_text)


def _unmet(task: Task, structures: Iterable[FStructure], count: Count) -> list[str]:
    listed = list(structures)
    are_all = len(listed) >= count.optimal
    return [text for each in task.expectations if (text := each.complaint(listed, are_all=are_all))]
