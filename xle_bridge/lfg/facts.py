"""The facts of all solutions at once, each with the derivations in which it holds.

A derivation states the arcs that its projection hides. A node is named after one of the nodes that it was
made of, and where a group's derivations disagree on a name, each equates its own with a new one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.lfg.packing import Packer
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.counting import Tally, tally
from xle_bridge.lfg.solver.extracting import spelling
from xle_bridge.lfg.solver.kbest import KBest
from xle_bridge.lfg.solver.steps import Node, Step
from xle_bridge.xle.syntax.tree import SemanticForm


class Unsupported(Exception):
    """A semantic form was built or extended by paths, which one term cannot show."""


class Form(NamedTuple):
    number: int
    name: Term
    thematic: tuple[Term, ...]
    nonthematic: tuple[Term, ...]


Term = int | str | Form  # a variable, an atom, or a semantic form
Fact = tuple[object, ...]  # a functor and its arguments


@dataclass(eq=False)
class Use:
    """A group at one place in the sentence. Its `ways` are the alternatives of a choice."""

    ways: list[Way] = field(default_factory=list)
    names: list[Term] = field(default_factory=list)


@dataclass(eq=False)
class Way:
    group: int
    number: int  # of its derivation
    owner: object
    operands: list[Use] = field(default_factory=list)
    times: int = 1
    facts: list[Fact] = field(default_factory=list)
    # The nodes of the tree that it builds: their facts, and which root has their f-structure.
    nodes: list[tuple[Fact, Use | None]] = field(default_factory=list)


class _Place(NamedTuple):
    group: int
    owner: object  # entries and annotations are shared, so their uses are told apart by this
    node: object  # the node of the tree that it is building
    category: str


class Facts:
    """`uses` has parents before their operands. `root` is the name of the sentence's f-structure."""

    def __init__(self, packer: Packer, sentence: Node, *, suboptimal: bool) -> None:
        self._packer, self._suboptimal = packer, suboptimal
        self.words = packer.forest.words
        self._tallies: dict[int, Tally] = {}
        tally(packer.store, packer.steps, sentence.groups[0], self._tallies, packer.machine.budget)
        best = [KBest(packer.store, packer.steps, self._tallies, sentence.groups[0], optimal=True)[0]]
        for derived in best:
            best += filter(None, (derived.left, derived.right))
        self._best = {derived.number for derived in best}
        self._made: dict[_Place, Use] = {}
        self._unexplored: list[_Place] = []
        self._numbers: dict[object, int] = {}
        self._heads: set[Term] = set()
        self._arguments: dict[Term, frozenset[int]] = {}  # the attributes that a semantic form's term shows
        self.replaced: dict[int, set[Term]] = defaultdict(set)  # all that a variable is ever equated with
        self.existing: set[Term] = set()  # the names of nodes that are more than a place for a value
        self.final: set[Term] = set()  # the names that some finished node has
        top = self._use(_Place(sentence.groups[0], None, None, ""))
        while self._unexplored:
            self._explore(self._unexplored.pop())
        self.uses = _operands_first(top)
        for use in self.uses:
            packer.machine.budget.check()
            self._name(use, [self._state(way, use is top) for way in use.ways])
        self.uses.reverse()
        (self.root,) = top.names
        self.final.add(self.root)

    def _use(self, place: _Place) -> Use:
        if place not in self._made:
            self._made[place] = Use()
            self._unexplored.append(place)
        return self._made[place]

    def _explore(self, place: _Place) -> None:
        store, tallies = self._packer.store, self._tallies
        # To take the first alternative of each choice is to take the first solution.
        numbers = sorted(store.derivations_of(place.group), key=lambda each: (each not in self._best, each))
        for number in numbers:
            step_number, left, right, note = store.derivation(number)
            step, resolution = self._packer.steps[step_number], store.notes[note][0]
            cost = step.cost + (resolution.cost if resolution else 0) + tallies[left][0] + tallies[right][0]
            if self._suboptimal or cost == tallies[place.group][0]:
                way = Way(place.group, number, place.owner, times=resolution.times if resolution else 1)
                way.facts += [
                    ("mark", mark) for mark in step.marks + (resolution.marks if resolution else ())
                ]
                way.nodes += [(fact, None) for fact in _tree_facts(step, place)]
                for operand, group in ((step.left, left), (step.right, right)):
                    if operand:
                        way.operands.append(self._operand(way, step, operand, place._replace(group=group)))
                self._made[place].ways.append(way)

    def _operand(self, way: Way, step: Step, node: Node, place: _Place) -> Use:
        """Go down to the node that has the group. The tree's nodes on the way there are built in `way`."""
        facts: list[Fact] = []
        while True:
            if node.width:
                place = place._replace(owner=None)
            elif not step.program:
                place = place._replace(owner=(place.owner, step, node is step.left))
            if node.category is not None:
                place = place._replace(node=node, category=node.category)
            elif step.daughter:
                place = place._replace(
                    node=node, category=place.category if node is step.left and step.right else ""
                )
            if node.real is node:
                break
            assert node.steps and node.steps[0].left
            step, node = node.steps[0], node.steps[0].left
            facts += _tree_facts(step, place)
        use = self._use(place)
        way.nodes += [(fact, use) for fact in facts]
        return use

    def _number(self, *key: object) -> int:
        return self._numbers.setdefault(key, len(self._numbers))

    def _state(self, way: Way, is_top: bool) -> list[Term]:
        """Add a derivation's facts, and give the names of its group's nodes."""
        packer, graph = self._packer, self._packer.store.graph
        order, step = packer.redo(way.number), packer.store.derivation(way.number)[0]
        given = [name for operand in way.operands for name in operand.names]
        members: dict[int, list[Term]] = defaultdict(list)
        for node in range(graph.size):
            name = given[node] if node < len(given) else self._number(way.owner, step, node - len(given))
            members[graph.find(node)].append(name)
        names: dict[int, Term] = {}
        for node, listed in members.items():
            names[node] = spelling(graph, node) or min(listed, key=self._rank)
            if node >= 0 and graph.get(node, f.PRED) != f.NONE:
                self._heads.add(names[node])

        def name_of(value: int) -> Term:
            value = graph.find(value)
            return names[value] if value in names else graph.symbols.text(value)

        for node in range(len(given), graph.size):
            written = graph.symbols.sources[graph.source[node]]
            if isinstance(written, SemanticForm):
                found = graph.find(node)
                keys = [
                    [graph.symbols.attribute(f"{prefix}{index + 1}") for index in range(len(listed))]
                    for prefix, listed in (("ARG", written.thematic), ("NOTARG", written.nonthematic))
                ]
                thematic, others = (tuple(name_of(graph.get(found, key)) for key in each) for each in keys)
                number = self._number(way.owner, step, node - len(given))
                names[found] = Form(number, name_of(graph.get(found, f.FN)), thematic, others)
                self._arguments[names[found]] = frozenset([f.FN, *keys[0], *keys[1]])
        for node, listed in members.items():
            for name in listed:
                self._equate(way, name, names[node])
            if node >= 0 and names[node] not in self._arguments:
                for name in filter(self._arguments.__contains__, listed):
                    self._arguments[names[node]] = self._arguments[name]
        group = dict(zip(order, packer.store.attributes(way.group), strict=True))
        self.existing.update(name for node, name in names.items() if graph.flags_of(node) & f.EXISTS)
        self.final.update(name for node, name in names.items() if node not in group)
        for node, arc, value in self._hidden_arcs(list(names), group):
            if arc == f.MEMBER_STEP:
                way.facts.append(("in_set", name_of(value), names[node]))
            elif not (graph.flags[node] & f.FORM or arc == f.FN):
                way.facts.append(("attr", names[node], graph.symbols.names[arc], name_of(value)))
            elif arc not in self._arguments.get(names[node], ()):
                raise Unsupported
        variables, wiring = packer.joiner.variables.data, packer.steps[step].wiring
        for fact, use in way.nodes:
            way.facts.append(fact)
            if fact[0] == "subtree":
                slots = (wiring.left if use is way.operands[0] else wiring.right) if use else wiring.outputs
                way.facts.append(("phi", fact[1], name_of(variables[slots[0]])))
        return [name_of(variables[0])] if is_top else [names[node] for node in order]

    def _hidden_arcs(self, nodes: list[int], group: dict[int, set[int]]) -> Iterator[tuple[int, int, int]]:
        graph = self._packer.store.graph
        classes, distributed = graph.symbols.classes, self._packer.machine.distributed_nodes()
        for node in nodes:
            if node < 0 or node in distributed:
                continue
            shown = group.get(node, ())
            unseen = f.INTERNAL | f.DISTRIBUTIVE * bool(graph.flags[node] & f.SET)
            for attribute, value, state in graph.arcs_of(node):
                may_exist = graph.flags_of(value) & f.EXISTS or graph.find(value) in group
                if (
                    state & f.DEFINED
                    and may_exist
                    and attribute not in shown
                    and not classes[attribute] & unseen
                ):
                    yield node, attribute, value
            if f.MEMBER_STEP not in shown:
                yield from ((node, f.MEMBER_STEP, member) for member in graph.members_of(node))

    def _rank(self, name: Term) -> tuple[bool, bool, int]:
        return isinstance(name, int), name not in self._heads, name if isinstance(name, int) else 0

    def _equate(self, way: Way, name: Term, other: Term) -> None:
        if name != other:
            variable, value = (name, other) if isinstance(name, int) else (other, name)
            assert isinstance(variable, int)
            way.facts.append(("eq", variable, value))
            self.replaced[variable].add(value)
            if variable != name:
                self.final.add(variable)

    def _name(self, use: Use, named: list[list[Term]]) -> None:
        for index, names in enumerate(zip(*named, strict=True)):
            name = names[0]
            if len(set(names)) > 1:
                name = self._number(use, index)
                for way, own in zip(use.ways, names, strict=True):
                    self._equate(way, own, name)
                if names[0] in self._heads:
                    self._heads.add(name)
                if shown := [self._arguments[each] for each in names if each in self._arguments]:
                    self._arguments[name] = frozenset().union(*shown)
            use.names.append(name)


def _tree_facts(step: Step, place: _Place) -> list[Fact]:
    """A node of the tree is built up daughter by daughter, and each stage has an identity of its own."""
    if step.word:
        terminal = (place.node, step.word)
        return [("terminal", terminal, step.word), ("subtree", place.node, place.category, None, terminal)]
    if step.daughter:
        return [
            ("subtree", place.node, place.category, step.left if step.has_sister else None, step.daughter)
        ]
    is_empty = step.node.category is not None and not step.node.width
    return [("subtree", place.node, place.category, None, None)] * is_empty


def _operands_first(top: Use) -> list[Use]:
    done: dict[Use, None] = {}
    waiting = [top]
    while waiting:
        if missing := [each for way in waiting[-1].ways for each in way.operands if each not in done]:
            waiting += missing
        else:
            done[waiting.pop()] = None
    return list(done)
