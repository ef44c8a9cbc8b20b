# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Running instructions on a graph, and what follows from them: restriction, subsumption and distribution."""

from __future__ import annotations

from xle_bridge.lfg.solver.budget import TOO_DEEP, Budget, LimitReached
from xle_bridge.lfg.solver.buffers import Buffer
from xle_bridge.lfg.solver.flags import (
    ADD,
    ATTRIBUTES,
    BEGIN,
    DEFER,
    DEFINED,
    DISTRIBUTIVE,
    EXISTS,
    FLAG,
    FORM,
    GOVERN,
    GOVERNABLE,
    GOVERNED,
    INSTANCE,
    INTERNAL,
    LINK,
    MEMBERS,
    MUST_BE_ATOM,
    MUST_NOT_EXIST,
    NEEDS_PRED,
    NEEDS_VALUE,
    NONE,
    NONLOCAL,
    PRED,
    PROBE,
    PUSH_ATOM,
    PUSH_FORM,
    PUSH_INSTANCE,
    PUSH_VARIABLE,
    PUT,
    RESHAPED,
    SEMANTIC_VALUE,
    SET,
    SHARED,
    SOURCE,
    STAMP,
    STEP,
    STRUCTURE,
    TEST,
    UNIFY,
    UNMET,
)
from xle_bridge.lfg.solver.graph import Graph

_DEEPEST_COPY = 300


class Machine:
    """Without `checks`, tests and coherence are ignored, and only a clash is a failure."""

    def __init__(self, graph: Graph, budget: Budget, checks: bool) -> None:
        self.graph = graph
        self.budget = budget
        self._checks = checks
        self._links = graph.symbols.links.items
        self._frames = graph.symbols.frames.items
        self._stack = Buffer()
        # For each node, the mask of what distribution and subsumption read or write there.
        self.busy = Buffer()
        self.has_distributed = False
        self.failed_attribute = NONE  # the one that was being handed on when a clash came

    def run(self, code: list[int], variables: list[int], stamp: tuple[tuple[int, int], ...]) -> bool:
        """`stamp` has the attributes and atoms that are noted on each new semantic form."""
        graph, stack = self.graph, self._stack
        stack.size = 0
        stack.reserve(len(code))
        top = -1
        for at in range(0, len(code), 2):
            operation = code[at]
            operand = code[at + 1]
            if operation == BEGIN:
                top = -1
                graph.place = operand
            elif operation < STEP:
                top += 1
                pushed = variables[operand] if operation == PUSH_VARIABLE else self._new(operation, operand)
                stack.data[top] = pushed
            elif operation < PROBE:
                value = graph.make(stack.data[top], operand, DEFINED | GOVERNED * (operation == GOVERN))
                if value == NONE:
                    return False
                stack.data[top] = value
            elif operation == PROBE:
                stack.data[top] = graph.probe(stack.data[top], operand) if self._checks else NONE
            elif operation == TEST:
                if self._checks and not graph.add_test(stack.data[top], operand):
                    return False
            elif operation == FLAG:
                graph.flag(stack.data[top], operand)
            elif operation == SOURCE:
                graph.source[stack.data[top]] = operand
            elif operation == STAMP:
                for attribute, atom in stamp:
                    graph.unify(graph.make(stack.data[top], attribute, DEFINED), atom)
            elif operation == DEFER:
                graph.pending.append((operand, [stack.data[index] for index in range(top + 1)]))
            else:
                top -= 1
                if not self._relate(operation, operand, stack.data[top], stack.data[top + 1]):
                    return False
        graph.place = 0
        return True

    def _new(self, operation: int, operand: int) -> int:
        if operation == PUSH_ATOM:
            return operand
        node = self.graph.new_node()
        if operation == PUSH_FORM:
            self.graph.flags[node] = FORM | EXISTS | STRUCTURE
            self.graph.value[node] = operand
        elif operation == PUSH_INSTANCE:
            self.graph.flags[node] = INSTANCE | EXISTS
            self.graph.value[node] = -operand
            self.graph.source[node] = self.graph.place
        return node

    def _relate(self, operation: int, operand: int, first: int, second: int) -> bool:
        graph = self.graph
        if operation == UNIFY:
            return graph.unify(first, second)
        if operation == PUT:
            return graph.unify(graph.make(first, operand, DEFINED), second)
        if operation == ADD:
            return graph.add_member(first, second)
        assert operation == LINK
        graph.links.append((operand, first, second))
        return True

    def propagate(self, coherent: bool) -> bool:
        """Draw all consequences, and settle the tests that are decided.

        With `coherent`, a PRED beside a function that it does not govern is a failure at once.
        """
        graph, rounds, before = self.graph, 0, -1
        self.has_distributed = False
        # What a tolerant graph could not hand on, it would try to hand on for ever.
        while before != graph.changes and not (graph.clashes and rounds > 3):
            before = graph.changes
            self.busy.size = 0
            rounds += 1
            if rounds > 8:
                self.budget.check()
            for link, first, second in graph.links:
                if not self._follow(link, first, second):
                    return False
            for node in range(graph.size):
                if graph.flags[node] & SET and graph.parent[node] == node and not self._distribute(node):
                    return False
        self._occupy(graph.size - 1, 0)
        if self._checks:
            for node in range(graph.size):
                if graph.parent[node] == node and not self._settle(node, coherent):
                    return False
        return True

    def _occupy(self, node: int, mask: int) -> int:
        while self.busy.size <= node:
            self.busy.add(0)
        if node >= 0:
            self.busy.data[node] |= mask
        return 0

    def _follow(self, link: int, first: int, second: int) -> bool:
        excluded, changes_valency = self._links[link]
        if excluded is None:
            return self._copy(first, second, {}, False, 0)
        self.graph.flag(first, EXISTS | RESHAPED * changes_valency)
        self.graph.flag(second, EXISTS | RESHAPED * changes_valency)
        return self._share(first, second, excluded) and self._share(second, first, excluded)

    def _share(self, source: int, target: int, excluded: frozenset[int]) -> bool:
        graph = self.graph
        for attribute, value, state in graph.arcs_of(graph.find(source)):
            if attribute not in excluded and not graph.classes[attribute] & INTERNAL:
                state &= DEFINED | GOVERNED
                own = graph.make(target, attribute, state) if state else graph.probe(target, attribute)
                if not (graph.unify(own, value) if own != NONE else not state and self._may_lack(value)):
                    self.failed_attribute = attribute
                    return False
        return self._copy_members(source, target)

    def _copy_members(self, source: int, target: int) -> bool:
        if self.graph.flags_of(source) & SET:
            for member in self.graph.members_of(self.graph.find(source)):
                if not self.graph.add_member(target, member):
                    return False
        return True

    def _distribute(self, node: int) -> bool:
        graph = self.graph
        if graph.flags[node] & (NEEDS_PRED | SEMANTIC_VALUE) and not graph.has_pred(node):
            graph.flag(node, NEEDS_PRED)
            arc = graph.members[node]
            while arc != NONE:
                if not graph.has_pred(graph.target[arc]):
                    graph.flag(graph.target[arc], NEEDS_PRED)
                arc = graph.next[arc]
        arc = graph.first[node]
        while arc != NONE and not graph.classes[graph.attribute[arc]] & DISTRIBUTIVE:
            arc = graph.next[arc]
        if arc == NONE:
            return True
        self.has_distributed = True
        self._occupy(node, MEMBERS)
        arcs = graph.arcs_of(node)
        for member in graph.members_of(node):
            copies: dict[int, int] = {}
            for attribute, value, state in arcs:
                if graph.classes[attribute] & DISTRIBUTIVE and not self._copy_arc(
                    attribute, value, state, member, copies, True, 0
                ):
                    self.failed_attribute = attribute
                    return False
        return True

    def _copy_arc(
        self,
        attribute: int,
        value: int,
        state: int,
        target: int,
        copies: dict[int, int],
        hands: bool,
        depth: int,
    ) -> bool:
        graph = self.graph
        own = graph.make(target, attribute, DEFINED) if state & DEFINED else graph.probe(target, attribute)
        self._occupy(graph.find(target), graph.bits[attribute])
        if own == NONE:
            return not state & DEFINED and self._may_lack(value)
        return self._copy(value, own, copies, hands, depth + 1)

    def _may_lack(self, value: int) -> bool:
        return self.graph.may_be_absent(value) or self.graph.excuse(UNMET, 0)

    def _copy(self, source: int, target: int, copies: dict[int, int], hands: bool, depth: int) -> bool:
        """Make `target` say all that `source` does. Where a set `hands` it to a member, tests go along."""
        graph = self.graph
        node = graph.find(source)
        if node < 0 or graph.flags[node] & (FORM | INSTANCE | SHARED * hands):
            return graph.unify(target, source)
        if node in copies:
            return graph.unify(target, copies[node])
        if node == graph.find(target):
            return True
        if depth > _DEEPEST_COPY:
            raise LimitReached(TOO_DEEP)
        copies[node] = target
        self._occupy(node, ATTRIBUTES | MEMBERS)
        if hands and graph.test[node] and not graph.add_test(target, graph.test[node]):
            return False
        if not self._copy_members(node, target):
            return False
        if graph.flags[node] & SET:
            self._occupy(graph.find(target), MEMBERS)
        for attribute, value, state in graph.arcs_of(node):
            is_copied = (hands or state & DEFINED != 0) and not graph.classes[attribute] & INTERNAL
            if is_copied and not self._copy_arc(attribute, value, state, target, copies, hands, depth):
                return False
        return True

    def _settle(self, node: int, coherent: bool) -> bool:
        graph = self.graph
        flags, test = graph.flags[node], graph.test[node]
        if not flags & EXISTS:
            return True
        if test:
            if flags & INSTANCE:
                fails = not graph.accepts(test, -graph.value[node])
            else:
                fails = graph.demands(test) & (MUST_NOT_EXIST | MUST_BE_ATOM * (flags & STRUCTURE != 0)) != 0
            if fails and not graph.excuse(UNMET, test):
                return False
            if fails or flags & (INSTANCE | STRUCTURE):
                graph.test[node] = 0
        graph.flags[node] &= ~NEEDS_VALUE
        if flags & (NEEDS_PRED | SEMANTIC_VALUE) and graph.has_pred(node):
            graph.flags[node] &= ~(NEEDS_PRED | SEMANTIC_VALUE)
        return not coherent or self._incoherent_arc(node) == NONE

    def _incoherent_arc(self, node: int) -> int:
        graph = self.graph
        if graph.flags[node] & (SET | RESHAPED) or not graph.flags_of(graph.get(node, PRED)) & FORM:
            return NONE
        arc = graph.first[node]
        while arc != NONE and not (
            self.is_ungoverned(node, arc)
            and not graph.classes[graph.attribute[arc]] & NONLOCAL
            and graph.flags_of(graph.target[arc]) & EXISTS
        ):
            arc = graph.next[arc]
        return arc

    def cut_incoherent(self) -> int:
        """For a tolerant graph: charge for each function that its PRED does not take, and forget it."""
        graph = self.graph
        for node in range(graph.size):
            arc = self._incoherent_arc(node) if graph.parent[node] == node else NONE
            while arc != NONE:
                graph.faults += UNMET
                if graph.first[node] == arc:
                    graph.first[node] = graph.next[arc]
                else:
                    before = graph.first[node]
                    while graph.next[before] != arc:
                        before = graph.next[before]
                    graph.next[before] = graph.next[arc]
                arc = self._incoherent_arc(node)
        return 0

    def is_ungoverned(self, node: int, arc: int) -> bool:
        """Whether the arc is that of a governable function which no PRED has governed so far."""
        graph = self.graph
        attribute = graph.attribute[arc]
        if graph.state[arc] & (DEFINED | GOVERNED) != DEFINED or not graph.classes[attribute] & GOVERNABLE:
            return False
        if graph.flags[node] & (SET | FORM):
            return False
        form = graph.get(node, PRED)
        if graph.flags[node] & RESHAPED or not graph.flags_of(form) & FORM:
            return True
        return attribute not in self._frames[graph.value[form]]

    def is_argument(self, value: int, form: int, seen: set[int]) -> bool:
        """Whether it is an argument of a semantic form, or of one that a complex predicate has inside it."""
        if form < 0 or form in seen:
            return False
        seen.add(form)
        names = self.graph.symbols.names
        for attribute, argument, state in self.graph.arcs_of(form):
            if state & DEFINED and names[attribute].startswith(("ARG", "NOTARG")):
                argument = self.graph.find(argument)
                if argument == value or self.is_argument(value, argument, seen):
                    return True
        return False

    def distributed_nodes(self) -> set[int]:
        """The nodes that only record what a set said of its members, each of which has its own copy."""
        graph, waiting = self.graph, []
        for node in range(graph.size):
            if graph.parent[node] == node and graph.flags[node] & SET:
                for attribute, value, _ in graph.arcs_of(node):
                    if graph.classes[attribute] & DISTRIBUTIVE:
                        waiting.append(value)
        found: set[int] = set()
        while waiting:
            node = graph.find(waiting.pop())
            if node >= 0 and node not in found and not graph.flags[node] & (SHARED | FORM | INSTANCE):
                found.add(node)
                for _, value, _ in graph.arcs_of(node):
                    waiting.append(value)
        return found
