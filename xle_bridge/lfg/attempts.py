"""The order of the attempts on one sentence, and the share of its time that each may take."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from xle_bridge.lfg.brackets import Bracket, bracketed
from xle_bridge.lfg.chart import Chart, Edge
from xle_bridge.lfg.failures.dead_ends import dead_end
from xle_bridge.lfg.failures.search import Search
from xle_bridge.lfg.forest import Forest
from xle_bridge.lfg.fragments import Cover, candidates
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.packing import Lessons, Packer
from xle_bridge.lfg.results import ParseResult, Solutions
from xle_bridge.lfg.rules import Rules
from xle_bridge.lfg.solutions import Unpacker
from xle_bridge.lfg.solver.budget import TOO_DEEP, Budget, LimitReached
from xle_bridge.lfg.solver.programs import Compiler
from xle_bridge.lfg.trees import FailedTree
from xle_bridge.lfg.words import Words
from xle_bridge.memory import collector_paused

# With fragments: by when each attempt must end. The rest of the time is kept for building the answer.
_EXACT_PARSE = 0.5
_PRUNED_PARSE = 0.7
_CHART_OF_PIECES = 0.8
_EXACT_PIECES = 0.7
_PRUNED_PIECES = 0.95
BEAM = 12

# Takes the edge over the whole sentence, and gives one that has only some of its trees.
Narrow = Callable[[Edge, Words], Edge]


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
        self._unsolved: tuple[Edge, Lessons] | None = None  # the category's trees, if none has an f-structure

    def failed_trees(self) -> Iterator[FailedTree]:
        root = self._root(self._result.category, counts=False, explains=False)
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
        waiting = [result.category, *filter(None, [reparse_category])]
        self._budget.allow(_EXACT_PARSE if fragments else 1)
        limit = self._parse_as_any(waiting, None)
        if limit and not fragments:
            result.timed_out, result.reasons = True, [limit]
            return
        if limit:
            result.pruned, result.reasons = True, [limit, *result.reasons]
            self._budget.allow(_PRUNED_PARSE)
            self._parse_as_any(waiting, BEAM)
        if fragments and not result.optimal and self._words.tokens:
            self._cover()

    def _parse_as_any(self, waiting: list[str], beam: int | None) -> str | None:
        """Categories that fail are taken off the list. Gives the limit that was reached, if any."""
        try:
            while waiting and not self._parse_as(waiting[0], beam):
                del waiting[0]
        except LimitReached as limit:
            return str(limit)
        except RecursionError:
            return TOO_DEEP
        return None

    def _packer(self, roots: Sequence[Edge], beam: int | None) -> Packer:
        packer = Packer(Forest(roots, self._words, self._compiler, self._ranking), self._budget)
        packer.beam, packer.faulty_beam = beam, BEAM // 2
        return packer

    def _root(self, category: str, *, counts: bool, explains: bool) -> Edge | None:
        result, words = self._result, self._words
        chart = Chart(self._rules, words, category)
        root: Edge | str | None = chart.fill(self._budget)
        result.subtrees += chart.subtrees * counts
        if isinstance(root, Edge) and self.brackets:
            root = bracketed(root, words, result.sentence, self.brackets)
        if isinstance(root, Edge):
            return self.narrow(root, words) if self.narrow else root
        if explains:
            result.reasons = words.reasons or [
                root or dead_end(chart, words, self._rules, category, self._budget)
            ]
        return None

    def _parse_as(self, category: str, beam: int | None) -> bool:
        result = self._result
        explains = category == result.category and beam is None
        root = self._root(category, counts=beam is None, explains=explains)
        if root is None:
            return False
        packer = self._packer([root], beam)
        sentence = packer.forest.sentence(root)
        for level in range(len(self._ranking.passes)):
            if packer.solve(sentence, level):
                Unpacker(packer, sentence, result.sentence, self._lock).fill(result)
                result.fragments = category != result.category
                return True
        if explains:
            self._unsolved = root, packer.lessons
        return False

    def _cover(self) -> None:
        result, budget = self._result, self._budget
        categories = self._rules.below(result.category)
        chart = Chart(self._rules, self._words, result.category, anywhere=True)
        budget.allow(_CHART_OF_PIECES if result.pruned else _EXACT_PARSE)
        try:
            chart.fill(budget)
        except LimitReached as limit:
            self._note(str(limit))
        edges = candidates(chart.edges.values(), self._words, categories)
        packer = self._packer(edges, BEAM if result.pruned else None)
        cover = Cover(packer, categories)
        budget.allow(_PRUNED_PIECES if result.pruned else _EXACT_PIECES)
        edges.reverse()
        while edges:
            try:
                cover.offer(edges[-1])
                edges.pop()
            except (LimitReached, RecursionError) as limit:
                self._note(str(limit) if isinstance(limit, LimitReached) else TOO_DEEP)
                if packer.beam:
                    break
                packer.beam = BEAM
                budget.allow(_PRUNED_PIECES)
        result.optimal, result.fragments = Solutions(1, stored=[cover.solution(result.sentence)]), True

    def _note(self, limit: str) -> None:
        if not self._result.pruned:
            self._result.pruned = True
            self._result.reasons.append(limit)


def _reasons(search: Search, root: Edge, words: Words, lock: threading.RLock) -> list[str]:
    with lock, collector_paused():
        return words.reasons + search.reasons(root)
