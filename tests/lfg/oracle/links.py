"""Relations that go on holding as structures grow: restriction, subsumption and distribution over sets."""

from __future__ import annotations

from xle_bridge.lfg.solver.budget import Budget

from .graph import ANCHORED, HIDDEN, MEMBERS, PREDICATE, SHARED, Failure, Value
from .state import Attributes, Link, State

_KEEPS_IDENTITY = (ANCHORED, SHARED, PREDICATE)


def settle(state: State, attributes: Attributes, limits: Budget) -> None:
    """Follow every link, and hand each set's distributive attributes to its members, until all is still."""
    before = -1
    while before != state.changes:
        before = state.changes
        limits.check()
        for link in state.links:
            follow_link(state, link)
        for collection in coordinations(state, attributes):
            handed = [name for name in state.content(collection) if attributes.is_distributive(name)]
            for member in state.members(collection):
                _Copier(state, _KEEPS_IDENTITY).copy_attributes(collection, member, handed)


def coordinations(state: State, attributes: Attributes) -> list[Value]:
    """The sets that have something to distribute."""
    sets = dict.fromkeys(map(state.find, state.sets))
    return [each for each in sets if any(map(attributes.is_distributive, state.content(each)))]


def follow_link(state: State, link: Link) -> None:
    first, second, excluded = link
    if excluded is None:
        _Copier(state, (PREDICATE,)).copy(first, second)
        return
    for source, target in ((first, second), (second, first)):
        present = state.content(target)
        for name, value in state.content(source).items():
            if name == MEMBERS:
                _copy_members(state, source, target)
            elif name[0] != HIDDEN and name not in excluded and present.get(name) != value:
                state.assign(target, (name,), value)


def _copy_members(state: State, source: Value, target: Value) -> None:
    before = state.changes
    for member in state.members(source):
        state.add_member(target, member)
    if state.changes != before:
        state.sets += (target,)


class _Copier:
    """Makes one structure say all that another does. Nodes with a key in `kept` are shared, not copied."""

    def __init__(self, state: State, kept: tuple[str, ...]) -> None:
        self._state = state
        self._kept = kept
        self._copies: dict[Value, Value] = {}

    def copy(self, source: Value, target: Value) -> None:
        state = self._state
        source = state.find(source)
        content = state.content(source)
        if type(source) is not int or any(key in content for key in self._kept):
            state.unify(target, source)
        elif source in self._copies:
            state.unify(target, self._copies[source])
        elif source != state.find(target):
            self._copies[source] = target
            _copy_members(state, source, target)
            self.copy_attributes(source, target, [name for name in content if name[0] != HIDDEN])

    def copy_attributes(self, source: Value, target: Value, names: list[str]) -> None:
        state = self._state
        for name in names:
            try:
                self.copy(state.content(source)[name], state.make(target, (name,)))
            except Failure as failure:
                failure.path = (name, *failure.path)
                raise


def distributed_nodes(state: State, attributes: Attributes) -> set[Value]:
    """The nodes that only record what a set said of its members, each of which has its own copy."""
    waiting = [
        value
        for collection in coordinations(state, attributes)
        for name, value in state.content(collection).items()
        if attributes.is_distributive(name)
    ]
    found: set[Value] = set()
    while waiting:
        node = state.find(waiting.pop())
        content = state.content(node)
        if node not in found and not any(key in content for key in _KEEPS_IDENTITY):
            found.add(node)
            waiting += [value for name, value in content.items() if name[0] != HIDDEN]
    return found
