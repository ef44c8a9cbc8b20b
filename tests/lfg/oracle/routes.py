"""Following a designator through a finished graph: uncertainty, inside-out paths and the members of sets."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.solver.uncertainty import PathAutomaton, path_automaton
from xle_bridge.xle.syntax.tree import ANY, MEMBER, Atom, Designator, Path, Pattern, Schemata, Variable

from .graph import HIDDEN, MEMBERS, PREDICATE, Value, text_of
from .links import distributed_nodes
from .state import Attributes, Scope, State


class Hop(NamedTuple):
    attribute: str  # empty where a set hands the rest of the path to a member
    target: Value | None  # None if the attribute is not there
    off_path: Schemata = ()
    outwards: bool = False


class Route(NamedTuple):
    origin: Value
    hops: tuple[Hop, ...] = ()

    @property
    def end(self) -> Value | None:
        return self.hops[-1].target if self.hops else self.origin

    def then(self, hop: Hop) -> Route:
        return Route(self.origin, (*self.hops, hop))


# One solution of a designator. It has several routes where it is distributed over the members of a set.
Way = tuple[Route, ...]
_Visits = frozenset[tuple[Value | None, int]]


class Router:
    """Valid while the state does not change."""

    def __init__(self, state: State, attributes: Attributes, limits: Budget) -> None:
        self._state = state
        self._attributes = attributes
        self._limits = limits

    def ways(self, designator: Designator, scope: Scope) -> list[Way]:
        """For a variable, an atom or a path."""
        if isinstance(designator, Variable):
            return [(Route(self._state.find(scope[designator.name])),)]
        if isinstance(designator, Atom):
            return [(Route(designator.text),)]
        if not isinstance(designator, Path):
            raise designator.place.error(f"{designator} is not supported at the start of a path")
        steps = self._named_steps(designator, scope)
        if steps is None:
            return []
        automaton = path_automaton(steps, designator.inside_out)
        follow = self._outwards if designator.inside_out else self._inwards
        return [
            way
            for start in self.ways(designator.base, scope)
            for way in _each_of([list(follow(automaton, automaton.start, at, frozenset())) for at in start])
        ]

    def atom(self, designator: Designator, scope: Scope) -> str | None:
        texts = (text_of(route.end) for way in self.ways(designator, scope) for route in way)
        return next(filter(None, texts), None)

    def _named_steps(self, path: Path, scope: Scope) -> tuple[str | Pattern, ...] | None:
        steps = [step if isinstance(step, str | Pattern) else self.atom(step, scope) for step in path.steps]
        return None if None in steps else tuple(step for step in steps if step is not None)

    def _inwards(
        self, automaton: PathAutomaton, at: int, route: Route, visits: _Visits, *, handed: bool = False
    ) -> Iterator[Way]:
        """A member that was `handed` the path must go on by a distributive attribute."""
        state, node, is_distributive = self._state, route.end, self._attributes.is_distributive
        if node is not None and (node, at) in visits:
            return
        self._limits.check()
        visits |= {(node, at)}
        if automaton.is_final(at) and not handed:
            yield (route,)
        content, members, names = state.content(node), state.members(node), automaton.names(at)
        if ANY in names:
            present = [name for name in content if name[0] != HIDDEN and not name.endswith("::")]
            names = list(dict.fromkeys([*(name for name in names if name != ANY), *present]))
            names += [MEMBER] * (MEMBER not in names)
        for name in names:
            distributes = name != MEMBER and is_distributive(name)
            if (members and distributes) or (handed and not distributes):
                continue
            targets: list[Value | None] = [*members] if name == MEMBER else [content.get(name)]
            for (off_path, following), target in itertools.product(automaton.step(at, name), targets):
                # A loop only goes through what is there; other attributes can be made.
                if target is not None or not automaton.is_loop(at, following):
                    hop = Hop(name, None if target is None else state.find(target), off_path)
                    yield from self._inwards(automaton, following, route.then(hop), visits)
        if members:
            yield from _each_of(
                [
                    list(self._inwards(automaton, at, route.then(Hop("", member)), visits, handed=True))
                    for member in members
                ]
            )

    def _outwards(self, automaton: PathAutomaton, at: int, route: Route, visits: _Visits) -> Iterator[Way]:
        node = route.end
        if node is None or (node, at) in visits:
            return
        self._limits.check()
        if automaton.is_final(at):
            yield (route,)
        for name, holder in self._holders.get(node, ()):
            for off_path, following in automaton.step(at, name):
                hop = Hop(name, holder, off_path, outwards=True)
                yield from self._outwards(automaton, following, route.then(hop), visits | {(node, at)})

    @cached_property
    def _holders(self) -> dict[Value, list[tuple[str, int]]]:
        state, holders = self._state, defaultdict(list)
        skipped = distributed_nodes(state, self._attributes)
        for node, content in state.structures():
            if PREDICATE in content or node in skipped:
                continue
            for member in state.members(node):
                holders[member].append((MEMBER, node))
            for name, value in content.items():
                if name[0] != HIDDEN and not (MEMBERS in content and self._attributes.is_distributive(name)):
                    holders[state.find(value)].append((name, node))
        return holders


def _each_of(choices: list[list[Way]]) -> Iterator[Way]:
    for chosen in itertools.product(*choices):
        yield tuple(itertools.chain(*chosen))
