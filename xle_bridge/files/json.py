"""JSON, with faults reported by file and line."""

from __future__ import annotations

import json
import os
import re
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.limits import guarded

_KEY_OR_BRACE = r'("(?:[^"\\]|\\.)*+")(\s*:)?|[{}]'


class _RepeatedKeyError(Exception):
    pass


def parse_json(text: str, path: str | os.PathLike[str]) -> Any:
    """A repeated key is an error, where the standard library would keep only its last value."""
    try:
        with guarded(path):
            return json.loads(text, object_pairs_hook=_table)
    except json.JSONDecodeError as error:
        raise InputError(f"not valid JSON: {error.msg}", path, error.lineno) from None
    except ValueError:
        raise InputError("a number has too many digits", path) from None
    except _RepeatedKeyError:
        raise _repeated_key(text, path) from None


def _table(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(table := dict(pairs)) < len(pairs):
        raise _RepeatedKeyError
    return table


def _repeated_key(text: str, path: str | os.PathLike[str]) -> InputError:
    open_tables: list[dict[str, int]] = []
    for found in re.finditer(_KEY_OR_BRACE, text):
        if found[0] == "{":
            open_tables.append({})
        elif found[0] == "}":
            open_tables.pop()
        elif found[2]:
            key = json.loads(found[1])
            if (start := open_tables[-1].setdefault(key, found.start())) != found.start():
                first, line = (text.count("\n", 0, offset) + 1 for offset in (start, found.start()))
                return InputError(f"'{key}' stands twice in this table; first on line {first}", path, line)
    return InputError("a key stands twice in one table", path)
