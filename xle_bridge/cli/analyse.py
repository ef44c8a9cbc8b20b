"""`xle-bridge analyse`."""

from __future__ import annotations

import argparse
import functools
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cli.jobs_option import add_jobs_option
from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.cli.running_text import add_text_options, text_blocks, warn_of_mismatch
from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.output.formats import FORMATS, Request, Writer, make_writer

# The answer to a batch is held whole, and is many times its size.
_CHARACTERS_IN_A_BATCH = 16_000


class _Context(NamedTuple):
    """`rules` is None for the pack's own."""

    rules: Path | None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("words", nargs="*", metavar="WORD", help="without any, -i or standard input is read")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="a text or a word list")
    parser.add_argument("--format", choices=FORMATS, default="text")
    parser.add_argument("--no-guess", action="store_true", help="use the lexicon only")
    parser.add_argument("--all", action="store_true", help="also show readings ranked far behind the best")
    parser.add_argument("--no-tokenise", action="store_true", help="take each line or argument as one word")
    parser.add_argument("--in-context", action="store_true", help="order the readings by their neighbours")
    parser.add_argument(
        "--context-rules", type=Path, metavar="FILE", help="do so by these rules in place of the pack's"
    )
    add_jobs_option(parser)
    add_text_options(parser)


def run(args: argparse.Namespace) -> int:
    args.in_context |= bool(args.context_rules)
    if args.in_context and args.no_tokenise:
        raise InputError("--in-context needs sentences, and --no-tokenise takes each line as one word")
    analyser = load_analyser(args)
    request = Request(args.format, not args.no_guess, args.all, not args.no_tokenise)
    context = _Context(args.context_rules) if args.in_context else None
    writer = _writer(analyser, request, context, warns=True)

    def deliver(answer: object) -> None:
        _print(writer.finish(answer))

    batches = _batches(analyser, args, writer.goes_word_by_word and request.tokenise)
    if args.in_context:
        batches = _warning_of_lists(batches)
    if args.jobs > 1:
        from xle_bridge.cli.jobs import share

        share(args.jobs, functools.partial(_start_worker, analyser, request, context), batches, deliver)
    else:
        for lines in batches:
            deliver(writer.answer(lines))
    return 0


def _print(data: bytes) -> None:
    if hasattr(sys.stdout, "buffer"):
        # An unbuffered stream may take only a part.
        while data := data[sys.stdout.buffer.write(data) :]:
            pass
    else:
        sys.stdout.write(data.decode())
    # A program at the other end of a pipe may wait for each answer.
    sys.stdout.flush()


def _writer(analyser: Analyser, request: Request, context: _Context | None, *, warns: bool = False) -> Writer:
    if context is None:
        return make_writer(analyser, request)
    from xle_bridge.apps.context.ordering import ContextRanker

    ranker = ContextRanker(analyser, context.rules, guess=request.guess)
    for warning in ranker.warnings() if warns else ():
        print(f"xle-bridge: warning: {warning}", file=sys.stderr)
    return make_writer(analyser, request, ranker.orders)


def _start_worker(
    analyser: Analyser, request: Request, context: _Context | None
) -> Callable[[Sequence[str]], object]:
    return _writer(analyser, request, context).answer


def _warning_of_lists(batches: Iterator[Sequence[str]]) -> Iterator[Sequence[str]]:
    has_words = has_neighbours = False
    for lines in batches:
        has_words = has_words or any(map(str.strip, lines))
        has_neighbours = has_neighbours or any(len(line.split(None, 1)) > 1 for line in lines)
        yield lines
    if has_words and not has_neighbours:
        print("xle-bridge: warning: --in-context needs a sentence on each line, not a word", file=sys.stderr)


def _batches(analyser: Analyser, args: argparse.Namespace, may_cut_lines: bool) -> Iterator[Sequence[str]]:
    if args.words:
        warn_of_mismatch(analyser, args, args.words)
        are_bare_words = all(len(each.split()) < 2 for each in args.words)
        yield [" ".join(args.words)] if args.in_context and are_bare_words else args.words
    if args.input or not args.words:
        for block in text_blocks(analyser, args, args.input):
            start = 0
            while start < len(block):
                least = min(start + _CHARACTERS_IN_A_BATCH, len(block) - 1)
                end = block.index("\n", least)
                if may_cut_lines and (space := block.find(" ", least, end)) >= 0:
                    end = space
                yield [block[start:end]] if may_cut_lines else block[start:end].split("\n")
                start = end + 1
