"""The written side of some networks as a deterministic automaton, built only as far as it is walked."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from xle_bridge.apps.spans import is_sign
from xle_bridge.transducer.flags import is_flag
from xle_bridge.transducer.network import SPECIAL_SYMBOLS, Network

_MOST_NODES = 300_000
# A network's number, a state, and what is left to read of a symbol of several characters.
_Position = tuple[int, int, str]
# Where each letter leads, and whether a word may end here.
_Table = tuple[dict[str, list[_Position]], bool]


class Node(dict[str, "Node | None"]):
    """`node[letter]` is the node after that letter, or None if no word goes on so."""

    __slots__ = ("_graph", "_moves", "_tables", "is_final")

    def __init__(self, graph: WordGraph, tables: list[_Table]) -> None:
        self._graph = graph
        self._tables = [table for table, _ in tables]
        self._moves: dict[bool, list[tuple[str, Node]]] = {}
        self.is_final = any(is_final for _, is_final in tables)

    def __missing__(self, letter: str) -> Node | None:
        positions = [position for table in self._tables if letter in table for position in table[letter]]
        node = self[letter] = self._graph.node(frozenset(positions)) if positions else None
        return node

    def moves(self, signs_only: bool = False) -> list[tuple[str, Node]]:
        if signs_only not in self._moves:
            letters = sorted({letter for table in self._tables for letter in table})
            wanted = filter(is_sign, letters) if signs_only else letters
            self._moves[signs_only] = [(each, node) for each in wanted if (node := self[each]) is not None]
        return self._moves[signs_only]

    def after(self, text: str) -> Node | None:
        node: Node | None = self
        for letter in text:
            if node is None:
                break
            node = node[letter]
        return node


class WordGraph:
    """Only words of letters are in it. Flag diacritics are passed over, so it may hold too many."""

    def __init__(self, networks: Sequence[Network], is_letter: Callable[[str], bool]) -> None:
        self._networks = networks
        self._is_letter = is_letter
        self._flags = {symbol for network in networks for symbol in network.alphabet if is_flag(symbol)}
        self._nodes: dict[frozenset[_Position], Node] = {}
        self._tables: dict[_Position, _Table] = {}

    def start(self) -> Node:
        if len(self._nodes) > _MOST_NODES:
            self._nodes, self._tables = {}, {}
        return self.node(frozenset((index, 0, "") for index in range(len(self._networks))))

    def node(self, positions: frozenset[_Position]) -> Node:
        node = self._nodes.get(positions)
        if node is None:
            tables = [self._tables.get(position) or self._table(position) for position in positions]
            node = self._nodes[positions] = Node(self, tables)
        return node

    def _table(self, position: _Position) -> _Table:
        """The letters that can be read next, past any arcs that read nothing."""
        index, start, pending = position
        if pending:
            return {pending[0]: [(index, start, pending[1:])]}, False
        network = self._networks[index]
        steps: dict[str, list[_Position]] = {}
        reached, seen = [start], {start}
        for state in reached:
            for _, lower, target in network.arcs[state]:
                if not lower or lower in self._flags:
                    if target not in seen:
                        seen.add(target)
                        reached.append(target)
                elif lower not in SPECIAL_SYMBOLS and self._is_letter(lower[0]):
                    steps.setdefault(lower[0], []).append((index, target, lower[1:]))
        table = self._tables[position] = (steps, not network.finals.isdisjoint(reached))
        return table
