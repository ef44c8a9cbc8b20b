"""Reading whatever a user has: a compiled transducer, or the lexc, Foma script or lexd that makes one."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Literal

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import decode, read_bytes
from xle_bridge.transducer.formats import att, detection, prolog, pyfoma_networks, scripts
from xle_bridge.transducer.formats.statements import Statement, included_by_lexc, statements
from xle_bridge.transducer.network import Network

Kind = Literal["compiled", "lexd", "lexc", "script"]
_SIGNS: dict[Kind, re.Pattern[str]] = {
    "lexd": re.compile(r"^[ \t]*PATTERNS[ \t]*(?:#.*)?$", re.MULTILINE),
    "lexc": re.compile(r"^[ \t]*LEXICON[ \t]+\S", re.MULTILINE),
    "script": re.compile(
        r"^[ \t]*(?:regex\s|def(?:ine)?\s[^;]{0,2000};|read[ \t]+(?:lexc|regex|att|prolog|text|spaced-text)\s"
        r"|(?:source|load(?:[ \t]+stack|[ \t]+defined)?)[ \t]+\S+[ \t]*$)",
        re.MULTILINE,
    ),
}


def kind_of(path: str | os.PathLike[str]) -> Kind:
    """What a file holds, by its content. Anything that is no source counts as compiled."""
    data = read_bytes(path)
    try:
        text = decode(data, path)
    except InputError:
        if re.search(rb"(?m)^(?:LEXICON|regex|define) ", data) and b"\0" not in data:
            raise
        return "compiled"
    if text.startswith("##foma-net") or prolog.is_prolog(text) or att.is_att(text):
        return "compiled"
    return next((kind for kind, sign in _SIGNS.items() if sign.search(text)), "compiled")


def files_read(path: str | os.PathLike[str]) -> list[Path]:
    """The file itself, and every file that compiling it reads. Nothing is run.

    A file that a script saves before it reads it is left out, since it is a result.
    """
    path, kind = Path(path), kind_of(path)
    files = [path, *(included_by_lexc(path, path.parent) if kind == "lexc" else ())]
    written: set[Path] = set()
    for statement in statements(path) if kind == "script" else ():
        files += (file for file in statement.files if file not in written)
        written.update(_saved_by(statement, path.parent))
    return list(dict.fromkeys(files))


def files_written(path: Path) -> list[Path]:
    """The files that a script saves; none for any other kind of source."""
    parts = statements(path) if kind_of(path) == "script" else ()
    return [file for statement in parts for file in _saved_by(statement, path.parent)]


def _saved_by(statement: Statement, folder: Path) -> list[Path]:
    saved = re.fullmatch(r"(?:save\s+(?:stack|defined)|ss|saved|write\s+\w+)[\s>]+(.+)", statement.text)
    return [folder / saved[1]] if saved else []


def runs_programs(path: str | os.PathLike[str]) -> bool:
    """True for a script with a `system` command, of which nobody can tell what it reads."""
    return kind_of(path) == "script" and any(each.runs_program for each in statements(Path(path)))


def read_networks(
    path: str | os.PathLike[str], note: Callable[[str], None] = lambda text: None
) -> list[Network]:
    """The networks of a file of any kind, with their weights. A Foma script is run.

    `note` is given each warning, which starts with its place.
    """
    match kind_of(path):
        case "lexd":
            return [pyfoma_networks.compile_lexd(path)]
        case "lexc":
            return [scripts.compile_lexc(Path(path), note)]
        case "script":
            return [scripts.compile_script(Path(path), note)]
    return detection.loads_weighted(read_bytes(path), path, lambda text: note(f"{os.fspath(path)}: {text}"))
