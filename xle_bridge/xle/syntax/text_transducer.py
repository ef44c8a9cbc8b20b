"""XLE's text transducers: one `word : /stem/ +Tag +Tag` on each line."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.xle.syntax.encodings import read_source
from xle_bridge.xle.syntax.forms import unescape

OUT_OF_DATE = "this file was changed after the export"
_DERIVATION_NOTE = re.compile(r"# Made from (\w[\w.-]*) \(([0-9a-f]{8})\)")
_LINE = re.compile(r"((?:\s*(?:`.|[^:`\s]))*)\s*:(.*)")
_MORPHEME = re.compile(r"/((?:`.|[^/`])*)/|((?:`.|[^\s/`])+)|(\S)")


def read_text_transducer(path: Path, encoding: str | None = None) -> dict[str, list[tuple[str, ...]]]:
    """Each word's analyses as symbols: one for a tag, and one for each character of a stem."""
    analyses: dict[str, list[tuple[str, ...]]] = {}
    for _, word, symbols in numbered_analyses(path, encoding):
        analyses.setdefault(word, []).append(symbols)
    return analyses


def numbered_analyses(path: Path, encoding: str | None = None) -> Iterator[tuple[int, str, tuple[str, ...]]]:
    """The number, the word and the symbols of each line."""
    for number, line in enumerate(read_source(path, encoding or "utf-8").split("\n"), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        match = _LINE.fullmatch(line.lstrip())
        if match is None or not match[1] or not match[2].strip():
            raise InputError("expected 'word : /stem/ +Tag ...'", path, number, source_line=line)
        symbols: list[str] = []
        for stem, tag, stray in _MORPHEME.findall(match[2]):
            if stray:
                raise InputError(f"'{stray}' is never closed", path, number, source_line=line)
            symbols += [unescape(tag)] if tag else unescape(stem)
        yield number, unescape(match[1]), tuple(symbols)


def derivation_note(source: Path) -> str:
    """The first comment of a transducer that is made from `source` beside it. `out_of_date` reads it."""
    return f"Made from {source.name} ({_digest(source)}); edit that file, and export again."


def out_of_date(path: Path) -> InputError | None:
    """A warning if the transducer was made from a file whose analyses have changed since."""
    try:
        with path.open("rb") as file:
            note = _DERIVATION_NOTE.match(file.read(200).decode(errors="replace"))
    except (OSError, ValueError):
        return None
    if note is None or not (source := path.with_name(note[1])).is_file() or _digest(source) == note[2]:
        return None
    return InputError(f"{OUT_OF_DATE}, so the change is not in {path.name}; export again", source, 1)


def _digest(path: Path) -> str:
    lines = (line.strip() for line in read_bytes(path).splitlines())
    return f"{zlib.crc32(repr([line for line in lines if line[:1] not in b'#']).encode()):08x}"
