"""A result as one line of JSON."""

from __future__ import annotations

import json
from collections.abc import Sequence

from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm, reachable
from xle_bridge.lfg.trees import FailedTrees, Tree

FORMAT = 1


def dumps(
    result: ParseResult, solutions: Sequence[Solution], view: View = WHOLE, failed: FailedTrees | None = None
) -> str:
    record: dict[str, object] = {
        "format": FORMAT,
        "sentence": result.sentence,
        "category": result.category,
        "count": str(result.count),
        "optimal": result.count.optimal,
        "suboptimal": result.count.suboptimal,
        "timed_out": result.timed_out,
        "fragments": result.fragments,
        "pruned": result.pruned,
        "seconds": round(result.seconds, 4),
        "unknown_words": result.unknown_words,
        "reasons": result.reasons,
        "solutions": [_solution(each, view) for each in solutions],
    }
    if failed is not None:
        record["failed_trees"] = [
            {"faults": [fault._asdict() for fault in each.faults], "tree": _failed_tree(each.tree)}
            for each in failed
        ]
        record["more_failed_trees"] = failed.has_more or failed.cut_short is not None
    return json.dumps(record, ensure_ascii=False) + "\n"


def _failed_tree(tree: Tree) -> dict[str, object]:
    node: dict[str, object] = {"category": tree.category, "node": tree.node}
    if tree.word:
        return node | {"text": tree.word.text, "token": tree.word.token}
    return node | {"daughters": [_failed_tree(daughter) for daughter in tree.daughters]}


def _solution(solution: Solution, view: View) -> dict[str, object]:
    writer = _Writer(solution)
    record: dict[str, object] = {"optimal": solution.is_optimal, "marks": solution.marks}
    if view.has_fstructure:
        record["fstructure"] = writer.content(solution.fstructure, ())
    if view.has_tree:
        record["tree"] = writer.tree(solution.tree)
    return record


class _Writer:
    """A shared structure is written out wherever it stands, with one `$id`. Only a cycle needs a `$ref`."""

    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self._ids = {structure: number for number, structure in enumerate(reachable(solution.fstructure))}

    def _id(self, structure: FStructure) -> int:
        return self._ids.setdefault(structure, len(self._ids))

    def content(self, content: Content, above: tuple[Content, ...]) -> object:
        if isinstance(content, str):
            return content
        inside = (*above, content)
        if isinstance(content, SemanticForm):
            return {
                "name": content.name,
                "arguments": [self._argument(each, inside) for each in content.thematic],
                "nonthematic": [self._argument(each, inside) for each in content.nonthematic],
            }
        if content in above:
            return {"$ref": self._id(content)}
        written: dict[str, object] = {"$id": self._id(content)}
        written |= {name: self.content(value, inside) for name, value in content.attributes.items()}
        if content.members:
            written["$members"] = [self.content(member, inside) for member in content.members]
        return written

    def _argument(self, content: Content, above: tuple[Content, ...]) -> object:
        if isinstance(content, FStructure):
            return {"$ref": self._id(content)}
        return None if content in above else self.content(content, above)

    def tree(self, tree: Tree) -> dict[str, object]:
        node: dict[str, object] = {
            "category": tree.category,
            "fstructure": self._id(self._solution.fstructure_of(tree)),
        }
        if tree.word:
            return node | {"text": tree.word.text, "token": tree.word.token}
        return node | {"daughters": [self.tree(daughter) for daughter in tree.daughters]}
