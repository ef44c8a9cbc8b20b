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
    BEHIND_HIDDEN,
    CLOSED,
    CONTENT,
    DEFINED,
    DISTRIBUTIVE,
    EXISTS,
    FORM,
    GAINED_MEMBER,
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
    PATH,
    PLAIN_SETS,
    PRED,
    PROBES,
    READ,
    RESHAPED,
    ROW,
    SEMANTIC,
    SEMANTIC_VALUE,
    SET,
    SETS,
    STORED_FLAGS,
    STRUCTURE,
    TWICE,
    UNGOVERNED,
    VISIBLE,
    WANTED,
    WANTED_PROBES,
    WRITABLE,
)
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.store import Store
from xle_bridge.lfg.solver.visibility import Visibility


class Projection:
    def __init__(self, visibility: Visibility, store: Store, machine: Machine, writes_anywhere: bool) -> None:
        self._writes_anywhere = writes_anywhere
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
                rows.data[row + SETS] += hidden.data[at + PATH] & 3 == 2
        return 0

    def close(self, roots: Buffer) -> int:
        """Judge the hidden nodes, add what is lost to the visible ones' masks, and count the faults.

        `is_beyond_repair` then says whether one of them is where nothing can be written any more.
        """
        graph, rows, faults = self._graph, self._rows, 0
        self._find_writable(roots)
        self.is_beyond_repair = False
        distributed = self._machine.distributed_nodes() if self._machine.has_distributed else None
        for node in range(graph.size):
            if graph.parent[node] == node:
                if not rows.data[node * ROW + VISIBLE]:
                    own = self._faults(node, distributed is not None and node in distributed)
                    if own and not rows.data[node * ROW + WRITABLE] and not self._writes_anywhere:
                        self.is_beyond_repair = True
                    faults += own
                if rows.data[node * ROW + VISIBLE] or self.visibility.has_inside_out:
                    self._hide(node)
        return faults

    def _find_writable(self, roots: Buffer) -> int:
        graph, rows, waiting = self._graph, self._rows, self._lessons
        waiting.size = 0
        for index in range(roots.size):
            self._may_write(roots.data[index], 2, True)
        for _, variables in graph.pending:
            for value in variables:
                self._may_write(value, 2, True)
        for _, first, second in graph.links:
            self._may_write(first, 2, True)
            self._may_write(second, 2, True)
        for node in range(graph.size):
            if rows.data[node * ROW + CONTENT] & BEHIND_HIDDEN:
                self._may_write(node, 2, True)
        while waiting.size:
            waiting.size -= 1
            node = waiting.data[waiting.size]
            is_whole, arc = rows.data[node * ROW + WRITABLE] == 2, graph.first[node]
            while arc != NONE:
                if is_whole or graph.classes[graph.attribute[arc]] & DISTRIBUTIVE:
                    self._may_write(graph.target[arc], 2, graph.state[arc] & KEPT != 0)
                arc = graph.next[arc]
            arc = graph.members[node]
            while arc != NONE:
                self._may_write(graph.target[arc], 1, graph.state[arc] & KEPT != 0)
                arc = graph.next[arc]
        return 0

    def _may_write(self, value: int, level: int, is_shown: bool) -> int:
        node = self._graph.find(value)
        if node >= 0:
            if not is_shown:
                self._rows.data[node * ROW + NEW + CONTENT] |= BEHIND_HIDDEN
            if level > self._rows.data[node * ROW + WRITABLE]:
                self._rows.data[node * ROW + WRITABLE] = level
                self._lessons.add(node)
        return 0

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
            graph.flags[node] & STORED_FLAGS == expected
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
        lessons.size = self._urgency = 0
        self._find_lessons(left, 0, 1)
        self._find_lessons(right, self._store.size_of(left), 2)
        stale = 0
        for at in range(0, lessons.size, 5):
            if lessons.data[at + 4] == self._urgency:
                side = lessons.data[at]
                stale |= side
                group = left if side == 1 else right
                self._store.learn(group, lessons.data[at + 1], lessons.data[at + 2], lessons.data[at + 3])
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
            was_set = hidden.data[at + PATH] & 3 == 2
            if graph.flags[node] & GAINED_MEMBER or rows.data[row + SETS] > was_set:
                used |= graph.distributive
            seen = used | probed | rows.data[row + READ] | rows.data[row + WANTED]
            content = content & (seen | plain) | sets & seen
            probes &= (
                used & ATTRIBUTES
                | plain
                | rows.data[row + WANTED_PROBES]
                | MEMBERS * (graph.flags[node] & SET != 0)
            )
            if content or probes:
                # What may make the join fail comes first, since then the rest need never be shown.
                clashes = content & (defined | rows.data[row + TWICE]) & ~graph.distributive
                if content & MEMBERS and graph.get(node, PRED) != NONE:
                    self._add_lesson(side, index, MEMBERS, 0, 2)
                elif clashes and graph.flags[node] & SET:
                    self._add_lesson(side, index, clashes, 0, 1)
                else:
                    self._add_lesson(side, index, content, probes, 0)
        return 0

    def _add_lesson(self, side: int, node: int, content: int, probes: int, urgency: int) -> int:
        self._urgency = max(self._urgency, urgency)
        self._lessons.add(side)
        self._lessons.add(node)
        self._lessons.add(content)
        self._lessons.add(probes)
        return self._lessons.add(urgency)
