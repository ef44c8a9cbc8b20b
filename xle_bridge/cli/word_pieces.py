"""What `segment` and `stem` share: their input, and the shape of their output."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cli.options import add_morphology_options
from xle_bridge.cli.running_text import add_text_options, arguments_or_input
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

Pieces = tuple[str, ...]


class Answer(NamedTuple):
    """`readings` are distinct, and the likeliest comes first."""

    word: str
    readings: list[Pieces]
    root: str
    status: str


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("words", nargs="*", metavar="WORD", help="without any, -i or standard input is read")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="a text or a word list")
    parser.add_argument(
        "--format",
        choices=("text", "jsonl", "lines"),
        default="text",
        help="text and jsonl give a line for each word; lines gives one for each line of the input",
    )
    parser.add_argument("--no-guess", action="store_true", help="leave words that the lexicon lacks whole")
    parser.add_argument("--all", action="store_true", help="also give the less likely readings")
    parser.add_argument("--no-tokenise", action="store_true", help="take each line or argument as one word")
    add_text_options(parser)


def write_answers(
    args: argparse.Namespace,
    analyser: Analyser,
    cut: Callable[[Analysis], Pieces],
    record: Callable[[Answer], dict[str, object]],
) -> None:
    for line in map(str.strip, arguments_or_input(analyser, args, args.words)):
        words = [line] if args.no_tokenise and line else analyser.tokenise(line)
        answers = [_answer(args, analyser, cut, word) for word in words]
        if args.format == "lines":
            rows = [" ".join(_cell(answer.readings[0]) for answer in answers)]
        elif args.format == "jsonl":
            rows = [json.dumps(record(answer), ensure_ascii=False) for answer in answers]
        else:
            rows = ["\t".join(map(_cell, [(answer.word,), *answer.readings])) for answer in answers]
        sys.stdout.write("".join(f"{row}\n" for row in rows))
        # A program at the other end of a pipe may wait for each answer.
        sys.stdout.flush()


def _answer(
    args: argparse.Namespace, analyser: Analyser, cut: Callable[[Analysis], Pieces], word: str
) -> Answer:
    analyses = analyser.analyse(word, guess=not args.no_guess, unlikely=args.all)
    if not analyses:
        whole = analyser.normalise(word) or word
        return Answer(word, [(whole,)], whole, "unknown")
    readings = list(dict.fromkeys(map(cut, analyses if args.all else analyses[:1])))
    return Answer(word, readings, analyses[0].lemma, "guessed" if analyses[0].guessed else "known")


def _cell(pieces: Pieces) -> str:
    """A tab or a line break inside a word would shift the columns."""
    return " ".join(" ".join(pieces).split())
