"""`xle-bridge generate`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from xle_bridge.cli.options import add_morphology_options, input_lines, load_analyser


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("analyses", nargs="*", metavar="ANALYSIS", help="the =morph parts may be left out")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="a file of analyses, one a line")
    parser.add_argument("--guess", action="store_true", help="also inflect lemmas that the lexicon lacks")


def run(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    status = 0
    for lines in (args.analyses, input_lines(args.input) if args.input or not args.analyses else ()):
        for analysis in filter(None, map(str.strip, lines)):
            if forms := analyser.generate(analysis, guess=args.guess):
                print(*analyser.likeliest_first(forms), sep="\n", flush=True)
            else:
                print(f"xle-bridge: no word form has the analysis {analysis}", file=sys.stderr)
                status = 1
    return status
