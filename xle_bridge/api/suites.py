"""Running word and sentence suites."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.paths import StrPath, as_paths
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression import word_suite
from xle_bridge.regression.discovery import find_suites, is_word_suite
from xle_bridge.regression.results import RunResult, SuiteResult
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
    engine: str = "builtin",
    timeout: float | None = None,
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
        engine: "builtin", or "xle" to drive an installed XLE.
        timeout: The limit in seconds for one sentence.
        progress: Show builds and their warnings on standard error.
        on_result: Called as each suite ends, with its result or with the error that stopped it.
    """
    if direction not in (None, *word_suite.DIRECTIONS):
        raise InputError(f"the direction is {' or '.join(word_suite.DIRECTIONS)}, not '{direction}'")
    if engine not in ("builtin", "xle"):
        raise InputError(f"the engine is builtin or xle, not '{engine}'")
    chosen = language if language is None or isinstance(language, str) else Path(language)
    networks, words = tuple(as_paths(transducers)), tuple(as_paths(lexicons))

    @functools.cache
    def load(pack: str | Path | None, networks: tuple[Path, ...], words: tuple[Path, ...]) -> Analyser:
        if networks and (pack or words):
            raise InputError("--fst stands in place of -l, and takes no --lexicon")
        if networks:
            return Analyser.from_transducers(networks, table=table, progress=progress)
        if not pack:
            raise InputError("name the morphology with -l LANG or --fst FILE")
        return Analyser.load(pack, lexicons=words, table=table, progress=progress)

    def run_words(path: Path) -> SuiteResult:
        suite = word_suite.load(path)
        if networks:
            analyser = load(chosen, networks, words)
        elif pack := chosen or suite.language:
            analyser = load(pack, (), (*suite.lexicons, *words))
        elif suite.transducers:
            analyser = load(None, tuple(suite.transducers), words)
        else:
            message = "this suite names no pack and no Foma transducer; give one with -l LANG or --fst FILE"
            raise InputError(message, path)
        directions = [direction] if direction else word_suite.DIRECTIONS
        result = run_word_suite(suite, analyser, directions=directions, strict=strict)
        if update and result.failures:
            result.notes.append(
                "--update leaves a word suite alone: its forms must not come from the program"
            )
        return result

    def run_sentences(path: Path) -> SuiteResult:
        from xle_bridge.regression.sentences import run_sentence_suite  # slow to import

        analyser = load(chosen, networks, words) if chosen or networks or words or table else None
        root = None if grammar is None else Path(grammar)
        return run_sentence_suite(
            path, analyser=analyser, grammar=root, update=update, engine=engine, timeout=timeout
        )

    run = RunResult()
    for path in find_suites(as_paths(paths)):
        try:
            run.suites.append(run_words(path) if is_word_suite(path) else run_sentences(path))
        except InputError as error:
            run.errors[str(path)] = error
            on_result(error)
        else:
            on_result(run.suites[-1])
    return run
