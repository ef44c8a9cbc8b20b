"""What a deferred constraint sees of a graph. Each look is noted, so that a later change is noticed."""

from __future__ import annotations

from functools import cached_property

from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.visibility import Visibility

Read = tuple[int, int, int]  # a node, the mask of what was looked at, and of what was missing


class Reader:
    """`is_open` says that an answer may yet change. Without a `visibility`, the graph is finished."""

    def __init__(self, machine: Machine, visibility: Visibility | None = None) -> None:
        self.machine, self.graph, self.symbols = machine, machine.graph, machine.graph.symbols
        self._visibility = visibility
        self.reads: list[Read] = []
        self.is_open = False

    def _is_visible(self, node: int) -> bool:
        return self._visibility is not None and self._visibility.is_visible(node)

    def _note(self, node: int, looked_at: int, missing: int) -> None:
        self.reads.append((node, looked_at, missing))
        if missing and self._visibility is not None and self._visibility.may_change(node, missing):
            self.is_open = True

    def is_distributive(self, name: str) -> bool:
        return self.symbols.is_a(name, f.DISTRIBUTIVE)

    def child(self, node: int | None, name: str, *, absence_matters: bool = True) -> int | None:
        if node is None or node < 0:
            return None
        attribute = self.symbols.attribute(name)
        self.graph.use(attribute)
        value, bit = self.graph.get(node, attribute), self.graph.bits[attribute]
        self._note(node, bit, bit if value == f.NONE and absence_matters else 0)
        return None if value == f.NONE else value

    def names(self, node: int | None) -> list[str]:
        if node is None or node < 0:
            return []
        self._note(node, f.ATTRIBUTES, 0)
        self.is_open |= self._is_visible(node)
        return sorted(
            self.symbols.names[attribute]
            for attribute, _, state in self.graph.arcs_of(node)
            if state & f.DEFINED and not self.symbols.classes[attribute] & f.INTERNAL
        )

    def members(self, node: int | None) -> list[int]:
        if node is None or node < 0:
            return []
        self._note(node, f.MEMBERS, f.MEMBERS)
        self.is_open |= self._is_visible(node) and bool(self.graph.flags[node] & f.SET)
        return self.graph.members_of(node)

    def holders(self, value: int) -> list[tuple[str | None, int]]:
        """Each structure that has the value, with the attribute; that is None for a member."""
        if value >= 0:
            self._note(value, f.HOLDERS, 0)
            self.is_open |= self._is_visible(value)
        found = self._holders.get(value, [])
        for name, holder in found:
            if name is not None and self.is_distributive(name):
                self.members(holder)
        return found

    @cached_property
    def _holders(self) -> dict[int, list[tuple[str | None, int]]]:
        graph, skipped = self.graph, self.machine.distributed_nodes()
        holders: dict[int, list[tuple[str | None, int]]] = {}
        for node in range(graph.size):
            if graph.parent[node] != node or graph.flags[node] & f.FORM or node in skipped:
                continue
            for member in graph.members_of(node):
                holders.setdefault(member, []).append((None, node))
            unseen = f.INTERNAL | f.DISTRIBUTIVE * bool(graph.flags[node] & f.SET)
            for attribute, value, state in graph.arcs_of(node):
                if state & f.DEFINED and not self.symbols.classes[attribute] & unseen:
                    holders.setdefault(graph.find(value), []).append((self.symbols.names[attribute], node))
        return holders

    def exists(self, value: int | None) -> bool:
        if value is None:
            return False
        exists = bool(self.graph.flags_of(value) & f.EXISTS)
        self.is_open |= not exists and self._is_visible(value)
        return exists

    def text(self, value: int | None) -> str | None:
        """An atom's spelling, instantiated or not."""
        if value is None:
            return None
        if value < 0:
            return self.symbols.text(value)
        if self.graph.flags[value] & f.INSTANCE:
            return self.symbols.text(-self.graph.value[value])
        self.is_open |= self._is_visible(value) and not self.graph.flags[value] & f.STRUCTURE
        return None

    def are_equal(self, first: int, second: int) -> bool:
        if first == second:
            return True
        self.is_open |= self._is_visible(first) and self._is_visible(second)
        one, other = self.text(first), self.text(second)
        return one is not None and one == other
