"""`xle-bridge parse-testfile`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from xle_bridge.cli.generation import add_attribute_options
from xle_bridge.cli.jobs_option import add_jobs_option
from xle_bridge.cli.parse import add_grammar_options, warn
from xle_bridge.errors import InputError, raise_any
from xle_bridge.files.decoding import EncodingError
from xle_bridge.files.writing import require_replaceable, write_atomically
from xle_bridge.project.building import current_grammar
from xle_bridge.project.naming import source_names
from xle_bridge.regression.engines import ENGINES, Engine, Task, is_our_prolog
from xle_bridge.regression.progress import counted
from xle_bridge.regression.regeneration import settings_for
from xle_bridge.regression.sentence_suite import has_expectations
from xle_bridge.regression.testfile_run import TestfileRun, require_replaceable_outputs
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.testfile import Item, TestFile, read_testfile


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)
    parser.add_argument("file", type=Path, metavar="FILE", help="sentences with blank lines between them")
    parser.add_argument("first", nargs="?", type=int, metavar="FIRST", help="parse only this item")
    parser.add_argument("last", nargs="?", metavar="LAST", help="and those up to this number, or to `end`")
    parser.add_argument("--engine", choices=ENGINES, default="builtin", help="xle drives your own XLE")
    parser.add_argument(
        "--output-prefix",
        metavar="PREFIX",
        help="also write each item's solutions as Prolog, to PREFIX1.pl and on",
    )
    parser.add_argument(
        "--force", action="store_true", help="also replace files that xle-bridge did not write"
    )
    parser.add_argument(
        "--regenerate", action="store_true", help="also write FILE.regen with what each sentence regenerates"
    )
    add_attribute_options(parser)
    add_jobs_option(parser)


def run(args: argparse.Namespace) -> int:
    regeneration = settings_for(args.regenerate, args.addable, args.ignore, args.engine)
    args.grammar = current_grammar(args.grammar)
    try:
        testfile = read_testfile(args.file)
    except EncodingError:
        testfile = read_testfile(args.file, Grammar(args.grammar).encoding)
    items = _chosen(testfile, args.first, args.last)
    prefix = args.output_prefix
    prolog_files = {item.number: Path(f"{prefix}{item.number}.pl") for item in items if prefix is not None}
    require_replaceable_outputs(args.file, force=args.force, regenerates=args.regenerate)
    for path in prolog_files.values():
        require_replaceable(path, is_our_prolog, force=args.force)
    if has_expectations(testfile):
        warn([InputError("`expect` comments are not checked here, only by `xle-bridge test`", args.file)])
    engine = Engine(args.engine, args.grammar, args.timeout, args.jobs)
    report, warnings = TestfileRun(testfile, engine, args.regenerate), dict[str, None]()
    parses = engine.parse(
        [
            Task(
                item.text,
                wants_prolog=bool(prolog_files),
                regeneration=regeneration,
                must_fail=_is_to_fail(item),
            )
            for item in items
        ]
    )
    # On a terminal, the lines of results show the progress.
    outcomes = counted(parses, len(items), args.file.name, shown=not sys.stdout.isatty())
    for item, outcome in zip(items, outcomes, strict=True):
        print(report.add(item, outcome), item.text, flush=True)
        warnings |= dict.fromkeys(outcome.warnings)
        if outcome.prolog:
            write_atomically(prolog_files[item.number], outcome.prolog)
            outcome.prolog = None
        elif prolog_files and prolog_files[item.number].is_file():
            prolog_files[item.number].unlink()  # the solutions of an earlier run
    report.finish()
    warn(map(InputError, warnings))
    if unparsed := report.unparsed:
        message = (
            f"no parse for {len(unparsed)} of the sentences without figures; as in XLE, that is no error"
        )
        warn([unparsed[0].place.error(message)])
    for problem in map(source_names(), report.errors + report.mismatches):
        print(problem, file=sys.stderr)
    print(report.summary)
    return int(bool(report.errors or report.mismatches))


def _is_to_fail(item: Item) -> bool:
    count = item.expected or item.recorded
    return count is not None and count.optimal == 0


def _chosen(testfile: TestFile, first: int | None, last: str | None) -> tuple[Item, ...]:
    total = len(testfile.items)
    if not total:
        raise_any(testfile.lost_lines)
        raise InputError("this file has no sentences", testfile.path)
    if first is None:
        return testfile.items
    if last not in (None, "end") and not (last or "").isdecimal():
        raise InputError(f"the last item is a number or 'end', not '{last}'")
    end = first if last is None else total if last == "end" else int(last)
    if not 1 <= first <= end <= total:
        raise InputError(f"the items are numbered from 1 to {total}", testfile.path)
    return testfile.items[first - 1 : end]
