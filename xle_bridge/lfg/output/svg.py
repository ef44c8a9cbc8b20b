"""Each solution's tree beside its f-structure, as one SVG picture."""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.lfg.output.failed import closing_note, legend, marked_branches
from xle_bridge.lfg.output.layout import Branch, Labels, branches, semantic_form
from xle_bridge.lfg.output.text import headline
from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.lfg.trees import FailedTrees
from xle_bridge.text.fonts import font_family

_LINE = 20
_LEVEL = 44
_GAP = 12
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class _Box(NamedTuple):
    width: int
    height: int
    markup: str

    def at(self, x: int, y: int) -> str:
        return f'<g transform="translate({x} {y})">{self.markup}</g>'


def dumps(
    result: ParseResult,
    solutions: Sequence[Solution],
    *,
    sublexical: bool = False,
    view: View = WHOLE,
    failed: FailedTrees | None = None,
) -> str:
    rows = [_text(result.sentence), _text(headline(result)), *map(_text, result.reasons)]
    for number, solution in enumerate(solutions, 1):
        parts = [_tree(branches(solution.tree, sublexical=sublexical))[0]] if view.has_tree else []
        if view.has_fstructure:
            parts.append(_structure(solution.fstructure, Labels(solution.fstructure)))
        notes = " (suboptimal)" * (not solution.is_optimal) + "".join(f" {m}" for m in solution.marks)
        rows += [_text(""), _text(f"Solution {number}{notes}"), _row(parts, 3 * _GAP)]
    for number, each in enumerate(failed or (), 1):
        picture, _ = _tree(marked_branches(each, sublexical=sublexical))
        rows += [_text(""), _text(f"Failed tree {number}"), picture, *map(_text, legend(each))]
    if failed is not None and (note := closing_note(failed, has_solution=bool(result.optimal))):
        rows += [_text(""), _text(note)]
    page = _column(rows, 4)
    width, height = page.width + 2 * _GAP, page.height + 2 * _GAP
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{font_family(page.markup)}" font-size="14">'
        f'<title>{_escaped(result.sentence)}</title><rect width="100%" height="100%" fill="white"/>'
        f"{page.at(_GAP, _GAP)}</svg>\n"
    )


def tree_picture(branch: Branch) -> str:
    """For a page, in the colour and font of its text."""
    box, _ = _tree(branch)
    return (
        f'<svg width="{box.width}" height="{box.height}" viewBox="0 0 {box.width} {box.height}" '
        f'fill="currentColor" font-size="14">{box.markup}</svg>'
    )


def _escaped(text: str) -> str:
    return html.escape(_NOT_IN_XML.sub("\ufffd", text))


def _advance(char: str) -> int:
    """A generous guess, since the viewer chooses the font."""
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 1
    return 14 if ord(char) >= 0x900 else 11 if char.isupper() or char in "mw+<>#" else 9


def _text(text: str, *, centred: bool = False) -> _Box:
    width = sum(map(_advance, text))
    anchor = f' x="{width // 2}" text-anchor="middle"' if centred else ""
    return _Box(width, _LINE, f'<text y="15"{anchor}>{_escaped(text)}</text>')


def _stroke(path: str) -> str:
    return f'<path d="{path}" fill="none" stroke="currentColor"/>'


def _row(boxes: Sequence[_Box], gap: int) -> _Box:
    markup, x = "", 0
    for box in boxes:
        markup += box.at(x, 0)
        x += box.width + gap
    return _Box(x - gap, max(box.height for box in boxes), markup)


def _column(boxes: Sequence[_Box], gap: int) -> _Box:
    markup, y = "", 0
    for box in boxes:
        markup += box.at(0, y)
        y += box.height + gap
    return _Box(max(box.width for box in boxes), y - gap, markup)


def _tree(branch: Branch) -> tuple[_Box, int]:
    """The picture, and how far from its left edge the top node stands."""
    label = _text(branch.label, centred=True)
    if not branch.daughters:
        return label, label.width // 2
    boxes, tops, x = [], [], 0
    for box, top in map(_tree, branch.daughters):
        boxes.append(box)
        tops.append(x + top)
        x += box.width + _GAP
    below = _row(boxes, _GAP)
    shift = max(0, label.width // 2 - (tops[0] + tops[-1]) // 2)
    middle = shift + (tops[0] + tops[-1]) // 2
    lines = _stroke("".join(f"M{middle} {_LINE}L{shift + top} {_LEVEL}" for top in tops))
    markup = label.at(middle - label.width // 2, 0) + lines + below.at(shift, _LEVEL)
    return _Box(max(shift + below.width, middle + label.width // 2), _LEVEL + below.height, markup), middle


def _bracketed(inner: _Box, *, curly: bool) -> _Box:
    width, height = inner.width + 2 * _GAP, inner.height + 4

    def side(tip: int, inwards: int) -> str:
        end, spine, middle = tip + 8 * inwards, tip + 4 * inwards, height // 2
        if curly:
            point = f"V{middle - 3}L{tip} {middle}L{spine} {middle + 3}"
            return f"M{end} 0L{spine} 3{point}V{height - 3}L{end} {height}"
        return f"M{end} 0H{spine}V{height}H{end}"

    return _Box(width, height, _stroke(side(0, 1) + side(width, -1)) + inner.at(_GAP, 2))


def _structure(structure: FStructure, labels: Labels) -> _Box:
    names = {name: _text(name) for name in structure.attributes}
    width = max((box.width for box in names.values()), default=0)
    rows = [
        _row([names[name]._replace(width=width), _value(value, structure, name, labels)], _GAP)
        for name, value in structure.attributes.items()
    ]
    if members := [
        _value(member, structure, index, labels) for index, member in enumerate(structure.members)
    ]:
        rows.append(_bracketed(_column(members, 4), curly=True))
    is_plain_set = members and not names
    box = rows[0] if is_plain_set else _bracketed(_column(rows or [_text("")], 2), curly=False)
    return _row([_text(labels.tag(structure)), box], 2) if labels.tag(structure) else box


def _value(value: Content, holder: FStructure, key: str | int, labels: Labels) -> _Box:
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, SemanticForm):
        return _text(semantic_form(value))
    if labels.is_home(value, holder, key):
        return _structure(value, labels)
    return _text(f"{labels.tag(value)} [{value.name}]")
