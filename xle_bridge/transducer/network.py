"""The network type: a transducer in flat arrays, which the kernels work on as they are."""

from __future__ import annotations

import functools
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, count, pairwise
from typing import Any, NamedTuple

from xle_bridge.transducer.kernels.automata import Automaton, mapped
from xle_bridge.transducer.kernels.containers import ints_of

EPSILON = ""
# As in Foma, both stand for a symbol outside the alphabet: the same on both sides, or any such symbol.
IDENTITY = "@_IDENTITY_SYMBOL_@"
UNKNOWN = "@_UNKNOWN_SYMBOL_@"
SPECIAL_SYMBOLS = frozenset({EPSILON, IDENTITY, UNKNOWN})

UPPER, LOWER = 0, 1

# The upper (analysis) symbol and the lower (written) symbol.
Label = tuple[str, str]
# A label and the state that it leads to.
Arc = tuple[str, str, int]
# An array of numbers, or a view of one in a mapped file.
Numbers = Sequence[int]


class SearchTable(NamedTuple):
    """The arcs in the order in which lookup meets them when it reads one side."""

    steps: memoryview
    labels: memoryview
    has_loops: bool


class Network:
    """A transducer whose start is state 0. It never changes, so networks may share their arrays.

    The arcs of state n are those from `offsets[n]` to `offsets[n + 1]`. Arc i has the label
    `labels[arc_labels[i]]` and leads to `targets[i]`. `labels` is sorted, so that the empty label is 0 and
    results do not depend on the order of arcs; it may hold labels that no arc has. `alphabet` has every
    symbol of `labels` except the special ones, and may have more.
    """

    def __init__(self, labels: Sequence[Label], arrays: Sequence[Numbers], alphabet: Iterable[str]) -> None:
        self.labels = labels
        self.offsets, self.arc_labels, self.targets, self.is_final = self.arrays = arrays
        self.alphabet = frozenset(alphabet).union(*labels) - SPECIAL_SYMBOLS
        # By the side that is read. Lookup fills it, unless the tables came from a file with the network.
        self.search_tables: dict[int, SearchTable] = {}

    @classmethod
    def of(
        cls, arcs: Iterable[Iterable[Arc]], finals: Iterable[int], alphabet: Iterable[str] = ()
    ) -> Network:
        """The network with these arcs for each state in turn. `finals` is read after `arcs`."""
        numbers = {(EPSILON, EPSILON): 0}
        offsets, labels, targets = array("i", [0]), array("i"), array("i")
        for outgoing in arcs:
            for upper, lower, target in outgoing:
                labels.append(numbers.setdefault((upper, lower), len(numbers)))
                targets.append(target)
            offsets.append(len(targets))
        if len(offsets) == 1:
            offsets.append(0)
        is_final = array("i", [0]) * (len(offsets) - 1)
        for state in finals:
            is_final[state] = 1
        return cls._sorting(list(numbers), (offsets, labels, targets, is_final), alphabet)

    @classmethod
    def from_automaton(
        cls, automaton: Automaton, labels: Sequence[Label], alphabet: Iterable[str] = ()
    ) -> Network:
        """The result of a kernel. `labels` names its label numbers, in any order, and may repeat."""
        parts = (automaton.offsets, automaton.labels, automaton.targets, automaton.finals)
        return cls._sorting(labels, [part.items() for part in parts], alphabet)

    @classmethod
    def _sorting(cls, labels: Sequence[Label], arrays: Sequence[Numbers], alphabet: Iterable[str]) -> Network:
        offsets, arc_labels, targets, is_final = arrays
        ordered = sorted({(EPSILON, EPSILON), *labels})
        if ordered != labels:
            numbers = {label: number for number, label in enumerate(ordered)}
            arc_labels = mapped(ints_of(arc_labels), ints_of([numbers[label] for label in labels])).items()
        return cls(ordered, (offsets, arc_labels, targets, is_final), alphabet)

    @classmethod
    def from_pairs(cls, pairs: Iterable[tuple[Sequence[str], Sequence[str]]]) -> Network:
        """The network of these (upper symbols, lower symbols) pairs."""
        builder = NetworkBuilder()
        end = builder.new_state()
        builder.finals.add(end)
        for upper, lower in pairs:
            builder.add_path(0, upper, lower, end)
        return builder.network()

    def __reduce__(self) -> tuple[Any, ...]:
        return Network, (self.labels, [array("i", numbers) for numbers in self.arrays], self.alphabet)

    def automaton(self) -> Automaton:
        """The same arrays, in the kernels' wrapping."""
        automaton = Automaton()
        automaton.offsets, automaton.labels, automaton.targets, automaton.finals = map(ints_of, self.arrays)
        return automaton

    def after(self, *kernels: Callable[[Automaton], Automaton]) -> Network:
        """The result of running these kernels in turn. They must keep the numbers of the labels."""
        automaton = functools.reduce(lambda result, kernel: kernel(result), kernels, self.automaton())
        return Network.from_automaton(automaton, self.labels, self.alphabet)

    def relabelled(self, change: Callable[[str, str], Label], alphabet: Iterable[str] = ()) -> Network:
        """The same states and arcs with new labels. `change` is asked once for each label that is in use."""
        used = set(self.arc_labels)
        labels = [change(*each) if n in used else (EPSILON, EPSILON) for n, each in enumerate(self.labels)]
        return Network._sorting(labels, self.arrays, alphabet)

    def compacted(self, alphabet: Iterable[str] = ()) -> Network:
        """Without the labels that no arc has. Its alphabet is `alphabet` and the symbols on its arcs."""
        return self.relabelled(lambda upper, lower: (upper, lower), alphabet)

    def inverted(self) -> Network:
        """With the upper and the lower side swapped."""
        return self.relabelled(lambda upper, lower: (lower, upper), self.alphabet)

    def all_arcs(self) -> Iterator[tuple[int, str, str, int]]:
        """The source, upper symbol, lower symbol and target of every arc."""
        labels, arc_labels, targets = self.labels, self.arc_labels, self.targets
        for source, (start, end) in enumerate(pairwise(self.offsets)):
            for arc in range(start, end):
                upper, lower = labels[arc_labels[arc]]
                yield source, upper, lower, targets[arc]

    @functools.cached_property
    def arcs(self) -> Arcs:
        return Arcs(self)

    @functools.cached_property
    def finals(self) -> frozenset[int]:
        return frozenset(compress(count(), self.is_final))

    @functools.cached_property
    def symbols(self) -> list[str]:
        """The alphabet and the special symbols, in the order in which search tables number them."""
        return sorted(self.alphabet | SPECIAL_SYMBOLS)

    @property
    def arc_count(self) -> int:
        return len(self.targets)


class Arcs:
    """The arcs of each state of a network, spelled out each time that they are asked for."""

    def __init__(self, network: Network) -> None:
        self._labels = network.labels
        self._offsets, self._arc_labels, self._targets, _ = network.arrays

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def __iter__(self) -> Iterator[list[Arc]]:
        return map(self.__getitem__, range(len(self)))

    def __getitem__(self, state: int) -> list[Arc]:
        arcs = []
        for arc in range(self._offsets[state], self._offsets[state + 1]):
            upper, lower = self._labels[self._arc_labels[arc]]
            arcs.append((upper, lower, self._targets[arc]))
        return arcs


class NetworkBuilder:
    """Collects states and arcs in any order."""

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
