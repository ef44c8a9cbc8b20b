"""Options that several subcommands share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.decoding import decode, read_text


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
        return Analyser.from_transducers(args.fst, table=args.table)
    if not args.language:
        alternative = " or --fst FILE" if hasattr(args, "fst") else ""
        raise InputError(f"name the morphology with -l LANG{alternative}")
    return Analyser.load(args.language, lexicons=args.lexicon, table=args.table, progress=True)


def input_lines(path: Path | None) -> Iterator[str]:
    """The lines of a file, or of standard input for None or `-`, which is read as it comes."""
    if path is not None and str(path) != "-":
        yield from read_text(path).removesuffix("\n").split("\n")
        return
    name = "<standard input>"
    for number, data in enumerate(sys.stdin.buffer, 1):
        if number == 1 and data.startswith((b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff")):
            data += sys.stdin.buffer.read()  # UTF-16 and UTF-32 cannot be cut at a newline byte
        try:
            yield from decode(data, name).removesuffix("\n").split("\n")
        except InputError as error:
            raise InputError(error.message, name, number + (error.line or 1) - 1) from None
