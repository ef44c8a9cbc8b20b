"""What a job works with: the analyser, parser and other tools of one build, each loaded on first use."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel

from xle_bridge.errors import InputError, InputErrors
from xle_bridge.files.decoding import read_text
from xle_bridge.morphology.analyser import TABLE_FILE, Analyser
from xle_bridge.tags.drafting import draft_table
from xle_bridge.tags.table import TagTable
from xle_bridge.web.schemas.service import Fault
from xle_bridge.web.sources import Build
from xle_bridge.xle.export.rarity import Rarity

if TYPE_CHECKING:
    from xle_bridge.apps.spelling.speller import Speller
    from xle_bridge.apps.tagging.tagger import Tagger
    from xle_bridge.lfg.parser import Parser
    from xle_bridge.morphology.entries import Entries
    from xle_bridge.morphology.explanation import Explainer
Tool = Literal["analyser", "entries", "explainer", "tagger", "speller", "parser"]


class JobContext:
    def __init__(self, build: Build) -> None:
        self.build = build
        self._path_starts = re.compile("|".join(re.escape(start) for start, _ in build.shown))

    @cached_property
    def analyser(self) -> Analyser:
        return Analyser.load(self.build.pack, table=self.table_file)

    @property
    def table_file(self) -> Path | None:
        path = self.build.rules and self.build.rules / TABLE_FILE
        return path if path and path.is_file() else None

    @cached_property
    def table(self) -> TagTable:
        """The pack's, or the draft that `export` would make."""
        return self.analyser.table or draft_table(self.analyser.all_tags())

    @cached_property
    def rarity(self) -> Rarity:
        assert self.analyser.built
        return Rarity(self.table.rarities, self.analyser.built.frequencies)

    @cached_property
    def entries(self) -> Entries:
        from xle_bridge.morphology.entries import Entries

        return Entries(self.analyser)

    @cached_property
    def explainer(self) -> Explainer:
        from xle_bridge.morphology.explanation import Explainer

        return Explainer(self.analyser, self.entries.pack)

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
        from xle_bridge.xle.export.config import ROOT_FILE

        return Parser(self.build.bundle / ROOT_FILE)

    def shown(self, message: object) -> str:
        """With the linguist's files named as the linguist knows them, not by the copies that were read."""
        names = dict(self.build.shown)
        return self._path_starts.sub(lambda found: names[found[0]], str(message))

    def faults(self, error: InputError) -> list[Fault]:
        return [
            Fault(
                message=self.shown(each.message),
                file=each.path and self.shown(each.path),
                line=each.line,
                column=each.column,
                source_line=each.source_line or _source_line(each),
            )
            for each in (error.errors if isinstance(error, InputErrors) else [error])
        ]


def load(tool: Tool, context: JobContext) -> None:
    getattr(context, tool)


def as_json(job: Callable[[JobContext], BaseModel], context: JobContext) -> bytes:
    return job(context).model_dump_json().encode()


def _source_line(error: InputError) -> str | None:
    try:
        return read_text(error.path).split("\n")[error.line - 1] if error.path and error.line else None
    except (InputError, IndexError):
        return None
