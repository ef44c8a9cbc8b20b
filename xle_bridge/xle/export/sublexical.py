"""Sublexical rules that admit exactly the orders of stems and tags that the networks emit.

The rules branch to the left: each category stands for the beginning of a word. That is the shape in which a
derivation or a compound can put all that precedes it into an f-structure of its own.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import chain, count

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.tags.rows import Embedding
from xle_bridge.xle.export import initials, rarity
from xle_bridge.xle.export.expressions import (
    EMPTY,
    Edges,
    choice,
    eliminate_states,
    replace_inside,
    sequence,
    star,
    symbol,
)
from xle_bridge.xle.export.layout import write_rules
from xle_bridge.xle.export.morphotactics import (
    Morphotactics,
    StemUse,
    TagUse,
    Use,
    WordEnd,
    name_part,
    stem_category,
)
from xle_bridge.xle.export.sharing import LabelledArc, share_arcs
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.tag_orders import STEM, shortest_prefixes

_START = -1
_BETWEEN_DAUGHTERS = "\n"


def embedding_constraints(embedding: Embedding) -> str:
    place = writer.designator(embedding.path)
    return f"{f'! $ {place}' if embedding.in_set else f'{place} = !'} {embedding.constraints}".strip()


def legend(morphotactics: Morphotactics) -> str:
    """A comment that lists the tags of each category that has several."""
    tags = defaultdict(list)
    for use in morphotactics.tag_uses:
        tags[morphotactics.categories[use]].append(use.row.tag)
    lines = [f"{category}: {' '.join(members)}" for category, members in tags.items() if len(members) > 1]
    return "\n".join(map(writer.comment, lines))


def sublexical_rules(morphotactics: Morphotactics) -> list[str]:
    """The rules and macros, each with its final period."""
    builder = _RuleBuilder(morphotactics)
    key = content_key([source_key(__name__), builder.content()])
    return cached("xle-rules", key, lambda: "\0".join(builder.rules()).encode()).decode().split("\0")


class _RuleBuilder:
    """A graph whose paths from `_START` to a named node spell what that category covers.

    The automaton's states keep their numbers, and the named nodes are numbered below `_START`.
    """

    def __init__(self, morphotactics: Morphotactics) -> None:
        self._morphotactics = morphotactics
        self._arcs: list[LabelledArc] = [(_START, "", 0)]
        self._names: dict[int, str] = {}
        self._comments: dict[str, str] = {}
        self._examples = {
            state: [use for label in prefix if not isinstance(use := morphotactics.labels[label], WordEnd)]
            for state, prefix in shortest_prefixes(morphotactics.automaton).items()
        }
        self._add_arcs()

    def content(self) -> str:
        """All that the rules depend on."""
        examples = [[(_shown(use), _category_of(use)) for use in uses] for uses in self._examples.values()]
        return repr(
            [
                sorted(self._arcs),
                self._names,
                examples,
                self._has(initials.CATEGORY),
                self._has(rarity.CATEGORY),
            ]
        )

    def rules(self) -> list[str]:
        edges = self._reduced_graph()
        for state in sorted({target for _, target in edges if target >= 0}):
            self._names[state] = self._describe(state)
        incoming = defaultdict(list)
        for source, target in sorted(edges):
            if source != target:
                left = EMPTY if source == _START else symbol(self._names[source])
                incoming[target].append(sequence(left, edges[source, target]))
        rules = {}
        for node, name in sorted(self._names.items(), key=lambda item: (item[1] in self._comments, item[1])):
            loop = edges.get((node, node))
            rules[name] = sequence(choice(*incoming[node]), EMPTY if loop is None else star(loop))
        if self._has(rarity.CATEGORY):
            rare = choice(EMPTY, symbol(f"{rarity.CATEGORY}_BASE"))
            stems = [symbol(f"{stem_category(name)}_BASE") for name in self._morphotactics.stem_categories]
            marked = {stem: sequence(stem, rare) for stem in stems}
            rules = {name: marked.get(body) or replace_inside(body, marked) for name, body in rules.items()}
        if self._has(initials.CATEGORY):
            # Optional, so that a line of overrides.txt need not have one.
            initial = choice(EMPTY, symbol(f"{initials.CATEGORY}_BASE"))
            rules |= {name: sequence(initial, rules[name]) for name in self._morphotactics.word_categories}
        return write_rules(rules, self._comments)

    def _has(self, category: str) -> bool:
        return category in self._morphotactics.categories.values()

    def _add_arcs(self) -> None:
        morphotactics = self._morphotactics
        words = {name: self._new_node(name) for name in morphotactics.word_categories}
        embedded: dict[tuple[str, Embedding, int], set[int]] = defaultdict(set)
        for source, label, _, target in morphotactics.automaton.all_arcs():
            use = morphotactics.labels[label]
            if isinstance(use, WordEnd):
                self._arcs.append((source, "", words[use.category]))
            elif use.embedding:
                embedded[morphotactics.categories[use], use.embedding, target].add(source)
            else:
                self._arcs.append((source, f"{morphotactics.categories[use]}_BASE", target))
        parts: dict[frozenset[int], str] = {}
        for (category, embedding, target), sources in embedded.items():
            part = parts.get(frozenset(sources))
            if part is None:
                name = f"BEFORE-{category.removeprefix('TAG-').partition('-NO-')[0]}"
                part = parts[frozenset(sources)] = self._claim(name, min(sources))
                node = self._new_node(part)
                self._arcs += [(source, "", node) for source in sources]
            daughters = f"{part}: {embedding_constraints(embedding)};{_BETWEEN_DAUGHTERS}{category}_BASE"
            self._arcs.append((_START, daughters, target))

    def _reduced_graph(self) -> Edges:
        edges: Edges = {}
        silent = defaultdict(list)
        for source, label, target in share_arcs(self._arcs):
            edge = sequence(*map(symbol, filter(None, label.split(_BETWEEN_DAUGHTERS))))
            edges[source, target] = choice(edges[source, target], edge) if (source, target) in edges else edge
            if not label and target >= 0:
                silent[source].append(target)
        waiting = sorted(self._examples)
        for state in waiting:
            for target in silent[state]:
                if target not in self._examples:
                    self._examples[target] = self._examples[state]
                    waiting.append(target)
        # No category may cover nothing, so the states that are reached without a morpheme must go.
        empty = [_START]
        for state in empty:
            empty += [target for target in silent[state] if target not in empty]
        return eliminate_states(edges, {target for _, target in edges if target >= 0}, first=empty[1:])

    def _new_node(self, name: str) -> int:
        node = _START - 1 - len(self._names)
        self._names[node] = name
        return node

    def _describe(self, state: int) -> str:
        example = self._examples.get(state, [])
        last = name_part(example[-1].row.tag) if example and isinstance(example[-1], TagUse) else "STEM"
        category = next(filter(None, map(_category_of, reversed(example))), "PREFIX")
        return self._claim(f"{category}-UPTO-{last}", state)

    def _claim(self, name: str, state: int) -> str:
        """A name that is still free, noted with an example of what the category covers."""
        candidates = chain([name], (f"{name}-{number}" for number in count(2)))
        name = next(
            each for each in candidates if each not in self._comments and each not in self._names.values()
        )
        self._comments[name] = " ".join(["as in", *map(_shown, self._examples.get(state, []))])
        return name


def _shown(use: Use) -> str:
    return use.row.tag if isinstance(use, TagUse) else STEM


def _category_of(use: Use) -> str:
    return use.category if isinstance(use, StemUse) else use.row.category
