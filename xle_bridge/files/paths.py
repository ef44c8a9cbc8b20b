"""Paths as callers of the public functions give them."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

StrPath = str | os.PathLike[str]


def as_paths(paths: StrPath | Iterable[StrPath]) -> list[Path]:
    """One path stands for a list of one, so that a string is never taken letter by letter."""
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [*map(Path, paths)]
