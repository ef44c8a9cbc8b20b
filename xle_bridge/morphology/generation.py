"""Word forms for an analysis that may leave out its separators, morphs and inherent tags."""

from __future__ import annotations

from collections.abc import Container, Iterator
from enum import Enum, auto

from xle_bridge.morphology.readings import MORPH_SIGN, SEPARATOR, is_tag
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

_LONGEST_FORM = 1000


class _Mode(Enum):
    MATCHING = auto()
    BEFORE_TAG = auto()  # the request left a separator out, which it may do only before a tag
    AFTER_TAG = auto()
    SKIPPING_MORPH = auto()


def generate(network: Network, request: str, inherent_tags: Container[str] = ()) -> list[str]:
    """The written forms of the analysis `request`, sorted."""
    forms: set[str] = set()
    start = (0, 0, _Mode.MATCHING, "")
    # With each item go the states passed since the request last advanced, so that no loop is gone round.
    waiting: list[tuple[tuple[int, int, _Mode, str], tuple[int, ...]]] = [(start, (0,))]
    seen = {start}
    while waiting:
        (state, position, mode, form), passed = waiting.pop()
        if position == len(request) and state in network.finals and mode is not _Mode.BEFORE_TAG:
            forms.add(form)
        for upper, lower, target in network.arcs[state]:
            if upper in (IDENTITY, UNKNOWN):
                char = request[position : position + 1]
                if not char or char in network.alphabet:
                    continue
                upper, lower = char, char if lower == IDENTITY else lower
            for after, new_mode in _moves(upper, request, position, mode, inherent_tags):
                following = (target, after, new_mode, form + ("?" if lower == UNKNOWN else lower))
                looped = after == position and target in passed
                if following not in seen and not looped and len(form) < _LONGEST_FORM + len(request):
                    seen.add(following)
                    waiting.append((following, (*passed, target) if after == position else (target,)))
    return sorted(forms)


def _moves(
    symbol: str, request: str, position: int, mode: _Mode, inherent_tags: Container[str]
) -> Iterator[tuple[int, _Mode]]:
    if not symbol:
        yield position, mode
    elif is_tag(symbol):
        if request.startswith(symbol, position):
            yield position + len(symbol), _Mode.AFTER_TAG
        if symbol in inherent_tags and mode is _Mode.BEFORE_TAG:
            yield position, _Mode.AFTER_TAG
    elif mode is _Mode.SKIPPING_MORPH and symbol != SEPARATOR:
        yield position, mode
    elif mode is not _Mode.BEFORE_TAG:
        if request.startswith(symbol, position):
            yield position + 1, _Mode.MATCHING
        if symbol == SEPARATOR:
            yield position, _Mode.BEFORE_TAG
        elif symbol == MORPH_SIGN and mode is _Mode.AFTER_TAG:
            yield position, _Mode.SKIPPING_MORPH
