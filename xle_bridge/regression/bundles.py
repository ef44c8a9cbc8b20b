"""Running a sentence suite on a bundle that is exported for it and then thrown away."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from xle_bridge.errors import InputError, InputErrors
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression.lemmas import Lemmas
from xle_bridge.regression.results import SuiteResult
from xle_bridge.regression.sentence_suite import SentenceSuite
from xle_bridge.regression.sentences import SentenceOptions, run_sentence_suite
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.export.config import root_file
from xle_bridge.xle.export.handwritten import FOLDER_IN_BUNDLE

_DEFAULT_ROUTE = "b"


def run_on_fresh_bundle(
    suite: SentenceSuite, analyser: Analyser, rules: Path | None, options: SentenceOptions
) -> SuiteResult:
    """Export `analyser` with the grammar files in `rules`, and run the suite by each of its routes.

    Messages name the user's own files, not their copies in the bundle.
    """
    routes = suite.routes or [_DEFAULT_ROUTE]
    with tempfile.TemporaryDirectory(prefix="xle-bridge-") as name:
        folder = Path(name)
        renamed = _renaming(folder, rules)
        try:
            export(
                analyser, folder, routes=routes, vocabulary_files=[suite.testfile.path], rules_folder=rules
            )
            grammars = {f"route {route.upper()}": folder / root_file(route) for route in routes}
            result = run_sentence_suite(suite, grammars, options, Lemmas(analyser).__contains__)
        except InputError as error:
            raise _with_names(error, renamed) from None
        result.cases = [replace(case, message=renamed(case.message)) for case in result.cases]
        result.notes = [*map(renamed, result.notes)]
    result.language = analyser.code if analyser.settings else ""
    return result


def _renaming(bundle: Path, rules: Path | None) -> Callable[[str], str]:
    copy = re.compile(
        re.escape(f"{bundle}{os.sep}") + rf"({FOLDER_IN_BUNDLE}{re.escape(os.sep)})?([^\s:')]*)"
    )

    def source(found: re.Match[str]) -> str:
        if rules and (found[1] or (rules / found[2]).is_file()):
            return os.path.normpath(rules / found[2])
        return f"<bundle>{os.sep}{found[2]}"

    return lambda text: copy.sub(source, text)


def _with_names(error: InputError, renamed: Callable[[str], str]) -> InputError:
    if isinstance(error, InputErrors):
        return InputErrors([_with_names(each, renamed) for each in error.errors])
    path = error.path and renamed(error.path)
    return InputError(renamed(error.message), path, error.line, error.column, error.source_line)
