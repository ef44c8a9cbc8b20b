"""A language's builds: making them, making them again on a change, and serving the last good one."""

from __future__ import annotations

import asyncio
import itertools
import os
import shutil
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from xle_bridge.errors import InputError
from xle_bridge.web import limits
from xle_bridge.web.builds import Build, build_in
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs import building
from xle_bridge.web.pool import BUILDS, Pool
from xle_bridge.web.schemas.service import Description, Fault, LanguageStatus, Stage, State
from xle_bridge.web.sources import Source
from xle_bridge.web.watching import Signature

_POLL_SECONDS = 0.4
# While there is a fault, a look this often also searches for files that were missing.
_POLLS_TO_A_SEARCH = 10
# An editor saves in several steps, and a checkout changes many files.
_SETTLING_SECONDS = 0.15

# The name under which the comparison with the morphology before is remembered. No suite has it.
CHANGES = "/changes"

T = TypeVar("T")


class Language:
    """The morphology is served once it compiles. The grammar takes longer, and may be of an older build."""

    def __init__(self, source: Source, pool: Pool, scratch: Path) -> None:
        self._source = source
        self._pool = pool
        self._folders = (scratch / f"{source.code}-{number}" for number in itertools.count(1))
        self._builds: list[Build] = []
        self._morphology: tuple[Build, Description] | None = None
        self._grammar: Build | None = None
        self._state: State = "idle"
        self._stage: Stage = "morphology"
        self._revision = self._edits = self._morphologies = 0
        self._key: str | None = None
        self._built_from: Signature | None = None
        self._findings: tuple[list[Fault], list[Fault]] = ([], [])
        self._faults: list[Fault] = []
        self._changed = asyncio.Event()
        self._looking = asyncio.Lock()
        self._grammar_is_wanted = asyncio.Event()
        self._making: asyncio.Task[None] | None = None
        self._watching: asyncio.Task[None] | None = None
        # The answers that take long and depend on nothing but the build.
        self.remembered: dict[tuple[Build, str], bytes] = {}

    def status(self) -> LanguageStatus:
        source = self._source
        return LanguageStatus(
            code=source.code,
            name=source.name,
            folder=str(source.folder) if source.is_watched else None,
            state=self._state,
            stage=self._stage,
            revision=self._revision,
            faults=self._faults,
            warnings=self._morphology[1].warnings if self._morphology else [],
            kind=source.kind,
            edits=self._edits,
            check_errors=self._findings[0],
            check_warnings=self._findings[1],
            changed=max(0, self._morphologies - 1),
            has_earlier_grammar=bool(self._grammar and self._grammar.grammar_before),
        )

    def start(self) -> None:
        if self._source.is_watched:
            self._grammar_is_wanted.set()
            self._watching = self._watching or asyncio.create_task(self._watch())
            if self._state == "idle":
                self._enter("building", "morphology")
        elif self._state in ("idle", "failed"):
            self._rebuild()

    async def stop(self) -> None:
        tasks = [task for task in (self._watching, self._making) if task]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def morphology(self) -> tuple[Build, Description]:
        return await self._first(lambda: self._morphology)

    async def grammar(self) -> Build:
        self._grammar_is_wanted.set()
        return await self._first(lambda: self._grammar)

    async def newest(self) -> Build:
        """The build of the files as they are now, with its grammar checked. No older one will do."""
        self._grammar_is_wanted.set()
        await self._settled(lambda: (self._state, self._stage) == ("ready", "grammar"))
        assert self._grammar
        return self._grammar

    async def newest_morphology(self) -> Build:
        await self._settled(lambda: self._stage == "grammar" or self._state == "ready")
        assert self._morphology
        return self._morphology[0]

    async def _settled(self, is_built: Callable[[], bool]) -> None:
        if self._state == "idle":
            self.start()
        await self._catch_up()
        while not is_built():
            if self._state == "failed":
                message = f"The {self._stage} of {self._source.name} does not build."
                raise HttpError("no-build", message, self._faults)
            await self._changed.wait()

    async def _catch_up(self, *, thorough: bool = False) -> None:
        """Notice a change that was saved since the last look."""
        while self._source.is_watched and self._built_from != (seen := await self._signature(thorough)):
            await asyncio.sleep(_SETTLING_SECONDS)
            if seen == await self._signature() and seen != self._built_from:
                before, self._built_from = self._built_from, seen
                self._edits += 1
                self.remembered = {key: data for key, data in self.remembered.items() if key[1] == CHANGES}
                if before is None or before.sources != seen.sources:
                    self._rebuild()

    async def _signature(self, thorough: bool = False) -> Signature:
        async with self._looking:
            return await asyncio.to_thread(self._source.signature, thorough=thorough)

    async def _first(self, served: Callable[[], T | None]) -> T:
        if served() is None:
            self.start()
        while (found := served()) is None:
            if self._state == "failed":
                message = (
                    f"The {self._stage} of {self._source.name} does not build, and there is no earlier build."
                )
                raise HttpError("no-build", message, self._faults)
            await self._changed.wait()
        return found

    async def _watch(self) -> None:
        for look in itertools.count():
            has_fault = bool(self._faults or any(self._findings))
            try:
                await self._catch_up(thorough=has_fault and look % _POLLS_TO_A_SEARCH == 0)
            except Exception as error:
                # A watcher that died would leave the page saying that all is up to date.
                self._built_from, self._stage = None, "morphology"
                self._fail([Fault(message=f"the files cannot be watched: {error}")])
            self._discard_old_builds()
            await asyncio.sleep(_POLL_SECONDS)

    def _rebuild(self) -> None:
        if self._making:
            self._making.cancel()
        self._enter("building", "morphology")
        self._making = asyncio.create_task(self._make())

    async def _make(self) -> None:
        run, build = self._pool.run, None
        try:
            async with self._looking:
                build = await asyncio.to_thread(build_in, self._source, next(self._folders))
            self._builds.append(build)
            description, key = await run(BUILDS, build, building.describe, limits.BUILD_SECONDS)
            if self._morphology:
                last = self._morphology[0]
                build = replace(
                    build, morphology_before=last.morphology_before if key == self._key else last.alone
                )
            self._morphologies += key != self._key
            self._morphology, self._key = (build, description), key
            self._revision += 1
            self._faults = []
            if not self._grammar_is_wanted.is_set():
                self._enter("ready", "morphology")
                self._pool.dismiss(BUILDS, build)
                await self._grammar_is_wanted.wait()
            self._enter("building", "grammar")
            main_file = await run(BUILDS, build, building.export_grammar, limits.BUILD_SECONDS)
            build = replace(build, main_file=main_file, grammar_before=self._grammar and self._grammar.alone)
            # Nobody has seen an answer of an earlier grammar, if this is the first.
            self._revision += self._grammar is not None or self._source.is_watched
            self._grammar = build
            self._enter("building", "grammar")
            if self._source.is_watched:
                self._findings = await run(
                    BUILDS, build, partial(building.check, main_file), limits.BUILD_SECONDS
                )
            self._enter("ready", "grammar")
        except HttpError as error:
            self._fail(error.body.faults or [Fault(message=error.body.message)])
        except InputError as error:
            home = f"{self._source.home}{os.sep}"
            message, file = (text and text.replace(home, "") for text in (error.message, error.path))
            self._fail([Fault(message=message or "", file=file, line=error.line)])
        except Exception as error:
            self._fail([Fault(message=f"the files cannot be copied: {error}")])
        finally:
            if build:
                self._pool.dismiss(BUILDS, build)

    def _fail(self, faults: list[Fault]) -> None:
        self._faults = faults
        self._findings = [], self._findings[1]
        self._enter("failed", self._stage)

    def _enter(self, state: State, stage: Stage) -> None:
        self._state, self._stage = state, stage
        self._changed.set()
        self._changed = asyncio.Event()

    def _discard_old_builds(self) -> None:
        newest = self._morphology[0] if self._morphology else None
        served = {newest, newest and newest.morphology_before}
        served |= {self._grammar, self._grammar and self._grammar.grammar_before}
        for build in self._builds[:-1]:
            if build not in served and self._pool.release(build):
                self._builds.remove(build)
                self.remembered = {key: value for key, value in self.remembered.items() if key[0] != build}
                shutil.rmtree(build.scratch, ignore_errors=True)
