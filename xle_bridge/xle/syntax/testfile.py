"""XLE test files: sentences between blank lines, each perhaps with the figures of an earlier run."""

from __future__ import annotations

import math
import os
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.xle.syntax.encodings import read_declared

_NUMBER = r"(?:Inf|\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)"
_COUNT = rf"~?\*?-?{_NUMBER}(?:\+{_NUMBER})?"
_ANY_FIGURES = re.compile(
    rf"\(\s*(?![\s)])(?:(?P<expected>{_COUNT})!\s*)?(?:(?P<count>{_COUNT})\s+{_NUMBER}\s+{_NUMBER}\s*)?\)"
)
_FIGURES = re.compile(rf"{_ANY_FIGURES.pattern}\s*$")
# An exclamation mark beside a number in brackets, or a row of four numbers that lacks it.
_NEARLY_FIGURES = re.compile(
    r"[(\[{（] ?(?:[*~]? ?[\dOol][\d+]* ?[!！]|[!！] ?\*?\d|\d+(?: [\d.]+){3} ?\))[\d .,Oo]*[)\]}）]?"
)
_PARTS_OF_COUNT = re.compile(rf"~?(\*?)(-?{_NUMBER})(?:\+({_NUMBER}))?")
_PREFIX = re.compile(r"([^\s:\[]+(?:\[[^\]]*\])?):\s*(\S.*)", re.DOTALL)
# XLE writes a large count with an exponent and six digits.
_ROUNDED_FROM, _ROUNDING = 10**6, Decimal("1e-5")


class Count(NamedTuple):
    """Numbers of solutions. They are exact integers, unless a file gave them with an exponent or as `Inf`.

    A negative number of optimal solutions means that a limit was reached.
    """

    optimal: float
    suboptimal: float = 0
    ungrammatical: bool = False

    def __str__(self) -> str:
        rest = f"+{_written(self.suboptimal)}" if self.suboptimal else ""
        return "*" * self.ungrammatical + _written(self.optimal) + rest

    @property
    def in_words(self) -> str:
        """As in `1 solution` and `1+2 solutions`."""
        return f"{self} solution{'' if self[:2] == (1, 0) else 's'}"

    @classmethod
    def read(cls, text: str) -> Count | None:
        """Return the count that `text` writes, or None if it is not one."""
        parts = _PARTS_OF_COUNT.fullmatch(text)
        return None if parts is None else cls(_number(parts[2]), _number(parts[3] or "0"), bool(parts[1]))

    def meets(self, expected: Count) -> bool:
        """Whether this is as expected. An expectation without `+` says nothing of suboptimal solutions."""
        return self.equals(expected if expected.suboptimal else expected._replace(suboptimal=self.suboptimal))

    def equals(self, other: Count) -> bool:
        """Whether the two are the same, as far as a rounded number can tell."""
        numbers = _same(self.optimal, other.optimal) and _same(self.suboptimal, other.suboptimal)
        return numbers and self.ungrammatical == other.ungrammatical


def _number(text: str) -> float:
    # Decimal has no limit on digits, as int has.
    return int(Decimal(text)) if text.removeprefix("-").isdecimal() else float(text)


def _written(number: float) -> str:
    if isinstance(number, int):
        return f"{Decimal(number):f}"
    return f"{number:.15g}".replace("inf", "Inf")


def _same(one: float, other: float) -> bool:
    is_exact = isinstance(one, int) and isinstance(other, int)
    if is_exact or min(one, other) < _ROUNDED_FROM or math.inf in (one, other):
        return one == other
    return abs(Decimal(one) - Decimal(other)) <= _ROUNDING * Decimal(other)


class Comment(NamedTuple):
    text: str  # without its `#`
    place: Place


@dataclass(frozen=True)
class Item:
    """A sentence. `slip` says why its lines cannot be what their author meant, if they cannot."""

    number: int
    lines: tuple[str, ...]  # without the figures, but with any category prefix
    demand: str  # the N of `N!`, as written
    recorded: Count | None
    comments: tuple[Comment, ...]  # those since the item before
    place: Place
    last_line: int

    @property
    def text(self) -> str:
        return " ".join(self.lines)

    @property
    def expected(self) -> Count | None:
        return Count.read(self.demand)

    @property
    def slip(self) -> str | None:
        for number, line in enumerate(self.lines, self.place.line):
            if found := _ANY_FIGURES.search(line):
                if number < self.last_line and found.end() == len(line):
                    return f"line {number} ends in figures, but the item goes on; put a blank line after it"
                return f"the figures {found[0]} on line {number} must end their item"
            if found := _NEARLY_FIGURES.search(" ".join(line.split())):
                return f"cannot read the figures {found[0]} on line {number}; write them as (1! 0 0 0)"
        return None

    def is_met_by(self, count: Count) -> bool:
        """Whether `count` is what the item's `N!` demands, if it has one."""
        expected = self.expected
        return expected is None or (count.equals(expected) if "+" in self.demand else count.meets(expected))


@dataclass(frozen=True)
class TestFile:
    """`lost_lines` are the lines that belong to no item and no comment, each with its cause."""

    __test__ = False

    path: Path
    lines: tuple[str, ...]
    items: tuple[Item, ...]
    comments: tuple[Comment, ...]
    lost_lines: tuple[InputError, ...]
    encoding: str = "utf-8"

    def with_figures(self, figures: dict[int, str]) -> str:
        """Return the file's text with new figures for the items of these numbers. An `N!` stays."""
        lines = list(self.lines)
        for item in self.items:
            if item.number in figures:
                demand = f"{item.demand}! " if item.demand else ""
                text = without_figures(lines[item.last_line - 1])
                lines[item.last_line - 1] = f"{text} ({demand}{figures[item.number]})"
        return "\n".join(lines)


def without_figures(line: str) -> str:
    """Return a line without the figures at its end."""
    return _FIGURES.sub("", line).rstrip()


def split_prefix(text: str) -> tuple[str | None, str]:
    """Return what may be a category before a colon, and the rest."""
    match = _PREFIX.fullmatch(text)
    return (match[1], match[2]) if match else (None, text)


def read_testfile(path: str | os.PathLike[str], encoding: str | None = None) -> TestFile:
    """Read a test file. `encoding` is the grammar's, for a file that is not UTF-8 and declares none."""
    text, encoding = read_declared(Path(path), encoding)
    lines = text.split("\n")
    items: list[Item] = []
    comments: list[Comment] = []
    lost: list[InputError] = []
    block: list[str] = []
    in_comment, used = False, 0
    for number, line in enumerate([*map(str.strip, lines), ""], 1):
        place = Place(os.fspath(path), number)
        if block and (not line or line.startswith("#")):
            first = Place(place.path, number - len(block))
            item = _item(len(items) + 1, block, tuple(comments[used:]), first)
            if item.lines:
                items.append(item)
                used = len(comments)
            else:
                lost.append(first.error("these figures have no sentence; put them at the end of its line"))
            block = []
        if line.startswith("#"):
            comments.append(Comment(line.lstrip("#").strip(), place))
        elif line and in_comment:
            message = "XLE takes this line for part of the comment above; put a blank line between them"
            lost.append(place.error(message))
        elif line:
            block.append(line)
        in_comment = bool(line) and not block
    return TestFile(Path(path), tuple(lines), tuple(items), tuple(comments), tuple(lost), encoding)


def _item(number: int, block: list[str], comments: tuple[Comment, ...], place: Place) -> Item:
    figures = _FIGURES.search(block[-1])
    lines = tuple(filter(None, [*block[:-1], block[-1][: figures.start() if figures else None].rstrip()]))
    demand, recorded = (figures["expected"] or "", figures["count"] or "") if figures else ("", "")
    if demand and figures and figures[0].partition("!")[2].replace(")", " ").split() == ["0"] * 3:
        recorded = ""  # in (1! 0 0 0) the zeros only hold the places of a run's figures
    return Item(number, lines, demand, Count.read(recorded), comments, place, place.line + len(block) - 1)
