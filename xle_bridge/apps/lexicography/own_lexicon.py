"""Adding rows to the user's own lexicon file. What the file has stays as it is."""

from __future__ import annotations

import codecs
import gzip
from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import GZIP, decode, read_bytes, unpacked
from xle_bridge.files.folders import data_folder
from xle_bridge.files.tables import Table, format_row
from xle_bridge.files.writing import locked, require_writable, write_atomically
from xle_bridge.metamorph.pack.files import compiled_as, pack_above
from xle_bridge.metamorph.pack.lexicon import COLUMNS, SYNONYMS

_NOT_TEXT = (".xlsx", ".xlsm", ".xls", ".ods", ".docx", ".zip")


def require_own(path: Path) -> None:
    """Refuse a file to which rows cannot be added without harm."""
    if path.resolve().is_relative_to((data_folder() / "fst").resolve()):
        raise InputError(
            "this is in a shipped pack, which an upgrade replaces; name a file of your own", path
        )
    if path.suffix.lower() in _NOT_TEXT:
        # Saving a workbook again would lose what we cannot read of it.
        raise InputError("rows are added only to text files; name a .tsv or .csv file beside it", path)
    if not (pack := pack_above(path)):
        return
    kind, lexicon = compiled_as(pack, path), pack / "lexicon"
    if kind not in ("lexicons", "other_lexicons") and (kind or lexicon in path.resolve().parents):
        raise InputError(
            "the pack would not read this as a word list; name a .tsv or .csv file in lexicon/", path
        )


def append(path: Path, rows: Sequence[Sequence[str]]) -> None:
    """Add rows to the user's lexicon file.

    `rows` have the cells of `COLUMNS`, and take on the file's own order, delimiter and line ends.
    """
    with locked(path.resolve().parent):
        _append(path, rows)


def _append(path: Path, rows: Sequence[Sequence[str]]) -> None:
    require_writable(path)
    stored = read_bytes(path) if path.exists() else b""
    data = unpacked(stored, path)
    text = decode(data, path)
    table = Table(text, path, COLUMNS[:1], fewest_cells=2, synonyms=SYNONYMS)
    delimiter, names = table.delimiter, table.headings or list(COLUMNS)
    lines = text.removesuffix("\n").split("\n") if text else []
    if not table.headings and next(table.rows(), None) is None:
        is_csv = path.name.lower().removesuffix(".gz").endswith(".csv")
        delimiter = "," if is_csv and delimiter == "\t" else delimiter
        lines.append(delimiter.join(COLUMNS))
    elif lacking := [n for i, n in enumerate(COLUMNS) if n not in names and any(row[i] for row in rows)]:
        names = [*names, *lacking]
        header = lines[table.header_line - 1].rstrip(delimiter + " ")
        lines[table.header_line - 1] = delimiter.join([header, *lacking])
    for row in rows:
        cells = [row[COLUMNS.index(name)] if name in COLUMNS else "" for name in names]
        lines.append(format_row(cells, delimiter, for_spreadsheet=True).removesuffix("\n"))
    line_end = "\r\n" if b"\r\n" in data.replace(b"\0", b"") else "\n"
    # Excel needs the mark to see that the file is Unicode.
    is_marked = data.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    is_marked = is_marked or (not data and delimiter == "," and not all(map(str.isascii, lines)))
    content = ("\ufeff" * is_marked + "".join(line + line_end for line in lines)).encode()
    is_packed = stored.startswith(GZIP) or (not stored and path.suffix.lower() == ".gz")
    write_atomically(path, gzip.compress(content, mtime=0) if is_packed else content)
