"""What parsing a sentence gives."""

from __future__ import annotations

import itertools
import operator
import weakref
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, overload

from xle_bridge.errors import InputError
from xle_bridge.lfg.display import Displayed
from xle_bridge.lfg.facts import Facts
from xle_bridge.lfg.structures import FStructure, flattened, restored
from xle_bridge.lfg.tokens import locate
from xle_bridge.lfg.trees import Tree, Word
from xle_bridge.xle.syntax.testfile import Count

# Solutions that a result keeps once they are unpacked, and takes along when it is pickled; of each kind.
MOST_STORED = 100
# To reach a solution, all before it are put in order. An index may go this far beyond those.
_LONGEST_JUMP = 100_000


class Solution(Displayed):
    """One analysis of a sentence: its `tree`, its `fstructure` and its optimality `marks`."""

    def __init__(
        self,
        sentence: str,
        tree: Tree,
        marks: Iterable[str],
        structure_of: Callable[[int], FStructure],
        is_optimal: bool = True,
    ) -> None:
        self.sentence = sentence
        self.tree = tree
        self.marks = tuple(sorted(marks))
        self.is_optimal = is_optimal
        self._structure_of = structure_of

    @cached_property
    def _words(self) -> dict[int, list[Word]]:
        words: dict[int, list[Word]] = {}
        for word in self.tree.words():
            words.setdefault(word.position, []).append(word)
        return words

    @property
    def tokens(self) -> list[str]:
        """The tokens of the sentence, as this solution cuts it."""
        return [words[0].token for words in self._words.values()]

    @property
    def morphemes(self) -> list[list[str]]:
        """The stems and tags of each token; or the token alone, if the lexicon has it as it is written."""
        return [[word.text for word in words] for words in self._words.values()]

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        """Where each token starts and ends in `sentence`. One that the tokenizer made up takes no room."""
        spans, end = [], 0
        for token in self.tokens:
            start, end = locate(token, self.sentence, end)
            spans.append((start, end))
        return spans

    @cached_property
    def _token_numbers(self) -> dict[int, int]:
        return {position: number for number, position in enumerate(self._words)}

    def tokens_of(self, tree: Tree) -> range:
        """The numbers of the tokens under a node of this solution's tree, counted from 0."""
        numbers = [self._token_numbers[word.position] for word in tree.words()]
        return range(numbers[0], numbers[-1] + 1) if numbers else range(0)

    @cached_property
    def fstructure(self) -> FStructure:
        """The f-structure of the whole sentence."""
        return self.fstructure_of(self.tree)

    def fstructure_of(self, tree: Tree) -> FStructure:
        """The f-structure of a node of this solution's tree."""
        return self._structure_of(tree.node)

    def __reduce__(self) -> tuple[Any, ...]:
        # Flat lists, since pickle's own recursion would not get through a long sentence.
        trees = list(self.tree.walk())
        rows = [(tree.category, tree.node, len(tree.daughters), tree.word) for tree in trees]
        structures = flattened(map(self.fstructure_of, trees))
        return _unpickled_solution, (self.sentence, rows, structures, self.marks, self.is_optimal)


def _unpickled_solution(
    sentence: str, rows: list[Any], structures: Any, marks: list[str], is_optimal: bool
) -> Solution:
    trees: list[Tree] = []
    for category, node, count, word in reversed(rows):
        trees.append(Tree(category, node, tuple(trees.pop() for _ in range(count)), word))
    by_node = {row[1]: structure for row, structure in zip(rows, restored(structures), strict=True)}
    return Solution(sentence, trees[0], marks, by_node.__getitem__, is_optimal)


class Solutions(Sequence[Solution]):
    """Solutions from the best down, each unpacked when it is asked for.

    `total` is their number. So is `len()`, but Python refuses lengths of 2**63 and more.
    """

    def __init__(
        self, total: int = 0, unpack: Callable[[int], Solution] | None = None, stored: Iterable[Solution] = ()
    ) -> None:
        self.total = total
        self._unpack = unpack
        self._stored = dict(enumerate(stored))
        self._in_use = weakref.WeakValueDictionary[int, Solution](self._stored)
        self._reached = 0

    def __len__(self) -> int:
        return self.total

    def __bool__(self) -> bool:
        return self.total > 0

    @overload
    def __getitem__(self, index: int) -> Solution: ...
    @overload
    def __getitem__(self, index: slice) -> list[Solution]: ...
    def __getitem__(self, index: int | slice) -> Solution | list[Solution]:
        if isinstance(index, slice):
            return [self[each] for each in range(self.total)[index]]
        if not -self.total <= operator.index(index) < self.total:
            raise IndexError("there is no solution with this index")
        index %= self.total
        solution = self._in_use.get(index)
        if solution is None:
            if self._unpack is None:
                raise LookupError(
                    f"a pickled result has only the first {MOST_STORED} of its {self.total} solutions"
                )
            if index > self._reached + _LONGEST_JUMP:
                raise LookupError(f"solutions are unpacked in order, and number {index} is too far ahead")
            solution = self._in_use[index] = self._unpack(index)
            self._reached = max(self._reached, index)
            if index < MOST_STORED:
                self._stored[index] = solution
        return solution

    def __iter__(self) -> Iterator[Solution]:
        return map(self.__getitem__, range(self.total))

    def __contains__(self, value: object) -> bool:
        return any(each is value for each in self._in_use.values())

    def __repr__(self) -> str:
        return f"<{self.total} solutions>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Solutions, (self.total, None, list(itertools.islice(self, MOST_STORED)))

    # The rest is what a list would do.

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Solutions | list):
            return NotImplemented
        total = other.total if isinstance(other, Solutions) else len(other)
        return self is other or (self.total == total and all(map(operator.is_, self, other)))

    def __add__(self, other: Iterable[Solution]) -> list[Solution]:
        return [*self, *other]

    def __radd__(self, other: Iterable[Solution]) -> list[Solution]:
        return [*other, *self]

    def __mul__(self, times: int) -> list[Solution]:
        return [solution for _ in range(times) for solution in self]


class _Reasons:
    """The search for a cause takes longer than the parse, so it waits until the reasons are read."""

    def __get__(self, result: ParseResult | None, owner: object = None) -> list[str]:
        if result is None:
            return ()  # type: ignore[return-value]  # the default, which must not be a list
        reasons: list[str] = vars(result)["reasons"]
        if explain := vars(result).pop("_explain", None):
            reasons[:0] = explain()
        return reasons

    def __set__(self, result: ParseResult, reasons: list[str]) -> None:
        vars(result).pop("_explain", None)
        vars(result)["reasons"] = list(reasons)


@dataclass
class ParseResult(Displayed):
    """The solutions of a sentence, or the `reasons` why it has none."""

    sentence: str
    category: str
    optimal: Solutions = field(default_factory=Solutions)
    suboptimal: Solutions = field(default_factory=Solutions)  # best first
    ungrammatical: bool = False  # the optimal solutions have a mark that is ranked with `*`
    timed_out: bool = False  # a limit of time, memory or length left it without an answer
    seconds: float = 0.0  # of CPU time
    subtrees: int = 0
    unknown_words: list[str] = field(default_factory=list)
    reasons: _Reasons = _Reasons()  # why the category has no solution
    errors: list[InputError] = field(default_factory=list)  # in the entries of the sentence's words
    fragments: bool = False  # the solutions are not of the category, but of REPARSECAT or a cover by pieces
    pruned: bool = False  # analyses were dropped to save time, so there may be more solutions, and better
    # Gives the facts of all optimal solutions, or with True of all, unless that fails. It is not pickled.
    _packed_facts: Callable[[bool], Facts | None] | None = field(default=None, repr=False, compare=False)

    @property
    def count(self) -> Count:
        """The numbers of optimal and suboptimal solutions, which print as XLE writes them."""
        return Count(-1 if self.timed_out else self.optimal.total, self.suboptimal.total, self.ungrammatical)

    def __getstate__(self) -> dict[str, object]:
        reasons = self.reasons
        return vars(self) | {"reasons": reasons, "_packed_facts": None}

    def _explain_later(self, explain: Callable[[], list[str]]) -> None:
        vars(self)["_explain"] = explain
