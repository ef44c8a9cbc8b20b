"""The words of a network that are a few slips away from a string."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice

from xle_bridge.shallow.spans import is_sign, syllables
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

# Costs are roughly the negative logarithm of a slip's chance. A letter can be dropped in one way only,
# but added or replaced in many, so a given addition or replacement is the rarer slip.
_MISSING, _SWAPPED, _EXTRA, _WRONG = 5.0, 5.0, 7.0, 7.5
_REPEATED = 4.0
_MISSING_SYLLABLE, _SWAPPED_SYLLABLES, _EXTRA_SYLLABLE, _WRONG_SYLLABLE = 7.5, 6.0, 8.5, 10.5
_BUDGET = 10.5
_NEAR_THE_STOP = 3
_MOST_STEPS = 10_000
_MOST_NODES = 400_000

# For what was typed, what may have been meant and at what cost.
Confusions = Mapping[str, Mapping[str, float]]
# A network's number, a state, and what is left to read of a symbol of several characters.
_Position = tuple[int, int, str]
# A cost, where the typed stretch ends, and what was meant.
_Edit = tuple[float, int, str]


class _Node:
    __slots__ = ("is_final", "moves", "positions")

    def __init__(self, positions: frozenset[_Position]) -> None:
        self.positions = positions
        self.moves: dict[str, _Node] | None = None
        self.is_final = False


class NearWords:
    """The written side of the networks is made deterministic as far as searches go, so keep the object."""

    def __init__(self, networks: Sequence[Network], confusions: Confusions, is_letter: Callable[[str], bool]):
        self._networks = networks
        self._confusions = confusions
        self._longest_confusion = max(map(len, confusions), default=0)
        self._is_letter = is_letter
        self._forget()

    def __call__(self, word: str, slips: int) -> dict[str, float]:
        """The words that so many slips and a few confusions turn into `word`, with what those cost."""
        if len(self._nodes) > _MOST_NODES:
            self._forget()
        length, budget = len(word), _BUDGET + _MISSING * (slips - 1)
        ends = _syllable_ends(word)
        confused = [list(self._confused(word, at)) for at in range(length + 1)]
        misplaced = [list(_misplaced(word, at, ends)) for at in range(length + 1)]
        found: dict[str, float] = {}
        waiting = [(self._start, 0, "", 0.0, slips)]
        # The list grows as it is read, so that fewer edits come first.
        for origin, start, before, spent, slips_left in islice(waiting, _MOST_STEPS):
            left = budget - spent
            nodes = self._walk(origin, word, start)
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
                        if cost <= left and (target := self._follow(node, meant)):
                            waiting.append((target, end, typed + meant, spent + cost, slips_after))
                if slips_left:
                    syllable_end = ends.get(at) if slips == 1 else None
                    for cost, end, meant, target in self._open_edits(node, at, length, syllable_end, left):
                        if slips_left > 1 or end == length or word[end] in self._moves(target):
                            waiting.append((target, end, typed + meant, spent + cost, slips_left - 1))
        return found

    def _walk(self, node: _Node, word: str, start: int) -> list[_Node]:
        """The nodes on the way through the rest of the word, as far as it can be read."""
        nodes = [node]
        for char in word[start:]:
            if (following := (nodes[-1].moves or self._moves(nodes[-1])).get(char)) is None:
                return nodes
            nodes.append(following)
        self._moves(nodes[-1])
        return nodes

    def _confused(self, word: str, start: int) -> Iterator[_Edit]:
        for end in range(start, min(start + self._longest_confusion, len(word)) + 1):
            for meant, cost in self._confusions.get(word[start:end], {}).items():
                yield cost, end, meant

    def _open_edits(
        self, node: _Node, at: int, length: int, syllable_end: int | None, left: float
    ) -> Iterator[tuple[float, int, str, _Node]]:
        """The slips for which the network says what may have been meant."""
        for letter, target in self._moves(node).items() if left >= _MISSING else ():
            yield _MISSING, at, letter, target
            if at < length and left >= _WRONG:
                yield _WRONG, at + 1, letter, target
            if syllable_end is None or left < _MISSING_SYLLABLE or is_sign(letter):
                continue
            replaces = syllable_end > at and left >= _WRONG_SYLLABLE
            if replaces and syllable_end > at + 1:
                yield _WRONG_SYLLABLE, syllable_end, letter, target
            for sign, further in self._moves(target).items():
                if is_sign(sign):
                    yield _MISSING_SYLLABLE, at, letter + sign, further
                    if replaces:
                        yield _WRONG_SYLLABLE, syllable_end, letter + sign, further

    def _follow(self, node: _Node, text: str) -> _Node | None:
        for char in text:
            if (following := self._moves(node).get(char)) is None:
                return None
            node = following
        return node

    def _moves(self, node: _Node) -> dict[str, _Node]:
        if node.moves is None:
            targets: dict[str, set[_Position]] = defaultdict(set)
            for position in node.positions:
                steps, is_final = self._steps.get(position) or self._expand(position)
                node.is_final |= is_final
                for char, target in steps:
                    targets[char].add(target)
            node.moves = {char: self._node(frozenset(targets[char])) for char in sorted(targets)}
        return node.moves

    def _node(self, positions: frozenset[_Position]) -> _Node:
        return self._nodes.get(positions) or self._nodes.setdefault(positions, _Node(positions))

    def _expand(self, position: _Position) -> tuple[list[tuple[str, _Position]], bool]:
        """The letters that can be read next, past any arcs that read nothing."""
        index, start, pending = position
        if pending:
            return [(pending[0], (index, start, pending[1:]))], False
        network = self._networks[index]
        steps = []
        reached = [start]
        seen = {start}
        for state in reached:
            for _, lower, target in network.arcs[state]:
                if not lower and target not in seen:
                    seen.add(target)
                    reached.append(target)
                elif lower and lower not in (IDENTITY, UNKNOWN) and self._is_letter(lower[0]):
                    steps.append((lower[0], (index, target, lower[1:])))
        expanded = self._steps[position] = (steps, any(state in network.finals for state in reached))
        return expanded

    def _forget(self) -> None:
        self._nodes: dict[frozenset[_Position], _Node] = {}
        self._steps: dict[_Position, tuple[list[tuple[str, _Position]], bool]] = {}
        self._start = self._node(frozenset((index, 0, "") for index in range(len(self._networks))))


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
