"""C-structures."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple


class Word(NamedTuple):
    """A token, or one of its stems and tags."""

    text: str
    token: str
    position: int  # of the token; it grows from left to right


class Tree(NamedTuple):
    """A c-structure node: its `category`, with `daughters`, or a `word` if it is lexical, or neither."""

    category: str
    node: int  # the number of its f-structure in the solver's graph
    daughters: tuple[Tree, ...] = ()
    word: Word | None = None

    def walk(self) -> Iterator[Tree]:
        """This node and all below it, mothers first and from the left."""
        waiting = [self]
        while waiting:
            tree = waiting.pop()
            yield tree
            waiting += reversed(tree.daughters)

    def words(self) -> list[Word]:
        """The tokens, stems and tags under this node, from the left."""
        return [tree.word for tree in self.walk() if tree.word]


class Fault(NamedTuple):
    """What goes wrong, and the `node` of a failed tree at which it does."""

    message: str
    node: int


class FailedTree(NamedTuple):
    """A `tree` that has no f-structure, with the `faults` of its nearest miss.

    Its nodes' numbers only serve to tell them apart.
    """

    tree: Tree
    faults: tuple[Fault, ...]


class FailedTrees(list[FailedTree]):
    """`has_more` says that there are others than these, and `cut_short` which limit ended the search."""

    has_more = False
    cut_short: str | None = None
