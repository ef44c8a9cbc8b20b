# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""F-structures under construction, as arrays: union-find over nodes, each with a sorted list of arcs.

A method that returns a truth value returns False for a failure that nothing added later could mend. The graph
is of no use after that, except to describe the failure. A tolerant graph charges for it, and goes on.
"""

from __future__ import annotations

from array import array

from xle_bridge.lfg.solver.budget import out_of_memory
from xle_bridge.lfg.solver.flags import (
    ATOM_CLASH,
    ATTRIBUTES,
    CLOSED,
    DEFINED,
    DISTRIBUTIVE,
    EXISTS,
    FN,
    FORM,
    FURTHER_CLASH,
    GAINED_MEMBER,
    INSTANCE,
    INTERNAL,
    MEMBER_STEP,
    MUST_EXIST,
    NONE,
    NONLOCAL,
    OTHER_CLASH,
    PRED,
    SEMANTIC,
    SEMANTIC_VALUE,
    SET,
    STRUCTURE,
    UNGOVERNED,
    UNMET,
)
from xle_bridge.lfg.solver.symbols import Symbols

_MOST_NODES = 1 << 21
_BITS = 58
_SHARED_BITS = 32


def widened(old: array[int], size: int) -> array[int]:
    new = array("i", [0]) * size
    memoryview(new)[: len(old)] = old
    return new


class Graph:
    def __init__(self, symbols: Symbols, nonlocal_functions: frozenset[int] = frozenset()) -> None:
        self.symbols = symbols
        self.is_tolerant = False
        self.allowance = 0  # the most that may be charged for this graph
        self._nonlocal = nonlocal_functions
        self._conditions, self._combined = symbols.conditions.items, symbols.combined
        self._accepted = symbols.accepted
        self.room = self.arc_room = self._known = self._bits_used = self.distributive = 0
        empty = array("i")
        self.parent = self.flags = self.value = self.test = self.first = self.members = self.source = empty
        self.attribute = self.target = self.state = self.next = self.queue = self.classes = empty
        self.bits = array("q")
        self.links: list[tuple[int, int, int]] = []  # a link's number and its two nodes
        self.pending: list[tuple[int, list[int]]] = []  # a deferred constraint's number and its variables
        self.clear()
        self.reserve(64, 128)

    def clear(self) -> None:
        self.size = self.arc_count = self.changes = self.faults = self.place = 0
        self.clashes = self._excused = 0
        self.clash = NONE  # the entry of `queue` at which unification failed
        if self.links:
            self.links = []
        if self.pending:
            self.pending = []

    def reserve(self, nodes: int, arcs: int) -> None:
        if self.size + nodes > self.room:
            if self.size + nodes > _MOST_NODES:
                raise out_of_memory()
            self.room = room = 2 * (self.size + nodes)
            self.parent, self.flags = widened(self.parent, room), widened(self.flags, room)
            self.value, self.test = widened(self.value, room), widened(self.test, room)
            self.first, self.members = widened(self.first, room), widened(self.members, room)
            self.source = widened(self.source, room)
        if self.arc_count + arcs > self.arc_room:
            self.arc_room = room = 2 * (self.arc_count + arcs)
            self.attribute, self.target = widened(self.attribute, room), widened(self.target, room)
            self.state, self.next = widened(self.state, room), widened(self.next, room)
            self.queue = widened(self.queue, 4 * room + 4)

    def use(self, attribute: int) -> None:
        """Give an attribute its bit in masks. Sharing a bit only makes the solver hide less."""
        if attribute >= self._known:
            self._known = 2 * len(self.symbols.classes)
            self.classes = widened(self.classes, self._known)
            bits = array("q", [0]) * self._known
            memoryview(bits)[: len(self.bits)] = self.bits
            self.bits = bits
        if not self.bits[attribute]:
            place = self._bits_used
            if place >= _BITS:
                place = _BITS - 1 - (place - _BITS) % _SHARED_BITS
            self._bits_used += 1
            self.bits[attribute] = (ATTRIBUTES & -ATTRIBUTES) << place
            self.classes[attribute] = self.symbols.classes[attribute] | NONLOCAL * (
                attribute in self._nonlocal
            )
            if self.classes[attribute] & DISTRIBUTIVE:
                self.distributive |= self.bits[attribute]

    def new_node(self) -> int:
        node = self.size
        if node == self.room:
            self.reserve(1, 0)
        self.size += 1
        self.parent[node] = node
        self.flags[node] = self.value[node] = self.test[node] = self.source[node] = 0
        self.first[node] = self.members[node] = NONE
        return node

    def new_arc(self, attribute: int, target: int, following: int) -> int:
        arc = self.arc_count
        if arc == self.arc_room:
            self.reserve(0, 1)
        self.arc_count += 1
        self.changes += 1
        self.attribute[arc] = attribute
        self.target[arc] = target
        self.state[arc] = 0
        self.next[arc] = following
        return arc

    def find(self, value: int) -> int:
        while value >= 0 and self.parent[value] != value:
            value = self.parent[value]
        return value

    def source_of(self, value: int) -> int:
        """Where an atom or a semantic form was written."""
        while value >= 0 and self.parent[value] >= 0 and self.parent[value] != value:
            value = self.parent[value]
        return self.source[value] if value >= 0 else 0

    def flags_of(self, value: int) -> int:
        value = self.find(value)
        return self.flags[value] if value >= 0 else 0 if value == NONE else EXISTS

    def flag(self, value: int, flags: int) -> None:
        node = self.find(value)
        if node >= 0 and flags & ~self.flags[node]:
            self.flags[node] |= flags
            self.changes += 1

    def get(self, node: int, attribute: int) -> int:
        """The value that is defined for an attribute, or NONE."""
        arc = self.first[node] if node >= 0 else NONE
        while arc != NONE and self.attribute[arc] < attribute:
            arc = self.next[arc]
        if arc != NONE and self.attribute[arc] == attribute and self.state[arc] & DEFINED:
            return self.find(self.target[arc])
        return NONE

    def has_pred(self, value: int) -> bool:
        """Whether it can be a thematic argument, its members apart."""
        node = self.find(value)
        if node < 0 or self.flags[node] & (FORM | INSTANCE):
            return True
        return self.flags_of(self.get(node, PRED)) & EXISTS != 0 or self.get(node, FN) != NONE

    def arc(self, node: int, attribute: int) -> int:
        """A node's arc for an attribute. A missing one is added as a probe."""
        before, arc = NONE, self.first[node]
        while arc != NONE and self.attribute[arc] < attribute:
            before, arc = arc, self.next[arc]
        if arc != NONE and self.attribute[arc] == attribute:
            return arc
        if attribute >= self._known or not self.bits[attribute]:
            self.use(attribute)
        arc = self.new_arc(attribute, self.new_node(), arc)
        if before == NONE:
            self.first[node] = arc
        else:
            self.next[before] = arc
        return arc

    def make(self, value: int, attribute: int, state: int) -> int:
        """The value of an attribute, which is defined if it was not. NONE if `value` is an atom."""
        node = self.find(value)
        if node < 0 or self.flags[node] & INSTANCE:
            return self.new_node() if self._fail(value, NONE) else NONE
        arc = self.arc(node, attribute)
        if state & ~self.state[arc]:
            self.state[arc] |= state
            self.changes += 1
            if not self.classes[attribute] & INTERNAL:
                self.flags[node] |= EXISTS | STRUCTURE
            if self.classes[attribute] & SEMANTIC:
                self.flag(self.target[arc], SEMANTIC_VALUE)
        return self.target[arc]

    def probe(self, value: int, attribute: int) -> int:
        """Where a test on an attribute hangs. NONE if the attribute can never be there."""
        node = self.find(value)
        if node < 0:
            return NONE
        arc = self.arc(node, attribute)
        return self.target[arc]

    def demands(self, condition: int) -> int:
        return self._conditions[condition][0]

    def accepts(self, condition: int, atom: int) -> bool:
        key = condition
        key = (key << 32) - atom
        known = self._accepted.get(key)
        if known is None:
            known = self._accepted[key] = self.symbols.accepts(condition, atom)
        return known

    def add_test(self, value: int, condition: int) -> bool:
        node = self.find(value)
        if node < 0:
            holds = (
                not self.demands(condition) & MUST_EXIST if node == NONE else self.accepts(condition, node)
            )
            return holds or self.excuse(UNMET, condition)
        if self.test[node] and self.test[node] != condition:
            key = condition
            key = (key << 32) + self.test[node]
            known = self._combined.get(key)
            if known is None:
                known = self._combined[key] = self.symbols.combine(condition, self.test[node])
            if known == NONE:
                return self.excuse(UNMET, condition)
            condition = known
        self.test[node] = condition
        return True

    def may_be_absent(self, value: int) -> bool:
        """Whether the tests at the end of a probe hold if nothing is ever there."""
        node = self.find(value)
        if node < 0:
            return True
        if self.test[node] and self.demands(self.test[node]) & MUST_EXIST:
            return False
        return self._probes_may_be_absent(node)

    def _probes_may_be_absent(self, node: int) -> bool:
        arc = self.first[node]
        while arc != NONE:
            if not self.state[arc] & DEFINED and not self.may_be_absent(self.target[arc]):
                return False
            arc = self.next[arc]
        return True

    def is_member(self, value: int, node: int) -> bool:
        value, arc = self.find(value), self.members[node]
        while arc != NONE and self.find(self.target[arc]) != value:
            arc = self.next[arc]
        return arc != NONE

    def add_member(self, collection: int, member: int) -> bool:
        node = self.find(collection)
        if node < 0 or self.flags[node] & INSTANCE:
            return self._fail(collection, NONE)
        if self.is_member(member, node):
            return True
        if self.flags[node] & CLOSED:
            return self._fail(collection, member)
        self._append_members(node, self.new_arc(MEMBER_STEP, member, NONE))
        self.flags[node] |= EXISTS | STRUCTURE | SET | GAINED_MEMBER
        return True

    def _append_members(self, node: int, arcs: int) -> None:
        last = self.members[node]
        if last == NONE:
            self.members[node] = arcs
            return
        while self.next[last] != NONE:
            last = self.next[last]
        self.next[last] = arcs

    def arcs_of(self, node: int) -> list[tuple[int, int, int]]:
        """Each attribute with its arc's target and state. The list stays valid while the graph changes."""
        found, arc = [], self.first[node] if node >= 0 else NONE
        while arc != NONE:
            found.append((self.attribute[arc], self.target[arc], self.state[arc]))
            arc = self.next[arc]
        return found

    def members_of(self, node: int) -> list[int]:
        found: dict[int, None] = {}
        arc = self.members[node] if node >= 0 else NONE
        while arc != NONE:
            found[self.find(self.target[arc])] = None
            arc = self.next[arc]
        return list(found)

    def _fail(self, first: int, second: int) -> bool:
        self._enqueue(0, first, second, NONE, NONE)
        return self._clash(0)

    def excuse(self, charge: int, key: int) -> bool:
        """Whether to go on after a failure. Propagation meets one again in each round, under the same key."""
        if self.is_tolerant and not self._excused >> key % 61 & 1:
            bit = 1
            self._excused |= bit << key % 61
            self.faults += charge
        return self.is_tolerant and self.faults <= self.allowance

    def _clash(self, entry: int) -> bool:
        self.clash = entry
        if not self.is_tolerant:
            return False
        one, other = self.find(self.queue[4 * entry]), self.find(self.queue[4 * entry + 1])
        self.clashes += 1
        if one < NONE and other < NONE:
            return self.excuse(ATOM_CLASH if self.clashes == 1 else FURTHER_CLASH, -one - other)
        return self.excuse(OTHER_CLASH, 0)

    def _enqueue(self, entry: int, first: int, second: int, attribute: int, cause: int) -> None:
        self.queue[4 * entry] = first
        self.queue[4 * entry + 1] = second
        self.queue[4 * entry + 2] = attribute
        self.queue[4 * entry + 3] = cause

    def unify(self, first: int, second: int) -> bool:
        self._enqueue(0, first, second, NONE, NONE)
        self._queued, entry = 1, 0
        while entry < self._queued:
            first, second = self.queue[4 * entry], self.queue[4 * entry + 1]
            one, other = self.find(first), self.find(second)
            if one != other:
                if one < 0:
                    holds = other >= 0 and self._bind(other, one, first)
                elif other < 0:
                    holds = self._bind(one, other, second)
                else:
                    holds = self._merge(min(one, other), max(one, other), entry)
                if holds:
                    self.changes += 1
                elif not self._clash(entry):
                    return False
            entry += 1
        return True

    def _bind(self, node: int, atom: int, written: int) -> bool:
        if self.flags[node] & (STRUCTURE | INSTANCE):
            return False
        test = self.test[node]
        is_refused = (test != 0 and not self.accepts(test, atom)) or not self._probes_may_be_absent(node)
        if is_refused and not self.excuse(UNMET, test):
            return False
        if self.flags[node] & UNGOVERNED:
            self.faults += UNMET
        self.source[node] = self.source_of(written) or self.place
        self.parent[node] = atom
        return True

    def _merge(self, kept: int, other: int, entry: int) -> bool:
        flags, others = self.flags[kept], self.flags[other]
        if (flags | others) & (FORM | INSTANCE | CLOSED) and not self._may_merge(kept, other):
            return False
        if self.test[other] and not self.add_test(kept, self.test[other]):
            return False
        if others & (FORM | INSTANCE):
            self.value[kept] = self.value[other]
            self.source[kept] = self.source[other]
        self.parent[other] = kept
        self.flags[kept] = flags | others
        if self.members[other] != NONE:
            self._append_members(kept, self.members[other])
        before, own, arc = NONE, self.first[kept], self.first[other]
        while arc != NONE:
            attribute, following = self.attribute[arc], self.next[arc]
            while own != NONE and self.attribute[own] < attribute:
                before, own = own, self.next[own]
            if own != NONE and self.attribute[own] == attribute:
                self.state[own] |= self.state[arc]
                self._enqueue(self._queued, self.target[own], self.target[arc], attribute, entry)
                self._queued += 1
            else:
                self.next[arc] = own
                if before == NONE:
                    self.first[kept] = arc
                else:
                    self.next[before] = arc
                before = arc
            arc = following
        return True

    def _may_merge(self, one: int, other: int) -> bool:
        flags, others = self.flags[one], self.flags[other]
        if flags & (FORM | INSTANCE) and others & (FORM | INSTANCE):
            return False
        if (flags | others) & INSTANCE and (flags | others) & STRUCTURE:
            return False
        return not (flags & CLOSED and self._lacks_members(one, other)) and not (
            others & CLOSED and self._lacks_members(other, one)
        )

    def _lacks_members(self, node: int, other: int) -> bool:
        arc = self.members[other]
        while arc != NONE and self.is_member(self.target[arc], node):
            arc = self.next[arc]
        return arc != NONE
