"""Faults in a pack. An error stops the build; a warning names something that can never be used."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Collection, Iterator

import networkx as nx

from xle_bridge.errors import InputError, Place, did_you_mean, raise_any
from xle_bridge.limits import MOST_WORDS_IN_ONE
from xle_bridge.metamorph.compile.graph import Graph
from xle_bridge.metamorph.compile.morphotactics import LATER_MEMBER, StemType, holds
from xle_bridge.metamorph.pack.lexicon import Entry, Irregularity
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.paradigms import Row
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.rules import (
    ROOT,
    Choice,
    Expression,
    Lead,
    Name,
    Only,
    Optional,
    Rule,
    Sequence,
    walk,
)

_MOST_NAMES = 12


def require_sound_rules(pack: Pack) -> None:
    raise_any([*_undefined_names(pack), *_repeated_rules(pack), *_inner_recursion(pack), *_bad_entries(pack)])
    raise_any([*_unfit_roots(pack), *_unfit_markers(pack)])


def require_sound_graph(pack: Pack, graph: Graph, *, guesser: bool) -> None:
    raise_any([*_empty_cycles(graph), *(() if guesser else _idle_exceptions(pack, graph))])


def warnings(pack: Pack) -> list[str]:
    found = [*_unknown_classes(pack), *_unreachable(pack), *_empty_slots(pack), *_unused_spelling(pack)]
    found += _long_lemmas(pack)
    return [*pack.warnings, *(f"{place}: {message}" for place, message in sorted(set(found)))]


def _undefined_names(pack: Pack) -> Iterator[InputError]:
    names = [ROOT, *pack.sub_rules, *pack.tables.levels]
    word_rules = {word.rule.name for word in pack.word_rules}
    for rule in pack.rule_set.rules:
        if rule.name in pack.sub_rules and rule.name in pack.tables.levels:
            yield rule.place.error(f"'{rule.name}' names both this sub-rule and a level of a morph table")
        for part in walk(rule.body):
            if isinstance(part, Lead):
                yield from _bad_lead(pack, part)
            if not isinstance(part, Name):
                continue
            paths = pack.level_paths(part.name)
            if part.name in word_rules and part.name not in names:
                yield part.place.error(
                    f"'{part.name}' has a root, so it is no sub-rule; lead to its class with ->"
                )
            elif part.name not in names:
                yield part.place.error(f"undefined name '{part.name}'{did_you_mean(part.name, names)}")
            elif len(paths) > 1:
                yield part.place.error(
                    f"'{part.name}' is ambiguous; write {' or '.join(map('.'.join, paths))}"
                )
    triggers = pack.triggers() | {
        symbol
        for rule in pack.orthography.rules
        for _, new in getattr(rule.body, "changes", ())
        for part in new.walk()
        for symbol in part.symbols
    }
    for symbol, place in pack.orthography.quoted.items():
        if symbol.startswith("^") and symbol[1:] not in ("", *pack.classes.names):
            yield place.error(f"undefined class '{symbol[1:]}'{did_you_mean(symbol[1:], pack.classes.names)}")
        elif symbol.startswith("<") and symbol not in triggers:
            yield place.error(f"no marker has the trigger '{symbol}'{did_you_mean(symbol, triggers)}")


def _bad_lead(pack: Pack, lead: Lead) -> Iterator[InputError]:
    targets = pack.classes.names if lead.new_root else pack.classes.declared
    if lead.target not in targets:
        yield lead.slot.place.error(f"undefined class '{lead.target}'{did_you_mean(lead.target, targets)}")
    if lead.slot.name in pack.sub_rules:
        yield lead.slot.place.error(
            f"'->' must follow a morph table's level, and '{lead.slot.name}' is a sub-rule"
        )


def _repeated_rules(pack: Pack) -> Iterator[InputError]:
    earlier: dict[str, list[Rule]] = defaultdict(list)
    for rule in pack.rule_set.rules:
        for other in earlier[rule.name]:
            shared = pack.classes.resolve(rule.classes) & pack.classes.resolve(other.classes)
            if shared and rule.name in pack.sub_rules:
                yield rule.place.error(f"'{rule.name}' is already defined for {min(shared)} at {other.place}")
        earlier[rule.name].append(rule)


def _uses(expression: Expression, last: bool = True) -> Iterator[tuple[Name, bool]]:
    """Each name, and whether nothing follows it."""
    if isinstance(expression, Name):
        yield expression, last
    elif isinstance(expression, Sequence | Choice):
        for index, part in enumerate(expression.parts, 1):
            yield from _uses(
                part, last and (isinstance(expression, Choice) or index == len(expression.parts))
            )
    elif isinstance(expression, Optional | Only):
        yield from _uses(expression.part, last)


def _inner_recursion(pack: Pack) -> Iterator[InputError]:
    uses = [
        (name, *use) for name, rules in pack.sub_rules.items() for rule in rules for use in _uses(rule.body)
    ]
    calls: nx.DiGraph[str] = nx.DiGraph([(name, used.name) for name, used, _ in uses])
    for name, used, last in uses:
        if not last and nx.has_path(calls, used.name, name):
            yield used.place.error(
                f"'{used.name}' leads back to '{name}', which it may do only at the rule's end"
            )


def _bad_entries(pack: Pack) -> Iterator[InputError]:
    classes = pack.classes.declared
    hints: dict[str, str] = {}
    for entry in (*pack.entries, *pack.guesses):
        if (name := entry.class_name) not in classes:
            if name not in hints:
                hints[name] = did_you_mean(name, classes) or f"; the pack has {_some_of(classes)}"
            yield entry.place.error(f"undefined class '{name}'{hints[name]}")
        for level, _ in entry.stems:
            if level != ROOT and (level not in pack.tables.levels or "." in level):
                levels = [ROOT, *(name for name in pack.tables.levels if "." not in name)]
                yield entry.place.error(f"undefined level '{level}'{did_you_mean(level, levels)}")


def _some_of(names: Collection[str]) -> str:
    return ", ".join(sorted(names)[:_MOST_NAMES]) + ", …" * (len(names) > _MOST_NAMES)


def _changing_rows(pack: Pack) -> dict[str, list[Row]]:
    rows = defaultdict(list)
    for row in pack.paradigms.rows:
        if row.ud or row.pud or row.pui:
            for name in pack.classes.resolve(row.morph.classes):
                rows[name].append(row)
    return rows


def _unfit(stem: str, class_name: str, row: Row) -> str | None:
    if why := row.lacking(stem):
        form = ".".join(row.morph.names)
        return (
            f"'{stem}' {why}, as the form '{form}' of the paradigm '{class_name}' needs ({row.morph.place})"
        )
    return None


def _unfit_roots(pack: Pack) -> Iterator[InputError]:
    """Roots that lack what their paradigm deletes, in a form that no irregular stem or exception supplies."""
    rows = _changing_rows(pack)
    blocked: dict[str, list[set[str]]] = defaultdict(list)
    for each in pack.irregularities:
        if each.blocks:
            blocked[each.lemma].append({label.tag for label in each.labels})

    def faults(entry: Entry) -> Iterator[str | None]:
        levels = {level for level, _ in entry.stems}
        for row in rows[entry.class_name]:
            tags = (label.tag for label in row.morph.labels)
            if entry.lemma in blocked and any(map(set(tags).issubset, blocked[entry.lemma])):
                continue
            level = next((name for name in reversed(row.morph.names) if name in levels), ROOT)
            for stem in [stem for name, stem in entry.stems if name == level] or [entry.lemma]:
                yield _unfit(stem, entry.class_name, row)

    for entry in pack.entries if rows else ():
        if not entry.is_pattern and (fault := next(filter(None, faults(entry)), None)):
            yield entry.place.error(fault)


def _unfit_markers(pack: Pack) -> Iterator[InputError]:
    """Morphs that lead to a paradigm, and end otherwise than it needs."""
    rows = _changing_rows(pack)
    parts = (part for rule in pack.rule_set.rules for part in walk(rule.body))
    leads = {(part.slot.name, part.target) for part in parts if isinstance(part, Lead) and not part.new_root}
    for slot, target in sorted(leads):
        for morph in pack.slot(slot):
            marker = "".join(morph.marker or ())
            faults = (_unfit(marker, target, row) for row in rows.get(target, ()) if marker)
            if fault := next(filter(None, faults), None):
                yield morph.place.error(fault)


def _empty_cycles(graph: Graph) -> Iterator[InputError]:
    silent: nx.DiGraph[int] = nx.DiGraph()
    for source, edges in enumerate(graph.edges):
        for edge in edges:
            if all(len(symbol) > 1 for symbol in edge.lower):
                silent.add_edge(source, edge.target, origin=edge.origin)
    if not nx.is_directed_acyclic_graph(silent):
        loops = (part for part in nx.strongly_connected_components(silent) if silent.subgraph(part).edges)
        origins = [silent.edges[step[:2]]["origin"] for step in nx.find_cycle(silent.subgraph(next(loops)))]
        rules = sorted(
            (origin for origin in origins if isinstance(origin, Rule)), key=lambda rule: rule.place
        )
        names = ", ".join(dict.fromkeys(f"'{rule.name}'" for rule in rules))
        yield rules[0].place.error(f"empty cycle: {names} can repeat for ever without adding a letter")


def _idle_exceptions(pack: Pack, graph: Graph) -> Iterator[InputError]:
    used = {edge.origin for edges in graph.edges for edge in edges if isinstance(edge.origin, Irregularity)}
    for each in pack.irregularities:
        if each not in used:
            lemmas = {entry.lemma for entry in pack.entries}
            if each.lemma not in lemmas:
                yield each.place.error(f"no lexicon has '{each.lemma}'{did_you_mean(each.lemma, lemmas)}")
            else:
                tags = "".join(label.tag for label in each.labels)
                yield each.place.error(f"no analysis of '{each.lemma}' starts with the tags {tags}")


def _unknown_classes(pack: Pack) -> Iterator[tuple[Place, str]]:
    known = pack.classes.names
    rules = pack.rule_set
    tables = (morph.classes for morph in pack.tables.morphs if morph.classes)
    for each in {*tables, *rules.class_lists, *(members for _, members in rules.groups)}:
        for name in {*each.included, *each.excluded}.difference(known):
            yield each.place, f"undefined class '{name}'{did_you_mean(name, known)}"
    marks = {mark for each in {entry.marks for entry in (*pack.entries, *pack.guesses)} for mark in each}
    parts = [part for rule in rules.rules for part in walk(rule.body)]
    leads = (part for part in parts if isinstance(part, Lead) and not part.new_root)
    marks.add(LATER_MEMBER)
    marks.update(name for lead in leads for tests in lead.condition for name, _ in tests)
    for part in parts:
        if isinstance(part, Only | Lead):
            place = part.place if isinstance(part, Only) else part.slot.place
            for name in {name for tests in part.condition for name, _ in tests}.difference(known, marks):
                yield place, f"no class or entry has the mark '{name}'{did_you_mean(name, [*known, *marks])}"
    asked = pack.names_in_conditions()
    for entry in {entry.marks: entry for entry in reversed(pack.entries)}.values():
        for mark in entry.marks - asked:
            if not mark.startswith("+"):
                yield entry.place, f"no rule asks for the mark '{mark}'{did_you_mean(mark, asked)}"


def _unreachable(pack: Pack) -> Iterator[tuple[Place, str]]:
    """Entries lead to classes, classes to their word rules, rules to sub-rules and to other classes."""
    inhabited = {entry.class_name for entry in (*pack.entries, *pack.guesses)}
    leads: nx.DiGraph[object] = nx.DiGraph()
    leads.add_node(pack)
    leads.add_edges_from((pack, name) for name in inhabited)
    for word in pack.word_rules:
        leads.add_edges_from((name, word.rule) for name in pack.classes.resolve(word.rule.classes))
    for rule in pack.rule_set.rules:
        for part in walk(rule.body):
            if isinstance(part, Name):
                leads.add_edges_from((rule, used) for used in pack.sub_rules.get(part.name, ()))
            elif isinstance(part, Lead) and not part.new_root:
                leads.add_edge(rule, part.target)
    reached = nx.descendants(leads, pack)
    used = {part.name for rule in pack.rule_set.rules for part in walk(rule.body) if isinstance(part, Name)}
    for rule in pack.rule_set.rules:
        if rule in reached:
            continue
        if rule.name in pack.sub_rules:
            why = f"no word rule uses it, and it has no root{did_you_mean(rule.name, used)}"
        else:
            first = min(pack.classes.resolve(rule.classes), default="")
            why = f"no entry or rule leads to its classes{did_you_mean(first, inhabited)}"
        yield rule.place, f"unreachable rule '{rule.name}': {why}"
    for name in inhabited:
        if not leads.out_degree(name):
            yield pack.classes.declared[name], f"the class '{name}' has entries but no rule with a root"


def _empty_slots(pack: Pack) -> Iterator[tuple[Place, str]]:
    empty: dict[Name, set[str]] = defaultdict(set)
    marks: dict[str, set[frozenset[str]]] = defaultdict(lambda: {frozenset()})
    asked = pack.names_in_conditions()
    for name, own in {(entry.class_name, entry.marks) for entry in (*pack.entries, *pack.guesses)}:
        marks[name].add(own & asked)
    seen: set[tuple[Rule, StemType]] = set()

    @functools.cache
    def fillers(name: str, class_name: str) -> list[Rule | Morph]:
        defined = pack.sub_rules.get(name) or pack.slot(name)
        return [each for each in defined if class_name in pack.classes.resolve(each.classes)]

    def visit(expression: Expression, stem: StemType) -> None:
        if isinstance(expression, Sequence | Choice):
            for part in expression.parts:
                visit(part, stem)
        elif isinstance(expression, Only) and holds(pack, expression.condition, stem):
            visit(expression.part, stem)
        elif isinstance(expression, Lead):
            visit(expression.slot, stem)
        elif isinstance(expression, Name) and expression.name != ROOT:
            fitting = fillers(expression.name, stem.class_name)
            if not fitting:
                empty[expression].add(stem.class_name)
            for rule in fitting:
                if isinstance(rule, Rule) and (rule, stem) not in seen:
                    seen.add((rule, stem))
                    visit(rule.body, stem)

    for word in pack.word_rules:
        for name in pack.classes.resolve(word.rule.classes):
            for stem in (StemType(name, each) for each in marks[name]):
                if holds(pack, word.condition, stem):
                    visit(word.rule.body, stem)
    for slot, classes in empty.items():
        listed = {name for morph in pack.slot(slot.name) if morph.classes for name in morph.classes.included}
        hint = did_you_mean(min(classes), listed.difference(pack.classes.names))
        yield slot.place, f"empty slot: '{slot.name}' has nothing for {', '.join(sorted(classes))}{hint}"


def _unused_spelling(pack: Pack) -> Iterator[tuple[Place, str]]:
    for rule in pack.orthography.unused:
        yield rule.place, f"unreachable rule '{rule.name}': the 'regex' line leaves it out"


def _long_lemmas(pack: Pack) -> Iterator[tuple[Place, str]]:
    for entry in pack.entries:
        if entry.lemma.count(" ") >= MOST_WORDS_IN_ONE and not entry.is_pattern:
            yield entry.place, f"a lemma of over {MOST_WORDS_IN_ONE} words is not found in running text"
