"""Following a designator through a graph: uncertainty, inside-out paths and the members of sets."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from xle_bridge.lfg.solver.reading import Reader
from xle_bridge.lfg.solver.uncertainty import PathAutomaton, path_automaton
from xle_bridge.xle.syntax.tree import ANY, MEMBER, Atom, Designator, Path, Pattern, Schemata, Variable

Scope = Mapping[str, int]  # the value of each variable


class Hop(NamedTuple):
    attribute: str  # empty where a set hands the rest of the path to a member
    target: int | None  # None if the attribute is not there
    off_path: Schemata = ()
    outwards: bool = False


class Route(NamedTuple):
    origin: int
    hops: tuple[Hop, ...] = ()

    @property
    def end(self) -> int | None:
        return self.hops[-1].target if self.hops else self.origin

    def then(self, hop: Hop) -> Route:
        return Route(self.origin, (*self.hops, hop))


# One solution of a designator. It has several routes where it is distributed over the members of a set.
Way = tuple[Route, ...]
_Visits = frozenset[tuple[int | None, int]]


class Router:
    """With `builds`, the routes are for a defining schema, which makes what is missing at their ends."""

    def __init__(self, reader: Reader, *, builds: bool = False) -> None:
        self.reader = reader
        self._builds = builds

    def ways(self, designator: Designator, scope: Scope) -> list[Way]:
        """For a variable, an atom or a path."""
        if isinstance(designator, Variable):
            return [(Route(self.reader.graph.find(scope[designator.name])),)]
        if isinstance(designator, Atom):
            return [(Route(self.reader.symbols.atom(designator.text)),)]
        if not isinstance(designator, Path):
            raise designator.place.error(f"{designator} is not supported at the start of a path")
        steps = self._named_steps(designator, scope)
        if steps is None:
            return []
        automaton = path_automaton(steps, designator.inside_out)
        follow = self._outwards if designator.inside_out else self._inwards
        starts = Router(self.reader).ways(designator.base, scope)
        return [
            way
            for start in starts
            for way in _each_of([list(follow(automaton, automaton.start, at, frozenset())) for at in start])
        ]

    def atom(self, designator: Designator, scope: Scope) -> str | None:
        ways = Router(self.reader).ways(designator, scope)
        return next(filter(None, (self.reader.text(route.end) for way in ways for route in way)), None)

    def _named_steps(self, path: Path, scope: Scope) -> tuple[str | Pattern, ...] | None:
        steps = [step if isinstance(step, str | Pattern) else self.atom(step, scope) for step in path.steps]
        return None if None in steps else tuple(step for step in steps if step is not None)

    def _inwards(
        self, automaton: PathAutomaton, at: int, route: Route, visits: _Visits, *, handed: bool = False
    ) -> Iterator[Way]:
        """A member that was `handed` the path must go on by a distributive attribute."""
        reader, node = self.reader, route.end
        if node is not None and (node, at) in visits:
            return
        reader.machine.budget.check()
        visits |= {(node, at)}
        if automaton.is_final(at) and not handed:
            yield (route,)
        names = automaton.names(at)
        meets_members = any(name in (ANY, MEMBER) or reader.is_distributive(name) for name in names)
        members = reader.members(node) if meets_members else []
        if ANY in names:
            present = [name for name in reader.names(node) if not name.endswith("::")]
            names = list(dict.fromkeys([*(name for name in names if name != ANY), *present]))
            names += [MEMBER] * (MEMBER not in names)
        for name in names:
            distributes = name != MEMBER and reader.is_distributive(name)
            if (members and distributes) or (handed and not distributes):
                continue
            for off_path, following in automaton.step(at, name):
                # A loop only goes through what is there; other attributes can be made.
                is_loop = automaton.is_loop(at, following)
                matters = not self._builds or bool(automaton.names(following))
                for target in (
                    members if name == MEMBER else [reader.child(node, name, absence_matters=matters)]
                ):
                    if target is not None or not is_loop:
                        yield from self._inwards(
                            automaton, following, route.then(Hop(name, target, off_path)), visits
                        )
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
        self.reader.machine.budget.check()
        if automaton.is_final(at):
            yield (route,)
        for name, holder in self.reader.holders(node) if automaton.names(at) else ():
            for off_path, following in automaton.step(at, name or MEMBER):
                hop = Hop(name or MEMBER, holder, off_path, outwards=True)
                yield from self._outwards(automaton, following, route.then(hop), visits | {(node, at)})


def _each_of(choices: list[list[Way]]) -> Iterator[Way]:
    for chosen in itertools.product(*choices):
        yield tuple(itertools.chain(*chosen))
