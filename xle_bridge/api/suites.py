"""Running word and sentence suites."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.files.paths import StrPath, as_paths
from xle_bridge.metamorph.pack.settings import find_pack, read_settings
from xle_bridge.morphology.analyser import TABLE_FILE, Analyser
from xle_bridge.regression import word_suite
from xle_bridge.regression.discovery import default_pack, find_suites, is_word_suite, misnamed_suites
from xle_bridge.regression.results import RunResult, Status, SuiteResult
from xle_bridge.regression.words import run_word_suite


def run_suites(
    paths: StrPath | Iterable[StrPath],
    *,
    language: StrPath | None = None,
    transducers: Iterable[StrPath] = (),
    lexicons: Iterable[StrPath] = (),
    table: StrPath | None = None,
    grammar: StrPath | None = None,
    direction: str | None = None,
    strict: bool = False,
    update: bool = False,
    accept_no_parse: bool = False,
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
        direction: "analyse" or "generate", to test words in one direction only.
        strict: Fail a word that has readings which its suite does not list.
        update: Store the sentences' readings as their new baseline.
        accept_no_parse: With `update`, also store sentences that have no parse and are not marked `0!`.
        engine: "builtin", or "xle" to drive an installed XLE.
        timeout: The CPU seconds for one sentence.
        jobs: The number of processes that share a suite's sentences.
        progress: Show builds, their warnings and progress bars on standard error.
        on_result: Called as each suite ends, with its result or with the error that stopped it.
    """
    if direction not in (None, *word_suite.DIRECTIONS):
        raise InputError(f"the direction is {' or '.join(word_suite.DIRECTIONS)}, not '{direction}'")
    if engine not in ("builtin", "xle"):
        raise InputError(f"the engine is builtin or xle, not '{engine}'")
    if timeout is not None and not timeout > 0:
        raise InputError("--timeout takes a positive number of seconds")
    if update and engine != "builtin":
        raise InputError("--update stores the built-in parser's readings; run it without --engine xle")
    if accept_no_parse and not update:
        raise InputError("--accept-no-parse goes with --update")
    given = as_paths(paths)
    suites = find_suites(given)
    runner = _Runner(
        language if language is None or isinstance(language, str) else Path(language),
        tuple(as_paths(transducers)),
        tuple(as_paths(lexicons)),
        None if table is None else Path(table),
        None if grammar is None else Path(grammar),
        any(map(is_word_suite, suites)),
        progress,
    )
    run = RunResult(warnings=[str(each) for path in given if path.is_dir() for each in misnamed_suites(path)])
    unused = (
        {"-g": grammar, "--engine": engine != "builtin", "--timeout": timeout}
        if all(map(is_word_suite, suites))
        else {}
    )
    unused |= {} if runner.has_word_suites else {"--direction": direction, "--strict": strict}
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
                result = runner.run_sentences(
                    path,
                    update=update,
                    accept_no_parse=accept_no_parse,
                    engine=engine,
                    timeout=timeout,
                    jobs=jobs,
                )
        except InputError as error:
            run.errors[str(path)] = error
            on_result(error)
            continue
        if len(suites) > 1 and all(case.status is Status.SKIPPED for case in result.cases):
            result.warnings.append(f"{path}: every case of this suite was skipped")
        run.suites.append(result)
        on_result(result)
    return run


@dataclass
class _Runner:
    """Chooses what each suite runs against. What the caller names outranks what the suite names."""

    language: str | Path | None
    transducers: tuple[Path, ...]
    lexicons: tuple[Path, ...]
    table: Path | None
    grammar: Path | None
    has_word_suites: bool
    progress: bool

    def __post_init__(self) -> None:
        if self.transducers and (self.language or self.lexicons):
            raise InputError("--fst stands in place of -l, and takes no --lexicon")
        self._pack = functools.cache(
            functools.partial(Analyser.load, table=self.table, progress=self.progress)
        )
        self._foreign = functools.cache(functools.partial(Analyser.from_transducers, progress=self.progress))

    def run_words(self, path: Path, direction: str | None, strict: bool) -> SuiteResult:
        suite, generator, warnings = word_suite.load(path), None, []
        directions = {direction} if direction else set(word_suite.DIRECTIONS)
        if self.transducers:
            analyser = self._foreign(self.transducers, table=self.table)
        elif pack := self.language or suite.language:
            analyser = self._pack(pack, lexicons=(*suite.lexicons, *self.lexicons))
        elif not (suite.transducers or suite.generator):
            message = "this suite names no pack and no built transducer; give one with -l LANG or --fst FILE"
            raise InputError(message, path)
        elif self.lexicons:
            raise InputError("this suite names transducers, which take no --lexicon", path)
        else:
            generates = word_suite.GENERATE in directions.intersection(suite.directions)
            analyses = word_suite.ANALYSE in directions.intersection(suite.directions)
            if suite.generator and (not suite.transducers or (generates and suite.generator.exists())):
                generator = self._foreign((suite.generator,), table=self.table)
            elif suite.generator and generates:
                warnings.append(f"{path}: there is no {suite.generator}, so 'Morph' generates too")
            if generator and not (suite.transducers and analyses):
                analyser, directions = generator, directions - {word_suite.ANALYSE}
            else:
                analyser = self._foreign(tuple(suite.transducers), table=self.table)
        result = run_word_suite(
            suite, analyser, generator=generator, directions=directions, strict=strict, progress=self.progress
        )
        result.warnings += warnings
        return result

    def run_sentences(self, path: Path, **settings: Any) -> SuiteResult:
        # The parser and the exporter take longer to import than a small word suite takes to run.
        from xle_bridge.regression import sentence_suite
        from xle_bridge.regression.bundles import run_on_fresh_bundle
        from xle_bridge.regression.sentences import SentenceOptions, run_sentence_suite

        suite, options = sentence_suite.load(path), SentenceOptions(**settings, progress=self.progress)
        if grammar := self.grammar or (None if self.language else suite.grammar):
            warnings = self._unused_morphology(path, grammar)
            result = run_sentence_suite(suite, {"": grammar}, options)
            result.warnings += warnings
            return result
        pack = self._pack_of(path, suite.language)
        if not self.transducers:
            analyser = self._pack(pack, lexicons=self.lexicons)
            return run_on_fresh_bundle(suite, analyser, analyser.rules_folder, options)
        # The transducers stand in for the pack's morphology. Its tag table and grammar stay.
        rules = read_settings(find_pack(pack)).rules_folder
        own_table = rules / TABLE_FILE if rules and (rules / TABLE_FILE).is_file() else None
        return run_on_fresh_bundle(
            suite, self._foreign(self.transducers, table=self.table or own_table), rules, options
        )

    def _pack_of(self, path: Path, named: str | Path | None) -> str | Path:
        pack = self.language or named or default_pack(path)
        try:
            find_pack(pack)
        except InputError as error:
            if self.language:
                raise
            advice = (
                "say which grammar to run, with -g GRAMMAR, -l LANG, '# grammar: FILE' or '# language: LANG'"
            )
            raise InputError(str(error) if named else advice, path) from None
        return pack

    def _unused_morphology(self, path: Path, grammar: Path) -> list[str]:
        """A grammar brings its own morphology, so another can only be meant for the run's word suites."""
        given = {
            "--fst": self.transducers,
            "-l": self.language,
            "--lexicon": self.lexicons,
            "--table": self.table,
        }
        if not (names := " and ".join(name for name, value in given.items() if value)):
            return []
        cause = f"{names} cannot apply to this suite: its grammar {grammar} loads its own morphology"
        if self.transducers or not self.has_word_suites:
            raise InputError(
                f"{cause}; export a bundle for the grammar, and run the suite without {names}", path
            )
        return [f"{path}: {cause}"]
