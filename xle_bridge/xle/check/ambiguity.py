"""Analyses that a bundle's sublexical rules accept in more than one way."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from xle_bridge.transducer.network import Network
from xle_bridge.xle.check.analysers import Analyser
from xle_bridge.xle.check.findings import Finding, warning
from xle_bridge.xle.check.orders import Morphemes, Order
from xle_bridge.xle.check.words import Derivations
from xle_bridge.xle.tag_orders import STEM

# Each state that the morphemes so far lead to, with the number of ways: one, or two for any more.
_Ways = frozenset[tuple[int, int]]


def check_ambiguity(
    derivations: Derivations, morphemes: Morphemes, analysers: Sequence[Analyser]
) -> Iterator[Finding]:
    """The shortest such analysis of each analyser."""
    counter = _WayCounter(derivations, morphemes.categories)
    # Generated rules build no string of morphemes in two ways, and that is far quicker to show.
    kinds = {frozenset(names): symbol for symbol, names in morphemes.categories.items()}
    if counter.ambiguous(Network.of([[(symbol, symbol, 0) for symbol in kinds.values()]], [0])) is None:
        return
    for analyser in analysers:
        if order := counter.ambiguous(analyser.orders):
            tags = [symbol for symbol in order if symbol != STEM]
            doubled = (tag for tag in tags if len(morphemes.categories[tag]) > 1)
            place = next((morphemes.subentries[tag][-1].place for tag in doubled), derivations.place)
            message = f"the sublexical rules accept {analyser.example(order)} in more than one way"
            yield warning("ambiguous-analysis", place, message)


class _WayCounter:
    def __init__(self, derivations: Derivations, categories: Mapping[str, set[str]]) -> None:
        self._derivations = derivations
        self._categories = {symbol: frozenset(names) for symbol, names in categories.items()}
        self._targets: dict[_Ways, dict[str, list[int]]] = {}
        self._closures: dict[tuple[int, ...], _Ways] = {}
        self._moves: dict[tuple[_Ways, frozenset[str]], _Ways] = {}

    def ambiguous(self, orders: Network) -> Order | None:
        finals = self._derivations.finals
        waiting: list[tuple[int, _Ways, Order]] = [(0, self._closure((0,)), ())]
        seen = set()
        for here, ways, prefix in waiting:
            if orders.is_final[here] and sum(count for state, count in ways if state in finals) > 1:
                return prefix
            for symbol, _, target in orders.arcs[here]:
                following = self._after(ways, self._categories.get(symbol, frozenset()))
                if following and (target, following) not in seen:
                    seen.add((target, following))
                    waiting.append((target, following, (*prefix, symbol)))
        return None

    def _after(self, ways: _Ways, categories: frozenset[str]) -> _Ways:
        if (ways, categories) not in self._moves:
            if ways not in self._targets:
                self._targets[ways] = defaultdict(list)
                for state, count in ways:
                    for label, target in self._derivations.arcs.get(state, ()):
                        self._targets[ways][label] += [target] * count
            targets = [target for name in categories for target in self._targets[ways].get(name, ())]
            self._moves[ways, categories] = self._closure(tuple(sorted(targets)))
        return self._moves[ways, categories]

    def _closure(self, states: tuple[int, ...]) -> _Ways:
        """All that empty arcs lead to, but for the states that only lead on by more of them."""
        if states not in self._closures:
            arcs, finals = self._derivations.arcs, self._derivations.finals
            counts, waiting = defaultdict[int, int](int), list(states)
            while waiting:
                if counts[state := waiting.pop()] < 2:
                    counts[state] += 1
                    waiting += [target for label, target in arcs.get(state, ()) if not label]
            self._closures[states] = frozenset(
                (state, count)
                for state, count in counts.items()
                if state in finals or any(label for label, _ in arcs.get(state, ()))
            )
        return self._closures[states]
