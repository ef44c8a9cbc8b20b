"""Short words that show each tag and each category, for the bundle's comments and its self-test."""

from __future__ import annotations

import unicodedata
from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from xle_bridge.morphology.foreign.recutting import is_guess_tag
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network
from xle_bridge.xle.export.categories import BEFORE_STEM, WORD_PART
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.rewriting import Symbols, cut, is_tag

# A guesser's word may be in the lexicon, which then hides the guess.
_GUESSES_FOR_A_TAG = 6
_ARCS_TRIED = 30
_STAND_INS = "xqzjwQXZJW"


class Example(NamedTuple):
    word: str
    analysis: Symbols

    def shown(self, retagger: Retagger) -> str:
        """The word with its analysis as the morphology gives it."""
        own = (
            s
            for s in retagger.untagged(self.analysis)
            if not (s in retagger.rows and retagger.rows[s].is_added)
        )
        return f"{self.word} ({' '.join(text for text, _ in cut(own))})"


def find_examples(network: Network, retagger: Retagger, *, guesses: bool) -> dict[str, list[Example]]:
    """A word for each tag and for each category. A category's key is a space and its name."""
    rows = retagger.rows
    search = _Search(network, {tag for tag, row in rows.items() if "o::*" in row.xle or row.below})
    most = {tag: _GUESSES_FOR_A_TAG for tag in rows if guesses and is_guess_tag(tag)}
    examples = {tag: search.through([tag], most.get(tag, 1)) for tag in search.arcs_by_tag}
    changing = {tag for tag, row in rows.items() if row.category or row.embedding}
    givers = defaultdict(list)
    for tag in search.arcs_by_tag:
        row = rows[tag]
        givers[row.category].append(tag)
        if row.embedding:
            givers[WORD_PART if row.category else BEFORE_STEM].append(tag)
    givers[BEFORE_STEM].append(retagger.prefixed)
    for name, tags in givers.items():
        if name and (found := search.through(tags, 1, () if name in (WORD_PART, BEFORE_STEM) else changing)):
            examples[f" {name}"] = found
    return examples


def of_categories(examples: Iterable[Mapping[str, list[Example]]]) -> dict[str, Example]:
    """For each category, the example of the first network that has one."""
    found: dict[str, Example] = {}
    for each in examples:
        found = {key[1:]: words[0] for key, words in each.items() if key[0] == " "} | found
    return found


class _Search:
    """Breadth first, but an arc with a marked tag, or with a character that is no letter, waits its turn."""

    def __init__(self, network: Network, marked: Collection[str]) -> None:
        self._network = network
        self._is_odd = [upper in marked or not _is_letter(lower) for upper, lower in network.labels]
        self._stand_in = next((char for char in _STAND_INS if char not in network.alphabet), "ŋ")
        self._dead_ends: dict[frozenset[str], set[int]] = {}
        self.arcs_by_tag: dict[str, list[tuple[int, int, int]]] = defaultdict(list)
        offsets, labels, targets, is_odd = network.offsets, network.arc_labels, network.targets, self._is_odd
        tags = [upper if is_tag(upper) else "" for upper, _ in network.labels]
        # For each state, the state and the arc by which it was first reached.
        self._came_from = came_from = {0: (0, -1)}
        waiting, odd, rank = deque([0]), deque[tuple[int, int]](), 0
        while waiting or odd:
            if not waiting:
                source, arc = odd.popleft()
                if targets[arc] not in came_from:
                    came_from[targets[arc]] = source, arc
                    waiting.append(targets[arc])
                continue
            state, rank = waiting.popleft(), rank + 1
            for arc in range(offsets[state], offsets[state + 1]):
                label = labels[arc]
                if tags[label] and len(found := self.arcs_by_tag[tags[label]]) < _ARCS_TRIED:
                    found.append((rank, state, arc))
                if targets[arc] in came_from:
                    continue
                if is_odd[label]:
                    odd.append((state, arc))
                else:
                    came_from[targets[arc]] = state, arc
                    waiting.append(targets[arc])

    def through(self, tags: Iterable[str], most: int, never_after: Collection[str] = ()) -> list[Example]:
        """Words with one of `tags`, after which none of the tags `never_after` comes."""
        found: dict[str, Example] = {}
        for _, state, arc in sorted(each for tag in tags for each in self.arcs_by_tag.get(tag, ())):
            ending = self._ending(self._network.targets[arc], never_after)
            if ending is not None:
                example = self._spelled([*_arcs_to(state, self._came_from), arc, *ending])
                found.setdefault(example.word, example)
            if len(found) == most:
                break
        return [example for example in found.values() if example.word]

    def _ending(self, start: int, avoided: Collection[str]) -> list[int] | None:
        network, dead = self._network, self._dead_ends.setdefault(frozenset(avoided), set())
        came_from, waiting, odd = {start: (start, -1)}, deque([start]), deque[int]()
        while waiting or odd:
            state = (waiting or odd).popleft()
            if network.is_final[state]:
                return _arcs_to(state, came_from)
            for arc in range(network.offsets[state], network.offsets[state + 1]):
                label, target = network.arc_labels[arc], network.targets[arc]
                if target not in came_from and target not in dead and network.labels[label][0] not in avoided:
                    came_from[target] = state, arc
                    (odd if self._is_odd[label] else waiting).append(target)
        dead.update(came_from)
        return None

    def _spelled(self, arcs: Iterable[int]) -> Example:
        labels = [self._network.labels[self._network.arc_labels[arc]] for arc in arcs]
        analysis, word = (
            tuple(self._stand_in if symbol in (IDENTITY, UNKNOWN) else symbol for symbol in side if symbol)
            for side in zip(*labels, strict=True)
        )
        return Example("".join(word), analysis)


def _arcs_to(state: int, came_from: Mapping[int, tuple[int, int]]) -> list[int]:
    arcs = []
    while (step := came_from[state])[1] >= 0:
        state = step[0]
        arcs.append(step[1])
    return arcs[::-1]


def _is_letter(symbol: str) -> bool:
    return all(unicodedata.category(char)[0] in "LM" for char in symbol)
