"""Applying a series of rules to a string, or to the lower side of a large network."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Sequence

from xle_bridge.transducer.kernels.composition import Composer, Machine, RuleSteps, Strings
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import minimise, trim

# In a rule's network: any symbol that is not in its alphabet.
OTHER = "@_OTHER_@"
_LARGE_NETWORK = 30_000
_STAGE_FOR_LARGE = 18
_STAGE_FOR_SMALL = 6

Symbols = tuple[str, ...]
Move = tuple[Symbols, int]


class Rewriter:
    """One rule: a network that reads its upper side, with no loop that reads nothing."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._arcs: dict[tuple[int, str], list[tuple[str, int]]] = defaultdict(list)
        for source, read, write, target in network.all_arcs():
            self._arcs[source, read].append((write, target))
        self._remembered_step = functools.cache(self.step)

    def _unread(self, state: int) -> list[Move]:
        moves: list[Move] = [((), state)]
        for written, source in moves:
            moves += [((*written, write), target) for write, target in self._arcs.get((source, EPSILON), ())]
        return moves

    def step(self, state: int, symbol: str) -> list[Move]:
        """What may be written on reading `symbol`, each with the state after it."""
        wanted = symbol if symbol in self.network.alphabet else OTHER
        return [
            ((*written, symbol if write == OTHER else write) if write else written, target)
            for written, source in self._unread(state)
            for write, target in self._arcs.get((source, wanted), ())
        ]

    def finish(self, state: int) -> list[Symbols]:
        """What may be written at the end of the input; empty if it cannot end here."""
        return [written for written, source in self._unread(state) if source in self.network.finals]

    def rewrite(self, symbols: Symbols) -> list[Symbols]:
        """All the outputs for one input."""
        moves: set[Move] = {((), 0)}
        for symbol in symbols:
            moves = {
                (before + written, target)
                for before, source in moves
                for written, target in self._remembered_step(source, symbol)
            }
        return sorted({written + ending for written, target in moves for ending in self.finish(target)})


def compose(network: Network, rules: Sequence[Rewriter]) -> Network:
    """`network` with its lower side rewritten, and minimised.

    Rules that run together multiply one another's wrong guesses, and each stage is one more pass.
    """
    network = minimise(network)
    is_large = len(network.arcs) > _LARGE_NETWORK
    stages = -(-len(rules) // (_STAGE_FOR_LARGE if is_large else _STAGE_FOR_SMALL))
    for stage in range(stages):
        chosen = rules[stage * len(rules) // stages : (stage + 1) * len(rules) // stages]
        network = _compose_at_once(network, chosen)
        # Most of a large network is stems, which the rules leave as small as they were.
        network = trim(network) if is_large and stage < stages - 1 else minimise(network)
    return network.compacted()


def _compose_at_once(network: Network, rules: Sequence[Rewriter]) -> Network:
    named = (symbol for rule in rules for symbol in rule.network.alphabet)
    symbols = sorted({*named, *(symbol for label in network.labels for symbol in label)})
    numbers = {symbol: number for number, symbol in enumerate(symbols)}
    machine = Machine(Strings(len(symbols)), [_numbered(rule, symbols, numbers) for rule in rules])
    uppers, lowers = (ints_of([numbers[label[side]] for label in network.labels]) for side in (0, 1))
    composer = Composer(network.automaton(), uppers, lowers, machine)
    automaton = composer.run()
    pairs = zip(composer.labels.firsts.items(), composer.labels.seconds.items(), strict=True)
    return Network.from_automaton(automaton, [(symbols[upper], symbols[lower]) for upper, lower in pairs])


def _numbered(rule: Rewriter, symbols: list[str], numbers: dict[str, int]) -> RuleSteps:
    end = len(symbols)

    def steps(state: int, symbol: int) -> list[tuple[list[int], int]]:
        if symbol == end:
            return [([*map(numbers.__getitem__, written), end], 0) for written in rule.finish(state)]
        moves = rule.step(state, symbols[symbol])
        return [([*map(numbers.__getitem__, written)], target) for written, target in moves]

    return steps
