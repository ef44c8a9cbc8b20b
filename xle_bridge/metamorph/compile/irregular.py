"""Private copies of a class's first steps, for entries with irregular stems or forms."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.metamorph.compile.graph import END, NEW_ROOT, Edge, Graph
from xle_bridge.metamorph.pack.lexicon import Entry, Irregularity
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.rules import ROOT
from xle_bridge.metamorph.syntax.symbols import BOUNDARY, Symbols, label_symbols


def irregular_edges(
    graph: Graph,
    entry: Entry,
    irregularities: Sequence[Irregularity],
    opening: Edge,
) -> Iterator[Edge]:
    """The edges that spell the entry. `opening` follows a regular stem: its labels and its boundary."""
    stems = list(entry.stems)
    if all(level != ROOT for level, _ in stems):
        stems.append((ROOT, entry.lemma))
    levels = {level for level, _ in stems}
    # An exception's form goes on from where the regular form would have.
    after: dict[Symbols, list[int]] = {_tags(each): [] for each in irregularities}
    blocked = {_tags(each) for each in irregularities if each.blocks}
    for level, stem in stems:
        start = opening.target if len(levels) == 1 else _before_level(graph, opening.target, level, levels)
        start = graph.state(opening._replace(target=start))
        if irregularities:
            start = _without(graph, start, blocked, after)
        yield Edge(start, tuple(entry.lemma), tuple(stem), entry)
    for each in irregularities:
        if targets := after[_tags(each)]:
            following = graph.state(*(Edge(target, origin=each) for target in dict.fromkeys(targets)))
            if each.form is not None:
                yield Edge(
                    following, (*entry.lemma, *label_symbols(each.labels)), (*each.form, BOUNDARY), entry
                )


def _tags(irregularity: Irregularity) -> Symbols:
    return tuple(label.tag for label in irregularity.labels)


def _before_level(graph: Graph, start: int, level: str, levels: set[str]) -> int:
    """A copy of `start` from which the first morph is one that takes the stem for `level`."""
    copies = {END: END if level == ROOT else graph.state()}

    def copy(state: int) -> int:
        if state not in copies:
            copies[state] = own = graph.state()
            for edge in graph.edges[state]:
                morph = (
                    edge.origin if isinstance(edge.origin, Morph) and edge.origin.marker is not None else None
                )
                names = morph.names if morph else ()
                if not morph and edge.upper != NEW_ROOT:
                    graph.edges[own].append(edge._replace(target=copy(edge.target)))
                elif next((name for name in reversed(names) if name in levels), ROOT) == level:
                    graph.edges[own].append(edge)
        return copies[state]

    return copy(start)


def _without(graph: Graph, start: int, blocked: set[Symbols], after: dict[Symbols, list[int]]) -> int:
    """A copy of `start` without the paths that begin with blocked tags. Notes where each exception ends."""
    copies: dict[tuple[int, Symbols], int] = {}

    def copy(state: int, tags: Symbols) -> int:
        if state == END or not any(each[: len(tags)] == tags != each for each in after):
            return state
        if (state, tags) not in copies:
            copies[state, tags] = own = graph.state()
            for edge in graph.edges[state]:
                if edge.upper == NEW_ROOT:
                    graph.edges[own].append(edge)
                    continue
                seen = tags + tuple(symbol for symbol in edge.upper if len(symbol) > 1)
                if seen != tags and seen in after:
                    after[seen].append(edge.target)
                if seen == tags or seen not in blocked:
                    graph.edges[own].append(edge._replace(target=copy(edge.target, seen)))
        return copies[state, tags]

    return copy(start, ())
