"""What parsing a sentence gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from xle_bridge.errors import InputError
from xle_bridge.lfg.display import Displayed
from xle_bridge.lfg.solver.state import Attributes, State
from xle_bridge.lfg.structures import Extractor, FStructure
from xle_bridge.lfg.trees import Tree
from xle_bridge.xle.syntax.testfile import Count


class Solution(Displayed):
    """One analysis of a sentence: its `tree`, its `fstructure` and its optimality `marks`."""

    def __init__(self, state: State, tree: Tree, attributes: Attributes) -> None:
        self.tree = tree
        self.marks = tuple(sorted(state.marks))
        self._state = state
        self._attributes = attributes

    @cached_property
    def _tokens(self) -> dict[int, str]:
        return {word.position: word.token for word in self.tree.words()}

    @property
    def tokens(self) -> list[str]:
        """The tokens of the sentence, as this solution cuts it."""
        return list(self._tokens.values())

    @cached_property
    def _extractor(self) -> Extractor:
        return Extractor(self._state, self._attributes, list(self._tokens))

    @cached_property
    def fstructure(self) -> FStructure:
        """The f-structure of the whole sentence."""
        return self.fstructure_of(self.tree)

    def fstructure_of(self, tree: Tree) -> FStructure:
        """The f-structure of a node of this solution's tree."""
        return self._extractor.structure(tree.node)


@dataclass
class ParseResult(Displayed):
    """The solutions of a sentence, or the `reasons` why it has none."""

    sentence: str
    category: str
    optimal: list[Solution] = field(default_factory=list)
    suboptimal: list[Solution] = field(default_factory=list)  # best first
    ungrammatical: bool = False  # the optimal solutions have a mark that is ranked with `*`
    timed_out: bool = False
    seconds: float = 0.0
    subtrees: int = 0
    unknown_words: list[str] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)  # why the category has no solution
    errors: list[InputError] = field(default_factory=list)  # in the entries of the sentence's words

    @property
    def count(self) -> Count:
        """The numbers of optimal and suboptimal solutions, which print as XLE writes them."""
        return Count(-1 if self.timed_out else len(self.optimal), len(self.suboptimal), self.ungrammatical)
