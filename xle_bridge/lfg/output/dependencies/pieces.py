"""Joining fragments, skipped tokens and the words of an unparsed sentence into one tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.lfg.output.dependencies.mapping import NOBODY, Mapping, Node, Rule
from xle_bridge.lfg.output.dependencies.tree import DependencyTree
from xle_bridge.lfg.output.words import WrittenWord
from xle_bridge.lfg.structures import FStructure

# How many words away a head is looked for.
_REACH = 50
_FUNCTION_RELATIONS = frozenset(["aux", "case", "cc", "cop", "fixed", "mark", "punct"])


class Joiner:
    """It gives a head to every word but one. `pieces` has the structure that each piece's head stands for."""

    def __init__(
        self,
        words: Sequence[WrittenWord],
        pieces: dict[WrittenWord, FStructure],
        mapping: Mapping,
        tree: DependencyTree,
    ) -> None:
        self._words, self._mapping, self._tree = words, mapping, tree
        self._nodes = [Node(word, pieces.get(word, word.structure), tree) for word in words]
        self._onward = 1 if mapping.head_final else -1

    def join(self, root: WrittenWord | None = None) -> None:
        """Function words go back to their heads first. The rest follow from the side where heads are."""
        rules = self._mapping.pieces
        backward = [rule for rule in rules if rule.result.endswith(" back")]
        for word in self._loose()[:: self._onward]:
            if word is not root and word.upos != "PUNCT":
                self._attach(word, backward, word)
        root = root or self._root()
        for word in sorted(self._loose()[:: -self._onward], key=lambda each: each.upos == "PUNCT"):
            if word is not root:
                self._attach(word, rules, root)

    def _loose(self) -> list[WrittenWord]:
        return [word for word in self._words if word not in self._tree.links]

    def _root(self) -> WrittenWord:
        loose = self._loose()[:: -self._onward]
        nodes = [self._nodes[word.index] for word in loose if word.upos != "PUNCT"]
        fitting = (node.word for rule in self._mapping.roots for node in nodes if rule.holds(node, NOBODY))
        return next(fitting, nodes[0].word if nodes else None) or loose[0]

    def _attach(self, word: WrittenWord, rules: Sequence[Rule], root: WrittenWord) -> None:
        node, places = self._nodes[word.index], dict[str, list[WrittenWord]]()
        for rule in rules:
            relation, direction = rule.result.split()
            if not rule.may_hold(node):
                continue
            if direction not in places:
                places[direction] = [root] if direction == "root" else list(self._heads(word, direction))
            for head in places[direction]:
                fits = rule.holds(node, self._nodes[head.index])
                if fits and self._tree.add(word, self._content_word(head, relation), relation):
                    return

    def _heads(self, word: WrittenWord, direction: str) -> Iterator[WrittenWord]:
        """Onward, these are the next word outside the piece and those above it, so that no links cross."""
        step = {"left": -1, "right": 1, "onward": self._onward, "back": -self._onward}[direction]
        places = range(word.index + step, word.index + step * (_REACH + 1), step)
        near = (self._words[index] for index in places if 0 <= index < len(self._words))
        if direction != "onward":
            yield from near
            return
        head = next(
            (each for each in near if each.upos != "PUNCT" and self._tree.top(each) is not word), None
        )
        for _ in range(_REACH):
            if head is None:
                return
            if (head.index - word.index) * step > 0:
                yield head
            head = link.head if (link := self._tree.links.get(head)) else None

    def _content_word(self, word: WrittenWord, relation: str) -> WrittenWord:
        """In UD a function word has no dependents, and a list hangs on its first member."""
        passed = _FUNCTION_RELATIONS | {relation} & {"conj", "flat"}
        while (link := self._tree.links.get(word)) and link.relation.partition(":")[0] in passed:
            word = link.head
        return word
