"""Reading a command's running text, with a check that its script and language suit the morphology."""

from __future__ import annotations

import argparse
import itertools
import os
import select
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.cli.options import add_morphology_options, input_lines
from xle_bridge.cli.progress import with_progress
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import STANDARD_INPUT, EncodingError, input_name, read_blocks
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.script_detection import script_detector
from xle_bridge.text.script_detection import ScriptDetector

# A few unknown words are shown, with a warning. More than a page of them is not.
_WORDS_ON_A_PAGE = 30
_MOST_CHARACTERS_HELD = 2_000_000
_CHARACTERS_OF_CONTEXT = 2000
_SECONDS_TO_WAIT = 0.3
_SENTENCES_IN_A_BLOCK = 500
_GIVE_TEXT = "this command points to places in running text, so give it the sentences as plain text"


class Line(NamedTuple):
    """`source` is None for an argument. `start` counts the characters before it, a line end as one."""

    text: str
    source: str | None
    number: int
    start: int

    def place(self, column: int) -> str:
        """Name a column of this line as compilers do, so that an editor can jump there."""
        in_file = self.source not in (None, STANDARD_INPUT)
        return f"{self.source}:" * in_file + f"{self.number}:{column}"


def add_input_options(parser: argparse.ArgumentParser, metavar: str, meaning: str, *, foreign: bool) -> None:
    add_morphology_options(parser, foreign=foreign)
    parser.add_argument("texts", nargs="*", metavar=metavar, help=f"{meaning}; each counts as a line")
    parser.add_argument("-i", "--input", type=Path, metavar="FILE", help="without either, standard input")
    parser.add_argument("--format", choices=("text", "jsonl"), default="text")


def add_text_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--any-text", action="store_true", help="go on with text in another script, language or font"
    )


def text_blocks(
    analyser: Analyser,
    args: argparse.Namespace,
    path: Path | None,
    *,
    only_warn: bool = False,
    if_conllu: str = "",
) -> Iterator[str]:
    """Yield a file, or standard input for None or `-`, in blocks of whole lines.

    More than a page in another script or language is an error, unless `only_warn` is set. CoNLL-U gives the
    tokens of its sentences, unless `if_conllu` says what to do instead.
    """
    detector, name = script_detector(analyser), input_name(path)
    separator = "\n" if getattr(args, "no_tokenise", False) else " "
    blocks = _running_text(with_progress(read_blocks(path), path), name, separator, if_conllu)
    try:
        if not args.any_text:
            yield from _checked_start(detector, blocks, name, only_warn)
        yield from blocks
    except EncodingError as error:
        raise detector.explain(error) from None


def _running_text(blocks: Iterator[str], name: str, separator: str, if_conllu: str) -> Iterator[str]:
    if not (first := next(blocks, "")):
        return
    blocks = itertools.chain([first], blocks)
    yield from _tokens_if_conllu(first, blocks, name, separator, if_conllu) if "\t" in first else blocks


def _tokens_if_conllu(
    first: str, blocks: Iterator[str], name: str, separator: str, if_conllu: str
) -> Iterator[str]:
    from xle_bridge.files import conllu  # it would add 15 ms to every start

    if not conllu.starts_with_a_word(first):
        yield from blocks
        return
    if if_conllu:
        line = next(number for number, text in enumerate(first.split("\n"), 1) if text.strip()[:1] not in "#")
        raise InputError(f"this looks like CoNLL-U; {if_conllu}", name, line)
    sentences = conllu.read_blocks((line for block in blocks for line in block[:-1].split("\n")), name)
    lines = (separator.join(conllu.written_tokens(each)) + "\n" for each in sentences if each.tokens)
    while block := "".join(itertools.islice(lines, _SENTENCES_IN_A_BLOCK)):
        yield block


def text_lines(
    analyser: Analyser,
    args: argparse.Namespace,
    path: Path | None,
    *,
    only_warn: bool = False,
    if_conllu: str = "",
) -> Iterator[str]:
    for block in text_blocks(analyser, args, path, only_warn=only_warn, if_conllu=if_conllu):
        yield from block[:-1].split("\n")


def arguments_or_input(
    analyser: Analyser, args: argparse.Namespace, words: Sequence[str], *, if_conllu: str = ""
) -> Iterator[str]:
    """Yield `words`, then the lines of `args.input`; with neither, those of standard input."""
    warn_of_mismatch(analyser, args, words)
    yield from words
    if args.input or not words:
        yield from text_lines(analyser, args, args.input, if_conllu=if_conllu)


def numbered_lines(analyser: Analyser | None, args: argparse.Namespace) -> Iterator[Line]:
    """Yield the lines of `args.texts` and `args.input`. Without an analyser, their script is not checked."""
    if analyser:
        warn_of_mismatch(analyser, args, args.texts)
    yield from _numbered((line for text in args.texts for line in text.split("\n")), None)
    if args.input or not args.texts:
        path = args.input
        lines = (
            text_lines(analyser, args, path, only_warn=True, if_conllu=_GIVE_TEXT)
            if analyser
            else input_lines(path)
        )
        yield from _numbered(lines, input_name(path))


def _numbered(lines: Iterator[str], source: str | None) -> Iterator[Line]:
    start = 0
    for number, text in enumerate(lines, 1):
        yield Line(text, source, number, start)
        start += len(text) + 1


def warn_of_mismatch(analyser: Analyser, args: argparse.Namespace, arguments: Sequence[str]) -> None:
    """Warn if text on the command line is in another script, language or font, or is a file's name."""
    for text in arguments:
        if "." in text[1:-1] and os.path.isfile(text):  # noqa: PTH113
            _warn(
                InputError("this argument is taken as text; to read the file, put -i before its name", text)
            )
    if arguments and not args.any_text and (mismatch := script_detector(analyser).find(" ".join(arguments))):
        _warn(InputError(mismatch.cause))


def _checked_start(
    detector: ScriptDetector, blocks: Iterator[str], name: str, only_warn: bool
) -> Iterator[str]:
    """Text that does not fit is held back while more may come, since a corpus can open with a preface."""
    held = next(blocks, "")
    mismatch = detector.find(held)
    while mismatch and mismatch.is_total and _more_is_coming(name):
        block = next(blocks, "") if len(held) < _MOST_CHARACTERS_HELD else ""
        if not block:
            if not only_warn and len(held.split(None, _WORDS_ON_A_PAGE)) > _WORDS_ON_A_PAGE:
                raise InputError(f"{mismatch.cause}. To go on all the same, add --any-text", name)
            break
        mismatch = detector.find(held[-_CHARACTERS_OF_CONTEXT:] + block)
        held += block
    if mismatch:
        _warn(InputError(mismatch.cause, name))
    if held:
        yield held


def _more_is_coming(name: str) -> bool:
    """False if the other end of a pipe is silent, and may be waiting for an answer."""
    try:
        return name != STANDARD_INPUT or bool(select.select([sys.stdin], [], [], _SECONDS_TO_WAIT)[0])
    except ValueError:
        return True  # the input is no pipe, but text in memory
    except OSError:
        return False  # Windows cannot wait on a pipe


def _warn(warning: InputError) -> None:
    print(f"xle-bridge: warning: {warning}", file=sys.stderr)
