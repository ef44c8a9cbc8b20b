"""Running word and sentence suites."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from pathlib import Path

from xle_bridge.api.suite_runner import SuiteRunner
from xle_bridge.errors import InputError
from xle_bridge.files.paths import StrPath, as_paths
from xle_bridge.project.settings import read_project
from xle_bridge.regression import word_suite
from xle_bridge.regression.discovery import find_suites, is_word_suite, misnamed_suites
from xle_bridge.regression.engines import ENGINES
from xle_bridge.regression.regeneration import settings_for
from xle_bridge.regression.results import RunResult, Status, SuiteResult
from xle_bridge.regression.sentences import SentenceOptions, run_sentence_suite


def run_suites(
    paths: StrPath | Iterable[StrPath],
    *,
    language: StrPath | None = None,
    transducers: Iterable[StrPath] = (),
    lexicons: Iterable[StrPath] = (),
    table: StrPath | None = None,
    written_side: str | None = None,
    tags: Iterable[str] = (),
    grammar: StrPath | None = None,
    project: StrPath | None = None,
    direction: str | None = None,
    strict: bool = False,
    update: bool = False,
    accept_no_parse: bool = False,
    regenerate: bool = False,
    addable: Iterable[str] = (),
    ignore: Iterable[str] = (),
    engine: str = "builtin",
    timeout: float | None = None,
    jobs: int = 1,
    progress: bool = False,
    on_result: Callable[[SuiteResult | InputError], None] = lambda result: None,
) -> RunResult:
    """Run suites, or folders of them. A suite that cannot be run goes into `errors`, and the rest still run.

    Args:
        language, transducers, grammar: A pack, transducers or a grammar in place of what each suite names.
        lexicons, table: More words, and a tag table in place of the pack's.
        written_side, tags: How to read transducers, as for `Analyser.from_transducers`.
        project: A project file. Its morphology and grammar run the suites that name no other.
        direction: "analyse" or "generate", to test words in one direction only.
        strict: Fail a word that has readings which its suite does not list.
        update: Store the sentences' readings as their new baseline.
        accept_no_parse: With `update`, also store sentences that have no parse and are not marked `0!`,
            or that do not come back.
        regenerate: Check that each parsed sentence comes back from its f-structure, and with the same others.
        addable, ignore: The attributes to regenerate with, as for `Generator`.
        engine: "builtin", or "xle" to drive an installed XLE.
        timeout: The CPU seconds for one sentence.
        jobs: The number of processes that share a suite's sentences.
        progress: Show builds, their warnings and progress bars on standard error.
        on_result: Called as each suite ends, with its result or with the error that stopped it.
    """
    if direction not in (None, *word_suite.DIRECTIONS):
        raise InputError(f"the direction is {' or '.join(word_suite.DIRECTIONS)}, not '{direction}'")
    if engine not in ENGINES:
        raise InputError(f"the engine is builtin or xle, not '{engine}'")
    if timeout is not None and not timeout > 0:
        raise InputError("--timeout takes a positive number of seconds")
    if update and engine != "builtin":
        raise InputError("--update stores the built-in parser's readings; run it without --engine xle")
    if accept_no_parse and not update:
        raise InputError("--accept-no-parse goes with --update")
    regeneration = settings_for(regenerate, addable, ignore, engine)
    given = as_paths(paths)
    suites = find_suites(given)
    runner = SuiteRunner(
        language if language is None or isinstance(language, str) else Path(language),
        tuple(as_paths(transducers)),
        tuple(as_paths(lexicons)),
        None if table is None else Path(table),
        written_side,
        (tags,) if isinstance(tags, str) else tuple(tags),
        None if grammar is None else Path(grammar),
        None if project is None else read_project(Path(project)),
        any(map(is_word_suite, suites)),
        progress,
    )
    options = SentenceOptions(update, accept_no_parse, engine, timeout, jobs, progress, regeneration)
    run = RunResult(warnings=[str(each) for path in given if path.is_dir() for each in misnamed_suites(path)])
    unused: dict[str, object] = (
        {} if runner.has_word_suites else {"--direction": direction, "--strict": strict}
    )
    if all(map(is_word_suite, suites)):
        unused |= {"-g": grammar, "--engine": engine != "builtin", "--timeout": timeout}
        unused |= {"--regenerate": regenerate}
    run.warnings += [f"{name} applies to none of these suites" for name, value in unused.items() if value]
    for path in suites:
        try:
            if is_word_suite(path):
                result = runner.run_words(path, direction, strict)
                if update and result.failures:
                    result.notes.append(
                        "--update leaves a word suite alone: its forms must not come from the program"
                    )
            else:
                result = runner.on_sentences(path, functools.partial(run_sentence_suite, options=options))
        except InputError as error:
            run.errors[str(path)] = error
            on_result(error)
            continue
        if len(suites) > 1 and all(case.status is Status.SKIPPED for case in result.cases):
            result.warnings.append(f"{path}: every case of this suite was skipped")
        run.suites.append(result)
        on_result(result)
    return run
