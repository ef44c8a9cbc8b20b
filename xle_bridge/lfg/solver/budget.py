"""The time and the memory that one sentence may take."""

from __future__ import annotations

import time

TOO_DEEP = "the sentence or its f-structure is nested too deeply"


class LimitReached(Exception):
    pass


def out_of_memory() -> LimitReached:
    return LimitReached("the memory limit was reached: the sentence has too many analyses")


class Budget:
    """Time is the CPU time of the calling thread, so that other work on the machine changes no result."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._started = time.thread_time()
        self.allow(1)

    @property
    def spent(self) -> float:
        return time.thread_time() - self._started

    @property
    def left(self) -> float:
        return self.seconds - self.spent

    def allow(self, share: float) -> None:
        """Let the work go on until this share of the whole time is spent."""
        self._allowed = self.seconds * share
        self._next_look = 0.0

    def check(self) -> None:
        # The wall clock is cheaper to read, and never runs slower.
        if time.monotonic() >= self._next_look:
            left = self._allowed - self.spent
            if left <= 0:
                part = "" if self._allowed == self.seconds else f"{self._allowed / self.seconds:.0%} of "
                raise LimitReached(f"{part}the time limit of {self.seconds:g} s was reached")
            self._next_look = time.monotonic() + left
