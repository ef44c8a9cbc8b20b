"""Ranking solutions by their optimality marks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from xle_bridge.xle.syntax.config import Config
from xle_bridge.xle.syntax.forms import unescape

# These tell XLE when to apply marks, or to keep ill-formed structures for inspection.
_WITHOUT_EFFECT = ("CSTRUCTURE", "INCONSISTENT", "INCOMPLETE", "INCOHERENT")
# The pass of a mark that no pass allows.
NEVER = 1_000_000
_NAME = r"(?:`.|[^\s()`])+"


class Price(NamedTuple):
    level: int  # the first pass that allows the marks
    cost: int  # `Ranking.cost` as one number, so that costs can be added
    weight: int  # a rough cost that fits a machine word, for pruning


class Ranking:
    """OPTIMALITYORDER. Marks further left weigh more, and those in one pair of brackets weigh the same."""

    def __init__(self, config: Config) -> None:
        source = config.fields.get("OPTIMALITYORDER")
        self._ranks: list[dict[str, int]] = []
        self._ungrammatical: set[str] = set()
        nogood: set[str] = set()
        stops: list[set[str]] = []
        for group in re.findall(rf"[+*]?\([^()]*\)|{_NAME}", source.text if source else ""):
            so_far = {mark for rank in self._ranks for mark in rank}
            if group == "NEUTRAL":
                break
            if group == "NOGOOD":
                nogood |= so_far
            elif group == "STOPPOINT":
                stops.append(so_far)
            elif group == "UNGRAMMATICAL":
                self._ungrammatical |= so_far
            elif group not in _WITHOUT_EFFECT:
                self._add_rank(group)
        # The marks that each pass forbids. A pass is tried only if the one before found nothing.
        self.passes = list(dict.fromkeys(frozenset(nogood | stop) for stop in [*reversed(stops), set()]))
        self._prices: dict[tuple[str, ...], Price] = {}

    def _add_rank(self, group: str) -> None:
        shared, _, names = group.rpartition("(") if group.endswith(")") else ("", "", group)
        rank = {}
        for written in re.findall(_NAME, names):
            name = unescape(written.lstrip("+*"))
            signs = shared + written[: len(written) - len(written.lstrip("+*"))]
            rank[name] = -1 if "+" in signs else 1
            if "*" in signs:
                self._ungrammatical.add(name)
        self._ranks.append(rank)

    def cost(self, marks: Iterable[str]) -> tuple[int, ...]:
        """Lower is better."""
        counts = Counter(marks)
        return tuple(sum(counts[mark] * sign for mark, sign in rank.items()) for rank in self._ranks)

    def price(self, marks: tuple[str, ...]) -> Price:
        if marks not in self._prices:
            level = next((number for number, each in enumerate(self.passes) if each.isdisjoint(marks)), NEVER)
            digits = list(enumerate(reversed(self.cost(marks))))
            cost = sum(digit << 32 * place for place, digit in digits)
            shift = max(0, len(digits) - 36)
            weight = sum(digit << max(0, place - shift) for place, digit in digits)
            self._prices[marks] = Price(level, cost, weight)
        return self._prices[marks]

    @property
    def has_ungrammatical_marks(self) -> bool:
        return bool(self._ungrammatical)

    def is_ungrammatical(self, marks: Iterable[str]) -> bool:
        return not self._ungrammatical.isdisjoint(marks)
