"""Reading f-structures, and a few words for messages, out of a finished graph."""

from __future__ import annotations

import bisect
from collections.abc import Mapping, Sequence

from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.graph import Graph
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm


def spelling(graph: Graph, value: int) -> str | None:
    """That of an atom or an instantiated value."""
    if value < 0:
        return None if value == f.NONE else graph.symbols.text(value)
    return graph.symbols.text(-graph.value[value]) + "_" if graph.flags[value] & f.INSTANCE else None


def show(graph: Graph, value: int, depth: int = 3) -> str:
    value = graph.find(value)
    if (text := spelling(graph, value)) is not None:
        return text
    if depth and (name := graph.get(value, f.FN)) != f.NONE:
        return f"'{show(graph, name, depth - 1)}'"
    if depth and (form := graph.get(value, f.PRED)) != f.NONE:
        return f"[{show(graph, form, depth - 1)}]"
    if depth and (members := graph.members_of(value)):
        return "{" + " ".join(show(graph, member, depth - 1) for member in members) + "}"
    return "an f-structure" if graph.flags_of(value) & f.EXISTS else "nothing"


class Extractor:
    """Attributes and members come in a fixed order. `positions` has that of each semantic form's token."""

    def __init__(self, graph: Graph, positions: Mapping[int, int], token_positions: Sequence[int]) -> None:
        self._graph, self._symbols = graph, graph.symbols
        self._positions = {graph.find(node): position for node, position in positions.items()}
        self._token_positions = token_positions
        self._made: dict[int, FStructure | SemanticForm] = {}
        self._unfilled: list[int] = []

    def structure(self, node: int) -> FStructure:
        content = self._content(node)
        while self._unfilled:
            self._fill(self._unfilled.pop())
        return content if isinstance(content, FStructure) else FStructure({"VALUE": content})

    def _content(self, value: int) -> Content:
        graph = self._graph
        node = graph.find(value)
        if (text := spelling(graph, node)) is not None:
            return text
        if node not in self._made:
            if (name := graph.get(node, f.FN)) == f.NONE:
                self._made[node] = FStructure()
            else:
                index = max(0, bisect.bisect(self._token_positions, self._positions.get(node, 0)) - 1)
                self._made[node] = SemanticForm(show(graph, name), index)
            self._unfilled.append(node)
        return self._made[node]

    def _fill(self, node: int) -> None:
        graph, made, names, classes = (
            self._graph,
            self._made[node],
            self._symbols.names,
            self._symbols.classes,
        )
        unseen = f.INTERNAL | f.DISTRIBUTIVE * bool(graph.flags[node] & f.SET)
        arcs = [
            (names[attribute], classes[attribute], value)
            for attribute, value, state in graph.arcs_of(node)
            if state & f.DEFINED and not classes[attribute] & unseen
        ]
        if isinstance(made, SemanticForm):
            for prefix, arguments in (("ARG", made.thematic), ("NOTARG", made.nonthematic)):
                numbered = [
                    (int(name[len(prefix) :]), value)
                    for name, _, value in arcs
                    if name.startswith(prefix) and name[len(prefix) :].isdecimal()
                ]
                arguments += [self._content(value) for _, value in sorted(numbered)]
            return
        for name, _, value in sorted(arcs, key=_rank):
            if graph.flags_of(value) & f.EXISTS:
                made.attributes[name] = self._content(value)
        made.members += map(self._content, sorted(graph.members_of(node), key=self._order))

    def _order(self, member: int, depth: int = 8) -> tuple[int, str]:
        """By the place of the head word."""
        graph = self._graph
        if (form := graph.get(member, f.PRED)) in self._positions:
            return self._positions[form], show(graph, member)
        inner = [self._order(each, depth - 1) for each in graph.members_of(member)] if depth else []
        return min(inner, default=(0, show(graph, member)))


def _rank(arc: tuple[str, int, int]) -> tuple[bool, bool, bool, bool, str]:
    name, classes, _ = arc
    return name != "PRED", name != "SUBJ", not classes & f.GOVERNABLE, not classes & f.SEMANTIC, name
