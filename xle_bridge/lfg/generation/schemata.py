"""The ways in which one schema can hold in the target."""

from __future__ import annotations

import functools
import operator
from collections.abc import Iterator, Sequence

from xle_bridge.lfg.generation.places import (
    AUXILIARY,
    DOWN,
    NODE,
    UP,
    Absent,
    Free,
    Known,
    Place,
    Places,
    Restricted,
    State,
)
from xle_bridge.lfg.generation.residue import NOTHING
from xle_bridge.lfg.generation.testing import tested
from xle_bridge.xle.syntax.tree import (
    Builtin,
    ClosedSet,
    Designator,
    Mark,
    Relation,
    Restriction,
    Schema,
    SemanticForm,
)


class Applier:
    def __init__(self, places: Places) -> None:
        self._places, self._target = places, places.target

    def applied(self, state: State, schema: Schema) -> Sequence[State]:
        """A state for each way. The schema is no disjunction."""
        match schema:
            case Mark(name):
                return [state._replace(marks=(*state.marks, name))]
            case Builtin("CONCAT"):
                return [state._replace(is_loose=True)]
            case Relation("$", left, ClosedSet(members)):
                return [after for member in members for after in self._equation(state, left, member)]
            case Relation("=", left, ClosedSet(members)):
                states = [state]
                for member in members:
                    states = [after for each in states for after in self._membership(each, member, left)]
                return states
            case Relation("=", left, right):
                return self._equation(state, left, right)
            case Relation("$", left, right):
                return self._membership(state, left, right)
            case Relation("<<", left, right):
                return list(self._subsumption(state, left, right))
        return tested(self._places, state, schema)

    def _both(
        self, state: State, left: Designator, right: Designator
    ) -> Iterator[tuple[State, list[Place], list[Place]]]:
        for first, lefts in self._places.readings(state, left, guessing=True):
            for second, rights in self._places.readings(first, right, guessing=True):
                yield second, lefts, rights

    def _equation(self, state: State, left: Designator, right: Designator) -> list[State]:
        if isinstance(left, SemanticForm):
            left, right = right, left
        if isinstance(right, SemanticForm):
            readings = self._places.readings(state, left, guessing=True)
            return [after for reading in readings for after in self._semantic_form(*reading, right)]
        if isinstance(left, Restriction) or isinstance(right, Restriction):
            return list(self._restriction(state, left, right))
        return [after for each in self._both(state, left, right) for after in self._equate_all(*each)]

    def _equate_all(self, state: State, lefts: Sequence[Place], rights: Sequence[Place]) -> list[State]:
        states = [state]
        for left in lefts:
            for right in rights:
                states = [after for each in states for after in self._equate(each, left, right)]
        return states

    def _equate(self, state: State, left: Place, right: Place) -> list[State]:
        left, right = (state.resolved(each) if isinstance(each, Free) else each for each in (left, right))
        if isinstance(right, Known) and not isinstance(left, Known):
            left, right = right, left
        if left is None or right is None:
            bits = left.bits if isinstance(left, Known) else 0
            return [state._replace(supplied=state.supplied | bits, is_loose=True)]
        if isinstance(left, Known):
            return self._equate_known(state, left, right)
        if isinstance(left, Free) and isinstance(right, Free):
            return self._equate_free(state, left, right)
        free = left if isinstance(left, Free) else right
        if not isinstance(free, Free):
            return [state]
        if free != Free(DOWN) and _is_fresh(state, free):
            return [state.bound(free, Absent(str(free.root)))]
        return [] if free in (Free(DOWN), Free(UP)) else [state.requiring("=", free, NOTHING)]

    def _equate_known(self, state: State, known: Known, other: Known | Free | Absent) -> list[State]:
        value, target = known.value, self._target
        if isinstance(other, Absent):
            # An argument may be a structure with nothing in it.
            return [] if isinstance(value, str) or target.facts_under(value) else [state]
        if isinstance(other, Free):
            state = state._replace(supplied=state.supplied | known.bits)
            if isinstance(value, str):
                return [state.requiring("=", other, value)]
            state = state.bound(other, value)
            return [
                state.requiring("=", other, Free(value)) if other != Free(DOWN) or state.residue else state
            ]
        bits = known.bits | other.bits
        if value != other.value:
            # A form that two structures share is two forms once it has been written to a file.
            forms = [
                target.forms[each]
                for each in (value, other.value)
                if each in target.forms and isinstance(each, int)
            ]
            if len(forms) < 2 or forms[0][:3] != forms[1][:3]:
                return []
            bits |= forms[0].bit | forms[1].bit
        is_instantiated = isinstance(value, str) and value.endswith("_") and not (known.bit and other.bit)
        once = known.bit | other.bit if is_instantiated else 0
        return (
            []
            if once & state.used
            else [state._replace(supplied=state.supplied | bits, used=state.used | once)]
        )

    def _equate_free(self, state: State, left: Free, right: Free) -> list[State]:
        if left == right:
            return [state]
        if _is_fresh(state, right) and not (
            left.root != DOWN and _is_fresh(state, left) and right.root == DOWN
        ):
            left, right = right, left
        state = state.requiring("=", left, right)
        if not _is_fresh(state, left):
            return [_sharing(_sharing(state, left, right), right, left)]
        if left.root != DOWN or not right.path or right in state.bindings:
            return [state.bound(left, right)]
        # Some other part of the tree will say which structure the daughter is, so each is tried.
        guesses = [state.guessing(right, n) for n in self._target.phrases]
        guesses += [state.bound(right, AUXILIARY)] * (right.root != NODE)
        return [each.bound(left, right) for each in guesses]

    def _semantic_form(self, state: State, places: list[Place], written: SemanticForm) -> list[State]:
        states = [state]
        for place in places:
            states = [after for each in states for after in self._form_at(each, place, written)]
        return states

    def _form_at(self, state: State, place: Place, written: SemanticForm) -> Iterator[State]:
        target = self._target
        if isinstance(place, Known):
            numbers = [place.value] if isinstance(place.value, int) and place.value in target.forms else []
        elif isinstance(place, Absent):
            numbers = []
        else:
            # In an auxiliary structure, only as a part of a composed predicate.
            is_local = place is None or str(place.root).startswith("%")
            numbers = [number for number in target.forms if is_local or not target.parents.get(number)]
        for number in numbers:
            form = target.forms[number]
            if form.bit & state.used or (len(form.thematic), len(form.nonthematic)) != (
                len(written.thematic),
                len(written.nonthematic),
            ):
                continue
            taken = state._replace(supplied=state.supplied | form.bit, used=state.used | form.bit)
            states = self._equate(taken, place, Known(number))
            parts = (written.name, *written.thematic, *written.nonthematic)
            for part, value in zip(parts, (form.name, *form.thematic, *form.nonthematic), strict=True):
                states = [after for each in states for after in self._argument(each, part, Known(value))]
            yield from states

    def _argument(self, state: State, written: Designator, value: Known) -> list[State]:
        if isinstance(written, SemanticForm):
            return self._semantic_form(state, [value], written)
        readings = self._places.readings(state, written)
        return [after for each, places in readings for after in self._equate_all(each, places, [value])]

    def _membership(self, state: State, member: Designator, whole: Designator) -> list[State]:
        found = []
        for each, members, sets in self._both(state, member, whole):
            states = [each]
            for place in sets:
                states = [after for before in states for after in self._member_of(before, members, place)]
            found += states
        return found

    def _member_of(self, state: State, members: list[Place], whole: Place) -> Iterator[State]:
        if isinstance(whole, Known):
            for fact in self._target.members[whole.value] if isinstance(whole.value, int) else ():
                yield from self._equate_all(
                    state, members, [Known(fact.value, whole.bits | fact.bit, fact.bit)]
                )
        elif not isinstance(whole, Absent):
            loose = state._replace(is_loose=True)
            if members != [Free(DOWN)]:
                yield loose
            else:
                yield from (loose.bound(Free(DOWN), number) for number in self._target.phrases)

    def _restriction(self, state: State, left: Designator, right: Designator) -> Iterator[State]:
        without: frozenset[str] = frozenset()
        bases = []
        for side in (left, right):
            while isinstance(side, Restriction):
                without, side = without.union(side.attributes), side.base
            bases.append(side)
        for each, (first, *_), (second, *_) in self._both(state, *bases):
            if _knowledge(each, second) > _knowledge(each, first):
                first, second = second, first
            if isinstance(first, Absent) or isinstance(second, Absent):
                continue
            loose = each._replace(is_loose=True)
            if isinstance(first, Known) and isinstance(first.value, int):
                each = each._replace(supplied=each.supplied | first.bits)
                if isinstance(second, Free):
                    yield each.bound(second, Restricted(first.value, without))
                elif isinstance(second, Known) and isinstance(second.value, int):
                    yield from self._agreement(
                        loose, first.value, second.value, without, first.bits | second.bits
                    )
            elif isinstance(first, Free) and isinstance(second, Free):
                whole = each.bindings.get(first)
                after = each if isinstance(whole, Restricted) and whole.without <= without else loose
                for path, binding in each.under(first):
                    if path and path[0] not in without:
                        after = after.bound(Free(second.root, second.path + path), binding)
                if isinstance(whole, Restricted):
                    after = after.bound(second, Restricted(whole.structure, whole.without | without))
                yield after
            else:
                yield loose

    def _agreement(
        self, state: State, first: int, second: int, without: frozenset[str], bits: int
    ) -> Iterator[State]:
        ours, theirs = (
            {name: fact for name, fact in self._target.attributes[each].items() if name not in without}
            for each in (first, second)
        )
        states = [state._replace(supplied=state.supplied | bits)] if ours.keys() == theirs.keys() else []
        for name in ours.keys() & theirs.keys():
            pair = [Known(fact.value, fact.bit, fact.bit) for fact in (ours[name], theirs[name])]
            states = [after for each in states for after in self._equate(each, *pair)]
        yield from states

    def _subsumption(self, state: State, general: Designator, special: Designator) -> Iterator[State]:
        """It may supply anything in the more special structure."""
        for each, _, places in self._both(state, general, special):
            known = (place for place in places if isinstance(place, Known))
            bits = [place.bits | self._target.facts_under(place.value) for place in known]
            yield each._replace(supplied=functools.reduce(operator.or_, bits, each.supplied), is_loose=True)


def _knowledge(state: State, place: Place) -> int:
    """Of the two sides of a restriction, the one that is better known tells the other."""
    if not isinstance(place, Free):
        return 3 * isinstance(place, Known)
    known = [binding for _, binding in state.under(place) if isinstance(binding, int | Restricted)]
    return 2 if isinstance(state.bindings.get(place), Restricted) else int(bool(known))


def _is_fresh(state: State, place: Free) -> bool:
    """Whether it is `!` or a local name, and nothing has been said of it yet."""
    return not place.path and isinstance(place.root, str) and place.root != UP and not state.under(place)


def _sharing(state: State, source: Free, place: Free) -> State:
    """`place` learns what is known of `source`."""
    known = dict(state.under(source))
    if not source.path:
        known.setdefault((), AUXILIARY)
    new = {Free(place.root, place.path + path): binding for path, binding in known.items()}
    return state._replace(bindings={**new, **state.bindings})
