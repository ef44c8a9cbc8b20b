"""Writing a pack's transducers."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.paths import StrPath
from xle_bridge.metamorph.compile.build_folder import write_build
from xle_bridge.morphology.analyser import Analyser


@dataclass(frozen=True)
class BuildResult:
    """The files that were written, and the compiler's warnings about the pack."""

    files: list[Path]
    warnings: list[str]


def build_transducers(analyser: Analyser, folder: StrPath, *, force: bool = False) -> BuildResult:
    """Write a pack's Foma transducers into `folder`, with the lexc and the script that rebuild them.

    A file of the same name that an earlier build did not write is replaced only with `force`.
    """
    if not (analyser.settings and analyser.files and analyser.built):
        raise InputError("only a pack can be built; this analyser comes from ready-made transducers")
    files = write_build(analyser.settings, analyser.files, analyser.built, Path(folder), force=force)
    return BuildResult(files, [*map(str, analyser.built.warnings)])
