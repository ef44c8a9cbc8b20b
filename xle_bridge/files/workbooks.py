"""The cells of an Excel workbook (.xlsx), as text."""

from __future__ import annotations

import contextlib
import datetime
import io
import os
import warnings
import zipfile
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.limits import LARGEST_FILE

# These stand for cells whose text is lost, as Excel's own error values do.
DATE = "#DATE!"
FORMULA = "#FORMULA!"
_MOST_CELLS = LARGEST_FILE // 4


def read_workbook(data: bytes, path: str | os.PathLike[str]) -> dict[str, list[list[str]]] | None:
    """The rows of each sheet that is not empty, by its name; None for an archive that is no workbook."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "xl/workbook.xml" not in archive.namelist():
                return None
            if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
                raise InputError(f"unpacked, it is larger than the limit of {LARGEST_FILE // 2**20} MB", path)
        sheets = _cells(data, path, values=False)
        has_formulas = any(FORMULA in row for rows in sheets.values() for row in rows)
        values = _cells(data, path, values=True) if has_formulas else {}
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its XML and ZIP readers raise
        raise InputError("this workbook is damaged or cut short; save it again", path) from error
    for name, rows in values.items():
        for row, computed in zip(sheets[name], rows, strict=True):
            for column, value in enumerate(computed):
                row[column] = value or row[column]
    return {name: rows for name, rows in sheets.items() if any(map(any, rows))}


def _cells(data: bytes, path: str | os.PathLike[str], *, values: bool) -> dict[str, list[list[str]]]:
    """With `values`, a formula gives the result that was saved with it."""
    import openpyxl

    sheets: dict[str, list[list[str]]] = {}
    count = 0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of styles and extensions, which say nothing of the text
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
        with contextlib.closing(book):
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs save a wrong size
                rows = sheets[sheet.title] = []
                for row in sheet.iter_rows():
                    if (count := count + len(row) + 1) > _MOST_CELLS:
                        raise InputError(f"this workbook has more than {_MOST_CELLS:,} cells", path)
                    rows.append([_text(cell) for cell in row])
    return sheets


def _text(cell: Any) -> str:
    value = cell.value
    if cell.data_type == "f":
        return FORMULA
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DATE
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)
