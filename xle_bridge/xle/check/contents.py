"""All the rules and entries of a grammar. One that cannot be read is reported and left out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from xle_bridge.errors import InputError, Place
from xle_bridge.xle.check.findings import Finding, error, place_of
from xle_bridge.xle.check.screening import Screen
from xle_bridge.xle.syntax.definitions import split_category
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import ANY_STEM, TOKEN, UNKNOWN
from xle_bridge.xle.syntax.tree import (
    ANY,
    EMPTY,
    Combination,
    Pattern,
    Repeat,
    Rule,
    Schemata,
    Subentry,
    Term,
)

# Parameters can make categories without end.
_MOST_CATEGORIES = 20_000


@dataclass
class Rules:
    """The rules of a grammar, which the routes of a bundle share."""

    by_category: dict[str, Rule] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    findings: list[Finding] = field(default_factory=list)


@dataclass
class Contents:
    """`entries` have no schemata. `doubtful` are the schemata of those that screening did not clear."""

    grammar: Grammar
    rules: dict[str, Rule]
    unreadable_rules: set[str]
    findings: list[Finding]
    entries: dict[str, tuple[Subentry, ...]] = field(default_factory=dict)
    doubtful: list[Schemata] = field(default_factory=list)
    unreadable_entries: set[str] = field(default_factory=set)


def unreadable(fault: InputError, place: Place) -> Finding:
    return error("notation", place_of(fault, place), fault.message)


def read_rules(grammar: Grammar) -> Rules:
    rules = Rules()
    for definition in (*grammar.rules.values(), *grammar.templates.values()):
        try:
            _ = definition.body
        except InputError as fault:
            rules.findings.append(unreadable(fault, definition.place))
    categories = list(dict.fromkeys([grammar.root_category, *grammar.categories()]))
    seen = set(categories)
    for category in categories:
        try:
            rule = grammar.rule(category)
        except InputError as fault:
            rules.findings.append(unreadable(fault, grammar.config.place))
            rules.unreadable.add(split_category(category)[0])
            continue
        if rule:
            rules.by_category[category] = rule
            for term in daughters(rule.pattern):
                if term.name not in seen and len(seen) < _MOST_CATEGORIES:
                    seen.add(term.name)
                    categories.append(term.name)
    return rules


def read_contents(grammar: Grammar, rules: Rules, screen: Screen) -> Contents:
    contents = Contents(grammar, rules.by_category, rules.unreadable, list(rules.findings))
    lexicon = grammar.lexicon
    for headword in lexicon.headwords:
        try:
            # What an edit inherits from -unknown is checked there.
            inherited = set() if headword == UNKNOWN else set(map(id, lexicon.as_written(UNKNOWN)))
            own = [each for each in lexicon.as_written(headword) if id(each) not in inherited]
            stem = ANY_STEM if headword in (UNKNOWN, TOKEN) else headword
            doubtful = (each for each in own if not screen.clears(each.schemata.text, stem))
            contents.doubtful += [lexicon.expand(each, stem).schemata for each in doubtful]
            contents.entries[headword] = tuple(
                Subentry(e.category, e.morphcode, (), place=e.place) for e in own
            )
        except InputError as fault:
            contents.findings.append(unreadable(fault, lexicon.places(headword)[-1]))
            contents.unreadable_entries.add(headword)
    return contents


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
