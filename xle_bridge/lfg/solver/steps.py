# cython: annotation_typing=False, infer_types=False, auto_pickle=False
"""The forest as the solver sees it: each node is a choice among steps, and a step has up to two operands."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.lfg.solver.programs import Program
from xle_bridge.lfg.trees import Word

Stamp = tuple[tuple[int, int], ...]


class Wiring(NamedTuple):
    """A step has `width` variables. The rest says which are the roots of each operand, and of the result."""

    width: int
    left: tuple[int, ...]
    right: tuple[int, ...]
    outputs: tuple[int, ...]


class Step:
    """Unify the operands' roots, and then run some code."""

    __slots__ = (
        "code",
        "cost",
        "daughter",
        "entry",
        "faults",
        "has_sister",
        "is_branch",
        "left",
        "level",
        "marks",
        "node",
        "number",
        "position",
        "preference",
        "program",
        "right",
        "stamp",
        "weight",
        "wiring",
        "word",
    )

    def __init__(self, wiring: Wiring, left: Node | None, right: Node | None = None) -> None:
        self.wiring, self.left, self.right = wiring, left, right
        # These two are set when its node is first worked out.
        self.node: Node
        self.number = 0
        self.code: list[int] | None = None
        self.program: Program | None = None
        self.stamp: Stamp = ()
        self.marks: tuple[str, ...] = ()
        self.level = 0  # the first pass that allows its marks
        self.cost = self.weight = 0  # of the marks: exact, and rough but small
        self.faults = 0  # what a tolerant pass charges for taking it at all
        self.is_branch = False  # it applies an alternative of a disjunction
        self.preference = 0  # the cost that breaks ties
        self.position: int | None = None  # of the token to which its semantic forms belong
        self.word: Word | None = None
        self.entry: Place | None = None  # of that word
        self.daughter: Node | None = None  # the node of the tree that it adds to a rule's daughters
        self.has_sister = False  # there are some before that


class Node:
    """An edge, the beginning of a rule, an annotated daughter, or part of an annotation or entry.

    Nodes with the same `site` share what is learnt about the paths that their surroundings touch.
    """

    __slots__ = (
        "category",
        "edge",
        "expand",
        "groups",
        "is_coherent",
        "is_patient",
        "largest",
        "offset",
        "real",
        "site",
        "sound",
        "steps",
        "until",
        "version",
        "width",
    )

    def __init__(self, site: object, expand: Callable[[], list[Step]], width: int, is_coherent: bool) -> None:
        self.site, self.expand = site, expand
        self.width = width  # of its span; 0 for part of an annotation or entry
        self.is_coherent = is_coherent  # no restriction further up can give its PREDs other arguments
        self.category: str | None = None  # if it is a node of the tree
        self.edge: object = None  # the chart's, unless that node is empty
        self.steps: list[Step] | None = None
        # The node that has its groups. That is another where its one step changes nothing.
        self.real: Node | None = None
        self.offset = 0  # the preferences of such steps
        self.groups: list[int] = []
        self.sound: int | None = None  # how many of them are well-formed, once a beam has put those first
        self.largest = 0  # the most f-structure nodes in any group
        self.until = -1  # the first pass for which the groups are out of date
        self.version = -1  # of the demands, when the groups were made
        self.is_patient = False  # it leaves deferred constraints to the nodes above
