"""Joining fragments, skipped tokens and the words of an unparsed sentence into one tree."""

from __future__ import annotations

from collections.abc import Sequence

from xle_bridge.lfg.output.dependencies.mapping import NOBODY, Mapping, Node
from xle_bridge.lfg.output.dependencies.tree import DependencyTree
from xle_bridge.lfg.output.words import WrittenWord
from xle_bridge.lfg.structures import FStructure

# How many words away a head is looked for.
_REACH = 50


def join_pieces(
    words: Sequence[WrittenWord],
    pieces: dict[WrittenWord, FStructure],
    mapping: Mapping,
    tree: DependencyTree,
) -> None:
    """Give a head to every word but one. `pieces` has the structure that each piece's head stands for."""
    nodes = [Node(word, pieces.get(word, word.structure)) for word in words]
    loose = [word for word in words if word not in tree.links]
    root = _root([word for word in loose if word in pieces] or loose, nodes, mapping)
    for word in loose:
        if word is not root:
            _attach(word, root, nodes, mapping, tree)


def _root(candidates: list[WrittenWord], nodes: Sequence[Node], mapping: Mapping) -> WrittenWord:
    candidates = [word for word in candidates if word.upos != "PUNCT"] or candidates
    if mapping.head_final:
        candidates.reverse()
    fitting = (word for rule in mapping.roots for word in candidates if rule.holds(nodes[word.index], NOBODY))
    return next(fitting, candidates[0])


def _attach(
    word: WrittenWord, root: WrittenWord, nodes: Sequence[Node], mapping: Mapping, tree: DependencyTree
) -> None:
    left = nodes[max(0, word.index - _REACH) : word.index][::-1]
    right = nodes[word.index + 1 : word.index + 1 + _REACH]
    onward, back = (right, left) if mapping.head_final else (left, right)
    places = {"left": left, "right": right, "onward": onward, "back": back, "root": [nodes[root.index]]}
    for rule in mapping.pieces:
        relation, direction = rule.result.split()
        for head in places[direction]:
            fits = rule.holds(nodes[word.index], head)
            if fits and head.word and tree.add(word, _content_word(head.word, tree), relation):
                return


def _content_word(word: WrittenWord, tree: DependencyTree) -> WrittenWord:
    """In UD a function word has no dependents."""
    while (link := tree.links.get(word)) and link.relation.partition(":")[0] in _FUNCTION_RELATIONS:
        word = link.head
    return word


_FUNCTION_RELATIONS = frozenset(["aux", "case", "cc", "cop", "fixed", "mark", "punct"])
