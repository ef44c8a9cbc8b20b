"""The costs that put equally optimal solutions in order. They are added up over a tree, and lower is better.

They change no count. The words' analyses weigh more than any attachment.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.xle.syntax.tree import Path, Relation, Variable, walk
from xle_bridge.xle.transducers import Morpheme

_RANK_OF_AN_ANALYSIS = 2**32


def analyses(found: Sequence[Sequence[Morpheme]]) -> list[int]:
    """For each analysis of one token: fewer stems are better, and then more letters in the stems."""
    stems = [[part.text for part in analysis if not part.is_tag] for analysis in found]
    keys = [(len(each), -len("".join(each))) for each in stems]
    order = sorted(set(keys))
    return [order.index(key) * _RANK_OF_AN_ANALYSIS for key in keys]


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
