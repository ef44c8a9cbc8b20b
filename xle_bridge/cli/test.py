"""`xle-bridge test`."""

from __future__ import annotations

import argparse
import functools
import sys
import textwrap
from collections.abc import Callable, Sequence
from pathlib import Path

from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.errors import InputError
from xle_bridge.files.folders import visible_files
from xle_bridge.files.writing import write_atomically
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression import junit, word_suite
from xle_bridge.regression.results import Status, SuiteResult, summary
from xle_bridge.regression.words import run_word_suite

_SOURCE_SUFFIXES = (".lfg", ".json", ".tsv", ".toml", ".meta", ".foma")
# A language, lexicons and transducers.
_Morphology = tuple[str | None, tuple[Path, ...], tuple[Path, ...]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a suite, or a folder of suites")
    parser.add_argument("--junit", type=Path, metavar="FILE", help="also write the results as JUnit XML")
    parser.add_argument("--html", type=Path, metavar="FILE", help="also write the results as one web page")
    parser.add_argument("-v", "--verbose", action="store_true", help="list every case, not only failures")
    add_morphology_options(parser)
    words = parser.add_argument_group("word suites")
    words.add_argument("--direction", choices=word_suite.DIRECTIONS, help="test one direction only")
    words.add_argument("--strict", action="store_true", help="fail a word that has unlisted readings")
    sentences = parser.add_argument_group("sentence suites")
    sentences.add_argument("-g", "--grammar", type=Path, help="a grammar in place of the suite's own")
    sentences.add_argument("--update", action="store_true", help="accept the results as the new baseline")
    sentences.add_argument("--engine", choices=("builtin", "xle"), default="builtin")
    sentences.add_argument("--timeout", type=float, metavar="SECONDS", help="the limit for one sentence")


def run(args: argparse.Namespace) -> int:
    paths = {path.resolve(): path for given in args.paths for path in _suites(given)}
    for option, target in (("--junit", args.junit), ("--html", args.html)):
        if target and (target.resolve() in paths or target.suffix in word_suite.SUFFIXES):
            raise InputError(f"{option} names the report to write, and this is a suite", target)
    if args.html and args.html.suffix.lower() in _SOURCE_SUFFIXES:
        raise InputError(
            "--html names the report to write, and this looks like one of your sources", args.html
        )
    if args.html and args.junit and args.html.resolve() == args.junit.resolve():
        raise InputError("--html and --junit name the same file", args.html)
    load = functools.cache(functools.partial(_analyser, args.table))
    results: list[SuiteResult] = []
    unread: list[tuple[str, InputError]] = []
    for path in paths.values():
        try:
            results.append(_run_suite(path, args, load))
        except InputError as error:
            # A fault in a pack would be the same for each suite.
            if all(str(error) != str(earlier) for _, earlier in unread):
                print(f"xle-bridge: error: {error}", file=sys.stderr)
            unread.append((str(path), error))
        else:
            _report(results[-1], args.verbose)
    if results and len(paths) > 1:
        not_run = f"; {len(unread)} of the {len(paths)} suites could not be run" if unread else ""
        print(f"Total: {summary(case for result in results for case in result.cases)}{not_run}")
    if args.junit:
        write_atomically(args.junit, junit.dumps(results, unread))
    if args.html:
        from xle_bridge.web import report

        write_atomically(args.html, report.dumps(results, unread))
    return 2 if unread else int(any(result.failures for result in results))


def _suites(path: Path) -> Sequence[Path]:
    if not path.exists():
        raise InputError("there is no such file or folder", path)
    if not path.is_dir():
        return [path]
    found = [each for each in visible_files(path, "**/*") if _is_yaml(each) or _is_sentence_suite(each)]
    if not found:
        raise InputError("this folder holds no word suite (*.yaml) and no sentence suite", path)
    return found


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in word_suite.SUFFIXES


def _is_sentence_suite(path: Path) -> bool:
    from xle_bridge.regression.sentences import is_sentence_suite

    return is_sentence_suite(path)


def _run_suite(path: Path, args: argparse.Namespace, load: Callable[[_Morphology], Analyser]) -> SuiteResult:
    if not _is_yaml(path):
        from xle_bridge.regression.sentences import run_sentence_suite

        analyser = None
        if args.language or args.fst or args.lexicon or args.table:
            analyser = load((args.language, tuple(args.lexicon), tuple(map(Path, args.fst or ()))))
        options = {name: getattr(args, name) for name in ("update", "engine", "grammar", "timeout")}
        return run_sentence_suite(path, analyser=analyser, **options)
    suite = word_suite.load(path)
    directions = [args.direction] if args.direction else word_suite.DIRECTIONS
    result = run_word_suite(suite, load(_morphology(suite, args)), directions=directions, strict=args.strict)
    if args.update and result.failures:
        result.notes.append("--update leaves a word suite alone: its forms must not come from the program")
    return result


def _morphology(suite: word_suite.WordSuite, args: argparse.Namespace) -> _Morphology:
    """The command line outranks what the suite names."""
    if args.fst:
        return args.language, tuple(args.lexicon), tuple(map(Path, args.fst))
    if language := args.language or suite.language:
        return language, (*suite.lexicons, *args.lexicon), ()
    if not suite.transducers:
        message = "this suite names no pack and no Foma transducer; give one with -l LANG or --fst FILE"
        raise InputError(message, suite.path)
    return None, tuple(args.lexicon), tuple(suite.transducers)


def _analyser(table: Path | None, morphology: _Morphology) -> Analyser:
    language, lexicons, transducers = morphology
    return load_analyser(
        argparse.Namespace(language=language, lexicon=lexicons, fst=transducers, table=table)
    )


def _report(result: SuiteResult, verbose: bool) -> None:
    for case in result.cases:
        if verbose or case.status is Status.FAILED:
            print(f"{case.place}: {case.status.name} {case.name}")
            if case.message:
                print(textwrap.indent(case.message, "    "))
    for note in result.notes:
        print(f"note: {note}")
    print(f"{result.path}: {summary(result.cases)}", flush=True)
