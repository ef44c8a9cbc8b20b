"""Tables in text files, as editors and spreadsheets save them."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.files.decoding import read_text

_DELIMITERS = "\t;,"
_MOST_TITLE_LINES = 5
_MOST_LINES_OF_A_CELL = 200
_SPREADSHEET_ERRORS = ("#NAME?", "#ERROR!", "#VALUE!", "#REF!", "#N/A", "#DIV/0!", "Err:5")
_QUOTED_CELL = r' *"([^"]*(?:""[^"]*)*)"(?!")'


class Table:
    """A table's delimiter, its header if it has one, and its rows.

    The header is the row that holds one of the `keys`. Only a title may stand above it.
    Blank rows and lines that start with `#` are skipped, and a cell may be quoted as in CSV.
    A quotation mark that is never closed is an ordinary character, or with `strict_quotes` an error.
    """

    def __init__(
        self,
        text: str,
        path: str | os.PathLike[str],
        keys: Collection[str],
        *,
        fewest_cells: int = 1,
        strict_quotes: bool = False,
        synonyms: Mapping[str, str] | None = None,
    ) -> None:
        self._synonyms, self._keys = synonyms or {}, keys
        self.path = path
        self.lines = text.split("\n")
        self.header_line = 0
        self.headings: list[str] = []
        self._strict_quotes = strict_quotes
        self._skipped_lines = 0
        delimiters = _DELIMITERS
        top = list(itertools.islice(self._filled_lines(), _MOST_TITLE_LINES + 1))
        if top and (declared := re.fullmatch(r'"?sep=(.)"? *', top[0][1])):
            self._skipped_lines, delimiters = top.pop(0)[0], declared[1]
        self.delimiter = self._find_header(top, delimiters, keys) or self._used(delimiters, fewest_cells)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """The first line and the cells of each row below the header."""
        lines, delimiter, number = self.lines, self.delimiter, self._skipped_lines
        first_headings = {*self.headings[:1], *self._synonyms} if len(self.headings) > 1 else ()
        while number < len(lines):
            line = lines[number]
            first = number = number + 1
            if "#" in line and _is_comment(line):
                continue
            if '"' in line:
                cells, number = self._quoted_row(first)
            else:
                cells = [cell.strip() for cell in line.split(delimiter)]
            # Files that were joined repeat their header.
            if any(cells) and (cells[0].lower() not in first_headings or self._named(cells) != self.headings):
                yield first, cells

    def error(self, message: str, line: int) -> InputError:
        return InputError(message, self.path, line, source_line=self.lines[line - 1])

    def _named(self, cells: Sequence[str]) -> list[str]:
        """The cells as headings. A synonym yields to its column's own name, and alone it may be a word."""
        headings, synonyms = _headings(cells), self._synonyms
        if sum(name in synonyms or name in synonyms.values() for name in headings) < 2:
            return headings
        taken = {*headings, *(self._keys if any(key in headings for key in self._keys) else ())}
        return [name if synonyms.get(name, name) in taken else synonyms[name] for name in headings]

    def _filled_lines(self) -> Iterator[tuple[int, str]]:
        for number, line in enumerate(self.lines, 1):
            if number > self._skipped_lines and not _is_comment(line) and not _is_blank(line):
                yield number, line

    def _find_header(self, top: list[tuple[int, str]], delimiters: str, keys: Collection[str]) -> str | None:
        for index, (number, line) in enumerate(top):
            for delimiter in [mark for mark in delimiters if mark in line] or delimiters[0]:
                headings = self._named(_split(line, delimiter))
                if not any(key in headings for key in keys) or (index and sum(map(bool, headings)) < 2):
                    continue
                if any(sum(map(bool, _split(title, delimiter))) > 1 for _, title in top[:index]):
                    return None
                self.headings = headings
                self.header_line = self._skipped_lines = number
                return delimiter
        return None

    def _used(self, delimiters: str, fewest_cells: int) -> str:
        """The delimiter of a table without a header."""
        filled = itertools.islice(self._filled_lines(), 1 if fewest_cells > 1 else None)
        lines = [re.sub(f'{_QUOTED_CELL}|(?<=[;,])".*', "", line) for _, line in filled]
        return next((mark for mark in delimiters if any(mark in line for line in lines)), delimiters[0])

    def _quoted_row(self, first: int) -> tuple[list[str], int]:
        """The cells, and the row's last line: a quoted cell may hold line breaks."""
        row, last = self.lines[first - 1], first
        cells: list[str] = []
        position = 0
        while position <= len(row):
            cell, end, is_plain = _cell(row, position, self.delimiter)
            if not is_plain and not re.compile(_QUOTED_CELL).match(row, position):
                below = self.lines[last : last + _MOST_LINES_OF_A_CELL]
                longer = "\n".join([row, *below])
                whole, whole_end, is_plain = _cell(longer, position, self.delimiter)
                # Ditto marks, or two stray marks in a tab-separated file, must not swallow the rows between.
                if is_plain and (self._strict_quotes or (cell != '"' and "\t" not in whole)):
                    more = below[: longer.count("\n", len(row), whole_end)]
                    row, last, cell, end = "\n".join([row, *more]), last + len(more), whole, whole_end
            if not is_plain and self._strict_quotes:
                message = 'cannot read this row: in a quoted cell, write a quotation mark as ""'
                raise InputError(message, self.path, first)
            cells.append(cell)
            position = end + 1
        return cells, last


def read_table(
    path: str | os.PathLike[str],
    columns: Sequence[str],
    required: int,
    *,
    needs_header: bool = False,
    synonyms: Mapping[str, str] | None = None,
    named_only: int = 0,
) -> Iterator[tuple[int, list[str]]]:
    """Each row's line number and its cells in the order of `columns`.

    The first `required` columns must be filled. Without a header the columns stand in the given order.
    A header may use `synonyms`, and only a header can bring in the last `named_only` columns.
    """
    text = read_text(path)
    table = Table(text, path, columns[:1], fewest_cells=required, synonyms=synonyms)
    if not table.headings:
        _refuse_late_header(table, columns)
    if needs_header and not table.headings and (first := next(table.rows(), None)):
        raise InputError(f"the first row must name the columns, out of: {' '.join(columns)}", path, first[0])
    order = _column_order(
        table, columns if table.headings else columns[: len(columns) - named_only], required
    )
    width = len(columns)
    is_in_order = order == list(range(len(order)))
    needs_care = any(mark in text for mark in ('"', "'+", *_SPREADSHEET_ERRORS))
    for line, cells in table.rows():
        if len(cells) > len(order) and any(cells[len(order) :]):
            raise table.error(f"more than {len(order)} columns", line)
        if is_in_order:
            row = cells[:width] + [""] * (width - len(cells))
        else:
            row = [""] * width
            for column, cell in zip(order, cells, strict=False):
                if column is not None:
                    row[column] = cell
                elif cell:
                    raise table.error(f"'{cell}' stands in a column that has no heading", line)
        if needs_care:
            row = [_as_meant(cell, name, table, line) for cell, name in zip(row, columns, strict=True)]
        if not all(row[:required]):
            message = f"the '{columns[row.index('')]}' column is empty; separate columns with tabs"
            raise table.error(message, line)
        yield line, row


def format_row(cells: Sequence[str], delimiter: str = "\t", *, for_spreadsheet: bool = False) -> str:
    """One line that a `Table` reads back as these cells. A spreadsheet wants every quotation mark quoted."""

    def written(cell: str) -> str:
        needs_quotes = cell[:1] in ('"', "#") or delimiter in cell or (for_spreadsheet and '"' in cell)
        return '"' + cell.replace('"', '""') + '"' if needs_quotes else cell

    return delimiter.join(map(written, cells)).rstrip(delimiter) + "\n"


def _is_comment(line: str) -> bool:
    # A spreadsheet quotes a comment that holds a comma.
    return line.startswith(("#", '"# ')) and not line.startswith(_SPREADSHEET_ERRORS)


def _is_blank(line: str) -> bool:
    return any(not line.replace('""', "").replace(mark, "").strip() for mark in _DELIMITERS)


def _cell(row: str, start: int, delimiter: str) -> tuple[str, int, bool]:
    """A cell's text, its end, and whether its quotation marks are in order."""
    mark = re.escape(delimiter)
    if quoted := re.compile(f"{_QUOTED_CELL} *(?={mark}|\n|$)").match(row, start):
        return quoted[1].replace('""', '"').strip(), quoted.end(), True
    end = len(row) if (found := row.find(delimiter, start)) < 0 else found
    cell = row[start:end].strip()
    return cell, end, not cell.startswith('"')


def _split(line: str, delimiter: str) -> list[str]:
    cells, end = [], -1
    while end < len(line):
        cell, end, _ = _cell(line, end + 1, delimiter)
        cells.append(cell)
    return cells


def _headings(cells: Sequence[str]) -> list[str]:
    headings = [cell.lower() for cell in cells]
    while headings and not headings[-1]:
        headings.pop()
    return headings


def _as_meant(cell: str, column: str, table: Table, line: int) -> str:
    if column != "note" and cell.startswith(_SPREADSHEET_ERRORS):
        if column == "tag":
            raise table.error("a spreadsheet took this tag for a formula; write tags without their '+'", line)
        raise table.error(f"a spreadsheet took the '{column}' cell for a formula; format it as text", line)
    # An apostrophe is what keeps a spreadsheet from doing so.
    return cell.replace("\n", " ").removeprefix("'" * cell.startswith("'+"))


def _refuse_late_header(table: Table, columns: Sequence[str]) -> None:
    """The rows above it may be a title, or entries that were sorted there."""
    for line, cells in itertools.islice(table.rows(), _MOST_TITLE_LINES + 1):
        if set(columns[:2]) <= set(_headings(cells)):
            raise table.error("this is the header, and only a title of one cell may stand above it", line)


def _column_order(table: Table, columns: Sequence[str], required: int) -> list[int | None]:
    names = table.headings or columns
    for name in filter(None, names):
        if name not in columns:
            hint = did_you_mean(name, columns, 0.65) or f"; the columns are {', '.join(columns)}"
            message = f"unknown column '{name}'{hint}"
            raise InputError(message, table.path, table.header_line)
        if names.count(name) > 1:
            raise InputError(f"the column '{name}' stands twice", table.path, table.header_line)
    for name in columns[:required]:
        if name not in names:
            raise InputError(f"the header lacks the column '{name}'", table.path, table.header_line)
    return [columns.index(name) if name else None for name in names]
