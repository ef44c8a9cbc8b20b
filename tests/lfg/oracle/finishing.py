"""The last stage: what had to wait for the whole sentence."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterator

from xle_bridge.lfg.solver.plans import plan_of
from xle_bridge.lfg.trees import Tree
from xle_bridge.xle.syntax.tree import Builtin, Designator, Path, Relation

from .checking import Checker
from .defining import Definer, build, relate, unrestricted
from .graph import Failure, Value
from .links import settle
from .routes import Route, Router, Way
from .state import Attributes, Scope, State
from .wellformedness import check_coherence, gaps

_off_path_plan = functools.lru_cache(maxsize=1024)(plan_of)


class Finisher:
    def __init__(self, definer: Definer, attributes: Attributes, tree: Tree) -> None:
        self._definer = definer
        self._attributes = attributes
        self._tree = tree

    def solutions(self, state: State) -> Iterator[State]:
        """The well-formed completions of a state, which is used up. One may come several times."""
        waiting = [state]
        while waiting:
            state = waiting.pop()
            self._definer.limits.check()
            try:
                settle(state, self._attributes, self._definer.limits)
                if state.postponed:
                    waiting += reversed(self._next_step(state))
                else:
                    for _ in range(self._count(state)):
                        self._definer.limits.check()
                        yield state
            except Failure:
                continue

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
        return []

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
        except Failure:
            return []
        states = [state]
        for route, index, off_path_scope in conditions:
            plan = _off_path_plan(route.hops[index].off_path)
            states = [new for old in states for new in self._definer.apply(plan, old, off_path_scope)]
        return states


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
