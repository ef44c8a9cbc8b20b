"""A network's analyses reduced to their stems and tags, cut as `readings.Cutter` cuts a single path."""

from __future__ import annotations

from enum import Enum, auto

from xle_bridge.morphology.readings import JOINERS, MORPH_SIGN, SEPARATOR
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Label, Network
from xle_bridge.transducer.operations import transduce


class _After(Enum):
    """What the analysis has had last. What a mark means can depend on the next symbol, so both are tried."""

    TEXT = auto()
    TAG = auto()
    MORPH = auto()
    MARK_BEFORE_TAG = auto()
    MARK_BEFORE_TEXT = auto()
    # A bar in a stem, which no tag may follow, and a joiner that is a stem by itself.
    LITERAL_BAR = auto()
    LITERAL_JOINER = auto()


def stems_and_tags(network: Network, shows_morphs: bool = True) -> Network:
    """The network without the bars between morphemes, each tag's `=morph`, and the marks that join words."""
    tags = {symbol for symbol in network.alphabet if len(symbol) > 1}

    def step(after: _After, upper: str, lower: str) -> list[tuple[list[Label], _After]]:
        kept, dropped = [(upper, lower)], [(EPSILON, UNKNOWN if lower == IDENTITY else lower)]
        if not upper:
            return [(kept, after)]
        if upper in tags:
            return [] if after in (_After.LITERAL_BAR, _After.MARK_BEFORE_TEXT) else [(kept, _After.TAG)]
        if after in (_After.TAG, _After.MORPH) and upper == SEPARATOR:
            return [(dropped, _After.TEXT)]
        if after is _After.MORPH or (after is _After.TAG and upper == MORPH_SIGN and shows_morphs):
            return [(dropped, _After.MORPH)]
        if after is _After.TAG and upper in JOINERS:
            return [(dropped, _After.MARK_BEFORE_TEXT), (kept, _After.LITERAL_JOINER)]
        if after in (_After.MARK_BEFORE_TAG, _After.LITERAL_JOINER):
            return []
        if upper == SEPARATOR:
            return [(dropped, _After.MARK_BEFORE_TAG), (kept, _After.LITERAL_BAR)]
        return [(kept, _After.TEXT)]

    def finish(after: _After) -> list[list[Label]]:
        return [] if after in (_After.MARK_BEFORE_TAG, _After.MARK_BEFORE_TEXT) else [[]]

    return transduce(network, _After.TEXT, step, finish, network.alphabet - tags)
