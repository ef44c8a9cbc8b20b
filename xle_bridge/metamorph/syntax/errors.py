"""Lark's errors, said in the user's terms."""

from __future__ import annotations

from lark import Lark, Token, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from xle_bridge.characters import hidden_cause
from xle_bridge.errors import InputError


def syntax_error(
    error: UnexpectedInput, parser: Lark, text: str, path: str, first_line: int = 1
) -> InputError:
    lines = text.split("\n")
    line, column = error.line, error.column
    if isinstance(error, UnexpectedToken) and error.token.type != "$END":
        found, expected = f"unexpected '{error.token}'", error.accepts or error.expected
    elif isinstance(error, UnexpectedCharacters):
        found, expected = f"unexpected '{error.char}'", error.allowed
    else:
        found, expected = "this ends too early", getattr(error, "expected", set())
        lines = text.rstrip().split("\n")
        line, column = len(lines), len(lines[-1]) + 1
    wanted = sorted({_describe(parser, name) for name in expected or ()})
    hint = f"; expected {' or '.join(wanted)}" if 0 < len(wanted) <= 7 else ""
    return InputError(
        found + hint + hidden_cause(lines[line - 1]), path, first_line + line - 1, column, lines[line - 1]
    )


def line_of(token: Token) -> int:
    return token.line or 1


def _describe(parser: Lark, terminal: str) -> str:
    if terminal == "$END":
        return "the end"
    pattern = parser.get_terminal(terminal).pattern
    if pattern.type == "str":
        return f"'{pattern.value}'"
    name = terminal.lower().replace("_", " ")
    return f"{'an' if name[0] in 'aeio' else 'a'} {name}"
