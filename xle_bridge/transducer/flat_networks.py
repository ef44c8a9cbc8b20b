"""A network in the form that the compiled algorithms take."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Sequence
from itertools import compress, count, pairwise
from typing import NamedTuple

from xle_bridge.transducer.kernels import automata
from xle_bridge.transducer.kernels.automata import Automaton, mapped
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.network import EPSILON, Network

Label = tuple[str, str]


class Arrays(NamedTuple):
    """`uppers` and `lowers` index `symbols`. The arcs of state n start at `offsets[n]`."""

    symbols: list[str]
    offsets: array[int]
    uppers: array[int]
    lowers: array[int]
    targets: array[int]
    finals: list[int]


class FlatNetwork(NamedTuple):
    """`labels` is sorted, so that the empty label is 0 and results do not depend on the order of arcs."""

    automaton: Automaton
    labels: list[Label]

    @classmethod
    def of(cls, network: Network, more_labels: Iterable[Label] = ()) -> FlatNetwork:
        all_arcs = list(network.arcs)
        labels = sorted({(EPSILON, EPSILON), *more_labels, *(arc[:2] for arcs in all_arcs for arc in arcs)})
        numbers = {label: number for number, label in enumerate(labels)}
        automaton = Automaton()
        for state, arcs in enumerate(all_arcs):
            for upper, lower, target in arcs:
                automaton.arc(numbers[upper, lower], target)
            automaton.close(state in network.finals)
        return cls(automaton, labels)

    @classmethod
    def sorting(cls, automaton: Automaton, labels: Sequence[Label]) -> FlatNetwork:
        """For an automaton whose labels are numbered in another order."""
        numbers = {label: number for number, label in enumerate(sorted(labels))}
        automaton.labels = mapped(automaton.labels, ints_of([numbers[label] for label in labels]))
        return cls(automaton, list(numbers))

    def after(self, *operations: Callable[[Automaton], Automaton]) -> FlatNetwork:
        automaton = self.automaton
        for operation in operations:
            automaton = operation(automaton)
        return FlatNetwork(automaton, self.labels)

    def minimal(self) -> FlatNetwork:
        return self.after(automata.trim, automata.determinise, automata.merge_equivalent_states)

    def network(self, alphabet: Iterable[str] = ()) -> Network:
        automaton, labels = self
        steps = zip(automaton.labels.items(), automaton.targets.items(), strict=True)
        arcs = [(*labels[label], target) for label, target in steps]
        by_state = [arcs[start:end] for start, end in pairwise(automaton.offsets.items())]
        return Network.of(by_state, self._finals(), alphabet)

    def arrays(self) -> Arrays:
        automaton, labels = self
        symbols = sorted({symbol for label in set(automaton.labels.items()) for symbol in labels[label]})
        numbers = {symbol: number for number, symbol in enumerate(symbols)}
        uppers, lowers = (
            mapped(automaton.labels, ints_of([numbers.get(label[side], 0) for label in labels])).items()
            for side in (0, 1)
        )
        offsets, targets = automaton.offsets.items(), automaton.targets.items()
        return Arrays(symbols, offsets, uppers, lowers, targets, self._finals())

    def _finals(self) -> list[int]:
        return list(compress(count(), self.automaton.finals.items()))
