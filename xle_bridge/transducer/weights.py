"""Weights, each as a symbol on an arc of its own, so that every operation keeps them without knowing of them.

They are tropical: a path weighs the sum of its weights, and of several paths the lightest counts.
"""

from __future__ import annotations

import math

from xle_bridge.transducer.lookup import Lookup, path_of
from xle_bridge.transducer.network import EPSILON, Network

_OPENING, _CLOSING = "@_WEIGHT_", "_@"


def weight_symbol(weight: float) -> str:
    """The symbol that stands on both sides of a weight's arc."""
    return f"{_OPENING}{weight!r}{_CLOSING}"


def is_weight(symbol: str) -> bool:
    return symbol.startswith(_OPENING)


def weight_of(symbol: str) -> float:
    """What a symbol adds to the weight of its path."""
    return float(symbol[len(_OPENING) : -len(_CLOSING)]) if is_weight(symbol) else 0.0


def unweighted(network: Network) -> Network:
    """The network with empty arcs in place of its weights; the same object if it has none."""
    weights = set(filter(is_weight, network.alphabet))
    if not weights:
        return network
    return network.relabelled(
        lambda upper, lower: (EPSILON, EPSILON) if upper in weights else (upper, lower),
        network.alphabet - weights,
    )


def writing_weights(network: Network) -> Network:
    """The network for `path_weights`, which writes its weights into the analyses."""
    return network.relabelled(
        lambda upper, lower: (upper, EPSILON if is_weight(lower) else lower), network.alphabet
    )


def path_weights(lookups: list[Lookup], word: str) -> dict[bytes, float]:
    """The weight of each analysis of a word, by its path, in networks from `writing_weights`."""
    weights: dict[bytes, float] = {}
    for symbols in (symbols for lookup in lookups for symbols in lookup(word)):
        path = path_of(symbol for symbol in symbols if not is_weight(symbol))
        weights[path] = min(weights.get(path, math.inf), round(sum(map(weight_of, symbols)), 6))
    return weights
