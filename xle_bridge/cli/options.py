"""Options that several subcommands share."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.cli.progress import with_progress
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_blocks
from xle_bridge.morphology.analyser import Analyser


def add_morphology_options(parser: argparse.ArgumentParser, *, foreign: bool = True) -> None:
    """`-l`, `--lexicon` and `--table`, and with `foreign` also `--fst`."""
    parser.add_argument("-l", "--language", metavar="LANG", help="a language code, or a pack's folder")
    if foreign:
        parser.add_argument(
            "--fst",
            nargs="+",
            action="extend",
            metavar="FILE",
            help="someone else's transducers, in place of -l",
        )
    parser.add_argument(
        "--lexicon", action="append", default=[], type=Path, metavar="FILE", help="your own words; repeatable"
    )
    parser.add_argument("--table", type=Path, metavar="FILE", help="a tag table in place of the pack's")


def load_analyser(args: argparse.Namespace) -> Analyser:
    if getattr(args, "fst", None):
        if args.language or args.lexicon:
            raise InputError("--fst stands in place of -l, and takes no --lexicon")
        return Analyser.from_transducers(args.fst, table=args.table, progress=True)
    if not args.language:
        alternative = " or --fst FILE" if hasattr(args, "fst") else ""
        raise InputError(f"name the morphology with -l LANG{alternative}")
    return Analyser.load(args.language, lexicons=args.lexicon, table=args.table, progress=True)


def input_lines(path: Path | None) -> Iterator[str]:
    """The lines of a file, or of standard input for None or `-`, as they come."""
    for block in with_progress(read_blocks(path), path):
        yield from block[:-1].split("\n")
