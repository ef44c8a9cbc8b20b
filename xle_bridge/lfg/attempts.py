"""The order of the attempts on one sentence, and the share of its time that each may take."""

from __future__ import annotations

import contextlib
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from xle_bridge.lfg.brackets import Bracket, bracketed
from xle_bridge.lfg.chart import Chart, Edge
from xle_bridge.lfg.failures.dead_ends import dead_end
from xle_bridge.lfg.failures.search import Search
from xle_bridge.lfg.forest import Forest
from xle_bridge.lfg.fragments import Cover, candidates, candidates_below
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.packing import Lessons, Packer
from xle_bridge.lfg.results import ParseResult, Solutions
from xle_bridge.lfg.rules import Rules
from xle_bridge.lfg.solutions import Unpacker, packed_facts
from xle_bridge.lfg.solver.budget import TOO_DEEP, Budget, LimitReached
from xle_bridge.lfg.solver.programs import Compiler
from xle_bridge.lfg.trees import FailedTree
from xle_bridge.lfg.words import Words
from xle_bridge.memory import collector_paused


class _Stage(NamedTuple):
    """Work goes on with these beams until this share of the time is spent."""

    share: float
    beam: int | None = None
    faulty_beam: int = 0


# With fragments, each stage goes on from where the last stopped. The rest of the time is kept for the answer.
# Most groups of a slow sentence are ill-formed, so those are cut first.
_PARSE = (_Stage(0.3), _Stage(0.5, sys.maxsize, 4), _Stage(0.8, 12, 4))
_CHART_OF_PIECES = 0.25  # of the time that is left, to recognise them; and as much to build them
_BEST_PIECES = (*_PARSE, _Stage(0.9, 6, 2))
_ANY_PIECES = _Stage(0.96, 6, 2)

# Takes the edge over the whole sentence, and gives one that has only some of its trees.
Narrow = Callable[[Edge, Words], Edge]
_Outcome = TypeVar("_Outcome")


class Attempts:
    """They fill in the `result`."""

    def __init__(
        self,
        result: ParseResult,
        words: Words,
        rules: Rules,
        compiler: Compiler,
        ranking: Ranking,
        budget: Budget,
        lock: threading.RLock,
    ) -> None:
        self._result, self._words, self._rules, self._compiler = result, words, rules, compiler
        self._ranking, self._budget, self._lock = ranking, budget, lock
        self.narrow: Narrow | None = None
        self.brackets: Sequence[Bracket] = ()
        self._begun: tuple[Packer, Edge, list[int]] | None = None  # the parse, with the passes still to come
        self._unsolved: tuple[Edge, Lessons] | None = None  # the category's trees, if none has an f-structure

    def failed_trees(self) -> Iterator[FailedTree]:
        root = self._root(self._result.category, explains=False)
        if root:
            yield from Search(self._words, self._compiler, self._ranking, self._budget.seconds).failed_trees(
                root
            )

    def run(self, reparse_category: str | None, *, fragments: bool) -> None:
        self._answer(reparse_category, fragments=fragments)
        if self._unsolved and not self._result.timed_out:
            root, lessons = self._unsolved
            search = Search(self._words, self._compiler, self._ranking, self._budget.seconds, lessons)
            self._result._explain_later(partial(_reasons, search, root, self._words, self._lock))

    def _answer(self, reparse_category: str | None, *, fragments: bool) -> None:
        result = self._result
        stages = _PARSE if fragments else (_Stage(1),)
        try:
            for category in filter(None, (result.category, reparse_category)):
                if self._parse_as(category, stages):
                    return
        except (LimitReached, RecursionError) as limit:
            if not fragments:
                result.timed_out, result.pruned, result.reasons = True, False, [_named(limit)]
                return
            self._note(limit)
        if fragments and self._words.tokens:
            self._cover()

    def _in_stages(self, packer: Packer, work: Callable[[], _Outcome], stages: Sequence[_Stage]) -> _Outcome:
        """At each limit but the last, narrow the beams and call `work` again."""
        for stage in stages[:-1]:
            try:
                return self._in_stage(packer, work, stage)
            except LimitReached as limit:
                self._note(limit)
        return self._in_stage(packer, work, stages[-1])

    def _in_stage(self, packer: Packer, work: Callable[[], _Outcome], stage: _Stage) -> _Outcome:
        share, packer.beam, packer.faulty_beam = stage
        self._budget.allow(share)
        return work()

    def _packer(self, roots: Sequence[Edge]) -> Packer:
        return Packer(Forest(roots, self._words, self._compiler, self._ranking), self._budget)

    def _root(self, category: str, *, explains: bool) -> Edge | None:
        result, words = self._result, self._words
        chart = Chart(self._rules, words, category)
        root: Edge | str | None = chart.fill(self._budget)
        result.subtrees += chart.subtrees
        if isinstance(root, Edge) and self.brackets:
            root = bracketed(root, words, result.sentence, self.brackets)
        if isinstance(root, Edge):
            return self.narrow(root, words) if self.narrow else root
        if explains:
            result.reasons = words.reasons or [root or dead_end(words, self._rules, category, self._budget)]
        return None

    def _parse_as(self, category: str, stages: Sequence[_Stage]) -> bool:
        result = self._result
        self._budget.allow(stages[-1].share)
        root = self._root(category, explains=category == result.category)
        if root is None:
            return False
        packer = self._packer([root])
        sentence = packer.forest.sentence(root)
        levels = list(range(len(self._ranking.passes)))
        if category == result.category:
            self._begun = packer, root, levels

        def solve() -> bool:
            while levels and not packer.solve(sentence, levels[0]):
                del levels[0]
            if levels:
                Unpacker(packer, sentence, result.sentence, self._lock).fill(result)
            return bool(levels)

        if self._in_stages(packer, solve, stages):
            result.fragments = category != result.category
            if not result.pruned:
                result._packed_facts = partial(
                    packed_facts, root, packer.forest, levels[0], self._budget.seconds, self._lock
                )
        elif category == result.category and not result.pruned:
            self._unsolved = root, packer.lessons
        return bool(levels)

    def _cover(self) -> None:
        result = self._result
        categories = self._rules.below(result.category)
        later: list[Edge] = []
        if self._begun and result.pruned:
            # There is no time to begin again, and what the parse has worked out makes the best pieces.
            packer, root, levels = self._begun
            edges = candidates_below(root, self._words, categories)
            later = [edge for edge in edges if not packer.forest.has_analyses(edge)]
            edges = [edge for edge in edges if packer.forest.has_analyses(edge)]
        else:
            edges, levels = self._edges_anywhere(categories), []
            packer = self._packer(edges)
        cover = Cover(packer, categories, levels[0] if levels else len(self._ranking.passes) - 1)
        cover.add(edges)
        is_best = False
        try:
            self._in_stages(packer, cover.find_best, _BEST_PIECES)
            is_best = not later
        except (LimitReached, RecursionError) as limit:
            self._note(limit)
        if not is_best:
            cover.add(later)
            with contextlib.suppress(LimitReached, RecursionError):
                self._in_stage(packer, cover.try_narrowest_first, _ANY_PIECES)
        result.optimal, result.fragments = Solutions(1, stored=[cover.solution(result.sentence)]), True

    def _edges_anywhere(self, categories: Sequence[str]) -> list[Edge]:
        chart, edges = Chart(self._rules, self._words, self._result.category, anywhere=True), list[Edge]()
        spent = self._budget.spent / self._budget.seconds
        with self._until(spent + (1 - spent) * _CHART_OF_PIECES):
            chart.fill(self._budget)
        with self._until(spent + (1 - spent) * 2 * _CHART_OF_PIECES):
            for edge in candidates(chart, self._words, categories, self._budget):
                edges.append(edge)  # one by one, since a limit must leave those so far
        return edges

    @contextlib.contextmanager
    def _until(self, share: float) -> Iterator[None]:
        self._budget.allow(share)
        try:
            yield
        except LimitReached as limit:
            self._note(limit)

    def _note(self, limit: Exception) -> None:
        if not self._result.pruned:
            self._result.pruned = True
            self._result.reasons.append(_named(limit))


def _named(limit: Exception) -> str:
    return str(limit) if isinstance(limit, LimitReached) else TOO_DEEP


def _reasons(search: Search, root: Edge, words: Words, lock: threading.RLock) -> list[str]:
    with lock, collector_paused():
        return words.reasons + search.reasons(root)
