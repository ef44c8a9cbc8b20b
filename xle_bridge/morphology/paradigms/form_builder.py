"""Building a word form by choosing one tag after another."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from xle_bridge.metamorph.syntax.symbols import EMPTY_MORPH
from xle_bridge.morphology.analysis import MORPH_SIGN, SEPARATOR, is_tag
from xle_bridge.transducer.network import SPECIAL_SYMBOLS, Network

_MOST_FORCED_TAGS = 20
_LONGEST_FORM = 1000


class Option(NamedTuple):
    """A tag that may come next. `example` is a simplest word with it, which needs the tags `then` too."""

    tag: str
    example: str
    then: tuple[str, ...]


class Choice(NamedTuple):
    """`tags` are the chosen ones with those that had to follow. `forms` is empty until the word can end."""

    tags: tuple[str, ...]
    forms: list[str]
    options: list[Option]


class _Point(NamedTuple):
    form: str
    state: int
    in_morph: bool = False
    after_letter: bool = False  # of a morph


def choose(
    network: Network, lemma: str, tags: Sequence[str], inherent_tags: Container[str] = ()
) -> Choice | None:
    """What can follow the lemma and these tags, short of a second stem. None if no word starts so.

    A tag that is the only one possible may be left out, and so may an inherent tag that has no rival.
    """
    walk = _Walk(network)
    points, taken, wanted = walk.after_stem(lemma), list[str](), list(tags)
    for _ in range(_MOST_FORCED_TAGS * (len(tags) + 1)):
        forms, following = walk.step(points)
        inherent = [tag for tag in following if tag in inherent_tags]
        if len(inherent) == 1 and len(following) > 1 and inherent != wanted[:1]:
            forms, following = walk.step(points, passing=inherent[0])
        if wanted and wanted[0] in following:
            tag = wanted.pop(0)
        else:
            options = walk.options(following)
            if forms or len(options) != 1:
                return Choice(tuple(taken), forms, options) if not wanted and (forms or options) else None
            tag = options[0].tag
        taken.append(tag)
        points = following[tag]
    return None


class _Walk:
    def __init__(self, network: Network) -> None:
        self._network = network

    def after_stem(self, lemma: str) -> set[_Point]:
        waiting, seen = [(0, _Point("", 0))], set()
        for read, point in waiting:
            for upper, lower, target in self._network.arcs[point.state]:
                if not upper or upper == lemma[read : read + 1]:
                    following = (read + len(upper), _Point(point.form + lower, target))
                    if following not in seen and len(point.form) < _LONGEST_FORM:
                        seen.add(following)
                        waiting.append(following)
        return {point for read, point in waiting if read == len(lemma)}

    def step(self, points: Iterable[_Point], passing: str = "") -> tuple[list[str], dict[str, set[_Point]]]:
        """The words that end before another tag, and where each tag that can come next leads."""
        waiting = list(points)
        seen = set(waiting)
        following = defaultdict(set)
        for point in waiting:
            for tag, after in self._moves(point):
                if tag and tag != passing:
                    following[tag].add(after)
                elif after not in seen and len(after.form) < _LONGEST_FORM:
                    seen.add(after)
                    waiting.append(after)
        forms = {point.form for point in waiting if point.state in self._network.finals}
        return sorted(forms, key=lambda form: (len(form), form)), following

    def options(self, following: Mapping[str, Iterable[_Point]]) -> list[Option]:
        endings = {tag: self._simplest_ending(points) for tag, points in sorted(following.items())}
        return [Option(tag, *ending) for tag, ending in endings.items() if ending]

    def _simplest_ending(self, points: Iterable[_Point]) -> tuple[str, tuple[str, ...]] | None:
        """The one whose further tags have the shortest morphs, so that it shows little but its own tag."""
        waiting: list[tuple[int, int, int, _Point, tuple[str, ...]]]
        waiting = sorted((0, 0, len(point.form), point, ()) for point in points)
        seen = set()
        while waiting:
            letters, _, _, point, tags = heapq.heappop(waiting)
            if point.state in self._network.finals:
                return point.form, tags
            if point[1:] not in seen:
                seen.add(point[1:])
                for tag, after in self._moves(point):
                    more = (*tags, tag) if tag else tags
                    cost = letters + bool(tags and after.after_letter)
                    heapq.heappush(waiting, (cost, len(more), len(after.form), after, more))
        return None

    def _moves(self, point: _Point) -> Iterator[tuple[str, _Point]]:
        """Each arc that spells no stem, with its tag if it has one."""
        for upper, lower, target in self._network.arcs[point.state]:
            form = point.form + lower
            if not upper:
                yield "", _Point(form, target, point.in_morph)
            elif upper == SEPARATOR:
                yield "", _Point(form, target)
            elif is_tag(upper):
                if upper not in SPECIAL_SYMBOLS:
                    yield upper, _Point(form, target)
            elif point.in_morph or upper == MORPH_SIGN:
                yield "", _Point(form, target, True, upper not in (MORPH_SIGN, EMPTY_MORPH))
