"""Running a sentence suite against its expectations and its baseline."""

from __future__ import annotations

import contextlib
import os
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.writing import write_atomically
from xle_bridge.lfg.parser import DEFAULT_TIMEOUT
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE, find_pack
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression import baseline, sentence_suite
from xle_bridge.regression.baseline import Record
from xle_bridge.regression.engines import Engine, Outcome
from xle_bridge.regression.results import CaseResult, Change, Status, SuiteResult
from xle_bridge.regression.sentence_suite import SentenceSuite
from xle_bridge.text.normalising import composed
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.export.config import root_file
from xle_bridge.xle.syntax.testfile import Item

_DEFAULT_ROUTE = "b"


def run_sentence_suite(
    path: Path,
    *,
    update: bool = False,
    engine: str = "builtin",
    grammar: Path | None = None,
    timeout: float | None = None,
    analyser: Analyser | None = None,
) -> SuiteResult:
    """Run the suite with `grammar`, or else the bundle of `analyser`, or else what the suite names."""
    if timeout is not None and not timeout > 0:
        raise InputError("--timeout takes a positive number of seconds")
    if update and engine != "builtin":
        raise InputError("--update stores the built-in parser's readings; run it without --engine xle")
    suite = sentence_suite.load(path)
    stored = baseline.baseline_path(path)
    old = baseline.load(stored) if stored.exists() else {}
    result = SuiteResult(path.stem, str(path))
    result.cases += [
        CaseResult(suite.testfile.lines[place.line - 1].strip(), place, Status.SKIPPED, warning.message)
        for place, warning in zip(suite.testfile.swallowed, suite.testfile.warnings, strict=True)
    ]
    result.notes += map(str, suite.testfile.warnings)
    if analyser is None and not (grammar or suite.grammar):
        analyser = Analyser.load(_pack(suite), progress=True)
    result.language = analyser.code if analyser and analyser.settings else ""
    with _grammars(suite, grammar, analyser) as grammars:
        engines = {name: Engine(engine, root, timeout or DEFAULT_TIMEOUT) for name, root in grammars.items()}
        new = _run(suite, engines, {} if update else old, result, update=update)
        result.notes += dict.fromkeys(str(warning) for each in engines.values() for warning in each.warnings)
    if "" not in grammars:
        # The bundle is gone by now, so its files are named without their folder.
        gone = f"{next(iter(grammars.values())).parent}{os.sep}"
        result.cases = [replace(case, message=case.message.replace(gone, "")) for case in result.cases]
        result.notes = [note.replace(gone, "") for note in result.notes]
    if update:
        _update(stored, old, new, suite, result)
    elif old:
        sentences = set(map(_key, suite.testfile.items))
        for number, where in (
            (len(sentences - old.keys()), "baseline"),
            (len(old.keys() - sentences), "suite"),
        ):
            if number:
                result.notes.append(
                    f"{stored}: the {where} lacks {number} of the sentences; run with --update"
                )
    return result


def _key(item: Item) -> str:
    return " ".join(composed(item.text).split())


@contextlib.contextmanager
def _grammars(
    suite: SentenceSuite, grammar: Path | None, analyser: Analyser | None
) -> Iterator[dict[str, Path]]:
    """The grammar to run, or one for each route of a fresh bundle."""
    if chosen := grammar or (None if analyser else suite.grammar):
        yield {"": chosen}
        return
    path, routes = suite.testfile.path, suite.routes or [_DEFAULT_ROUTE]
    assert analyser
    with tempfile.TemporaryDirectory(prefix="xle-bridge-") as folder:
        export(analyser, Path(folder), routes=routes, vocabulary_files=[path])
        yield {f"route {route.upper()}": Path(folder) / root_file(route) for route in routes}


def _pack(suite: SentenceSuite) -> Path:
    """Under `testsuites/LANG` the default language is LANG, whose pack may be `fst/LANG` beside that."""
    path = suite.testfile.path
    folders = path.resolve().parents
    home = next((folder for folder in folders if folder.parent.name == "testsuites"), folders[0])
    language = suite.language or home.name
    if isinstance(language, str) and (own := home.parent.parent / "fst" / language / SETTINGS_FILE).is_file():
        return own.parent
    try:
        return find_pack(language)
    except InputError as error:
        advice = "say which grammar to run, with -g GRAMMAR, -l LANG, '# grammar: FILE' or '# language: LANG'"
        raise InputError(str(error) if suite.language else advice, path) from None


def _run(
    suite: SentenceSuite,
    engines: dict[str, Engine],
    old: dict[str, Record],
    result: SuiteResult,
    *,
    update: bool,
) -> dict[str, Record]:
    """Add a case for each sentence. The first engine is judged, and any others must agree with it."""
    items, new = suite.testfile.items, {}
    first, *others = engines
    is_builtin = engines[first].is_builtin
    wants_structures = is_builtin or bool(suite.expectations)
    runs = [
        each.parse([item.text for item in items], structures=wants_structures) for each in engines.values()
    ]
    for item, outcome, *more in zip(items, *runs, strict=True):
        record = _record(outcome, is_builtin)
        complaints = _unmet_expectations(suite, item, outcome)
        before = old.get(_key(item))
        lost = gained = tuple[Change, ...]()
        if outcome.count.optimal >= 0 and not outcome.errors:
            new[_key(item)] = record
            if before is not None:
                before = before if is_builtin else before._replace(readings=[])
                complaints += baseline.differences(before, record)
                lost, gained = baseline.only_in(before, record), baseline.only_in(record, before)
            elif not update:
                complaints += _unmet_without_baseline(item, outcome)
        for name, other in zip(others, more, strict=True):
            if lines := baseline.differences(record, _record(other, is_builtin)):
                complaints += [f"{name} differs from {first}:", *(f"    {line}" for line in lines)]
        message = "\n".join(complaints + outcome.reasons) if complaints else ""
        status = Status.FAILED if complaints else Status.PASSED
        result.cases.append(CaseResult(item.text, item.place, status, message, outcome.seconds, lost, gained))
    return new


def _record(outcome: Outcome, with_readings: bool) -> Record:
    return baseline.record_of(outcome.count, outcome.structures() if with_readings else ())


def _unmet_expectations(suite: SentenceSuite, item: Item, outcome: Outcome) -> list[str]:
    """What the suite's author demands, which no baseline overrules."""
    if outcome.errors or outcome.count.optimal < 0:
        return [*map(str, outcome.errors)] or ["the parse was cut short"]
    if item.expected is not None and not outcome.count.meets(item.expected):
        return [f"{outcome.count} solutions, expected {item.expected}"]
    expectations = suite.expectations_of(item)
    structures = list(outcome.structures()) if expectations else []
    return [complaint for each in expectations if (complaint := each.complaint(structures))]


def _unmet_without_baseline(item: Item, outcome: Outcome) -> list[str]:
    if item.expected is not None:
        return []
    if item.recorded is not None and item.recorded.optimal >= 0:
        return [f"{outcome.count} solutions, was {item.recorded}"] * (outcome.count != item.recorded)
    return ["0 solutions; a sentence that must fail is marked (0! 0 0 0)"] * (not outcome.count.optimal)


def _update(
    stored: Path, old: dict[str, Record], new: dict[str, Record], suite: SentenceSuite, result: SuiteResult
) -> None:
    """A sentence that fails what its author demands keeps its old entry."""
    failed = {case.place for case in result.failures}
    records = {
        key: record
        for item in suite.testfile.items
        if (record := (old if item.place in failed else new).get(key := _key(item))) is not None
    }
    for key, record in records.items():
        if key in old and (lines := baseline.differences(old[key], record)):
            result.notes.append("\n    ".join([f"updated {key}", *lines]))
    if records != old or not stored.exists():
        write_atomically(stored, baseline.dumps(records))
        result.notes.append(f"wrote {stored} with {len(records)} sentences")
