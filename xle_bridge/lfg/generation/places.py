"""What a designator names during generation: a part of the target, or a place that the target lacks."""

from __future__ import annotations

import functools
import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from xle_bridge.lfg.generation.target import Fact, Target, Value
from xle_bridge.lfg.solver.uncertainty import path_automaton
from xle_bridge.xle.syntax.tree import ANY, MEMBER, Atom, Designator, Path, Pattern, Variable

UP, DOWN, NODE, MOTHER = "^", "!", "*", "M*"
_PART_OF_A_FORM = re.compile(r"(NOT)?ARG([1-9][0-9]*)")


class Known(NamedTuple):
    """A value of the target, with the bits of the facts that lead to it; `bit` is that of the last."""

    value: Value
    bits: int = 0
    bit: int = 0


class Free(NamedTuple):
    """A place that the target says nothing about: in an auxiliary structure, or under an addable attribute.

    It is a path from `^`, `!`, `*`, `M*`, a local name, or the number of a structure of the target.
    """

    root: str | int
    path: tuple[str, ...] = ()


class Absent(NamedTuple):
    """An attribute that the target lacks, and that may not be added."""

    name: str


class Restricted(NamedTuple):
    """An auxiliary structure that is a structure of the target but for some attributes."""

    structure: int
    without: frozenset[str]


class Expected(NamedTuple):
    """The atom that an annotation further up wants at a free place."""

    atom: str


# None is a place that cannot be followed. Only the closing parse checks what is said of it.
Place = Known | Free | Absent | None
# What a free place has turned out to be. A `Free` is an alias, and AUXILIARY none of the target's structures.
AUXILIARY = "auxiliary"
Binding = int | Restricted | Free | Absent | Expected | str
# An operator of `residue.py` and its operands.
Residual = tuple[str, Free, Free | str | frozenset[str]]


# A variable, a path from it, and the atom that must be there.
Demand = tuple[str, tuple[str, ...], str]


class State(NamedTuple):
    """One way for some schemata to hold in the target."""

    bindings: Mapping[Free, Binding]
    supplied: int = 0
    used: int = 0  # facts that only one word or rule may supply: semantic forms and instantiated values
    marks: tuple[str, ...] = ()
    residue: tuple[Residual, ...] = ()
    is_loose: bool = False  # a definition was passed over, so the residue may lack what a test asks for
    guesses: tuple[Free, ...] = ()  # places that were taken for a structure of the target

    def guessing(self, place: Free, number: int) -> State:
        state = self.bound(place, number).requiring("=", place, Free(number))
        return state._replace(guesses=(*self.guesses, place))

    def bound(self, place: Free, binding: Binding) -> State:
        return self._replace(bindings={**self.bindings, place: binding})

    def requiring(self, operator: str, left: Free, right: Free | str | frozenset[str] = "") -> State:
        return self._replace(residue=(*self.residue, (operator, left, right)))

    def resolved(self, place: Free) -> Known | Free | Absent:
        binding = self.bindings.get(place)
        if isinstance(binding, Free):
            return self.resolved(binding)
        if isinstance(binding, Absent):
            return binding
        return Known(binding) if isinstance(binding, int) else place

    def under(self, place: Free) -> list[tuple[tuple[str, ...], Binding]]:
        """The bindings at and below a place, by their paths from it."""
        length = len(place.path)
        return [
            (each.path[length:], binding)
            for each, binding in self.bindings.items()
            if each.root == place.root and each.path[:length] == place.path and not isinstance(binding, Free)
        ]


# A designator names several places at once where it distributes over a set.
Reading = tuple[State, list[Place]]


class Places:
    def __init__(
        self, target: Target, is_addable: Callable[[str], bool], is_distributive: Callable[[str], bool]
    ) -> None:
        self.target, self._is_addable, self._is_distributive = target, is_addable, is_distributive

    def denies(self, state: State, demands: Sequence[Demand]) -> bool:
        """A quick check, which gives up at a set and wherever the target is silent."""
        for variable, path, atom in demands:
            value = state.bindings.get(Free(variable))
            if isinstance(value, Restricted) and path[0] not in value.without:
                value = value.structure
            if isinstance(value, int) and self._denies(value, path, atom):
                return True
        return False

    def _denies(self, value: Value, path: tuple[str, ...], atom: str) -> bool:
        for index, name in enumerate(path):
            if isinstance(value, str) or self.target.members[value] or value in self.target.forms:
                return False
            fact = self.target.attributes[value].get(name)
            if fact is None:
                return not any(map(self._is_addable, path[index:]))
            value = fact.value
        return value != atom

    def bits_at(self, state: State, place: Free) -> int:
        """The facts that lead to a place, as far as it lies in the target."""
        start = Known(place.root) if isinstance(place.root, int) else state.resolved(Free(place.root))
        ((_, found),) = self._along([(state, [start])], place.path, guessing=False)
        return functools.reduce(operator.or_, (each.bits for each in found if isinstance(each, Known)), 0)

    def readings(self, state: State, designator: Designator, *, guessing: bool = False) -> list[Reading]:
        """With `guessing`, a free place on the way may turn out to be one of the target's structures."""
        if isinstance(designator, Atom):
            return [(state, [Known(str(designator))])]
        if isinstance(designator, Variable) and designator.name[0] in "^!%":
            return [(state, [state.resolved(Free(designator.name))])]
        if not isinstance(designator, Path):
            return [(state, [None])]
        base, first = designator.base, designator.steps[0]
        if isinstance(base, Variable) and base.name in (NODE, MOTHER) and str(first).endswith("::"):
            found: list[Reading] = [(state, [Free(base.name)])]
        else:
            found = self.readings(state, base, guessing=guessing)
        if designator.attributes is not None:
            return self._along(found, designator.attributes, guessing)
        return [
            reading
            for state, places in found
            for steps in self._spelled_out(state, designator.steps)
            for reading in self._uncertain(state, places, steps, designator.inside_out, guessing)
        ]

    def _along(self, found: list[Reading], names: tuple[str, ...], guessing: bool) -> list[Reading]:
        for index, name in enumerate(names):
            if guessing:
                found = [guess for reading in found for guess in self._guesses(*reading, name)]
            rest = names[index:]
            found = [
                (state, [to for at in places for to in self._step(state, at, rest)])
                for state, places in found
            ]
        return found

    def _guesses(self, state: State, places: list[Place], name: str) -> Iterator[Reading]:
        place = places[0]
        is_open = isinstance(place, Free) and place.path and not place.path[-1].endswith("::")
        if len(places) == 1 and isinstance(place, Free) and is_open and place not in state.bindings:
            having = [number for number in self.target.phrases if self._has(number, name)]
            for number in having:
                yield state.guessing(place, number), [Known(number)]
            state = state.bound(place, AUXILIARY) if having else state
        yield state, places

    def _has(self, number: int, name: str) -> bool:
        members = (fact.value for fact in self.target.members[number])
        return any(isinstance(n, int) and name in self.target.attributes[n] for n in (number, *members))

    def _step(self, state: State, place: Place, rest: Sequence[str], depth: int = 0) -> list[Place]:
        name, target = rest[0], self.target
        if isinstance(place, Free):
            binding = state.bindings.get(place)
            if not isinstance(binding, Restricted) or name in binding.without:
                return [state.resolved(Free(place.root, (*place.path, name)))]
            place = Known(binding.structure)
        if not isinstance(place, Known):
            return [place]
        number = place.value
        if isinstance(number, str):
            return [Absent(name)]
        if number in target.forms:
            return [self._part_of_form(number, name)]
        found: list[Place] = []
        if fact := target.attributes[number].get(name):
            found.append(Known(fact.value, place.bits | fact.bit, fact.bit))
        if self._is_distributive(name) and depth < len(target.members):
            for member in target.members[number]:
                found += self._step(state, Known(member.value, place.bits), rest, depth + 1)
        if found:
            return found
        return [state.resolved(Free(number, (name,))) if any(map(self._is_addable, rest)) else Absent(name)]

    def _part_of_form(self, number: int, name: str) -> Place:
        form = self.target.forms[number]
        if name == "FN":
            return Known(form.name)
        if part := _PART_OF_A_FORM.fullmatch(name):
            for value in (form.nonthematic if part[1] else form.thematic)[int(part[2]) - 1 :]:
                return Known(value)
        return Absent(name)

    def _spelled_out(
        self, state: State, steps: Sequence[str | Pattern | Designator]
    ) -> list[tuple[str | Pattern, ...]]:
        """The steps with an attribute's name in place of each designator. An unknown name may be any."""
        spelled: list[tuple[str | Pattern, ...]] = [()]
        for step in steps:
            names: list[str | Pattern] = []
            if isinstance(step, str | Pattern):
                names.append(step)
            else:
                for _, (place, *_) in self.readings(state, step):
                    if not isinstance(place, Absent):
                        names.append(
                            place.value if isinstance(place, Known) and isinstance(place.value, str) else ANY
                        )
            spelled = [(*before, name) for before in spelled for name in names]
        return spelled

    def _uncertain(
        self,
        state: State,
        places: list[Place],
        steps: tuple[str | Pattern, ...],
        inside_out: bool,
        guessing: bool,
    ) -> Iterator[Reading]:
        """Each end of the path. Off-path constraints are left to the closing parse."""
        automaton = path_automaton(steps, inside_out)
        waiting: list[tuple[State, list[Place], int]] = [(state, places, automaton.start)]
        seen = set()
        for state, places, at in waiting:
            key = (at, tuple(each.value if isinstance(each, Known) else each for each in places))
            if key in seen:
                continue
            seen.add(key)
            first = places[0]
            if automaton.is_final(at) or first is None:
                yield state, places
            if first is None or isinstance(first, Absent):
                continue
            for term, to in automaton.arcs(at):
                if isinstance(first, Free) and (
                    inside_out or term.name in (ANY, MEMBER) or automaton.is_loop(at, to)
                ):
                    waiting.append((state, [None], to))
                elif isinstance(first, Known) and (inside_out or term.name in (ANY, MEMBER)):
                    waiting += [(state, [end], to) for end in self._neighbours(first, term.name, inside_out)]
                else:
                    waiting += [
                        (*each, to) for each in self._along([(state, places)], (term.name,), guessing)
                    ]

    def _neighbours(self, place: Known, name: str, inside_out: bool) -> list[Known]:
        target, number = self.target, place.value
        if inside_out:
            facts = [
                Fact(parent, 0 if step == MEMBER else target.attributes[parent][step].bit)
                for step, parent in target.parents.get(number, ())
                if step == name or (name == ANY and step != MEMBER)
            ]
            if name == MEMBER:
                facts = [
                    Fact(n, sum(m.bit for m in target.members[int(n)] if m.value == number)) for n, _ in facts
                ]
        elif isinstance(number, int):
            facts = target.members[number] if name == MEMBER else list(target.attributes[number].values())
        else:
            facts = []
        return [Known(fact.value, place.bits | fact.bit, fact.bit) for fact in facts]
