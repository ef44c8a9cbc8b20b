"""The `xle-bridge` command."""

from __future__ import annotations

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from xle_bridge.errors import InputError

# A subcommand's module is imported only when it runs, so that each starts fast.
_COMMANDS = {
    "analyse": "analyse words, a file or standard input",
    "generate": "write the word forms of analyses",
    "segment": "split words into their roots and suffixes",
    "stem": "give the roots of words",
    "paradigm": "print all the forms of a lemma",
    "explain": "show the entry, rules and spelling changes behind a word",
    "coverage": "measure how much of a corpus is known, guessed and unknown",
    "lexicon": "suggest and import entries for your own lexicon",
    "new": "start a small working pack of your own",
    "build": "write the Foma transducers, with the lexc and script that rebuild them",
    "export": "write the XLE bundle",
    "check": "check an XLE grammar against its morphology",
    "parse": "parse a sentence with an XLE grammar",
    "parse-testfile": "parse an XLE test file",
    "test": "run word and sentence suites",
    "tag": "tag and chunk running text",
    "train": "train a tagger on CoNLL-U or word/TAG files",
    "evaluate": "measure a tagger or the chunker against labelled text",
    "spell": "flag misspelt words and suggest corrections",
    "number": "spell out integers, and read number words back",
    "entities": "find people, places and organisations",
    "serve": "start the web workbench",
}
_ALIASES = {"analyse": ["analyze"]}
_INTERRUPTED = 130
_BROKEN_PIPE = 141


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        arguments = [_as_text(argument, number) for number, argument in enumerate(arguments, 1)]
        args = _parser(arguments[0] if arguments else "").parse_args(arguments)
        status: int = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"xle-bridge: error: {error}", file=sys.stderr)
        return 2
    except UnicodeEncodeError as error:
        print(
            f"xle-bridge: error: this locale cannot spell '{error.object}'; use a UTF-8 one", file=sys.stderr
        )
        return 2
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output once more on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE
    except OSError as error:
        print(
            f"xle-bridge: error: {InputError(error.strerror or str(error), error.filename)}", file=sys.stderr
        )
        return 2
    return status


def _as_text(argument: str, number: int) -> str:
    """An ASCII locale leaves the bytes of UTF-8 undecoded. A file's name must stay as the system gave it."""
    if not any("\udc80" <= char <= "\udcff" for char in argument) or os.path.lexists(argument):
        return argument
    try:
        return os.fsencode(argument).decode("utf-8")
    except UnicodeError:
        raise InputError(f"argument {number} is not valid UTF-8") from None


def _parser(chosen: str) -> argparse.ArgumentParser:
    from xle_bridge import __version__

    parser = argparse.ArgumentParser(
        prog="xle-bridge", description="Finite-state morphology for ParGram-style LFG grammars."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in _COMMANDS.items():
        aliases = _ALIASES.get(name, [])
        command = commands.add_parser(name, aliases=aliases, help=summary, description=summary)
        if chosen in (name, *aliases):
            module = importlib.import_module(f"xle_bridge.cli.{name.replace('-', '_')}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
