"""F-structures under construction.

A graph maps node numbers to contents that are never changed in place, so a copy costs one `dict.copy`.
Numbers are never reused, so the graphs of two constituents join without renaming. A number with no entry
is a structure about which nothing is known yet.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from xle_bridge.errors import Place

# Keys that no attribute can spell.
HIDDEN = "\0"
MEMBERS = "\0members"
CLOSED = "\0closed"  # a set that takes no further members
PREDICATE = "\0predicate"
SHARED = "\0shared"  # equated with another path, so a set hands its members the node itself and no copy
ANCHORED = "\0anchored"  # likewise, and some constituent's own structure
RESTRICTED = "\0restricted"

_NO_CONTENT: Mapping[str, Any] = MappingProxyType({})
new_node = itertools.count(1).__next__


@dataclass(eq=False, slots=True)
class Instance:
    """One occurrence of an instantiated value, which unifies with no other."""

    text: str


@dataclass(eq=False, slots=True)
class Predicate:
    """One occurrence of a semantic form. Its node has the name as FN, and the arguments as ARG1 and on."""

    arguments: tuple[tuple[str, str], ...]  # each one's key in the node, and its path as written
    governed: tuple[tuple[int, str], ...]
    functions: frozenset[str]
    position: int
    place: Place


Value = int | str | Instance


class Failure(Exception):
    """Why an analysis is ruled out."""

    def __init__(self, reason: str, place: Place | None = None) -> None:
        self.reason = reason
        self.place = place
        self.path: tuple[str, ...] = ()
        self.is_general = False  # it holds for the whole sentence, wherever it was found

    def __str__(self) -> str:
        return f"clash in {' '.join(self.path)}: {self.reason}" if self.path else self.reason


class Graph:
    __slots__ = ("changes", "nodes")

    def __init__(self, nodes: dict[int, Any]) -> None:
        # A node's entry is its attributes, or the value that it was found to be.
        self.nodes = nodes
        self.changes = 0

    def find(self, value: Value) -> Value:
        nodes = self.nodes
        while type(value) is int:
            entry = nodes.get(value)
            if entry is None or type(entry) is dict:
                break
            value = entry
        return value

    def content(self, value: Value | None) -> Mapping[str, Any]:
        """A structure's keys and values; nothing for an atom."""
        nodes = self.nodes
        entry: Any = value
        while type(entry) is int:
            entry = nodes.get(entry)
        return entry if type(entry) is dict else _NO_CONTENT

    def structures(self) -> Iterator[tuple[int, dict[str, Any]]]:
        return ((node, entry) for node, entry in self.nodes.items() if type(entry) is dict)

    def peek(self, value: Value, attributes: tuple[str, ...]) -> Value | None:
        """The value at a path so far, without looking into the members of sets."""
        nodes = self.nodes
        entry: Any = value
        for attribute in attributes:
            while type(entry) is int:
                entry = nodes.get(entry)
            if type(entry) is not dict:
                return None
            entry = entry.get(attribute)
        return None if entry is None else self.find(entry)

    def exists(self, value: Value | None) -> bool:
        """Being named in a semantic form, or equated with another unknown, does not make a value exist."""
        if value is None:
            return False
        value = self.find(value)
        if type(value) is not int:
            return True
        content = self.nodes.get(value, _NO_CONTENT)
        return len(content) > (SHARED in content)

    def members(self, value: Value | None) -> list[Value]:
        return list(dict.fromkeys(map(self.find, self.content(value).get(MEMBERS, ()))))

    def put(self, node: int, key: str, value: object) -> None:
        self.nodes[node] = {**self.nodes.get(node, _NO_CONTENT), key: value}
        self.changes += 1

    def flag(self, value: Value, key: str) -> None:
        node = self.find(value)
        if type(node) is int and key not in self.nodes.get(node, _NO_CONTENT):
            self.put(node, key, True)

    def structure(self, value: Value) -> int:
        node = self.find(value)
        if type(node) is not int:
            raise Failure(f"{self.show(node)} and an f-structure")
        return node

    def make(self, value: Value, attributes: tuple[str, ...]) -> Value:
        """The value at a path, which is built as far as it is missing."""
        for index, attribute in enumerate(attributes):
            try:
                node = self.structure(value)
            except Failure as failure:
                failure.path = attributes[:index]
                raise
            value = self.nodes.get(node, _NO_CONTENT).get(attribute)
            if value is None:
                value = new_node()
                self.put(node, attribute, value)
        return value

    def assign(self, base: Value, attributes: tuple[str, ...], value: Value) -> None:
        try:
            if not attributes:
                self.unify(base, value)
                return
            node = self.structure(self.make(base, attributes[:-1]) if len(attributes) > 1 else base)
            old = self.nodes.get(node, _NO_CONTENT).get(attributes[-1])
            if old is None:
                self.put(node, attributes[-1], value)
            elif old != value:
                self.unify(old, value)
        except Failure as failure:
            failure.path = attributes + failure.path
            raise

    def add_member(self, collection: Value, member: Value) -> None:
        node, member = self.structure(collection), self.find(member)
        present = self.members(node)
        if member not in present:
            if CLOSED in self.content(node):
                raise Failure(f"{self.show(member)} is not in the closed set {self.show(node)}")
            self.put(node, MEMBERS, (*present, member))

    def unify(self, first: Value, second: Value) -> None:
        first, second = self.find(first), self.find(second)
        if first == second:
            return
        nodes = self.nodes
        self.changes += 1
        if type(first) is not int or type(second) is not int:
            node, atom = (first, second) if type(first) is int else (second, first)
            if type(node) is not int or any(key[0] != HIDDEN or key == MEMBERS for key in self.content(node)):
                raise Failure(f"{self.show(first)} and {self.show(second)}")
            nodes[node] = atom
            return
        kept, other = nodes.get(first), nodes.get(second)
        if kept is None or other is None:
            nodes[first if kept is None else second] = second if kept is None else first
            return
        if PREDICATE in kept and PREDICATE in other:
            raise Failure(f"{self.show(first)} and {self.show(second)}")
        common = kept.keys() & other.keys()
        merged = {**other, **kept}
        if MEMBERS in common:
            merged[MEMBERS] = self._joined_members(first, second)
        nodes[first], nodes[second] = merged, first
        # In the order of the keys, so that the clash that is reported does not vary between runs.
        for key in sorted(common) if len(common) > 1 else common:
            if key[0] != HIDDEN and kept[key] != other[key]:
                try:
                    self.unify(kept[key], other[key])
                except Failure as failure:
                    failure.path = (key, *failure.path)
                    raise

    def _joined_members(self, first: int, second: int) -> tuple[Value, ...]:
        joined = tuple(dict.fromkeys(self.members(first) + self.members(second)))
        for node in (first, second):
            if CLOSED in self.content(node) and len(joined) > len(self.members(node)):
                raise Failure(f"{self.show(first)} and {self.show(second)}")
        return joined

    def show(self, value: Value | None, depth: int = 3) -> str:
        """A few words for a message."""
        value = None if value is None else self.find(value)
        if isinstance(value, str | Instance):
            return value if isinstance(value, str) else value.text + "_"
        content = self.content(value)
        if depth and "FN" in content:
            return f"'{self.show(content['FN'], depth - 1)}'"
        if depth and "PRED" in content:
            return f"[{self.show(content['PRED'], depth - 1)}]"
        if depth and MEMBERS in content:
            return "{" + " ".join(self.show(member, depth - 1) for member in self.members(value)) + "}"
        return "an f-structure" if self.exists(value) else "nothing"


def text_of(value: Value | None) -> str | None:
    """An atom's spelling, instantiated or not."""
    return value.text if isinstance(value, Instance) else value if isinstance(value, str) else None
