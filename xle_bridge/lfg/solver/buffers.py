# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""A growing array of 64-bit integers."""

from __future__ import annotations

from array import array

from xle_bridge.lfg.solver.budget import out_of_memory

# 256 MB. A sentence has three buffers that may grow large, and one of them is copied when it grows.
_MOST_CELLS = 1 << 25


class Buffer:
    """Only `data[:size]` has meaning, and `reserve` may replace `data`."""

    def __init__(self) -> None:
        self.size = 0
        self._room = 256
        self.data = array("q", [0]) * self._room

    def reserve(self, more: int) -> int:
        """Make room for more cells, and give the place of the first."""
        if self.size + more > self._room:
            if self.size + more > _MOST_CELLS:
                raise out_of_memory()
            while self.size + more > self._room:
                self._room *= 2
            wider = array("q", [0]) * self._room
            memoryview(wider)[: len(self.data)] = self.data
            self.data = wider
        return self.size

    def add(self, value: int) -> int:
        if self.size == self._room:
            self.reserve(1)
        self.data[self.size] = value
        self.size += 1
        return self.size - 1

    def zeros(self, size: int) -> int:
        """Replace the contents by so many zeros."""
        self.size = 0
        self.reserve(size)
        for index in range(size):
            self.data[index] = 0
        self.size = size
        return size
