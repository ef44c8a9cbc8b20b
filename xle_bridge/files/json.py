"""JSON, with faults reported by file and line."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from typing import Any

from xle_bridge.characters import hidden_cause
from xle_bridge.errors import InputError
from xle_bridge.limits import guarded

# The closing quote is optional so that an unclosed string is passed once, not once for each quote in it.
_STRING = r'"[^"\\\n]*(?:\\.[^"\\\n]*)*"?'


class JsonObject(dict[str, Any]):
    """An object that knows the line of each of its keys."""

    lines: dict[str, int]


def parse_json(text: str, path: str | os.PathLike[str], *, typed: bool = False) -> Any:
    """Read JSON. A repeated key is an error, where the standard library would keep only its last value.

    `typed` is for a file that people write. It may lack its outermost braces, and have any kind of space
    between tokens and tabs in strings. Each of its objects is a `JsonObject`.
    """
    source = _strict(text) if typed else text
    key_lines = _key_lines(source, path)

    def make_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if typed:
            located = JsonObject(pairs)
            located.lines = next(key_lines)
            return located
        if len(plain := dict(pairs)) < len(pairs):
            list(key_lines)  # raises, with the lines
        return plain

    try:
        with guarded(path, 1 if typed else None):
            return json.loads(source, object_pairs_hook=make_object)
    except json.JSONDecodeError as error:
        lines = text.rstrip().split("\n")
        number = min(error.lineno, len(lines))
        cause = f"not valid JSON: {error.msg.removesuffix(' at')}{hidden_cause(lines[number - 1])}"
        raise InputError(cause, path, number, source_line=lines[number - 1] if typed else None) from None
    except ValueError:
        raise InputError("a number has too many digits", path) from None


def _strict(text: str) -> str:
    def mend(found: re.Match[str]) -> str:
        return re.sub("[\0-\x1f]", lambda char: f"\\u{ord(char[0]):04x}", found[1]) if found[1] else " "

    text = re.sub(rf"({_STRING})|[^\S\n]", mend, text)
    return text if text.lstrip().startswith("{") else f"{{{text}\n}}"


def _key_lines(text: str, path: str | os.PathLike[str]) -> Iterator[dict[str, int]]:
    """The lines of each object's keys, in the order in which the objects end."""
    open_objects: list[dict[str, int]] = []
    line, counted = 1, 0
    for found in re.finditer(rf"({_STRING})(\s*:)?|[{{}}]", text):
        if found[0] == "{":
            open_objects.append({})
        elif found[0] == "}":
            yield open_objects.pop()
        elif found[2]:
            line, counted = line + text.count("\n", counted, found.start()), found.start()
            key = json.loads(found[1])
            if first := open_objects[-1].get(key):
                raise InputError(f"'{key}' stands twice in this table; first on line {first}", path, line)
            open_objects[-1][key] = line
