"""A pack's `paradigms.toml`: which of a lemma's endless forms make up its paradigm."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.files.decoding import read_text
from xle_bridge.files.toml import parse_toml

FILE_NAME = "paradigms.toml"
VERSION = 1
_ROW, _COLUMN = "{row}", "{column}"
_TAG = re.compile(r"\+[^\s+|={]+")


@dataclass(frozen=True)
class Table:
    """`rows` and `columns` map headings to tags. `cell` is all the tags after the lemma."""

    title: str
    cell: str
    rows: Mapping[str, str]
    columns: Mapping[str, str]

    def tags(self, row: str, column: str) -> str:
        return self.cell.replace(_ROW, self.rows[row]).replace(_COLUMN, self.columns[column])


def load(path: str | os.PathLike[str], known_tags: Collection[str]) -> list[Table]:
    text = read_text(path)

    def fault(near: str, message: str) -> InputError:
        found = re.search(rf"^[^#\n]*(?<!\w){re.escape(near)}(?!\w)", text, re.MULTILINE)
        found = found or re.search(re.escape(near), text)
        return InputError(message, path, text.count("\n", 0, found.start()) + 1 if found else None)

    values = parse_toml(text, path)
    try:
        tables = _tables(values)
    except ValueError as error:
        raise fault(*error.args) from None
    for table in tables:
        for tag in _TAG.findall(" ".join([table.cell, *table.rows.values(), *table.columns.values()])):
            if tag not in known_tags:
                raise fault(tag, f"the morphology has no tag {tag}{did_you_mean(tag, known_tags)}")
    return tables


def _tables(values: dict[str, Any]) -> list[Table]:
    """Raises ValueError with a piece of the faulty line and a message."""
    version = values.get("version")
    if isinstance(version, int) and version > VERSION:
        raise ValueError("version", f"this file has format version {version}; it needs a newer xle-bridge")
    if version != VERSION:
        raise ValueError("version", f"the file must start with: version = {VERSION}")
    _check_keys(values, ("version", "lists", "table"))
    lists, tables = values.get("lists", {}), values.get("table")
    if not isinstance(lists, dict):
        raise ValueError("lists", "write the named lists under [lists]")
    if not isinstance(tables, list) or not tables or not all(isinstance(each, dict) for each in tables):
        raise ValueError("table", "start each table with [[table]]")
    return [_table(each, lists) for each in tables]


def _table(values: dict[str, Any], lists: dict[str, Any]) -> Table:
    _check_keys(values, ("title", "cell", "rows", "columns"))
    title, cell = values.get("title"), values.get("cell")
    if not isinstance(title, str) or not isinstance(cell, str):
        raise ValueError(str(title or cell or "[[table]]"), "a table needs the strings 'title' and 'cell'")
    for key, slot in (("rows", _ROW), ("columns", _COLUMN)):
        if (key in values) != (slot in cell):
            raise ValueError(title, f"'{title}' must have both '{key}' and {slot} in its cell, or neither")
    rows, columns = (_headings(key, values.get(key, [""]), lists) for key in ("rows", "columns"))
    return Table(title, cell, rows, columns)


def _headings(key: str, value: Any, lists: dict[str, Any]) -> dict[str, str]:
    if isinstance(value, str):
        if value not in lists:
            raise ValueError(value, f"there is no list '{value}'{did_you_mean(value, lists)}")
        key, value = value, lists[value]
    items = list(value.values()) if isinstance(value, dict) else value
    if not isinstance(items, list) or not items or not all(isinstance(item, str) for item in items):
        raise ValueError(key, f"'{key}' must be a list of tags, or a table of headings and their tags")
    return value if isinstance(value, dict) else {item: item for item in items}


def _check_keys(values: dict[str, Any], known: Collection[str]) -> None:
    for key in values:
        if key not in known:
            raise ValueError(key, f"unknown key '{key}'{did_you_mean(key, known)}")
