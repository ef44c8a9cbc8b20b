"""What the views of a solution have in common."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from xle_bridge.lfg.structures import Content, FStructure, SemanticForm, reachable
from xle_bridge.lfg.trees import Tree

# XLE's mark of a morpheme, and our export's of a run of them.
_SUBLEXICAL_MARKS = ("_BASE", "-UPTO-")


class Branch(NamedTuple):
    label: str
    daughters: tuple[Branch, ...] = ()
    is_analysis: bool = False


def is_sublexical(tree: Tree) -> bool:
    """Whether the daughters are parts of one word."""
    has_morphemes = any(mark in each.category for each in tree.daughters for mark in _SUBLEXICAL_MARKS)
    return has_morphemes and len({word.position for word in tree.words()}) == 1


def branches(tree: Tree, *, sublexical: bool) -> Branch:
    """Without `sublexical`, the structure inside a word is folded into its analysis, as XLE hides it."""
    if tree.word:
        return Branch(tree.category, (Branch(tree.word.text),))
    if not sublexical and is_sublexical(tree):
        words = tree.words()
        analysis = Branch(" ".join(word.text for word in words), is_analysis=True)
        return Branch(tree.category, (Branch(words[0].token, (analysis,)),))
    return Branch(
        tree.category, tuple(branches(daughter, sublexical=sublexical) for daughter in tree.daughters)
    )


def without_analyses(branch: Branch) -> Branch:
    """A word's tags would make the tree several times as wide."""
    return branch._replace(
        daughters=tuple(without_analyses(each) for each in branch.daughters if not each.is_analysis)
    )


class Labels:
    """Numbers for the structures that stand in several places, and the place where each is written out."""

    def __init__(self, root: FStructure) -> None:
        structures = reachable(root)
        uses: Counter[FStructure] = Counter([root])
        self._homes: dict[FStructure, tuple[FStructure, str | int] | None] = {root: None}
        for holder in structures:
            parts: list[tuple[str | int, Content]] = [*holder.attributes.items(), *enumerate(holder.members)]
            for key, value in parts:
                if isinstance(value, FStructure):
                    uses[value] += 1
                    self._homes.setdefault(value, (holder, key))
        self._numbers = {
            each: number for number, each in enumerate((s for s in structures if uses[s] > 1), 1)
        }

    def tag(self, structure: FStructure) -> str:
        return f"#{self._numbers[structure]}" if structure in self._numbers else ""

    def is_home(self, structure: FStructure, holder: FStructure, key: str | int) -> bool:
        return self._homes[structure] == (holder, key)


def semantic_form(form: SemanticForm, above: tuple[SemanticForm, ...] = ()) -> str:
    """As in `'see<[girl], [dog]>'`."""

    def argument(content: Content) -> str:
        if isinstance(content, SemanticForm):
            return "…" if content in above else semantic_form(content, (*above, form))
        return content if isinstance(content, str) else f"[{content.name}]"

    thematic = f"<{', '.join(map(argument, form.thematic))}>" if form.thematic else ""
    return f"'{form.name}{thematic}{', '.join(map(argument, form.nonthematic))}'"
