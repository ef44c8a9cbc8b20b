"""Tables as editors and spreadsheets save them: delimited text, plain or gzipped, and workbooks."""

from __future__ import annotations

import itertools
import os
import re
import sys
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

from xle_bridge.characters import LAYOUT_MARKS, without_curly_quotes
from xle_bridge.errors import InputError, Place
from xle_bridge.files.columns import may_mean, near_miss
from xle_bridge.files.decoding import decode, read_bytes, unpacked
from xle_bridge.files.workbooks import DATE, FORMULA, read_workbook

Warn = Callable[[str], object]

_DELIMITERS = "\t;,"
_MOST_TITLE_LINES = 5
_MOST_LINES_OF_A_CELL = 200
_SPREADSHEET_ERRORS = ("#NAME?", "#ERROR!", "#VALUE!", "#REF!", "#N/A", "#DIV/0!", "Err:5", DATE, FORMULA)
# A spreadsheet takes such a cell for a formula, unless one more apostrophe stands before it.
_LIKE_A_FORMULA = re.compile("'*[-=+@]")
_MAY_BE_WRAPPED = re.compile("['“‘„«”’]")
_NO_LAYOUT = dict.fromkeys(map(ord, LAYOUT_MARKS))
_NUMBERED = re.compile(r"^#([\t,;])(.*)\n\d+\1", re.MULTILINE)
_LONGEST_TOP = 4000
_FURTHER = -1
_QUOTED_CELL = r' *"([^"]*(?:""[^"]*)*)"(?!")'


class Table:
    """A table's delimiter, its header if it has one, and its rows.

    The header is the row that holds one of the `keys`. Only a title may stand above it.
    Blank rows and lines that start with `#` are skipped, and a cell may be quoted as in CSV.
    Curly quotation marks round a cell are dropped, and so is an apostrophe before a formula's sign.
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
        self.text = text
        self.lines = text.split("\n")
        # A header may start with # as the heading of the rows' numbers.
        if (found := _NUMBERED.search(text, 0, _LONGEST_TOP)) and any(
            key in found[2].lower() for key in keys
        ):
            self.lines[text.count("\n", 0, found.start())] = f'"#"{found[1]}{found[2]}'
        self.header_line = 0
        self.headings: list[str] = []
        self._strict_quotes = strict_quotes
        self._may_be_wrapped = bool(_MAY_BE_WRAPPED.search(text))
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
            if self._may_be_wrapped:
                cells = [*map(_unwrapped, cells)]
            # Files that were joined repeat their header.
            if any(cells) and (cells[0].lower() not in first_headings or self._named(cells) != self.headings):
                yield first, cells

    def error(self, message: str, line: int) -> InputError:
        return InputError(message, self.path, line, source_line=self.lines[line - 1])

    def as_meant(self, cell: str, column: str, line: int) -> str:
        """The cell on one line. One whose text a spreadsheet has destroyed is an error, except in a note."""
        if column != "note" and cell.startswith(_SPREADSHEET_ERRORS):
            if column == "tag" and cell != DATE:
                raise self.error(
                    "a spreadsheet took this tag for a formula; write tags without their '+'", line
                )
            kind = "a date" if cell == DATE else "a formula"
            raise self.error(f"a spreadsheet took the '{column}' cell for {kind}; format it as text", line)
        return cell.replace("\n", " ")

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


def print_warning(message: str) -> None:
    print(f"xle-bridge: warning: {message}", file=sys.stderr)


def sheets_of(path: str | os.PathLike[str], data: bytes | None = None) -> dict[str, str]:
    """The text of each table in a file, or in `data`, by the name that messages give it.

    A workbook's sheet comes with tabs between its cells, and a line for each row.
    """
    name = os.fspath(path)
    data = unpacked(read_bytes(path) if data is None else data, path)
    sheets = read_workbook(data, path) if data.startswith(b"PK\x03\x04") else None
    if sheets is None:
        return {name: decode(data, path)}
    return {
        name + f"[{title}]" * (len(sheets) > 1): "".join(map(_as_line, rows))
        for title, rows in (sheets or {"": []}).items()
    }


def read_table_text(path: str | os.PathLike[str]) -> str:
    """All the text of a table's file, with its comments."""
    return "".join(sheets_of(path).values())


def tables_in(
    sheets: Mapping[str, str], read: Callable[[str, str], Table], warn: Warn = print_warning
) -> list[Table]:
    """The sheets that have a header, or else the first. `read` is given a sheet's text and name."""
    tables = [read(text, name) for name, text in sheets.items()]
    chosen = [table for table in tables if table.headings] or tables[:1]
    for table in tables:
        if table not in chosen:
            warn(f"{table.path}: this sheet is not read, for it has no header")
    return chosen


def read_table(
    path: str | os.PathLike[str],
    columns: Sequence[str],
    required: int,
    *,
    needs_header: bool = False,
    warn: Warn = print_warning,
) -> Iterator[tuple[int, list[str]]]:
    """As `read_rows`, with each row's line number for its place."""
    rows = read_rows(path, columns, required, needs_header=needs_header, warn=warn)
    return ((place.line, row) for place, row in rows)


def read_rows(
    path: str | os.PathLike[str],
    columns: Sequence[str],
    required: int,
    *,
    needs_header: bool = False,
    synonyms: Mapping[str, str] | None = None,
    named_only: int = 0,
    warn: Warn = print_warning,
) -> Iterator[tuple[Place, list[str]]]:
    """Each row's place and its cells in the order of `columns`.

    The first `required` columns must be filled. Without a header the columns stand in the given order.
    A header may use `synonyms`, and only a header can bring in the last `named_only` columns. Its further
    columns are skipped, and `warn` is told of one whose name is nearly a known one.
    """

    def read(text: str, name: str) -> Table:
        return Table(text, name, columns[:1], fewest_cells=required, synonyms=synonyms)

    for table in tables_in(sheets_of(path), read, warn):
        if not table.headings:
            _refuse_faulty_header(table, columns)
        if needs_header and not table.headings and (first := next(table.rows(), None)):
            message = f"the first row must name the columns: {columns[0]}, and any of {' '.join(columns[1:])}"
            raise InputError(message, path, first[0])
        known = columns if table.headings else columns[: len(columns) - named_only]
        yield from _ordered_rows(table, columns, required, _column_order(table, known, required, warn))


def _ordered_rows(
    table: Table, columns: Sequence[str], required: int, order: list[int | None]
) -> Iterator[tuple[Place, list[str]]]:
    width, name = len(columns), os.fspath(table.path)
    is_in_order = order == list(range(len(order)))
    needs_care = any(mark in table.text for mark in ('"', *_SPREADSHEET_ERRORS))
    for line, cells in table.rows():
        if len(cells) > len(order) and any(cells[len(order) :]):
            raise table.error(f"more than {len(order)} columns", line)
        if is_in_order:
            row = cells[:width] + [""] * (width - len(cells))
        else:
            row = [""] * width
            for column, cell in zip(order, cells, strict=False):
                if column is None and cell:
                    raise table.error(f"'{cell}' stands in a column that has no heading", line)
                if column is not None and column != _FURTHER:
                    row[column] = cell
        if needs_care:
            row = [table.as_meant(cell, column, line) for cell, column in zip(row, columns, strict=True)]
        if not all(row[:required]):
            message = f"the '{columns[row.index('')]}' column is empty; separate columns with tabs"
            raise table.error(message, line)
        yield Place(name, line), row


def format_row(
    cells: Sequence[str], delimiter: str = "\t", *, for_spreadsheet: bool = False, as_text: bool = True
) -> str:
    """One line that a `Table` reads back as these cells.

    With `as_text`, a cell that a spreadsheet would take for a formula gets an apostrophe before it.
    `for_spreadsheet` quotes every cell that holds a quotation mark.
    """

    def written(cell: str) -> str:
        cell = as_spreadsheet_text(cell) if as_text else cell
        has_mark = delimiter in cell or "\n" in cell or (for_spreadsheet and '"' in cell)
        return '"' + cell.replace('"', '""') + '"' if has_mark or cell[:1] in ('"', "#") else cell

    return delimiter.join(map(written, cells)).rstrip(delimiter) + "\n"


def as_spreadsheet_text(cell: str) -> str:
    """The cell, with an apostrophe before it if a spreadsheet would take it for a formula."""
    return f"'{cell}" if _LIKE_A_FORMULA.match(cell) else cell


def _unwrapped(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and _LIKE_A_FORMULA.match(cell) else without_curly_quotes(cell)


def _as_line(cells: Sequence[str]) -> str:
    """A workbook's row. It keeps a tab, so that a comma in a lone cell is not taken for the delimiter."""
    cells = [re.sub("[\t\r\n]", " ", cell) for cell in cells]
    is_comment = bool(cells) and _is_comment(cells[0]) and (cells[0][:2] == "# " or not any(cells[1:]))
    return ("\t".join(cells) if is_comment else format_row(cells, as_text=False)[:-1]) + "\t\n"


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
    headings = [without_curly_quotes(cell.translate(_NO_LAYOUT).strip()).lower() for cell in cells]
    while headings and not headings[-1]:
        headings.pop()
    return headings


def _refuse_faulty_header(table: Table, columns: Sequence[str]) -> None:
    """The rows above a late header may be a title, or entries that were sorted there."""
    top = list(itertools.islice(table.rows(), _MOST_TITLE_LINES + 1))
    for line, cells in top:
        if set(columns[:2]) <= set(_headings(cells)):
            raise table.error("this is the header, and only a title of one cell may stand above it", line)
    line, cells = next((row for row in top if sum(map(bool, row[1])) > 1), (0, []))
    first, second = ([cell for cell in cells[:4] if may_mean(cell, name)] for name in columns[:2])
    if pair := next(((one, other) for one in first for other in second if one != other), None):
        changes = [f"'{new}' for '{old}'" for old, new in zip(pair, columns, strict=False) if old != new]
        message = f"this looks like a header, but not with our column names; write {' and '.join(changes)}"
        raise table.error(message, line)


def _column_order(table: Table, columns: Sequence[str], required: int, warn: Warn) -> list[int | None]:
    names, place = table.headings or columns, Place(os.fspath(table.path), table.header_line)
    further = [name for name in names if name and name not in columns]
    for name in columns:
        if names.count(name) > 1:
            raise place.error(f"the column '{name}' stands twice")
        if name not in names and name in columns[:required]:
            if other := next((each for each in further if may_mean(each, name)), None):
                raise place.error(
                    f"unknown column '{other}'; did you mean '{name}'? The header needs that one"
                )
            raise place.error(f"the header lacks the column '{name}'")
    for name in further:
        if meant := near_miss(name, columns, names):
            warn(f"{place}: unknown column '{name}' is not read; did you mean '{meant}'?")
    return [columns.index(name) if name in columns else _FURTHER if name else None for name in names]
