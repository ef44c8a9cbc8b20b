"""What an analyser pickles as: the files and options from which another process opens it again."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.files.paths import StrPath
from xle_bridge.morphology.foreign.options import ReadingOptions


class Reference(NamedTuple):
    """A pack, or else transducers. `token` tells one analyser from a later one of the same files."""

    token: bytes
    pack: StrPath | None
    transducers: tuple[Path, ...]
    lexicons: tuple[Path, ...]
    table: Path | None
    options: ReadingOptions

    @classmethod
    def to(
        cls,
        pack: StrPath | None,
        files: Sequence[Path],
        lexicons: Sequence[Path],
        table: StrPath | None,
        options: ReadingOptions,
    ) -> Reference:
        """A new reference, which holds in any working folder."""
        transducers, words = (tuple(path.absolute() for path in paths) for paths in (files, lexicons))
        return cls(
            os.urandom(16),
            pack,
            transducers,
            words,
            None if table is None else Path(table).absolute(),
            options,
        )
