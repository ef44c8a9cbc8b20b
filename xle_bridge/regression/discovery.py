"""Telling suites from the files around them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.folders import visible_files
from xle_bridge.xle.syntax.sections import KINDS

_SECTION_HEADER = re.compile(rf"\S[ \t]+(?:{'|'.join(KINDS)})\s*\(\d+\.\d+\)")
_NAMES_ITS_GRAMMAR = re.compile(r"^#\s*(suite-version|grammar|language)\s*:", re.MULTILINE)


def find_suites(paths: Iterable[Path]) -> list[Path]:
    """Return the files among `paths` and the suites inside the folders, each once."""
    found: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise InputError("there is no such file or folder", path)
        suites = suites_in(path) if path.is_dir() else [path]
        if not suites:
            raise InputError("this folder holds no word suite (*.yaml) and no sentence suite", path)
        found |= {suite.resolve(): suite for suite in suites}
    return list(found.values())


def suites_in(folder: Path) -> list[Path]:
    return [path for path in visible_files(folder, "**/*") if is_word_suite(path) or is_sentence_suite(path)]


def is_word_suite(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def is_sentence_suite(path: Path) -> bool:
    """A test file has the suffix of grammar files but no sections; a `.txt` must say what it is."""
    suffix = path.suffix.lower()
    if suffix not in (".lfg", ".txt"):
        return False
    try:
        text = read_text(path)
    except InputError:
        return suffix == ".lfg" and not _SECTION_HEADER.search(path.read_text(encoding="latin-1"))
    return not _SECTION_HEADER.search(text) if suffix == ".lfg" else bool(_NAMES_ITS_GRAMMAR.search(text))
