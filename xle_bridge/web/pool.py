"""Worker processes. All linguistic work is done in them, so that it can be stopped and holds nothing up."""

from __future__ import annotations

import asyncio
import contextlib
import functools
import pickle
import sys
from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Callable
from typing import NamedTuple, TypeVar

from xle_bridge.web import limits
from xle_bridge.web.builds import Build
from xle_bridge.web.http_errors import HttpError, too_slow
from xle_bridge.web.jobs.context import JobContext, Tool, load
from xle_bridge.web.worker import LENGTH_BYTES, framed

T = TypeVar("T")


class Lane(NamedTuple):
    """Work of one kind waits only for work of that kind. `kept` is how many idle workers stay."""

    name: str
    workers: int
    kept: int
    niceness: int
    patience: float | None = limits.QUEUE_SECONDS


WORDS = Lane("requests", workers=4, kept=4, niceness=0)
PARSES = Lane("parses", workers=4, kept=3, niceness=2)
SUITES = Lane("suites", workers=2, kept=1, niceness=2)
# One worker does all the steps of a build, and is then dismissed.
BUILDS = Lane("builds", workers=4, kept=4, niceness=1, patience=None)
DOWNLOADS = Lane("downloads", workers=2, kept=0, niceness=1, patience=None)


class _Worker:
    def __init__(self, process: asyncio.subprocess.Process, build: Build) -> None:
        self.process = process
        self.build = build
        self.tools: set[Tool] = set()
        self.is_free = True

    def send(self, message: object) -> None:
        assert self.process.stdin
        self.process.stdin.write(framed(message))

    async def call(self, job: Callable[[JobContext], T], seconds: float) -> T:
        assert self.process.stdout
        self.is_free = False
        self.send(job)
        try:
            async with asyncio.timeout(seconds):
                length = int.from_bytes(await self.process.stdout.readexactly(LENGTH_BYTES))
                answer: T | HttpError = pickle.loads(await self.process.stdout.readexactly(length))
        except asyncio.IncompleteReadError:
            raise HttpError("internal", "A worker process died, perhaps for lack of memory.") from None
        self.is_free = True
        if isinstance(answer, HttpError):
            raise answer
        return answer


class Pool:
    def __init__(self) -> None:
        self._places: dict[Lane, asyncio.Semaphore] = {}
        self._idle: dict[Lane, list[_Worker]] = defaultdict(list)
        self._all: set[_Worker] = set()
        self._ending: set[asyncio.Task[object]] = set()
        self._users: Counter[Build] = Counter()

    async def run(
        self,
        lane: Lane,
        build: Build,
        job: Callable[[JobContext], T],
        seconds: float,
        *,
        needs: Tool | None = None,
        grace: float = 0.0,
    ) -> T:
        """The time that a worker takes to load the tool that the job `needs` does not count."""
        self._users[build] += 1
        try:
            async with self._worker(lane, build, needs) as worker:
                if needs and needs not in worker.tools:
                    await worker.call(functools.partial(load, needs), limits.BUILD_SECONDS)
                    worker.tools.add(needs)
                return await worker.call(job, seconds + grace)
        except TimeoutError:
            raise too_slow(seconds) from None
        finally:
            self._users[build] -= 1

    def release(self, build: Build) -> bool:
        """Stop the workers of an old build, unless some job still needs it."""
        if self._users[build]:
            return False
        del self._users[build]
        for worker in [each for each in self._all if each.build == build]:
            self._stop(worker)
        return True

    def dismiss(self, lane: Lane, build: Build) -> None:
        """Stop the lane's idle workers of this build."""
        for worker in [each for each in self._idle[lane] if each.build == build]:
            self._stop(worker)

    async def close(self) -> None:
        for worker in list(self._all):
            self._stop(worker)
        await asyncio.gather(*self._ending)

    @contextlib.asynccontextmanager
    async def _worker(self, lane: Lane, build: Build, needs: Tool | None) -> AsyncIterator[_Worker]:
        places = self._places.setdefault(lane, asyncio.Semaphore(lane.workers))
        try:
            async with asyncio.timeout(lane.patience):
                await places.acquire()
        except TimeoutError:
            message = f"The workbench is busy with {lane.workers} other {lane.name}. Try again shortly."
            raise HttpError("busy", message) from None
        try:
            worker = self._take(lane, build, needs) or await self._start(lane, build)
            try:
                yield worker
            finally:
                self._put_back(lane, worker)
        finally:
            places.release()

    def _take(self, lane: Lane, build: Build, needs: Tool | None) -> _Worker | None:
        idle = self._idle[lane]
        fit = [each for each in reversed(idle) if each.build == build and each.process.returncode is None]
        worker = max(fit, key=lambda each: needs in each.tools, default=None)
        if worker:
            idle.remove(worker)
        return worker

    async def _start(self, lane: Lane, build: Build) -> _Worker:
        # -P keeps the linguist's folder, which may hold any Python file, off the import path.
        command = (sys.executable, "-P", "-m", "xle_bridge.web.worker")
        pipe = asyncio.subprocess.PIPE
        worker = _Worker(await asyncio.create_subprocess_exec(*command, stdin=pipe, stdout=pipe), build)
        self._all.add(worker)
        worker.send((build, lane.niceness))
        return worker

    def _put_back(self, lane: Lane, worker: _Worker) -> None:
        """A worker that still owes an answer was given up on, and is killed."""
        idle = self._idle[lane]
        if not worker.is_free:
            self._stop(worker)
            return
        idle.append(worker)
        if len(idle) > lane.kept:
            self._stop(idle[0])

    def _stop(self, worker: _Worker) -> None:
        self._all.discard(worker)
        for idle in self._idle.values():
            if worker in idle:
                idle.remove(worker)
        with contextlib.suppress(ProcessLookupError):
            worker.process.kill()
        ending = asyncio.create_task(worker.process.communicate())
        self._ending.add(ending)
        ending.add_done_callback(self._ending.discard)
