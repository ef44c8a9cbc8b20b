"""One analysis of a constituent: its graph, and what must wait for the rest of the sentence."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any, NamedTuple

from xle_bridge.lfg.solver.plans import Test
from xle_bridge.xle.syntax.config import Config
from xle_bridge.xle.syntax.tree import Builtin, Relation

from .graph import Graph, Value, new_node


class Scope(dict[str, Value]):
    """What the variables of one annotation or entry stand for. A local name gets a node when first used."""

    __slots__ = ("position",)

    def __init__(self, up: int, down: int, position: int) -> None:
        # A tree node has the negative of its f-structure's first number.
        super().__init__({"^": up, "!": down, "M*": -up, "*": -down})
        self.position = position

    def __missing__(self, name: str) -> Value:
        self[name] = node = new_node()
        return node

    def off_path(self, holder: Value, value: Value) -> Scope:
        scope = _OffPathScope(self)
        scope.update({"<-": holder, "->": value})
        return scope


class _OffPathScope(Scope):
    __slots__ = ("_outer",)

    def __init__(self, outer: Scope) -> None:
        self._outer = outer
        self.position = outer.position

    def __missing__(self, name: str) -> Value:
        return self._outer[name]


class Link(NamedTuple):
    """Two structures that agree on all but the `excluded` attributes; with None, the first subsumes."""

    first: Value
    second: Value
    excluded: frozenset[str] | None


class State(Graph):
    __slots__ = ("links", "marks", "postponed", "sets", "tests")

    def __init__(self, nodes: dict[int, Any]) -> None:
        self.nodes = nodes
        self.changes = 0
        self.marks: tuple[str, ...] = ()
        self.tests: tuple[tuple[Test, Scope], ...] = ()
        self.postponed: tuple[tuple[Relation | Builtin, Scope], ...] = ()
        self.links: tuple[Link, ...] = ()
        self.sets: tuple[Value, ...] = ()

    def copy(self) -> State:
        return self.joined(_NOTHING_KNOWN)

    def joined(self, other: State) -> State:
        state = State.__new__(State)
        state.nodes = self.nodes | other.nodes
        state.changes = 0
        state.marks = self.marks + other.marks
        state.tests = self.tests + other.tests
        state.postponed = self.postponed + other.postponed
        state.links = self.links + other.links
        state.sets = self.sets + other.sets
        return state


_NOTHING_KNOWN = State({})


class Attributes:
    """The classes of attributes that a CONFIG declares."""

    def __init__(self, config: Config) -> None:
        def test(keyword: str) -> Callable[[str], bool]:
            pattern = config.attributes(keyword)
            return functools.cache(lambda name: bool(pattern.fullmatch(name)))

        self.is_governable = test("GOVERNABLERELATIONS")
        self.is_semantic = test("SEMANTICFUNCTIONS")
        stays = test("NONDISTRIBUTIVES")
        self.is_distributive: Callable[[str], bool] = functools.cache(
            lambda name: not (name[0] == "\0" or name.endswith("::") or stays(name))
        )
