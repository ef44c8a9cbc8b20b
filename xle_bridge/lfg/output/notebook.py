"""Results, solutions and f-structures as HTML. Styles are inline and suit any notebook's theme."""

from __future__ import annotations

from html import escape

from xle_bridge.lfg.display import html
from xle_bridge.lfg.output.layout import Labels, branches, semantic_form, without_analyses
from xle_bridge.lfg.output.svg import tree_picture
from xle_bridge.lfg.output.text import headline
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.text.fonts import font_family

_MOST_SOLUTIONS = 10
_BRACKETS = (
    "border:solid;border-width:0 1px;padding:.15em .5em;margin:.15em 0;width:max-content;min-height:1em"
)
_MATRIX = f"display:grid;grid-template-columns:auto auto;gap:0 .8em;align-items:baseline;{_BRACKETS}"


@html.register
def result_html(result: ParseResult) -> str:
    parts = [f"<p><strong>{escape(result.sentence)}</strong><br>{escape(headline(result))}</p>"]
    if reasons := [*result.reasons, *map(str, result.errors)]:
        parts.append(f"<ul>{''.join(f'<li>{escape(reason)}</li>' for reason in reasons)}</ul>")
    for number, solution in enumerate(result.optimal[:_MOST_SOLUTIONS], 1):
        title = f"<summary>Solution {number}</summary>"
        parts.append(f"<details{' open' * (number == 1)}>{title}{solution_html(solution)}</details>")
    if result.optimal.total > _MOST_SOLUTIONS:
        parts.append(f"<p>and {result.optimal.total - _MOST_SOLUTIONS} more</p>")
    return _in_fonts("".join(parts))


@html.register
def solution_html(solution: Solution) -> str:
    tree = tree_picture(without_analyses(branches(solution.tree, sublexical=False)))
    layout = "display:flex;flex-wrap:wrap;gap:2em;align-items:flex-start;overflow-x:auto"
    return _in_fonts(f'<div style="{layout}">{tree}{structure_html(solution.fstructure)}</div>')


@html.register
def structure_html(structure: FStructure) -> str:
    return _in_fonts(_matrix(structure, Labels(structure)))


def _in_fonts(markup: str) -> str:
    return f'<div style="font-family:{font_family(markup)}">{markup}</div>'


def _matrix(structure: FStructure, labels: Labels) -> str:
    cells = [
        f"<span>{escape(name)}</span>{_value(value, structure, name, labels)}"
        for name, value in structure.attributes.items()
    ]
    members = [_value(member, structure, index, labels) for index, member in enumerate(structure.members)]
    if members:
        style = f"display:grid;{'grid-column:span 2;' * bool(cells)}border-radius:1em;{_BRACKETS}"
        cells.append(f'<div style="{style}">{"".join(members)}</div>')
    is_plain_set = members and not structure.attributes
    drawn = cells[0] if is_plain_set else f'<div style="{_MATRIX};border-radius:3px">{"".join(cells)}</div>'
    if tag := labels.tag(structure):
        return f'<div style="display:flex;gap:.3em;align-items:baseline">{_index(tag)}{drawn}</div>'
    return drawn


def _value(value: Content, holder: FStructure, key: str | int, labels: Labels) -> str:
    if isinstance(value, str):
        return f"<span>{escape(value)}</span>"
    if isinstance(value, SemanticForm):
        return f"<strong>{escape(semantic_form(value))}</strong>"
    if labels.is_home(value, holder, key):
        return _matrix(value, labels)
    return f"<span>{_index(labels.tag(value))} [{escape(value.name)}]</span>"


def _index(tag: str) -> str:
    return f'<small style="border:1px solid;padding:0 .3em">{tag.removeprefix("#")}</small>'
