# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""The containers that the algorithms are made of."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

from xle_bridge.limits import LimitError

# Compiled, a table of our own is much faster than a dict. Uncompiled, it is much slower.
_COMPILED = not __file__.endswith(".py")
# Past this, a build would need more than 2 GB.
_MOST_ITEMS = 1 << 24


class Ints:
    """A growing list. Only `data[:size]` has meaning, and `add` may replace `data`."""

    def __init__(self, size: int = 0, value: int = 0) -> None:
        self.size = size
        self.room = max(size, 16)
        self.store = array("i", [value]) * self.room
        self.data = self.store

    def add(self, value: int) -> None:
        if self.size == self.room:
            self._grow()
        self.data[self.size] = value
        self.size += 1

    def _grow(self) -> None:
        if self.size >= _MOST_ITEMS:
            raise LimitError(f"the network grows past {_MOST_ITEMS:,} states or arcs while it is built")
        self.store = self.store * 2
        self.data = self.store
        self.room *= 2

    def sort(self) -> None:
        """Short lists are the rule, and they are nearly sorted."""
        if self.size > 48:
            self.store[: self.size] = array("i", sorted(self.store[: self.size]))
            return
        for end in range(1, self.size):
            value = self.data[end]
            index = end
            while index and self.data[index - 1] > value:
                self.data[index] = self.data[index - 1]
                index -= 1
            self.data[index] = value

    def items(self) -> array[int]:
        return self.store[: self.size]


def ints_of(values: Sequence[int]) -> Ints:
    """An array is used in place. Anything else is copied."""
    ints = Ints()
    if len(values):
        copied = bytes(values) if isinstance(values, memoryview) else values
        ints.store = copied if isinstance(copied, array) else array("i", copied)
        ints.data = ints.store
        ints.size = ints.room = len(values)
    return ints


class Pairs:
    """Numbers pairs of integers, neither negative, in the order in which they are first seen.

    A list is numbered as the pair of its first item and its rest, so that equal lists have one number.
    Hashing waits for memory, so the first pair with each `first` is found without it.
    """

    def __init__(self) -> None:
        self.firsts = Ints()
        self.seconds = Ints()
        self.numbers: dict[tuple[int, int], int] = {}
        # For each `first`, the number of its first pair and that pair's `second`.
        self.direct = Ints()
        self.hashed = 0
        self.mask = 15
        # Three cells for a slot: the number, and its pair.
        self.slots = array("i", [-1]) * (3 * (self.mask + 1))

    def number(self, first: int, second: int) -> int:
        count = self.firsts.size
        known = self._find(first, second) if _COMPILED else self.numbers.setdefault((first, second), count)
        if known == count:
            self.firsts.add(first)
            self.seconds.add(second)
        return known

    def _find(self, first: int, second: int) -> int:
        """The pair's number, which for a new pair is the next."""
        while self.direct.size <= 2 * first + 1:
            self.direct.add(-1)
        if self.direct.data[2 * first] < 0:
            self.direct.data[2 * first] = self.firsts.size
            self.direct.data[2 * first + 1] = second
        if self.direct.data[2 * first + 1] == second:
            return self.direct.data[2 * first]
        if 3 * self.hashed > 2 * self.mask:
            self._grow()
        slot = self._slot(first, second)
        if self.slots[slot] < 0:
            self._enter(slot, self.firsts.size, first, second)
            self.hashed += 1
        return self.slots[slot]

    def _slot(self, first: int, second: int) -> int:
        mixed = first * 0x7FEB352D + second * 0x46CA68B5
        index = (mixed ^ mixed >> 23) & self.mask
        while self.slots[3 * index] >= 0 and (
            self.slots[3 * index + 1] != first or self.slots[3 * index + 2] != second
        ):
            index = (index + 1) & self.mask
        return 3 * index

    def _enter(self, slot: int, number: int, first: int, second: int) -> None:
        self.slots[slot] = number
        self.slots[slot + 1] = first
        self.slots[slot + 2] = second

    def _grow(self) -> None:
        old = self.slots
        self.mask = 2 * self.mask + 1
        self.slots = array("i", [-1]) * (3 * (self.mask + 1))
        for slot in range(0, len(old), 3):
            if old[slot] >= 0:
                self._enter(self._slot(old[slot + 1], old[slot + 2]), old[slot], old[slot + 1], old[slot + 2])


def new_lists() -> Pairs:
    """A numbering of lists, in which 0 is the empty one. Its first item is 0, and it has no rest."""
    lists = Pairs()
    lists.number(0, 0x7FFFFFFF)
    return lists


class Partition:
    """The indices of `keys`, at first in a set for each key. Set n is `members[starts[n]:ends[n]]`."""

    def __init__(self, keys: Ints, count: int) -> None:
        self.starts = Ints(count)
        self.ends = Ints(count)
        self.marked = Ints(count)
        self.touched = Ints()
        self.members = Ints(keys.size)
        self.places = Ints(keys.size)
        self.sets = Ints(keys.size)
        self._fill(keys, count)

    def _fill(self, keys: Ints, count: int) -> None:
        for member in range(keys.size):
            self.ends.data[keys.data[member]] += 1
        place = 0
        for key in range(count):
            self.starts.data[key] = place
            place += self.ends.data[key]
            self.ends.data[key] = self.starts.data[key]
        for member in range(keys.size):
            key = keys.data[member]
            place = self.ends.data[key]
            self.ends.data[key] += 1
            self.members.data[place] = member
            self.places.data[member] = place
            self.sets.data[member] = key

    def mark(self, member: int) -> None:
        """Move a member that is not yet marked to the front of its set."""
        own = self.sets.data[member]
        place = self.places.data[member]
        front = self.starts.data[own] + self.marked.data[own]
        other = self.members.data[front]
        self.members.data[place] = other
        self.places.data[other] = place
        self.members.data[front] = member
        self.places.data[member] = front
        if not self.marked.data[own]:
            self.touched.add(own)
        self.marked.data[own] += 1

    def split(self) -> None:
        """Part the marked members from the others. The smaller part becomes a new set."""
        for index in range(self.touched.size):
            old = self.touched.data[index]
            start = self.starts.data[old]
            end = self.ends.data[old]
            middle = start + self.marked.data[old]
            self.marked.data[old] = 0
            if middle == end:
                continue
            if middle - start <= end - middle:
                self.starts.data[old] = end = middle
            else:
                self.ends.data[old] = start = middle
            for place in range(start, end):
                self.sets.data[self.members.data[place]] = self.starts.size
            self.starts.add(start)
            self.ends.add(end)
            self.marked.add(0)
        self.touched.size = 0
