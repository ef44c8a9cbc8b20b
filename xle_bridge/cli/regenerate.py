"""`xle-bridge regenerate`."""

from __future__ import annotations

import argparse
from pathlib import Path

from xle_bridge.cli.generation import add_generation_options, print_results, start_generator
from xle_bridge.cli.options import input_lines
from xle_bridge.cli.parse import given_sentences


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-g", "--grammar", type=Path, help="the file with the CONFIG section (default: the project's)"
    )
    parser.add_argument(
        "sentence", nargs="*", metavar="SENTENCE", help="without one, each line of standard input is taken"
    )
    add_generation_options(parser)


def run(args: argparse.Namespace) -> int:
    sentences = given_sentences(args.sentence) or filter(str.strip, input_lines(None))
    parser, generator, settings = start_generator(args)
    results = (
        (f"'{sentence}'", generator.regenerate(sentence, solution=(args.solution or 1) - 1, **settings))
        for sentence in sentences
    )
    return print_results(generator, results, packed=args.packed, parser=parser)
