"""Regular expressions over tags, in the notation of the Tamil shallow parser and of NLTK.

A set of places in a sentence is the bits of an integer. So a pattern follows all its paths at once, and no
pattern can take exponential time.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xle_bridge.limits import DEEPEST_NESTING

_ABSENT = "_"
_MOST_REPEATS = 100
_CONDITION = re.compile(r"([\w\[\]]+)(!?)([=~])(\S+)")
_REPEAT = re.compile(r"[?*+]|\{(\d{1,9})(,(\d{0,9}))?\}")
_SIGNS = {"?": (0, 1), "*": (0, None), "+": (1, None)}

# From the places where each of the pattern's tests holds, and the places reached, to the next places.
_Step = Callable[[Sequence[int], int], int]


class Item(NamedTuple):
    """A word as a pattern sees it."""

    tag: str
    features: Mapping[str, str]


class PatternError(ValueError):
    def __init__(self, message: str, offset: int) -> None:
        super().__init__(message)
        self.offset = offset


@dataclass(frozen=True)
class WordTest:
    """What stands between `<` and `>`. A condition is a feature, its values and whether they are wanted."""

    tags: re.Pattern[str]
    conditions: tuple[tuple[str, Callable[[str], object], bool], ...]

    def places(self, items: Sequence[Item], by_tag: Mapping[str, Sequence[int]]) -> int:
        found = 0
        for tag, indices in by_tag.items():
            for index in indices if self.tags.fullmatch(tag) else ():
                features = items[index].features
                for name, fits, wanted in self.conditions:
                    if bool(fits(features.get(name, _ABSENT))) != wanted:
                        break
                else:
                    found |= 1 << index
        return found


class Pattern:
    """`before {inside} after`, where the two contexts may be empty."""

    def __init__(self, text: str) -> None:
        self.tests: list[WordTest] = []
        self._text, self._at = text, 0
        self._before = self._alternatives(0)
        self._expect("{", "a rule has its chunk in braces, as in {<DET>?<NN>}")
        outside = len(self.tests)
        self._inside = self._alternatives(0)
        self._expect("}", "expected <TAG>, or the } that ends the chunk")
        if len(self.tests) == outside:
            raise PatternError("there is no <TAG> between the braces", self._at - 1)
        self._after = self._alternatives(0)
        if self._next():
            raise PatternError(f"unexpected '{self._next()}'; write one rule a line", self._at)

    def matches(
        self, items: Sequence[Item], by_tag: Mapping[str, Sequence[int]], free: int
    ) -> list[tuple[int, int]]:
        """The longest matches from the left, among the `free` words. A context may hold any word."""
        anywhere = [test.places(items, by_tag) for test in self.tests]
        unclaimed = [places & free for places in anywhere]
        starts = self._before(anywhere, (1 << len(items)) - 1) & free
        spans: list[tuple[int, int]] = []
        if not self._inside(unclaimed, starts):
            return spans
        while starts:
            first = starts & -starts
            ends = self._inside(unclaimed, first) & ~first
            while ends and not self._after(anywhere, last := 1 << ends.bit_length() - 1):
                ends ^= last
            if ends:
                spans.append((first.bit_length() - 1, ends.bit_length() - 1))
            starts &= -last if ends else ~first
        return spans

    def _next(self) -> str:
        while self._text[self._at : self._at + 1].isspace():
            self._at += 1
        return self._text[self._at : self._at + 1]

    def _expect(self, sign: str, message: str) -> None:
        if self._next() != sign:
            raise PatternError(message, self._at)
        self._at += 1

    def _alternatives(self, depth: int) -> _Step:
        if depth > DEEPEST_NESTING:
            raise PatternError(f"brackets nest more than {DEEPEST_NESTING} deep", self._at)
        branches: list[list[_Step]] = [[]]
        while (sign := self._next()) in ("<", "(", "|"):
            self._at += 1
            if sign == "|":
                branches.append([])
            else:
                branches[-1].append(self._repeated(self._word() if sign == "<" else self._group(depth)))

        def step(holds: Sequence[int], places: int) -> int:
            reached = 0
            for branch in branches:
                here = places
                for part in branch:
                    here = here and part(holds, here)
                reached |= here
            return reached

        return step

    def _group(self, depth: int) -> _Step:
        step = self._alternatives(depth + 1)
        self._expect(")", "expected <TAG>, or the ) that ends the group")
        return step

    def _word(self) -> _Step:
        end = self._text.find(">", self._at)
        if end < 0 or "<" in self._text[self._at : end]:
            raise PatternError("this < has no >", self._at - 1)
        tags, _, conditions = self._text[self._at : end].partition(":")
        if not tags.strip() or "=" in tags or re.search(r"\w\s+\w", tags):
            raise PatternError("write <TAG>, <TAG|TAG> or <TAG: Feature=Value>", self._at)
        test = WordTest(
            self._compiled("".join(tags.split())), tuple(map(self._condition, conditions.split()))
        )
        self.tests.append(test)
        self._at = end + 1
        number = len(self.tests) - 1
        return lambda holds, places: (places & holds[number]) << 1

    def _condition(self, text: str) -> tuple[str, Callable[[str], object], bool]:
        found = _CONDITION.fullmatch(unicodedata.normalize("NFC", text))
        if not found:
            raise PatternError(f"'{text}' is no condition; write one like Case=Gen|Dat", self._at)
        name, negated, sign, values = found.groups()
        fits = self._compiled(values).search if sign == "~" else frozenset(values.split("|")).__contains__
        return name, fits, not negated

    def _compiled(self, expression: str) -> re.Pattern[str]:
        try:
            return re.compile(expression)
        except (re.error, OverflowError, RecursionError) as error:
            raise PatternError(f"'{expression}' is no regular expression: {error}", self._at) from None

    def _repeated(self, part: _Step) -> _Step:
        self._next()
        found = _REPEAT.match(self._text, self._at)
        if not found:
            return part
        if found[1] is None:
            least, most = _SIGNS[found[0]]
        else:
            least, most = int(found[1]), None if found[3] == "" else int(found[3] or found[1])
        if max(least, most or 0) > _MOST_REPEATS or (most is not None and most < least):
            raise PatternError(f"counts must rise, and go up to {_MOST_REPEATS}", self._at)
        self._at = found.end()

        def step(holds: Sequence[int], places: int) -> int:
            for _ in range(least):
                places = places and part(holds, places)
            reached, count = places, least
            while places and count != most:
                places = part(holds, places) & ~reached
                reached |= places
                count += 1
            return reached

        return step
