"""Combining networks whose alphabets differ."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Arc, Network, NetworkBuilder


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
    arcs = [[wider for arc in outgoing for wider in spelled_out(arc)] for outgoing in network.arcs]
    return Network(arcs, network.finals, network.alphabet.union(new))


def union(networks: Sequence[Network]) -> Network:
    if len(networks) == 1:
        return networks[0]
    characters = {symbol for network in networks for symbol in network.alphabet if len(symbol) == 1}
    builder = NetworkBuilder()
    end = builder.new_state()
    builder.finals.add(end)
    for network in networks:
        builder.add_network(0, widen(network, characters), end)
    return builder.network(characters)
