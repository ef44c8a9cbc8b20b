# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Writing the visible part of a graph in a canonical form, and finding the group that has that form."""

from __future__ import annotations

from xle_bridge.lfg.solver.buffers import Buffer
from xle_bridge.lfg.solver.flags import (
    DEFINED,
    DERIVATION_WIDTH,
    FAULTS,
    GROUP_WIDTH,
    HIDDEN,
    HIDDEN_WIDTH,
    HOLDER_STEP,
    KEPT,
    LAST,
    LINK_LABEL,
    MEMBER_STEP,
    NEW,
    NONE,
    NUMBER,
    PATH,
    ROW,
    START,
    STORED_FLAGS,
    VISIBLE,
    WEIGHT,
    WITNESS,
)
from xle_bridge.lfg.solver.store import Store
from xle_bridge.lfg.solver.visibility import Visibility

_HASH_MASK = 2**40 - 1


class Grouper:
    def __init__(self, visibility: Visibility, store: Store) -> None:
        self._visibility, self._store, self._graph = visibility, store, store.graph
        self._rows = self._visibility.rows
        self.order = Buffer()  # the working graph's node for each node of the group
        self._paths = Buffer()
        self.begin(0)

    def begin(self, site: int) -> None:
        """Start on the groups of a forest node."""
        store = self._store
        self._site = site
        self._by_hash: dict[int, int] = {}
        self.first = store.groups.size // GROUP_WIDTH
        self._sizes = (store.cells.size, store.hidden.size, store.derivations.size, len(store.notes))

    def abandon(self) -> None:
        """Forget all since `begin`."""
        store = self._store
        store.groups.size = self.first * GROUP_WIDTH
        store.cells.size, store.hidden.size, store.derivations.size, notes = self._sizes
        store.charges.size = min(store.charges.size, store.derivations.size // DERIVATION_WIDTH * 2)
        del store.notes[notes:]

    def group(self, roots: Buffer) -> int:
        """The group of the marked graph. Its masks come to cover what this graph hides."""
        store, cells = self._store, self._store.cells
        self._number(roots)
        start = cells.size
        self._write(roots)
        key = 0
        for at in range(start, cells.size):
            cell = cells.data[at]
            key = (key * 1000003 + (cell ^ cell >> 24 ^ cell >> 44) % 1048573) & _HASH_MASK
        group = self._by_hash.get(key, NONE)
        while group != NONE and not self._is_same(store.field(group, START), start):
            key += 1
            group = self._by_hash.get(key, NONE)
        if group == NONE:
            group = self._by_hash[key] = self._new_group(start)
        else:
            cells.size = start
        at = store.field(group, HIDDEN)
        for index in range(self.order.size):
            row = self.order.data[index] * ROW
            for column in range(NEW):
                mask = self._rows.data[row + column] | self._rows.data[row + NEW + column]
                store.hidden.data[at + index * HIDDEN_WIDTH + column] |= mask
        return group

    def _is_same(self, old: int, new: int) -> bool:
        cells = self._store.cells
        index, length = 0, cells.size - new
        while index < length and cells.data[old + index] == cells.data[new + index]:
            index += 1
        return index == length

    def _new_group(self, start: int) -> int:
        groups, hidden = self._store.groups, self._store.hidden
        group = groups.size // GROUP_WIDTH
        groups.add(start)
        groups.add(hidden.size)
        groups.add(self._site)
        groups.add(_HASH_MASK)
        groups.add(0)
        groups.add(NONE)
        groups.add(NONE)
        groups.add(_HASH_MASK)
        for index in range(self.order.size):
            for _ in range(PATH):
                hidden.add(0)
            hidden.add(self._paths.data[index])
        return group

    def derive(
        self, group: int, step: int, left: int, right: int, faults: int, weight: int, note: object
    ) -> int:
        """Add a derivation. Only a tolerant pass keeps the ill-formed ones."""
        groups, derivations, row = self._store.groups, self._store.derivations, group * GROUP_WIDTH
        fewest = groups.data[row + FAULTS]
        is_best = faults < fewest or (faults == fewest and weight < groups.data[row + WEIGHT])
        if is_best:
            groups.data[row + FAULTS] = faults
            groups.data[row + WEIGHT] = weight
        if self._graph.is_tolerant:
            self._store.charges.add(faults)
            self._store.charges.add(weight)
        elif faults:
            return NONE
        number = derivations.size // DERIVATION_WIDTH
        if note is not None:
            step += len(self._store.notes) << 32
            self._store.notes.append(note)
        derivations.add(step)
        derivations.add(((right + 1) << 32) + left + 1)
        derivations.add(groups.data[row + LAST])
        groups.data[row + LAST] = number
        if is_best:
            groups.data[row + WITNESS] = number
        return number

    def _number(self, roots: Buffer) -> int:
        graph, visibility = self._graph, self._visibility
        self.order.size = self._paths.size = self._done = 0
        for index in range(roots.size):
            self._reach(roots.data[index], NONE, index, False)
        self._spread()
        for constraint, variables in graph.pending:
            for index in range(len(variables)):
                self._reach(variables[index], NONE, visibility.anchor_label(constraint, index), False)
        for _, first, second in visibility.links:
            self._reach(first, NONE, LINK_LABEL, False)
            self._reach(second, NONE, LINK_LABEL, False)
        self._spread()
        before = NONE
        while visibility.has_inside_out and before != self.order.size:
            before = self.order.size
            for node in range(graph.size):
                if self._rows.data[node * ROW + VISIBLE] and not self._rows.data[node * ROW + NUMBER]:
                    self._reach_holder(node, graph.first[node])
                    self._reach_holder(node, graph.members[node])
                    self._spread()
        return 0

    def _reach(self, value: int, before: int, label: int, is_probe: bool) -> int:
        node = self._graph.find(value)
        if node >= 0 and not self._rows.data[node * ROW + NUMBER]:
            self._rows.data[node * ROW + NUMBER] = self.order.add(node) + 1
            self._paths.add(((before + 1) << 40) + (label << 3) + 4 * is_probe + self._visibility.kind(node))
        return 0

    def _reach_holder(self, node: int, arc: int) -> int:
        graph = self._graph
        while arc != NONE:
            is_held = graph.attribute[arc] == MEMBER_STEP or graph.state[arc] & DEFINED != 0
            if is_held and graph.state[arc] & KEPT and self._renumbered(graph.target[arc]) >= 0:
                self._reach(node, self._renumbered(graph.target[arc]), HOLDER_STEP, False)
            arc = graph.next[arc]
        return 0

    def _spread(self) -> int:
        graph = self._graph
        while self._done < self.order.size:
            node = self.order.data[self._done]
            arc = graph.first[node]
            while arc != NONE:
                if graph.state[arc] & KEPT:
                    self._reach(
                        graph.target[arc], self._done, graph.attribute[arc], not graph.state[arc] & DEFINED
                    )
                arc = graph.next[arc]
            arc = graph.members[node]
            while arc != NONE:
                if graph.state[arc] & KEPT:
                    self._reach(graph.target[arc], self._done, MEMBER_STEP, False)
                arc = graph.next[arc]
            self._done += 1
        return 0

    def _renumbered(self, value: int) -> int:
        value = self._graph.find(value)
        return self._rows.data[value * ROW + NUMBER] - 1 if value >= 0 else value

    def _write(self, roots: Buffer) -> int:
        graph, cells, links = self._graph, self._store.cells, self._visibility.links
        count = roots.size
        cells.add(self.order.size + (count << 24))
        count = len(graph.pending)
        cells.add(len(links) + (count << 24))
        for index in range(roots.size):
            cells.add(self._renumbered(roots.data[index]))
        for index in range(self.order.size):
            node = self.order.data[index]
            test, value = graph.test[node], graph.value[node]
            cells.add((graph.flags[node] & STORED_FLAGS) + (test << 12) + (value << 36))
            counts = cells.add(0)
            arcs = self._write_arcs(graph.first[node], False)
            count = self._write_arcs(graph.members[node], True)
            cells.data[counts] = arcs + (count << 24)
        for link, first, second in links:
            cells.add(link)
            cells.add(self._renumbered(first))
            cells.add(self._renumbered(second))
        for constraint, variables in graph.pending:
            cells.add(constraint)
            cells.add(len(variables))
            for variable in variables:
                cells.add(self._renumbered(variable))
        return 0

    def _write_arcs(self, arc: int, are_members: bool) -> int:
        graph, cells = self._graph, self._store.cells
        start = cells.size
        while arc != NONE:
            if graph.state[arc] & KEPT:
                cell = self._renumbered(graph.target[arc]) * 2**24
                cell += (graph.attribute[arc] << 2) + (graph.state[arc] & ~KEPT)
                at = start if are_members else cells.size
                while at < cells.size and cells.data[at] != cell:
                    at += 1
                if at == cells.size:
                    cells.add(cell)
            arc = graph.next[arc]
        return cells.size - start
