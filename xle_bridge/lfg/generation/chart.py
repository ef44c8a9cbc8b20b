"""The grammar specialised to the target: every tree whose annotations hold in it, packed into one forest.

This is Earley's algorithm. In place of a position in a string it has a position in the analyser, and each
category is asked for as a certain f-structure.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.lfg.generation.instantiation import Context, Instance, is_apart
from xle_bridge.lfg.generation.lexicon import Entries, Morph, Position, Steps
from xle_bridge.lfg.generation.rules import Rule, Rules
from xle_bridge.lfg.generation.target import ROOT
from xle_bridge.lfg.generation.viability import Arc, Stage, Viability
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.xle.syntax.tree import EMPTY


@dataclass(eq=False, slots=True)
class Node:
    """A constituent, or the beginning of one. `is_words` marks a constituent of whole words."""

    ways: list[Way]
    is_words: bool


class Way(NamedTuple):
    """A beginning and one more daughter; or an entry's `morph`; or with `left` alone, a rule's end."""

    left: Node | None = None
    instance: Instance | None = None
    daughter: Node | None = None
    morph: Morph | None = None


@dataclass(eq=False, slots=True)
class _Goal:
    rule: Rule | None
    is_sublexical: bool
    start: Position
    awaited: str | None  # the category of a tag that the word must come to
    found: dict[Position, Node] = field(default_factory=dict)
    waiting: list[tuple[_Goal, Node | None, Arc]] = field(default_factory=list)
    items: dict[tuple[Stage, Position], Node] = field(default_factory=dict)


class Chart:
    def __init__(
        self, rules: Rules, entries: Entries, steps: Steps, viability: Viability, budget: Budget
    ) -> None:
        self._rules, self._entries, self._steps = rules, entries, steps
        self._viability, self._budget = viability, budget
        self._goals: dict[tuple[str, Context, Position, str | None], _Goal] = {}
        # A rule's beginning is None before the first daughter.
        self._agenda: list[tuple[_Goal, Stage, Position, Node | None]] = []

    def fill(self, category: str) -> Node | None:
        """Gives the constituent of this category that has the target's outermost f-structure."""
        root = self._goal(category, ROOT, None, None)
        while self._agenda:
            self._budget.check()
            self._go_on(*self._agenda.pop())
        return root.found.get(None)

    def _goal(self, category: str, context: Context, start: Position, awaited: str | None) -> _Goal:
        """Nothing in the target guides a word that stands apart from it, so its rule's last tag does."""
        rule = self._rules.of.get(category)
        awaited = (awaited or (rule.last_obligatory if rule else None)) if is_apart(context) else None
        goal = self._goals.get((category, context, start, awaited))
        if goal is None:
            goal = _Goal(rule, category in self._rules.sublexical, start, awaited)
            self._goals[category, context, start, awaited] = goal
            tag = awaited if awaited in self._entries.tags_of else None
            for step in self._steps.at(start).get(category, ()):
                instances = self._viability.of_entry(step.morph.text, step.written, context)
                if instances and (not tag or self._entries.nears(start, step, tag)):
                    for instance in instances:
                        self._found(goal, step.to, Way(None, instance, None, step.morph))
            if rule and (stage := self._viability.start(category, context)):
                self._agenda.append((goal, stage, start, None))
        return goal

    def _go_on(self, goal: _Goal, stage: Stage, end: Position, node: Node | None) -> None:
        if stage.is_final:
            self._found(goal, end, Way(node))
        morphs, awaited, rule = self._steps.at(end), goal.awaited, goal.rule
        if awaited and rule and awaited == rule.last_obligatory:
            awaited = awaited if stage.state in rule.before_last_obligatory else None
        for arc in stage.arcs:
            category = arc.category
            if category in morphs or category in self._rules.of:
                below = self._goal(category, arc.instance.daughter, end, awaited)
                if below.rule:
                    below.waiting.append((goal, node, arc))
                for to, daughter in below.found.items():
                    self._advance(goal, node, arc, to, daughter)
            elif category == EMPTY:
                self._advance(goal, node, arc, end, None)

    def _found(self, goal: _Goal, end: Position, way: Way) -> None:
        if end not in goal.found:
            node = goal.found[end] = Node([], goal.start is None and end is None)
            for above, left, arc in goal.waiting:
                self._advance(above, left, arc, end, node)
        goal.found[end].ways.append(way)

    def _advance(
        self, goal: _Goal, left: Node | None, arc: Arc, end: Position, daughter: Node | None
    ) -> None:
        if end is None or goal.is_sublexical:
            node = goal.items.get((arc.to, end))
            if node is None:
                node = goal.items[arc.to, end] = Node([], False)
                self._agenda.append((goal, arc.to, end, node))
            node.ways.append(Way(left, arc.instance, daughter))
