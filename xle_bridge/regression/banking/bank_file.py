"""The file beside a suite that keeps the choices for its sentences."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_text
from xle_bridge.files.writing import locked, write_atomically
from xle_bridge.regression.banking.selection import Choice, Selection
from xle_bridge.regression.discovery import BANK_SUFFIX
from xle_bridge.text.normalising import composed

VERSION = 1
_HEADER = re.compile(r"# xle-bridge bank, version (\d+)\s*")
_CHOICE = re.compile(r"(yes|no) (\S+ \S.*)")
_UNFINISHED = "unfinished"


class Banked(NamedTuple):
    """`is_finished` is false while the choices were known to leave several readings."""

    choices: tuple[Choice, ...]
    is_finished: bool
    place: Place


def bank_path(suite: Path) -> Path:
    return suite.with_name(suite.name + BANK_SUFFIX)


def key_of(sentence: str) -> str:
    return " ".join(composed(sentence).split())


def read_bank(suite: Path) -> dict[str, Banked]:
    """Return the choices by sentence. A suite without a bank has none."""
    path = bank_path(suite)
    return _parse(read_text(path).split("\n"), path) if os.path.lexists(path) else {}


def _parse(lines: list[str], path: Path) -> dict[str, Banked]:
    header = _HEADER.fullmatch(lines[0])
    if header is None:
        raise InputError(
            f"this is not a bank, which starts with '# xle-bridge bank, version {VERSION}'", path, 1
        )
    if header[1] != str(VERSION):
        message = f"this bank has format version {header[1]}, and this xle-bridge reads {VERSION}"
        raise InputError(f"{message}; a newer bank needs a newer xle-bridge", path, 1)
    bank: dict[str, Banked] = {}
    sentence = None
    for number, line in enumerate(lines, 1):
        place, text = Place(str(path), number), key_of(line)
        if not text or text.startswith("#"):
            continue
        if not line[0].isspace():
            if text in bank:
                raise place.error(f"this sentence stands twice; first on line {bank[text].place.line}")
            sentence, bank[text] = text, Banked((), True, place)
        elif sentence and text == _UNFINISHED:
            bank[sentence] = bank[sentence]._replace(is_finished=False)
        elif sentence and (found := _CHOICE.fullmatch(text)):
            choices = (*bank[sentence].choices, Choice(found[2], found[1] == "yes"))
            bank[sentence] = bank[sentence]._replace(choices=choices)
        else:
            raise place.error(f"expected 'yes FACT', 'no FACT' or '{_UNFINISHED}', below a sentence")
    for banked in bank.values():
        if not banked.choices:
            raise banked.place.error("this sentence has no choices; they are indented below it")
    return bank


def store(suite: Path, sentence: str, choices: Sequence[Choice], *, is_finished: bool) -> Path:
    """Replace one sentence's choices, or with none remove it. Comments and all else stay as they are."""
    path, key = bank_path(suite), key_of(sentence)
    with locked(path.parent):
        exists = os.path.lexists(path)
        lines = read_text(path).rstrip().split("\n") if exists else [f"# xle-bridge bank, version {VERSION}"]
        bank = _parse(lines, path)
        new = [f"    {choice}" for choice in choices] + [f"    {_UNFINISHED}"] * (not is_finished)
        if key in bank:
            start = bank[key].place.line - 1
            end = min(
                (each.place.line - 1 for each in bank.values() if each.place.line - 1 > start),
                default=len(lines),
            )
            rest = [
                line for line in lines[start + 1 : end] if not line.strip() or line.lstrip().startswith("#")
            ]
            lines[start:end] = [key, *new, *rest] if choices else rest[bool(rest) and not rest[0].strip() :]
        elif choices:
            lines += ["", key, *new]
        if exists or choices:
            write_atomically(path, "\n".join(lines).rstrip() + "\n")
    return path


def keep(suite: Path, sentence: str, selection: Selection) -> Selection:
    """Store a selection's choices, and return it. Where one reading is left, what it has is stored too."""
    if selection.is_unique and selection.choices:
        selection = selection.singling_out(1)
    store(suite, sentence, selection.choices, is_finished=selection.is_unique)
    return selection
