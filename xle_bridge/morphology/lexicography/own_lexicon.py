"""Adding rows to the user's own lexicon file. What the file has stays as it is."""

from __future__ import annotations

import codecs
from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.metamorph.lexicon import COLUMNS
from xle_bridge.text.decoding import decode, read_bytes
from xle_bridge.text.files import data_folder, write_atomically


def require_own(path: Path) -> None:
    if path.resolve().is_relative_to((data_folder() / "fst").resolve()):
        raise InputError(
            "this is in a shipped pack, which an upgrade replaces; name a file of your own", path
        )


def append(path: Path, rows: Sequence[Sequence[str]]) -> None:
    """`rows` have the cells of `COLUMNS`, and take on the file's own order, delimiter and line ends."""
    data = read_bytes(path) if path.exists() else b""
    text = decode(data, path)
    lines = text.removesuffix("\n").split("\n") if text else []
    filled = (n for n, line in enumerate(lines) if line.strip(' \t;,"') and not line.startswith("#"))
    first = next(filled, None)
    if first is None:
        first = len(lines)
        lines.append("\t".join(COLUMNS))
    delimiter = next((mark for mark in "\t;," if mark in lines[first]), "\t")
    header = lines[first].rstrip(delimiter + " ")
    names = [cell.strip().strip('"').lower() for cell in header.split(delimiter)]
    if COLUMNS[0] not in names:
        names = list(COLUMNS)
    elif lacking := [n for i, n in enumerate(COLUMNS) if n not in names and any(row[i] for row in rows)]:
        names += lacking
        lines[first] = delimiter.join([header, *lacking])
    for row in rows:
        cells = [row[COLUMNS.index(name)] if name else "" for name in names]
        lines.append(delimiter.join(_quoted(cell, delimiter) for cell in cells).rstrip(delimiter))
    line_end = "\r\n" if b"\r\n" in data.replace(b"\0", b"") else "\n"
    # Excel needs the mark to see that the file is Unicode.
    is_marked = data.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    write_atomically(path, "\ufeff" * is_marked + "".join(line + line_end for line in lines))


def _quoted(cell: str, delimiter: str) -> str:
    needs_quotes = delimiter in cell or '"' in cell or cell.startswith("#")
    return '"' + cell.replace('"', '""') + '"' if needs_quotes else cell
