"""`xle-bridge parse`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from xle_bridge.cli.options import input_lines
from xle_bridge.errors import InputError, InputErrors
from xle_bridge.lfg.output import json, prolog, svg, text
from xle_bridge.lfg.parser import DEFAULT_TIMEOUT, Parser
from xle_bridge.lfg.results import ParseResult, Solution

_SHOWN_IN_TEXT = 10


def add_grammar_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-g",
        "--grammar",
        type=Path,
        required=True,
        metavar="GRAMMAR",
        help="the file with the CONFIG section",
    )
    parser.add_argument(
        "--timeout",
        type=_seconds,
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help="the limit for each sentence (default: %(default)g)",
    )


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_grammar_options(parser)
    parser.add_argument(
        "sentence", nargs="*", metavar="SENTENCE", help="without one, each line of standard input is parsed"
    )
    parser.add_argument("--format", choices=("text", "json", "svg", "prolog"), default="text")
    parser.add_argument("--category", metavar="CAT", help="parse as this, and not as the root category")
    parser.add_argument(
        "--suboptimal", action="store_true", help="also show the solutions that ranking put aside"
    )
    parser.add_argument("--sublexical", action="store_true", help="draw the tree inside each word")
    parser.add_argument(
        "-n",
        "--max-solutions",
        type=_whole_number,
        metavar="N",
        help=f"show at most N (default: {_SHOWN_IN_TEXT} in text and SVG, otherwise all)",
    )


def _seconds(written: str) -> float:
    try:
        if float(written) > 0:
            return float(written)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{written}' is not a positive number of seconds")


def _whole_number(written: str) -> int:
    if not written.isdecimal():
        raise argparse.ArgumentTypeError(f"'{written}' is not a whole number")
    return int(written)


def warn(warnings: Iterable[InputError]) -> None:
    for warning in warnings:
        print(f"xle-bridge: warning: {warning}", file=sys.stderr)


def run(args: argparse.Namespace) -> int:
    if args.format == "svg" and not args.sentence:
        raise InputError("--format svg draws one sentence; give it as an argument")
    if args.sentence and not "".join(args.sentence).strip():
        raise InputError("the sentence is empty")
    parser = Parser(args.grammar)
    status, warned = 0, set[str]()
    for sentence in [" ".join(args.sentence)] if args.sentence else filter(str.strip, input_lines(None)):
        result = parser.parse(sentence, args.category, args.timeout)
        if result.errors:
            raise InputErrors(result.errors)
        if result.unknown_words and not result.optimal and parser.missing_analysers:
            raise InputErrors([InputError("; ".join(result.reasons)), *parser.missing_analysers])
        warn(warning for warning in parser.warnings if str(warning) not in warned)
        warned.update(map(str, parser.warnings))
        print(
            _formatted(result, args), end="" if args.sentence or args.format == "json" else "\n", flush=True
        )
        status |= not result.optimal
    return status


def _formatted(result: ParseResult, args: argparse.Namespace) -> str:
    solutions = result.optimal + result.suboptimal * args.suboptimal
    by_default = _SHOWN_IN_TEXT if args.format in ("text", "svg") else None
    shown: Sequence[Solution] = solutions[: by_default if args.max_solutions is None else args.max_solutions]
    if args.max_solutions is None and len(shown) < len(solutions):
        print(f"xle-bridge: showing {len(shown)} solutions; -n {len(solutions)} shows all", file=sys.stderr)
    if args.format == "json":
        return json.dumps(result, shown)
    if args.format == "prolog":
        for reason in result.reasons:
            print(f"xle-bridge: {reason}", file=sys.stderr)
        return prolog.dumps(result, shown)
    draw = svg.dumps if args.format == "svg" else text.dumps
    return draw(result, shown, sublexical=args.sublexical)
