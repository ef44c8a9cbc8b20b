"""`xle-bridge build`."""

from __future__ import annotations

import argparse
from pathlib import Path

from xle_bridge.api.building import build_transducers
from xle_bridge.cli.options import add_morphology_options, load_analyser


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser, foreign=False)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write to"
    )
    parser.add_argument("--force", action="store_true", help="replace files that `build` did not write")
    parser.add_argument("--strict", action="store_true", help="exit with 1 if the pack has warnings")


def run(args: argparse.Namespace) -> int:
    result = build_transducers(load_analyser(args), args.output, force=args.force)
    print(*result.files, sep="\n")
    return int(args.strict and bool(result.warnings))
