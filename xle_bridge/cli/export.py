"""`xle-bridge export`."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path

from xle_bridge.api.checking import CheckResult
from xle_bridge.api.exporting import ExportResult, export_bundle
from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.cli.project_options import project_for
from xle_bridge.errors import InputError
from xle_bridge.files.folders import table_named
from xle_bridge.project.building import export_project
from xle_bridge.project.naming import source_names
from xle_bridge.xle.check.bundle import check_all
from xle_bridge.xle.export.bundle import Report
from xle_bridge.xle.export.config import ROOT_FILE, ROUTES
from xle_bridge.xle.export.handwritten import loads_bundle
from xle_bridge.xle.export.vocabulary import UNKNOWN_WORDS_FILE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="DIR", help="the bundle's folder")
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
    parser.add_argument(
        "--overlay",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="change or drop rows of the tag table, or rename its features; may be given several times",
    )
    parser.add_argument(
        "--check-with",
        type=Path,
        metavar="MAIN.lfg",
        help="your own grammar, which the routes load and the check reads in place of the starter grammar",
    )
    parser.add_argument(
        "--fragments",
        nargs="*",
        metavar="CATEGORY",
        help="add a FRAGMENTS rule as the REPARSECAT, over these categories or the usual ones",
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
        args.table = args.table or table_named(args.rules, "tags")
    report = _export(args)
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
    own = [args.check_with] if args.check_with and loads_bundle(args.check_with) else []
    checked = CheckResult(check_all(args.output, *own, with_root=report.root.name == ROOT_FILE))
    for finding in map(source_names(), map(str, checked.findings)):
        print(finding)
    print(f"check: {checked}")
    if not args.check_with and any(
        each.code == "template" and "morph-" in each.file for each in checked.findings
    ):
        _note("if the tag table calls templates of your own grammar, name that with --check-with MAIN.lfg")
    return int(not checked.passed)


def _export(args: argparse.Namespace) -> ExportResult | Report:
    if project := project_for(args):
        args.output, args.check_with = project.output, project.check_with
        return export_project(project, progress=True)
    if args.output is None:
        raise InputError("name the bundle's folder with -o DIR")
    return export_bundle(
        load_analyser(args),
        args.output,
        routes=args.routes,
        vocabulary=args.vocabulary,
        rules=args.rules,
        with_grammar=not args.no_grammar,
        overlays=args.overlay,
        check_with=args.check_with,
        fragments=args.fragments is not None and (args.fragments or True),
        progress=True,
    )


def _note(message: str) -> None:
    print(f"xle-bridge: {message}", file=sys.stderr)
