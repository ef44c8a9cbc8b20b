"""A dependency tree as it grows."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from xle_bridge.lfg.output.words import WrittenWord


class Link(NamedTuple):
    head: WrittenWord
    relation: str


class DependencyTree:
    """It takes no second head for a word and no cycle, so it is always a forest."""

    def __init__(self) -> None:
        self.links: dict[WrittenWord, Link] = {}
        self.relations_below: dict[WrittenWord, set[str]] = defaultdict(set)
        self._above: dict[WrittenWord, WrittenWord] = {}

    def top(self, word: WrittenWord) -> WrittenWord:
        """Find the word without a head that `word` is under."""
        passed = []
        while word in self._above:
            passed.append(word)
            word = self._above[word]
        self._above.update(dict.fromkeys(passed, word))
        return word

    def add(self, dependent: WrittenWord, head: WrittenWord, relation: str) -> bool:
        """Link two words, and say whether that was possible."""
        if dependent in self.links or self.top(head) is dependent:
            return False
        self.links[dependent], self._above[dependent] = Link(head, relation), head
        self.relations_below[head].add(relation.partition(":")[0])
        return True
