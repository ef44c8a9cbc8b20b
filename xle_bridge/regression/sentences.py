"""Running a sentence suite against its expectations and its baseline."""

from __future__ import annotations

import difflib
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import Place
from xle_bridge.files.writing import write_atomically
from xle_bridge.lfg.parser import DEFAULT_TIMEOUT
from xle_bridge.regression import baseline, regeneration
from xle_bridge.regression.banking.bank_file import bank_path, key_of, read_bank
from xle_bridge.regression.baseline import Record
from xle_bridge.regression.demands import needless_excuses, unmet_demands, wrong_reasons
from xle_bridge.regression.discovery import BASELINE_SUFFIX
from xle_bridge.regression.engines import Engine, Outcome, Task
from xle_bridge.regression.inventory import Inventory, words_of
from xle_bridge.regression.progress import counted
from xle_bridge.regression.results import CaseResult, Change, Status, SuiteResult
from xle_bridge.regression.sentence_suite import SentenceSuite, meant_unknown
from xle_bridge.xle.syntax.testfile import Item

_MOST_NAMED = 3
_LIKENESS = 0.7


@dataclass(frozen=True)
class SentenceOptions:
    """As `run_suites` describes them."""

    update: bool = False
    accept_no_parse: bool = False
    engine: str = "builtin"
    timeout: float | None = None
    jobs: int = 1
    progress: bool = False
    regenerate: regeneration.Regeneration | None = None


def run_sentence_suite(
    suite: SentenceSuite,
    grammars: Mapping[str, Path],
    is_lemma: Callable[[str], bool] | None,
    options: SentenceOptions,
) -> SuiteResult:
    """Run a suite. The first of the named `grammars` is judged, and any others must agree with it."""
    testfile, path = suite.testfile, suite.testfile.path
    stored = baseline.baseline_path(path)
    old = baseline.load(stored) if os.path.lexists(stored) else {}
    result = SuiteResult(path.stem, str(path))
    run = _Run(suite, grammars, options, old, is_lemma)
    result.cases = [run.case(item) for item in testfile.items]
    for lost in testfile.lost_lines:
        place = Place(str(path), lost.line or 1)
        result.cases.append(
            CaseResult(testfile.lines[place.line - 1].strip(), place, Status.FAILED, lost.message)
        )
    result.cases.sort(key=lambda case: case.place)
    sentences = set(map(_key, testfile.items))
    for sentence in (each for each in run.bank if each not in sentences):
        message = "the suite has no such sentence; correct one of them, or remove these choices"
        result.cases.append(CaseResult(sentence, run.bank[sentence].place, Status.FAILED, message))
    result.notes += run.notes()
    result.warnings += run.warnings()
    if options.update:
        _update(stored, old, run, result)
    else:
        result.notes += _unmatched(stored, old, testfile.items)
    return result


def _key(item: Item) -> str:
    return key_of(item.text)


class _Run:
    def __init__(
        self,
        suite: SentenceSuite,
        grammars: Mapping[str, Path],
        options: SentenceOptions,
        old: dict[str, Record],
        is_lemma: Callable[[str], bool] | None,
    ) -> None:
        self.suite, self._options, self._old = suite, options, old
        self.bank = read_bank(suite.testfile.path)
        items, timeout = suite.testfile.items, options.timeout or DEFAULT_TIMEOUT
        engines = {
            name: Engine(options.engine, root, timeout, options.jobs) for name, root in grammars.items()
        }
        tasks = [self._task(item, is_compared=len(engines) > 1) for item in items]
        self._first, self._engine = next(iter(engines.items()))
        self._outcomes: dict[str, list[Outcome]] = {}
        for name, engine in engines.items():
            own = [task._replace(regeneration=options.regenerate) for task in tasks]
            outcomes = engine.parse(own if engine is self._engine else tasks)
            shown = counted(outcomes, len(tasks), suite.testfile.path.name, shown=options.progress)
            self._outcomes[name] = list(shown)
        grammar = self._engine.grammar
        self._inventory = Inventory(grammar, [item.text for item in items], is_lemma) if grammar else None
        parsed = (item for item in items if self.outcome(item).count.optimal > 0)
        self._strays = sorted(old.keys() - {*map(_key, items)})
        self._attested = {word for item in parsed for word in words_of(item.text)}

    def _task(self, item: Item, *, is_compared: bool) -> Task:
        before = self._old.get(_key(item))
        is_wanted = before is not None or is_compared or self._options.update
        most = max(baseline.MOST_READINGS, len(before.readings) if before else 0)
        return Task(
            item.text,
            self.suite.expectations_of(item),
            most * is_wanted,
            banked=self.bank.get(_key(item)),
            must_fail=item.expected is not None and item.expected.optimal == 0,
            takes_fragments=self._means_fragments(item, before),
        )

    def _means_fragments(self, item: Item, before: Record | None) -> bool:
        """A REPARSECAT covers anything, so it passes only where the item asks for it, or XLE may have."""
        paths = (each.path for wanted in self.suite.expectations_of(item) for each in wanted.conditions)
        if "*" in item.demand or any(path.startswith(("FIRST", "REST")) for path in paths):
            return True
        if item.demand or self._options.update:
            return False
        earlier = before.solutions if before else item.recorded
        return earlier is not None and earlier.optimal > 0

    def outcome(self, item: Item) -> Outcome:
        return self._outcomes[self._first][item.number - 1]

    def record(self, item: Item) -> Record:
        """What to store. A run that does not regenerate keeps what an earlier one found."""
        outcome, before = self.outcome(item), self._old.get(_key(item))
        if outcome.generated:
            return outcome.record._replace(regenerated=regeneration.regenerated(outcome.generated))
        is_kept = before and outcome.count.optimal and not self._options.regenerate
        return outcome.record._replace(regenerated=before.regenerated if before and is_kept else None)

    def notes(self) -> Iterator[str]:
        outcomes = (outcome for each in self._outcomes.values() for outcome in each)
        yield from dict.fromkeys(warning for outcome in outcomes for warning in outcome.warnings)
        for item in self.suite.testfile.items:
            is_stored = self._options.update or _key(item) in self._old
            if is_stored and self._engine.is_builtin and self.outcome(item).record.is_count_only:
                yield f"{item.place}: over {baseline.MOST_READINGS:,} solutions, so only their number is kept"
        yield from self._regeneration_notes()

    def _regeneration_notes(self) -> Iterator[str]:
        unstored = 0
        for item in self.suite.testfile.items:
            generated, before = self.outcome(item).generated, self._old.get(_key(item))
            if generated and generated.comes_back:
                yield from (f"{item.place}: {remark}" for remark in generated.remarks)
                unstored += not (self._options.update or (before and before.regenerated))
        if unstored:
            yield f"regenerations that the baseline lacks: {unstored}; --regenerate --update stores them"

    def warnings(self) -> Iterator[str]:
        if self.bank and not self._engine.is_builtin:
            yield f"{bank_path(self.suite.testfile.path)}: only the built-in parser checks banked readings"
        for item in self.suite.testfile.items:
            outcome, recorded = self.outcome(item), item.recorded
            yield from outcome.doubts
            is_overruled = not item.demand and (self._options.update or _key(item) in self._old)
            if is_overruled and recorded and recorded.optimal >= 0 and not outcome.count.equals(recorded):
                yield (
                    f"{item.place}: {outcome.count.in_words}, not the recorded {recorded}; "
                    f"the baseline outranks that, unless it is written {recorded}!"
                )

    def case(self, item: Item) -> CaseResult:
        outcome, before = self.outcome(item), self._old.get(_key(item))
        complaints = unmet_demands(item, outcome) or self._unmet_expectations(item, outcome)
        lost = gained = tuple[Change, ...]()
        is_accepted_gap, gaps = False, list[str]()
        if outcome.count.optimal >= 0 and not (outcome.errors or item.slip):
            if before is not None and not self._options.update:
                complaints += baseline.differences(before, outcome.record)
                lost, gained = (
                    baseline.only_in(before, outcome.record),
                    baseline.only_in(outcome.record, before),
                )
            elif not self._options.update:
                complaints += self._lost_entry(item)
            if item.expected is None:
                complaints += self._unmet_by_default(item, outcome, before)
            is_accepted_gap = not outcome.count.optimal and not self._must_fail(item)
            if not complaints and not outcome.count.optimal and not is_accepted_gap:
                complaints += wrong_reasons(item, outcome, self._engine, self._inventory, self._attested)
            if outcome.generated:
                old, new = before.regenerated if before else None, regeneration.regenerated(outcome.generated)
                if old and not self._options.update:
                    complaints += regeneration.differences(old, new)
                    lost, gained = (
                        lost + regeneration.only_in(old, new),
                        gained + regeneration.only_in(new, old),
                    )
                if not new.comes_back:
                    is_accepted = self._options.accept_no_parse or (old and not old.comes_back)
                    (gaps if is_accepted else complaints).extend(regeneration.failure(outcome.generated))
            complaints += outcome.bank_complaints
            complaints += self._disagreements(item)
        if complaints:
            status, lines = Status.FAILED, complaints + outcome.reasons
        elif is_accepted_gap:
            status, lines = Status.SKIPPED, ["no parse, which the baseline accepts for now", *outcome.reasons]
        elif gaps:
            status, lines = Status.SKIPPED, [f"{gaps[0]}, which the baseline accepts for now", *gaps[1:]]
        else:
            status, lines = Status.PASSED, []
        return CaseResult(item.text, item.place, status, "\n".join(lines), outcome.seconds, lost, gained)

    def _lost_entry(self, item: Item) -> list[str]:
        """An edit to a sentence parts it from its stored readings, which would go unchecked."""
        like = difflib.get_close_matches(_key(item), self._strays, 1, _LIKENESS)
        return (
            [f"the baseline has '{like[0]}' instead; correct the sentence, or run with --update"]
            if like
            else []
        )

    def _must_fail(self, item: Item) -> bool:
        """By `0!`, or by a recorded 0 where no baseline is involved."""
        is_stored = self._options.update or _key(item) in self._old
        count = item.expected or (None if is_stored else item.recorded)
        return count is not None and count.optimal == 0

    def _unmet_expectations(self, item: Item, outcome: Outcome) -> list[str]:
        if self._inventory is None:
            return outcome.unmet
        complaints = [
            f"line {expectation.place.line}: {condition.written} checks nothing: {cause}"
            for expectation in self.suite.expectations_of(item)
            for condition in expectation.negative_conditions
            if (cause := self._inventory.lacks(condition))
        ]
        if outcome.count.optimal and meant_unknown(item):
            unknown = [*(outcome.unknown_words or ()), *self._inventory.guessed_words(item.text)]
            complaints += needless_excuses(item, unknown)
        return complaints + outcome.unmet

    def _unmet_by_default(self, item: Item, outcome: Outcome, before: Record | None) -> list[str]:
        """A sentence without `N!` is held to its baseline, or else its recorded count, or else must parse."""
        count, must_fail = outcome.count, "a sentence that must fail is marked (0! 0 0 0)"
        if self._options.update:
            is_known = self._options.accept_no_parse or (before is not None and before.solutions.optimal == 0)
            if count.optimal == 0 and not is_known:
                return [
                    f"0 solutions, which is not stored; {must_fail}, and --accept-no-parse stores a known gap"
                ]
            return []
        if before is not None:
            return []
        if item.recorded is not None and item.recorded.optimal >= 0:
            return [] if count.equals(item.recorded) else [f"{count.in_words}, was {item.recorded}"]
        if count.ungrammatical:
            return [f"{count.in_words}, marked ungrammatical; if that is meant, write ({count}! 0 0 0)"]
        return [] if count.optimal else [f"0 solutions; {must_fail}"]

    def _disagreements(self, item: Item) -> Iterator[str]:
        first = self.outcome(item)
        for name, outcomes in self._outcomes.items():
            other = outcomes[item.number - 1]
            lines = baseline.differences(first.record, other.record) + other.errors
            lines += [
                f"unknown word '{word}'"
                for word in {*(other.unknown_words or ())} - {*(first.unknown_words or ())}
            ]
            if lines := lines or [each for each in other.unmet if each not in first.unmet]:
                yield f"{name} differs from {self._first}:"
                yield from (f"    {line}" for line in lines)


def _unmatched(stored: Path, old: dict[str, Record], items: tuple[Item, ...]) -> Iterator[str]:
    """Notes on sentences that only the suite or only the baseline has, and so are not compared."""
    if not stored.exists():
        for other in sorted(stored.parent.glob(f"*{BASELINE_SUFFIX}")):
            if not other.with_name(other.name.removesuffix(BASELINE_SUFFIX)).exists():
                yield f"{other} belongs to no suite; if it is this suite's, rename it to {stored.name}"
        return
    sentences = dict.fromkeys(map(_key, items))
    for where, mine, others in (("baseline", sentences, old), ("suite", old, sentences)):
        if lacking := [key for key in mine if key not in others]:
            named = "".join(f"\n    {key}" for key in lacking[:_MOST_NAMED])
            yield f"{stored}: the {where} lacks {len(lacking)} of the sentences; run with --update{named}"


def _update(stored: Path, old: dict[str, Record], run: _Run, result: SuiteResult) -> None:
    """Store the new readings and list each change. A sentence that fails keeps its old entry."""
    testfile, failed = run.suite.testfile, {case.place for case in result.failures}
    refused = {_key(item) for item in testfile.items if item.place in failed}
    records = {
        key: record
        for item in testfile.items
        if (record := old.get(key) if (key := _key(item)) in refused else run.record(item)) is not None
    }
    if failed:
        # A sentence that seems to be gone may only be mistyped, or lack its blank line.
        records |= {key: record for key, record in old.items() if key not in records}
    for key, record in records.items():
        if key not in old:
            result.notes.append(f"added {key}: {record.solutions.in_words}")
        elif lines := _changes(old[key], record):
            result.notes.append("\n    ".join([f"updated {key}", *lines]))
    result.notes += [f"removed {key}" for key in old if key not in records]
    if records != old:
        write_atomically(stored, baseline.dumps(records))
        result.notes.append(f"wrote {stored} with {len(records)} sentence{'s' * (len(records) != 1)}")


def _changes(old: Record, new: Record) -> list[str]:
    lines = baseline.differences(old, new)
    if old.regenerated and new.regenerated:
        lines += regeneration.differences(old.regenerated, new.regenerated)
        lines += ["it no longer comes back"] * (old.regenerated.comes_back and not new.regenerated.comes_back)
    return lines
