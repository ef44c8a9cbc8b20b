"""Compiling a pack, and exporting its grammar."""

from __future__ import annotations

import io
import tempfile
import zipfile
from pathlib import Path

from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.bench import Bench
from xle_bridge.web.jobs.examples import read_examples
from xle_bridge.web.schemas.service import Description, SuiteName


def describe(bench: Bench) -> Description:
    """Loading the analyser compiles it, and leaves it in the cache for the other workers."""
    analyser = bench.analyser
    assert analyser.settings and analyser.built
    examples = read_examples(analyser, suites.of_sentences(bench))
    names = [
        SuiteName(id=name, kind="words" if suites.is_of_words(path) else "sentences", file=bench.shown(path))
        for name, path in suites.found(bench).items()
    ]
    return Description(
        code=analyser.code,
        name=analyser.settings.name,
        lang=examples.lang,
        examples=examples.by_view,
        suites=names,
        warnings=[bench.shown(warning) for warning in analyser.built.warnings],
    )


def export_grammar(bench: Bench) -> None:
    """Route A alone, since only that knows every word. Loading the parser finds the faults in the rules."""
    from xle_bridge.xle.export.bundle import export

    export(bench.analyser, bench.build.bundle, routes=["a"], rules_folder=bench.build.rules)
    if missing := bench.parser.missing_analysers:
        raise missing[0]


def zipped_bundle(bench: Bench) -> bytes:
    from xle_bridge.xle.export.bundle import export
    from xle_bridge.xle.export.vocabulary import read_lines

    sentences = suites.of_sentences(bench)
    vocabulary = sentences if read_lines(sentences) else []
    data = io.BytesIO()
    with tempfile.TemporaryDirectory(dir=bench.build.scratch) as name:
        folder = Path(name) / f"{bench.analyser.code}-bundle"
        export(bench.analyser, folder, vocabulary_files=vocabulary, rules_folder=bench.build.rules)
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in sorted(folder.rglob("*")):
                archive.write(path, path.relative_to(name))
    return data.getvalue()
