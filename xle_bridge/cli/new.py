"""`xle-bridge new`."""

from __future__ import annotations

import argparse
import json
import os
import re
import shlex
from pathlib import Path

from xle_bridge.cli.options import add_reading_options, reading_options
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.folders import data_folder, visible_files
from xle_bridge.files.writing import write_atomically
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE
from xle_bridge.morphology.analyser import TABLE_FILE
from xle_bridge.project.settings import DEFAULT_OUTPUT, PROJECT_FILE, Project

_STARTER = Path(__file__).resolve().parent.parent / "starter_pack"
_NEXT_STEPS = """\
Started the pack {folder}. It holds a small sample language for you to replace; begin with its {settings}.
Try it:
    xle-bridge analyse -l {pack} {word}
    xle-bridge export -l {pack} -o {bundle}
    xle-bridge parse -g {grammar} {sentence}
    xle-bridge test {suites}
Inside the folder, the commands find the pack and its grammar by themselves."""
_PROJECT_STEPS = """\
Started a project in {where}, and wrote {written}.
Read the rows of {table}: they say what each tag means to the grammar. Then try, in that folder:
    xle-bridge export
    xle-bridge parse {word}
    xle-bridge test"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("code", nargs="?", metavar="LANG", help="a code for the language, such as kn")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="DIR",
        help="a new or empty folder for the pack (default: LANG); with --fst, any folder (default: this one)",
    )
    parser.add_argument("--name", help="the language's name, for messages (default: LANG)")
    parser.add_argument(
        "--fst",
        nargs="+",
        action="extend",
        type=Path,
        metavar="SOURCE",
        help="start a project for these transducers or their sources, in place of a pack",
    )
    add_reading_options(parser)


def run(args: argparse.Namespace) -> int:
    if args.fst and (args.code is not None or args.name):
        raise InputError("LANG and --name are for a pack; with --fst, name the project's folder with -o")
    if args.fst:
        _start_project(args)
    elif reading_options(args):
        raise InputError("--written-side and --tags go with --fst")
    elif args.code is not None:
        _start_pack(args)
    else:
        raise InputError("give a code for a new pack, such as `new kn`, or your own sources with --fst")
    return 0


def _start_project(args: argparse.Namespace) -> None:
    from xle_bridge.project.starting import starting_files  # slow to import

    folder = args.output or Path()
    if os.path.lexists(folder) and not folder.is_dir():
        raise InputError("this is not a folder, so nothing was written; name one with -o", folder)
    if os.path.lexists(path := folder / PROJECT_FILE):
        raise InputError("there is a project here already, so nothing was written", path)
    for source in args.fst:
        if not source.is_file():
            raise InputError("a project needs files to rebuild from, and this is no file", source)
    reading = {"written_side": args.written_side, "tags": tuple(args.tags)}
    files, example = starting_files(Project(path, folder / DEFAULT_OUTPUT, None, tuple(args.fst), **reading))
    _write_all(folder, files)
    written = ", ".join(name.as_posix() for name in files)
    where = "this folder" if folder.resolve() == Path.cwd().resolve() else folder
    word = "-- " * example.startswith("-") + shlex.quote(example)
    print(_PROJECT_STEPS.format(where=where, written=written, table=TABLE_FILE, word=word))


def _start_pack(args: argparse.Namespace) -> None:
    if not re.fullmatch(r"[A-Za-z][\w-]*", args.code, re.ASCII):
        raise InputError(
            f"'{args.code}' cannot be a code, which names files: start with a letter, and use only a-z, "
            "digits, - and _. Give a folder with -o, and the language's name with --name"
        )
    name = args.name or args.code
    if not name.isprintable():
        raise InputError("the name holds a control character or an invisible one")
    folder = args.output or Path(args.code)
    _require_unused(folder)
    _write_all(folder, _starter_files(args.code, name))
    print(_next_steps(folder, args.code))


def _require_unused(folder: Path) -> None:
    """Hidden files, such as a fresh repository's, do not count."""
    if folder.is_dir():
        if any(not path.name.startswith(".") for path in folder.iterdir()):
            raise InputError("this folder is not empty, so nothing was written; name another with -o", folder)
    elif os.path.lexists(folder):
        raise InputError("this is not a folder, so nothing was written; name one with -o", folder)


def _starter_files(code: str, name: str) -> dict[Path, str]:
    files = {path.relative_to(_STARTER): read_text(path) for path in visible_files(_STARTER, "**/*")}
    values = {"code": code, "name": name}
    files[Path(SETTINGS_FILE)] = re.sub(
        r"^(code|name) = .*",
        lambda line: f"{line[1]} = {json.dumps(values[line[1]], ensure_ascii=False)}",
        files[Path(SETTINGS_FILE)],
        flags=re.MULTILINE,
    )
    return files


def _write_all(folder: Path, files: dict[Path, str]) -> None:
    """Half a pack would stand in the way of a second try, so a failure takes back what was written."""
    made = {path for name in files for path in (folder / name, *(folder / name).parents) if not path.exists()}
    try:
        for name, text in files.items():
            write_atomically(folder / name, text)
    except BaseException:
        for path in sorted(made, reverse=True):
            if path.is_dir():
                path.rmdir()
            elif path.exists():
                path.unlink()
        raise


def _next_steps(folder: Path, code: str) -> str:
    # A bare name would be taken for a shipped language of that code, or for an option.
    needs_dot = str(folder).startswith("-") or (data_folder() / "fst" / folder.name).is_dir()
    pack = f"./{folder}" if needs_dot and not folder.is_absolute() else str(folder)
    sentence = _first_sentence()
    arguments = {
        "pack": pack,
        "word": sentence.split()[1],
        "bundle": f"{code}-bundle",
        "grammar": f"{code}-bundle/grammar.lfg",
        "sentence": sentence,
        "suites": f"{pack}/testsuites",
    }
    quoted = {key: shlex.quote(value) for key, value in arguments.items()}
    return _NEXT_STEPS.format(folder=folder, settings=SETTINGS_FILE, **quoted)


def _first_sentence() -> str:
    lines = read_text(_STARTER / "testsuites" / "sentences.lfg").splitlines()
    return next(line.partition(" (")[0] for line in lines if line and not line.startswith("#"))
