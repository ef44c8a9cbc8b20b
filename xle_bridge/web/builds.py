"""A build: a copy of the sources, which stays whole while they are edited."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.folders import data_folder
from xle_bridge.project.settings import Project
from xle_bridge.transducer.formats.sources import files_written
from xle_bridge.web.sources import UNWRITTEN_BUNDLE, Files, Source, with_paths
from xle_bridge.xle.export.handwritten import COMMON_FOLDER, FOLDER_IN_BUNDLE
from xle_bridge.xle.export.manifest import MANIFEST

_STEP_BACK = re.compile(r"[/\\](?!\.\.[/\\])[^/\\\n]+[/\\]\.\.(?=[/\\])")


@dataclass(frozen=True, eq=False)
class Build:
    """Where a worker finds a build. Builds with the same `scratch` folder are equal.

    `project` names the copies, and `own` the linguist's files. `for_suites` is `own` with a bundle in
    `scratch`, since a suite runs on the files themselves, as under `test`, and may write none of them.
    """

    code: str
    name: str
    scratch: Path
    project: Project
    own: Project
    for_suites: Project
    # A grammar that is served without a morphology.
    own_grammar: Path | None
    # The grammar's main file in the copy. A bundle's is known once it is exported.
    main_file: Path | None
    # The files of the project's bundle that the linguist has edited.
    kept: tuple[str, ...]
    # Scripts that start programs. Nobody can tell what those read, so they run where they are.
    in_place: tuple[Path, ...]
    # The folders in which a bank may be written.
    writable: tuple[Path, ...]
    # The starts of paths, each with what the linguist calls it.
    names: dict[str, str]
    # The last builds that had another morphology, and a grammar.
    morphology_before: Build | None = None
    grammar_before: Build | None = None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Build) and self.scratch == other.scratch

    def __hash__(self) -> int:
        return hash(self.scratch)

    @property
    def alone(self) -> Build:
        """Without the earlier builds, so that they make no endless chain."""
        return replace(self, morphology_before=None, grammar_before=None)

    def shown(self, message: object) -> str:
        """With the linguist's files named as the linguist knows them, not by the copies that were read."""
        text, steps = str(message), 1
        while steps and str(self.scratch) in text:
            text, steps = _STEP_BACK.subn("", text, count=1)
        return self._path_starts.sub(lambda found: self.names[found[0]], text)

    @cached_property
    def _path_starts(self) -> re.Pattern[str]:
        return re.compile("|".join(map(re.escape, sorted(self.names, key=len, reverse=True))))


class _Mirror:
    """It has each file under its whole path, so that relative paths between files still hold."""

    def __init__(self, root: Path) -> None:
        self.root = root

    def place(self, path: Path) -> Path:
        return self.root / path.relative_to(path.anchor) if path.is_absolute() else path

    def copy(self, paths: Iterable[Path]) -> None:
        for path in paths:
            try:
                self.place(path).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, self.place(path))
            except FileNotFoundError:
                continue
            except OSError as error:
                raise InputError(f"cannot copy the file: {error.strerror}", path) from None


def build_in(source: Source, scratch: Path) -> Build:
    """Copy a source that is watched. A shipped pack is read where it is."""
    files = source.files()
    if source.fault:
        raise source.fault
    own = replace(source.project, suites=tuple(source.suites))
    mirror, second = _Mirror(scratch / "sources"), _Mirror(scratch / "for-suites")
    copy = replace(own, grammar=source.rules, output=mirror.place(own.output))
    if source.is_watched:
        bundle = [*files.kept, own.output / MANIFEST]
        mirror.copy([*files.morphology, *files.grammar, *files.others, *bundle])
        second.copy([*files.grammar, *bundle] if own.check_with else bundle)
        copy = replace(with_paths(replace(copy, output=own.output), mirror.place), suites=own.suites)
        saved = (file for path in copy.transducers if path.is_file() for file in files_written(path))
        for folder in filter(None, [copy.grammar, *(file.parent for file in saved)]):
            if folder.resolve().is_relative_to(scratch):
                folder.mkdir(parents=True, exist_ok=True)
    for_suites = replace(
        own, output=second.place(own.output), check_with=own.check_with and second.place(own.check_with)
    )
    return Build(
        code=source.code,
        name=source.name,
        scratch=scratch,
        project=copy,
        own=own,
        for_suites=for_suites,
        own_grammar=source.grammar,
        main_file=source.grammar and mirror.place(source.grammar),
        kept=tuple(path.relative_to(own.output).as_posix() for path in files.kept),
        in_place=tuple(files.in_place),
        writable=tuple(source.writable),
        names=_names(source, files, scratch, [mirror, second]),
    )


def _names(source: Source, files: Files, scratch: Path, mirrors: list[_Mirror]) -> dict[str, str]:
    def name(path: Path) -> str:
        roots = (root for root in (source.home, data_folder()) if path.is_relative_to(root))
        return str(next((path.relative_to(root) for root in roots), path))

    def start(path: Path) -> str:
        return f"{name(path)}{os.sep}".removeprefix(f".{os.sep}")

    folders = {scratch: "", data_folder(): "", source.home: ""}
    rules, output = source.rules, source.project.output
    for mirror in mirrors:
        folders |= {mirror.root: os.sep, mirror.place(data_folder()): "", mirror.place(source.home): ""}
        if output.name == UNWRITTEN_BUNDLE:
            folders[mirror.place(output)] = ""
        if rules:
            carried = mirror.place(output) / FOLDER_IN_BUNDLE
            folders[carried] = start(rules)
            if not (rules / COMMON_FOLDER).is_dir():
                folders[carried / COMMON_FOLDER] = start(rules.parent / COMMON_FOLDER)
    names = {f"{folder}{os.sep}": shown for folder, shown in folders.items() if folder != folder.parent}
    return names | {str(mirror.place(path)): name(path) for mirror in mirrors for path in files.kept}
