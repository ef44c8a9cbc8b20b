"""Tables for people to read. They are also valid Markdown."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence


def width(text: str) -> int:
    """The columns that a terminal gives the text: none for a mark above or below a letter."""
    letters = (char for char in text if unicodedata.category(char) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in letters)


def draw(rows: Sequence[Sequence[str]]) -> str:
    """Lay out rows as a table, with the first as its header."""
    cells = [[cell.replace("|", "\\|") for cell in row] for row in rows]
    widths = [max(3, *map(width, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * each for each in widths])
    padded = (
        [cell + " " * (size - width(cell)) for cell, size in zip(row, widths, strict=True)] for row in cells
    )
    return "".join(f"| {' | '.join(row)} |\n" for row in padded)
