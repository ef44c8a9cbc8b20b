"""`xle-bridge spell`."""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path

from xle_bridge.apps.spelling.speller import SUGGESTIONS, Speller
from xle_bridge.cli.options import load_analyser
from xle_bridge.cli.running_text import add_input_options, add_text_options, numbered_lines
from xle_bridge.errors import InputError
from xle_bridge.files.tables import read_table_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_options(parser, "TEXT", "words or sentences", foreign=True)
    add_text_options(parser)
    parser.add_argument("--strict", action="store_true", help="also flag known but non-standard spellings")
    parser.add_argument(
        "-n",
        "--suggestions",
        type=int,
        default=SUGGESTIONS,
        metavar="N",
        help="corrections for each word (%(default)s); 0 only flags, which is much faster",
    )


def run(args: argparse.Namespace) -> int:
    if args.suggestions < 0:
        raise InputError("--suggestions must be 0 or more")
    lists = {path: _plain_words(path) for path in args.lexicon}
    args.lexicon = [path for path, words in lists.items() if words is None]
    analyser = load_analyser(args)
    speller = Speller(
        analyser, [word for words in lists.values() for word in words or ()], strict=args.strict
    )
    status = 0
    for line in numbered_lines(analyser, args):
        for found in speller.check(line.text, args.suggestions):
            status = 1
            if args.format == "jsonl":
                found = found._replace(line=line.number, start=line.start + found.start)
                print(json.dumps(found._asdict(), ensure_ascii=False))
            else:
                corrections = " -> " + ", ".join(found.suggestions) if found.suggestions else ""
                print(f"{line.place(found.column)}: {found.word}{corrections}")
        sys.stdout.flush()
    return status


def _plain_words(path: Path) -> list[str] | None:
    """The words of a list with one column. None for a lexicon, which has classes and is compiled."""
    lines = [
        line.strip(" \t,;") for line in read_table_text(path).split("\n") if not line.startswith(("#", '"#'))
    ]
    if any(mark in line for line in lines for mark in "\t,;"):
        return None
    return [word for line in lines for word in line.strip('"').split()]
