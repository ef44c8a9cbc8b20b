"""`xle-bridge analyse`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.cli.options import add_morphology_options, input_lines, load_analyser
from xle_bridge.morphology.formats import FORMATS, make_writer


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("words", nargs="*", metavar="WORD", help="without any, -i or standard input is read")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="a text or a word list")
    parser.add_argument("--format", choices=FORMATS, default="text")
    parser.add_argument("--no-guess", action="store_true", help="use the lexicon only")
    parser.add_argument("--all", action="store_true", help="also show readings ranked far behind the best")
    parser.add_argument("--no-tokenise", action="store_true", help="take each line or argument as one word")


def run(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    write = make_writer(args.format, analyser)
    for line in filter(None, map(str.strip, _lines(args))):
        words = [line] if args.no_tokenise else analyser.tokenise(line)
        tokens = [
            (word, analyser.analyse(word, guess=not args.no_guess, unlikely=args.all)) for word in words
        ]
        sys.stdout.write(write(line, tokens))
        # A program at the other end of a pipe may wait for each answer.
        sys.stdout.flush()
    return 0


def _lines(args: argparse.Namespace) -> Iterator[str]:
    yield from args.words
    if args.input or not args.words:
        yield from input_lines(args.input)
