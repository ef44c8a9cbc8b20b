# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Which nodes and arcs of a graph a site's demand keeps in view."""

from __future__ import annotations

from xle_bridge.lfg.solver.buffers import Buffer
from xle_bridge.lfg.solver.flags import (
    ANCHOR_LABEL,
    ATTRIBUTES,
    CLOSED,
    DEFINED,
    FN,
    FORM,
    GOVERNABLE,
    HELD,
    HOLDER_STEP,
    HOLDERS,
    KEPT,
    LINK_LABEL,
    MEMBER_STEP,
    MEMBERS,
    NEW,
    NONE,
    PRED,
    PROBES,
    ROW,
    SET,
    VISIBLE,
    WANTED,
    WANTED_PROBES,
)
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.store import Demands


class Visibility:
    """Without `takes_shortcuts`, all that follows from a constraint is in the graph of some derivation."""

    def __init__(
        self, machine: Machine, demands: Demands, has_inside_out: bool, takes_shortcuts: bool
    ) -> None:
        self._machine, self._graph, self._demands = machine, machine.graph, demands
        self.has_inside_out = has_inside_out
        self.takes_shortcuts = takes_shortcuts and not has_inside_out
        self.rows = Buffer()
        self.links: list[tuple[int, int, int]] = []  # those that stay
        self._waiting = Buffer()

    def kind(self, node: int) -> int:
        """A demand tells a set, a structure with a PRED and any other apart, as each meets other things."""
        if self._graph.flags[node] & SET:
            return 2
        return 1 if self._graph.flags_of(self._graph.get(node, PRED)) & FORM else 0

    def anchor_label(self, constraint: int, index: int) -> int:
        return ANCHOR_LABEL + constraint * 16 + index % 16

    def mark(
        self, roots: Buffer, site: int, pending: list[tuple[int, list[int]]], hides: bool, drops_links: bool
    ) -> None:
        """Mark what shows from the roots and the variables of `pending`. Unless it `hides`, all does."""
        graph, rows = self._graph, self.rows
        everything = 0 if hides else ATTRIBUTES | MEMBERS | HOLDERS * self.has_inside_out
        for node in range(graph.size):
            row = node * ROW
            rows.data[row + VISIBLE] = rows.data[row + WANTED] = rows.data[row + WANTED_PROBES] = 0
            rows.data[row + HELD] = everything
        for arc in range(graph.arc_count):
            graph.state[arc] &= ~KEPT
        for index in range(roots.size):
            self._enter(roots.data[index], site, index)
        for constraint, variables in pending:
            for index in range(len(variables)):
                self._enter(variables[index], site, self.anchor_label(constraint, index))
        self._spread()
        if self.links:
            self.links = []
        if graph.links:
            self._keep_links(site, drops_links and self.takes_shortcuts)

    def _enter(self, value: int, trie: int, label: int) -> int:
        node = self._graph.find(value)
        if node >= 0:
            child = self._demands.child(trie, label, self.kind(node)) if trie else 0
            if child or not self.rows.data[node * ROW + VISIBLE]:
                self.rows.data[node * ROW + VISIBLE] = 1
                self._waiting.add(node)
                self._waiting.add(child)
        return 0

    def _spread(self) -> int:
        waiting = self._waiting
        while waiting.size:
            waiting.size -= 2
            self._visit(waiting.data[waiting.size], waiting.data[waiting.size + 1])
        return 0

    def _visit(self, node: int, trie: int) -> int:
        graph, rows, row = self._graph, self.rows, node * ROW
        content, probes = self._demands.content.data[trie], self._demands.probes.data[trie]
        rows.data[row + WANTED] |= content
        rows.data[row + WANTED_PROBES] |= probes
        content |= rows.data[row + HELD]
        probes |= rows.data[row + HELD]
        arc = graph.first[node]
        while arc != NONE:
            attribute = graph.attribute[arc]
            if graph.state[arc] & DEFINED:
                # Completeness and coherence may be asked of any visible node, and these decide them.
                is_kept = (
                    content & graph.bits[attribute] != 0
                    or attribute == PRED
                    or (attribute == FN and not graph.flags[node] & FORM)
                    or (graph.classes[attribute] & GOVERNABLE != 0 and self._machine.is_ungoverned(node, arc))
                )
            else:
                is_kept = probes & graph.bits[attribute] != 0
            if is_kept:
                graph.state[arc] |= KEPT
                self._enter(graph.target[arc], trie, attribute)
            arc = graph.next[arc]
        arc = graph.members[node] if content & MEMBERS or graph.flags[node] & CLOSED else NONE
        while arc != NONE:
            graph.state[arc] |= KEPT
            self._enter(graph.target[arc], trie, MEMBER_STEP)
            arc = graph.next[arc]
        if content & HOLDERS:
            for holder in range(graph.size):
                if graph.parent[holder] == holder and not graph.flags[holder] & FORM:
                    self._visit_holder(holder, graph.first[holder], node, trie)
                    self._visit_holder(holder, graph.members[holder], node, trie)
        return 0

    def _visit_holder(self, holder: int, arc: int, node: int, trie: int) -> int:
        graph = self._graph
        while arc != NONE:
            is_member = graph.attribute[arc] == MEMBER_STEP
            if (is_member or graph.state[arc] & DEFINED) and graph.find(graph.target[arc]) == node:
                graph.state[arc] |= KEPT
                self._enter(holder, trie, HOLDER_STEP)
            arc = graph.next[arc]
        return 0

    def is_visible(self, value: int) -> bool:
        node = self._graph.find(value)
        return node >= 0 and self.rows.data[node * ROW + VISIBLE] != 0

    def may_change(self, node: int, mask: int) -> bool:
        """Whether the rest of the sentence is known to define one of these attributes of a node."""
        row = node * ROW
        held = self.rows.data[row + WANTED_PROBES] | self.rows.data[row + HELD]
        return self.rows.data[row + VISIBLE] != 0 and held & mask != 0

    def _keep_links(self, site: int, drops: bool) -> None:
        """A link stays while one of its sides can still change, unless the other is a mere copy."""
        graph, table = self._graph, self._graph.symbols.links.items
        links = [(link, graph.find(first), graph.find(second)) for link, first, second in graph.links]
        links = list(dict.fromkeys(links))
        kept: set[tuple[int, int, int]] = set()
        while True:
            needed = self._without_copies(links) if drops else links
            before = len(kept)
            for entry in needed:
                link, first, second = entry
                is_restriction = table[link][0] is not None
                if entry in kept or not (
                    self.is_visible(first) or self.is_visible(second)
                    if is_restriction
                    else self._reaches_visible(first, set()) or self._reaches_visible(second, set())
                ):
                    continue
                kept.add(entry)
                for node in (first, second):
                    if node >= 0:
                        self.rows.data[node * ROW + HELD] |= (ATTRIBUTES | MEMBERS) * is_restriction
                        self._enter(node, site, LINK_LABEL)
                        self._visit(node, 0)
                self._spread()
            if len(kept) == before:
                break
        for entry in links:
            if entry in kept:
                self.links.append(entry)
                continue
            # The copy would matter again if its twin became a set, and so handed on its other attributes.
            for node in entry[1:]:
                if node >= 0 and drops:
                    self.rows.data[node * ROW + NEW + PROBES] |= MEMBERS

    def _without_copies(self, links: list[tuple[int, int, int]]) -> list[tuple[int, int, int]]:
        links, table = list(links), self._graph.symbols.links.items
        at = 0
        while at < len(links):
            link, first, second = links[at]
            ends = [end for each in links for end in each[1:]]
            excluded, changes_valency = table[link]
            if (
                excluded is not None
                and not changes_valency
                and (
                    (ends.count(first) == 1 and self._is_copy(first, second))
                    or (ends.count(second) == 1 and self._is_copy(second, first))
                )
            ):
                del links[at]
                at = 0
            else:
                at += 1
        return links

    def _is_copy(self, node: int, twin: int) -> bool:
        """Whether a hidden side of a restriction can fail only where its twin fails too."""
        if node < 0 or twin < 0 or self.is_visible(node) or self.kind(node) != 1:
            return False
        arc = self._graph.first[node]
        while arc != NONE and not self._machine.is_ungoverned(node, arc):
            arc = self._graph.next[arc]
        return arc == NONE and not self.rows.data[twin * ROW + WANTED_PROBES] & MEMBERS

    def _reaches_visible(self, value: int, seen: set[int]) -> bool:
        node = self._graph.find(value)
        if node < 0 or node in seen:
            return False
        seen.add(node)
        if self.is_visible(node):
            return True
        for _, target, _ in self._graph.arcs_of(node):
            if self._reaches_visible(target, seen):
                return True
        return any([self._reaches_visible(member, seen) for member in self._graph.members_of(node)])  # noqa: C419
