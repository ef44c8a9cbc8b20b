"""Tab-separated files with a header line, as editors and spreadsheets save them."""

from __future__ import annotations

import csv
import os
from collections.abc import Iterator, Sequence

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.text.decoding import read_text


def read_table(
    path: str | os.PathLike[str], columns: Sequence[str], required: int
) -> Iterator[tuple[int, list[str]]]:
    """Each row's line number and its cells in the order of `columns`.

    The first `required` columns must be filled. Without a header the columns stand in the given order.
    Blank lines and lines that start with `#` are skipped; a cell may be quoted as in CSV.
    """
    order: list[int] | None = None
    delimiter = "\t"
    for number, line in enumerate(read_text(path).split("\n"), 1):
        # A spreadsheet quotes a comment that holds a comma.
        if line.startswith(("#", '"# ')) or not line.strip():
            continue
        if order is None:
            delimiter = next((mark for mark in "\t;," if mark in line), "\t")
        cells = _split(line, delimiter)
        if not any(cells):
            continue
        if order is None:
            names = [cell.lower() for cell in cells]
            if columns[0] in names:
                order = _column_order(names, columns, required, path, number)
                continue
            order = list(range(len(columns)))
        if any(cells[len(order) :]):
            raise InputError(f"more than {len(order)} columns", path, number, source_line=line)
        row = [""] * len(columns)
        for column, cell in zip(order, cells, strict=False):
            row[column] = cell
        if not all(row[:required]):
            message = f"the '{columns[row.index('')]}' column is empty; separate columns with tabs"
            raise InputError(message, path, number, source_line=line)
        yield number, row


def format_row(cells: Sequence[str]) -> str:
    """One line that `read_table` reads back as these cells."""
    quoted = ['"' + cell.replace('"', '""') + '"' if cell[:1] in ('"', "#") else cell for cell in cells]
    return "\t".join(quoted).rstrip("\t") + "\n"


def _split(line: str, delimiter: str) -> list[str]:
    cells = line.split(delimiter)
    if '"' in line:
        try:
            cells = next(csv.reader([line], delimiter=delimiter, strict=True))
        except csv.Error:
            cells = line.split(delimiter)  # a lone quotation mark is an ordinary character
    return [cell.strip() for cell in cells]


def _column_order(
    names: list[str], columns: Sequence[str], required: int, path: str | os.PathLike[str], line: int
) -> list[int]:
    while not names[-1]:
        names.pop()
    for name in names:
        if name not in columns:
            raise InputError(f"unknown column '{name}'{did_you_mean(name, columns)}", path, line)
        if names.count(name) > 1:
            raise InputError(f"the column '{name}' stands twice", path, line)
    for name in columns[:required]:
        if name not in names:
            raise InputError(f"the header lacks the column '{name}'", path, line)
    return [columns.index(name) for name in names]
