"""Overlays: small tables that change or drop some rows of a tag table, and rename or drop its features."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from xle_bridge.errors import InputError, did_you_mean, raise_any
from xle_bridge.files.tables import read_table
from xle_bridge.tags.rows import COLUMNS, Path, Row, read_row, tag_of
from xle_bridge.tags.table import TagTable, require_version
from xle_bridge.tags.ud import WILDCARD, wildcard_match

VERSION = 1
EMPTY_CELL = "(none)"
_COLUMNS = ("action", *COLUMNS, "feature", "to")
_ACTIONS = ("change", "add", "drop", "rename")
_ATTRIBUTE = r"(?!\d)\w[\w-]*"
_XLE_PATH = re.compile(r"(\([\^!]\s+)((?:[\w-]+\s+)*[\w-]+)(?=\s*[)$])")
_RESTRICTED = re.compile(rf"\\({_ATTRIBUTE})")
_OPERAND = r"(?:\([^()]*\)|'[^']*'|[^\s(){}|\[\]]+)"
_PLAIN_CONSTRAINT = re.compile(
    rf"(?:!\s*(?==))?~?(?:\([^()]*\))?(?:\s*~?=(?:c(?=\s))?\s*{_OPERAND})?(?<=\S)\s*|[\w-]+\s*\$\s*o::\*\s*"
)


def with_overlay(table: TagTable, path: str | os.PathLike[str]) -> TagTable:
    """The table after each row of the overlay at `path`, from the top down."""
    require_version(path, "overlay", VERSION)
    editor = _Editor(table, os.fspath(path))
    errors = []
    lines = list(read_table(path, _COLUMNS, required=1, needs_header=True))
    for line, cells in lines:
        try:
            editor.apply({name: cell for name, cell in zip(_COLUMNS, cells, strict=True) if cell}, line)
        except ValueError as error:
            errors.append(InputError(str(error), path, line))
    raise_any(errors)
    if not lines:
        raise InputError("this overlay has no rows", path)
    return editor.table()


class _Editor:
    def __init__(self, table: TagTable, path: str) -> None:
        self._original = table
        self._path = path
        self._rows = list(table.rows)
        self._omitted = set(table.omitted)
        self._line = 0

    def table(self) -> TagTable:
        return TagTable(self._rows, self._original.path, self._omitted)

    def apply(self, cells: dict[str, str], line: int) -> None:
        self._line = line
        action = cells.pop("action").lower()
        if action not in _ACTIONS:
            hint = did_you_mean(action, _ACTIONS) or f"; the actions are {', '.join(_ACTIONS)}"
            raise ValueError(f"action: '{action}' is not known{hint}")
        given = cells.keys() - {"note"}
        if action == "rename" or "feature" in given or "to" in given:
            if (action, given) not in (("rename", {"feature", "to"}), ("drop", {"feature"})):
                raise ValueError(
                    "'rename' takes just a feature and its new name under 'to', 'drop' just a feature"
                )
            self._rename(_path_in(cells["feature"]), _path_in(cells["to"]) if action == "rename" else ())
        elif "tag" not in cells:
            raise ValueError(f"'{action}' needs a tag")
        elif action == "add":
            self._rows.append(self._read(cells))
        elif action == "drop":
            if given - {"tag", "after"}:
                raise ValueError(f"'drop' takes a whole row; to empty one cell, 'change' it to {EMPTY_CELL}")
            self._drop(cells)
        else:
            changes = {name: cell for name, cell in cells.items() if name not in ("tag", "after")}
            if not changes:
                raise ValueError(f"this row changes nothing; {EMPTY_CELL} empties a cell")
            chosen = self._chosen(cells)
            self._rows = [
                self._read({**row.cells, **changes}) if row in chosen else row for row in self._rows
            ]

    def _read(self, cells: Mapping[str, str]) -> Row:
        cleared = {name: "" if cell == EMPTY_CELL else cell for name, cell in cells.items()}
        return replace(read_row(cleared, self._line), path=self._path)

    def _chosen(self, cells: Mapping[str, str], *, in_any_context: bool = False) -> list[Row]:
        """The rows of a tag or pattern that have one of the categories under `after`, or like it none."""
        tag, after = tag_of(cells["tag"]), set(cells.get("after", "").replace(",", " ").split())
        named = [
            row for row in self._rows if row.tag == tag or (WILDCARD in tag and wildcard_match(tag, row.tag))
        ]
        if not named:
            hint = (
                did_you_mean(tag, (row.tag for row in self._rows), 0.6)
                or "; a new row needs the action 'add'"
            )
            raise ValueError(f"the table has no row for {tag}{hint}")
        chosen = [
            row for row in named if (after & set(row.after) if after else in_any_context or not row.after)
        ]
        if not chosen:
            contexts = " or ".join(f"'{' '.join(row.after)}'" if row.after else "nothing" for row in named)
            raise ValueError(f"after: the rows of {tag} have {contexts} there")
        return chosen

    def _drop(self, cells: Mapping[str, str]) -> None:
        chosen = self._chosen(cells, in_any_context=True)
        self._rows = [row for row in self._rows if row not in chosen]
        self._omitted |= {row.tag for row in chosen} - {row.tag for row in self._rows}

    def _rename(self, old: Path, new: Path) -> None:
        """An empty `new` drops the feature."""
        changed = [dict(_renamed_cells(row, old, new)) for row in self._rows]
        if not any(changed):
            known = {name for row in self._rows for feature in row.features for name in feature.path}
            name = " ".join(old)
            raise ValueError(f"feature: no row has '{name}'{did_you_mean(name, known, 0.6)}")
        rows = []
        for row, cells in zip(self._rows, changed, strict=True):
            try:
                rows.append(self._read({**row.cells, **cells}) if cells else row)
            except ValueError as error:
                raise ValueError(f"this spoils the row of {row.tag}: {error}") from None
        self._rows = rows


def _path_in(cell: str) -> Path:
    if not all(re.fullmatch(_ATTRIBUTE, name) for name in cell.split()):
        raise ValueError(f"expected a feature such as 'CASE' or 'TNS-ASP TENSE', not '{cell}'")
    return tuple(cell.split())


def _replaced(path: Path, old: Path, new: Path) -> Path | None:
    """`path` with `new` for the first `old` in it; None if it has none."""
    for start in range(len(path)):
        if path[start : start + len(old)] == old:
            return (*path[:start], *new, *path[start + len(old) :])
    return None


def _renamed_cells(row: Row, old: Path, new: Path) -> Iterator[tuple[str, str]]:
    """The cells that name the feature, as they are to be."""
    items, has_changed = [], False
    for item in filter(None, map(str.strip, re.split("[;|]", row.cells["lfg"]))):
        name, _, value = item.partition("=")
        path = _replaced(tuple(name.lstrip("(").split()), old, new)
        has_changed |= path is not None
        if path is None or new:
            items.append(item if path is None else f"{'(' * (name[0] == '(')}{' '.join(path)}={value}")
    if has_changed:
        yield "lfg", "; ".join(items)
    place, colon, constraints = row.cells["embed"].partition(":")
    if row.embedding and (path := _replaced(row.embedding.path, old, new)) is not None:
        if not new:
            raise _not_droppable(row, "embed")
        place = " ".join(path) + " $" * row.embedding.in_set
    for column, start, text in (
        ("xle", "", row.xle),
        ("stem", "", row.stem),
        ("embed", place + colon, constraints),
    ):
        renamed = _renamed_constraints(text, old, new) if new else _without(text, old, row, column)
        cell = (start + renamed).removesuffix(":") if renamed.strip() else start.removesuffix(":")
        if cell != row.cells[column]:
            yield column, cell.strip() or "_" * (column == "stem")


def _renamed_constraints(text: str, old: Path, new: Path) -> str:
    def in_path(found: re.Match[str]) -> str:
        path = _replaced(tuple(found[2].split()), old, new)
        return found[0] if path is None else found[1] + " ".join(path)

    def in_restriction(found: re.Match[str]) -> str:
        return "\\" + new[0] if (found[1],) == old else found[0]

    return _RESTRICTED.sub(in_restriction, _XLE_PATH.sub(in_path, text))


def _without(text: str, old: Path, row: Row, column: str) -> str:
    """The constraints but those on the feature. One inside brackets cannot just be left out."""

    def names_it(part: str) -> bool:
        return any(
            _replaced(tuple(found[2].split()), old, ()) is not None for found in _XLE_PATH.finditer(part)
        )

    text = _RESTRICTED.sub(lambda found: "" if (found[1],) == old else found[0], text)
    kept, position = "", 0
    while position < len(text):
        plain = _PLAIN_CONSTRAINT.match(text, position)
        end = plain.end() if plain and plain.end() > position else position + 1
        is_outermost = sum(map(kept.count, "{[(")) == sum(map(kept.count, "}])"))
        if not (is_outermost and names_it(text[position:end])):
            kept += text[position:end]
        position = end
    if names_it(kept):
        raise _not_droppable(row, column)
    return kept


def _not_droppable(row: Row, column: str) -> ValueError:
    after = f" after {' '.join(row.after)}" if row.after else ""
    return ValueError(
        f"the '{column}' cell of {row.tag}{after} needs this feature; 'change' that cell in an earlier row"
    )
