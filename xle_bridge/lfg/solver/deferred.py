"""Settling deferred constraints, each as soon as nothing that it looks at is known to change any more."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.lfg.optimality import NEVER, Ranking
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.checking import Checker
from xle_bridge.lfg.solver.joining import Joiner
from xle_bridge.lfg.solver.programs import Compiler, Deferred, Program, unrestricted
from xle_bridge.lfg.solver.reading import Read, Reader
from xle_bridge.lfg.solver.routes import Route, Router, Way
from xle_bridge.xle.syntax.tree import Builtin, Path, Relation, Schema


class Branch(NamedTuple):
    """One way to make a defining constraint hold."""

    sides: tuple[Way | None, ...] = ()
    off_path: tuple[tuple[Program, ...], ...] = ()  # for each hop that has off-path constraints
    text: str = ""  # what CONCAT gives


class Decision(NamedTuple):
    """How a pending constraint was settled: by a branch, or as a test that holds in so many ways."""

    place: int  # among the pending ones
    schema: Schema
    reads: list[Read]
    times: int
    branch: Branch | None = None


class Resolution(NamedTuple):
    """The decisions of one derivation."""

    decisions: tuple[Decision, ...]
    times: int
    marks: tuple[str, ...]
    cost: int


class _Trial(NamedTuple):
    constraint: Deferred
    reader: Reader
    branches: list[Branch]
    times: int


class Resolver:
    def __init__(self, joiner: Joiner, compiler: Compiler, ranking: Ranking) -> None:
        self._joiner, self._compiler, self._ranking = joiner, compiler, ranking
        self._graph, self._machine = joiner.graph, joiner.machine
        self.level = 0
        self.until = NEVER  # the first pass that allows an off-path mark which this one met and forbade

    def resolve(self) -> None:
        """Finish the working graph once for each way to settle the constraints that are ready."""
        joiner = self._joiner
        waiting: list[tuple[Decision, ...]] = [()]
        while waiting:
            self._machine.budget.check()
            decisions = waiting.pop()
            if decisions and not (joiner.combine(joiner.left, joiner.right) and self.apply(decisions)):
                continue
            ready = self._ready()
            if options := self._options(ready):
                waiting += [(*decisions, option) for option in reversed(options)]
                continue
            tests = [
                Decision(index, trial.constraint.schema, trial.reader.reads, trial.times)
                for index, trial in reversed(ready.items())
            ]
            self.apply(tests)
            self._finish((*decisions, *tests))

    def _finish(self, decisions: tuple[Decision, ...]) -> None:
        times, marks = 1, list[str]()
        for decision in decisions:
            times *= decision.times or 1
            marks += _marks(decision.branch) if decision.branch else ()
        _, cost, weight = self._ranking.price(tuple(marks))
        faults = sum(not decision.times for decision in decisions)
        self._joiner.finish(
            faults, weight, Resolution(decisions, times, tuple(marks), cost) if decisions else None
        )

    def _ready(self) -> dict[int, _Trial]:
        """One that has to wait keeps its variables in view, and so may make others wait."""
        pending = self._graph.pending
        ready, staying = dict.fromkeys(range(len(pending))), list[tuple[int, list[int]]]()
        while ready:
            self._joiner.preview(staying)
            trials = {index: self._try(*pending[index]) for index in ready}
            ready = dict.fromkeys(index for index, trial in trials.items() if not trial.reader.is_open)
            if len(ready) == len(trials):
                return trials
            staying = [each for index, each in enumerate(pending) if index not in ready]
        return {}

    def _try(self, number: int, values: list[int]) -> _Trial:
        constraint, reader = self._compiler.deferred[number], Reader(self._machine, self._joiner.visibility)
        schema, scope = constraint.schema, dict(zip(constraint.variables, values, strict=True))
        if not constraint.defines:
            return _Trial(constraint, reader, [], Checker(reader).count(schema, scope))
        router = Router(reader, builds=True)
        if isinstance(schema, Builtin):
            parts = [router.atom(part, scope) for part in schema.arguments[:-1]]
            return _Trial(
                constraint, reader, [Branch(text="".join(filter(None, parts)))] * (None not in parts), 0
            )
        assert isinstance(schema, Relation)
        options: list[Sequence[Way | None]] = [
            router.ways(side, scope) if isinstance(side, Path) else [None]
            for side in map(unrestricted, (schema.left, schema.right))
        ]
        branches = [Branch(sides) for sides in itertools.product(*options)] if not reader.is_open else []
        return _Trial(constraint, reader, branches, 0)

    def _options(self, ready: dict[int, _Trial]) -> list[Decision]:
        """The ways to go on with the first defining constraint that leads anywhere.

        The last is always to leave it unmet. That ill-formed analysis carries the notes of what was read, and
        so brings it to light if a later join opens a further path.
        """
        defining = [(index, trial) for index, trial in ready.items() if trial.constraint.defines]
        if not defining:
            return []
        index, trial = min(
            defining, key=lambda each: (not each[1].branches, _is_late(each[1].constraint.schema))
        )
        # Those that were passed over for want of a path would have come first if they had had one.
        reads = [
            read for _, each in defining if each is trial or not each.branches for read in each.reader.reads
        ]
        unmet = Decision(index, trial.constraint.schema, reads, 0)
        branches = [
            full for branch in trial.branches for full in self._with_off_path(trial.constraint, branch)
        ]
        return [*(unmet._replace(times=1, branch=branch) for branch in branches), unmet]

    def _with_off_path(self, constraint: Deferred, branch: Branch) -> list[Branch]:
        hops = [hop for way in branch.sides for route in way or () for hop in route.hops if hop.off_path]
        found = []
        for chosen in itertools.product(*(self._compiler.off_path(constraint, hop.off_path) for hop in hops)):
            self._machine.budget.check()
            full = branch._replace(off_path=chosen)
            level = self._ranking.price(tuple(_marks(full)))[0]
            if level <= self.level:
                found.append(full)
            else:
                self.until = min(self.until, level)
        return found

    def apply(self, decisions: Sequence[Decision]) -> bool:
        """Carry out decisions on the working graph for which they were made."""
        for decision in decisions:
            number, values = self._graph.pending.pop(decision.place)
            self._joiner.reads += decision.reads
            if decision.branch is not None and not (
                self._define(self._compiler.deferred[number], values, decision.branch)
                and self._joiner.propagate()
            ):
                return False
        return True

    def _define(self, constraint: Deferred, values: list[int], branch: Branch) -> bool:
        graph, run = self._graph, self._machine.run
        if not branch.sides:
            return run(constraint.relation, [*values, graph.symbols.atom(branch.text)], ())
        arrows: list[dict[str, int]] = []
        ends: list[list[int]] = []
        for code, way in zip(constraint.sides, branch.sides, strict=True):
            ends.append([self._make(route, arrows) for route in way] if way else [graph.new_node()])
            if f.NONE in ends[-1] or (code is not None and not run(code, values + ends[-1], ())):
                return False
        if not all(run(constraint.relation, [*values, *pair], ()) for pair in itertools.product(*ends)):
            return False
        for programs, hop in zip(branch.off_path, arrows, strict=True):
            own = [hop.get(name, value) for name, value in zip(constraint.variables, values, strict=True)]
            if not all(run(program.code, own, ()) for program in programs):
                return False
        return True

    def _make(self, route: Route, arrows: list[dict[str, int]]) -> int:
        """The end of a route, made where it is missing. `arrows` gets the ends of hops with constraints."""
        graph, source = self._graph, route.origin
        for hop in route.hops:
            target = hop.target
            if target is None:
                target = graph.make(source, graph.symbols.attribute(hop.attribute), f.DEFINED)
                if target == f.NONE:
                    return f.NONE
            if hop.off_path:
                arrows.append({"<-": target, "->": source} if hop.outwards else {"<-": source, "->": target})
            source = target
        return source


def _marks(branch: Branch) -> list[str]:
    return [mark for programs in branch.off_path for program in programs for mark in program.plan.marks]


def _is_late(schema: Schema) -> bool:
    """Inside-out paths only find structure, so those that build it go first."""
    sides = (schema.left, schema.right) if isinstance(schema, Relation) else ()
    return any(
        isinstance(side, Path) and (side.inside_out or (isinstance(side.base, Path) and side.base.inside_out))
        for side in sides
    )
