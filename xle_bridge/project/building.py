"""A project's bundle: exporting it, and doing so again when it is stale."""

from __future__ import annotations

import contextlib
import glob
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from xle_bridge.cache import content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.folders import cache_folder
from xle_bridge.files.writing import write_atomically
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.project.settings import Project, find_project, require_project
from xle_bridge.regression.discovery import is_word_suite, suites_in
from xle_bridge.xle.export.config import ROOT_FILE
from xle_bridge.xle.export.handwritten import FOLDER_IN_BUNDLE
from xle_bridge.xle.export.manifest import MANIFEST, NEW_VERSION_SUFFIX
from xle_bridge.xle.export.provenance import (
    bundles_of,
    changed_sources,
    digests,
    files_in_folders,
    stale_warnings,
)
from xle_bridge.xle.syntax.grammar import Grammar

if TYPE_CHECKING:
    from xle_bridge.xle.export.bundle import Report


def current_grammar(named: Path | None, *, progress: bool = True) -> Path:
    """The main file of the grammar that a command is to load: the one that was named, or else the project's.

    The project's bundle is exported first if it is stale. Any other stale bundle gets a warning.
    """
    if named is None:
        project = require_project("name the grammar")
        root = fresh_bundle(project, progress=progress)
        return own_grammar(project) or root
    if found := find_project():
        refresh_if_loaded(found, named, progress=progress)
    named = main_file(named)
    for warning in stale_warnings(named):
        _note(f"warning: {warning}")
    return named


def main_file(named: Path) -> Path:
    """A bundle's folder stands for its main file."""
    return named / ROOT_FILE if (named / MANIFEST).is_file() and (named / ROOT_FILE).is_file() else named


def files_of(grammar: Grammar) -> list[Path]:
    """A grammar's files and transducers, with the files beside a transducer that may stand in for it."""
    morphology = grammar.morphology
    cascades = (
        morphology.tokenizers,
        morphology.for_generation,
        *morphology.use_first,
        *morphology.use_all,
        *morphology.multiword,
    )
    named = [file.path for cascade in cascades for file in cascade]
    beside = (each for path in named for each in sorted(path.parent.glob(f"{glob.escape(path.stem)}.*")))
    return list(dict.fromkeys([*grammar.files, *named, *filter(Path.is_file, beside)]))


def own_grammar(project: Project) -> Path | None:
    """`check_with`, if it loads the bundle. If it does not, the bundle's own main files load it."""
    loaded = map(Path.resolve, bundles_of(project.check_with)) if project.check_with else ()
    return project.check_with if project.output.resolve() in loaded else None


def is_main_file(project: Project, grammar: Path) -> bool:
    """Whether this is the grammar that a bare `parse` loads, and not only one that shares its bundle."""
    return grammar.resolve() == (own_grammar(project) or project.output / ROOT_FILE).resolve()


def refresh_if_loaded(project: Project, grammar: Path, *, progress: bool = False) -> None:
    """Bring the project's bundle up to date, if this grammar is that bundle or loads files from it."""
    if is_grammar_of(project, grammar):
        fresh_bundle(project, progress=progress)
    elif progress and _is_part(project, grammar):
        _note(f"warning: {grammar} is only a part of the project's grammar; name none to load the whole")


def _is_part(project: Project, file: Path) -> bool:
    is_inside = file.resolve().is_relative_to(project.path.parent.resolve())
    copy = project.output / FOLDER_IN_BUNDLE / file.name
    return is_inside and copy.is_file() and not file.resolve().is_relative_to(project.output.resolve())


def is_grammar_of(project: Project, grammar: Path) -> bool:
    """Whether a grammar is the project's bundle or its `check_with`, or loads files from the bundle."""
    real = grammar.resolve()
    is_own_grammar = project.check_with is not None and project.check_with.resolve() == real
    loaded = (real, real.parent, *map(Path.resolve, bundles_of(grammar)))
    return is_own_grammar or project.output.resolve() in loaded


def fresh_bundle(project: Project, *, progress: bool = False) -> Path:
    """The main file of the project's bundle, which is exported first if anything has changed."""
    analyser = project.analyser(progress=progress)
    with contextlib.suppress(OSError, ValueError):
        stamp, root = _stamp_file(project).read_text(encoding="utf-8").split("\n")
        # The manifest knows the files that only an export finds, such as those that `check_with` loads.
        if stamp == _stamp(project, _recipe(project, analyser)) and not changed_sources(project.output):
            _require_no_rival_edits(project, analyser)
            for newer in sorted(project.output.rglob(f"*{NEW_VERSION_SUFFIX}")) if progress else ():
                if (kept := newer.with_suffix("")).suffix != ".md":
                    _note(f"warning: {kept} has your edits, and lacks what is new in {newer.name}")
            return project.output / root
    if progress:
        _note(f"exporting {project.output}, which is {'stale' if project.output.exists() else 'missing'}")
    report = _export(project, analyser, progress=False)
    _require_no_rival_edits(project, analyser)
    for warning in report.warnings if progress else ():
        _note(f"warning: {warning}")
    return report.root


def _require_no_rival_edits(project: Project, analyser: Analyser) -> None:
    """An export keeps a copy that was edited in the bundle, which would hide later edits of its source."""
    rules, copies = project.grammar or analyser.rules_folder, project.output / FOLDER_IN_BUNDLE
    if rules is None or not rules.resolve().is_relative_to(project.path.parent.resolve()):
        return
    for newer in sorted(copies.rglob(f"*{NEW_VERSION_SUFFIX}")):
        copy = newer.with_suffix("")
        if (source := rules / copy.relative_to(copies)).is_file():
            message = (
                f"this copy of {source} was edited, and so was that; bring your edits there, and delete this"
            )
            raise InputError(message, copy)


def export_project(project: Project, *, progress: bool = False) -> Report:
    """Export the project's bundle, stale or not."""
    return _export(project, project.analyser(progress=progress), progress=progress)


def vocabulary_of(project: Project) -> list[Path]:
    """The words for routes B and C come from the project's `vocabulary` and its sentence suites."""
    suites = [path for each in project.suites for path in (suites_in(each) if each.is_dir() else [each])]
    output = project.output.resolve()
    sentences = [
        path for path in suites if not (is_word_suite(path) or path.resolve().is_relative_to(output))
    ]
    return list(dict.fromkeys([*project.vocabulary, *sentences]))


def _export(project: Project, analyser: Analyser, *, progress: bool) -> Report:
    from xle_bridge.lfg.counting import count_solutions
    from xle_bridge.xle.export.bundle import export  # slow to import, and seldom needed

    # Taken first, so that an edit during the export leaves the bundle stale.
    recipe = _recipe(project, analyser)
    report = export(
        analyser,
        project.output,
        routes=project.routes,
        vocabulary_files=vocabulary_of(project),
        rules_folder=project.grammar,
        with_grammar=project.with_grammar,
        overlays=project.overlays,
        check_with=project.check_with,
        fragments=project.fragments,
        counter=count_solutions,
        progress=_note if progress else lambda step: None,
    )
    # A cache that cannot be written costs time, not results.
    with contextlib.suppress(InputError):
        write_atomically(_stamp_file(project), f"{_stamp(project, recipe)}\n{report.root.name}")
    return report


def _recipe(project: Project, analyser: Analyser) -> str:
    """A digest of all that goes into the bundle: the sources, the settings and the program."""
    grammar = files_in_folders(project.output, None, project.grammar or analyser.rules_folder)
    groups = (
        analyser.source_files,
        grammar,
        vocabulary_of(project),
        [project.path],
        [*filter(None, [project.check_with])],
    )
    paths = [path.resolve() for group in groups for path in group]
    overlays = [each.resolve() if each.exists() else each for each in project.overlays]
    settings = ascii(
        (paths, overlays, [*map(len, groups)], project.routes, project.with_grammar, project.fragments)
    )
    # The networks' own key is that of what was compiled, even if a source was edited meanwhile.
    return content_key([source_key(__name__), analyser.key, settings, *digests(paths)])


def _stamp(project: Project, recipe: str) -> str:
    """The bundle's own files count too: one may be deleted, and the export reads some that the user edits."""
    try:
        names = [MANIFEST, *json.loads((project.output / MANIFEST).read_bytes())["sha256"]]
        paths = [project.output / name for name in names]
    except (OSError, ValueError, LookupError, TypeError):
        paths = []
    return content_key([recipe, *digests(paths)])


def _stamp_file(project: Project) -> Path:
    return cache_folder() / "projects" / content_key([str(project.output.resolve())])


def _note(message: str) -> None:
    print(f"xle-bridge: {message}", file=sys.stderr)
