"""Sublexical rules that admit exactly the orders of stems and tags that the networks emit.

The rules branch to the left: each category stands for the beginning of a word. That is the shape in which a
derivation or a compound can put all that precedes it into an f-structure of its own.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator

from xle_bridge.morphology.tagrows import Embedding
from xle_bridge.xle.export import notation
from xle_bridge.xle.export.expressions import (
    EMPTY,
    Edges,
    Expression,
    choice,
    eliminate_states,
    items,
    replace,
    sequence,
    star,
    symbol,
)
from xle_bridge.xle.export.morphotactics import Morphotactics, StemUse, TagUse, WordEnd
from xle_bridge.xle.tagorders import STEM, shortest_prefixes

_START = -1
_SMALLEST_MACRO = 4
_INDENT = "    "


def embedding_constraints(embedding: Embedding) -> str:
    place = notation.designator(embedding.path)
    return f"{f'! $ {place}' if embedding.in_set else f'{place} = !'} {embedding.constraints}".strip()


def legend(morphotactics: Morphotactics) -> str:
    """A comment that lists the tags of each category that has several."""
    tags = defaultdict(list)
    for use in morphotactics.tag_uses:
        tags[morphotactics.categories[use]].append(use.row.tag)
    lines = [f"{category}: {' '.join(members)}" for category, members in tags.items() if len(members) > 1]
    return "\n".join(map(notation.comment, lines))


def sublexical_rules(morphotactics: Morphotactics) -> list[str]:
    """The rules and macros, each with its final period."""
    builder = _RuleBuilder(morphotactics)
    rules = builder.rules()
    macros = _extract_macros(rules)
    written = []
    for name, body in rules.items():
        example = f" {notation.comment(builder.examples[name])}" if name in builder.examples else ""
        written.append(_definition(f"{name} -->{example}", body))
    return written + [_definition(f"{name} =", body) for name, body in macros.items()]


class _RuleBuilder:
    def __init__(self, morphotactics: Morphotactics) -> None:
        self._morphotactics = morphotactics
        self._automaton = morphotactics.automaton
        self._prefixes = shortest_prefixes(self._automaton)
        self._edges: Edges = {(_START, 0): EMPTY}
        # The nodes that become categories. Those added to the automaton's states are numbered below _START.
        self._names: dict[int, str] = {}
        self._nodes = {name: self._new_node(name) for name in morphotactics.word_categories}
        self.examples: dict[str, str] = {}

    def rules(self) -> dict[str, Expression]:
        self._add_arcs()
        removable = set(range(len(self._automaton.arcs))) - self._automaton.finals
        edges = eliminate_states(self._edges, removable, first=0)
        for state in sorted({target for _, target in edges if target >= 0}):
            self._names[state] = self._describe(f"{self._category_at(state)}-PART", state, numbered=True)
        rules = {}
        for node, name in self._names.items():
            beginnings = [
                edge if source == _START else sequence(symbol(self._names[source]), edge)
                for (source, target), edge in sorted(edges.items(), key=lambda item: item[0])
                if target == node != source
            ]
            loop = edges.get((node, node))
            rules[name] = sequence(choice(*beginnings), EMPTY if loop is None else star(loop))
        return rules

    def _add_arcs(self) -> None:
        embedded: dict[tuple[str, Embedding, int], set[int]] = defaultdict(set)
        for source, label, _, target in self._automaton.all_arcs():
            use = self._morphotactics.labels[label]
            if isinstance(use, WordEnd):
                self._add_edge(source, self._nodes[use.category], EMPTY)
            elif use.embedding:
                embedded[self._morphotactics.categories[use], use.embedding, target].add(source)
            else:
                self._add_edge(source, target, symbol(f"{self._morphotactics.categories[use]}_BASE"))
        parts: dict[frozenset[int], str] = {}
        for (category, embedding, target), sources in embedded.items():
            if frozenset(sources) not in parts:
                name = self._describe(f"BEFORE-{category.removeprefix('TAG-')}", min(sources), numbered=False)
                parts[frozenset(sources)] = name
                node = self._new_node(name)
                for source in sorted(sources):
                    self._add_edge(source, node, EMPTY)
            daughter = symbol(f"{parts[frozenset(sources)]}: {embedding_constraints(embedding)};")
            self._add_edge(_START, target, sequence(daughter, symbol(f"{category}_BASE")))

    def _add_edge(self, source: int, target: int, edge: Expression) -> None:
        known = self._edges.get((source, target))
        self._edges[source, target] = edge if known is None else choice(known, edge)

    def _new_node(self, name: str) -> int:
        node = _START - 1 - len(self._names)
        self._names[node] = name
        return node

    def _describe(self, name: str, state: int, *, numbered: bool) -> str:
        """A new category's name; also notes an example of what it covers."""
        candidates = (f"{name}{number}" if numbered else f"{name}-{number}" for number in range(1, 10**6))
        if numbered or name in self._names.values():
            name = next(candidate for candidate in candidates if candidate not in self._names.values())
        uses = [self._morphotactics.labels[label] for label in self._prefixes[state]]
        self.examples[name] = "as in " + " ".join(u.row.tag if isinstance(u, TagUse) else STEM for u in uses)
        return name

    def _category_at(self, state: int) -> str:
        for label in reversed(self._prefixes[state]):
            use = self._morphotactics.labels[label]
            if isinstance(use, StemUse):
                return use.category
            if isinstance(use, TagUse) and use.row.category:
                return use.row.category
        return "PREFIX"


def _extract_macros(rules: dict[str, Expression]) -> dict[str, Expression]:
    """Name the choices that stand in several places, and put the names in `rules`."""
    macros: dict[str, Expression] = {}
    while True:
        counts = Counter(part for body in (*rules.values(), *macros.values()) for part in _choices(body))
        repeated = [part for part, count in counts.items() if count > 1 and part.size >= _SMALLEST_MACRO]
        if not repeated:
            return macros
        chosen = max(repeated, key=lambda part: part.size)
        name = f"MORPHS{len(macros) + 1}"
        for definitions in (rules, macros):
            for key, body in definitions.items():
                definitions[key] = replace(body, {chosen: symbol(f"@{name}")}.get)
        macros[name] = chosen


def _choices(expression: Expression) -> Iterator[Expression]:
    if expression.kind == "choice":
        yield expression
    for part in expression.parts:
        yield from _choices(part)


def _definition(head: str, body: Expression) -> str:
    lines = _lines(body, notation.WIDTH - len(_INDENT))
    if len(lines) == 1 and len(head) + len(lines[0]) < notation.WIDTH and '"' not in head:
        return f"{head} {lines[0]}."
    return "\n".join([head, *(_INDENT + line for line in lines)]) + "."


def _lines(expression: Expression, width: int) -> list[str]:
    """The expression on one line if that fits, and otherwise with one alternative a line."""
    if expression.kind == "symbol":
        return [expression.text]
    if expression.kind == "sequence":
        return _sequence_lines(expression.parts, width)
    if expression.kind == "star":
        return _repeated_lines(expression.parts[0], "*", width)
    options = [part for part in expression.parts if part != EMPTY]
    optional = len(options) < len(expression.parts)
    if optional and len(options) == 1:
        return _enclosed("(", _lines(options[0], width - 2), ")")
    blocks = [_lines(option, width - 4) for option in options]
    one_line = "{ " + " | ".join(block[0] for block in blocks) + " }"
    if len(one_line) <= width and all(len(block) == 1 for block in blocks):
        lines = [one_line]
    else:
        lines = [line for n, block in enumerate(blocks) for line in _enclosed("| " if n else "{ ", block, "")]
        lines[-1] += " }"
    return _enclosed("(", lines, ")") if optional else lines


def _repeated_lines(body: Expression, sign: str, width: int) -> list[str]:
    if body.text.endswith("_BASE") or (body.kind == "choice" and EMPTY not in body.parts):
        return _enclosed("", _lines(body, width - 1), sign)
    return _enclosed("[ ", _lines(body, width - 5), f" ]{sign}")


def _sequence_lines(parts: tuple[Expression, ...], width: int) -> list[str]:
    blocks: list[list[str]] = []
    plain = 0  # how many of the last blocks are still one part each
    for index, part in enumerate(parts):
        body = items(part.parts[0]) if part.kind == "star" else ()
        if 0 < len(body) <= plain and parts[index - len(body) : index] == body:
            blocks[-len(body) :] = [_repeated_lines(part.parts[0], "+", width)]
            plain = 0
        else:
            blocks.append(_lines(part, width))
            plain += 1
    lines: list[str] = []
    joinable = False
    for block in blocks:
        if joinable and len(block) == 1 and len(lines[-1]) + len(block[0]) < width:
            lines[-1] += f" {block[0]}"
        else:
            lines += block
        joinable = len(block) == 1
    return lines


def _enclosed(opening: str, lines: list[str], closing: str) -> list[str]:
    indented = [opening + lines[0], *(" " * len(opening) + line for line in lines[1:])]
    indented[-1] += closing
    return indented
