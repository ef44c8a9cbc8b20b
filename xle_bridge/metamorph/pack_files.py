"""Which files make up a pack."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import InputError


@dataclass(frozen=True)
class PackFiles:
    rules: list[Path]
    morphs: list[Path]
    orthography: list[Path]
    lexicons: list[Path]
    exceptions: list[Path]
    patterns: list[Path]
    guesser: list[Path]

    @classmethod
    def of(cls, folder: Path, lexicons: Sequence[Path] = ()) -> PackFiles:
        def found(pattern: str) -> list[Path]:
            # Editors and archivers leave hidden copies beside the files.
            paths = sorted(path for path in folder.glob(pattern) if path.is_file())
            return [path for path in paths if not any(p[0] in ".~" for p in path.relative_to(folder).parts)]

        if not found("**/*.meta"):
            raise InputError("the pack has no rules: no file ends in .meta", folder)
        return cls(
            found("**/*.meta"),
            found("*.json") + found("morphs/**/*.json"),
            found("orthography.foma"),
            [*found("lexicon/**/*.tsv"), *lexicons],
            found("exceptions.tsv"),
            found("patterns.tsv"),
            found("guesser.tsv"),
        )
