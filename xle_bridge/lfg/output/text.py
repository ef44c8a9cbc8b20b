"""Trees and f-structures for a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.lfg.output.failed import closing_note, legend, marked_branches
from xle_bridge.lfg.output.layout import Branch, Labels, branches, semantic_form
from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.lfg.trees import FailedTrees
from xle_bridge.text.columns import width


def dumps(
    result: ParseResult,
    solutions: Sequence[Solution],
    *,
    sublexical: bool = False,
    view: View = WHOLE,
    failed: FailedTrees | None = None,
) -> str:
    lines = [f"{result.sentence}", headline(result), *(f"  {reason}" for reason in result.reasons)]
    for number, solution in enumerate(solutions, 1):
        notes = ["suboptimal"] * (not solution.is_optimal)
        notes += [f"marks: {' '.join(solution.marks)}"] * bool(solution.marks)
        lines += ["", f"Solution {number}" + (f" ({'; '.join(notes)})" if notes else "")]
        if view.has_tree:
            lines += _tree_lines(branches(solution.tree, sublexical=sublexical))
        if view.has_fstructure:
            lines += [""] * view.has_tree + _structure_lines(solution.fstructure, Labels(solution.fstructure))
    if failed is not None:
        lines += failed_lines(failed, has_solution=bool(result.optimal), sublexical=sublexical)
    return "\n".join(lines) + "\n"


def failed_lines(trees: FailedTrees, *, has_solution: bool, sublexical: bool = False) -> Iterator[str]:
    for number, failed in enumerate(trees, 1):
        yield from ("", f"Failed tree {number}")
        yield from _tree_lines(marked_branches(failed, sublexical=sublexical))
        yield from legend(failed)
    if note := closing_note(trees, has_solution=has_solution):
        yield from ("", note)


def headline(result: ParseResult) -> str:
    plural = "" if str(result.count) in ("1", "*1") else "s"
    notes = ["fragments"] * result.fragments + ["pruned"] * result.pruned
    note = f" ({', '.join(notes)})" if notes else ""
    return f"{result.count} solution{plural}{note}, {result.seconds:.2f} seconds, {result.subtrees} subtrees"


def _tree_lines(branch: Branch) -> Iterator[str]:
    label = branch.label
    if len(branch.daughters) == 1 and not (only := branch.daughters[0]).daughters:
        yield f"{label}  {only.label}"
        return
    yield label
    for index, daughter in enumerate(branch.daughters, 1):
        first, later = ("└─ ", "   ") if index == len(branch.daughters) else ("├─ ", "│  ")
        yield from _hanging(first, later, _tree_lines(daughter))


def _hanging(first: str, later: str, lines: Iterator[str] | list[str]) -> list[str]:
    return [(later if index else first) + line for index, line in enumerate(lines)]


def _structure_lines(structure: FStructure, labels: Labels) -> list[str]:
    indent = max(map(width, structure.attributes), default=0) + 1
    lines = []
    for name, value in structure.attributes.items():
        lead = name + " " * (indent - width(name))
        lines += _hanging(lead, " " * indent, _value_lines(value, structure, name, labels))
    members = [
        line
        for index, member in enumerate(structure.members)
        for line in _value_lines(member, structure, index, labels)
    ]
    if members:
        lines += _bracketed("{", members, "}")
    if structure.attributes or not members:
        lines = _bracketed("[", lines or [""], "]")
    tag = labels.tag(structure)
    return _hanging(f"{tag} ", " " * (len(tag) + 1), lines) if tag else lines


def _bracketed(opening: str, lines: list[str], closing: str) -> list[str]:
    return _hanging(f"{opening} ", "  ", [*lines[:-1], f"{lines[-1]} {closing}"])


def _value_lines(value: Content, holder: FStructure, key: str | int, labels: Labels) -> list[str]:
    if isinstance(value, str):
        return [value]
    if isinstance(value, SemanticForm):
        return [semantic_form(value)]
    if labels.is_home(value, holder, key):
        return _structure_lines(value, labels)
    return [f"{labels.tag(value)} [{value.name}]"]
