"""Operations that stay fast on networks of some hundred thousand states.

Each treats an arc's pair of symbols as one label, and gives the same result on every run.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from xle_bridge.limits import MOST_ARCS, TOO_LARGE, LimitError
from xle_bridge.transducer.kernels import automata
from xle_bridge.transducer.network import Arc, Network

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


def trim(network: Network) -> Network:
    """Drop the states that lie on no path from the start to a final state."""
    return network.after(automata.trim)


def minimise(network: Network) -> Network:
    """The fewest states with at most one arc for each label, and no arc that is empty on both sides."""
    return network.after(automata.trim, automata.determinise, automata.merge_equivalent_states)
