"""Composing a large network with a series of rules, building only the states that it reaches."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Protocol

from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import explore, trim

# In a rule's network: any symbol that is not in its alphabet.
OTHER = "@_OTHER_@"

Symbols = tuple[str, ...]
Move = tuple[Symbols, int]
Moves = Sequence[Move]


class Machine(Protocol):
    """A transducer that starts in state 0."""

    def step(self, state: int, symbol: str) -> Moves:
        """What may be written on reading `symbol`, each with the state after it."""

    def finish(self, state: int) -> list[Symbols]:
        """What may be written at the end of the input; empty if it cannot end here."""


class Rewriter:
    """One rule: a network that reads its upper side, with no loop that reads nothing."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._steps: dict[tuple[int, str], Moves] = {}

    def _unread(self, state: int) -> Moves:
        moves: list[Move] = [((), state)]
        for written, source in moves:
            arcs = self._network.arcs[source]
            moves += [((*written, write), target) for read, write, target in arcs if read == EPSILON]
        return moves

    def step(self, state: int, symbol: str) -> Moves:
        moves = self._steps.get((state, symbol))
        if moves is None:
            wanted = symbol if symbol in self._network.alphabet else OTHER
            moves = self._steps[state, symbol] = [
                ((*written, symbol if write == OTHER else write) if write else written, target)
                for written, source in self._unread(state)
                for read, write, target in self._network.arcs[source]
                if read == wanted
            ]
        return moves

    def finish(self, state: int) -> list[Symbols]:
        return [written for written, source in self._unread(state) if source in self._network.finals]


class _Pair:
    """Two machines in series. Remembering the moves at each level of a tree of pairs saves most work."""

    def __init__(self, first: Machine, second: Machine) -> None:
        self._first, self._second = first, second
        self._states = [(0, 0)]
        self._numbers = {(0, 0): 0}
        self._steps: list[dict[str, Moves]] = [{}]
        self._endings: dict[int, list[Symbols]] = {}

    def step(self, state: int, symbol: str) -> Moves:
        steps = self._steps[state]
        moves = steps.get(symbol)
        if moves is not None:
            return moves
        first, second = self._states[state]
        found: list[Move] = []
        for middle, first_after in self._first.step(first, symbol):
            for written, second_after in _read(self._second, second, middle):
                pair = (first_after, second_after)
                number = self._numbers.get(pair)
                if number is None:
                    number = self._numbers[pair] = len(self._states)
                    self._states.append(pair)
                    self._steps.append({})
                if (written, number) not in found:
                    found.append((written, number))
        moves = steps[symbol] = tuple(found)
        return moves

    def finish(self, state: int) -> list[Symbols]:
        if state not in self._endings:
            first, second = self._states[state]
            endings = (rewrite(self._second, middle, second) for middle in self._first.finish(first))
            self._endings[state] = sorted({ending for each in endings for ending in each})
        return self._endings[state]


def _distinct(moves: Iterable[Move]) -> Moves:
    return list(dict.fromkeys(moves))


def _read(machine: Machine, state: int, symbols: Symbols) -> Moves:
    if len(symbols) == 1:
        return machine.step(state, symbols[0])
    moves: Moves = [((), state)]
    for symbol in symbols:
        moves = _distinct(
            (before + written, target)
            for before, source in moves
            for written, target in machine.step(source, symbol)
        )
    return moves


def rewrite(machine: Machine, symbols: Symbols, state: int = 0) -> list[Symbols]:
    """All the outputs for one input."""
    moves = _read(machine, state, symbols)
    return sorted({written + ending for written, target in moves for ending in machine.finish(target)})


def in_series(machines: Sequence[Machine]) -> Machine:
    if len(machines) == 1:
        return machines[0]
    half = len(machines) // 2
    return _Pair(in_series(machines[:half]), in_series(machines[half:]))


# The network's state (or _END), the rules' state, and what is still to be written.
_State = tuple[int, int, Symbols]
_END = -1


def compose(network: Network, rules: Machine) -> Network:
    """`network` with its lower side rewritten by `rules`."""
    all_arcs, step = network.arcs, rules.step
    readable = [{lower for _, lower, _ in arcs} for arcs in all_arcs]
    viable: dict[tuple[int, int], bool] = {}

    def can_go_on(state: int, rule_state: int) -> bool:
        """A rule guesses that its context will follow. One symbol ahead refutes most guesses."""
        known = viable.get((state, rule_state))
        if known is None:
            known = viable[state, rule_state] = state in network.finals or any(
                not symbol or step(rule_state, symbol) for symbol in readable[state]
            )
        return known

    def arcs_of(current: _State) -> list[tuple[str, str, _State]]:
        state, rule_state, unwritten = current
        if unwritten:
            return [(EPSILON, unwritten[0], (state, rule_state, unwritten[1:]))]
        if state == _END:
            return []
        arcs: list[tuple[str, str, _State]] = []
        for upper, lower, target in all_arcs[state]:
            if not lower:
                arcs.append((upper, EPSILON, (target, rule_state, ())))
                continue
            for written, after in step(rule_state, lower):
                if can_go_on(target, after):
                    arcs.append((upper, written[0] if written else EPSILON, (target, after, written[1:])))
        if state in network.finals:
            arcs += [(EPSILON, EPSILON, (_END, 0, ending)) for ending in rules.finish(rule_state)]
        return arcs

    start: _State = (0, 0, ())
    return trim(explore(start, arcs_of, (_END, 0, ()).__eq__))
