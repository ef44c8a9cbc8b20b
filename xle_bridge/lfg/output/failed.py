"""Failed trees as the views draw them: each fault has a number, which also stands at its node."""

from __future__ import annotations

from xle_bridge.lfg.output.layout import Branch, branches, is_sublexical
from xle_bridge.lfg.trees import FailedTree, FailedTrees, Tree

MARK = "✗"


def marked_branches(failed: FailedTree, *, sublexical: bool = False) -> Branch:
    """A fault inside a word that is folded is marked on the word."""

    def marked(tree: Tree) -> Tree:
        is_folded = not sublexical and is_sublexical(tree)
        nodes = {each.node for each in tree.walk()} if is_folded else {tree.node}
        marks = [f"{MARK}{number}" for number, fault in enumerate(failed.faults, 1) if fault.node in nodes]
        daughters = tree.daughters if is_folded else tuple(map(marked, tree.daughters))
        return tree._replace(category=" ".join([tree.category, *marks]), daughters=daughters)

    return branches(marked(failed.tree), sublexical=sublexical)


def legend(failed: FailedTree) -> list[str]:
    return [f"{MARK}{number} {fault.message}" for number, fault in enumerate(failed.faults, 1)]


def closing_note(trees: FailedTrees, *, has_solution: bool) -> str | None:
    """What to say after the trees, if they are not simply all."""
    if trees.cut_short:
        return f"The search for failed trees ended early: {trees.cut_short}. Brackets narrow it."
    if trees.has_more:
        return "There are more failed trees; -n shows more, and brackets pick one."
    if not trees:
        return "Every tree has an f-structure." if has_solution else "There is no tree to show."
    return None
