"""The last stage: what had to wait for the whole sentence."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator

from xle_bridge.lfg.solver.checking import Checker
from xle_bridge.lfg.solver.defining import Definer, build, relate, unmet, unrestricted
from xle_bridge.lfg.solver.graph import MEMBERS, RESTRICTED, Failure, Value
from xle_bridge.lfg.solver.links import coordinations, settle
from xle_bridge.lfg.solver.plans import plan_of
from xle_bridge.lfg.solver.routes import Route, Router, Way
from xle_bridge.lfg.solver.state import Attributes, Scope, State
from xle_bridge.lfg.solver.wellformedness import check_coherence, gaps
from xle_bridge.lfg.trees import Tree
from xle_bridge.xle.syntax.tree import Builtin, Designator, Path, Relation

_off_path_plan = functools.lru_cache(maxsize=1024)(plan_of)
# Where a path stops short: the last node on it, and the attribute that this lacks.
_Gap = tuple[Value, str | None]


class Finisher:
    def __init__(self, definer: Definer, attributes: Attributes, tree: Tree) -> None:
        self._definer = definer
        self._attributes = attributes
        self._tree = tree
        self._has_branched = False

    def solutions(self, state: State) -> Iterator[State]:
        """The well-formed completions of a state, which is used up. One may come several times."""
        waiting = [state]
        while waiting:
            state = waiting.pop()
            self._definer.limits.check()
            try:
                if not self._settled(state):
                    continue
                if state.postponed or state.choices:
                    waiting += reversed(self._next_step(state))
                else:
                    for _ in range(self._count(state)):
                        self._definer.limits.check()
                        yield state
            except Failure as failure:
                self._definer.report(failure)

    def _settled(self, state: State) -> bool:
        before = -1
        while before != state.changes:
            if state.links or state.sets:
                settle(state, self._attributes, self._definer.limits)
            before = state.changes
            if not self._definer.review(state):
                return False
        return True

    def _router(self, state: State) -> Router:
        return Router(state, self._attributes, self._definer.limits)

    def _count(self, state: State) -> int:
        check_coherence(state, self._attributes)
        for _, failure in gaps(state, self._attributes):
            raise failure
        checker = Checker(state, self._router(state), self._constituents)
        count = 1
        for test, scope in state.tests:
            count *= checker.count(test.schema, scope)
            if not count:
                raise unmet(state, test, scope)
        return count

    def _constituents(self) -> Iterator[tuple[int, str]]:
        return ((tree.node, tree.category) for tree in self._tree.walk())

    def _next_step(self, state: State) -> list[State]:
        # One uncertain path may lead through what another builds, so take the first that leads anywhere.
        router, postponed = self._router(state), state.postponed
        for index, (schema, scope) in sorted(enumerate(postponed), key=lambda entry: _is_late(entry[1][0])):
            state.postponed = postponed[:index] + postponed[index + 1 :]
            if (states := self._resolved(state, schema, scope, router)) is not None:
                return states
        state.postponed = postponed
        if not state.choices:
            raise Failure(f"no path satisfies {postponed[0][0]}", postponed[0][0].place)
        if not postponed and len(state.choices) > 1:
            self._fail_if_unsatisfiable(state)
        (choice, scope), state.choices = state.choices[0], state.choices[1:]
        return self._definer.choose(choice, state, scope)

    def _resolved(
        self, state: State, schema: Relation | Builtin, scope: Scope, router: Router
    ) -> list[State] | None:
        """None if the schema cannot be applied yet."""
        if isinstance(schema, Builtin):
            parts = [router.atom(part, scope) for part in schema.arguments[:-1]]
            if None in parts:
                return None
            state.unify(build(state, schema.arguments[-1], scope), "".join(filter(None, parts)))
            return [state]
        sides = unrestricted(schema.left), unrestricted(schema.right)
        options: list[list[Way | None]] = [
            [*router.ways(side, scope)] if isinstance(side, Path) else [None] for side in sides
        ]
        if not all(options):
            return None
        return [
            new
            for ways in itertools.product(*options)
            for new in self._along(state.copy(), schema, scope, list(zip(sides, ways, strict=True)))
        ]

    def _along(
        self, state: State, relation: Relation, scope: Scope, sides: list[tuple[Designator, Way | None]]
    ) -> list[State]:
        conditions: list[tuple[Route, int, Scope]] = []
        try:
            ends = [
                [build(state, side, scope)]
                if way is None
                else [_make(state, route, scope, conditions) for route in way]
                for side, way in sides
            ]
            for first, second in itertools.product(*ends):
                relate(state, relation, first, second)
        except Failure as failure:
            failure.place = relation.place
            self._definer.report(failure)
            return []
        states = [state]
        for route, index, off_path_scope in conditions:
            plan = _off_path_plan(route.hops[index].off_path)
            states = [new for old in states for new in self._definer.apply(plan, old, off_path_scope)]
        return states

    def _fail_if_unsatisfiable(self, state: State) -> None:
        """Fail if something is needed that no waiting choice can supply.

        Without this, each default value would double the search: its other alternative asks for a value
        that might still come.
        """
        slots = [(scope[name], path) for choice, scope in state.choices for name, path in choice.slots]
        fillable = {_gap(state, *slot) for slot in slots}
        # Restriction, subsumption and sets may carry a value to another node, but not to another attribute.
        names = {name for _, path in slots for name in path}
        distributes = (None in fillable and state.sets) or coordinations(state, self._attributes)
        copies = distributes or any(link.excluded is None for link in state.links)

        def is_unsatisfiable(gap: _Gap | None) -> bool:
            if gap is None or gap in fillable:
                return False
            if copies or RESTRICTED in state.content(gap[0]):
                return gap[1] is not None and gap[1] not in names
            return True

        for test, scope in state.tests:
            if test.wanted and test.slot and is_unsatisfiable(_gap(state, scope[test.slot[0]], test.slot[1])):
                raise unmet(state, test, scope)
        if self._has_branched:
            return
        self._has_branched = True
        # A waiting choice governs nothing, so what is incoherent now stays so.
        check_coherence(state, self._attributes)
        for value, failure in gaps(state, self._attributes):
            if state.exists(value) and is_unsatisfiable(_gap(state, value, ("PRED",))):
                raise failure
            if not state.exists(value) and is_unsatisfiable((state.find(value), None)):
                raise failure


def _is_late(schema: Relation | Builtin) -> bool:
    """Inside-out paths only find structure, so those that build it go first."""
    sides = (schema.left, schema.right) if isinstance(schema, Relation) else ()
    return any(
        isinstance(side, Path) and (side.inside_out or (isinstance(side.base, Path) and side.base.inside_out))
        for side in sides
    )


def _make(state: State, route: Route, scope: Scope, conditions: list[tuple[Route, int, Scope]]) -> Value:
    """The end of a route, made where it is missing. Its off-path constraints are added to `conditions`."""
    source = route.origin
    for index, hop in enumerate(route.hops):
        target = state.make(source, (hop.attribute,)) if hop.target is None else hop.target
        if hop.off_path:
            ends = (target, source) if hop.outwards else (source, target)
            conditions.append((route, index, scope.off_path(*ends)))
        source = target
    return source


def _gap(state: State, value: Value, attributes: tuple[str, ...]) -> _Gap | None:
    """None if the path is there already, or leads through a set."""
    for attribute in attributes:
        content = state.content(value)
        if not state.exists(value):
            break
        if MEMBERS in content:
            return None
        if attribute not in content:
            return state.find(value), attribute
        value = content[attribute]
    return None if state.exists(value) else (state.find(value), None)
