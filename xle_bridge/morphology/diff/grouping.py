"""Dividing a network's pairs by their number of stems, by tag sequence and by lemma."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

from xle_bridge.morphology.diff.results import Pair
from xle_bridge.morphology.readings import MORPH_SIGN, SEPARATOR, is_tag
from xle_bridge.transducer.comparing import Difference
from xle_bridge.transducer.counting import automaton_of, is_empty, shortest_paths
from xle_bridge.transducer.kernels.automata import Automaton, determinise, trim
from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.kernels.paths import ending_at, filtered, path_count

# A tag sequence, or the letters of a lemma.
Key = tuple[str, ...]

_TAG, _SEPARATOR, _MORPH_SIGN, _JOINER, _LETTER = _KINDS = 1, 2, 3, 4, 5
# What the last symbol of an analysis was part of, and how many stems have begun, up to two.
_PLACES = [("start", 0), *((part, stems) for part in ("tag", "morph", "gap", "stem") for stems in range(3))]
_IN_LEMMA = _PLACES.index(("stem", 1))


class PairSet:
    """Pairs, one on each path. A label is the network's with the place in the analysis that it leads to."""

    def __init__(self, difference: Difference, automaton: Automaton) -> None:
        self.difference = difference
        self.automaton = automaton

    @classmethod
    def of(cls, difference: Difference, stems: Sequence[int], shows_morphs: bool) -> PairSet:
        """The pairs with these numbers of stems, where 2 stands for more too."""
        kinds = ints_of([_kind(upper, shows_morphs) for upper, _ in difference.pairs.labels])
        places = _places(stems)
        return cls(
            difference, trim(filtered(difference.pairs.automaton(), kinds, places, True, len(_PLACES)))
        )

    def __bool__(self) -> bool:
        return not is_empty(self.automaton)

    def __iter__(self) -> Iterator[Pair]:
        """Shortest first."""
        labels = self.difference.pairs.labels
        for path in shortest_paths(self.automaton):
            symbols = [labels[label // len(_PLACES)] for label in path]
            yield Pair("".join(lower for _, lower in symbols), "".join(upper for upper, _ in symbols))

    def count(self) -> int | None:
        labels, stand_ins = self.difference.pairs.labels, self.difference.stand_ins
        used = (labels[label // len(_PLACES)] for label in set(self.automaton.labels.items()))
        return path_count(self.automaton) if all(map(stand_ins.isdisjoint, used)) else None


class Grouping:
    """The groups of a set of pairs: by the first stem of the analysis if `by_lemma`, or else by its tags."""

    def __init__(self, pairs: PairSet, *, by_lemma: bool) -> None:
        self._pairs = pairs
        labels = pairs.difference.pairs.labels
        self._symbols = sorted({upper for upper, _ in labels}, key=lambda s: (s != "", not s.isalpha(), s))
        self._numbers = {symbol: number for number, symbol in enumerate(self._symbols)}
        # What each label adds to the key. Nothing is added after a negative one.
        self._adds = [
            _added(self._numbers[upper], place) if by_lemma else self._numbers[upper] * is_tag(upper)
            for upper, _ in labels
            for place in range(len(_PLACES))
        ]
        self._reads = ints_of([max(number, 0) for number in self._adds])

    @functools.cached_property
    def _keys(self) -> Automaton:
        return trim(determinise(ending_at(self._pairs.automaton, ints_of(self._adds))))

    def __iter__(self) -> Iterator[Key]:
        """Shortest first."""
        return (tuple(self._symbols[number] for number in path) for path in shortest_paths(self._keys))

    def count(self) -> int | None:
        used = {self._symbols[number] for number in set(self._keys.labels.items())}
        return path_count(self._keys) if used.isdisjoint(self._pairs.difference.stand_ins) else None

    def group(self, key: Key) -> PairSet:
        only = automaton_of([[self._numbers.get(symbol, len(self._numbers)) for symbol in key]])
        return PairSet(self._pairs.difference, trim(filtered(self._pairs.automaton, self._reads, only, True)))


def _added(symbol: int, place: int) -> int:
    if place == _IN_LEMMA:
        return symbol
    return -1 if _PLACES[place][1] else 0


def _kind(symbol: str, shows_morphs: bool) -> int:
    signs = {SEPARATOR: _SEPARATOR, MORPH_SIGN: _MORPH_SIGN if shows_morphs else _JOINER}
    return _TAG if is_tag(symbol) else {"": 0, "+": _JOINER, "#": _JOINER, **signs}.get(symbol, _LETTER)


def _places(final_stems: Sequence[int]) -> Automaton:
    """Reads an analysis such as `stem|+tag=morph|stem|+tag`, whose separators and morphs are optional."""
    places = Automaton()
    for part, stems in _PLACES:
        for kind in _KINDS:
            if kind == _TAG:
                after = "tag"
            elif (kind == _SEPARATOR and part != "start") or (part, kind) == ("tag", _JOINER):
                after = "gap"
            elif part == "morph" or (part, kind) == ("tag", _MORPH_SIGN):
                after = "morph"
            else:
                after = "stem"
            places.arc(kind, _PLACES.index((after, min(2, stems + (after == "stem" != part)))))
        places.close(stems in final_stems)
    return places
