"""What a job works with: the analyser, parser and other tools of one build, each loaded on first use."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel

from xle_bridge.errors import InputError, InputErrors
from xle_bridge.files.decoding import read_text
from xle_bridge.files.writing import write_atomically
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.tag_usage import draft_for
from xle_bridge.project.settings import Project
from xle_bridge.tags.drafting import draft_table
from xle_bridge.tags.overlay import with_overlay
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.formats.sources import read_networks
from xle_bridge.web.builds import Build
from xle_bridge.web.schemas.service import Fault
from xle_bridge.xle.export.bundle import DRAFT_FILE, find_overlay
from xle_bridge.xle.export.initials import Initials
from xle_bridge.xle.export.rarity import Rarity

if TYPE_CHECKING:
    from xle_bridge.apps.spelling.speller import Speller
    from xle_bridge.apps.tagging.tagger import Tagger
    from xle_bridge.lfg.generation.generator import Generator
    from xle_bridge.lfg.parser import Parser
    from xle_bridge.morphology.entries import Entries
    from xle_bridge.morphology.explanation import Explainer
Tool = Literal["analyser", "entries", "explainer", "tagger", "speller", "parser", "parsers"]


class JobContext:
    def __init__(self, build: Build) -> None:
        self.build = build
        self.shown = build.shown
        # What Foma warned of, in the worker that ran a script in its own folder.
        self.notes: list[str] = []
        self._generator: tuple[Sequence[str], Generator] | None = None

    @cached_property
    def project(self) -> Project:
        """A script that must run where it is runs once, and the other workers get what it made."""
        build, transducers = self.build, list(self.build.project.transducers)
        for number, script in enumerate(build.own.transducers):
            if script in build.in_place:
                made = transducers[number] = build.scratch / "made" / str(number) / script.name
                if not made.exists():
                    write_atomically(made, foma.dumps(read_networks(script, self.notes.append)[0]))
        return replace(build.project, transducers=tuple(transducers))

    @cached_property
    def analyser_with_table(self) -> Analyser:
        if self.build.own_grammar:
            raise InputError("this grammar is served without a morphology; add --fst or -l")
        return self.project.analyser()

    @cached_property
    def analyser(self) -> Analyser:
        """While the tag table has a fault, a draft stands in for it, so that words are still up to date."""
        try:
            return self.analyser_with_table
        except InputError:
            if self.build.own_grammar:
                raise
        stand_in = self.build.scratch / f"stand-in-{os.getpid()}.tsv"
        project = replace(self.project, table=stand_in)
        write_atomically(stand_in, draft_table(["+N"]).dumps())
        write_atomically(stand_in, draft_table(project.analyser().all_tags()).dumps())
        return project.analyser()

    @cached_property
    def table(self) -> TagTable:
        """The user's, or the draft that `export` would make."""
        if table := self.analyser_with_table.table:
            return table
        is_filled_in = DRAFT_FILE in self.build.kept
        return TagTable.load(self.project.output / DRAFT_FILE) if is_filled_in else draft_for(self.analyser)

    @cached_property
    def exported_table(self) -> TagTable:
        """With the project's overlays."""
        table = self.table
        for name in self.project.overlays:
            table = with_overlay(table, find_overlay(name, self.project.grammar))
        return table

    @cached_property
    def rarity(self) -> Rarity:
        return Rarity(self.exported_table.rarities, self.analyser.built and self.analyser.built.frequencies)

    @cached_property
    def initials(self) -> Initials:
        return Initials(self.exported_table.initials)

    @cached_property
    def entries(self) -> Entries | None:
        """None for transducers, which have no entries."""
        from xle_bridge.morphology.entries import Entries

        return Entries(self.analyser) if self.analyser.settings else None

    @cached_property
    def explainer(self) -> Explainer | None:
        from xle_bridge.morphology.explanation import Explainer

        return Explainer(self.analyser, self.entries.pack) if self.entries else None

    @cached_property
    def tagger(self) -> Tagger:
        from xle_bridge.apps.tagging.tagger import Tagger

        tagger = Tagger(self.analyser)
        # Its first use trains the pack's model, which must not count against a request's time.
        tagger.tag(".")
        return tagger

    @cached_property
    def speller(self) -> Speller:
        from xle_bridge.apps.spelling.speller import Speller

        return Speller(self.analyser)

    @cached_property
    def parser(self) -> Parser:
        from xle_bridge.lfg.parser import Parser

        assert self.build.main_file
        return Parser(self.build.main_file)

    @cached_property
    def parsers(self) -> tuple[Parser | None, Parser]:
        """That of the grammar before this one, if there was one, and this one's."""
        before = self.build.grammar_before
        return JobContext(before).parser if before else None, self.parser

    def generator(self, ignore: Sequence[str]) -> Generator:
        """The last one is kept, since it loads networks."""
        from xle_bridge.lfg.generation.generator import Generator

        if self._generator is None or self._generator[0] != ignore:
            self._generator = ignore, Generator(self.parser, ignore=ignore)
        return self._generator[1]

    def faults(self, error: InputError) -> list[Fault]:
        return [*map(self.fault, error.errors if isinstance(error, InputErrors) else [error])]

    def fault(self, error: InputError) -> Fault:
        return Fault(
            message=self.shown(error.message),
            file=error.path and self.shown(error.path),
            line=error.line,
            column=error.column,
            source_line=error.source_line or _source_line(error),
        )


def load(tool: Tool, context: JobContext) -> None:
    getattr(context, tool)


def as_json(job: Callable[[JobContext], BaseModel], context: JobContext) -> bytes:
    return job(context).model_dump_json().encode()


def _source_line(error: InputError) -> str | None:
    try:
        return read_text(error.path).split("\n")[error.line - 1] if error.path and error.line else None
    except (InputError, IndexError):
        return None
