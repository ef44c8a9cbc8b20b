"""Operations that stay fast on networks of some hundred thousand states.

Each treats an arc's pair of symbols as one label, and gives the same result on every run.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import TypeVar

from xle_bridge.limits import MOST_ARCS, TOO_LARGE, LimitError
from xle_bridge.transducer.kernels import automata
from xle_bridge.transducer.kernels.composition import Composer, Machine, Strings
from xle_bridge.transducer.kernels.containers import Ints, ints_of
from xle_bridge.transducer.network import EPSILON, Arc, Label, Network

State = TypeVar("State", bound=Hashable)


def explore(
    start: State,
    arcs_of: Callable[[State], Iterable[tuple[str, str, State]]],
    is_final: Callable[[State], bool],
    alphabet: Iterable[str] = (),
) -> Network:
    """The network of the states that `arcs_of` reaches, numbered breadth first."""
    numbers = {start: 0}
    states = [start]
    room = MOST_ARCS

    def outgoing(state: State) -> Iterator[Arc]:
        nonlocal room
        for upper, lower, target in arcs_of(state):
            number = numbers.get(target)
            if number is None:
                number = numbers[target] = len(states)
                states.append(target)
            if (room := room - 1) < 0:
                raise LimitError(TOO_LARGE)
            yield upper, lower, number

    finals = (number for number, state in enumerate(states) if is_final(state))
    return Network.of(map(outgoing, states), finals, alphabet)


class _TooManyLabelsError(Exception):
    pass


def transduce(
    network: Network,
    start: State,
    step: Callable[[State, str, str], Iterable[tuple[Sequence[Label], State]]],
    finish: Callable[[State], Iterable[Sequence[Label]]] = lambda state: [()],
    alphabet: Iterable[str] = (),
) -> Network:
    """Run a small state machine over every path of a network, and give the trim network of what it writes.

    The work is done by a kernel, which asks `step` only once about each state of the machine and label.

    Args:
        start: The machine's first state.
        step: For a state and a label that is not empty, each choice of labels to write and next state.
        finish: For a state, each choice of labels with which a path may end there.
        alphabet: Symbols that the result's alphabet has, besides those on its arcs.
    """
    states, state_numbers = [start], {start: 0}
    label_numbers = {(EPSILON, EPSILON): 0}
    # The kernel numbers the end of a path after all the labels, so it needs a bound on them.
    end = 2 * len(network.labels) + 1024

    def numbered(labels: Sequence[Label]) -> list[int]:
        numbers = [label_numbers.setdefault(label, len(label_numbers)) for label in labels]
        if len(label_numbers) >= end:
            raise _TooManyLabelsError
        return numbers

    def moves(state: int, label: int) -> list[tuple[list[int], int]]:
        if label == end:
            return [([*numbered(labels), end], 0) for labels in finish(states[state])]
        found = []
        for labels, target in step(states[state], *network.labels[label]):
            if state_numbers.setdefault(target, len(states)) == len(states):
                states.append(target)
            found.append((numbered(labels), state_numbers[target]))
        return found

    while True:
        count, machine = len(network.labels), Machine(Strings(end), [moves])
        composer = Composer(network.automaton(), Ints(count), ints_of(range(count)), machine)
        try:
            automaton = automata.trim(composer.run())
        except _TooManyLabelsError:
            end *= 16
            continue
        if automaton.targets.size > MOST_ARCS:
            raise LimitError(TOO_LARGE)
        written = list(label_numbers)
        labels = [written[number] for number in composer.labels.seconds.items()]
        return Network.from_automaton(automaton, labels).compacted(alphabet)


def trim(network: Network) -> Network:
    """Drop the states that lie on no path from the start to a final state."""
    return network.after(automata.trim)


def minimise(network: Network) -> Network:
    """The fewest states with at most one arc for each label, and no arc that is empty on both sides."""
    return network.after(automata.trim, automata.determinise, automata.merge_equivalent_states)
