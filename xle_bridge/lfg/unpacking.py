"""Building the whole tree and f-structure of one derivation, by taking its steps again and hiding nothing."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from xle_bridge.lfg.packing import Packer
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.deferred import Resolution
from xle_bridge.lfg.solver.extracting import Extractor
from xle_bridge.lfg.solver.graph import Graph
from xle_bridge.lfg.solver.kbest import Derived
from xle_bridge.lfg.solver.machine import Machine
from xle_bridge.lfg.solver.plans import Plan
from xle_bridge.lfg.solver.steps import Node, Step
from xle_bridge.lfg.trees import Tree
from xle_bridge.xle.syntax.tree import Schema, SemanticForm

_CARRIED_OVER = f.EXISTS | f.STRUCTURE | f.SHARED | f.RESHAPED


class Part(NamedTuple):
    """What a forest node has come to in the whole graph."""

    roots: list[int]
    trees: list[Tree]
    image: list[int]  # the whole graph's node for each node of the group, where derivations have that noted


class Clash(Exception):
    """The graph says where; see `Graph.clash`."""


class Replay:
    """One whole graph. Several derivations may be built in it, side by side or to be joined."""

    def __init__(self, packer: Packer) -> None:
        self._packer = packer
        self.graph = Graph(packer.forest.compiler.symbols)
        self.machine = Machine(self.graph, packer.machine.budget, False)
        self.sources = self.graph.symbols.sources
        self.marks: list[str] = []
        self.applied: list[tuple[Plan, Mapping[str, int]]] = []  # each with the values of its variables
        self.unmet: list[Schema] = []  # deferred constraints
        self._positions: dict[int, int] = {}

    def build(self, node: Node, derived: Derived | None) -> Part:
        store, steps = self._packer.store, self._packer.steps
        parts: list[Part] = []
        waiting: list[tuple[Node, Derived | None, int, Step | None]] = [(node, derived, 0, None)]
        while waiting:
            node, derived, position, step = waiting.pop()
            assert derived is not None and node.steps is not None
            if step is None:
                is_real = node.real is node
                step = steps[store.derivation(derived.number)[0]] if is_real else node.steps[0]
                position = position if step.position is None else step.position
                waiting.append((node, derived, position, step))
                if step.right:
                    waiting.append((step.right, derived.right, position, None))
                if step.left:
                    waiting.append((step.left, derived.left if is_real else derived, position, None))
                continue
            if node.real is node:
                right = parts.pop() if step.right else None
                left = parts.pop() if step.left else None
                parts.append(self.join(step, left, right, position, derived.number))
            if node.category is not None:
                roots, trees, image = parts.pop()
                parts.append(Part(roots, [Tree(node.category, roots[0], tuple(trees), step.word)], image))
        return parts[0]

    def join(
        self, step: Step, left: Part | None, right: Part | None, position: int, number: int | None
    ) -> Part:
        """Take one step. `number` is that of its derivation, if it has one."""
        graph, start = self.graph, self.graph.size
        image: list[int] = []
        store, postpones = self._packer.store, self._packer.forest.postpones
        if number is not None and (note := store.derivation(number)[3]):
            self._note(store.notes[note][0])
        if number is not None and postpones:
            variables, image = self._absorb(
                number, (left.image if left else []) + (right.image if right else [])
            )
        else:
            variables = self._run(step, left, right)
        if step.program:
            self.marks += step.marks
            self.applied.append(
                (step.program.plan, dict(zip(step.program.variables, variables, strict=False)))
            )
        if (step.program and step.program.plan.traits.has_form) or postpones:
            for node in range(start, graph.size):
                if isinstance(self.sources[graph.source[node]], SemanticForm):
                    self._positions[node] = position
        trees = left.trees if left else []
        trees += right.trees if right else ()
        return Part([variables[slot] for slot in step.wiring.outputs], trees, image)

    def _run(self, step: Step, left: Part | None, right: Part | None) -> list[int]:
        graph, wiring = self.graph, step.wiring
        variables = [f.NONE] * wiring.width
        # The daughter goes first, so that a clash names its value before the annotation's.
        sides = [(left, wiring.left), (right, wiring.right)]
        for part, slots in sides[::-1] if step.left and not step.left.width else sides:
            for slot, root in zip(slots, part.roots if part else (), strict=False):
                if variables[slot] == f.NONE:
                    variables[slot] = root
                elif not graph.unify(variables[slot], root):
                    raise Clash
        variables = [graph.new_node() if value == f.NONE else value for value in variables]
        if step.code and not self.machine.run(self._code(step.code), variables, step.stamp):
            raise Clash
        return variables

    def _absorb(self, number: int, image: list[int]) -> tuple[list[int], list[int]]:
        """Make a derivation's working graph again, and add all that it says to the whole graph.

        Only there do the decisions about deferred constraints have a meaning. Gives the step's variables, and
        the image of its group.
        """
        graph, work = self.graph, self._packer.store.graph
        order = self._packer.redo(number)
        loaded = len(image)
        image += [graph.new_node() for _ in range(work.size - loaded)]

        def own(value: int) -> int:
            return value if value < 0 else image[value]

        sources = [self._source(work.source[node]) for node in range(work.size)]
        for node in range(loaded, work.size):
            graph.source[image[node]] = sources[node]
        for node in range(work.size):
            graph.place = sources[node]
            self._unify(image[node], own(work.parent[node]))
        graph.place = 0
        for node in range(work.size):
            if work.parent[node] != node:
                continue
            flags, target = work.flags[node], graph.find(image[node])
            if flags & (f.FORM | f.INSTANCE) & ~graph.flags_of(target):
                graph.flag(target, flags & (f.FORM | f.INSTANCE))
                graph.value[target], graph.source[target] = work.value[node], sources[node]
            graph.flag(target, flags & _CARRIED_OVER)
            for attribute, value, state in work.arcs_of(node):
                if state & f.DEFINED:
                    self._unify(graph.make(target, attribute, state & ~f.KEPT), own(value))
            for member in work.members_of(node):
                graph.add_member(target, own(member))
        links = (
            (link, graph.find(own(first)), graph.find(own(second))) for link, first, second in work.links
        )
        graph.links += [link for link in links if link not in graph.links]
        variables = self._packer.joiner.variables
        return [own(variables.data[slot]) for slot in range(variables.size)], [image[node] for node in order]

    # An `Examination` overrides these three.

    def _code(self, code: list[int]) -> list[int]:
        return code

    def _source(self, number: int) -> int:
        return number

    def _unify(self, first: int, second: int) -> None:
        self.graph.unify(first, second)

    def _note(self, resolution: Resolution | None) -> None:
        if resolution:
            self.marks += resolution.marks
            self.unmet += [decision.schema for decision in resolution.decisions if not decision.times]

    def finish(self, tree: Tree) -> Extractor:
        holds = self.machine.propagate(False)
        assert holds, "a packed solution has a clash"
        return Extractor(self.graph, self._positions, sorted({word.position for word in tree.words()}))
