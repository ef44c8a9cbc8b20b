"""The names that RULES and TEMPLATES sections define. A body is parsed when it is first needed."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from xle_bridge.errors import Place
from xle_bridge.limits import LARGEST_EXPANSION
from xle_bridge.xle.syntax.forms import Forms, Source, parse_forms, unescape

_Choice = TypeVar("_Choice")

_HEAD = re.compile(
    r"(?P<name>(?:`.|(?!-->)[^\s()\[\]{}=:;|`])+)(?P<complex>\[[^\]]*\])?\s*"
    r"(?:\((?P<parameters>[^()]*)\)\s*)?(?P<sign>-->|=)",
    re.DOTALL,
)
_PARAMETER = re.compile(r"\s*([^\s$]+)\s*(?:\$c?\s*\{([^}]*)\}\s*)?")


@dataclass(frozen=True)
class Definition:
    """A rule, macro, metacategory or template."""

    name: str
    is_rule: bool
    parameters: tuple[str, ...]  # for a rule, those of its category: constants, or variables with `_`
    ranges: tuple[frozenset[str] | None, ...]  # the values that each of a category's parameters may take
    source: Source
    place: Place

    @cached_property
    def body(self) -> Forms:
        return parse_forms(self.source)

    @property
    def key(self) -> str:
        """What a later definition must share to replace this one."""
        if not self.ranges:
            return self.name
        pairs = zip(self.parameters, self.ranges, strict=True)
        shapes = [
            "|".join(["_", *sorted(values or ())]) if name.startswith("_") else name for name, values in pairs
        ]
        return join_category(self.name, shapes)

    def bindings(self, values: list[str]) -> dict[str, str] | None:
        """The variables' values if this defines the category with these parameters."""
        bound: dict[str, str] = {}
        if len(values) != len(self.ranges):
            return None
        for parameter, allowed, value in zip(self.parameters, self.ranges, values, strict=False):
            wanted = bound.setdefault(parameter, value) if parameter.startswith("_") else parameter
            if wanted != value or (allowed is not None and value not in allowed):
                return None
        return bound


def combinations(choices: Sequence[Sequence[_Choice]], place: Place) -> Iterator[list[_Choice]]:
    """Each way to take one item of each of the `choices`."""
    if math.prod(map(len, choices)) > LARGEST_EXPANSION:
        raise place.error(f"this stands for more than the limit of {LARGEST_EXPANSION:,} alternatives")
    return map(list, itertools.product(*choices))


def join_category(name: str, parameters: list[str]) -> str:
    return f"{name}[{','.join(parameters)}]" if parameters else name


def split_category(category: str) -> tuple[str, list[str]]:
    name, _, parameters = category.partition("[")
    return name, parameters.removesuffix("]").split(",") if parameters else []


def read_definition(statement: Source) -> Definition:
    head = _HEAD.match(statement.text)
    if head is None:
        start = " ".join(statement.text.split()[:3])
        raise statement.place.error(f"expected 'NAME -->' or 'NAME =' but found '{start}'")
    parameters = (head["parameters"] or "").replace(",", " ").split()
    ranges = []
    for written in head["complex"][1:-1].split(",") if head["complex"] else ():
        parameter = _PARAMETER.fullmatch(written)
        if parameter is None or head["parameters"]:
            raise statement.place.error(f"cannot read the parameter '{written.strip()}' of {head['name']}")
        parameters.append(parameter[1])
        ranges.append(None if parameter[2] is None else frozenset(parameter[2].split()))
    return Definition(
        unescape(head["name"]),
        head["sign"] == "-->",
        tuple(parameters),
        tuple(ranges),
        statement.after(head.end()),
        statement.place,
    )
