"""Several runs of bytes in one, each aligned so that it can be used in place as an array of numbers."""

from __future__ import annotations

from array import array
from collections.abc import Sequence

Bytes = bytes | memoryview

_WORD = 8


def join_sections(sections: Sequence[Bytes]) -> bytes:
    parts: list[Bytes] = [array("q", [len(sections), *map(len, sections)]).tobytes()]
    for section in sections:
        parts += [section, bytes(-len(section) % _WORD)]
    return b"".join(parts)


def split_sections(data: Bytes) -> list[memoryview]:
    """Views of what was joined. Raises ValueError if the sizes do not add up."""
    view = memoryview(data)
    if not view or len(view) % _WORD:
        raise ValueError("the data is cut short")
    words = view.cast("q")
    if not 0 <= words[0] < len(words):
        raise ValueError("the data has no list of sections")
    sections, start = [], _WORD * (1 + words[0])
    for size in words[1 : 1 + words[0]]:
        if not 0 <= size <= len(view) - start:
            raise ValueError("a section lies outside the data")
        sections.append(view[start : start + size])
        start += size + -size % _WORD
    if start != len(view):
        raise ValueError("the sections do not fill the data")
    return sections


def join_texts(texts: Sequence[str]) -> bytes:
    """Texts that hold no NUL, as one section."""
    return "".join(f"{text}\0" for text in texts).encode("utf-8", "surrogatepass")


def split_texts(data: Bytes) -> list[str]:
    return str(data, "utf-8", "surrogatepass").split("\0")[:-1]
