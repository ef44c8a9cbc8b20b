"""Finished f-structures."""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from xle_bridge.lfg.display import Displayed
from xle_bridge.lfg.solver.graph import HIDDEN, MEMBERS, PREDICATE, Instance, Value
from xle_bridge.lfg.solver.state import Attributes, State


@dataclass(eq=False)
class FStructure(Displayed):
    """An f-structure: its `attributes` by name, and its `members` if it is a set.

    A value is an atom (a string), a `SemanticForm` or an `FStructure`. A structure that stands in several
    places is one object, so there may be cycles.
    """

    attributes: dict[str, Content] = field(default_factory=dict)
    members: list[Content] = field(default_factory=list)

    def __getitem__(self, attribute: str) -> Content:
        return self.attributes[attribute]

    def values(self, path: str) -> list[Content]:
        """All that a path such as `SUBJ NUM` leads to. It enters a set's members by itself, or by `$`."""
        found: list[Content] = [self]
        for step in path.split():
            found = [
                value for each in found if isinstance(each, FStructure) for value in each._step(step, ())
            ]
        return found

    def _step(self, step: str, above: tuple[FStructure, ...]) -> list[Content]:
        if step == "$":
            return self.members
        if step in self.attributes:
            return [self.attributes[step]]
        inner = [member for member in self.members if isinstance(member, FStructure) and member not in above]
        return [value for member in inner for value in member._step(step, (*above, self))]

    @property
    def name(self) -> str:
        """Its predicate's name, or its members'."""
        heads = [form.name for form in self.values("PRED") if isinstance(form, SemanticForm)]
        return "+".join(heads)


@dataclass(eq=False)
class SemanticForm:
    """The value of a PRED: a `name`, with its `thematic` and `nonthematic` arguments."""

    name: str
    token: int  # which of the solution's tokens brought it, counted from 0
    thematic: list[Content] = field(default_factory=list)
    nonthematic: list[Content] = field(default_factory=list)


Content = str | FStructure | SemanticForm
Meaning = SemanticForm


def reachable(root: Content) -> list[FStructure]:
    """Every structure that can be reached: nearest first, and arguments that no attribute holds last."""
    found: dict[FStructure | SemanticForm, None] = {}
    waiting, arguments = [root], list[Content]()
    while waiting or arguments:
        content = (waiting or arguments).pop(0)
        if isinstance(content, str) or content in found:
            continue
        found[content] = None
        if isinstance(content, SemanticForm):
            arguments += content.thematic + content.nonthematic
        else:
            waiting += [*content.attributes.values(), *content.members]
    return [each for each in found if isinstance(each, FStructure)]


class Extractor:
    """Reads structures out of a solved state, with attributes and members in a fixed order."""

    def __init__(self, state: State, attributes: Attributes, token_positions: Sequence[int]) -> None:
        self._token_positions = token_positions
        self._state = state
        self._attributes = attributes
        self._made: dict[int, FStructure | SemanticForm] = {}

    def structure(self, node: int) -> FStructure:
        content = self.content(node)
        return content if isinstance(content, FStructure) else FStructure({"VALUE": content})

    def content(self, value: Value) -> Content:
        state = self._state
        node = state.find(value)
        if not isinstance(node, int):
            return node.text + "_" if isinstance(node, Instance) else node
        if node in self._made:
            return self._made[node]
        entry = state.content(node)
        if PREDICATE in entry or "FN" in entry:
            position = entry[PREDICATE].position if PREDICATE in entry else 0
            index = max(0, bisect.bisect(self._token_positions, position) - 1)
            form = self._made[node] = SemanticForm(state.show(entry["FN"]), index)
            form.thematic += map(self.content, self._numbered(node, "ARG"))
            form.nonthematic += map(self.content, self._numbered(node, "NOTARG"))
            return form
        structure = self._made[node] = FStructure()
        for name in sorted(entry, key=self._rank):
            is_distributed = MEMBERS in entry and self._attributes.is_distributive(name)
            if name[0] != HIDDEN and not is_distributed and state.exists(entry[name]):
                structure.attributes[name] = self.content(entry[name])
        structure.members += map(self.content, sorted(state.members(node), key=self._order))
        return structure

    def _numbered(self, node: int, prefix: str) -> Iterator[Value]:
        entry = self._state.content(node)
        keys = [key for key in entry if key.startswith(prefix) and key[len(prefix) :].isdecimal()]
        return (entry[key] for key in sorted(keys, key=lambda key: (len(key), key)))

    def _rank(self, name: str) -> tuple[bool, bool, bool, bool, str]:
        attributes = self._attributes
        return (
            name != "PRED",
            name != "SUBJ",
            not attributes.is_governable(name),
            not attributes.is_semantic(name),
            name,
        )

    def _order(self, member: Value, depth: int = 8) -> tuple[int, str]:
        """By the place of the head word."""
        state = self._state
        if predicate := state.content(state.peek(member, ("PRED",))).get(PREDICATE):
            return predicate.position, state.show(member)
        inner = [self._order(each, depth - 1) for each in state.members(member)] if depth else []
        return min(inner, default=(0, state.show(member)))
