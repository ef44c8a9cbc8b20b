"""Reduplication. No finite network copies any string, so each listed root gets paths of its own.

They run from the start of the word, or of a compound's member, to the last copy. There they join the rest.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from xle_bridge.limits import LONGEST_COPY, MOST_STATES_FOR_COPIES
from xle_bridge.metamorph.compile.graph import NEW_ROOT, START, Edge, Graph
from xle_bridge.metamorph.pack.lexicon import Entry
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.symbols import BOUNDARY, COPY_SIGN, ROOT_COPY, WORD_COPY, Symbols


class _Progress(NamedTuple):
    """A state of the shared graph, and what a path remembers there.

    `root` is what the root spells. A copy before it has had to choose that, and then `is_owed` holds.
    """

    state: int
    root: Symbols | None = None
    is_owed: bool = False
    boundary: str = BOUNDARY
    word: Symbols = ()
    has_copied: bool = False


def _copies(edge: Edge, *kinds: str) -> bool:
    return any(kind in edge.lower for kind in kinds or (ROOT_COPY, WORD_COPY))


def spell_copies(graph: Graph, boundary_of: Callable[[str], str]) -> None:
    """Replace each edge that copies by paths that spell the copy. A stem pattern gets none."""
    if any(_copies(edge) for edges in graph.edges for edge in edges):
        _Copier(graph, boundary_of).run()


class _Copier:
    def __init__(self, graph: Graph, boundary_of: Callable[[str], str]) -> None:
        self._graph, self._boundary_of = graph, boundary_of
        self._edges = [list(edges) for edges in graph.edges]
        self._before_a_copy, self._before_a_word_copy = self._leading_to(), self._leading_to(WORD_COPY)
        self._roots: dict[int, dict[Symbols, list[Edge]]] = {}
        self._own: dict[_Progress, int] = {}
        self._waiting: list[_Progress] = []

    def run(self) -> None:
        graph = self._graph
        copying = next(edge.origin for edges in self._edges for edge in edges if _copies(edge))
        assert isinstance(copying, Morph)
        starts = {START, *(edge.target for edges in self._edges for edge in edges if edge.upper == NEW_ROOT)}
        for edges in graph.edges:
            edges[:] = [edge for edge in edges if not _copies(edge)]
        for start in sorted(starts & self._before_a_copy):
            graph.edges[start].append(Edge(self._state(_Progress(start))))
        while self._waiting:
            progress = self._waiting.pop()
            if len(progress.word) > LONGEST_COPY:
                raise copying.place.error(f"rules that repeat stand before {WORD_COPY}, so it has no end")
            if len(self._own) > MOST_STATES_FOR_COPIES:
                raise copying.place.error(
                    f"the copies need over {MOST_STATES_FOR_COPIES:,} states; "
                    "keep them to the roots that have a mark, as in root[doubles]"
                )
            for edge, after in self._steps(progress):
                if (target := self._target(edge, after)) is not None:
                    graph.edges[self._own[progress]].append(edge._replace(target=target))

    def _leading_to(self, *kinds: str) -> set[int]:
        """The states from which a copy can be reached before the next member of a compound."""
        sources = defaultdict(list)
        for state, edges in enumerate(self._edges):
            targets = [edge.target for edge in edges if edge.upper != NEW_ROOT]
            for target in [*targets, *(target for _, target in self._graph.stems.get(state, ()))]:
                sources[target].append(state)
        waiting = [state for state, edges in enumerate(self._edges) if any(_copies(e, *kinds) for e in edges)]
        found = set(waiting)
        while waiting:
            new = set(sources[waiting.pop()]) - found
            found |= new
            waiting += new
        return found

    def _state(self, progress: _Progress) -> int:
        if progress not in self._own:
            self._own[progress] = self._graph.state()
            self._waiting.append(progress)
        return self._own[progress]

    def _target(self, edge: Edge, after: _Progress) -> int | None:
        """None for a path that will have no copy, since the shared graph has it."""
        if edge.upper != NEW_ROOT and (after.is_owed or after.state in self._before_a_copy):
            return self._state(after if after.state in self._before_a_word_copy else after._replace(word=()))
        return after.state if after.has_copied else None

    def _roots_at(self, state: int) -> dict[Symbols, list[Edge]]:
        """The edges of the listed roots, by what they spell."""
        if state not in self._roots:
            edges = [edge for edge in self._edges[state] if isinstance(edge.origin, Entry) and edge.upper]
            for stems, target in self._graph.stems.get(state, ()):
                edges += (Edge(target, (*lemma,), (*lemma,), entry) for lemma, entry in stems.entries.items())
            roots = self._roots[state] = {}
            for edge in edges:
                roots.setdefault(tuple(each for each in edge.lower if each != BOUNDARY), []).append(edge)
        return self._roots[state]

    def _roots_after(self, start: int) -> list[Symbols]:
        states = [start]
        for state in states:
            edges = (edge for edge in self._edges[state] if not isinstance(edge.origin, Entry))
            states += {edge.target for edge in edges}.difference(states)
        return sorted({root for state in states for root in self._roots_at(state)})

    def _steps(self, at: _Progress) -> Iterator[tuple[Edge, _Progress]]:
        roots = self._roots_at(at.state)
        for root in roots if at.root is None else [at.root]:
            for edge in roots.get(root, ()):
                assert isinstance(edge.origin, Entry)
                boundary = self._boundary_of(edge.origin.class_name)
                yield edge, _Progress(edge.target, root, False, boundary, at.word + edge.lower, at.has_copied)
        for edge in self._edges[at.state]:
            if isinstance(edge.origin, Entry):
                continue
            if not _copies(edge):
                yield edge, at._replace(state=edge.target, word=at.word + edge.lower)
            elif at.root is not None:
                yield _with_copy(edge, at, at.root)
            else:
                for root in self._roots_after(edge.target):
                    yield _with_copy(edge, at._replace(is_owed=True), root)


def _with_copy(edge: Edge, at: _Progress, root: Symbols) -> tuple[Edge, _Progress]:
    """The analysis shows the copy's letters. A root's copy that ends its marker has the root's boundary."""
    assert isinstance(edge.origin, Morph)
    if at.is_owed and WORD_COPY in edge.lower:
        raise edge.origin.place.error(f"{WORD_COPY} copies what is before it, so it cannot precede the root")
    word = at.word[:-1] if at.word and at.word[-1].startswith("<^") else at.word
    copies = {ROOT_COPY: root, WORD_COPY: word}
    lower = tuple(each for symbol in edge.lower for each in copies.get(symbol, (symbol,)))
    if edge.lower[-2:] == (ROOT_COPY, BOUNDARY):
        lower = (*lower[:-1], at.boundary)
    letters = tuple(each for each in (word if WORD_COPY in edge.lower else root) if len(each) == 1)
    upper = tuple(each for symbol in edge.upper for each in (letters if symbol == COPY_SIGN else (symbol,)))
    after = at._replace(state=edge.target, root=root, word=at.word + lower, has_copied=True)
    return edge._replace(upper=upper, lower=lower), after
