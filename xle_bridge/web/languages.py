"""A language's builds: making them, making them again on a change, and serving the last good one."""

from __future__ import annotations

import asyncio
import itertools
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from xle_bridge.errors import InputError
from xle_bridge.web import limits
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs import building
from xle_bridge.web.pool import BUILDS, Pool
from xle_bridge.web.schemas.service import Description, Fault, LanguageStatus, Stage, State
from xle_bridge.web.sources import Build, Source

_POLL_SECONDS = 0.4
# An editor saves in several steps, and a checkout changes many files.
_SETTLING_SECONDS = 0.15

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
        self._revision = 0
        self._faults: list[Fault] = []
        self._changed = asyncio.Event()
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
        built = None
        while True:
            seen = await asyncio.to_thread(self._source.signature)
            if seen != built:
                await asyncio.sleep(_SETTLING_SECONDS)
                if seen == await asyncio.to_thread(self._source.signature):
                    built = seen
                    self._rebuild()
            self._discard_old_builds()
            await asyncio.sleep(_POLL_SECONDS)

    def _rebuild(self) -> None:
        if self._making:
            self._making.cancel()
        self._enter("building", "morphology")
        self._making = asyncio.create_task(self._make())

    async def _make(self) -> None:
        run = self._pool.run
        try:
            build = await asyncio.to_thread(self._source.build_in, next(self._folders))
            self._builds.append(build)
            self._morphology = build, await run(BUILDS, build, building.describe, limits.BUILD_SECONDS)
            self._revision += 1
            self._faults = []
            if not self._grammar_is_wanted.is_set():
                self._enter("ready", "morphology")
                await self._grammar_is_wanted.wait()
            self._enter("building", "grammar")
            await run(BUILDS, build, building.export_grammar, limits.BUILD_SECONDS)
            # Nobody has seen an answer of an earlier grammar, if this is the first.
            self._revision += self._grammar is not None or self._source.is_watched
            self._grammar = build
            self._enter("ready", "grammar")
        except HttpError as error:
            self._fail(error.body.faults or [Fault(message=error.body.message)])
        except InputError as error:
            self._fail([Fault(message=error.message, file=error.path)])
        except OSError as error:
            self._fail([Fault(message=str(error))])

    def _fail(self, faults: list[Fault]) -> None:
        self._faults = faults
        self._enter("failed", self._stage)

    def _enter(self, state: State, stage: Stage) -> None:
        self._state, self._stage = state, stage
        self._changed.set()
        self._changed = asyncio.Event()

    def _discard_old_builds(self) -> None:
        served = (self._morphology and self._morphology[0], self._grammar)
        for build in self._builds[:-1]:
            if build not in served and self._pool.release(build):
                self._builds.remove(build)
                self.remembered = {key: value for key, value in self.remembered.items() if key[0] != build}
                shutil.rmtree(build.scratch, ignore_errors=True)
