"""What a project's suites run against."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.metamorph.pack.settings import find_pack
from xle_bridge.project.building import fresh_bundle, own_grammar
from xle_bridge.project.settings import Project
from xle_bridge.regression import sentence_suite
from xle_bridge.regression.word_suite import WordSuite
from xle_bridge.xle.export.config import root_file


def suites_of(project: Project) -> list[Path]:
    """The suites, and folders of suites, that a bare `test` runs."""
    if not project.suites:
        raise InputError('the project names no suites; add suites = ["FOLDER"]', project.path)
    return list(project.suites)


def covers_words(project: Project, suite: WordSuite) -> bool:
    """True if the word suite is to run against the project's morphology, and not one that it names.

    A GiellaLT suite names what its own makefiles build, which nothing here keeps up to date.
    """
    if suite.is_giellalt:
        return _is_listed(project, suite.path) or not suite.transducers
    if suite.transducers:
        return _real(suite.transducers) == _real(project.transducers)
    return covers(project, suite.path, suite.language)


def sentence_grammars(project: Project, path: Path, *, progress: bool = False) -> dict[str, Path]:
    """The up-to-date grammars for a sentence suite, by their names in a report.

    There is one for each route that the suite asks for, and none if the suite is not the project's.
    """
    suite = sentence_suite.load(path)
    if suite.grammar or not covers(project, path, suite.language):
        return {}
    root = fresh_bundle(project, progress=progress)
    if not suite.routes:
        return {"": own_grammar(project) or root}
    grammars = {f"route {route.upper()}": project.output / root_file(route) for route in suite.routes}
    for name, file in grammars.items():
        if name != "route A" and not _is_listed(project, path):
            raise InputError(f"{name} needs this suite's words; add it to 'suites' in {project.path}", path)
        if not file.is_file():
            raise InputError(f"this suite runs by {name}; add that to 'routes' in {project.path}", path)
    return grammars


def covers(project: Project, path: Path, language: str | Path | None) -> bool:
    """A suite that names no morphology is the project's if it lies in the project's folder, or is listed."""
    if language is None:
        return _is_listed(project, path) or path.resolve().is_relative_to(project.path.parent.resolve())
    try:
        return project.pack is not None and find_pack(language).resolve() == find_pack(project.pack).resolve()
    except InputError:
        return False  # the runner says what is wrong with the name


def _is_listed(project: Project, path: Path) -> bool:
    return any(path.resolve().is_relative_to(each) for each in _real(project.suites))


def _real(paths: Sequence[Path]) -> set[Path]:
    return {path.resolve() for path in paths}
