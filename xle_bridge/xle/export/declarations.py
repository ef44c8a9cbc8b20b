"""Feature declarations for all that a tag table uses."""

from __future__ import annotations

import re
import textwrap
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from xle_bridge.tags.rows import Path
from xle_bridge.tags.table import TagTable
from xle_bridge.xle.syntax import writer

_PATH_AND_VALUE = re.compile(r"\([\^!]((?:\s+(?:[\w-]+|\$))+)\s*\)(?:\s*~?=(?:[cC]\s)?\s*([\w+-]+))?")


def declarations(table: TagTable, is_function: Callable[[str], bool], others: Iterable[str]) -> list[str]:
    """The features of the table, and `others` that may hold anything. The CONFIG declares the functions."""
    values: dict[str, set[str | None]] = defaultdict(set)
    inner: dict[str, set[str]] = defaultdict(set)
    for path, value in (*_equations(table), *(((name,), None) for name in others)):
        values[path[-1]].add(value)
        for outer, attribute in pairwise(path):
            inner[outer].add(attribute)
    written = []
    for name in sorted({*values, *inner}):
        atoms = sorted(value for value in values[name] if value is not None)
        if is_function(name) or name == "PRED":
            continue
        if inner[name] and not atoms:
            text = f"{name}: -> << [ {' '.join(sorted(inner[name]))} ]."
        elif atoms and not inner[name] and None not in values[name]:
            text = f"{name}: -> $ {{ {' '.join(atoms)} }}."
        else:
            text = f"{name}."
        written.append(textwrap.fill(text, writer.WIDTH, subsequent_indent="    ", break_on_hyphens=False))
    return written


def _equations(table: TagTable) -> Iterator[tuple[Path, str | None]]:
    """Each path with its value, or None where that is not an atom."""
    for row in table.rows:
        for feature in row.features:
            for value in feature.values:
                yield feature.path, writer.value(value)
        if row.embedding:
            yield row.embedding.path, None
        for text in (row.xle, row.stem, row.embedding.constraints if row.embedding else ""):
            for match in _PATH_AND_VALUE.finditer(text):
                if path := tuple(match[1].replace("$", "").split()):
                    yield path, match[2]
