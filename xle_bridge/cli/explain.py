"""`xle-bridge explain`."""

from __future__ import annotations

import argparse

from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.morphology.explanation import Explainer


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser, foreign=False)
    parser.add_argument("words", nargs="+", metavar="WORD")
    parser.add_argument("--all", action="store_true", help="also explain readings ranked far behind the best")


def run(args: argparse.Namespace) -> int:
    explainer = Explainer(load_analyser(args))
    for number, word in enumerate(args.words):
        print("\n" * bool(number) + "\n".join(explainer.explain(word, unlikely=args.all)))
    return 0
