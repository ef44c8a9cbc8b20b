"""Reading the text that a command is to analyse, and saying so when it cannot be meant for the morphology."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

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


def add_text_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--any-text", action="store_true", help="go on with text in another script, language or font"
    )


def text_blocks(analyser: Analyser, args: argparse.Namespace, path: Path | None) -> Iterator[str]:
    """A file, or standard input for None or `-`, in blocks of whole lines."""
    detector = script_detector(analyser)
    blocks = with_progress(read_blocks(path), path)
    try:
        if not args.any_text:
            yield from _judged_start(detector, blocks, input_name(path))
        yield from blocks
    except EncodingError as error:
        raise detector.explain(error) from None


def text_lines(analyser: Analyser, args: argparse.Namespace, path: Path | None) -> Iterator[str]:
    for block in text_blocks(analyser, args, path):
        yield from block[:-1].split("\n")


def arguments_or_input(analyser: Analyser, args: argparse.Namespace, words: Sequence[str]) -> Iterator[str]:
    """The `words` of the command line, then the lines of `args.input`; with neither, of standard input."""
    warn_of_mismatch(analyser, args, words)
    yield from words
    if args.input or not words:
        yield from text_lines(analyser, args, args.input)


def warn_of_mismatch(analyser: Analyser, args: argparse.Namespace, arguments: Sequence[str]) -> None:
    """For text on the command line."""
    if arguments and not args.any_text and (mismatch := script_detector(analyser).find(" ".join(arguments))):
        _warn(InputError(mismatch.cause))


def _judged_start(detector: ScriptDetector, blocks: Iterator[str], name: str) -> Iterator[str]:
    """Text that does not fit is held back while more may come, since a corpus can open with a preface."""
    held = next(blocks, "")
    mismatch = detector.find(held)
    while mismatch and mismatch.is_total and _more_is_coming(name):
        block = next(blocks, "") if len(held) < _MOST_CHARACTERS_HELD else ""
        if not block:
            if len(held.split(None, _WORDS_ON_A_PAGE)) > _WORDS_ON_A_PAGE:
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
    import select

    try:
        return name != STANDARD_INPUT or bool(select.select([sys.stdin], [], [], _SECONDS_TO_WAIT)[0])
    except ValueError:
        return True  # the input is no pipe, but text in memory
    except OSError:
        return False  # Windows cannot wait on a pipe


def _warn(warning: InputError) -> None:
    print(f"xle-bridge: warning: {warning}", file=sys.stderr)
