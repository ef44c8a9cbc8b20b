"""Compiling a pack, and exporting its grammar."""

from __future__ import annotations

import io
import tempfile
import zipfile
from pathlib import Path

from xle_bridge.api.exporting import export_bundle
from xle_bridge.regression.discovery import is_word_suite
from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.jobs.examples import read_examples
from xle_bridge.web.schemas.service import Description, SuiteName
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.export.vocabulary import read_lines


def describe(context: JobContext) -> Description:
    """Loading the analyser compiles it, and leaves it in the cache for the other workers."""
    analyser = context.analyser
    assert analyser.settings and analyser.built
    examples = read_examples(analyser, suites.of_sentences(context))
    names = [
        SuiteName(id=name, kind="words" if is_word_suite(path) else "sentences", file=context.shown(path))
        for name, path in suites.found(context).items()
    ]
    return Description(
        code=analyser.code,
        name=analyser.settings.name,
        lang=examples.lang,
        examples=examples.by_view,
        suites=names,
        warnings=[context.shown(warning) for warning in analyser.built.warnings],
    )


def export_grammar(context: JobContext) -> None:
    """Route A alone, since only that knows every word. Loading the parser finds the faults in the rules."""
    export(context.analyser, context.build.bundle, routes=["a"], rules_folder=context.build.rules)
    if missing := context.parser.missing_analysers:
        raise missing[0]


def zipped_bundle(context: JobContext) -> bytes:
    sentences = suites.of_sentences(context)
    vocabulary = sentences if read_lines(sentences) else []
    data = io.BytesIO()
    with tempfile.TemporaryDirectory(dir=context.build.scratch) as name:
        folder = Path(name) / f"{context.analyser.code}-bundle"
        export_bundle(context.analyser, folder, vocabulary=vocabulary, rules=context.build.rules)
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in sorted(folder.rglob("*")):
                archive.write(path, path.relative_to(name))
    return data.getvalue()
