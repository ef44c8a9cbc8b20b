"""The ways in which an annotation or a lexical entry can hold in the target."""

from __future__ import annotations

import functools
import operator
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.lfg.generation.places import (
    AUXILIARY,
    DOWN,
    UP,
    Absent,
    Binding,
    Expected,
    Free,
    Known,
    Places,
    Residual,
    Restricted,
    State,
)
from xle_bridge.lfg.generation.plans import Plan, Plans
from xle_bridge.lfg.generation.residue import NOTHING, Residue
from xle_bridge.lfg.generation.schemata import Applier
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.xle.syntax.tree import (
    Or,
    Schemata,
)

# An f-structure as a rule knows it: one of the target, or an auxiliary one with what is known to be in it.
Context = int | frozenset[tuple[tuple[str, ...], Binding]]
# Longer paths into an auxiliary structure are forgotten, which keeps the contexts finite.
_LONGEST_PATH = 3


class Instance(NamedTuple):
    """`mother` and `daughter` are what `^` and `!` have become. The rest is as in `State`."""

    mother: Context
    daughter: Context
    supplied: int
    used: int
    marks: tuple[str, ...]
    residue: tuple[Residual, ...]
    is_loose: bool


def is_apart(context: Context) -> bool:
    """Whether it is an auxiliary structure that, as far as is known, holds no structure of the target."""
    return not isinstance(context, int) and not any(isinstance(each, int | Restricted) for _, each in context)


class Instantiator:
    def __init__(self, places: Places, plans: Plans, budget: Budget) -> None:
        self._plans, self._residue = plans, Residue(places.target)
        self._places, self._target, self._budget = places, places.target, budget
        self._applier = Applier(places)
        self._found: dict[tuple[int, Context], list[Instance]] = {}
        self.supplied = 0  # by any instance so far

    def instances(self, schemata: Schemata, mother: Context) -> list[Instance]:
        """`schemata` must outlive this object."""
        key = (id(schemata), mother)
        if key not in self._found:
            known = [((), mother)] if isinstance(mother, int) else mother
            start = State({Free(UP, path): binding for path, binding in known})
            states = self._all(start, self._plans.of(schemata))
            states = (state for state in states if not (self._is_lost(state) or self._clashes(state)))
            self._found[key] = list(dict.fromkeys(map(self._instance, states)))
        return self._found[key]

    def is_unanchored(self, context: Context) -> bool:
        """Whether it is an auxiliary structure that shares at most some features with the target."""
        return not isinstance(context, int) and not any(
            isinstance(each, Restricted) or (isinstance(each, int) and each in self._target.phrases)
            for _, each in context
        )

    def _is_lost(self, state: State) -> bool:
        """Whether nothing could tie a guess, or a daughter inside an auxiliary structure, to the target."""
        for root in {place.root for place in state.guesses} & {UP, DOWN}:
            known = (each for each in state.under(Free(root)) if Free(root, each[0]) not in state.guesses)
            if self.is_unanchored(frozenset(known)):
                return True
        place = state.resolved(Free(DOWN))
        is_part = isinstance(place, Free) and place.root == UP and bool(place.path)
        return is_part and self.is_unanchored(_context(state, DOWN))

    def _clashes(self, state: State) -> bool:
        if len(state.residue) > 1:
            is_sound = self._residue.add(state.residue, {}) is not None
            self._residue.undo(0)
            if not is_sound:
                return True
        return _is_unexpected(state)

    def _instance(self, state: State) -> Instance:
        # A free place may since have turned out to lie in the target.
        if any(place.path and isinstance(binding, int) for place, binding in state.bindings.items()):
            places = (place for kind, place, _ in state.residue if kind == "=")
            bits = (self._places.bits_at(state, place) for place in places)
            state = state._replace(supplied=functools.reduce(operator.or_, bits, state.supplied))
        self.supplied |= state.supplied
        return Instance(_context(state, UP), _context(state, DOWN), *state[1:-1])

    def _all(self, start: State, whole: Plan) -> Iterator[State]:
        waiting = [(start, whole, 0)]
        while waiting:
            state, plan, done = waiting.pop()
            if not done:
                self._budget.check()
                if self._places.denies(state, plan.values):
                    continue
            if done == len(plan.schemata):
                yield state
            elif isinstance(plan.schemata[done], Or):
                waiting += [(state, branch, 0) for branch in plan.branches]
            else:
                waiting += [
                    (after, plan, done + 1) for after in self._applier.applied(state, plan.schemata[done])
                ]


def _context(state: State, variable: str) -> Context:
    place = state.resolved(Free(variable))
    if isinstance(place, Known):
        return int(place.value)
    if isinstance(place, Absent):
        return frozenset()
    known = dict(state.under(place))
    if variable == DOWN:
        # The values that the annotation wants of an auxiliary daughter rule out most words for it.
        for kind, at, atom in state.residue:
            is_inside = at.root == place.root and at.path[: len(place.path)] == place.path
            if is_inside and kind in ("=", "=c") and isinstance(atom, str):
                known.setdefault(at.path[len(place.path) :], Expected(atom))
    return frozenset(
        each for each in known.items() if len(each[0]) <= _LONGEST_PATH and each != ((), AUXILIARY)
    )


def _is_unexpected(state: State) -> bool:
    """Whether a value in the residue is not the one that an annotation further up wants."""
    for kind, (root, path), atom in state.residue:
        if isinstance(atom, str) and kind in ("=", "=c", "~=c"):
            wanted = state.bindings.get(Free(root, path))
            if isinstance(wanted, Expected) and (wanted.atom == atom) == (kind == "~=c"):
                return True
            above = (state.bindings.get(Free(root, path[:length])) for length in range(len(path)))
            if kind != "~=c" and atom != NOTHING and Expected(NOTHING) in above:
                return True
    return False
