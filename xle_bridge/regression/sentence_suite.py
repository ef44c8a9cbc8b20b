"""A sentence suite: an XLE test file whose comments may name a grammar and expected features."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.text.normalising import composed
from xle_bridge.xle.syntax.testfile import Comment, Item, TestFile, read_testfile

VERSION = 1

_DIRECTIVE = re.compile(r"(suite-version|grammar|language|routes?|expect[\w-]*)\s*:\s*(.*)")
_CONDITION = re.compile(r"(~?)\s*([^=~()]+?)\s*(?:(~?=)\s*(?:\(([^=~()]+)\)|([^=]+)))?")
_QUANTIFIERS = ("expect", "expect-all", "expect-none")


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

    def complaint(self, structures: list[FStructure]) -> str | None:
        unmet = [[each for each in self.conditions if not each.holds(structure)] for structure in structures]
        wanted = ", ".join(condition.written for condition in self.conditions)
        if self.quantifier == "expect-none":
            return None if all(unmet) else f"a solution has {wanted}"
        if not structures:
            return f"no solution has {wanted}"
        misses = [(missed, structure) for missed, structure in zip(unmet, structures, strict=True) if missed]
        if not misses or (self.quantifier == "expect" and len(misses) < len(structures)):
            return None
        missed, nearest = min(misses, key=lambda miss: len(miss[0]))
        found = ", ".join(condition.found(nearest) for condition in missed)
        if self.quantifier == "expect":
            return f"no solution has {wanted}; in the nearest, {found}"
        return f"not every solution has {wanted}; in one, {found}"


@dataclass
class SentenceSuite:
    """`grammar` or `language` is what the suite names, if it names either."""

    testfile: TestFile
    grammar: Path | None = None
    language: str | Path | None = None
    routes: list[str] = field(default_factory=list)
    expectations: dict[int, list[Expectation]] = field(default_factory=dict)

    def expectations_of(self, item: Item) -> list[Expectation]:
        return self.expectations.get(item.number, [])


def load(path: Path) -> SentenceSuite:
    suite = SentenceSuite(read_testfile(path))
    if not suite.testfile.items:
        raise InputError("this suite has no sentences; each needs a blank line above it", path)
    owners = {comment: item for item in suite.testfile.items for comment in item.comments}
    for comment in suite.testfile.comments:
        if directive := _DIRECTIVE.fullmatch(composed(comment.text)):
            if not directive[1].startswith("expect"):
                _set(suite, directive[1], directive[2], comment.place)
            elif comment in owners:
                expectation = _expectation(directive[1], directive[2], comment)
                suite.expectations.setdefault(owners[comment].number, []).append(expectation)
            else:
                raise comment.place.error("an expectation stands before its sentence, and none follows here")
    if suite.grammar and (suite.language or suite.routes):
        raise InputError("a suite names either a grammar, or a language and its routes", path)
    return suite


def _set(suite: SentenceSuite, name: str, value: str, place: Place) -> None:
    beside = suite.testfile.path.parent / value
    if name == "suite-version" and value != str(VERSION):
        raise place.error(
            f"this suite has format version {value}, and this xle-bridge reads {VERSION}; "
            "a newer suite needs a newer xle-bridge"
        )
    if name == "grammar":
        if not beside.is_file():
            raise place.error(f"the grammar '{beside}' is missing")
        suite.grammar = beside
    elif name == "language":
        suite.language = beside if "/" in value or value.startswith(".") else value
    elif name.startswith("route"):
        suite.routes = list(dict.fromkeys(re.findall(r"[^,\s]+", value.lower())))
        if not suite.routes or not set(suite.routes) <= {"a", "b", "c"}:
            raise place.error(f"the routes are a, b and c, not '{value}'")


def _expectation(quantifier: str, text: str, comment: Comment) -> Expectation:
    if quantifier not in _QUANTIFIERS:
        raise comment.place.error(f"'{quantifier}:' is none of {', '.join(_QUANTIFIERS)}")
    conditions = []
    for written in map(str.strip, re.split(r"[,;](?=\s|$)", text)):
        match = _CONDITION.fullmatch(written)
        if match is None:
            raise comment.place.error(
                f"cannot read '{written}'; write PATH = value, PATH ~= value, PATH = (PATH), PATH or ~PATH, "
                "with a comma and a space between them"
            )
        value = match[5] and re.sub(r"^'(.+)'$", r"\1", match[5])
        conditions.append(Condition(written, match[2], value, match[4], bool(match[1]) != (match[3] == "~=")))
    return Expectation(quantifier, tuple(conditions))
