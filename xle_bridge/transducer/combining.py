"""Combining networks whose alphabets differ."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Arc, Network, NetworkBuilder
from xle_bridge.transducer.operations import explore, trim


def matches_any_symbol(network: Network) -> bool:
    """True if some label stands for the symbols outside the alphabet, as Foma's `?` does."""
    return any(symbol in (IDENTITY, UNKNOWN) for label in network.labels for symbol in label)


def widen(network: Network, characters: Iterable[str]) -> Network:
    """Add characters to the alphabet, with arcs for them wherever "any other symbol" stood for them."""
    new = sorted(set(characters) - network.alphabet)

    def spelled_out(arc: Arc) -> Iterator[Arc]:
        upper, lower, target = arc
        yield arc
        if upper == IDENTITY:
            yield from ((char, char, target) for char in new)
        elif UNKNOWN in (upper, lower):
            for above in [upper, *new] if upper == UNKNOWN else [upper]:
                for below in [lower, *new] if lower == UNKNOWN else [lower]:
                    if above != below and (above, below) != (upper, lower):
                        yield above, below, target

    if not new:
        return network
    if not matches_any_symbol(network):
        return Network(network.labels, network.arrays, network.alphabet.union(new))
    arcs = ([wider for arc in outgoing for wider in spelled_out(arc)] for outgoing in network.arcs)
    return Network.of(arcs, network.finals, network.alphabet.union(new))


def union(networks: Sequence[Network]) -> Network:
    """The network of the pairs that any of these has."""
    if len(networks) == 1:
        return networks[0]
    characters = {symbol for network in networks for symbol in network.alphabet if len(symbol) == 1}
    builder = NetworkBuilder()
    end = builder.new_state()
    builder.finals.add(end)
    for network in networks:
        builder.add_network(0, widen(network, characters), end)
    return builder.network(characters)


def compose(above: Network, below: Network) -> Network:
    """Feed the upper side of `below` to the lower side of `above`. A pair may come out on several paths."""
    above, below = widen(above, below.alphabet), widen(below, above.alphabet)
    others = (IDENTITY, UNKNOWN)

    def arcs_of(state: tuple[int, int]) -> Iterator[tuple[str, str, tuple[int, int]]]:
        high, low = state
        for upper, middle, target in above.arcs[high]:
            if not middle:
                yield upper, EPSILON, (target, low)
        for middle, lower, low_target in below.arcs[low]:
            if not middle:
                yield EPSILON, lower, (high, low_target)
                continue
            for upper, read, target in above.arcs[high]:
                if upper == lower == IDENTITY:
                    yield upper, lower, (target, low_target)
                elif read == middle or (read in others and middle in others):
                    outer = (UNKNOWN if symbol == IDENTITY else symbol for symbol in (upper, lower))
                    yield next(outer), next(outer), (target, low_target)

    def is_final(state: tuple[int, int]) -> bool:
        return state[0] in above.finals and state[1] in below.finals

    return trim(explore((0, 0), arcs_of, is_final, above.alphabet))
