"""`xle-bridge test`."""

from __future__ import annotations

import argparse
import sys
import textwrap
from pathlib import Path

from xle_bridge.api.suites import run_suites
from xle_bridge.cli.generation import add_attribute_options
from xle_bridge.cli.jobs_option import add_jobs_option
from xle_bridge.cli.options import add_morphology_options, reading_options
from xle_bridge.errors import InputError
from xle_bridge.files.writing import require_replaceable, write_atomically
from xle_bridge.metamorph.pack.files import compiled_as
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE
from xle_bridge.project.building import main_file
from xle_bridge.project.settings import find_project, require_project
from xle_bridge.project.suites import suites_of
from xle_bridge.regression import html_report, junit, word_suite
from xle_bridge.regression.discovery import BANK_SUFFIX, BASELINE_SUFFIX, find_suites, is_word_suite
from xle_bridge.regression.results import NOTHING_RAN, Status, SuiteResult, summary

_PASSED_ON = (
    "language",
    "table",
    "grammar",
    "direction",
    "strict",
    "update",
    "accept_no_parse",
    "regenerate",
    "addable",
    "ignore",
    "engine",
    "timeout",
    "jobs",
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        type=Path,
        metavar="PATH",
        help="a suite, or a folder of suites (default: the project's)",
    )
    parser.add_argument("--junit", type=Path, metavar="FILE", help="also write the results as JUnit XML")
    parser.add_argument("--html", type=Path, metavar="FILE", help="also write the results as one web page")
    parser.add_argument("--force", action="store_true", help="let a report replace a file that is not one")
    parser.add_argument("-v", "--verbose", action="store_true", help="list every case, not only failures")
    add_morphology_options(parser)
    words = parser.add_argument_group("word suites")
    words.add_argument("--direction", choices=word_suite.DIRECTIONS, help="test one direction only")
    words.add_argument("--strict", action="store_true", help="fail a word that has unlisted readings")
    sentences = parser.add_argument_group("sentence suites")
    sentences.add_argument("-g", "--grammar", type=Path, help="a grammar in place of the suite's own")
    sentences.add_argument("--update", action="store_true", help="accept the results as the new baseline")
    sentences.add_argument(
        "--accept-no-parse",
        action="store_true",
        help="with --update, also store known gaps: no parse without a 0!, or no regeneration",
    )
    sentences.add_argument(
        "--regenerate", action="store_true", help="check that each sentence comes back from its f-structure"
    )
    add_attribute_options(sentences)
    sentences.add_argument("--engine", choices=("builtin", "xle"), default="builtin")
    sentences.add_argument("--timeout", type=float, metavar="SECONDS", help="the CPU time for one sentence")
    add_jobs_option(sentences)


def run(args: argparse.Namespace) -> int:
    args.grammar = args.grammar and main_file(args.grammar)
    project = find_project() if args.paths else require_project("name the suites")
    given = args.paths or (suites_of(project) if project else [])
    paths = find_suites(given)
    _require_free_reports(args, paths)
    told = set[str]()

    def show(result: SuiteResult | InputError) -> None:
        if isinstance(result, SuiteResult):
            _report(result, args.verbose)
        elif str(result) not in told:  # a fault in a pack is the same for each suite
            told.add(str(result))
            print(f"xle-bridge: error: {result}", file=sys.stderr)

    options = {name: getattr(args, name) for name in _PASSED_ON} | reading_options(args)
    results = run_suites(
        given,
        project=project.path if project else None,
        transducers=args.fst or (),
        lexicons=args.lexicon,
        progress=True,
        on_result=show,
        **options,
    )
    _warn(results.warnings)
    if results.ran_nothing:
        print(f"xle-bridge: error: {NOTHING_RAN}", file=sys.stderr)
    if results.suites and len(paths) > 1:
        not_run = f"; {len(results.errors)} of the {len(paths)} suites could not be run"
        print(f"Total: {summary(results.cases)}{not_run if results.errors else ''}")
    if args.junit:
        write_atomically(args.junit, junit.dumps(results))
    if args.html:
        write_atomically(args.html, html_report.dumps(results))
    return 2 if results.errors else int(not results.passed)


def _require_free_reports(args: argparse.Namespace, suites: list[Path]) -> None:
    """With the report's name forgotten, `--junit *.lfg` would take the first suite for it."""
    for option, target, is_ours in (
        ("--junit", args.junit, junit.is_report),
        ("--html", args.html, html_report.is_report),
    ):
        if target is None:
            continue
        if (
            target.resolve() in map(Path.resolve, suites)
            or is_word_suite(target)
            or target.suffix.lower() == ".lfg"
            or target.name.endswith((BASELINE_SUFFIX, BANK_SUFFIX))
        ):
            raise InputError(
                f"{option} names the report to write, and this is a suite or part of one", target
            )
        for pack in (folder for folder in target.resolve().parents if (folder / SETTINGS_FILE).is_file()):
            if compiled_as(pack, target):
                raise InputError(
                    f"{option} names the report to write, and the pack would read this as a source", target
                )
        require_replaceable(target, is_ours, force=args.force)
    if args.html and args.junit and args.html.resolve() == args.junit.resolve():
        raise InputError("--html and --junit name the same file", args.html)


def _warn(warnings: list[str]) -> None:
    for warning in warnings:
        print(f"xle-bridge: warning: {warning}", file=sys.stderr)


def _report(result: SuiteResult, verbose: bool) -> None:
    _warn(result.warnings)
    for case in result.cases:
        if verbose or case.status is Status.FAILED:
            print(f"{case.place}: {case.status.name} {case.name}")
            if case.message:
                print(textwrap.indent(case.message, "    "))
    for note in result.notes:
        print(f"note: {note}")
    print(f"{result.path}: {summary(result.cases)}", flush=True)
