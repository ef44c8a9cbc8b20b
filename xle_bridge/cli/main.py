"""The `xle-bridge` command."""

from __future__ import annotations

import argparse
import contextlib
import gc
import importlib
import os
import sys
from collections.abc import Sequence

from xle_bridge.cli.process import plain_streams, stopping_cleanly
from xle_bridge.errors import InputError
from xle_bridge.limits import OUT_OF_MEMORY, TOO_DEEP
from xle_bridge.memory import collector_paused

# A subcommand's module is imported only when it runs, so that each starts fast.
_COMMANDS = {
    "analyse": "analyse words, a file or standard input",
    "generate": "write the word forms of analyses, or the sentences of an f-structure",
    "segment": "split words into their roots and suffixes",
    "stem": "give the roots of words",
    "paradigm": "print all the forms of a lemma",
    "explain": "show the entry, rules and spelling changes behind a word",
    "draw": "draw a spelling rule or a small transducer",
    "coverage": "measure how much of a corpus is known, guessed and unknown",
    "lexicon": "suggest and import entries for your own lexicon",
    "new": "start a small working pack, or a project for your own transducers",
    "build": "write the Foma transducers, with the lexc and script that rebuild them",
    "export": "write the XLE bundle",
    "check": "check an XLE grammar against its morphology",
    "parse": "parse a sentence with an XLE grammar",
    "parse-testfile": "parse an XLE test file",
    "regenerate": "parse a sentence, and print every sentence that has its f-structure",
    "shell": "parse at a prompt while you edit the grammar",
    "bank": "choose and keep the right solution of a suite's sentences",
    "test": "run word and sentence suites",
    "diff": "show the analyses that a change to a morphology lost and gained",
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
    with plain_streams(), stopping_cleanly():
        try:
            arguments = [_as_text(argument, number) for number, argument in enumerate(arguments, 1)]
            # What is imported lives until the process ends, so seeking garbage in it only slows the start.
            with collector_paused():
                args = _parser(arguments[0] if arguments else "").parse_args(arguments)
                if argv is None:
                    gc.freeze()
            status: int = args.run(args)
            sys.stdout.flush()
        except InputError as error:
            from xle_bridge.project.naming import source_names

            return _refuse(source_names()(str(error)))
        except UnicodeEncodeError as error:
            return _refuse(f"this locale cannot spell '{error.object}'; use a UTF-8 one")
        except KeyboardInterrupt:
            return _INTERRUPTED
        except BrokenPipeError:
            return _BROKEN_PIPE
        except OSError as error:
            return _refuse(InputError(error.strerror or str(error), error.filename))
        except RecursionError:
            return _refuse(f"in the input, {TOO_DEEP}")
        except MemoryError as error:
            error.__traceback__ = None  # its frames hold what filled the memory
            return _refuse(OUT_OF_MEMORY)
    return status


def _refuse(cause: object) -> int:
    with contextlib.suppress(OSError):
        print(f"xle-bridge: error: {cause}", file=sys.stderr)
    return 2


def _as_text(argument: str, number: int) -> str:
    """An ASCII locale leaves the bytes of UTF-8 undecoded. A file's name must stay as the system gave it."""
    if not any("\udc80" <= char <= "\udcff" for char in argument) or os.path.lexists(argument):
        return argument
    try:
        return os.fsencode(argument).decode("utf-8")
    except UnicodeError:
        raise InputError(f"argument {number} is not valid UTF-8") from None


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from xle_bridge import __version__
        from xle_bridge.transducer.lookup import kernel_name

        print(f"{parser.prog} {__version__} ({kernel_name()} kernel)")
        parser.exit()


def _formatter(prog: str) -> argparse.HelpFormatter:
    """argparse makes one for every option, and left to itself imports shutil to find the width."""
    try:
        columns = int(os.environ.get("COLUMNS") or os.get_terminal_size().columns)
    except (OSError, ValueError):
        columns = 0
    return argparse.HelpFormatter(prog, width=(columns if columns > 0 else 80) - 2)


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="xle-bridge",
        description="Finite-state morphology for ParGram-style LFG grammars.",
        formatter_class=_formatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    wanted = [name for name in _COMMANDS if chosen in (name, *_ALIASES.get(name, ()))]
    for name in wanted or _COMMANDS:
        summary, aliases = _COMMANDS[name], _ALIASES.get(name, [])
        command = commands.add_parser(
            name, aliases=aliases, help=summary, description=summary, formatter_class=_formatter
        )
        if wanted:
            module = importlib.import_module(f"xle_bridge.cli.{name.replace('-', '_')}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
