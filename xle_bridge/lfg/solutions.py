"""From a sentence's packed group to its counts and solutions."""

from __future__ import annotations

import contextlib
import math
import threading
from functools import partial

from xle_bridge.lfg.chart import Edge
from xle_bridge.lfg.facts import Facts, Unsupported
from xle_bridge.lfg.forest import Forest
from xle_bridge.lfg.packing import Packer
from xle_bridge.lfg.results import ParseResult, Solution, Solutions
from xle_bridge.lfg.solver.budget import Budget, LimitReached
from xle_bridge.lfg.solver.counting import Tally, tally
from xle_bridge.lfg.solver.kbest import KBest
from xle_bridge.lfg.solver.steps import Node
from xle_bridge.lfg.unpacking import Replay
from xle_bridge.memory import collector_paused


class Unpacker:
    """`lock` is the parser's, whose tables of symbols it uses."""

    def __init__(self, packer: Packer, sentence: Node, text: str, lock: threading.RLock) -> None:
        self._packer, self._sentence, self._text, self._lock = packer, sentence, text, lock
        self._tallies: dict[int, Tally] = {}
        self._lists: dict[bool, KBest] = {}

    def fill(self, result: ParseResult) -> None:
        packer = self._packer
        _, optimal, total = tally(
            packer.store, packer.steps, self._sentence.groups[0], self._tallies, packer.machine.budget
        )
        packer.machine.budget = Budget(math.inf)
        result.optimal = Solutions(optimal, partial(self._solution, True))
        result.suboptimal = Solutions(total - optimal, partial(self._solution, False))
        ranking = packer.forest.ranking
        result.ungrammatical = ranking.has_ungrammatical_marks and ranking.is_ungrammatical(
            result.optimal[0].marks
        )

    def _solution(self, is_optimal: bool, rank: int) -> Solution:
        packer = self._packer
        with self._lock, collector_paused():
            if is_optimal not in self._lists:
                group = self._sentence.groups[0]
                self._lists[is_optimal] = KBest(
                    packer.store, packer.steps, self._tallies, group, optimal=is_optimal
                )
            replay = Replay(packer)
            (tree,) = replay.build(self._sentence, self._lists[is_optimal][rank]).trees
            return Solution(self._text, tree, replay.marks, replay.finish(tree).structure, is_optimal)


def packed_facts(
    root: Edge, solved: Forest, level: int, seconds: float, lock: threading.RLock, suboptimal: bool
) -> Facts | None:
    """Solve a sentence again without the shortcuts that leave facts unstated. None if that cannot be done."""
    with lock, collector_paused(), contextlib.suppress(LimitReached, RecursionError, Unsupported):
        forest = Forest([root], solved.words, solved.compiler, solved.ranking)
        packer, sentence = Packer(forest, Budget(seconds), verbatim=True), forest.sentence(root)
        packer.solve(sentence, level)
        return Facts(packer, sentence, suboptimal=suboptimal)
    return None
