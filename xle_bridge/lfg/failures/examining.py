"""Building one analysis of a tolerant pass in full, with a note of where each of its facts came from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.lfg.chart import Edge
from xle_bridge.lfg.packing import Packer
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.nearest import Analysis
from xle_bridge.lfg.solver.steps import Node, Step
from xle_bridge.lfg.trees import Tree, Word
from xle_bridge.lfg.unpacking import Clash, Part, Replay


@dataclass(eq=False)
class Constituent:
    """A node of the tree. They are numbered from 0, mothers first and from the left."""

    number: int
    category: str
    edge: Edge | None
    mother: Constituent | None
    word: Word | None = None
    entry: Place | None = None
    daughters: list[Constituent] = field(default_factory=list)


class Origin(NamedTuple):
    """A word's entry or a rule, by its node; and for an annotation the daughter that bears it."""

    node: Constituent
    daughter: Constituent | None = None


_Place = tuple[Node, Analysis | None, Constituent | None, list[Constituent] | None]


class _Visit(NamedTuple):
    step: Step
    analysis: Analysis
    inside: Constituent | None
    bearer: list[Constituent] | None  # under an annotation; it gets the daughter once that is reached


class Examination(Replay):
    """It stops at the first clash, since what follows from an inconsistent graph means little.

    An entry may be used twice, so here `sources` has a number for each use of a schema, with its `origins`.
    """

    def __init__(self, packer: Packer, sentence: Node, analysis: Analysis) -> None:
        super().__init__(packer)
        self.sources, self.origins = [None], dict[int, Origin]()
        self.constituents: list[Constituent] = []
        self.users: list[Origin] = []  # of each plan in `applied`
        self.clash: tuple[Constituent, tuple[str, ...]] | None = None  # with what was being handed on
        self._order = self._visits(sentence, analysis)
        self._origin = Origin(self.constituents[0])

    def run(self) -> None:
        parts: list[Part] = []
        try:
            for step, below, inside, bearer in self._order:
                right = parts.pop() if step.right else None
                left = parts.pop() if step.left else None
                self._origin = Origin(inside or self.constituents[0], bearer[0] if bearer else None)
                parts.append(self._take(step, below, left, right))
                self.users += [self._origin] * (len(self.applied) - len(self.users))
            self._propagate()
        except Clash as clash:
            self.clash = self._origin.node, clash.args

    @property
    def tree(self) -> Tree:
        """Each node has its constituent's number in place of that of an f-structure."""
        trees: dict[Constituent, Tree] = {}
        for each in reversed(self.constituents):
            daughters = tuple(map(trees.__getitem__, each.daughters))
            trees[each] = Tree(each.category, each.number, daughters, each.word)
        return trees[self.constituents[0]]

    def _visits(self, sentence: Node, whole: Analysis) -> list[_Visit]:
        """The steps that change something, each after its operands."""
        store, steps = self._packer.store, self._packer.steps
        visits: list[_Visit] = []
        waiting: list[_Visit | _Place] = [(sentence, whole, None, None)]
        while waiting:
            place = waiting.pop()
            if isinstance(place, _Visit):
                visits.append(place)
                continue
            node, analysis, inside, bearer = place
            assert analysis is not None and node.steps is not None
            is_real = node.real is node
            step = steps[store.derivation(analysis.number)[0]] if is_real else node.steps[0]
            if node.category is not None:
                inside = self._constituent(node, step, inside)
                if bearer is not None:
                    bearer.append(inside)
                bearer = None
            if is_real:
                waiting.append(_Visit(step, analysis, inside, bearer))
            sides = (step.right, analysis.right), (step.left, analysis.left if is_real else analysis)
            for operand, below in sides:
                if operand:
                    is_daughter = step.daughter is not None and operand is (step.right or step.left)
                    waiting.append((operand, below, inside, [] if is_daughter else bearer))
        return visits

    def _constituent(self, node: Node, step: Step, mother: Constituent | None) -> Constituent:
        edge = node.edge if isinstance(node.edge, Edge) else None
        made = Constituent(len(self.constituents), node.category or "", edge, mother, step.word, step.entry)
        self.constituents.append(made)
        if mother:
            mother.daughters.append(made)
        return made

    def _take(self, step: Step, analysis: Analysis, left: Part | None, right: Part | None) -> Part:
        packer, number = self._packer, analysis.number
        if not analysis.own_faults:
            return self.join(step, left, right, 0, number)
        self._propagate()
        packer.recombine(number)
        # The packed graph went on past its clash, so only the step's own code can bring that about again.
        clashes = packer.store.graph.clashes
        part = self.join(step, left, right, 0, None if clashes else number)
        self._propagate()
        if clashes and packer.forest.postpones:
            raise Unexplained
        if packer.forest.postpones and packer.store.graph.clashes:
            resolution = packer.store.notes[packer.store.derivation(number)[3]][0]
            self.unmet += [decision.schema for decision in resolution.decisions if decision.branch]
        return part

    def _propagate(self) -> None:
        if not self.machine.propagate(False):
            handed = self.machine.failed_attribute
            raise Clash(*[self.graph.symbols.names[handed]] * (handed != f.NONE))

    def _unify(self, first: int, second: int) -> None:
        if f.NONE in (first, second) or not self.graph.unify(first, second):
            raise Clash

    def _source(self, number: int) -> int:
        if not number:
            return 0
        self.origins[len(self.sources)] = self._origin
        self.sources.append(self.graph.symbols.sources[number])
        return len(self.sources) - 1

    def _code(self, code: list[int]) -> list[int]:
        code = list(code)
        for at in range(0, len(code), 2):
            if code[at] in (f.BEGIN, f.SOURCE):
                code[at + 1] = self._source(code[at + 1])
        return code


class Unexplained(Exception):
    """A clash of the packed graph does not come about in the whole one."""
