"""`xle-bridge new`."""

from __future__ import annotations

import argparse
import json
import os
import re
import shlex
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.folders import data_folder, visible_files
from xle_bridge.files.writing import write_atomically
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE

_STARTER = Path(__file__).resolve().parent.parent / "starter_pack"
_NEXT_STEPS = """\
Started the pack {folder}. It holds a small sample language for you to replace; begin with its {settings}.
Try it:
    xle-bridge analyse -l {pack} {word}
    xle-bridge export -l {pack} -o {bundle}
    xle-bridge parse -g {grammar} {sentence}
    xle-bridge test {suites}"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("code", metavar="LANG", help="a code for the language, such as kn")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DIR", help="a new or empty folder for the pack (default: LANG)"
    )
    parser.add_argument("--name", help="the language's name, for messages (default: LANG)")


def run(args: argparse.Namespace) -> int:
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
    return 0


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
