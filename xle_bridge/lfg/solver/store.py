# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""The groups of one sentence, their derivations, and the demands that decide what a group shows.

A group stands for all analyses of a forest node that look the same from outside. Its graph is a run of cells:

    nodes, roots, links and pending constraints (four counts, in two cells)
    the value of each root
    for each node: flags, test and value; the numbers of arcs and members; each arc; each member
    for each link: its number and two nodes
    for each pending constraint: its number, the count of its variables, and their values
"""

from __future__ import annotations

from typing import Any

from xle_bridge.lfg.solver.buffers import Buffer
from xle_bridge.lfg.solver.flags import (
    DERIVATION_WIDTH,
    GROUP_WIDTH,
    HALF,
    HIDDEN,
    HIDDEN_WIDTH,
    HOLDER_STEP,
    HOLDERS,
    LAST,
    LOW,
    MEMBER_STEP,
    MEMBERS,
    NONE,
    OPERANDS,
    PATH,
    PREVIOUS,
    SITE,
    START,
    STEP_AND_NOTE,
)
from xle_bridge.lfg.solver.graph import Graph


class Demands:
    """Tries of the paths that other constituents touch. Trie 0 is empty, and each site has one of its own."""

    def __init__(self) -> None:
        self.content = Buffer()  # for each trie, the mask of the attributes whose values must show
        self.probes = Buffer()  # and of those that may yet be defined, whose tests must wait
        self._children: dict[int, int] = {}
        self.version = 0
        self.new()

    def new(self) -> int:
        self.probes.add(0)
        return self.content.add(0)

    def child(self, trie: int, label: int, kind: int) -> int:
        return self._children.get((((label << 2) + kind) << 24) + trie, 0)

    def grown(self, trie: int, label: int, kind: int) -> int:
        child = self.child(trie, label, kind)
        if not child:
            child = self._children[(((label << 2) + kind) << 24) + trie] = self.new()
            self.version += 1
        return child

    def add(self, trie: int, content: int, probes: int) -> None:
        if (content | probes) & ~self.content.data[trie] or probes & ~self.probes.data[trie]:
            self.content.data[trie] |= content | probes
            self.probes.data[trie] |= probes
            self.version += 1


class Store:
    def __init__(self, graph: Graph, demands: Demands) -> None:
        self.graph = graph
        self.demands = demands
        self.cells, self.hidden, self.groups, self.derivations = Buffer(), Buffer(), Buffer(), Buffer()
        self.charges = Buffer()  # in a tolerant pass, the faults and weight of each derivation at its best
        # What some derivations need beyond their step and operands: a resolution, and an order of nodes.
        self.notes: list[Any] = [None]

    def field(self, group: int, column: int) -> int:
        return self.groups.data[group * GROUP_WIDTH + column]

    def size_of(self, group: int) -> int:
        return self.cells.data[self.field(group, START)] & LOW if group != NONE else 0

    def derivation(self, number: int) -> tuple[int, int, int, int]:
        """Its step, its left and right groups, and its note."""
        head = self.derivations.data[number * DERIVATION_WIDTH + STEP_AND_NOTE]
        operands = self.derivations.data[number * DERIVATION_WIDTH + OPERANDS]
        return head & HALF, (operands & HALF) - 1, (operands >> 32) - 1, head >> 32

    def charge(self, number: int) -> tuple[int, int]:
        return self.charges.data[2 * number], self.charges.data[2 * number + 1]

    def derivations_of(self, group: int) -> list[int]:
        found, number = [], self.field(group, LAST)
        while number != NONE:
            found.append(number)
            number = self.derivations.data[number * DERIVATION_WIDTH + PREVIOUS]
        return found

    def root(self, group: int, index: int, base: int) -> int:
        value = self.cells.data[self.field(group, START) + 2 + index]
        return value + base if value >= 0 else value

    def has_head(self, group: int) -> bool:
        """Whether its first root has a PRED or is a set."""
        return self.size_of(group) > 0 and self.hidden.data[self.field(group, HIDDEN) + PATH] & 3 != 0

    def attributes(self, group: int) -> list[set[int]]:
        """Those that each of its nodes shows, with MEMBER_STEP for members."""
        cells, at, found = self.cells, self.field(group, START), []
        at += 2 + (cells.data[at] >> 24)
        for _ in range(self.size_of(group)):
            count = (cells.data[at + 1] & LOW) + (cells.data[at + 1] >> 24)
            found.append({(cells.data[at + 2 + index] & LOW) >> 2 for index in range(count)})
            at += 2 + count
        return found

    def load(self, group: int) -> int:
        """Add a group's graph to the working graph, and give the number of its first node."""
        graph, cells = self.graph, self.cells
        at, base = self.field(group, START), graph.size
        nodes, roots = cells.data[at] & LOW, cells.data[at] >> 24 & LOW
        links, pending = cells.data[at + 1] & LOW, cells.data[at + 1] >> 24 & LOW
        at += 2 + roots
        graph.reserve(nodes, 0)
        graph.size += nodes
        for node in range(base, base + nodes):
            head, arcs, members = cells.data[at], cells.data[at + 1] & LOW, cells.data[at + 1] >> 24
            graph.parent[node] = node
            graph.flags[node] = head & 4095
            graph.test[node] = head >> 12 & LOW
            graph.value[node] = head >> 36
            graph.source[node] = 0
            first = self._load_arcs(at + 2, arcs, base) if arcs else NONE
            graph.first[node] = first
            first = self._load_arcs(at + 2 + arcs, members, base) if members else NONE
            graph.members[node] = first
            at += 2 + arcs + members
        for _ in range(links):
            graph.links.append((cells.data[at], self._value(at + 1, base), self._value(at + 2, base)))
            at += 3
        for _ in range(pending):
            variables = [self._value(at + 2 + index, base) for index in range(cells.data[at + 1])]
            graph.pending.append((cells.data[at], variables))
            at += 2 + cells.data[at + 1]
        return base

    def _value(self, at: int, base: int) -> int:
        value = self.cells.data[at]
        return value + base if value >= 0 else value

    def _load_arcs(self, at: int, count: int, base: int) -> int:
        graph = self.graph
        first = graph.arc_count
        if first + count > graph.arc_room:
            graph.reserve(0, count)
        for arc in range(first, first + count):
            cell = self.cells.data[at + arc - first]
            target = cell >> 24
            graph.target[arc] = target + base if target >= 0 else target
            graph.attribute[arc] = (cell & LOW) >> 2
            graph.state[arc] = cell & 3
            graph.next[arc] = arc + 1
        graph.arc_count += count
        graph.next[first + count - 1] = NONE
        return first

    def learn(self, group: int, node: int, content: int, probes: int) -> None:
        """From now on the group's site shows these attributes of the node at this place."""
        self.demands.add(self._trie_of(group, node), content, probes)

    def _trie_of(self, group: int, node: int) -> int:
        path = self.hidden.data[self.field(group, HIDDEN) + node * HIDDEN_WIDTH + PATH]
        before, label, is_probe, kind = (path >> 40) - 1, path >> 3 & HALF, path & 4, path & 3
        if before == NONE:
            return self.demands.grown(self.field(group, SITE), label, kind)
        trie = self._trie_of(group, before)
        bit = MEMBERS if label == MEMBER_STEP else HOLDERS if label == HOLDER_STEP else self.graph.bits[label]
        self.demands.add(trie, bit, bit if is_probe else 0)
        return self.demands.grown(trie, label, kind)
