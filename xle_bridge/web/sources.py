"""What the workbench serves, and the files that it is made from."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal, NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.folders import data_folder
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE, find_pack, read_settings
from xle_bridge.project.building import files_of
from xle_bridge.project.settings import PROJECT_FILE, Project, read_project
from xle_bridge.regression.discovery import BANK_SUFFIX, BASELINE_SUFFIX, is_word_suite
from xle_bridge.transducer.formats.sources import files_read, runs_programs
from xle_bridge.web.watching import Contents, Dependencies, Signature, source_files, stamps
from xle_bridge.xle.export.companions import GLOSSING_FILE, MAPPING_FILE
from xle_bridge.xle.export.handwritten import COMMON_FOLDER
from xle_bridge.xle.export.manifest import MANIFEST, read_bundle
from xle_bridge.xle.export.provenance import bundles_of
from xle_bridge.xle.syntax.grammar import Grammar

# No folder of the linguist's is likely to have this name.
UNWRITTEN_BUNDLE = "(bundle)"
_SUITE_FOLDERS = ("testsuites", "tests")

Kind = Literal["pack", "transducers", "grammar"]


class Files(NamedTuple):
    """The files of a source, by what they are for."""

    morphology: set[Path]  # of transducers
    grammar: set[Path]  # those that a main file leads to
    others: set[Path]
    kept: list[Path]  # of the project's bundle, and edited by the linguist
    suites: set[Path]
    in_place: list[Path]  # scripts that start programs


class Source:
    """A pack, transducers or a grammar, with its suites. It can be watched even while its files are broken.

    A `project` whose file exists is read again on each change. `grammar` is served without a morphology.
    """

    def __init__(self, project: Project, grammar: Path | None = None, *, is_watched: bool = True) -> None:
        self.is_watched = is_watched
        self._is_shipped = not is_watched or isinstance(project.pack, str)
        self.project, self.grammar = _absolute(project), grammar and _real(grammar)
        self.fault: InputError | None = None
        # The folder of the tag table and the grammar files that the bundle carries.
        self.rules: Path | None = None
        self._dependencies, self._contents = Dependencies(), Contents()
        self.folder = Path(self.project.pack or self.project.path.parent)
        first = self.grammar or (None if self._has_file else next(iter(self.project.transducers), None))
        self.name = (first.name.partition(".")[0] or first.name) if first else self.folder.name
        if self.grammar and self.name in ("grammar", "main"):
            self.name = self.grammar.parent.name or self.name
        self.code = re.sub(r"[^\w-]+", "-", self.name, flags=re.ASCII).strip("-") or "own"
        self.code = self._read_settings() or self.code

    @classmethod
    def of_pack(cls, language: str) -> Source:
        """A shipped pack by its code, or the user's own by its folder."""
        found = find_pack(language)
        above = found.resolve().parent
        project = unwritten_project(above.parent if above.name == "fst" else above, pack=found)
        return cls(project, is_watched=found.resolve() == Path(language).resolve())

    @property
    def kind(self) -> Kind:
        return "grammar" if self.grammar else "pack" if self.project.pack else "transducers"

    @property
    def home(self) -> Path:
        """The folder from which files are named."""
        return self.project.path.parent

    @property
    def suites(self) -> list[Path]:
        """A copy of a shipped pack goes on using the shipped suites until it has its own."""
        shipped = data_folder() / "testsuites" / self.code
        is_lent = self.kind == "pack" and not (self._has_file or self.project.check_with) and shipped.is_dir()
        return self._own_suites() or [shipped] * is_lent

    @property
    def writable(self) -> list[Path]:
        """The folders in which a bank may be written. A link that leads out of them is not followed."""
        if self._has_file:
            return [self.home]
        return [each if each.is_dir() else each.parent for each in self._own_suites() if self.is_watched]

    def signature(self, *, thorough: bool = False) -> Signature:
        """Changes when any of the files does. `thorough` reads each file again for those that it names."""
        if thorough:
            self._dependencies.doubt()
        files, project = self.files(), self.project
        # A script's programs may write the files that it reads, which must not set off another build.
        made = files.morphology.difference(project.transducers) if files.in_place else set()
        sources = {*files.morphology, *files.grammar, *files.others, *files.kept} - made
        if self.kind != "grammar" and (
            self.kind != "pack" or project.check_with or project.routes[:1] not in ((), ("a",))
        ):
            # Sentences may be the vocabulary of the route that is served.
            stored = (BANK_SUFFIX, BASELINE_SUFFIX)
            sources |= {
                each for each in files.suites if not (is_word_suite(each) or each.name.endswith(stored))
            }
        folders = frozenset((path, None) for path in self.suites)
        return Signature(stamps(sources) | self._contents.stamps(made) | folders, stamps(files.suites))

    def files(self) -> Files:
        self._read_settings()
        project, known = self.project, self._dependencies.of
        morphology, in_place = set(project.transducers), []
        for path in project.transducers:
            morphology.update(read := known(path, files_read))
            in_place += known(path, _if_running_programs, read)

        exported = known(project.output / MANIFEST, _listed_by)
        kept = known(project.output / MANIFEST, _edited_since, exported)
        grammar = set[Path]()
        if main := self.grammar or project.check_with:
            grammar = {
                main,
                *map(main.with_name, (MAPPING_FILE, GLOSSING_FILE)),
                *known(main, _files_of_grammar),
            }
            grammar -= {*exported, project.output / MANIFEST}

        suites = set[Path]()
        for path in self.suites:
            beside = (path.with_name(path.name + suffix) for suffix in ("", BANK_SUFFIX, BASELINE_SUFFIX))
            suites.update(source_files(path) if path.is_dir() else beside)
        common = self.rules and self.rules.parent / COMMON_FOLDER
        pack = Path(project.pack) if project.pack else None
        others = {path for folder in (pack, self.rules, common) if folder for path in source_files(folder)}
        # Suites may lie among the sources, and sources among the suites.
        others -= {path for path in suites if not self._may_be_source(path)}
        # A word list may be compressed, or as big as a corpus.
        with contextlib.suppress(InputError):
            others.update(*(PackFiles.of(pack).sources if pack else ()))
        named = (project.path, project.table, *project.lexicons, *project.overlays, *project.vocabulary)
        others.update(path for path in named if path and path.is_absolute())
        return Files(morphology, grammar, others, kept, suites, in_place)

    def _may_be_source(self, path: Path) -> bool:
        """False for a file in a folder of suites that holds neither the pack nor the grammar."""
        folders = [Path(each) for each in (self.project.pack, self.rules) if each]
        if path.name.endswith((BANK_SUFFIX, BASELINE_SUFFIX)):
            return False
        if self.rules and path.is_relative_to(self.rules):
            return True
        return any(
            path.is_relative_to(suites) and folder.is_relative_to(suites)
            for suites in self.project.suites
            for folder in folders
        )

    @property
    def _has_file(self) -> bool:
        return self.project.path.name == PROJECT_FILE

    def _read_settings(self) -> str | None:
        """Read the project's file and the pack's again, and return the pack's code."""
        self.fault = None
        if self._has_file:
            try:
                self.project = _absolute(read_project(self.project.path))
            except InputError as error:
                self.fault = error
        project = self.project
        self.rules = project.grammar or (self.rules if project.pack else None)
        try:
            settings = read_settings(Path(project.pack)) if project.pack else None
        except InputError:
            return None
        if settings:
            self.name = settings.name
            self.rules = project.grammar or (settings.rules_folder and settings.rules_folder.resolve())
        return settings.code if settings else None

    def _own_suites(self) -> list[Path]:
        project = self.project
        if project.suites or self._has_file:
            return list(project.suites)
        files = filter(None, [self.grammar, project.check_with, *project.transducers[:1]])
        folders = [path.parent for path in files]
        near = [self.home / _SUITE_FOLDERS[0]] * bool(folders)
        if project.pack and not self._is_shipped:
            folders.append(self.folder)
            near.append(self.folder.parent.parent / _SUITE_FOLDERS[0] / self.code)
        near[:0] = (folder / name for folder in folders for name in _SUITE_FOLDERS)
        return [path for path in dict.fromkeys(near) if path.is_dir()]


def unwritten_project(folder: Path, **fields: Any) -> Project:
    """A project that options describe, and that has no file. Its files are named from `folder`."""
    return Project(folder / "(options)", folder / UNWRITTEN_BUNDLE, **fields)


def with_paths(project: Project, change: Callable[[Path], Path]) -> Project:
    def changed(value: object) -> Any:
        if isinstance(value, tuple):
            return tuple(map(changed, value))
        return change(value) if isinstance(value, Path) else value

    return replace(project, **{name: changed(value) for name, value in vars(project).items()})


def _real(path: Path) -> Path:
    """A linked file keeps its place, since the files that it names are found from there."""
    return path.resolve() if path.is_dir() else path.parent.resolve() / path.name


def _absolute(project: Project) -> Project:
    pack = project.pack and find_pack(project.pack).resolve()
    moved = with_paths(project, _real)
    # An overlay may be the bare name of one of the pack's.
    overlays = tuple(
        new if old.is_file() else old for old, new in zip(project.overlays, moved.overlays, strict=True)
    )
    return replace(moved, pack=pack, overlays=overlays)


def _if_running_programs(script: Path) -> list[Path]:
    return [script] * runs_programs(script)


def _listed_by(manifest: Path) -> list[Path]:
    bundle = read_bundle(manifest.parent)
    return [bundle.folder / name for name in bundle.listed] if bundle else []


def _edited_since(manifest: Path) -> list[Path]:
    bundle = read_bundle(manifest.parent)
    return [bundle.folder / name for name in bundle.listed if bundle.is_users(name)] if bundle else []


def _files_of_grammar(main: Path) -> list[Path]:
    """With the whole of any bundle that it loads, since `check` and CoNLL-U read more than the parser."""
    manifests = [folder / MANIFEST for folder in bundles_of(main)]
    return [*files_of(Grammar(main)), *manifests, *(path for each in manifests for path in _listed_by(each))]


def shipped_codes() -> list[str]:
    """The biggest first, which is the most complete."""
    packs = [path.parent for path in (data_folder() / "fst").glob(f"*/{SETTINGS_FILE}")]
    grammar_sizes = {
        pack.name: sum(
            path.stat().st_size for path in (data_folder() / "sublexical_rules" / pack.name).glob("*")
        )
        for pack in packs
    }
    return sorted(grammar_sizes, key=lambda code: (-grammar_sizes[code], code))
