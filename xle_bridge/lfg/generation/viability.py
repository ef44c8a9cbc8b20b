"""The rules specialised to the target, before any thought of which morphs can follow each other.

It may keep an arc that leads nowhere, but never drops one that a sentence needs.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Generator
from typing import NamedTuple

from xle_bridge.lfg.generation.instantiation import Context, Instance, Instantiator
from xle_bridge.lfg.generation.lexicon import Entries, Steps
from xle_bridge.lfg.generation.places import DOWN, UP, Free
from xle_bridge.lfg.generation.rules import Rule, Rules
from xle_bridge.xle.syntax.lexicon import Written
from xle_bridge.xle.syntax.tree import EMPTY

# A category, as a certain f-structure.
_Wanted = tuple[str, Context]
_PRICES = 4


class Stage:
    """A state of a rule, with what is known there of the mother's f-structure."""

    __slots__ = ("arcs", "is_final", "state")

    def __init__(self, state: int, is_final: bool) -> None:
        self.state, self.is_final = state, is_final
        self.arcs: list[Arc] = []


class Arc(NamedTuple):
    category: str
    instance: Instance
    to: Stage


class Viability:
    def __init__(
        self,
        rules: Rules,
        entries: Entries,
        steps: Steps,
        instantiator: Instantiator,
        allows: Callable[[Instance], bool],
    ) -> None:
        self._rules, self._entries, self._steps = rules, entries, steps
        self._instantiator, self._allows = instantiator, allows
        self._is_viable: dict[_Wanted, bool] = {}
        self._starts: dict[_Wanted, Stage | None] = {}
        self._of_entries: dict[tuple[int, str, Context], list[Instance]] = {}

    def start(self, category: str, context: Context) -> Stage | None:
        """The first stage of a category's rule, if the rule can be completed."""
        if (category, context) not in self._is_viable:
            # A stack of our own, since a deep f-structure would overflow Python's.
            stack = [self._decide(category, context)]
            while stack:
                if wanted := next(stack[-1], None):
                    stack.append(self._decide(*wanted))
                else:
                    stack.pop()
        return self._starts.get((category, context))

    def of_entry(self, headword: str, written: Written, context: Context) -> list[Instance]:
        key = (id(written), headword, context)
        if key not in self._of_entries:
            is_free = _is_outside(context) and self._entries.is_tag(headword)
            schemata = (self._entries.without_pred if is_free else self._entries.schemata)(written, headword)
            found = () if schemata is None else self._instantiator.instances(schemata, context)
            self._of_entries[key] = list(filter(self._allows, found))
        return self._of_entries[key]

    def _decide(self, category: str, context: Context) -> Generator[_Wanted, None, None]:
        """Yields each daughter that must be decided first. One that is under way counts as viable."""
        self._is_viable[category, context] = True
        start = None
        if rule := self._rules.of.get(category):
            stages = self._stages(rule, context, category in self._rules.sublexical)
            # The cheap daughters come first, since they may spare the others.
            for price in range(_PRICES):
                daughters = {
                    (arc.category, arc.instance.daughter): None
                    for stage in stages
                    for arc in stage.arcs
                    if arc.category != EMPTY and self._price(arc, context) == price
                }
                yield from (each for each in daughters if each not in self._is_viable)
                if dead := {each for each in daughters if not self._is_viable[each]}:
                    for stage in stages:
                        stage.arcs = [a for a in stage.arcs if (a.category, a.instance.daughter) not in dead]
                    stages = _trimmed(stages)
            start = self._starts[category, context] = stages[0] if stages else None
        entries = self._steps.entries_of(category)
        self._is_viable[category, context] = bool(start or any(self.of_entry(*e, context) for e in entries))

    def _price(self, arc: Arc, mother: Context) -> int:
        if arc.category not in self._rules.of:
            return 0
        return 1 if arc.instance.daughter == mother else 2 if isinstance(arc.instance.daughter, int) else 3

    def _may_embed(self, word: Context, part: Context) -> bool:
        """Only a part of the target is embedded. A word outside it must be known to hold that part."""
        if not isinstance(word, int) and _is_outside(word):
            return isinstance(part, int) and any(binding == part for _, binding in word)
        return not any(map(self._instantiator.is_unanchored, (word, part)))

    def _stages(self, rule: Rule, context: Context, is_sublexical: bool) -> list[Stage]:
        """The first is never final, and no arc leads back to it: a constituent has a daughter."""
        stages: dict[tuple[int, Context], Stage] = {}
        is_unanchored = self._instantiator.is_unanchored
        waiting = [(Stage(rule.start, False), context)]
        for stage, mother in waiting:
            for category, schemata, state in rule.arcs[stage.state]:
                if (
                    category != EMPTY
                    and category not in self._rules.of
                    and not self._steps.entries_of(category)
                ):
                    continue
                for instance in filter(self._allows, self._instantiator.instances(schemata, mother)):
                    is_embedded = category != EMPTY and not _is_head(instance)
                    if is_sublexical and is_embedded and not self._may_embed(context, instance.daughter):
                        continue
                    is_phrase = category in self._rules.of and category not in self._rules.sublexical
                    if (
                        (is_phrase or is_unanchored(context))
                        and not is_sublexical
                        and is_unanchored(instance.daughter)
                    ):
                        instance = instance._replace(daughter=_without_atoms(instance.daughter))
                    key = (state, instance.mother)
                    if key not in stages:
                        stages[key] = Stage(state, state in rule.finals)
                        waiting.append((stages[key], instance.mother))
                    stage.arcs.append(Arc(category, instance, stages[key]))
        return _trimmed([stage for stage, _ in waiting])


def _without_atoms(context: Context) -> Context:
    """A phrase outside the target is worked out once, and not for each value that may be wanted of it."""
    return (
        context
        if isinstance(context, int)
        else frozenset(each for each in context if isinstance(each[1], int))
    )


def _is_outside(context: Context) -> bool:
    """Whether its PRED is no part of the target."""
    return not isinstance(context, int) and not any(not path for path, _ in context)


def _is_head(instance: Instance) -> bool:
    return instance.daughter == instance.mother or ("=", Free(DOWN), Free(UP)) in instance.residue


def _trimmed(stages: list[Stage]) -> list[Stage]:
    """Those on a way from the first to a final one, which then starts the list."""
    before: dict[Stage, list[Stage]] = defaultdict(list)
    for stage in stages:
        for arc in stage.arcs:
            before[arc.to].append(stage)
    ending = [stage for stage in stages if stage.is_final]
    ends = set(ending)
    for stage in ending:
        for each in before[stage]:
            if each not in ends:
                ends.add(each)
                ending.append(each)
    reached = [stage for stage in stages[:1] if stage in ends]
    seen = set(reached)
    for stage in reached:
        stage.arcs = [arc for arc in stage.arcs if arc.to in ends]
        for arc in stage.arcs:
            if arc.to not in seen:
                seen.add(arc.to)
                reached.append(arc.to)
    return reached
