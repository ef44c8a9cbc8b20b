"""`xle-bridge entities`."""

from __future__ import annotations

import argparse
import json
from bisect import bisect_right
from itertools import groupby

from xle_bridge.apps.entities.clues import KINDS
from xle_bridge.apps.entities.finding import find_entities
from xle_bridge.cli.options import load_analyser
from xle_bridge.cli.running_text import add_input_options, add_text_options, numbered_lines


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_options(parser, "TEXT", "sentences in quotes", foreign=False)
    add_text_options(parser)
    parser.add_argument("--kind", action="append", choices=KINDS, help="show only this kind; repeatable")


def run(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    find_entities(analyser, "")  # a pack without the data is refused before any input is waited for
    for _, group in groupby(numbered_lines(analyser, args), key=lambda line: line.source):
        lines = list(group)
        for entity in find_entities(analyser, "\n".join(line.text for line in lines)):
            if args.kind and entity.kind not in args.kind:
                continue
            line = lines[bisect_right(lines, entity.start, key=lambda line: line.start) - 1]
            column = entity.start - line.start + 1
            if args.format == "jsonl":
                print(
                    json.dumps(
                        {**entity._asdict(), "line": line.number, "column": column}, ensure_ascii=False
                    )
                )
            else:
                print(line.place(column), entity.kind, " ".join(entity.text.split()), entity.lemma, sep="\t")
    return 0
