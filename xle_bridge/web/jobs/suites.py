"""Finding and running the suites."""

from __future__ import annotations

import functools
import re
from dataclasses import replace
from pathlib import Path

from xle_bridge.api.suite_runner import SuiteRunner
from xle_bridge.errors import InputError
from xle_bridge.files.folders import data_folder
from xle_bridge.project.building import is_main_file, own_grammar
from xle_bridge.project.settings import PROJECT_FILE
from xle_bridge.project.suites import covers, covers_words
from xle_bridge.regression import html_report, sentence_suite, word_suite
from xle_bridge.regression.discovery import is_word_suite, suites_in
from xle_bridge.regression.results import Change, SuiteResult
from xle_bridge.regression.sentences import SentenceOptions, run_sentence_suite
from xle_bridge.transducer.formats.sources import kind_of
from xle_bridge.web.builds import Build
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import grammar, service
from xle_bridge.xle.syntax.testfile import read_testfile


def found(build: Build) -> dict[str, Path]:
    """Return the suites by id, word suites first. An id is only looked up, and is never part of a path."""
    suites: dict[str, Path] = {}
    for given in filter(Path.exists, build.own.suites):
        folder = given if given.is_dir() else given.parent
        for path in suites_in(given) if given.is_dir() else [given]:
            name = re.sub(r"[^\w-]+", "-", str(path.relative_to(folder).with_suffix("")))
            while suites.setdefault(name, path) != path:
                name += "-"
    return dict(sorted(suites.items(), key=lambda item: not is_word_suite(item[1])))


def listed(build: Build) -> list[service.SuiteName]:
    return [
        service.SuiteName(
            id=name, kind="words" if is_word_suite(path) else "sentences", file=build.shown(path)
        )
        for name, path in found(build).items()
    ]


def of_sentences(build: Build) -> list[Path]:
    return [path for path in found(build).values() if not is_word_suite(path)]


def run(name: str, context: JobContext) -> grammar.SuiteRun:
    path = found(context.build).get(name)
    if path is None:
        raise HttpError("not-found", "This suite has been removed.")
    result = (_run_words if is_word_suite(path) else _run_sentences)(path, context.build)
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
            lost=list(map(change, case.lost)),
            gained=list(map(change, case.gained)),
        )
        for case in result.cases
    ]
    html = html_report.suite_html(result)
    items = () if is_word_suite(path) or not is_served(path, context.build) else read_testfile(path).items
    sentences = [item.text for item in items]
    return grammar.SuiteRun(file=result.path, cases=cases, notes=result.notes, sentences=sentences, html=html)


def change(found: Change) -> grammar.Change:
    return grammar.Change(reading=found.reading, facts=list(found.facts))


def is_served(path: Path, build: Build) -> bool:
    """Whether a sentence suite runs against the grammar that is served, and not one that it names."""
    suite = sentence_suite.load(path)
    if build.own_grammar:
        return suite.grammar.resolve() == build.own_grammar.resolve() if suite.grammar else not suite.language
    if suite.grammar:
        return is_main_file(build.own, suite.grammar)
    return _is_lent(path) or covers(build.own, path, suite.language)


def _is_lent(path: Path) -> bool:
    """The shipped suites name the shipped pack, but are listed for a copy of it too."""
    return path.is_relative_to(data_folder() / "testsuites")


def _served(build: Build, path: Path) -> SuiteRunner:
    """As `test` is in the project, or else as it is with the options of `serve`."""
    own = build.own
    if own.pack and not own.check_with and (own.path.name != PROJECT_FILE or _is_lent(path)):
        return SuiteRunner(language=own.pack, lexicons=own.lexicons, table=own.table)
    return (
        SuiteRunner(grammar=build.own_grammar) if build.own_grammar else SuiteRunner(project=build.for_suites)
    )


def _run_words(path: Path, build: Build) -> SuiteResult:
    suite = word_suite.load(path)
    if not build.own_grammar and (_is_lent(path) or covers_words(build.own, suite)):
        return _served(build, path).run_words(path, None, False)
    # Only the scripts that `serve` was started with are run.
    for file in filter(None, (*suite.transducers, suite.generator)):
        if file.is_file() and kind_of(file) == "script":
            raise InputError(f"the workbench runs no script, such as {file}; use `xle-bridge test`", path)
    return _noted(SuiteRunner().run_words(path, None, False), "morphology")


def _run_sentences(path: Path, build: Build) -> SuiteResult:
    work = functools.partial(run_sentence_suite, options=SentenceOptions())
    named, own, copy = sentence_suite.load(path).grammar, build.own, build.for_suites
    if named and not build.own_grammar:
        # `test` would export the project's bundle again. Here it is a copy that is exported.
        named = named.resolve()
        if named.is_relative_to(own.output):
            named = copy.output / named.relative_to(own.output)
            return SuiteRunner(grammar=named, project=copy).on_sentences(path, work)
        if own_grammar(own) and is_main_file(own, named):
            return SuiteRunner(grammar=copy.check_with, project=copy).on_sentences(path, work)
    if is_served(path, build):
        return _served(build, path).on_sentences(path, work)
    return _noted(SuiteRunner().on_sentences(path, work), "grammar")


def _noted(result: SuiteResult, what: str) -> SuiteResult:
    result.notes.append(
        f"this suite names a {what} other than the one served; after an edit to that, choose Run again"
    )
    return result
