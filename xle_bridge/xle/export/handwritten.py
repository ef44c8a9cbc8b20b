"""The grammar writer's own files, which the bundle carries beside the generated ones."""

from __future__ import annotations

import os
import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_bytes
from xle_bridge.files.folders import data_folder
from xle_bridge.xle.export.manifest import read_bundle
from xle_bridge.xle.syntax.config import Config, read_config
from xle_bridge.xle.syntax.encodings import as_utf8, configured_encoding
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.sections import read_sections
from xle_bridge.xle.syntax.writer import SectionName

CONFIG_FILE = "config.lfg"
OVERRIDES_FILE = "overrides.txt"
FOLDER_IN_BUNDLE = "grammar"
COMMON_FOLDER = "common"
_COMMON_FILE = re.compile(rf"\.\./{COMMON_FOLDER}/([^/\\]+\.lfg)")
_GENERATED_FILE = re.compile(
    r"morph-(tags|stems|rules|templates|features|fragments|fullforms|config-[ab])\.lfg"
)
_RULE_HEAD = re.compile(r"(?:^|\.)\s*([^\s.\[()]{1,100}?)(?:\[[^\]]{0,200}\])?\s*-->")


@dataclass
class Handwritten:
    """`files` are keyed by their names in the bundle, and `sections` by kind, lowest priority first.

    `referenced` are files that stay where they are, as seen from the bundle. `paths` are all that was read.
    """

    files: dict[str, bytes] = field(default_factory=dict)
    sections: dict[str, list[SectionName]] = field(default_factory=lambda: defaultdict(list))
    config: Config = field(default_factory=lambda: Config({}, Place(CONFIG_FILE, 1)))
    referenced: list[str] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    categories: set[str] = field(default_factory=set)
    encoding: str | None = None
    overrides: bytes | None = None
    overrides_path: Path | None = None
    warnings: list[InputError] = field(default_factory=list)


def read_handwritten(folder: Path | None, bundle: Path, *, with_grammar: bool) -> Handwritten:
    found = Handwritten()
    if folder is None or not folder.is_dir():
        return found
    paths = _grammar_files(folder, bundle) if with_grammar else []
    # The file that has the CONFIG declares the encoding of them all.
    encoding = next(filter(None, (configured_encoding(read_bytes(path)) for path in paths)), None)
    if (folder / OVERRIDES_FILE).is_file():
        found.overrides_path = folder / OVERRIDES_FILE
        found.overrides = as_utf8(found.overrides_path, encoding or "utf-8")
    found.encoding, found.paths = encoding, [*paths, *filter(None, [found.overrides_path])]
    for path in paths:
        name = unicodedata.normalize("NFC", f"{FOLDER_IN_BUNDLE}/{path.relative_to(folder).as_posix()}")
        _add_file(found, path, name, encoding)
    _add_common_files(found, folder)
    for kind, names in found.sections.items():
        listed = [SectionName(*name) for name, _ in found.config.section_names(kind)]
        if listed:
            names[:] = listed
    return found


def common_file(folder: Path, name: str) -> Path | None:
    """Find the file that the grammar in `folder` names as `../common/NAME`.

    A copy of a shipped grammar has no such folder beside it, and goes on using the shipped one.
    """
    homes = (folder, folder.resolve().parent, data_folder() / "sublexical_rules")
    return next((path for home in homes if (path := home / COMMON_FOLDER / name).is_file()), None)


def _add_common_files(found: Handwritten, folder: Path) -> None:
    """Their sections come first, so that the grammar's own definitions win."""
    common = Handwritten(config=found.config)
    for written, place in found.config.words("FILES"):
        if not (match := _COMMON_FILE.fullmatch(written)):
            continue
        if (path := common_file(folder, match[1])) is None:
            found.warnings.append(place.error(f"FILES names {written}, which is not there; it is left out"))
            continue
        is_shipped = path.is_relative_to(data_folder() / "sublexical_rules")
        name = unicodedata.normalize("NFC", f"{FOLDER_IN_BUNDLE}/{COMMON_FOLDER}/{match[1]}")
        _add_file(common, path, name, "utf-8" if is_shipped else found.encoding)
        found.paths += [path] * (path not in found.paths)
    found.files = common.files | found.files
    found.categories |= common.categories
    for kind, names in common.sections.items():
        found.sections[kind] = list(dict.fromkeys([*names, *found.sections[kind]]))


def read_referenced(found: Handwritten, main: Path, bundle: Path) -> None:
    """Add the grammar whose main file is `main`, but for the files that it loads from a bundle."""
    grammar = Grammar(main, skips=lambda path: bool(_GENERATED_FILE.fullmatch(path.name)))
    grammar.require_loaded()
    if (home := read_bundle(main.parent)) and home.is_intact(main.name):
        raise InputError("--check-with names the main file of your own grammar, not one of the bundle", main)
    found.config, found.paths = grammar.config, [*found.paths, *grammar.files]
    for path in grammar.files:
        name = Path(os.path.relpath(path.resolve(), bundle.resolve())).as_posix()
        found.referenced.append("./" * (name[0] in "+-") + name)
    for kind in ("LEXICON", "RULES", "TEMPLATES", "FEATURES"):
        found.sections[kind] = list(dict.fromkeys(SectionName(*each.name) for each in grammar.in_force(kind)))
    found.categories |= {each.name for each in grammar.rules.values() if each.is_rule}


def loads_bundle(main: Path) -> bool:
    """Whether the grammar's CONFIG names some file that the export generates."""
    return any(_GENERATED_FILE.fullmatch(path.name) for path in Grammar(main).files)


def _grammar_files(folder: Path, bundle: Path) -> list[Path]:
    def is_source(path: Path) -> bool:
        is_exported = bundle.resolve().is_relative_to(folder.resolve()) and (
            path.resolve().is_relative_to(bundle.resolve())
        )
        inner = path.relative_to(folder)
        is_exported |= any(read_bundle(folder / above) for above in inner.parents[:-1])
        is_hidden = any(part[0] in ".#" for part in inner.parts)
        return path.is_file() and not is_exported and not is_hidden

    return list(filter(is_source, sorted(folder.rglob("*.lfg"))))


def _add_file(found: Handwritten, path: Path, name: str, encoding: str | None) -> None:
    sections = read_sections(path, [], encoding)
    for section in sections:
        if section.kind == "RULES":
            found.categories.update(_RULE_HEAD.findall(section.body.text))
        if section.kind == "CONFIG":
            if found.config.fields:
                raise section.place.error(f"a second CONFIG section; the first is at {found.config.place}")
            found.config = read_config(section, found.warnings)
        elif SectionName(*section.name) not in found.sections[section.kind]:
            found.sections[section.kind].append(SectionName(*section.name))
    if any(section.kind != "CONFIG" for section in sections):
        found.files[name] = as_utf8(path, encoding)
