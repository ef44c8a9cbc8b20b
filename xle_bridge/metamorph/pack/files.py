"""Which files make up a pack."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError


class PackFiles(NamedTuple):
    rules: list[Path]
    morphs: list[Path]
    orthography: list[Path]
    lexicons: list[Path]
    exceptions: list[Path]
    patterns: list[Path]
    guesser: list[Path]
    paradigms: list[Path]

    @classmethod
    def of(cls, folder: Path, lexicons: Sequence[Path] = ()) -> PackFiles:
        def named(name: str) -> list[Path]:
            return [folder / name] if (folder / name).is_file() else []

        rules = _found(folder, ".meta")
        if not rules:
            raise InputError("the pack has no rules: no file ends in .meta", folder)
        return cls(
            rules,
            _found(folder, ".json", deep=False) + _found(folder / "morphs", ".json"),
            named("orthography.foma"),
            [*_found(folder / "lexicon", ".tsv"), *lexicons],
            named("exceptions.tsv"),
            named("patterns.tsv"),
            named("guesser.tsv"),
            _found(folder / "paradigms", ".tsv"),
        )


def _found(folder: Path, suffix: str, *, deep: bool = True) -> list[Path]:
    """What `visible_files` gives for `**/*.suffix`, but faster, since every start needs it."""
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: os.path.normcase(entry.name))
    except (FileNotFoundError, NotADirectoryError, PermissionError):
        return []
    paths = []
    for entry in entries:
        if entry.name[0] in ".~":
            continue
        if entry.is_dir(follow_symlinks=False):
            paths += _found(folder / entry.name, suffix) if deep else []
        elif os.path.normcase(entry.name).endswith(suffix) and (folder / entry.name).is_file():
            paths.append(folder / entry.name)
    return paths
