"""The costs that put equally optimal solutions in order. They are added up over a tree, and lower is better.

They change no count. The words' analyses weigh more than any attachment.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache

from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.xle.ranking_file import RANKING_FILE, StoredRanking
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.tree import Path, Relation, Variable, walk
from xle_bridge.xle.transducers import Morpheme

_RANK_BY_STEMS, _RANKING_COST, _DEAREST = 2**32, 2**44, 2**16

Analysis = Sequence[Morpheme]


class WordPreferences:
    """It follows the ranking of the bundle whose transducers the grammar names, if that has one."""

    def __init__(self, grammar: Grammar) -> None:
        cascades = [*grammar.morphology.use_first, *grammar.morphology.use_all]
        self._paths = [file.path.with_name(RANKING_FILE) for cascade in cascades for file in cascade]

    @cached_property
    def _ranking(self) -> StoredRanking | None:
        return next((StoredRanking(path) for path in self._paths if path.is_file()), None)

    def of(self, found: Sequence[Analysis]) -> list[int]:
        """For each analysis of one token: the ranking cost, then fewer stems, then more letters in them."""
        if len(found) < 2:
            return [0] * len(found)
        stems = [[part.text for part in analysis if not part.is_tag] for analysis in found]
        keys = [(len(each), -len("".join(each))) for each in stems]
        order = sorted(set(keys))
        costs = [self._ranking.cost(each) if self._ranking else 0 for each in found]
        return [
            min(cost - min(costs), _DEAREST) * _RANKING_COST + order.index(key) * _RANK_BY_STEMS
            for cost, key in zip(costs, keys, strict=True)
        ]


def attachment(plan: Plan, tokens: int) -> int:
    """For a daughter of so many tokens. Each word gains 1 for each dependent that it is inside of.

    So the lowest attachment wins, which is the nearest whether heads come first or last.
    """
    return -tokens if _is_dependent(plan) else 0


@lru_cache(maxsize=4096)
def _is_dependent(plan: Plan) -> bool:
    """Whether an annotation makes `!` a member of a set, or the value of a path from `^`."""
    for node in walk(plan.schemata):
        match node:
            case Relation("$", Variable("!")) | Relation("=", Path(Variable("^")), Variable("!")):
                return True
            case Relation("=", Variable("!"), Path(Variable("^"))):
                return True
    return False
