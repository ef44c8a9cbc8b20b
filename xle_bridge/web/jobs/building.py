"""Compiling a morphology, exporting and checking its grammar, and comparing it with the one before."""

from __future__ import annotations

import io
import shutil
import tempfile
import zipfile
from pathlib import Path

from xle_bridge.api.checking import check_grammar
from xle_bridge.api.exporting import export_bundle
from xle_bridge.errors import InputError
from xle_bridge.lfg.parser import Parser
from xle_bridge.limits import LimitError
from xle_bridge.morphology.diff.comparing import diff_morphologies
from xle_bridge.morphology.diff.results import Group
from xle_bridge.project.building import export_project, own_grammar, vocabulary_of
from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.jobs.examples import read_examples
from xle_bridge.web.schemas import service
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.export.handwritten import loads_bundle
from xle_bridge.xle.export.manifest import MANIFEST
from xle_bridge.xle.export.provenance import stale_warnings
from xle_bridge.xle.export.vocabulary import read_lines

_GROUPS_SHOWN = 8
_WORDS_TO_PARSE = 3


def describe(context: JobContext) -> tuple[service.Description, str]:
    """Return the description and the morphology's key. Loading it compiles it, for the other workers too."""
    build = context.build
    analyser = None if build.own_grammar else context.analyser
    examples = read_examples(analyser, suites.of_sentences(build))
    if not (examples.by_view["parse"] or build.project.grammar or build.project.check_with):
        # Without a grammar, the bundle parses single words.
        words = [word for each in examples.by_view["analyse"] for word in each.text.split()][:_WORDS_TO_PARSE]
        examples.by_view["parse"] = [service.Example(caption=word, text=word) for word in words]
    description = service.Description(
        code=analyser.code if analyser and analyser.settings else build.code,
        name=analyser.settings.name if analyser and analyser.settings else build.name,
        lang=examples.lang,
        examples=examples.by_view,
        suites=[],
        warnings=[*map(context.shown, [*context.notes, *(analyser.warnings if analyser else ())])],
    )
    return description, analyser.key if analyser else ""


def export_grammar(context: JobContext) -> Path:
    """Return the main file that `parse` would load. Loading it finds the faults in the rules."""
    if context.build.main_file:
        # Someone's own grammar may do without an analyser that only XLE can read.
        return context.parser.grammar.path
    root = _route_a(context) or export_project(context.project).root
    main_file = own_grammar(context.project) or root
    if missing := Parser(main_file).missing_analysers:
        raise missing[0]
    return main_file


def _route_a(context: JobContext) -> Path | None:
    """Where the project parses by route A, the other routes only cost time."""
    project = context.project
    if project.routes[:1] not in ((), ("a",)) or (project.check_with and loads_bundle(project.check_with)):
        return None
    try:
        return export(
            context.analyser_with_table,
            project.output,
            routes=["a"],
            rules_folder=project.grammar,
            overlays=project.overlays,
            check_with=project.check_with,
            fragments=project.fragments,
        ).root
    except LimitError:
        return None


def check(main_file: Path, context: JobContext) -> tuple[list[service.Fault], list[service.Fault]]:
    """Return the errors and the warnings that `check` gives."""
    build = context.build
    errors: list[InputError] = []
    warnings = stale_warnings(build.own_grammar) if build.own_grammar else []
    for each in check_grammar(main_file).findings:
        (errors if each.is_error else warnings).append(InputError(each.message, each.file, each.line))
    return [*map(context.fault, errors)], [*map(context.fault, warnings)]


def changes(context: JobContext) -> service.Changes:
    if (before := context.build.morphology_before) is None:
        return service.Changes(changes=[], exact=True)
    diff = diff_morphologies(JobContext(before).analyser, context.analyser, top=_GROUPS_SHOWN)

    def group(each: Group) -> service.ChangedGroup:
        examples = [service.ChangedPair(word=word, analysis=analysis) for word, analysis in each.examples]
        return service.ChangedGroup(name=each.name, pairs=_counted(each.pairs), examples=examples)

    found = [
        service.MorphologyChange(
            kind=each.kind,
            part=each.part,
            pairs=_counted(each.pairs),
            by_tags=[*map(group, each.by_tags)],
            by_lemma=[*map(group, each.by_lemma)],
        )
        for each in diff.changes
    ]
    return service.Changes(changes=found, exact=diff.is_exact)


def _counted(pairs: int | None) -> str | None:
    return None if pairs is None else str(pairs)


def zipped_bundle(context: JobContext) -> bytes:
    """A grammar that stands outside the bundle is left out, since no path to it would hold."""
    project, kept = context.project, context.build.kept
    given = vocabulary_of(project)
    vocabulary = given if read_lines(given) else []
    data = io.BytesIO()
    with tempfile.TemporaryDirectory(dir=context.build.scratch) as name:
        folder = Path(name) / f"{context.build.code}-bundle"
        for file in (*kept, MANIFEST) if kept else ():
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(project.output / file, folder / file)
        export_bundle(
            context.analyser_with_table,
            folder,
            routes=project.routes,
            vocabulary=vocabulary,
            rules=project.grammar,
            with_grammar=not project.check_with,
            overlays=project.overlays,
            fragments=project.fragments is not None and (project.fragments or True),
        )
        with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in sorted(folder.rglob("*")):
                archive.write(path, path.relative_to(name))
    return data.getvalue()
