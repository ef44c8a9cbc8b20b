"""All the rules and entries of a grammar, expanded. One that cannot be read is reported and left out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from xle_bridge.errors import InputError, Place
from xle_bridge.xle.check.findings import Finding, error, place_of
from xle_bridge.xle.syntax.definitions import split_category
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import UNKNOWN, Lexicon
from xle_bridge.xle.syntax.tree import ANY, EMPTY, Combination, Pattern, Repeat, Rule, Subentry, Term

# Parameters can make categories without end.
_MOST_CATEGORIES = 20_000


@dataclass
class Contents:
    grammar: Grammar
    rules: dict[str, Rule] = field(default_factory=dict)
    entries: dict[str, tuple[Subentry, ...]] = field(default_factory=dict)
    unreadable_rules: set[str] = field(default_factory=set)
    unreadable_entries: set[str] = field(default_factory=set)
    findings: list[Finding] = field(default_factory=list)

    def note(self, fault: InputError, place: Place) -> None:
        self.findings.append(error("notation", place_of(fault, place), fault.message))


def read_contents(grammar: Grammar) -> Contents:
    contents = Contents(grammar)
    for definition in (*grammar.rules.values(), *grammar.templates.values()):
        try:
            _ = definition.body
        except InputError as fault:
            contents.note(fault, definition.place)
    categories = list(dict.fromkeys([grammar.root_category, *grammar.categories()]))
    seen = set(categories)
    for category in categories:
        try:
            rule = grammar.rule(category)
        except InputError as fault:
            contents.note(fault, grammar.config.place)
            contents.unreadable_rules.add(split_category(category)[0])
            continue
        if rule:
            contents.rules[category] = rule
            for term in daughters(rule.pattern):
                if term.name not in seen and len(seen) < _MOST_CATEGORIES:
                    seen.add(term.name)
                    categories.append(term.name)
    for headword in grammar.lexicon.headwords:
        try:
            contents.entries[headword] = _own_subentries(grammar.lexicon, headword)
        except InputError as fault:
            contents.note(fault, grammar.lexicon.places(headword)[-1])
            contents.unreadable_entries.add(headword)
    return contents


def _own_subentries(lexicon: Lexicon, headword: str) -> tuple[Subentry, ...]:
    """Those that an edit inherits from -unknown are checked there."""
    inherited = set() if headword == UNKNOWN else {bare.place for bare, _ in lexicon.unexpanded(UNKNOWN)}
    inherited -= set(lexicon.places(headword))
    return tuple(expand() for bare, expand in lexicon.unexpanded(headword) if bare.place not in inherited)


def daughters(pattern: Pattern) -> Iterator[Term]:
    """The terms that name a category."""
    match pattern:
        case Term(name) if name not in (ANY, EMPTY):
            yield pattern
        case Repeat(inner):
            yield from daughters(inner)
        case Combination(_, parts):
            for part in parts:
                yield from daughters(part)


def is_sublexical(category: str) -> bool:
    return split_category(category)[0].endswith("_BASE")
