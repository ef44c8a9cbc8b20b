"""XLE's text transducers: one `word : /stem/ +Tag +Tag` on each line."""

from __future__ import annotations

import re
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.xle.syntax.encodings import read_source
from xle_bridge.xle.syntax.forms import unescape

_LINE = re.compile(r"((?:\s*(?:`.|[^:`\s]))*)\s*:(.*)")
_MORPHEME = re.compile(r"/((?:`.|[^/`])*)/|((?:`.|[^\s/`])+)|(\S)")


def read_text_transducer(path: Path, encoding: str | None = None) -> dict[str, list[tuple[str, ...]]]:
    """Each word's analyses as symbols: one for a tag, and one for each character of a stem."""
    analyses: dict[str, list[tuple[str, ...]]] = {}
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
        analyses.setdefault(unescape(match[1]), []).append(tuple(symbols))
    return analyses
