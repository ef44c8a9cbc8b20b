"""Telling suites from the files around them, and finding the pack that a suite means."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE, read_settings
from xle_bridge.xle.export.manifest import MANIFEST
from xle_bridge.xle.syntax.sections import KINDS

BASELINE_SUFFIX = ".baseline.json"
BANK_SUFFIX = ".bank"
_SELF_TEST = "selftest.lfg"
_YAML = (".yaml", ".yml")
_SECTION_HEADER = re.compile(rf"\S[ \t]+(?:{'|'.join(KINDS)})\s*\(\d+\.\d+\)")
_COMMENT = re.compile(r"^[ \t]*#.*", re.MULTILINE)
_NAMES_ITS_GRAMMAR = re.compile(r"^#\s*(suite-version|grammar|language)\s*:", re.MULTILINE)
_LIKE_A_SUITE = re.compile(
    r"^[Tt]ests:|^# ?(?i:suite-version|expect[\w-]*):|\(\*?\d+![\d. ]*\)\s*$", re.MULTILINE
)
# What our commands, editors and version control leave beside a suite, and prose.
_NEVER_A_SUITE = re.compile(
    r"(~|\.(new|stats|errors|regen|json|xml|html|md|rst|bak|orig|swp))$", re.IGNORECASE
)
_BYTES_LOOKED_AT = 20_000


def find_suites(paths: Iterable[Path]) -> list[Path]:
    """Return the files among `paths` and the suites inside the folders, each once."""
    found: dict[str, Path] = {}
    for path in paths:
        if not path.exists():
            raise InputError("there is no such file or folder", path)
        suites = suites_in(path) if path.is_dir() else [path]
        if not suites:
            raise InputError("this folder holds no word suite (*.yaml) and no sentence suite", path)
        found |= {os.path.realpath(suite): suite for suite in suites}
    return list(found.values())


def suites_in(folder: Path) -> list[Path]:
    """Return the suites at every depth of a folder, in order."""
    return [path for path in _files(folder) if is_word_suite(path) or is_sentence_suite(path)]


def misnamed_suites(folder: Path) -> Iterator[InputError]:
    """Yield a warning for each file that looks like a suite but is not run, or that has lost its suite."""
    for path in _files(folder):
        owner = path.name.removesuffix(BASELINE_SUFFIX).removesuffix(BANK_SUFFIX)
        if owner != path.name:
            if not path.with_name(owner).exists():
                yield InputError("this file has no suite; was the suite renamed or removed?", path)
        elif path.is_file() and not (_NEVER_A_SUITE.search(path.name) or is_word_suite(path)):
            with contextlib.suppress(OSError), path.open("rb") as file:
                start = file.read(_BYTES_LOOKED_AT).decode(errors="replace")
                if _LIKE_A_SUITE.search(start) and not is_sentence_suite(path):
                    message = "this looks like a suite, but was not run; a suite ends in .yaml or .lfg"
                    yield InputError(f"{message}, and has no grammar sections", path)


def _files(folder: Path) -> list[Path]:
    """Linked folders count, and so do broken links. A folder that cannot be listed is an error."""

    def refuse(error: OSError) -> None:
        raise InputError(f"cannot read the folder: {error.strerror}", error.filename)

    found, seen = list[Path](), set[str]()
    for parent, folders, files in os.walk(folder, onerror=refuse, followlinks=True):
        if os.path.realpath(parent) in seen:
            folders.clear()
            continue
        seen.add(os.path.realpath(parent))
        folders[:] = sorted(name for name in folders if name[0] not in ".~")
        if MANIFEST in files and Path(parent) != folder:
            files = [name for name in files if name != _SELF_TEST]  # it is generated, and may be stale
        paths = (Path(parent, name) for name in files if name[0] not in ".~")
        found += (path for path in paths if path.is_file() or not path.exists())
    return sorted(found)


def is_word_suite(path: Path) -> bool:
    """Tell by the name, to which an editor may have added `.txt`."""
    return path.name.lower().removesuffix(".txt").endswith(_YAML)


def is_sentence_suite(path: Path) -> bool:
    """A test file has the suffix of grammar files but no sections; a `.txt` must say what it is."""
    name = path.name.lower()
    is_lfg = name.removesuffix(".txt").endswith(".lfg")
    if not (is_lfg or name.endswith(".txt")):
        return False
    try:
        text = read_text(path)
    except InputError:
        try:
            text = path.read_text(encoding="latin-1")
        except OSError:
            return is_lfg  # running it reports why it cannot be read
    return (
        not _SECTION_HEADER.search(_COMMENT.sub("", text))
        if is_lfg
        else bool(_NAMES_ITS_GRAMMAR.search(text))
    )


def pack_named(name: str, suite: Path) -> str | Path:
    """Return the folder that a suite means by a language's name, or the name itself for a shipped pack.

    The user's own pack of that code outranks a shipped one, if the suite lies in it or beside its `fst/`.
    """
    if "/" in name or name.startswith("."):
        return suite.parent / name
    for folder in suite.resolve().parents:
        if folder.name == "testsuites" and (folder.parent / "fst" / name / SETTINGS_FILE).is_file():
            return folder.parent / "fst" / name
        if (folder / SETTINGS_FILE).is_file() and read_settings(folder).code == name:
            return folder
    return name


def default_pack(suite: Path) -> str | Path:
    """Return the pack of a suite that names none: LANG under `testsuites/LANG`, or the one that it is in."""
    folders = suite.resolve().parents
    for folder in folders:
        if (folder / SETTINGS_FILE).is_file():
            return folder
        if folder.parent.name == "testsuites" and not (folder.parent.parent / SETTINGS_FILE).is_file():
            return pack_named(folder.name, suite)
    return folders[0].name
