"""Running a sentence suite on a bundle, with messages that name the user's files and not their copies."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from xle_bridge.errors import InputError, InputErrors
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression.lemmas import Lemmas
from xle_bridge.regression.results import SuiteResult
from xle_bridge.regression.sentence_suite import SentenceSuite
from xle_bridge.text.normalising import composed
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.export.config import root_file
from xle_bridge.xle.export.handwritten import COMMON_FOLDER, FOLDER_IN_BUNDLE, OVERRIDES_FILE, common_file

_DEFAULT_ROUTE = "b"

# What is done with a suite, its named grammars and, if the morphology is at hand, a test for its lemmas.
Work = Callable[[SentenceSuite, Mapping[str, Path], Callable[[str], bool] | None], SuiteResult]


def run_on_fresh_bundle(
    suite: SentenceSuite,
    analyser: Analyser,
    rules: Path | None,
    work: Work,
    overlays: Sequence[Path] = (),
) -> SuiteResult:
    """Export `analyser` with the grammar files in `rules` to a temporary folder, and run the suite there."""
    routes = suite.routes or [_DEFAULT_ROUTE]
    with tempfile.TemporaryDirectory(prefix="xle-bridge-") as name:
        folder = Path(name)
        try:
            export(
                analyser,
                folder,
                routes=routes,
                vocabulary_files=[suite.testfile.path],
                rules_folder=rules,
                overlays=overlays,
            )
        except InputError as error:
            raise _with_names(error, source_namer(folder, rules, "<bundle>")) from None
        grammars = {f"route {route.upper()}": folder / root_file(route) for route in routes}
        return _run(suite, grammars, analyser, work, source_namer(folder, rules, "<bundle>"))


def run_on_bundle(
    suite: SentenceSuite,
    folder: Path,
    grammars: dict[str, Path],
    analyser: Analyser,
    rules: Path | None,
    work: Work,
) -> SuiteResult:
    """Run the suite on grammars that load the bundle in `folder`, which is up to date."""
    return _run(suite, grammars, analyser, work, source_namer(folder, rules, str(folder)))


def _run(
    suite: SentenceSuite,
    grammars: dict[str, Path],
    analyser: Analyser,
    work: Work,
    renamed: Callable[[str], str],
) -> SuiteResult:
    try:
        result = work(suite, grammars, Lemmas(analyser).__contains__)
    except InputError as error:
        raise _with_names(error, renamed) from None
    result.cases = [replace(case, message=renamed(case.message)) for case in result.cases]
    result.notes = [*map(renamed, result.notes)]
    result.language = analyser.code if analyser.settings else ""
    return result


def source_namer(bundle: Path, rules: Path | None, shown: str) -> Callable[[str], str]:
    """A copy gets the path of its source, and a generated file has `shown` for the bundle's folder."""
    sources = {}
    if rules:
        copies = {
            composed(str(FOLDER_IN_BUNDLE / path.relative_to(rules))): path for path in rules.rglob("*.lfg")
        }
        for copied in (bundle / FOLDER_IN_BUNDLE / COMMON_FOLDER).glob("*.lfg"):
            copies.setdefault(str(copied.relative_to(bundle)), common_file(rules, copied.name) or copied)
        copies[OVERRIDES_FILE] = rules / OVERRIDES_FILE
        sources = {name: os.path.normpath(path) for name, path in copies.items() if path.is_file()}
    names = "".join(f"{re.escape(name)}|" for name in sorted(sources, key=len, reverse=True))
    copy = re.compile(rf"(?<![^\s('])(?:{re.escape(f'{bundle}{os.sep}')})({names})")

    def source_of(found: re.Match[str]) -> str:
        path = sources.get(found[1])
        is_copy = path and (shown != str(bundle) or _same_text(bundle / found[1], Path(path)))
        return path if path and is_copy else f"{shown}{os.sep}{found[1]}"

    return lambda text: copy.sub(source_of, text)


def _same_text(copy: Path, source: Path) -> bool:
    """False for a copy that the user has edited in the bundle, since the fault may be there."""
    return copy.is_file() and copy.read_bytes() == source.read_bytes()


def _with_names(error: InputError, renamed: Callable[[str], str]) -> InputError:
    if isinstance(error, InputErrors):
        return InputErrors([_with_names(each, renamed) for each in error.errors])
    path = error.path and renamed(error.path)
    return InputError(renamed(error.message), path, error.line, error.column, error.source_line)
