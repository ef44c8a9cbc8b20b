"""The network type."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

EPSILON = ""
# As in Foma, both stand for a symbol outside the alphabet: the same on both sides, or any such symbol.
IDENTITY = "@_IDENTITY_SYMBOL_@"
UNKNOWN = "@_UNKNOWN_SYMBOL_@"
SPECIAL_SYMBOLS = frozenset({EPSILON, IDENTITY, UNKNOWN})

# Upper (analysis) symbol, lower (written) symbol, target state.
Arc = tuple[str, str, int]


class Network:
    """An unweighted transducer whose start is state 0. The alphabet has no special symbols."""

    def __init__(
        self, arcs: Sequence[Sequence[Arc]], finals: frozenset[int], alphabet: frozenset[str]
    ) -> None:
        self.arcs: Final = arcs
        self.finals: Final = finals
        self.alphabet: Final = alphabet

    @classmethod
    def of(
        cls, arcs: Sequence[Sequence[Arc]], finals: Iterable[int], alphabet: Iterable[str] = ()
    ) -> Network:
        """A network whose alphabet is `alphabet` and all the symbols on its arcs."""
        symbols = set(alphabet)
        for upper, lower in {arc[:2] for state in arcs for arc in state}:
            symbols.update((upper, lower))
        return cls(arcs or [[]], frozenset(finals), frozenset(symbols - SPECIAL_SYMBOLS))

    @classmethod
    def from_pairs(cls, pairs: Iterable[tuple[Sequence[str], Sequence[str]]]) -> Network:
        """The network of these (upper symbols, lower symbols) pairs."""
        builder = NetworkBuilder()
        end = builder.new_state()
        builder.finals.add(end)
        for upper, lower in pairs:
            builder.add_path(0, upper, lower, end)
        return builder.network()

    def all_arcs(self) -> Iterator[tuple[int, str, str, int]]:
        for source, arcs in enumerate(self.arcs):
            for upper, lower, target in arcs:
                yield source, upper, lower, target

    @property
    def arc_count(self) -> int:
        return sum(map(len, self.arcs))


class NetworkBuilder:
    def __init__(self) -> None:
        self.arcs: list[list[Arc]] = [[]]
        self.finals: set[int] = set()

    def new_state(self) -> int:
        self.arcs.append([])
        return len(self.arcs) - 1

    def add_path(self, source: int, upper: Sequence[str], lower: Sequence[str], target: int) -> None:
        """Pair the two sides from the left, as lexc does."""
        length = max(len(upper), len(lower), 1)
        for index in range(length):
            following = target if index == length - 1 else self.new_state()
            above = upper[index] if index < len(upper) else EPSILON
            below = lower[index] if index < len(lower) else EPSILON
            self.arcs[source].append((above, below, following))
            source = following

    def add_network(self, source: int, network: Network, target: int) -> None:
        """Put a copy of `network` between two states."""
        offset = len(self.arcs)
        self.arcs += [[(upper, lower, to + offset) for upper, lower, to in arcs] for arcs in network.arcs]
        self.arcs[source].append((EPSILON, EPSILON, offset))
        for final in sorted(network.finals):
            self.arcs[final + offset].append((EPSILON, EPSILON, target))

    def network(self, alphabet: Iterable[str] = ()) -> Network:
        return Network.of(self.arcs, self.finals, alphabet)
