"""Applying a network to a string."""

from __future__ import annotations

from collections import defaultdict
from typing import Literal

from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

Symbols = tuple[str, ...]
# The input symbol, the output up to and on its arc, and the target.
_Step = tuple[str, Symbols, int]
_OUTSIDE_ALPHABET = ""


class Lookup:
    """Looks strings up on one side of a network: "up" analyses, "down" generates.

    Arcs that read nothing are followed once for each state and remembered, so keep the object.
    A loop that reads nothing is not gone round, which keeps the results finite.
    """

    def __init__(self, network: Network, direction: Literal["up", "down"] = "up") -> None:
        self._network = network
        self._upwards = direction == "up"
        self._states: dict[int, tuple[dict[str, list[_Step]], list[Symbols]]] = {}

    def __call__(self, text: str, limit: int = 10_000) -> list[Symbols]:
        """The distinct outputs for `text`, as symbols; at most `limit`."""
        results: dict[Symbols, None] = {}
        waiting: list[tuple[int, int, Symbols]] = [(0, 0, ())]
        seen = set()
        known, alphabet, length = self._states, self._network.alphabet, len(text)
        # Ambiguity can grow exponentially with the length of a string, so the search has a bound too.
        budget = 100 * (limit + length)
        while waiting and len(results) < limit and budget:
            budget -= 1
            state, position, output = waiting.pop()
            steps, endings = known.get(state) or self._expand(state)
            if position == length:
                results.update((output + ending, None) for ending in endings)
                continue
            char = text[position]
            for symbol, written, target in steps.get(char, ()):
                if symbol == char or text.startswith(symbol, position):
                    following = (target, position + len(symbol), output + written)
                    if following not in seen:
                        seen.add(following)
                        waiting.append(following)
            if char not in alphabet:
                for symbol, written, target in steps.get(_OUTSIDE_ALPHABET, ()):
                    copied = (char,) if symbol == IDENTITY else ()
                    waiting.append((target, position + 1, output + written + copied))
        return list(results)[:limit]

    def _expand(self, start: int) -> tuple[dict[str, list[_Step]], list[Symbols]]:
        steps: dict[str, list[_Step]] = defaultdict(list)
        endings: list[Symbols] = []
        waiting: list[tuple[int, Symbols, tuple[int, ...]]] = [(start, (), (start,))]
        while waiting:
            state, output, path = waiting.pop()
            if state in self._network.finals:
                endings.append(output)
            for upper, lower, target in self._network.arcs[state]:
                read, write = (lower, upper) if self._upwards else (upper, lower)
                written = output if write in ("", IDENTITY) else (*output, "?" if write == UNKNOWN else write)
                if read:
                    key = _OUTSIDE_ALPHABET if read in (IDENTITY, UNKNOWN) else read[0]
                    steps[key].append((read, written, target))
                elif target not in path:
                    waiting.append((target, written, (*path, target)))
        expanded = self._states[start] = (steps, endings)
        return expanded
