"""Building the morphotactic graph from a pack's rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.metamorph.compile.copying import spell_copies
from xle_bridge.metamorph.compile.graph import END, NEW_ROOT, START, Edge, Graph, Stems
from xle_bridge.metamorph.compile.irregular import irregular_edges
from xle_bridge.metamorph.compile.spelling import compile_pattern
from xle_bridge.metamorph.pack.lexicon import Entry, Irregularity
from xle_bridge.metamorph.pack.loading import Pack, WordRule
from xle_bridge.metamorph.syntax.foma import read_language
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.rules import (
    Choice,
    ClassList,
    Condition,
    Expression,
    Lead,
    Name,
    Only,
    Optional,
    Sequence,
    Tags,
    walk,
)
from xle_bridge.metamorph.syntax.symbols import BOUNDARY, GUESS_TAG, Label, label_symbols
from xle_bridge.transducer.network import Network

# The mark that a root has when another stands before it in the word.
LATER_MEMBER = "later-member"


class StemType(NamedTuple):
    """All that the rules can ask about a stem."""

    class_name: str
    marks: frozenset[str]


@dataclass
class _Roots:
    """The entries of one type with the same labels."""

    type: StemType
    labels: tuple[Label, ...]
    regular: Stems
    irregular: list[Entry] = field(default_factory=list)
    patterns: list[tuple[Entry, Network]] = field(default_factory=list)


def holds(pack: Pack, condition: Condition, stem: StemType) -> bool:
    def has(name: str) -> bool:
        return name in stem.marks or stem.class_name in pack.classes.members(name)

    return not condition or any(all(has(name) == wanted for name, wanted in tests) for tests in condition)


def build_graph(pack: Pack, *, guesser: bool = False) -> Graph:
    graph = _Builder(pack, guesser).graph
    spell_copies(graph, pack.boundary)
    return graph


class _Builder:
    """Works from a word's end to its start: each method takes the state that follows, and gives a new one."""

    def __init__(self, pack: Pack, guesser: bool) -> None:
        self.graph = Graph()
        self._pack = pack
        self._states: dict[Hashable, int] = {}
        self._slots: dict[tuple[str, str], tuple[Morph, ...]] = {}
        self._questions: dict[str, tuple[list[frozenset[str]], list[Condition]]] = {}
        self._answers: dict[tuple[str, StemType], tuple[bool, ...]] = {}
        self._irregularities: dict[str, list[Irregularity]] = defaultdict(list)
        for irregularity in pack.irregularities:
            self._irregularities[irregularity.lemma].append(irregularity)
        self._irregular: list[tuple[int, Entry, Edge]] = []
        self._roots = self._group(pack.guesses if guesser else pack.entries, (Label(GUESS_TAG),) * guesser)
        for roots in self._roots:
            self.graph.edges[START].append(Edge(self._plain_word(roots, roots.type)))
            for word in self._word_rules(roots.type):
                if word.prefixes:
                    rest = self._stems(roots, self.graph.state(self._suffixes(word, roots.type, False)))
                    self.graph.edges[START].append(
                        Edge(self._sequence(word.prefixes, roots.type, rest, True))
                    )
        # These copy parts of the graph, so they wait until its loops are closed.
        for state, entry, opening in self._irregular:
            exceptions = self._irregularities.get(entry.lemma, ())
            self.graph.edges[state] += irregular_edges(self.graph, entry, exceptions, opening)

    def _group(self, entries: list[Entry], extra: tuple[Label, ...]) -> list[_Roots]:
        pack = self._pack
        asked = pack.names_in_conditions()
        groups: dict[Hashable, _Roots] = {}
        by_kind: dict[Hashable, _Roots] = {}
        for entry in entries:
            roots = by_kind.get(kind := (entry.class_name, entry.marks, entry.labels))
            if roots is None:
                stem = StemType(entry.class_name, entry.marks & asked)
                new = _Roots(stem, pack.labels(entry) + extra, Stems(entry.class_name))
                roots = by_kind[kind] = groups.setdefault((stem, entry.labels), new)
            if entry.is_pattern:
                language = read_language(entry.lemma, entry.place, pack.orthography)
                roots.patterns.append((entry, compile_pattern(language, entry.place)))
            elif entry.stems or entry.lemma in self._irregularities:
                roots.irregular.append(entry)
            else:
                roots.regular.entries.setdefault(entry.lemma, entry)
        return list(groups.values())

    def _shared(self, *key: Hashable) -> tuple[int, list[Edge] | None]:
        """The state for `key`, with its list of edges if it is new and has still to be filled."""
        if key in self._states:
            return self._states[key], None
        state = self._states[key] = self.graph.state()
        return state, self.graph.edges[state]

    def _applies(self, classes: ClassList | None, stem: StemType) -> bool:
        return classes is None or stem.class_name in self._pack.classes.resolve(classes)

    def _word_rules(self, stem: StemType) -> list[WordRule]:
        words = (word for word in self._pack.word_rules if self._applies(word.rule.classes, stem))
        return [word for word in words if holds(self._pack, word.condition, stem)]

    def _plain_word(self, roots: _Roots, stem: StemType) -> int:
        state, edges = self._shared("word", id(roots), stem)
        if edges is not None:
            edges.append(Edge(self._stems(roots, self._endings(stem, False))))
        return state

    def _stems(self, roots: _Roots, endings: int) -> int:
        graph = self.graph
        state = graph.state()
        opening = Edge(endings, label_symbols(roots.labels), (self._pack.boundary(roots.type.class_name),))
        if roots.regular.entries:
            graph.add_stems(state, roots.regular, graph.state(opening))
        self._irregular += [(state, entry, opening) for entry in roots.irregular]
        for entry, pattern in roots.patterns:
            copies = [graph.state() for _ in pattern.arcs]
            graph.edges[state].append(Edge(copies[0], origin=entry))
            for source, letter, _, target in pattern.all_arcs():
                graph.edges[copies[source]].append(Edge(copies[target], (letter,), (letter,)))
            for final in sorted(pattern.finals):
                graph.edges[copies[final]].append(opening)
        return state

    def _endings(self, stem: StemType, continued: bool) -> int:
        state, edges = self._shared("endings", stem, continued)
        if edges is not None:
            words = [word for word in self._word_rules(stem) if not word.needs_prefix]
            edges += [self._suffixes(word, stem, continued) for word in words]
        return state

    def _suffixes(self, word: WordRule, stem: StemType, continued: bool) -> Edge:
        labels = word.rule.continued_labels if continued else word.rule.labels
        return Edge(self._sequence(word.suffixes, stem, END, False), label_symbols(labels), (), word.rule)

    def _sequence(self, parts: tuple[Expression, ...], stem: StemType, following: int, prefix: bool) -> int:
        for part in reversed(parts):
            following = self._build(part, stem, following, prefix)
        return following

    def _build(self, expression: Expression, stem: StemType, following: int, prefix: bool) -> int:
        match expression:
            case Sequence(parts):
                return self._sequence(parts, stem, following, prefix)
            case Choice(parts):
                return self._join(self._build(part, stem, following, prefix) for part in parts)
            case Optional(part):
                return self._join([following, self._build(part, stem, following, prefix)])
            case Only(part, condition):
                wanted = holds(self._pack, condition, stem)
                return self._build(part, stem, following, prefix) if wanted else self._join([])
            case Tags(labels):
                state, edges = self._shared(labels, following, prefix)
                if edges is not None:
                    edges.append(Edge(following, label_symbols(labels, before_root=prefix)))
                return state
            case Lead():
                return self._lead(expression, stem)
            case Name(name) if name in self._pack.sub_rules:
                return self._sub_rule(name, stem, following, prefix)
            case _:
                return self._slot(expression.name, stem, following, prefix, BOUNDARY)

    def _join(self, alternatives: Iterable[int]) -> int:
        targets = tuple(alternatives)
        state, edges = self._shared("join", targets)
        if edges is not None:
            edges += map(Edge, targets)
        return state

    def _morphs(self, name: str, stem: StemType) -> tuple[Morph, ...]:
        if (key := (name, stem.class_name)) not in self._slots:
            morphs = self._pack.slot(name)
            self._slots[key] = tuple(morph for morph in morphs if self._applies(morph.classes, stem))
        return self._slots[key]

    def _slot(self, name: str, stem: StemType, following: int, prefix: bool, boundary: str) -> int:
        morphs = self._morphs(name, stem)
        state, edges = self._shared(morphs, following, prefix, boundary)
        if edges is not None:
            for morph in morphs:
                lower = (*morph.marker, boundary) if morph.marker else ()
                edges.append(Edge(following, label_symbols(morph.labels, before_root=prefix), lower, morph))
        return state

    def _lead(self, lead: Lead, stem: StemType) -> int:
        pack = self._pack
        if not self._morphs(lead.slot.name, stem):
            return self._join([])
        if not lead.new_root:
            marks = frozenset(name for tests in lead.condition for name, wanted in tests if wanted)
            endings = self._endings(StemType(lead.target, marks), True)
            return self._slot(lead.slot.name, stem, endings, False, pack.boundary(lead.target))
        state, edges = self._shared("root", lead.target, lead.condition)
        if edges is not None:
            for roots in self._roots:
                in_class = roots.type.class_name in pack.classes.members(lead.target)
                if in_class and holds(pack, lead.condition, roots.type):
                    later = roots.type._replace(marks=roots.type.marks | {LATER_MEMBER})
                    edges.append(Edge(self._plain_word(roots, later), NEW_ROOT))
        return self._slot(lead.slot.name, stem, state, False, BOUNDARY)

    def _sub_rule(self, name: str, stem: StemType, following: int, prefix: bool) -> int:
        state, edges = self._shared("rule", name, self._view(name, stem), following, prefix)
        if edges is not None:
            for rule in self._pack.sub_rules[name]:
                if self._applies(rule.classes, stem):
                    edges.append(Edge(self._build(rule.body, stem, following, prefix), origin=rule))
        return state

    def _view(self, name: str, stem: StemType) -> tuple[bool, ...]:
        """The stem's answers to all that a sub-rule asks. Stems that answer alike share its states."""
        if (name, stem) not in self._answers:
            if name not in self._questions:
                self._questions[name] = self._asked_by(name)
            class_sets, asked = self._questions[name]
            answers = [stem.class_name in classes for classes in class_sets]
            self._answers[name, stem] = (*answers, *(holds(self._pack, each, stem) for each in asked))
        return self._answers[name, stem]

    def _asked_by(self, sub_rule: str) -> tuple[list[frozenset[str]], list[Condition]]:
        pack = self._pack
        lists: set[ClassList | None] = set()
        asked: set[Condition] = set()
        names = [sub_rule]
        for name in names:
            lists.update(morph.classes for morph in pack.slot(name))
            for rule in pack.sub_rules.get(name, ()):
                lists.add(rule.classes)
                for part in walk(rule.body):
                    if isinstance(part, Only):
                        asked.add(part.condition)
                    elif isinstance(part, Name) and part.name not in names:
                        names.append(part.name)
        return list(set(map(pack.classes.resolve, lists))), list(asked)
