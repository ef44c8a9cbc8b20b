"""Rules as the chart uses them: automata whose every arc takes one daughter."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from xle_bridge.lfg.solver.plans import Plan, plan_of
from xle_bridge.lfg.solver.traits import traits_of
from xle_bridge.xle.syntax.automaton import Automaton
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.tree import (
    ANY,
    EMPTY,
    Combination,
    Pattern,
    Repeat,
    Rule,
    Schemata,
    Term,
    mentions,
)


class Silent(NamedTuple):
    """An annotated `e`, or a daughter of some category that its own rule leaves empty."""

    plan: Plan
    category: str = EMPTY
    inner: tuple[Plan, ...] = ()


class Arc(NamedTuple):
    before: tuple[Silent, ...]
    plan: Plan
    target: RuleState


class RuleState:
    def __init__(self, rule: CompiledRule, number: int) -> None:
        self.rule = rule
        self._number = number
        self._daughters: dict[frozenset[str] | None, list[str]] = {}

    def daughters_beginning_with(self, leaves: frozenset[str] | None) -> list[str]:
        """The next daughters that can begin with a leaf of one of these categories; with None, all."""
        found = self._daughters.get(leaves)
        if found is None:
            corners = self.rule.rules.all_left_corners
            found = [name for name in self.arcs if leaves is None or not leaves.isdisjoint(corners(name))]
            self._daughters[leaves] = found
        return found

    @cached_property
    def _closure(self) -> list[tuple[tuple[Silent, ...], int]]:
        """The states that silent steps lead to. A loop of them is not gone round."""
        automaton, rules = self.rule.automaton, self.rule.rules
        found: list[tuple[tuple[Silent, ...], tuple[int, ...]]] = [((), (self._number,))]
        for steps, visited in found:
            for name in automaton.names(visited[-1]):
                for inner in [()] if name == EMPTY else rules.empty_expansions(name):
                    for schemata, target in automaton.step(visited[-1], name):
                        if target not in visited:
                            step = Silent(rules.plan(schemata, name != EMPTY), name, inner)
                            found.append(((*steps, step), (*visited, target)))
        return [(steps, visited[-1]) for steps, visited in found]

    @cached_property
    def arcs(self) -> dict[str, list[Arc]]:
        rule, arcs = self.rule, defaultdict(list)
        for steps, state in self._closure:
            for name in rule.automaton.names(state):
                if name != EMPTY:
                    for schemata, target in rule.automaton.step(state, name):
                        arcs[name].append(Arc(steps, rule.rules.plan(schemata, True), rule.state(target)))
        return dict(arcs)

    @cached_property
    def endings(self) -> list[tuple[Silent, ...]]:
        return [steps for steps, state in self._closure if self.rule.automaton.is_final(state)]


class CompiledRule:
    def __init__(self, rule: Rule, rules: Rules) -> None:
        self.category = rule.category
        self.place = rule.place
        self.rules = rules
        self.automaton = Automaton(rule.pattern, by_occurrence=True)
        self._pattern = rule.pattern
        self._states: dict[int, RuleState] = {}
        self.start = self.state(self.automaton.start)
        self._refuse_unsupported(rule)

    @cached_property
    def restricted(self) -> set[str]:
        return traits_of(self._pattern).restricted

    @cached_property
    def daughters(self) -> list[str]:
        return list(
            dict.fromkeys(term.name for term in _terms(self._pattern) if term.name not in (EMPTY, ANY))
        )

    def _refuse_unsupported(self, rule: Rule) -> None:
        """States are built as sentences need them, but a fault should not wait for that."""
        for term in _terms(rule.pattern):
            self.rules.plan(term.schemata, term.name != EMPTY)
        if any(term.name == ANY for term in _terms(rule.pattern)):
            states = [self.automaton.start]
            for state in states:
                if ANY in self.automaton.names(state):
                    raise self.place.error(
                        f"the rule for {self.category} lets any category stand; "
                        "'?', '~' and '\\' are supported only beside '&' or '-'"
                    )
                states += {target for _, target in self.automaton.arcs(state)}.difference(states)

    def state(self, number: int) -> RuleState:
        if number not in self._states:
            self._states[number] = RuleState(self, number)
        return self._states[number]


class Rules:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._compiled: dict[str, CompiledRule | None] = {}
        self._corners: dict[str, frozenset[str]] = {}
        self._plans: dict[tuple[tuple[int, ...], bool], Plan] = {}
        self._empty: dict[str, list[tuple[Plan, ...]]] = {}
        self._predictions: dict[frozenset[str], frozenset[str]] = {}
        self._first_arcs: dict[tuple[str, frozenset[str]], list[Arc]] = {}
        # For each category, the rules met so far that can begin with it.
        self._beginning_with: dict[str, list[CompiledRule]] = defaultdict(list)

    def rule(self, category: str) -> CompiledRule | None:
        if category not in self._compiled:
            written = self._grammar.rule(category)
            rule = CompiledRule(written, self) if written else None
            if rule:
                for first in rule.start.arcs:
                    self._beginning_with[first].append(rule)
            self._compiled[category] = rule
        return self._compiled[category]

    def all_left_corners(self, category: str) -> frozenset[str]:
        """The categories that a constituent of this one may begin with, itself included."""
        if category not in self._corners:
            seen, waiting = {category}, [category]
            for name in waiting:
                if rule := self.rule(name):
                    waiting += [first for first in rule.start.arcs if first not in seen]
                    seen.update(rule.start.arcs)
            self._corners[category] = frozenset(seen)
        return self._corners[category]

    def predicted_by(self, categories: frozenset[str]) -> frozenset[str]:
        """The categories with rules that a constituent of any of these may begin with."""
        if categories not in self._predictions:
            corners = frozenset[str]().union(*map(self.all_left_corners, sorted(categories)))
            self._predictions[categories] = frozenset(filter(self.rule, corners))
        return self._predictions[categories]

    def first_arcs(self, daughter: str, predicted: frozenset[str]) -> list[Arc]:
        """Those by which a rule for one of the `predicted` categories begins with this daughter."""
        arcs = self._first_arcs.get((daughter, predicted))
        if arcs is None:
            rules = (rule for rule in self._beginning_with.get(daughter, ()) if rule.category in predicted)
            arcs = [arc for rule in rules for arc in rule.start.arcs[daughter]]
            self._first_arcs[daughter, predicted] = arcs
        return arcs

    def below(self, category: str) -> list[str]:
        """The categories that a constituent of this one may contain, itself first and the nearest next."""
        found = [category]
        for name in found:
            if rule := self.rule(name):
                found += [daughter for daughter in rule.daughters if daughter not in found]
        return found

    def plan(self, schemata: Schemata, is_daughter: bool) -> Plan:
        """A daughter whose annotation never mentions `!` is a head."""
        # Equal annotations in different places stay apart, so that a failure names the right line.
        key = (tuple(map(id, schemata)), is_daughter)
        plan = self._plans.get(key)
        if plan is None:
            plan = self._plans[key] = plan_of(schemata)
            plan.is_head |= is_daughter and not mentions(schemata, "!")
        return plan

    def empty_expansions(self, category: str) -> list[tuple[Plan, ...]]:
        """A constituent is empty only where its rule says `e`, not because each daughter is optional."""
        if category not in self._empty:
            rule = self._grammar.rule(category)
            self._empty[category] = [
                tuple(self.plan(schemata, False) for schemata in annotations)
                for annotations in (_only_empty(rule.pattern) if rule else ())
            ]
        return self._empty[category]


def _terms(pattern: Pattern) -> Iterator[Term]:
    """A complement counts as a term for any category."""
    if isinstance(pattern, Term):
        yield pattern
    elif isinstance(pattern, Repeat):
        yield from _terms(pattern.pattern)
    else:
        if pattern.operator in ("~", "\\", "<"):
            yield Term(ANY, place=pattern.place)
        for part in pattern.parts:
            yield from _terms(part)


def _only_empty(pattern: Pattern) -> list[tuple[Schemata, ...]]:
    match pattern:
        case Term(name, schemata) if name == EMPTY:
            return [(schemata,)]
        case Combination("|", parts):
            return [each for part in parts for each in _only_empty(part)]
        case Combination(" ", parts) if parts:
            return [tuple(itertools.chain(*chosen)) for chosen in itertools.product(*map(_only_empty, parts))]
    return []
