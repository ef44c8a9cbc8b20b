"""`xle-bridge stem`."""

from __future__ import annotations

import argparse

from xle_bridge.cli import word_pieces
from xle_bridge.cli.options import load_analyser

add_arguments = word_pieces.add_arguments


def run(args: argparse.Namespace) -> int:
    def record(answer: word_pieces.Answer) -> dict[str, object]:
        row: dict[str, object] = {"word": answer.word, "stem": answer.root, "status": answer.status}
        return {**row, "others": [root for (root,) in answer.readings[1:]]} if args.all else row

    word_pieces.write_answers(args, load_analyser(args), lambda analysis: (analysis.lemma,), record)
    return 0
