"""The grammar specialised to the target: every tree whose annotations hold in it, packed into one forest.

This is Earley's algorithm. In place of a position in a string it has a position in the analyser, and each
category is asked for as a certain f-structure.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.lfg.generation.instantiation import Context, Instance, Instantiator, is_apart
from xle_bridge.lfg.generation.lexicon import Entries, Morph, Position, Steps
from xle_bridge.lfg.generation.rules import Rule, Rules
from xle_bridge.lfg.generation.target import ROOT
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.xle.syntax.tree import EMPTY


@dataclass(eq=False, slots=True)
class Node:
    """A constituent, or the beginning of one. `is_words` marks a constituent of whole words."""

    ways: list[Way] = field(default_factory=list)
    is_words: bool = False


class Way(NamedTuple):
    """A beginning and one more daughter; or an entry's `morph`; or with `left` alone, a rule's end."""

    left: Node | None = None
    instance: Instance | None = None
    daughter: Node | None = None
    morph: Morph | None = None


@dataclass(eq=False, slots=True)
class _Goal:
    category: str
    start: Position
    awaited: str | None  # the category of a tag that the word must come to
    found: dict[Position, Node] = field(default_factory=dict)
    waiting: list[tuple[_Item, Instance, int]] = field(default_factory=list)


class _Item(NamedTuple):
    goal: _Goal
    rule: Rule
    state: int
    context: Context
    end: Position
    node: Node | None  # None before the first daughter


class Chart:
    def __init__(
        self,
        rules: Rules,
        entries: Entries,
        steps: Steps,
        instantiator: Instantiator,
        allows: Callable[[Instance], bool],
        budget: Budget,
    ) -> None:
        self._rules, self._entries, self._steps = rules, entries, steps
        self._instantiator, self._allows, self._budget = instantiator, allows, budget
        self._goals: dict[tuple[str, Context, Position, str | None], _Goal] = {}
        self._items: dict[tuple[_Goal, int, Context, Position], Node] = {}
        self._agenda: list[_Item] = []

    def fill(self, category: str) -> Node | None:
        """Gives the constituent of this category that has the target's outermost f-structure."""
        root = self._goal(category, ROOT, None, None)
        while self._agenda:
            self._budget.check()
            self._go_on(self._agenda.pop())
        return root.found.get(None)

    def _goal(self, category: str, context: Context, start: Position, awaited: str | None) -> _Goal:
        """Nothing in the target guides a word that stands apart from it, so its rule's last tag does."""
        rule = self._rules.of.get(category)
        awaited = (awaited or (rule.last_obligatory if rule else None)) if is_apart(context) else None
        goal = self._goals.get((category, context, start, awaited))
        if goal is None:
            goal = self._goals[category, context, start, awaited] = _Goal(category, start, awaited)
            for step in self._steps.at(start).get(category, ()):
                if (
                    awaited in self._entries.tag_categories
                    and awaited
                    and not self._entries.nears(start, step, awaited)
                ):
                    continue
                schemata = self._entries.schemata(step.written, step.morph.text)
                for instance in () if schemata is None else self._instantiator.instances(schemata, context):
                    if self._allows(instance):
                        self._found(goal, step.to, Way(instance=instance, morph=step.morph))
            if rule:
                self._agenda.append(_Item(goal, rule, rule.start, context, start, None))
        return goal

    def _go_on(self, item: _Item) -> None:
        if item.node and item.state in item.rule.finals:
            self._found(item.goal, item.end, Way(item.node))
        morphs, is_sublexical = self._steps.at(item.end), item.goal.category in self._rules.sublexical
        awaited = item.goal.awaited
        if awaited == item.rule.last_obligatory and item.state not in item.rule.before_last_obligatory:
            awaited = None
        for category, schemata, state in item.rule.arcs[item.state]:
            if category != EMPTY and category not in morphs and category not in self._rules.of:
                continue
            for instance in filter(self._allows, self._instantiator.instances(schemata, item.context)):
                if category == EMPTY:
                    self._advance(item, instance, state, item.end, None)
                    continue
                if is_sublexical and is_apart(instance.daughter) and instance.daughter != instance.mother:
                    continue  # an embedded part of a word is a part of the target
                goal = self._goal(category, instance.daughter, item.end, awaited)
                goal.waiting.append((item, instance, state))
                for end, daughter in goal.found.items():
                    self._advance(item, instance, state, end, daughter)

    def _found(self, goal: _Goal, end: Position, way: Way) -> None:
        if end not in goal.found:
            node = goal.found[end] = Node(is_words=goal.start is None and end is None)
            for item, instance, state in goal.waiting:
                self._advance(item, instance, state, end, node)
        goal.found[end].ways.append(way)

    def _advance(
        self, item: _Item, instance: Instance, state: int, end: Position, daughter: Node | None
    ) -> None:
        if end is not None and item.goal.category not in self._rules.sublexical:
            return
        key = (item.goal, state, instance.mother, end)
        if key not in self._items:
            self._items[key] = Node()
            self._agenda.append(_Item(item.goal, item.rule, state, instance.mother, end, self._items[key]))
        self._items[key].ways.append(Way(item.node, instance, daughter))
