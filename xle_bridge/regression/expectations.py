"""What an `expect` comment demands of a sentence's f-structures."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xle_bridge.characters import hidden_cause
from xle_bridge.errors import Place
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

QUANTIFIERS = ("expect", "expect-all", "expect-none")

_CONDITION = re.compile(r"(~?) ?([^=~()!^<>≠¬]+)(?:(~?=) ?(?:\(([^=~()]+)\)|([^=]+)))?")


class Condition(NamedTuple):
    """`SUBJ CASE = nom`, `XCOMP SUBJ = (SUBJ)`, `OBJ`, or one of these denied."""

    written: str
    path: str
    value: str | None
    other_path: str | None
    denied: bool

    def holds(self, structure: FStructure) -> bool:
        found = structure.values(self.path)
        if self.other_path is not None:
            found = [each for each in found if each in structure.values(self.other_path)]
        elif self.value is not None:
            found = [each for each in found if self.value in (_text(each), _text(each).removesuffix("_"))]
        return bool(found) != self.denied

    def found(self, structure: FStructure) -> str:
        return f"{self.path} is {' and '.join(map(_text, structure.values(self.path))) or 'absent'}"


def _text(content: Content) -> str:
    if isinstance(content, str):
        return content
    return content.name if isinstance(content, SemanticForm) else f"[{content.name}]"


class Expectation(NamedTuple):
    """Conditions that some, all or none of the optimal solutions meet together."""

    quantifier: str
    conditions: tuple[Condition, ...]
    place: Place

    @property
    def negative_conditions(self) -> list[Condition]:
        """Those that a mistyped name would satisfy."""
        return [each for each in self.conditions if each.denied or self.quantifier == "expect-none"]

    def is_decided_by(self, structure: FStructure) -> bool:
        """Whether this one solution settles it, whatever the others have."""
        return all(each.holds(structure) for each in self.conditions) != (self.quantifier == "expect-all")

    def complaint(self, structures: Sequence[FStructure], *, are_all: bool = True) -> str | None:
        """Say how the solutions fail, or return None. `are_all` is false if they are only the first."""
        wanted = ", ".join(condition.written for condition in self.conditions)
        unmet = [[each for each in self.conditions if not each.holds(structure)] for structure in structures]
        misses = [(missed, structure) for missed, structure in zip(unmet, structures, strict=True) if missed]
        some_meet = len(misses) < len(structures)
        if not structures:
            return f"there is no solution in which to check {wanted}"
        if self.quantifier == "expect" and some_meet:
            return None
        if self.quantifier == "expect-none" and some_meet:
            return f"a solution has {wanted}"
        if self.quantifier == "expect-none" and (clash := self._clash(structures)):
            return f"a solution has {clash.written}; a line's conditions count together, so give each a line"
        if self.quantifier == "expect-none" or not misses:
            return (
                None if are_all else f"{wanted} was checked in only the first {len(structures):,} solutions"
            )
        missed, nearest = min(misses, key=lambda miss: len(miss[0]))
        found = ", ".join(condition.found(nearest) for condition in missed)
        if self.quantifier == "expect":
            which = "no solution" if are_all else f"none of the first {len(structures):,} solutions"
            return f"{which} has {wanted}; in the nearest, {found}"
        return f"not every solution has {wanted}; in one, {found}"

    def _clash(self, structures: Sequence[FStructure]) -> Condition | None:
        """In `A = x, A = y`, which nothing can meet, the condition that holds."""
        values = [each for each in self.conditions if each.value is not None and not each.denied]
        for condition in values:
            is_contradicted = any(
                each.path == condition.path and each.value != condition.value for each in values
            )
            for structure in structures if is_contradicted else ():
                if condition.holds(structure) and len(structure.values(condition.path)) == 1:
                    return condition
        return None

    def doubts(self, structures: Sequence[FStructure]) -> Iterator[str]:
        """Warn of a negative condition whose path is absent, if a longer or shorter one has its value."""
        for condition in self.negative_conditions:
            if condition.value is None or any(each.values(condition.path) for each in structures):
                continue
            steps = condition.path.split()
            deeper = [f"{name} {condition.path}" for each in structures for name in each.attributes]
            for path in dict.fromkeys([*deeper, *[" ".join(steps[1:])] * (len(steps) > 1)]):
                if any(map(condition._replace(path=path, denied=False).holds, structures)):
                    near = f"{path} = {condition.value}"
                    yield f"{self.place}: no solution has {condition.path}, but one has {near}"
                    break


def read_expectation(quantifier: str, text: str, place: Place) -> Expectation:
    """Read the conditions that follow a quantifier's colon."""
    conditions = []
    for written in map(str.strip, re.split(r"[,;](?=\s|$)", text)):
        match = _CONDITION.fullmatch(" ".join(written.split()))
        if match is None or not match[2].strip():
            raise place.error(
                f"cannot read '{written}'; write PATH = value, PATH ~= value, PATH = (PATH), PATH or ~PATH, "
                f"with a comma and a space between them{hidden_cause(written)}"
            )
        value = match[5] and re.sub(r"^'(.+)'$", r"\1", match[5])
        denied = bool(match[1]) != (match[3] == "~=")
        conditions.append(Condition(written, match[2].strip(), value, match[4], denied))
    return Expectation(quantifier, tuple(conditions), place)
