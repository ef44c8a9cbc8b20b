"""XLE test files: sentences between blank lines, each perhaps with the figures of an earlier run."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.xle.syntax.encodings import read_declared

_NUMBER = r"(?:Inf|\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)"
_COUNT = rf"~?\*?-?{_NUMBER}(?:\+{_NUMBER})?"
_FIGURES = re.compile(
    rf"\(\s*(?!\s)(?:(?P<expected>{_COUNT})!\s*)?(?:(?P<count>{_COUNT})\s+{_NUMBER}\s+{_NUMBER}\s*)?(?<!\()\)\s*$"
)
_PARTS_OF_COUNT = re.compile(rf"~?(\*?)(-?{_NUMBER})(?:\+({_NUMBER}))?")
_PREFIX = re.compile(r"([^\s:\[]+(?:\[[^\]]*\])?):\s*(\S.*)", re.DOTALL)


class Count(NamedTuple):
    """A count of solutions. A negative number of optimal ones means that a limit was reached."""

    optimal: float
    suboptimal: float = 0
    ungrammatical: bool = False

    def __str__(self) -> str:
        return (
            "*" * self.ungrammatical
            + f"{self.optimal:.15g}"
            + f"+{self.suboptimal:.15g}" * bool(self.suboptimal)
        )

    @classmethod
    def read(cls, text: str) -> Count | None:
        parts = _PARTS_OF_COUNT.fullmatch(text)
        return None if parts is None else cls(float(parts[2]), float(parts[3] or 0), bool(parts[1]))

    def meets(self, expected: Count) -> bool:
        """Whether this is the expected count. An expectation without `+` allows any suboptimal solutions."""
        return self.optimal == expected.optimal and expected.suboptimal in (0, self.suboptimal)


class Comment(NamedTuple):
    text: str  # without its `#`
    place: Place


@dataclass(frozen=True)
class Item:
    number: int
    text: str  # with its category prefix, if it has one
    expected: Count | None  # `N!`
    recorded: Count | None
    comments: tuple[Comment, ...]  # those since the item before
    place: Place
    last_line: int


@dataclass(frozen=True)
class TestFile:
    __test__ = False

    path: Path
    lines: tuple[str, ...]
    items: tuple[Item, ...]
    comments: tuple[Comment, ...]
    swallowed: tuple[Place, ...]  # lines right below a comment
    encoding: str = "utf-8"

    @property
    def warnings(self) -> list[InputError]:
        message = "XLE takes this line for part of the comment above; put a blank line between them"
        return [place.error(message) for place in self.swallowed]

    def with_figures(self, figures: dict[int, str]) -> str:
        """The file's text with new figures for the items of these numbers. An `N!` stays."""
        lines = list(self.lines)
        for item in self.items:
            if item.number in figures:
                expectation = "" if item.expected is None else f"{item.expected}! "
                text = _FIGURES.sub("", lines[item.last_line - 1]).rstrip()
                lines[item.last_line - 1] = f"{text} ({expectation}{figures[item.number]})"
        return "\n".join(lines)


def split_prefix(text: str) -> tuple[str | None, str]:
    """What may be a category before a colon, and the rest."""
    match = _PREFIX.fullmatch(text)
    return (match[1], match[2]) if match else (None, text)


def read_testfile(path: str | os.PathLike[str], encoding: str | None = None) -> TestFile:
    """Read a test file. `encoding` is the grammar's, for a file that is not UTF-8 and declares none."""
    text, encoding = read_declared(Path(path), encoding)
    lines = text.split("\n")
    items: list[Item] = []
    comments: list[Comment] = []
    swallowed: list[Place] = []
    block: list[str] = []
    in_comment, used = False, 0
    for number, line in enumerate([*map(str.strip, lines), ""], 1):
        place = Place(os.fspath(path), number)
        if block and (not line or line.startswith("#")):
            first = Place(place.path, number - len(block))
            if item := _item(len(items) + 1, block, tuple(comments[used:]), first):
                items.append(item)
                used = len(comments)
            block = []
        if line.startswith("#"):
            comments.append(Comment(line.lstrip("#").strip(), place))
        elif line and in_comment:
            swallowed.append(place)
        elif line:
            block.append(line)
        in_comment = bool(line) and not block
    return TestFile(Path(path), tuple(lines), tuple(items), tuple(comments), tuple(swallowed), encoding)


def _item(number: int, block: list[str], comments: tuple[Comment, ...], place: Place) -> Item | None:
    figures = _FIGURES.search(block[-1])
    text = " ".join([*block[:-1], block[-1][: figures.start() if figures else None]]).strip()
    expected, recorded = (
        Count.read(figures[name] or "") if figures else None for name in ("expected", "count")
    )
    return (
        Item(number, text, expected, recorded, comments, place, place.line + len(block) - 1) if text else None
    )
