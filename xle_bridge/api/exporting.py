"""Writing an XLE bundle."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.paths import StrPath, as_paths
from xle_bridge.lfg.counting import count_solutions
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.export.config import ROUTES
from xle_bridge.xle.export.vocabulary import WordCounts


@dataclass(frozen=True)
class ExportResult:
    """`root` is the grammar's main file. `words` counts the vocabulary, and is None for route A alone."""

    root: Path
    routes: list[str]
    tags: int
    words: WordCounts | None
    warnings: list[str]


def export_bundle(
    analyser: Analyser,
    folder: StrPath,
    *,
    routes: Iterable[str] = (),
    vocabulary: Iterable[StrPath] = (),
    rules: StrPath | None = None,
    with_grammar: bool = True,
    overlays: Iterable[StrPath] = (),
    check_with: StrPath | None = None,
    fragments: bool | Iterable[str] = False,
    progress: bool = False,
) -> ExportResult:
    """Write the XLE bundle of a morphology and its tag table into `folder`.

    Args:
        routes: Out of "a", "b" and "c"; the root uses the first. By default, all that the vocabulary allows.
        vocabulary: Files with the words for routes B and C. By default, the pack's own sentence suites.
        rules: A folder of grammar files in place of the pack's. The tag table stays the analyser's.
        with_grammar: False leaves the pack's grammar out.
        overlays: Files that change the tag table, applied in turn; or names of the language's own.
        check_with: The main file of your grammar. The routes load it where it is, in place of the pack's.
        fragments: True adds a FRAGMENTS rule over the usual categories; or name the categories.
        progress: Name each step on standard error.
    """
    chosen = [route.lower() for route in routes]
    if unknown := set(chosen) - ROUTES.keys():
        raise InputError(f"the routes are a, b and c, not '{min(unknown)}'")
    if rules is not None and not Path(rules).is_dir():
        raise InputError("there is no such folder of grammar files", rules)
    report = export(
        analyser,
        Path(folder),
        routes=chosen,
        vocabulary_files=as_paths(vocabulary),
        rules_folder=None if rules is None else Path(rules),
        with_grammar=with_grammar,
        overlays=as_paths(overlays),
        check_with=None if check_with is None else Path(check_with),
        fragments=_categories(fragments),
        counter=count_solutions,
        progress=lambda step: print(f"xle-bridge: {step}", file=sys.stderr) if progress else None,
    )
    return ExportResult(report.root, report.routes, report.tags, report.words, report.warnings)


def _categories(fragments: bool | Iterable[str]) -> list[str] | None:
    if isinstance(fragments, bool):
        return [] if fragments else None
    return [fragments] if isinstance(fragments, str) else list(fragments)
