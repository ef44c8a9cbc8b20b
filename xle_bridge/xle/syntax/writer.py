"""Writing XLE's notation: escapes, comments and sections. A node of the syntax tree is written by `str`.

Whatever comes from a lexicon or a table goes through an escape here.
"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple

WIDTH = 100
# XLE's list of special characters is not public, so all ASCII punctuation counts as special.
_SPECIAL_IN_HEADWORD = re.compile(r"[\s!-*,./:-@\[-`{-~‘’“”]|(?<=-)-")
_SPECIAL_IN_VALUE = re.compile(r"[\s!-/:-@\[-`{-~‘’“”]")
_PLAIN_VALUE = re.compile(r"[+-]_?|[A-Za-z0-9]+([-_][A-Za-z0-9]+)*_?")
_RESERVED_HEADWORD = re.compile(r"-(unknown|token|Lunknown)")


class SectionName(NamedTuple):
    version: str
    language: str

    def __str__(self) -> str:
        return f"{self.version} {self.language}"


def headword(text: str) -> str:
    """`text` escaped as the headword of a lexical entry."""
    escaped = _SPECIAL_IN_HEADWORD.sub(r"`\g<0>", text)
    return f"`{escaped}" if _RESERVED_HEADWORD.fullmatch(text) else escaped


def literal(text: str) -> str:
    """`text` with every special character escaped."""
    return _SPECIAL_IN_VALUE.sub(r"`\g<0>", text)


def value(text: str) -> str:
    """A feature's value; a final underscore keeps its meaning of "instantiated"."""
    return text if _PLAIN_VALUE.fullmatch(text) else literal(text)


def designator(path: Sequence[str]) -> str:
    return f"(^ {' '.join(path)})"


def alternatives(choices: Sequence[str]) -> str:
    return choices[0] if len(choices) == 1 else "{ " + " | ".join(choices) + " }"


def mark(name: str) -> str:
    return f"{name} $ o::*"


def comment(text: str) -> str:
    """`text` as a comment, wrapped to the usual width."""
    safe = text.replace('"', "'").replace("`", "'")
    return '"' + "\n ".join(textwrap.wrap(safe, WIDTH, break_on_hyphens=False)) + '"'


def section(name: SectionName, kind: str, purpose: str, items: Iterable[str], gap: str = "\n\n") -> str:
    """A whole section, with `purpose` as a comment above it and `gap` between its items."""
    return f"{comment(purpose)}\n\n{name} {kind} (1.0)\n\n{gap.join(filter(None, items))}\n\n----\n"
