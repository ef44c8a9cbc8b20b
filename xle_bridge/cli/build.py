"""`xle-bridge build`."""

from __future__ import annotations

import argparse
from pathlib import Path

from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.metamorph.compile.build_folder import write_build


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser, foreign=False)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="DIR", help="the folder to write to"
    )
    parser.add_argument("--strict", action="store_true", help="exit with 1 if the pack has warnings")


def run(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    assert analyser.settings and analyser.files and analyser.built
    print(*write_build(analyser.settings, analyser.files, analyser.built, args.output), sep="\n")
    return int(args.strict and bool(analyser.built.warnings))
