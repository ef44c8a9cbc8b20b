"""The input of the subcommands that report places in a text: arguments, a file or standard input."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cli.options import add_morphology_options, input_lines
from xle_bridge.cli.running_text import warn_of_mismatch
from xle_bridge.morphology.analyser import Analyser

_JUDGED_CHARACTERS = 2000


class Line(NamedTuple):
    """`source` is None for an argument. `start` counts the characters before it, a line end as one."""

    text: str
    source: str | None
    number: int
    start: int


def add_input_options(parser: argparse.ArgumentParser, metavar: str, meaning: str, *, foreign: bool) -> None:
    add_morphology_options(parser, foreign=foreign)
    parser.add_argument("texts", nargs="*", metavar=metavar, help=f"{meaning}; each counts as a line")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="without either, standard input")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text")


def numbered_lines(args: argparse.Namespace) -> Iterator[Line]:
    yield from _numbered((line for text in args.texts for line in text.split("\n")), None)
    if args.input or not args.texts:
        is_file = args.input is not None and str(args.input) != "-"
        yield from _numbered(input_lines(args.input), str(args.input) if is_file else "<standard input>")


def judged_lines(analyser: Analyser, args: argparse.Namespace) -> Iterator[Line]:
    """With a warning if the text starts in another script or a legacy font, where nothing would be found."""
    start = ""
    for line in numbered_lines(args):
        if len(start) < _JUDGED_CHARACTERS <= len(start := start + line.text[:_JUDGED_CHARACTERS] + "\n"):
            warn_of_mismatch(analyser, args, [start])
        yield line
    if len(start) < _JUDGED_CHARACTERS:
        warn_of_mismatch(analyser, args, [start])


def place(line: Line, column: int, args: argparse.Namespace) -> str:
    """As compilers write it, so that an editor can jump there."""
    in_file = line.source is not None and line.source == str(args.input)
    return f"{line.source}:" * in_file + f"{line.number}:{column}"


def _numbered(lines: Iterator[str], source: str | None) -> Iterator[Line]:
    start = 0
    for number, text in enumerate(lines, 1):
        yield Line(text, source, number, start)
        start += len(text) + 1
