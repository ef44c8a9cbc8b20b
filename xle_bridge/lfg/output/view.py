"""Which parts and features of a solution are shown."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.structures import Content, FStructure, flattened, reachable, restored

PARTS = ("tree", "fstructure", "preds", "glosses")
# A skipped token has this in place of a PRED.
_MEANINGS = ("PRED", "TOKEN")


@dataclass(frozen=True)
class View:
    """`hidden` are attributes, at any depth. `only` are some of `PARTS`, or none for the whole solution."""

    hidden: frozenset[str] = frozenset()
    only: frozenset[str] = frozenset()

    @property
    def has_tree(self) -> bool:
        return not self.only or "tree" in self.only

    @property
    def has_fstructure(self) -> bool:
        return not self.only or not self.only.isdisjoint(["fstructure", "preds"])

    @property
    def has_glosses(self) -> bool:
        return not self.only or "glosses" in self.only

    def reduced(self, solution: Solution) -> Solution:
        """Copy a solution without the hidden attributes, and without those that held nothing else."""
        if not self.hidden and "preds" not in self.only:
            return solution
        trees = list(solution.tree.walk())
        copies = restored(flattened(map(solution.fstructure_of, trees)))
        structures = reachable(FStructure(members=list(copies)))[1:]
        were_empty = {each for each in structures if not each.attributes and not each.members}
        for each in structures:
            each.attributes = {name: v for name, v in each.attributes.items() if name not in self.hidden}

        def is_shown(name: str, value: Content) -> bool:
            if "preds" in self.only:
                return name in _MEANINGS
            return not isinstance(value, FStructure) or value in were_empty

        _keep_paths_to(is_shown, structures)
        by_node = {tree.node: copy for tree, copy in zip(trees, copies, strict=True)}
        return Solution(
            solution.sentence, solution.tree, solution.marks, by_node.__getitem__, solution.is_optimal
        )


WHOLE = View()


def _keep_paths_to(is_shown: Callable[[str, Content], bool], structures: Iterable[FStructure]) -> None:
    holders: dict[Content, list[FStructure]] = defaultdict(list)
    waiting, structures = [], list(structures)
    for each in structures:
        for name, value in [*each.attributes.items(), *(("", member) for member in each.members)]:
            if is_shown(name, value):
                waiting.append(each)
            elif isinstance(value, FStructure):
                holders[value].append(each)
    kept = set()
    while waiting:
        if (each := waiting.pop()) not in kept:
            kept.add(each)
            waiting += holders[each]
    for each in structures:
        each.attributes = {name: v for name, v in each.attributes.items() if is_shown(name, v) or v in kept}
        each.members = [member for member in each.members if is_shown("", member) or member in kept]
