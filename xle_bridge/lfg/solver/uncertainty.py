"""Functional uncertainty as automata over attributes."""

from __future__ import annotations

import functools
from dataclasses import replace

from xle_bridge.errors import Place
from xle_bridge.xle.syntax.automaton import Automaton
from xle_bridge.xle.syntax.tree import ANY, MEMBER, Combination, Designator, Path, Pattern, Repeat, Term

_MOST_FINITE_PATHS = 200


class PathAutomaton(Automaton):
    def __init__(self, pattern: Pattern) -> None:
        super().__init__(pattern)
        self._loops: dict[tuple[int, int], bool] = {}

    def is_loop(self, source: int, target: int) -> bool:
        if (source, target) not in self._loops:
            self._loops[source, target] = self.reaches(target, source)
        return self._loops[source, target]


@functools.lru_cache(maxsize=4096)
def path_automaton(steps: tuple[str | Pattern, ...], inside_out: bool) -> PathAutomaton:
    """An inside-out path is read from its end."""
    place = Place("", 0)
    parts = tuple(Term(step, place=place) if isinstance(step, str) else step for step in steps)
    pattern = Combination(" ", parts, place=place)
    return PathAutomaton(_reversed(pattern) if inside_out else pattern)


def _reversed(pattern: Pattern) -> Pattern:
    if isinstance(pattern, Repeat):
        return replace(pattern, pattern=_reversed(pattern.pattern))
    if isinstance(pattern, Combination):
        parts = tuple(map(_reversed, pattern.parts))
        return replace(pattern, parts=parts[::-1] if pattern.operator in (" ", "<") else parts)
    return pattern


def finite_paths(path: Designator) -> list[Designator] | None:
    """The plain paths that an uncertain one stands for, if it is no more than a short list of them."""
    if not isinstance(path, Path) or path.inside_out or path.attributes is not None:
        return None
    steps = tuple(step for step in path.steps if isinstance(step, str | Pattern))
    if len(steps) < len(path.steps):
        return None
    automaton = path_automaton(steps, False)
    found: list[Designator] = []
    waiting: list[tuple[int, tuple[str, ...]]] = [(automaton.start, ())]
    for state, attributes in waiting:
        if automaton.is_final(state):
            found.append(replace(path, steps=attributes) if attributes else path.base)
        for term, target in automaton.arcs(state):
            if term.schemata or term.name in (ANY, MEMBER) or automaton.is_loop(state, target):
                return None
            waiting.append((target, (*attributes, term.name)))
        if len(waiting) > _MOST_FINITE_PATHS:
            return None
    return found or None
