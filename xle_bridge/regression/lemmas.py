"""Whether a morphology has a lemma."""

from __future__ import annotations

from collections.abc import Iterable

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import SEPARATOR, is_tag
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network


class Lemmas:
    """The stems of a morphology's lexicon, for `in`."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._known: dict[str, bool] = {}

    def __contains__(self, stem: str) -> bool:
        if stem not in self._known:
            self._known[stem] = self._look_up(stem)
        return self._known[stem]

    def _look_up(self, stem: str) -> bool:
        analyser = self._analyser
        readings = analyser.analyse(stem, guess=False, unlikely=True)
        if any(part.text == stem for reading in readings for part in reading.morphemes):
            return True
        # Other people's guessers need not mark their guesses.
        networks = analyser.loose_networks(False) + (
            () if analyser.settings else analyser.loose_networks(True)
        )
        # Most stems start an analysis, and there the search is short.
        return any(_has_stem(network, stem, [0]) for network in networks) or any(
            _has_stem(network, stem, _states_after_boundaries(network)) for network in networks
        )


def _is_boundary(symbol: str) -> bool:
    return symbol == SEPARATOR or (is_tag(symbol) and symbol not in (IDENTITY, UNKNOWN))


def _states_after_boundaries(network: Network) -> set[int]:
    labels = {number for number, (upper, _) in enumerate(network.labels) if _is_boundary(upper)}
    return {
        target for label, target in zip(network.arc_labels, network.targets, strict=True) if label in labels
    }


def _has_stem(network: Network, stem: str, starts: Iterable[int]) -> bool:
    """Whether the upper side spells `stem` from one of `starts` up to a tag, a separator or the end."""
    waiting = [(state, 0) for state in starts]
    seen = set(waiting)
    while waiting:
        state, read = waiting.pop()
        letter = stem[read : read + 1]
        if not letter and network.is_final[state]:
            return True
        for upper, _, target in network.arcs[state]:
            if not letter and _is_boundary(upper):
                return True
            is_any = upper in (IDENTITY, UNKNOWN) and letter and letter not in network.alphabet
            step = (target, read + bool(upper))
            if (not upper or upper == letter or is_any) and step not in seen:
                seen.add(step)
                waiting.append(step)
    return False
