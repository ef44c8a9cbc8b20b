"""`xle-bridge parse-testfile`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from xle_bridge.cli.parse import add_grammar_options, warn
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import EncodingError
from xle_bridge.files.writing import write_atomically
from xle_bridge.regression.engines import ENGINES, Engine
from xle_bridge.regression.testfile_run import TestfileRun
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


def run(args: argparse.Namespace) -> int:
    try:
        testfile = read_testfile(args.file)
    except EncodingError:
        testfile = read_testfile(args.file, Grammar(args.grammar).encoding)
    warn(testfile.warnings)
    items = _chosen(testfile, args.first, args.last)
    engine = Engine(args.engine, args.grammar, args.timeout)
    report = TestfileRun(testfile, engine)
    outcomes = engine.parse([item.text for item in items], structures=args.output_prefix is not None)
    for item, outcome in zip(items, outcomes, strict=True):
        print(report.add(item, outcome), item.text, flush=True)
        if args.output_prefix is not None and (text := outcome.prolog()):
            write_atomically(f"{args.output_prefix}{item.number}.pl", text)
    report.write()
    warn(engine.warnings)
    for problem in report.errors + report.mismatches:
        print(problem, file=sys.stderr)
    print(report.summary)
    return int(bool(report.errors or report.mismatches))


def _chosen(testfile: TestFile, first: int | None, last: str | None) -> tuple[Item, ...]:
    total = len(testfile.items)
    if not total:
        raise InputError("this file has no sentences", testfile.path)
    if first is None:
        return testfile.items
    if last not in (None, "end") and not (last or "").isdecimal():
        raise InputError(f"the last item is a number or 'end', not '{last}'")
    end = first if last is None else total if last == "end" else int(last)
    if not 1 <= first <= end <= total:
        raise InputError(f"the items are numbered from 1 to {total}", testfile.path)
    return testfile.items[first - 1 : end]
