"""Options that several subcommands share."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from xle_bridge.cli.progress import with_progress
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_blocks
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.foreign.options import SIDES


def add_morphology_options(parser: argparse.ArgumentParser, *, foreign: bool = True) -> None:
    """`-l`, `--lexicon` and `--table`, and with `foreign` also `--fst`."""
    parser.add_argument("-l", "--language", metavar="LANG", help="a language code, or a pack's folder")
    if foreign:
        parser.add_argument(
            "--fst",
            nargs="+",
            action="extend",
            metavar="FILE",
            help="someone else's transducers or their sources, in place of -l",
        )
        add_reading_options(parser)
    parser.add_argument(
        "--lexicon", action="append", default=[], type=Path, metavar="FILE", help="your own words; repeatable"
    )
    parser.add_argument("--table", type=Path, metavar="FILE", help="a tag table in place of the pack's")


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """`--written-side` and `--tags`, which overrule the guesses at how to read someone else's transducer."""
    parser.add_argument(
        "--written-side", choices=SIDES, help="the transducer's side with the words; upper is AT&T's left"
    )
    parser.add_argument(
        "--tags",
        action="extend",
        type=str.split,
        default=[],
        metavar="PATTERNS",
        help="what is a tag in the transducer, such as '<*>' or '+* *+ PL'",
    )


def reading_options(args: argparse.Namespace) -> dict[str, Any]:
    """Those of `add_reading_options` that were given, as keywords of `Analyser.from_transducers`."""
    return {name: value for name in ("written_side", "tags") if (value := getattr(args, name, None))}


def load_analyser(args: argparse.Namespace) -> Analyser:
    """The morphology that the options of `add_morphology_options` name, or else the project's."""
    if getattr(args, "fst", None):
        if args.language:
            raise InputError("--fst stands in place of -l")
        return Analyser.from_transducers(
            args.fst, lexicons=args.lexicon, table=args.table, progress=True, **reading_options(args)
        )
    if args.language and reading_options(args):
        raise InputError("--written-side and --tags go with --fst, not with -l")
    if not args.language:
        return _of_project(args)
    return Analyser.load(args.language, lexicons=args.lexicon, table=args.table, progress=True)


def _of_project(args: argparse.Namespace) -> Analyser:
    from xle_bridge.cli.project_options import project_for

    # The other options of these commands, such as their -o, are not the project's.
    names = ("fst", "written_side", "tags", "lexicon", "table")
    project = project_for(argparse.Namespace(**{name: vars(args)[name] for name in names if name in args}))
    assert project is not None
    if project.pack is None and "fst" not in args:
        raise InputError("this command needs a pack, and the project has transducers", project.path)
    return project.analyser(progress=True)


def input_lines(path: Path | None) -> Iterator[str]:
    """The lines of a file, or of standard input for None or `-`, as they come."""
    for block in with_progress(read_blocks(path), path):
        yield from block[:-1].split("\n")
