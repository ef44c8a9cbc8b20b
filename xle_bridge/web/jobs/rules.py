"""The pack's rules, for the Grammar view."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterator

from xle_bridge.errors import InputError
from xle_bridge.metamorph.pack.lexicon import Entry
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.syntax import rules
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.symbols import EMPTY_MORPH, Label, label_symbols
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import grammar

_EXAMPLES_OF_A_CLASS = 3
# A class of endings has no entries, and may be given any mark.
_Classes = list[tuple[grammar.InflectionClass, frozenset[str] | None]]


def morphotactics(context: JobContext) -> grammar.Morphotactics:
    if context.entries is None:
        raise InputError("only a pack has rules to show")
    pack = context.entries.pack
    word_rules = {word.rule for word in pack.word_rules}
    classes = _classes(pack)
    parts = (part for rule in pack.rule_set.rules for part in rules.walk(rule.body))
    names = {part.name for part in parts if isinstance(part, rules.Name)} - {rules.ROOT, *pack.sub_rules}
    return grammar.Morphotactics(
        classes=[each for each, _ in classes],
        rules=[
            grammar.Rule(
                name=rule.name,
                makes_words=rule in word_rules,
                classes=_members(rule.classes, pack),
                labels=_written(rule.labels) if rule in word_rules else "",
                body=_part(rule.body, pack),
                place=context.shown(rule.place),
            )
            for rule in pack.rule_set.rules
        ],
        slots={name: [_morph(morph, pack, context) for morph in pack.slot(name)] for name in sorted(names)},
        links=_links(pack, classes),
    )


def _classes(pack: Pack) -> _Classes:
    """A class stands once for each word class among its entries, the commonest first, with their marks."""
    entries: dict[str, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for entry in pack.entries:
        entries[entry.class_name][_first_tag(pack.labels(entry))].append(entry)
    found = []
    for name in sorted(pack.classes.declared):
        groups = entries[name] or {_first_tag(pack.classes.root_labels.get(name, ())): []}
        for word_class, members in sorted(groups.items(), key=lambda group: -len(group[1])):
            lemmas = (entry for entry in members if not entry.is_pattern)
            common = heapq.nlargest(_EXAMPLES_OF_A_CLASS, lemmas, key=lambda entry: entry.frequency)
            examples = [entry.lemma for entry in common]
            described = grammar.InflectionClass(
                name=name, word_class=word_class, entries=len(members), examples=examples
            )
            marks = frozenset[str]().union(*{entry.marks for entry in members})
            found.append((described, marks if members else None))
    return found


def _first_tag(labels: tuple[Label, ...]) -> str:
    return labels[0].tag if labels else ""


def _members(classes: rules.ClassList | None, pack: Pack) -> list[str] | None:
    return None if classes is None else sorted(pack.classes.resolve(classes))


def _written(labels: tuple[Label, ...]) -> str:
    return "".join(label_symbols(labels)).replace("|", "")


def _morph(morph: Morph, pack: Pack, context: JobContext) -> grammar.Morph:
    return grammar.Morph(
        name=morph.names[-1],
        label=_written(morph.labels),
        marker=None if morph.marker is None else "".join(morph.marker) or EMPTY_MORPH,
        classes=_members(morph.classes, pack),
        place=context.shown(morph.place),
    )


def _condition(condition: rules.Condition) -> str:
    return ", ".join(" ".join("not " * (not wanted) + name for name, wanted in tests) for tests in condition)


def _part(expression: rules.Expression, pack: Pack) -> grammar.Part:
    match expression:
        case rules.Sequence(parts):
            return grammar.Part(kind="sequence", parts=[_part(each, pack) for each in parts])
        case rules.Choice(parts):
            return grammar.Part(kind="choice", parts=[_part(each, pack) for each in parts])
        case rules.Optional(part):
            return grammar.Part(kind="optional", parts=[_part(part, pack)])
        case rules.Only(part, condition):
            return grammar.Part(kind="sequence", parts=[_part(part, pack)], condition=_condition(condition))
        case rules.Tags(labels):
            return grammar.Part(kind="tags", name=_written(labels))
        case rules.Lead(slot, target, new_root, condition):
            return grammar.Part(
                kind="lead", name=slot.name, target=target, new_root=new_root, condition=_condition(condition)
            )
        case rules.Name(rules.ROOT):
            return grammar.Part(kind="root", name=rules.ROOT)
        case _:
            return grammar.Part(
                kind="rule" if expression.name in pack.sub_rules else "slot", name=expression.name
            )


def _links(pack: Pack, classes: _Classes) -> list[grammar.Link]:
    slots: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    word_classes = {each.name: each.word_class for each, _ in reversed(classes)}
    for each, marks in classes:
        for lead in _leads(pack, each.name, marks):
            members = pack.classes.members(lead.target) if lead.new_root else [lead.target]
            for target in sorted({word_classes.get(member, "") for member in members}):
                slots[each.word_class, target][lead.slot.name] = None
    return [
        grammar.Link(source=source, target=target, slots=list(names))
        for (source, target), names in slots.items()
    ]


def _leads(pack: Pack, class_name: str, marks: frozenset[str] | None) -> Iterator[rules.Lead]:
    """The leads that a stem of this class can reach with some of these marks."""

    def applies(classes: rules.ClassList | None) -> bool:
        return class_name in pack.classes.resolve(classes)

    def may_hold(name: str, wanted: bool) -> bool:
        members = pack.classes.members(name)
        if members:
            return (class_name in members) == wanted
        return not wanted or marks is None or name in marks

    def may_meet(condition: rules.Condition) -> bool:
        return not condition or any(all(may_hold(*test) for test in tests) for tests in condition)

    words = (word for word in pack.word_rules if applies(word.rule.classes) and may_meet(word.condition))
    waiting = [word.rule.body for word in words]
    entered = set()
    for part in waiting:
        match part:
            case rules.Sequence(parts) | rules.Choice(parts):
                waiting += parts
            case rules.Optional(inner):
                waiting.append(inner)
            case rules.Only(inner, condition):
                waiting += [inner] * may_meet(condition)
            case rules.Lead(slot) if any(applies(morph.classes) for morph in pack.slot(slot.name)):
                yield part
            case rules.Name(name) if name not in entered:
                entered.add(name)
                waiting += [rule.body for rule in pack.sub_rules.get(name, ()) if applies(rule.classes)]
