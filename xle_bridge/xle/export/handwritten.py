"""The grammar writer's own files, which the bundle carries beside the generated ones."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.errors import InputError, Place
from xle_bridge.text.decoding import read_bytes
from xle_bridge.xle.export.notation import SectionName
from xle_bridge.xle.reading.config import Config, read_config
from xle_bridge.xle.reading.sections import read_sections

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
    if (folder / OVERRIDES_FILE).is_file():
        found.overrides = read_bytes(folder / OVERRIDES_FILE)
    for path in sorted(folder.rglob("*.lfg")) if with_grammar else ():
        relative = path.relative_to(folder)
        is_exported = bundle.resolve().is_relative_to(folder.resolve()) and (
            path.resolve().is_relative_to(bundle.resolve())
        )
        if path.is_file() and not is_exported and not any(part[0] in ".#" for part in relative.parts):
            _add_file(found, path, f"{FOLDER_IN_BUNDLE}/{relative.as_posix()}")
    for kind, names in found.sections.items():
        listed = [SectionName(*name) for name, _ in found.config.section_names(kind)]
        if listed:
            names[:] = listed
    return found


def _add_file(found: Handwritten, path: Path, name: str) -> None:
    sections = read_sections(path, [])
    for section in sections:
        if section.kind == "CONFIG":
            if found.config.fields:
                raise section.place.error(f"a second CONFIG section; the first is at {found.config.place}")
            found.config = read_config(section, found.warnings)
        elif SectionName(*section.name) not in found.sections[section.kind]:
            found.sections[section.kind].append(SectionName(*section.name))
    if any(section.kind != "CONFIG" for section in sections):
        found.files[name] = read_bytes(path)
