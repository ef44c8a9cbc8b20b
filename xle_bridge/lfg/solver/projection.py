# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Cutting a graph down to what the rest of the sentence is known to touch.

Whatever is cut off is taken to be finished, and its constraints are judged. A visible node keeps masks of the
attributes that it has lost. If a later join touches one of them, the guess was wrong: see `learn`.
"""

from __future__ import annotations

from xle_bridge.lfg.solver.buffers import Buffer
from xle_bridge.lfg.solver.flags import (
    ATTRIBUTES,
    BARE_MEMBERS,
    CLOSED,
    CONTENT,
    DEFINED,
    EXISTS,
    FORM,
    GOVERNABLE,
    HIDDEN,
    HIDDEN_WIDTH,
    HOLDERS,
    KEPT,
    LINKED,
    MEMBERS,
    MUST_EXIST,
    NEEDS_PRED,
    NEEDS_VALUE,
    NEW,
    NONE,
    PLAIN_SETS,
    PRED,
    PROBES,
    READ,
    RESHAPED,
    ROW,
    SEMANTIC,
    SEMANTIC_VALUE,
    SET,
    STRUCTURE,
    TWICE,
    UNGOVERNED,
    VISIBLE,
    WANTED,
    WANTED_PROBES,
)
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.store import Store
from xle_bridge.lfg.solver.visibility import Visibility


class Projection:
    def __init__(self, visibility: Visibility, store: Store, machine: Machine) -> None:
        self.visibility, self._store, self._machine, self._graph = visibility, store, machine, machine.graph
        self._rows = self.visibility.rows
        self._lessons = Buffer()

    def gather(self, left: int, right: int, reads: list[tuple[int, int, int]]) -> None:
        """Start a row for each node, with the masks of the operands' nodes that it was made of.

        `reads` has what deferred constraints looked at: a node, a mask, and the part of it that was missing.
        """
        graph, rows = self._graph, self._rows
        rows.zeros(graph.size * ROW)
        self._gather(left, 0)
        self._gather(right, self._store.size_of(left))
        for value, looked_at, missing in reads:
            node = graph.find(value)
            if node >= 0:
                rows.data[node * ROW + READ] |= looked_at
                rows.data[node * ROW + PROBES] |= missing
        for link, first, second in graph.links:
            if graph.symbols.links.items[link][0] is not None:
                for value in (first, second):
                    node = graph.find(value)
                    if node >= 0:
                        rows.data[node * ROW + LINKED] = ATTRIBUTES | MEMBERS

    def _gather(self, group: int, base: int) -> int:
        hidden, rows = self._store.hidden, self._rows
        for index in range(self._store.size_of(group)):
            at = self._store.field(group, HIDDEN) + index * HIDDEN_WIDTH
            node = self._graph.find(base + index)
            if node >= 0:
                content, probes = hidden.data[at + CONTENT], hidden.data[at + PROBES]
                sets, row = hidden.data[at + PLAIN_SETS], node * ROW
                # Hidden tests do not disturb each other, and nor do the members of hidden sets.
                rows.data[row + TWICE] |= ATTRIBUTES & (
                    rows.data[row + CONTENT] & (content | probes | sets)
                    | rows.data[row + PROBES] & (content | sets)
                    | rows.data[row + PLAIN_SETS] & (content | probes)
                )
                rows.data[row + CONTENT] |= content
                rows.data[row + PROBES] |= probes
                rows.data[row + PLAIN_SETS] |= sets
        return 0

    def close(self) -> int:
        """Judge the hidden nodes, add what is lost to the visible ones' masks, and count the faults."""
        graph, rows, faults = self._graph, self._rows, 0
        distributed = self._machine.distributed_nodes() if self._machine.has_distributed else None
        for node in range(graph.size):
            if graph.parent[node] == node:
                if not rows.data[node * ROW + VISIBLE]:
                    faults += self._faults(node, distributed is not None and node in distributed)
                if rows.data[node * ROW + VISIBLE] or self.visibility.has_inside_out:
                    self._hide(node)
        return faults

    def _hide(self, node: int) -> None:
        graph, rows = self._graph, self._rows
        arc = graph.first[node]
        while arc != NONE:
            if not graph.state[arc] & KEPT:
                column = PROBES
                if graph.state[arc] & DEFINED:
                    column = PLAIN_SETS if self._is_plain_set(arc, True) else CONTENT
                    if not graph.flags[node] & FORM:
                        self._hide_holder(graph.target[arc])
                rows.data[node * ROW + NEW + column] |= graph.bits[graph.attribute[arc]]
            arc = graph.next[arc]
        arc = graph.members[node]
        while arc != NONE:
            if not graph.state[arc] & KEPT:
                rows.data[node * ROW + NEW + CONTENT] |= MEMBERS
                if not graph.flags[node] & NEEDS_PRED and not graph.has_pred(graph.target[arc]):
                    rows.data[node * ROW + NEW + CONTENT] |= BARE_MEMBERS
                self._hide_holder(graph.target[arc])
            arc = graph.next[arc]

    def _hide_holder(self, value: int) -> None:
        node = self._graph.find(value)
        if node >= 0 and self.visibility.has_inside_out:
            self._rows.data[node * ROW + NEW + CONTENT] |= HOLDERS

    def _is_plain_set(self, arc: int, is_lost: bool) -> bool:
        """Whether the value is only some members, like ADJUNCT: then it can join another such set unseen."""
        graph, rows = self._graph, self._rows
        node, classes = graph.find(graph.target[arc]), graph.classes[graph.attribute[arc]]
        if node < 0 or not graph.flags[node] & SET or not self.visibility.takes_shortcuts:
            return False
        expected = EXISTS | STRUCTURE | SET | (NEEDS_PRED | SEMANTIC_VALUE) * (classes & SEMANTIC != 0)
        return (
            graph.flags[node] == expected
            and graph.first[node] == NONE
            and not classes & GOVERNABLE
            and not (rows.data[node * ROW + CONTENT] | rows.data[node * ROW + PLAIN_SETS]) & ATTRIBUTES
            and not rows.data[node * ROW + PROBES]
            and not (is_lost and rows.data[node * ROW + VISIBLE])
        )

    def _faults(self, node: int, is_distributed: bool) -> int:
        graph, faults = self._graph, 0
        flags = graph.flags[node]
        if flags & NEEDS_VALUE or (flags & UNGOVERNED and flags & EXISTS):
            faults += 1
        is_semantic = flags & SEMANTIC_VALUE != 0 and flags & EXISTS != 0 and not is_distributed
        if (flags & NEEDS_PRED or is_semantic) and not flags & SET:
            faults += not self._pass_on(graph.get(node, PRED), NEEDS_VALUE)
        if is_distributed:
            return faults
        if graph.test[node]:
            demands = graph.demands(graph.test[node])
            faults += demands != 0 and demands != MUST_EXIST if flags & EXISTS else demands & MUST_EXIST
        arc = graph.first[node]
        while arc != NONE:
            if graph.classes[graph.attribute[arc]] & GOVERNABLE and self._machine.is_ungoverned(node, arc):
                value = graph.find(graph.target[arc])
                if not (flags & RESHAPED and self._is_argument(value, node)):
                    if graph.flags_of(value) & EXISTS:
                        faults += 1
                    else:
                        self._pass_on(value, UNGOVERNED)
            arc = graph.next[arc]
        return faults

    def _pass_on(self, node: int, need: int) -> bool:
        """Leave a hidden node's need to a value of it that is still visible."""
        if node < 0 or not self._rows.data[node * ROW + VISIBLE]:
            return False
        self._graph.flags[node] |= need
        return True

    def _is_argument(self, value: int, node: int) -> bool:
        seen: set[int] = set()
        if self._machine.is_argument(value, self._graph.get(node, PRED), seen):
            return True
        for form in seen:
            if self._graph.flags[form] & FORM:
                self._rows.data[form * ROW + READ] |= ATTRIBUTES
        return False

    def learn(self, left: int, right: int) -> int:
        """Find what this join touched although an operand had hidden it, and demand that from now on.

        The result has bit 1 if the left operand must be worked out again, and bit 2 for the right.
        """
        lessons = self._lessons
        lessons.size = 0
        self._find_lessons(left, 0, 1)
        self._find_lessons(right, self._store.size_of(left), 2)
        # Hidden members may well make the join fail, and then the other lessons would only cost time.
        has_members, stale = False, 0
        for at in range(0, lessons.size, 4):
            has_members = has_members or lessons.data[at + 2] & MEMBERS != 0
        for at in range(0, lessons.size, 4):
            side, content, probes = lessons.data[at], lessons.data[at + 2], lessons.data[at + 3]
            if has_members:
                content, probes = content & MEMBERS, 0
            if content or probes:
                stale |= side
                self._store.learn(left if side == 1 else right, lessons.data[at + 1], content, probes)
        return stale

    def _find_lessons(self, group: int, base: int, side: int) -> int:
        graph, hidden, rows = self._graph, self._store.hidden, self._rows
        for index in range(self._store.size_of(group)):
            at = self._store.field(group, HIDDEN) + index * HIDDEN_WIDTH
            content, probes = hidden.data[at + CONTENT], hidden.data[at + PROBES]
            sets, node = hidden.data[at + PLAIN_SETS], graph.find(base + index)
            if node < 0 or not content | probes | sets:
                continue
            row, arc = node * ROW, graph.first[node]
            defined = probed = plain = 0
            while arc != NONE:
                bit = graph.bits[graph.attribute[arc]]
                if not graph.state[arc] & DEFINED:
                    probed |= bit
                elif sets & bit and self._is_plain_set(arc, False):
                    plain |= bit
                else:
                    defined |= bit
                arc = graph.next[arc]
            used = defined | rows.data[row + TWICE] | rows.data[row + LINKED] | self._machine.busy.data[node]
            if graph.flags[node] & CLOSED or (graph.flags[node] & NEEDS_PRED and content & BARE_MEMBERS):
                used |= MEMBERS
            seen = used | probed | rows.data[row + READ] | rows.data[row + WANTED]
            content = content & (seen | plain) | sets & seen
            probes &= (
                used & ATTRIBUTES
                | plain
                | rows.data[row + WANTED_PROBES]
                | MEMBERS * (graph.flags[node] & SET != 0)
            )
            if content or probes:
                self._lessons.add(side)
                self._lessons.add(index)
                self._lessons.add(content)
                self._lessons.add(probes)
        return 0
