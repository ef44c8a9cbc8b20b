"""Reading f-structures out of a solved state."""

from __future__ import annotations

import bisect
from collections.abc import Iterator, Sequence

from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

from .graph import HIDDEN, MEMBERS, PREDICATE, Instance, Value
from .state import Attributes, State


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
