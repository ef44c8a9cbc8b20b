"""Finding and reading `xle-bridge.toml`."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.folders import table_named
from xle_bridge.files.settings_file import Section, read_settings_file
from xle_bridge.metamorph.pack.settings import find_pack, shipped_packs
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.foreign.options import SIDES

PROJECT_FILE = "xle-bridge.toml"
VERSION = 1
DEFAULT_OUTPUT = "bundle"
_KEYS = (
    *("version", "pack", "fst", "written_side", "tags", "lexicons", "table", "overlays"),
    *("grammar", "check_with", "fragments", "vocabulary", "routes", "suites", "output"),
)


@dataclass(frozen=True)
class Project:
    """What a project file says. Its paths start from the working folder, as an argument's do.

    `pack` is a shipped pack's code or a folder, and is None where there are `transducers`. `grammar` is a
    folder of files that the bundle carries, and `check_with` the main file of a grammar that loads it.
    """

    path: Path
    output: Path
    pack: str | Path | None = None
    transducers: tuple[Path, ...] = ()
    written_side: str | None = None
    tags: tuple[str, ...] = ()
    lexicons: tuple[Path, ...] = ()
    table: Path | None = None
    overlays: tuple[Path, ...] = ()
    grammar: Path | None = None
    with_grammar: bool = True
    check_with: Path | None = None
    fragments: tuple[str, ...] | None = None
    vocabulary: tuple[Path, ...] = ()
    routes: tuple[str, ...] = ()
    suites: tuple[Path, ...] = ()

    def analyser(self, *, progress: bool = False) -> Analyser:
        """The project's morphology, compiled again if a source has changed."""
        table = self.table or (self.grammar and table_named(self.grammar, "tags"))
        if self.pack is not None:
            return Analyser.load(self.pack, lexicons=self.lexicons, table=table, progress=progress)
        return Analyser.from_transducers(
            self.transducers,
            lexicons=self.lexicons,
            table=table,
            written_side=self.written_side,
            tags=self.tags,
            progress=progress,
        )


def find_project() -> Project | None:
    """The project of the working folder, or of the nearest folder above it."""
    for depth in range(len(Path.cwd().parents) + 1):
        path = Path(*[os.pardir] * depth, PROJECT_FILE)
        if os.path.lexists(path):
            return read_project(path)
    return None


def require_project(otherwise: str) -> Project:
    """As `find_project`. Without a project it is an error, whose message starts with `otherwise`."""
    if project := find_project():
        return project
    raise InputError(f"{otherwise}, or work in a folder that has an {PROJECT_FILE} (see `xle-bridge new`)")


def read_project(path: Path) -> Project:
    """Read a project file. A key that names a missing file is an error, with its line."""
    values = read_settings_file(path, VERSION).only(*_KEYS)

    def existing(key: str, kind: str, exists: Callable[[Path], bool]) -> tuple[Path, ...]:
        paths = tuple(_beside(path, values, key, name) for name in values.strings(key))
        if missing := next((each for each in paths if not exists(each)), None):
            raise values.fault(key, f"'{key}' names '{missing}', and there is no such {kind}")
        return paths

    def files(key: str) -> tuple[Path, ...]:
        return existing(key, "file", Path.is_file)

    def one(key: str, kind: str, exists: Callable[[Path], bool]) -> Path | None:
        if key not in values:
            return None
        values.text(key)  # refuses a list
        return existing(key, kind, exists)[0]

    if ("pack" in values) == bool(values.strings("fst")):
        message = 'name the morphology once: with pack = "CODE or FOLDER", or with fst = ["FILE", …]'
        raise values.fault("fst", message)
    for key in ("written_side", "tags"):
        if key in values and "pack" in values:
            raise values.fault(key, f"'{key}' goes with 'fst', not with 'pack'")
    routes = tuple(route.lower() for route in values.strings("routes"))
    if unknown := set(routes) - {"a", "b", "c"}:
        raise values.fault(
            "routes", f"""'{min(unknown)}' is no route; write a list out of "a", "b" and "c\""""
        )
    output = _beside(path, values, "output", values.text("output", DEFAULT_OUTPUT))
    if path.parent.resolve().is_relative_to(output.resolve()):
        raise values.fault("output", "the bundle needs a folder of its own, apart from the sources")
    return Project(
        path,
        output,
        pack=_pack(path, values) if "pack" in values else None,
        transducers=files("fst"),
        written_side=values.choice("written_side", SIDES, "") if "written_side" in values else None,
        tags=tuple(pattern for each in values.strings("tags") for pattern in each.split()),
        lexicons=files("lexicons"),
        table=one("table", "file", Path.is_file),
        overlays=tuple(_overlay(path, values, name) for name in values.strings("overlays")),
        grammar=one("grammar", "folder (a grammar's main file goes in 'check_with')", Path.is_dir),
        check_with=one("check_with", "file", Path.is_file),
        fragments=_fragments(values),
        vocabulary=files("vocabulary"),
        routes=routes,
        suites=existing("suites", "file or folder", Path.exists),
    )


def _beside(path: Path, values: Section, key: str, name: str) -> Path:
    if not name.strip() or min(name) < " ":
        raise values.fault(key, f"'{key}' has a name that is empty or holds a control character")
    return path.parent / name


def _overlay(path: Path, values: Section, name: str) -> Path:
    """A name without a suffix may be that of one of the pack's overlays, which the export finds."""
    file = _beside(path, values, "overlays", name)
    if file.is_file():
        return file
    if Path(name).stem != name:
        raise values.fault("overlays", f"'overlays' names '{file}', and there is no such file")
    return Path(name)


def _fragments(values: Section) -> tuple[str, ...] | None:
    """None for no FRAGMENTS rule, and empty for one over the usual categories."""
    try:
        return () if values.flag("fragments") else None
    except InputError:
        return tuple(values.strings("fragments")) or None


def _pack(path: Path, values: Section) -> str | Path:
    name = values.text("pack")
    if name in shipped_packs():
        return name
    folder = _beside(path, values, "pack", name)
    try:
        return find_pack(folder)
    except InputError as error:
        raise values.fault("pack", str(error)) from None
