"""Finding the analyses that come nearest to being solutions.

A tolerant pass of the solver charges for each fault and goes on. Its cheapest analysis takes every
alternative that holds, so what is still wrong there is what the writer has to mend.
"""

from __future__ import annotations

import contextlib
import itertools
from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.lfg.chart import Edge, descendants
from xle_bridge.lfg.failures.examining import Examination, Unexplained
from xle_bridge.lfg.failures.faults import faults
from xle_bridge.lfg.forest import Forest
from xle_bridge.lfg.narrowing import only_tree
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.packing import Lessons, Packer
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.budget import Budget, LimitReached
from xle_bridge.lfg.solver.nearest import Analysis, Nearest
from xle_bridge.lfg.solver.programs import Compiler
from xle_bridge.lfg.solver.steps import Node
from xle_bridge.lfg.solver.symbols import Numbering
from xle_bridge.lfg.trees import FailedTree, Fault
from xle_bridge.lfg.words import Words

NO_CAUSE = "no tree has a well-formed f-structure"
# The charges that passes tolerate: one fault; two, or one in a branch; and any number.
_CHARGES = ((f.ATOM_CLASH, f.HOPELESS), (f.HOPELESS + 1, 2 * f.HOPELESS), (2 * f.HOPELESS + 1, 10**9))
_PAST_A_STOPPOINT = 3
_MOST_REASONS = 5
_MOST_RIVALS = 8
_MARGIN = 2
# The most trees that have an f-structure which are passed over in search of those that have none.
_MOST_SOUND_TREES = 2000
# For a chart of up to so many derivations: how many sound and faulty groups a node keeps.
_BEAMS = ((1500, 48, 24), (6000, 24, 16), (20_000, 12, 8), (10**9, 6, 4))


class _Miss(NamedTuple):
    charge: int
    analysis: Analysis
    packer: Packer
    sentence: Node

    def examination(self) -> Examination:
        return Examination(self.packer, self.sentence, self.analysis)


_Lister = Callable[[Packer], Nearest]


class Search:
    """`lessons` are those of the pass that found no solution, if there was one."""

    def __init__(
        self,
        words: Words,
        compiler: Compiler,
        ranking: Ranking,
        seconds: float,
        lessons: Lessons | None = None,
    ) -> None:
        self._words, self._compiler, self._ranking, self._seconds = words, compiler, ranking, seconds
        self._lessons = lessons
        self._has_pruned = False

    @cached_property
    def _budget(self) -> Budget:
        """Its time runs from when the search begins."""
        return Budget(self._seconds)

    def reasons(self, root: Edge) -> list[str]:
        """The faults of the nearest miss, and then those of any that are about as near."""
        found: list[Fault] = []
        try:
            least = None
            for miss in itertools.islice(self._misses(root, self._by_faults, goes_on=False), _MOST_RIVALS):
                least = miss.charge if least is None else least
                if miss.charge <= least + _MARGIN:
                    found += self._failed(miss).faults
        except InputError as error:
            return [str(error)]
        except (LimitReached, RecursionError):
            if not found:
                return [f"{NO_CAUSE}; the search for the cause reached a limit"]
        messages = list(dict.fromkeys(fault.message for fault in found))
        return [each for each in messages if each != NO_CAUSE][:_MOST_REASONS] or [NO_CAUSE]

    def failed_trees(self, root: Edge) -> Iterator[FailedTree]:
        """Each tree once, the nearest miss first."""
        seen: set[tuple[object, ...]] = set()
        sound = 0
        for miss in self._misses(root, self._by_trees, goes_on=True):
            nodes = miss.examination().constituents
            if (tree := tuple((each.category, each.word, len(each.daughters)) for each in nodes)) in seen:
                continue
            seen.add(tree)
            edges = [
                (each.edge, each.mother.edge if each.mother else None, each.word)
                for each in nodes
                if each.edge
            ]
            if miss.analysis.faults and not self._has_solution(only_tree(edges)):
                yield self._failed(miss)
            elif (sound := sound + 1) > _MOST_SOUND_TREES:
                raise LimitReached(f"more than {_MOST_SOUND_TREES:,} trees have an f-structure")
        if self._has_pruned:
            raise LimitReached("the sentence has too many trees to try them all")

    def _has_solution(self, root: Edge) -> bool:
        forest = Forest([root], self._words, self._compiler, self._ranking)
        return Packer(forest, self._budget).solve(forest.sentence(root), len(self._ranking.passes) - 1)

    def _misses(self, root: Edge, lister: _Lister, *, goes_on: bool) -> Iterator[_Miss]:
        """The cheapest first. A pass is run only if it might have the first, or with `goes_on` the next."""
        size = sum(len(item.derivations) for item in descendants([root])[1])
        beams = next(each[1:] for each in _BEAMS if size <= each[0])
        passes = sorted(
            (least + _PAST_A_STOPPOINT * level, level, most)
            for least, most in _CHARGES
            for level in range(len(self._ranking.passes))
        )
        heads: list[tuple[_Miss, Iterator[_Miss]]] = []

        def take_next(misses: Iterator[_Miss]) -> None:
            heads.extend((miss, misses) for miss in itertools.islice(misses, 1))
            heads.sort(key=lambda head: (head[0].charge, head[0].analysis.weight))

        while heads or passes:
            if passes and (not heads or passes[0][0] < heads[0][0].charge):
                take_next(self._pass(root, lister, beams, *passes.pop(0)[1:]))
            else:
                miss, rest = heads.pop(0)
                yield miss
                passes *= goes_on
                take_next(rest)

    def _pass(
        self, root: Edge, lister: _Lister, beams: tuple[int, int], level: int, most: int
    ) -> Iterator[_Miss]:
        forest = Forest([root], self._words, self._compiler, self._ranking, tolerant=True)
        packer, sentence = Packer(forest, self._budget, self._lessons), forest.sentence(root)
        self._lessons = packer.lessons
        packer.beam, packer.faulty_beam = beams
        packer.joiner.most_faults = most
        packer.solve(sentence, level)
        self._has_pruned |= packer.has_pruned
        for analysis in lister(packer).analyses(sentence.groups[0]) if sentence.groups else ():
            if analysis.faults > most:
                return
            yield _Miss(analysis.faults + _PAST_A_STOPPOINT * level, analysis, packer, sentence)

    def _by_trees(self, packer: Packer) -> Nearest:
        return Nearest(packer.store, _TreeKinds(packer).of, self._budget)

    def _by_faults(self, packer: Packer) -> Nearest:
        return Nearest(packer.store, _faulty_derivations, self._budget, _MARGIN)

    def _failed(self, miss: _Miss) -> FailedTree:
        examination = miss.examination()
        found: list[Fault] = []
        with contextlib.suppress(Unexplained):
            examination.run()
            found = faults(examination, self._ranking.passes[-1])
        return FailedTree(examination.tree, tuple(found or [Fault(NO_CAUSE, 0)]))


def _faulty_derivations(analysis: Analysis) -> frozenset[int]:
    kinds = [each.kind for each in (analysis.left, analysis.right) if each]
    own = frozenset([analysis.number] if analysis.own_faults else [])
    return own.union(*(kind for kind in kinds if isinstance(kind, frozenset)))


class _TreeKinds:
    """Analyses are of one kind if they have the same tree, whatever its annotations."""

    def __init__(self, packer: Packer) -> None:
        self._packer = packer
        self._numbers = Numbering[Hashable]()

    def of(self, analysis: Analysis) -> tuple[int, ...]:
        """The numbers of the trees that it has, side by side."""
        step = self._packer.steps[self._packer.store.derivation(analysis.number)[0]]
        trees = self._below(step.left, analysis.left) + self._below(step.right, analysis.right)
        if step.node.category is None:
            return trees
        return (self._numbers.number((step.node.category, step.word, trees)),)

    def _below(self, node: Node | None, analysis: Analysis | None) -> tuple[int, ...]:
        """With the nodes of the tree that lie between an operand and the node that has its groups."""
        above = []
        while node and node.real is not node:
            assert node.steps
            above += [(node.category, node.steps[0].word)] * (node.category is not None)
            node = node.steps[0].left
        trees = analysis.kind if analysis else ()
        assert isinstance(trees, tuple)
        for category, word in reversed(above):
            trees = (self._numbers.number((category, word, trees)),)
        return trees
