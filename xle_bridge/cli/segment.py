"""`xle-bridge segment`."""

from __future__ import annotations

import argparse

from xle_bridge.cli import word_pieces
from xle_bridge.cli.options import load_analyser

add_arguments = word_pieces.add_arguments


def run(args: argparse.Namespace) -> int:
    analyser = load_analyser(args)
    forms = analyser.free_forms  # a faulty file is reported before any output

    def record(answer: word_pieces.Answer) -> dict[str, object]:
        best, *others = answer.readings
        row = {"word": answer.word, "segments": best, "stem": answer.root, "status": answer.status}
        return {**row, "others": others} if args.all else dict(row)

    word_pieces.write_answers(
        args, analyser, lambda analysis: tuple(forms.pieces(analysis.morphemes)), record
    )
    return 0
