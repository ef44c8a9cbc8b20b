"""A pack's `tagging` folder, and its `tagging.toml`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.shallow.tagging.words import UD_TAGS
from xle_bridge.text.decoding import read_text
from xle_bridge.text.files import visible_files
from xle_bridge.text.toml import parse_toml

VERSION = 1
_SETTINGS_FILE = "tagging.toml"
_TEXTS = ("sentence_ends", "abbreviations", "initials", "not_initials", "quotatives")
_TABLES = ("closed", "pieces")


@dataclass(frozen=True)
class TaggingSettings:
    """docs/tagging.md explains each. Words are normalised, and abbreviations have no last full stop."""

    folder: Path | None = None
    sentence_ends: str = ".?!"
    abbreviations: frozenset[str] = frozenset()
    initials: re.Pattern[str] | None = None
    not_initials: frozenset[str] = frozenset()
    quotatives: frozenset[str] = frozenset()
    closed: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    pieces: tuple[tuple[str, str], ...] = ()

    @property
    def sentence_files(self) -> list[Path]:
        return visible_files(self.folder / "sentences", "*") if self.folder else []


def read_tagging_settings(analyser: Analyser) -> TaggingSettings:
    if analyser.settings is None:
        return TaggingSettings()
    folder = analyser.settings.folder / "tagging"
    if not (folder / _SETTINGS_FILE).is_file():
        return TaggingSettings(folder)
    values = _checked(folder / _SETTINGS_FILE)

    def words(text: str) -> list[str]:
        return [analyser.normalise(word) for word in text.split()]

    closed: dict[str, tuple[str, ...]] = {}
    for tag, text in values.get("closed", {}).items():
        for word in words(text):
            closed[word] = (*closed.get(word, ()), tag)
    return TaggingSettings(
        folder,
        "".join(values.get("sentence_ends", TaggingSettings.sentence_ends).split()),
        frozenset(word.removesuffix(".") for word in words(values.get("abbreviations", ""))),
        re.compile(values["initials"], re.VERBOSE) if "initials" in values else None,
        frozenset(words(values.get("not_initials", ""))),
        frozenset(words(values.get("quotatives", ""))),
        closed,
        tuple((end, new) for end, text in values.get("pieces", {}).items() for new in text.split("|")),
    )


def _checked(path: Path) -> dict[str, Any]:
    text = read_text(path)
    values = parse_toml(text, path)

    def fault(key: str, message: str) -> InputError:
        lines = enumerate(text.split("\n"), 1)
        return InputError(
            message, path, next((n for n, line in lines if line.lstrip('[" ').startswith(key)), 1)
        )

    version = values.pop("version", None)
    if isinstance(version, int) and version > VERSION:
        raise fault("version", f"this file has version {version}; upgrade xle-bridge, which reads {VERSION}")
    if version != VERSION:
        raise fault("version", f"the file must start with: version = {VERSION}")
    for key, value in values.items():
        if key not in _TEXTS + _TABLES:
            raise fault(key, f"unknown setting '{key}'{did_you_mean(key, _TEXTS + _TABLES)}")
        if key in _TABLES and not (
            isinstance(value, dict) and all(isinstance(v, str) for v in value.values())
        ):
            raise fault(key, f"'{key}' must be a table of strings")
        if key in _TEXTS and not isinstance(value, str):
            raise fault(key, f"'{key}' must be one string, with spaces between its words")
    for tag in sorted(values.get("closed", {}).keys() - UD_TAGS):
        raise fault(tag, f"'{tag}' is no UD tag{did_you_mean(tag, UD_TAGS)}")
    try:
        re.compile(values.get("initials", ""), re.VERBOSE)
    except re.error as error:
        raise fault("initials", f"'initials' is no regular expression: {error.msg}") from None
    return values
