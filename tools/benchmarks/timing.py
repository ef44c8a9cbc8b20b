"""Timing whole processes."""

from __future__ import annotations

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence[str | Path]

# A process's peak memory starts at its parent's, so each is started by a small one.
_LAUNCHER = """
import os, sys, time
runs, one_core, source, target, *command = sys.argv[1:]
if one_core == "True" and hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])
for _ in range(int(runs)):
    files = [
        (os.POSIX_SPAWN_OPEN, 0, source, os.O_RDONLY, 0),
        (os.POSIX_SPAWN_OPEN, 1, target, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644),
    ]
    started = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ, file_actions=files), 0)
    if status:
        sys.exit(1)
    print(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float


class Timer:
    """`by_processor` counts processor time, which says more than the clock on a busy machine."""

    def __init__(self, cache: Path, by_processor: bool) -> None:
        self._by_processor = by_processor
        # An installed package has its bytecode, and a program's output is buffered.
        unwanted = ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
        self.environment = {name: value for name, value in os.environ.items() if name not in unwanted}
        self.environment["XLE_BRIDGE_CACHE"] = str(cache)

    def __call__(
        self,
        command: Command,
        source: Path | None = None,
        target: Path | None = None,
        *,
        runs: int = 1,
        one_core: bool = True,
    ) -> Run:
        """The median of the runs."""
        settings = (runs, one_core, source or os.devnull, target or os.devnull, *command)
        done = subprocess.run(
            [sys.executable, "-S", "-c", _LAUNCHER, *map(str, settings)],
            env=self.environment,
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode:
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.stderr[-2000:]}")
        unit = 2**20 if sys.platform == "darwin" else 2**10
        rows = (line.split() for line in done.stdout.splitlines())
        return sorted(Run(float(row[self._by_processor]), int(row[2]) / unit) for row in rows)[runs // 2]
