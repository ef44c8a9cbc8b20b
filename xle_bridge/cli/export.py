"""`xle-bridge export`."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path

from xle_bridge.api.checking import check_grammar
from xle_bridge.api.exporting import export_bundle
from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import TABLE_FILE
from xle_bridge.xle.export.bundle import UNKNOWN_WORDS_FILE
from xle_bridge.xle.export.config import ROUTES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="DIR", help="the bundle's folder")
    parser.add_argument(
        "--vocabulary",
        nargs="+",
        action="extend",
        default=[],
        type=Path,
        metavar="FILE",
        help="word lists, texts or test files for routes B and C (default: the pack's own sentences)",
    )
    parser.add_argument(
        "--routes",
        type=_routes,
        default=[],
        metavar="a,b,c",
        help="the routes to write; grammar.lfg uses the first. "
        + "; ".join(f"{route}: {purpose}" for route, purpose in ROUTES.items()),
    )
    parser.add_argument(
        "--rules", type=Path, metavar="DIR", help="your grammar files, in place of the pack's"
    )
    parser.add_argument("--no-grammar", action="store_true", help="leave the starter grammar out")
    parser.add_argument("--no-check", action="store_true", help="do not run `check` on the bundle")


def _routes(text: str) -> list[str]:
    routes = re.findall(r"[^,\s]", text.lower())
    if not routes or not set(routes) <= ROUTES.keys():
        raise argparse.ArgumentTypeError(f"'{text}' is not a list of the routes a, b and c")
    return routes


def run(args: argparse.Namespace) -> int:
    if args.rules:
        if not args.rules.is_dir():
            raise InputError("--rules names no folder", args.rules)
        if args.table is None and (args.rules / TABLE_FILE).is_file():
            args.table = args.rules / TABLE_FILE
    report = export_bundle(
        load_analyser(args),
        args.output,
        routes=args.routes,
        vocabulary=args.vocabulary,
        rules=args.rules,
        with_grammar=not args.no_grammar,
        progress=True,
    )
    for warning in report.warnings:
        _note(f"warning: {warning}")
    routes = ", ".join(report.routes).upper()
    print(f"wrote {report.root}: {report.tags} tags, route{'s' * (len(report.routes) > 1)} {routes}")
    if words := report.words:
        listed = f" (see {args.output / UNKNOWN_WORDS_FILE})" if words.unknown else ""
        print(f"vocabulary: {words.known} known, {words.guessed} guessed, {words.unknown} unknown{listed}")
    if args.no_check:
        return 0
    _note("checking the bundle")
    checked = check_grammar(report.root)
    for finding in checked.findings:
        print(finding)
    print(f"check: {checked}")
    return int(not checked.passed)


def _note(message: str) -> None:
    print(f"xle-bridge: {message}", file=sys.stderr)
