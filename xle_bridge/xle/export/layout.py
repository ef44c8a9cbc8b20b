"""Rules as text: repeated choices become macros, and long ones are indented."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from xle_bridge.xle.export.expressions import EMPTY, Expression, items, replace_inside, symbol
from xle_bridge.xle.syntax import writer

_SMALLEST_MACRO = 3
_INDENT = "    "


def write_rules(rules: Mapping[str, Expression], comments: Mapping[str, str]) -> list[str]:
    """The rules and then their macros, each with its final period."""
    macros = _repeated_choices(rules)
    calls = {body: symbol(f"@{name}") for name, body in macros.items()}
    written = []
    for name, body in rules.items():
        comment = f" {writer.comment(comments[name])}" if name in comments else ""
        written.append(_definition(f"{name} -->{comment}", calls.get(body) or replace_inside(body, calls)))
    for name, body in macros.items():
        written.append(_definition(f"{name} =", replace_inside(body, calls)))
    return written


def _repeated_choices(rules: Mapping[str, Expression]) -> dict[str, Expression]:
    counts: Counter[Expression] = Counter()

    def count(expression: Expression) -> None:
        if expression.kind == "choice" and expression.size >= _SMALLEST_MACRO:
            counts[expression] += 1
        # What is inside a macro is written only once.
        if counts[expression] < 2:
            for part in expression.parts:
                count(part)

    for body in rules.values():
        count(body)
    repeated = (expression for expression, times in counts.items() if times > 1)
    return {f"MORPHS{number}": body for number, body in enumerate(repeated, 1)}


def _definition(head: str, body: Expression) -> str:
    lines = _lines(body, writer.WIDTH - len(_INDENT))
    if len(lines) == 1 and len(head) + len(lines[0]) < writer.WIDTH and '"' not in head:
        return f"{head} {lines[0]}."
    return "\n".join([head, *(_INDENT + line for line in lines)]) + "."


def _lines(expression: Expression, width: int) -> list[str]:
    """The expression in lines of about this width."""
    if expression.kind == "symbol":
        return [expression.text]
    if expression.kind == "sequence":
        return _sequence_lines(expression.parts, width)
    if expression.kind == "star":
        return _repeated_lines(expression.parts[0], "*", width)
    options = [part for part in expression.parts if part != EMPTY]
    optional = len(options) < len(expression.parts)
    if optional and len(options) == 1:
        return _enclosed("(", _lines(options[0], width - 2), ")")
    blocks = _filled([_lines(option, width - 4) for option in options], " | ", width - 4)
    lines = [line for n, block in enumerate(blocks) for line in _enclosed("| " if n else "{ ", block, "")]
    lines[-1] += " }"
    return _enclosed("(", lines, ")") if optional else lines


def _repeated_lines(body: Expression, sign: str, width: int) -> list[str]:
    if body.text.endswith("_BASE") or (body.kind == "choice" and EMPTY not in body.parts):
        return _enclosed("", _lines(body, width - 1), sign)
    return _enclosed("[ ", _lines(body, width - 5), f" ]{sign}")


def _sequence_lines(parts: tuple[Expression, ...], width: int) -> list[str]:
    blocks: list[list[str]] = []
    plain = 0  # how many of the last blocks are still one part each
    for index, part in enumerate(parts):
        body = items(part.parts[0]) if part.kind == "star" else ()
        if 0 < len(body) <= plain and parts[index - len(body) : index] == body:
            blocks[-len(body) :] = [_repeated_lines(part.parts[0], "+", width)]
            plain = 0
        else:
            blocks.append(_lines(part, width))
            plain += 1
    return [line for block in _filled(blocks, " ", width) for line in block]


def _filled(blocks: list[list[str]], separator: str, width: int) -> list[list[str]]:
    """Join neighbouring blocks of one line each, as far as they fit."""
    filled: list[list[str]] = []
    for block in blocks:
        joined = separator.join([*filled[-1], *block]) if filled and len(filled[-1] + block) == 2 else ""
        if 0 < len(joined) <= width:
            filled[-1] = [joined]
        else:
            filled.append(block)
    return filled


def _enclosed(opening: str, lines: list[str], closing: str) -> list[str]:
    indented = [opening + lines[0], *(" " * len(opening) + line for line in lines[1:])]
    indented[-1] += closing
    return indented
