"""Regular operations on acceptors: networks with the same symbol on both sides. Each result is minimal."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Iterator, Sequence

from xle_bridge.limits import MOST_STATES_OF_A_RULE, LimitError
from xle_bridge.transducer.kernels.automata import determinise, merge_equivalent_states, trim
from xle_bridge.transducer.network import Network, NetworkBuilder
from xle_bridge.transducer.operations import explore

EMPTY_STRING = Network.of([[]], [0])
# The state of a deterministic acceptor after a symbol for which it has no arc.
FAILED = -1


def one_of(symbols: Iterable[str]) -> Network:
    return Network.of([[(symbol, symbol, 1) for symbol in sorted(symbols)], []], [1])


def concatenation(parts: Sequence[Network]) -> Network:
    builder, state = NetworkBuilder(), 0
    for part in parts:
        source, state = state, builder.new_state()
        builder.add_network(source, part, state)
    builder.finals.add(state)
    return _minimal(builder.network())


def repetition(part: Network) -> Network:
    """Any number of times, none included."""
    builder = NetworkBuilder()
    builder.add_network(0, part, 0)
    builder.finals.add(0)
    return _minimal(builder.network())


def product(first: Network, second: Network, accepts: Callable[[bool, bool], bool]) -> Network:
    """The strings that `accepts` chooses, given whether each of the two has them."""
    firsts, seconds = moves(first), moves(second)

    def arcs_of(state: tuple[int, int]) -> Iterator[tuple[str, str, tuple[int, int]]]:
        one, other = firsts[state[0]], seconds[state[1]]
        for symbol in one | other:
            yield symbol, symbol, (one.get(symbol, FAILED), other.get(symbol, FAILED))

    return _minimal(
        explore((0, 0), arcs_of, lambda state: accepts(state[0] in first.finals, state[1] in second.finals))
    )


def moves(acceptor: Network) -> list[dict[str, int]]:
    """Each state's targets by symbol. The last item serves for `FAILED`."""
    return [*({symbol: target for symbol, _, target in arcs} for arcs in acceptor.arcs), {}]


def _minimal(network: Network) -> Network:
    limited = functools.partial(determinise, most_states=MOST_STATES_OF_A_RULE)
    try:
        return network.after(trim, limited, merge_equivalent_states).compacted()
    except LimitError:
        raise LimitError(f"this needs more than the limit of {MOST_STATES_OF_A_RULE:,} states") from None
