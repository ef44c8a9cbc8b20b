"""Finding and running a pack's suites."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from xle_bridge.files.folders import visible_files
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression import word_suite
from xle_bridge.regression.results import Change, SuiteResult
from xle_bridge.web import report
from xle_bridge.web.http_errors import RefusedError
from xle_bridge.web.jobs.bench import Bench
from xle_bridge.web.schemas import grammar


def is_of_words(path: Path) -> bool:
    return path.suffix.lower() in word_suite.SUFFIXES


def found(bench: Bench) -> dict[str, Path]:
    """By id, with the word suites first. An id is only ever looked up here, and is never part of a path."""
    from xle_bridge.regression.sentences import is_sentence_suite

    suites: dict[str, Path] = {}
    for folder in bench.build.suites:
        for path in visible_files(folder, "**/*"):
            if is_of_words(path) or is_sentence_suite(path):
                name = re.sub(r"[^\w-]+", "-", str(path.relative_to(folder).with_suffix("")))
                while name in suites:
                    name += "-"
                suites[name] = path
    return dict(sorted(suites.items(), key=lambda item: not is_of_words(item[1])))


def of_sentences(bench: Bench) -> list[Path]:
    return [path for path in found(bench).values() if not is_of_words(path)]


def run(name: str, bench: Bench) -> grammar.SuiteRun:
    path = found(bench).get(name)
    if path is None:
        raise RefusedError("not-found", "This suite has been removed.")
    result = _run_words(path, bench) if is_of_words(path) else _run_sentences(path, bench)
    result.path, result.notes = bench.shown(result.path), [bench.shown(note) for note in result.notes]
    result.cases = [replace(case, message=bench.shown(case.message)) for case in result.cases]
    cases = [
        grammar.Case(
            name=case.name,
            line=case.place.line,
            status=case.status.value,
            message=case.message,
            lost=list(map(_change, case.lost)),
            gained=list(map(_change, case.gained)),
        )
        for case in result.cases
    ]
    html = report.suite_html(result)
    return grammar.SuiteRun(file=result.path, cases=cases, notes=result.notes, html=html)


def _change(change: Change) -> grammar.Change:
    return grammar.Change(reading=change.reading, facts=list(change.facts))


def _run_words(path: Path, bench: Bench) -> SuiteResult:
    from xle_bridge.regression.words import run_word_suite

    suite = word_suite.load(path)
    if suite.transducers and not suite.is_giellalt:
        return run_word_suite(suite, Analyser.from_transducers(suite.transducers))
    return run_word_suite(suite, bench.analyser_with(suite.lexicons) if suite.lexicons else bench.analyser)


def _run_sentences(path: Path, bench: Bench) -> SuiteResult:
    from xle_bridge.regression import sentence_suite
    from xle_bridge.regression.sentences import run_sentence_suite

    return run_sentence_suite(path, analyser=None if sentence_suite.load(path).grammar else bench.analyser)
