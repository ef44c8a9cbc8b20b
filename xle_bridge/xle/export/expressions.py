"""Regular expressions that come out short, and turning a graph into a few of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

# What one more rule costs a reader, counted in symbols.
_COST_OF_A_RULE = 16
# Taking states out can make the expressions longer before it makes them shorter, but not this much longer.
_HOPELESS_GROWTH = 1.5
_MOST_PATHS_TO_TRY = 24


@dataclass(frozen=True)
class Expression:
    kind: Literal["symbol", "sequence", "choice", "star"]
    parts: tuple[Expression, ...] = ()
    text: str = ""
    size: int = field(default=0, compare=False)
    _hash: int = field(default=0, compare=False)

    def __hash__(self) -> int:
        return self._hash


def _make(kind: Literal["sequence", "choice", "star"], parts: Iterable[Expression]) -> Expression:
    parts = tuple(parts)
    return Expression(kind, parts, size=sum(part.size for part in parts), _hash=hash((kind, parts)))


EMPTY = _make("sequence", ())


def symbol(text: str) -> Expression:
    return Expression("symbol", text=text, size=1, _hash=hash(text))


def star(body: Expression) -> Expression:
    return _make("star", [body])


def items(expression: Expression) -> tuple[Expression, ...]:
    return expression.parts if expression.kind == "sequence" else (expression,)


def sequence(*parts: Expression) -> Expression:
    flat = [item for part in parts for item in items(part)]
    return flat[0] if len(flat) == 1 else _make("sequence", flat)


def choice(*options: Expression) -> Expression:
    """The options, with shared beginnings and ends written once."""
    flat = list(dict.fromkeys(part for o in options for part in (o.parts if o.kind == "choice" else [o])))
    while len(flat) > 1 and (shorter := _factor(flat)):
        flat = shorter
    return flat[0] if len(flat) == 1 else _make("choice", sorted(flat, key=_sort_key))


def _sort_key(expression: Expression) -> tuple[int, str, str, list[object]]:
    return expression.size, expression.text, expression.kind, [_sort_key(part) for part in expression.parts]


def _factor(options: list[Expression]) -> list[Expression] | None:
    """Join the options that gain the most by sharing a first or a last item."""
    groups: dict[tuple[int, Expression], list[Expression]] = defaultdict(list)
    for option in options:
        if option != EMPTY:
            for end in (0, -1):
                groups[end, items(option)[end]].append(option)
    for (_, shared), group in groups.items():
        # A choice that another option starts or ends with has been spread among the options.
        if shared.kind == "choice" and set(shared.parts) <= set(options):
            group += [part for part in shared.parts if part not in group]
    best = max(groups, key=lambda key: (len(groups[key]) > 1) * key[1].size * len(groups[key]), default=None)
    if best is None or len(groups[best]) == 1:
        return None
    end, shared = best
    rests = [
        sequence(*(items(option)[:-1] if end else items(option)[1:]))
        for option in groups[best]
        if items(option)[end:][:1] == (shared,)
    ]
    rest = choice(*rests, *[EMPTY] * (len(rests) < len(groups[best])))
    joined = sequence(rest, shared) if end else sequence(shared, rest)
    return [joined, *(option for option in options if option not in groups[best])]


Edges = dict[tuple[int, int], Expression]


def eliminate_states(
    edges: Mapping[tuple[int, int], Expression], removable: set[int], first: Iterable[int]
) -> Edges:
    """Bypass `first`, then as many of the `removable` states as makes the whole shortest.

    The paths between the other states spell the same strings, each in as many ways as before.
    """
    graph = _Graph(edges)
    left = set(removable)
    for state in first:
        graph.bypass(state)
        left.remove(state)
    best, best_cost = graph.copy(), graph.size + _COST_OF_A_RULE * len(left)
    while left and graph.size < _HOPELESS_GROWTH * best_cost:
        state = min(sorted(left), key=graph.growth)
        graph.bypass(state)
        left.remove(state)
        if (cost := graph.size + _COST_OF_A_RULE * len(left)) <= best_cost:
            best, best_cost = graph.copy(), cost
    return best


class _Graph:
    def __init__(self, edges: Mapping[tuple[int, int], Expression]) -> None:
        self._outgoing: dict[int, dict[int, Expression]] = defaultdict(dict)
        self._incoming: dict[int, dict[int, Expression]] = defaultdict(dict)
        self._growth: dict[int, int] = {}
        self._edges: Edges = {}
        self.size = 0
        for (source, target), expression in edges.items():
            self._set(source, target, expression)

    def copy(self) -> Edges:
        return self._edges.copy()

    def growth(self, state: int) -> int:
        """How many symbols bypassing the state would add."""
        incoming, outgoing = self._incoming[state], self._outgoing[state]
        if state not in self._growth and len(incoming) * len(outgoing) > _MOST_PATHS_TO_TRY:
            before, after = _size(incoming.values()), _size(outgoing.values())
            self._growth[state] = before * (len(outgoing) - 1) + after * (len(incoming) - 1)
        elif state not in self._growth:
            bypasses = self._bypasses(state)
            replaced = [self._outgoing[source].get(target, EMPTY) for source, target in bypasses]
            touching = {(state, to): edge for to, edge in outgoing.items()}
            touching |= {(source, state): edge for source, edge in incoming.items()}
            self._growth[state] = _size(bypasses.values()) - _size([*replaced, *touching.values()])
        return self._growth[state]

    def bypass(self, state: int) -> None:
        bypasses = self._bypasses(state)
        for target in list(self._outgoing[state]):
            self._set(state, target, None)
        for source in list(self._incoming[state]):
            self._set(source, state, None)
        for (source, target), expression in bypasses.items():
            self._set(source, target, expression)

    def _bypasses(self, state: int) -> Edges:
        loop = self._outgoing[state].get(state)
        middle = EMPTY if loop is None else star(loop)
        bypasses = {}
        for source, before in self._incoming[state].items():
            for target, after in self._outgoing[state].items():
                if state not in (source, target):
                    direct, path = self._outgoing[source].get(target), sequence(before, middle, after)
                    bypasses[source, target] = path if direct is None else choice(direct, path)
        return bypasses

    def _set(self, source: int, target: int, expression: Expression | None) -> None:
        self.size -= self._outgoing[source].pop(target, EMPTY).size
        self._incoming[target].pop(source, None)
        self._edges.pop((source, target), None)
        if expression is not None:
            self._edges[source, target] = expression
            self.size += expression.size
            self._outgoing[source][target] = self._incoming[target][source] = expression
        for state in (source, target, *self._outgoing[source].keys() & self._incoming[target].keys()):
            self._growth.pop(state, None)


def _size(expressions: Iterable[Expression]) -> int:
    return sum(expression.size for expression in expressions)


def replace_inside(expression: Expression, replacements: Mapping[Expression, Expression]) -> Expression:
    if expression.kind == "symbol":
        return expression
    parts = (replacements.get(part) or replace_inside(part, replacements) for part in expression.parts)
    return sequence(*parts) if expression.kind == "sequence" else _make(expression.kind, parts)
