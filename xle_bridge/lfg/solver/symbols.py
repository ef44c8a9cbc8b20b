"""The numbers by which the kernels know a grammar's attributes, atoms, frames and tests."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Generic, NamedTuple, TypeVar

from xle_bridge.lfg.solver import flags
from xle_bridge.xle.syntax.config import Config
from xle_bridge.xle.syntax.tree import Node

INTERNAL_PREFIX = "\0"  # no attribute of a grammar can begin so
POSITION = INTERNAL_PREFIX + " position"

_Item = TypeVar("_Item", bound=Hashable)


class Numbering(Generic[_Item]):
    def __init__(self, *first: _Item) -> None:
        self.items = list(first)
        self.numbers = {item: number for number, item in enumerate(first)}

    def number(self, item: _Item) -> int:
        number = self.numbers.setdefault(item, len(self.items))
        if number == len(self.items):
            self.items.append(item)
        return number


class Condition(NamedTuple):
    """All that the simple tests on one node ask of it."""

    demands: int = 0
    allowed: frozenset[int] | None = None
    forbidden: frozenset[int] = frozenset()


class Link(NamedTuple):
    """Two structures agree on all but the `excluded` attributes. With None, the first subsumes the second."""

    excluded: frozenset[int] | None
    changes_valency: bool = False


class Symbols:
    def __init__(self, config: Config) -> None:
        self._governable = config.attributes("GOVERNABLERELATIONS")
        self._semantic = config.attributes("SEMANTICFUNCTIONS")
        self._nondistributive = config.attributes("NONDISTRIBUTIVES")
        self._attributes = Numbering[str]()
        self._atoms = Numbering[str]()
        self.names = self._attributes.items
        self.classes: list[int] = []
        for name in (INTERNAL_PREFIX + " member", INTERNAL_PREFIX + " holder", "PRED", "FN"):
            self.attribute(name)
        self.frames = Numbering[frozenset[int]](frozenset())
        self.conditions = Numbering(Condition())
        self.links = Numbering[Link]()
        self.sources: list[Node | None] = [
            None
        ]  # the schemata and semantic forms that instructions came from
        # The kernels look here first, and call `combine` and `accepts` only for a new pair.
        self.combined: dict[int, int] = {}
        self.accepted: dict[int, bool] = {}

    def attribute(self, name: str) -> int:
        number = self._attributes.numbers.get(name)
        if number is None:
            number = self._attributes.number(name)
            self.classes.append(self._classify(name))
        return number

    def _classify(self, name: str) -> int:
        if name.startswith(INTERNAL_PREFIX):
            return flags.INTERNAL
        stays = name.endswith("::") or self._nondistributive.fullmatch(name)
        return (
            flags.DISTRIBUTIVE * (not stays)
            | flags.GOVERNABLE * bool(self._governable.fullmatch(name))
            | flags.SEMANTIC * bool(self._semantic.fullmatch(name))
        )

    def is_a(self, name: str, attribute_class: int) -> bool:
        return bool(self.classes[self.attribute(name)] & attribute_class)

    def changes_valency(self, restricted: Iterable[str]) -> bool:
        """Whether a restriction of these attributes can give its two sides different arguments."""
        return any(name == "PRED" or self.is_a(name, flags.GOVERNABLE) for name in restricted)

    def atom(self, text: str) -> int:
        return -2 - self._atoms.number(text)

    def text(self, atom: int) -> str:
        return self._atoms.items[-2 - atom]

    def source(self, node: Node) -> int:
        self.sources.append(node)
        return len(self.sources) - 1

    def condition(self, values: frozenset[str] | None, wanted: bool) -> int:
        """That a value is among `values`, or with None that it exists; or the opposite of either."""
        if values is None:
            return self.conditions.number(Condition(flags.MUST_EXIST if wanted else flags.MUST_NOT_EXIST))
        atoms = frozenset(map(self.atom, sorted(values)))
        return self.conditions.number(
            Condition(flags.MUST_EXIST | flags.MUST_BE_ATOM, atoms) if wanted else Condition(0, None, atoms)
        )

    def combine(self, first: int, second: int) -> int:
        """The condition that asks for both, or NONE if they contradict each other."""
        one, other = self.conditions.items[first], self.conditions.items[second]
        demands, forbidden = one.demands | other.demands, one.forbidden | other.forbidden
        if demands & flags.MUST_NOT_EXIST:
            return flags.NONE if demands & flags.MUST_EXIST else self.condition(None, False)
        listed = [each.allowed for each in (one, other) if each.allowed is not None]
        if not listed:
            return self.conditions.number(Condition(demands, None, forbidden))
        allowed = listed[0].intersection(*listed) - forbidden
        return self.conditions.number(Condition(demands, allowed)) if allowed else flags.NONE

    def accepts(self, condition: int, atom: int) -> bool:
        demands, allowed, forbidden = self.conditions.items[condition]
        return not (demands & flags.MUST_NOT_EXIST or atom in forbidden) and (
            allowed is None or atom in allowed
        )
