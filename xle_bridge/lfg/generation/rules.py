"""Rules as generation uses them."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from xle_bridge.lfg.generation.places import DOWN, NODE, UP
from xle_bridge.xle.syntax.automaton import Automaton
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.tree import EMPTY, Or, Path, Relation, Schemata, Term, Variable, mentions


class Rule:
    """A rule's automaton, from state `start`. `arcs` has each state's categories, annotations and targets."""

    def __init__(self, automaton: Automaton) -> None:
        self.start = automaton.start
        self.arcs: dict[int, list[tuple[str, Schemata, int]]] = {}
        annotations: dict[tuple[bool, Schemata], Schemata] = {}
        waiting = [self.start]
        for state in waiting:
            arcs = self.arcs[state] = []
            for term, target in automaton.arcs(state):
                key = (term.name == EMPTY, term.schemata)
                if key not in annotations:
                    annotations[key] = term.schemata if term.name == EMPTY else _annotation(term)
                arcs.append((term.name, annotations[key], target))
                waiting += [] if target in waiting else [target]
        self.finals = set(filter(automaton.is_final, self.arcs))
        self.daughters = {name for arcs in self.arcs.values() for name, _, _ in arcs} - {EMPTY}

    @cached_property
    def last_obligatory(self) -> str | None:
        """The last category of morphs that the rule cannot do without."""
        names = [name for arcs in self.arcs.values() for name, _, _ in arcs if "_BASE" in name]
        return next((name for name in reversed(names) if self.finals.isdisjoint(self._without(name))), None)

    @cached_property
    def before_last_obligatory(self) -> set[int]:
        return set(self._without(self.last_obligatory))

    def _without(self, category: str | None) -> list[int]:
        """The states that can be reached without a daughter of this category."""
        reached = [self.start]
        for state in reached:
            reached += {to for name, _, to in self.arcs[state] if name != category}.difference(reached)
        return reached


def _annotation(term: Term) -> Schemata:
    """With `^ = !` where that is understood."""
    up, down = (Variable(name, place=term.place) for name in (UP, DOWN))
    if not mentions(term.schemata, DOWN):
        return (Relation("=", up, down, place=term.place), *term.schemata)
    for schema in term.schemata:
        sides = (schema.left, schema.right) if isinstance(schema, Relation) and schema.operator == "=" else ()
        if up in sides and any(isinstance(side, Path) and str(side.base) in (NODE, DOWN) for side in sides):
            # The mother is only a part of the daughter's structure or node, so `!` may be any phrase.
            anywhere = Path(Variable(NODE, place=term.place), ("self::",), place=term.place)
            guess = Relation("=", anywhere, down, place=term.place)
            return (*term.schemata, Or(((guess,), ()), place=term.place))
    return term.schemata


class Rules:
    """The rules of a category and of all that it may contain."""

    def __init__(self, grammar: Grammar, root: str) -> None:
        self.of: dict[str, Rule] = {}
        waiting = [root]
        for category in waiting:
            if written := grammar.rule(category):
                self.of[category] = rule = Rule(Automaton(written.pattern))
                waiting += sorted(rule.daughters.difference(waiting))

    @cached_property
    def sublexical(self) -> set[str]:
        """The categories whose daughters may be parts of a word."""
        found = [name for name, rule in self.of.items() if any("_BASE" in each for each in rule.daughters)]
        for category in found:
            found += [each for each in self.of[category].daughters if each in self.of and each not in found]
        return set(found)

    @cached_property
    def following(self) -> dict[str, set[str]]:
        """For each category, those that can stand right after it in a rule."""
        found: dict[str, set[str]] = defaultdict(set)
        for rule in self.of.values():
            for arcs in rule.arcs.values():
                for name, _, target in arcs:
                    found[name].update(after for after, _, _ in rule.arcs[target])
        return found
