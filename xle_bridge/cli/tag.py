"""`xle-bridge tag`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.apps.tagging.output import PLAIN_FORMATS, filled_conllu, new_conllu
from xle_bridge.apps.tagging.tagger import Tagger
from xle_bridge.cli.options import add_morphology_options, input_lines, load_analyser
from xle_bridge.cli.running_text import add_text_options, arguments_or_input
from xle_bridge.cli.tagging_options import add_tagger_options, load_tagger
from xle_bridge.errors import InputError
from xle_bridge.files.conllu import COLUMNS, read_blocks
from xle_bridge.files.decoding import input_name


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    add_tagger_options(parser)
    add_text_options(parser)
    parser.add_argument("text", nargs="*", metavar="TEXT", help="without any, -i or standard input is read")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE")
    parser.add_argument("--input-format", choices=("text", "conllu"), default="text")
    parser.add_argument("--format", choices=("conllu", *PLAIN_FORMATS), default="conllu")
    parser.add_argument(
        "--tagset", choices=("ud", "shallow"), default="ud", help="shallow: the 20 tags, in CoNLL-U as XPOS"
    )
    parser.add_argument("--join-lines", action="store_true", help="let sentences run on until a blank line")


def run(args: argparse.Namespace) -> int:
    if args.text and args.input_format == "conllu":
        raise InputError("give CoNLL-U with -i FILE or on standard input, not as arguments")
    if len(args.text) == 1 and "." in args.text[0][1:-1] and _is_file(args.text[0]):
        raise InputError("arguments are text to tag; to tag this file, put -i before its name", args.text[0])
    tagger = load_tagger(load_analyser(args), args)
    shallow = args.tagset == "shallow" or bool(tagger.model and tagger.model.universal)
    write = _from_conllu if args.input_format == "conllu" else _from_text
    for sentence in write(tagger, args, shallow):
        sys.stdout.write(sentence)
        # A program at the other end of a pipe may wait for each answer.
        sys.stdout.flush()
    return 0


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:
        return False


def _from_conllu(tagger: Tagger, args: argparse.Namespace, shallow: bool) -> Iterator[str]:
    for block in read_blocks(input_lines(args.input), input_name(args.input)):
        words = tagger.tag_tokens(block.tokens)
        if args.format == "conllu":
            yield filled_conllu(block, words, shallow)
        elif words:
            yield PLAIN_FORMATS[args.format](words, shallow)


def _from_text(tagger: Tagger, args: argparse.Namespace, shallow: bool) -> Iterator[str]:
    lines = _running_text(tagger, args)
    for number, sentence in enumerate(tagger.splitter.sentences(lines, join_lines=args.join_lines), 1):
        words = tagger.tag_located(sentence)
        if args.format == "conllu":
            yield new_conllu(number, words, [token.after for token in sentence], shallow)
        else:
            yield PLAIN_FORMATS[args.format](words, shallow)


def _running_text(tagger: Tagger, args: argparse.Namespace) -> Iterator[str]:
    """The shell cuts an unquoted sentence into words, so those are one text. Quoted ones stay apart."""
    advice = "add --input-format conllu"
    separator = "\n" if any(len(text.split()) > 1 for text in args.text) else " "
    typed = separator.join(args.text).split("\n") if args.text else []
    lines = arguments_or_input(tagger.labeller.analyser, args, typed, if_conllu=advice)
    for number, line in enumerate(lines, 1):
        if line.startswith("1\t") and line.count("\t") == len(COLUMNS) - 1:
            raise InputError(f"this looks like CoNLL-U; {advice}", input_name(args.input), number)
        yield line
