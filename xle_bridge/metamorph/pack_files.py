"""Which files make up a pack."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.text.files import visible_files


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
        found = functools.partial(visible_files, folder)
        rules = found("**/*.meta")
        if not rules:
            raise InputError("the pack has no rules: no file ends in .meta", folder)
        return cls(
            rules,
            found("*.json") + found("morphs/**/*.json"),
            found("orthography.foma"),
            [*found("lexicon/**/*.tsv"), *lexicons],
            found("exceptions.tsv"),
            found("patterns.tsv"),
            found("guesser.tsv"),
            found("paradigms/**/*.tsv"),
        )
