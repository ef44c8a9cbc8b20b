"""The words of a network that are a few slips away from a string."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice

from xle_bridge.apps.spans import is_sign, syllables
from xle_bridge.apps.spelling.word_graph import Node, WordGraph

# Costs are roughly the negative logarithm of a slip's chance. A letter can be dropped in one way only,
# but added or replaced in many, so a given addition or replacement is the rarer slip.
_MISSING, _SWAPPED, _EXTRA, _WRONG = 5.0, 5.0, 7.0, 7.5
_REPEATED = 4.0
_MISSING_SYLLABLE, _SWAPPED_SYLLABLES, _EXTRA_SYLLABLE, _WRONG_SYLLABLE = 7.0, 6.0, 8.0, 10.0
_BUDGET = 10.0
_NEAR_THE_STOP = 3
_MOST_STEPS = 10_000

# For what was typed, what may have been meant and at what cost.
Confusions = Mapping[str, Mapping[str, float]]
# A cost, where the typed stretch ends, and what was meant.
_Edit = tuple[float, int, str]


class NearWords:
    def __init__(self, graph: WordGraph, confusions: Confusions) -> None:
        self._graph = graph
        self._confusions = confusions
        self._longest_confusion = max(map(len, confusions), default=0)

    def __call__(self, word: str, slips: int) -> dict[str, float]:
        """The words that so many slips and a few confusions turn into `word`, with what those cost."""
        length, budget = len(word), _BUDGET + _MISSING * (slips - 1)
        ends = _syllable_ends(word)
        confused = [list(self._confused(word, at)) for at in range(length + 1)]
        misplaced = [list(_misplaced(word, at, ends)) for at in range(length + 1)]
        found: dict[str, float] = {}
        waiting = [(self._graph.start(), 0, "", 0.0, slips)]
        # The list grows as it is read, so that fewer edits come first.
        for origin, start, before, spent, slips_left in islice(waiting, _MOST_STEPS):
            left = budget - spent
            nodes = _walk(origin, word, start)
            reached = start + len(nodes) - 1
            if reached == length and nodes[-1].is_final:
                near = before + word[start:]
                found[near] = min(spent, found.get(near, spent))
            # With two slips the search would be far wider, so it stays near the place where reading stops.
            first = start if slips == 1 else max(start, reached - _NEAR_THE_STOP)
            for at, node in enumerate(nodes[first - start :], first):
                typed = before + word[start:at]
                for edits, slips_after in ((confused[at], slips_left), (misplaced[at], slips_left - 1)):
                    for cost, end, meant in edits if slips_after >= 0 else ():
                        if cost <= left and (target := node.after(meant)) is not None:
                            waiting.append((target, end, typed + meant, spent + cost, slips_after))
                if slips_left:
                    syllable_end = ends.get(at) if slips == 1 else None
                    for cost, end, meant, target in _open_edits(node, at, length, syllable_end, left):
                        if slips_left > 1 or end == length or target[word[end]] is not None:
                            waiting.append((target, end, typed + meant, spent + cost, slips_left - 1))
        return found

    def _confused(self, word: str, start: int) -> Iterator[_Edit]:
        for end in range(start, min(start + self._longest_confusion, len(word)) + 1):
            for meant, cost in self._confusions.get(word[start:end], {}).items():
                yield cost, end, meant


def _walk(node: Node, word: str, start: int) -> list[Node]:
    """The nodes on the way through the rest of the word, as far as it can be read."""
    nodes = [node]
    for char in word[start:]:
        if (following := nodes[-1][char]) is None:
            break
        nodes.append(following)
    return nodes


def _open_edits(
    node: Node, at: int, length: int, syllable_end: int | None, left: float
) -> Iterator[tuple[float, int, str, Node]]:
    """The slips for which the network says what may have been meant."""
    for letter, target in node.moves() if left >= _MISSING else ():
        yield _MISSING, at, letter, target
        if at < length and left >= _WRONG:
            yield _WRONG, at + 1, letter, target
        if syllable_end is None or left < _MISSING_SYLLABLE or is_sign(letter):
            continue
        replaces = syllable_end > at and left >= _WRONG_SYLLABLE
        if replaces and syllable_end > at + 1:
            yield _WRONG_SYLLABLE, syllable_end, letter, target
        for signs, further in _signs(target):
            yield _MISSING_SYLLABLE, at, letter + signs, further
            if replaces:
                yield _WRONG_SYLLABLE, syllable_end, letter + signs, further


def _signs(node: Node) -> Iterator[tuple[str, Node]]:
    """What may stand on a letter: one sign, or two, such as a vowel and the anusvara."""
    for first, after_first in node.moves(signs_only=True):
        yield first, after_first
        for second, after_second in after_first.moves(signs_only=True):
            yield first + second, after_second


def _misplaced(word: str, start: int, syllable_ends: dict[int, int]) -> Iterator[_Edit]:
    """The slips that add or swap letters, whose undoing does not depend on the network."""
    if start < len(word):
        yield _REPEATED if word[start - 1 : start] == word[start] else _EXTRA, start + 1, ""
    if start + 1 < len(word):
        yield _SWAPPED, start + 2, word[start + 1] + word[start]
    middle = syllable_ends.get(start, start)
    first, second = word[start:middle], word[middle : syllable_ends.get(middle, middle)]
    if len(first) > 1:
        yield _REPEATED if first == second else _EXTRA_SYLLABLE, middle, ""
    if first and second:
        yield _SWAPPED_SYLLABLES, middle + len(second), second + first


def _syllable_ends(word: str) -> dict[int, int]:
    """Where each syllable ends, by where it starts; and the end of the word, by itself."""
    ends, start = {len(word): len(word)}, 0
    for syllable in syllables(word):
        ends[start] = start + len(syllable)
        start += len(syllable)
    return ends
