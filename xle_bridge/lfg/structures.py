"""Finished f-structures."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from xle_bridge.lfg.display import Displayed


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


_Flat = tuple[list[int], list[tuple[Any, ...]]]


def flattened(structures: Iterable[FStructure]) -> _Flat:
    """The structures as numbers, and a table of all that they reach. `restored` undoes it."""
    numbers: dict[FStructure | SemanticForm, int] = {}
    order: list[FStructure | SemanticForm] = []

    def number(content: FStructure | SemanticForm) -> int:
        if content not in numbers:
            numbers[content] = len(order)
            order.append(content)
        return numbers[content]

    def cells(contents: Iterable[Content]) -> list[str | int]:
        return [each if isinstance(each, str) else number(each) for each in contents]

    return list(map(number, structures)), [
        (list(each.attributes), cells(each.attributes.values()), cells(each.members))
        if isinstance(each, FStructure)
        else (each.name, each.token, cells(each.thematic), cells(each.nonthematic))
        for each in order
    ]


def restored(flat: _Flat) -> list[FStructure]:
    roots, rows = flat
    made: list[Any] = [FStructure() if len(row) == 3 else SemanticForm(*row[:2]) for row in rows]
    for each, row in zip(made, rows, strict=True):
        first, second = (
            [cell if isinstance(cell, str) else made[cell] for cell in part] for part in row[-2:]
        )
        if isinstance(each, FStructure):
            each.attributes, each.members = dict(zip(row[0], first, strict=True)), second
        else:
            each.thematic, each.nonthematic = first, second
    return [made[number] for number in roots]
