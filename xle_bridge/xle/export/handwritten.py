"""The grammar writer's own files, which the bundle carries beside the generated ones."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_bytes
from xle_bridge.xle.syntax.config import Config, read_config
from xle_bridge.xle.syntax.encodings import as_utf8, configured_encoding
from xle_bridge.xle.syntax.sections import read_sections
from xle_bridge.xle.syntax.writer import SectionName

CONFIG_FILE = "config.lfg"
OVERRIDES_FILE = "overrides.txt"
FOLDER_IN_BUNDLE = "grammar"


@dataclass
class Handwritten:
    """`files` are keyed by their names in the bundle, and `sections` by kind, lowest priority first."""

    files: dict[str, bytes] = field(default_factory=dict)
    sections: dict[str, list[SectionName]] = field(default_factory=lambda: defaultdict(list))
    config: Config = field(default_factory=lambda: Config({}, Place(CONFIG_FILE, 1)))
    overrides: bytes | None = None
    warnings: list[InputError] = field(default_factory=list)


def read_handwritten(folder: Path | None, bundle: Path, *, with_grammar: bool) -> Handwritten:
    found = Handwritten()
    if folder is None or not folder.is_dir():
        return found
    if bundle.resolve() == folder.resolve():
        raise InputError("this folder holds the sources of the bundle; export to another", bundle)
    paths = _grammar_files(folder, bundle) if with_grammar else []
    # The file that has the CONFIG declares the encoding of them all.
    encoding = next(filter(None, (configured_encoding(read_bytes(path)) for path in paths)), None)
    if (folder / OVERRIDES_FILE).is_file():
        found.overrides = as_utf8(folder / OVERRIDES_FILE, encoding or "utf-8")
    for path in paths:
        name = unicodedata.normalize("NFC", f"{FOLDER_IN_BUNDLE}/{path.relative_to(folder).as_posix()}")
        _add_file(found, path, name, encoding)
    for kind, names in found.sections.items():
        listed = [SectionName(*name) for name, _ in found.config.section_names(kind)]
        if listed:
            names[:] = listed
    return found


def _grammar_files(folder: Path, bundle: Path) -> list[Path]:
    def is_source(path: Path) -> bool:
        is_exported = bundle.resolve().is_relative_to(folder.resolve()) and (
            path.resolve().is_relative_to(bundle.resolve())
        )
        is_hidden = any(part[0] in ".#" for part in path.relative_to(folder).parts)
        return path.is_file() and not is_exported and not is_hidden

    return list(filter(is_source, sorted(folder.rglob("*.lfg"))))


def _add_file(found: Handwritten, path: Path, name: str, encoding: str | None) -> None:
    sections = read_sections(path, [], encoding)
    for section in sections:
        if section.kind == "CONFIG":
            if found.config.fields:
                raise section.place.error(f"a second CONFIG section; the first is at {found.config.place}")
            found.config = read_config(section, found.warnings)
        elif SectionName(*section.name) not in found.sections[section.kind]:
            found.sections[section.kind].append(SectionName(*section.name))
    if any(section.kind != "CONFIG" for section in sections):
        found.files[name] = as_utf8(path, encoding)
