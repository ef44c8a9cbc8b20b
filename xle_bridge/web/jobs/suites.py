"""Finding and running a pack's suites."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from xle_bridge.api.suites import run_suites
from xle_bridge.errors import InputError
from xle_bridge.regression import html_report, sentence_suite, word_suite
from xle_bridge.regression.discovery import is_word_suite, suites_in
from xle_bridge.regression.results import Change, SuiteResult
from xle_bridge.transducer.formats.sources import kind_of
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import grammar


def found(context: JobContext) -> dict[str, Path]:
    """Return the suites by id, word suites first. An id is only looked up, and is never part of a path."""
    suites: dict[str, Path] = {}
    for folder in context.build.suites:
        for path in suites_in(folder):
            name = re.sub(r"[^\w-]+", "-", str(path.relative_to(folder).with_suffix("")))
            while name in suites:
                name += "-"
            suites[name] = path
    return dict(sorted(suites.items(), key=lambda item: not is_word_suite(item[1])))


def of_sentences(context: JobContext) -> list[Path]:
    return [path for path in found(context).values() if not is_word_suite(path)]


def run(name: str, context: JobContext) -> grammar.SuiteRun:
    path = found(context).get(name)
    if path is None:
        raise HttpError("not-found", "This suite has been removed.")
    result = _run(path, context)
    result.path, result.notes = (
        context.shown(result.path),
        [context.shown(note) for note in result.warnings + result.notes],
    )
    result.warnings = []
    result.cases = [replace(case, message=context.shown(case.message)) for case in result.cases]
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
    html = html_report.suite_html(result)
    return grammar.SuiteRun(file=result.path, cases=cases, notes=result.notes, html=html)


def _change(change: Change) -> grammar.Change:
    return grammar.Change(reading=change.reading, facts=list(change.facts))


def _run(path: Path, context: JobContext) -> SuiteResult:
    """The served pack stands in for any pack that the suite names, but not for its transducers or grammar."""
    if is_word_suite(path):
        suite = word_suite.load(path)
        names_its_own = bool(suite.transducers) and not suite.is_giellalt
        for file in suite.transducers * names_its_own:
            if file.is_file() and kind_of(file) == "script":
                raise InputError(f"the workbench runs no script, such as {file}; use `xle-bridge test`", path)
    else:
        names_its_own = sentence_suite.load(path).grammar is not None
    run = (
        run_suites(path)
        if names_its_own
        else run_suites(path, language=context.build.pack, table=context.table_file)
    )
    for error in run.errors.values():
        raise error
    return run.suites[0]
