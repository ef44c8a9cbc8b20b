"""How labels and markers are cut into symbols."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from xle_bridge.characters import LAYOUT_MARKS
from xle_bridge.errors import Place

Symbols = tuple[str, ...]

# Several characters long, so that a lemma with a caret in it is not taken for a boundary.
BOUNDARY = "<^>"
EMPTY_MORPH = "∅"
GUESS_TAG = "+guess"
# A comma or semicolon after a tag is no part of its name.
TAG_SEPARATOR = re.compile(r"(?<=[^\s+=])[,;](?=[\s+]|$)")
TRIGGER = re.compile(r"<[A-Za-z][\w-]*>")
# In a marker: the root again, and all of the word so far. In a label, the sign keeps the copy's place.
ROOT_COPY, WORD_COPY, COPY_SIGN = "<=root>", "<=word>", "\ue000"
COPY = re.compile(r"<=[^<>]*>")
_TAG = re.compile(r"\s*\|?\s*(\+[^\s+|=]+)(?:=([^+|]*))?")


class Label(NamedTuple):
    tag: str
    morph: str | None = None


def clean_name(text: str) -> str:
    """A name of a class, level, tag or mark, without what cannot be seen in it."""
    return unicodedata.normalize("NFC", re.sub(f"[{LAYOUT_MARKS}]", "", text)).strip()


def class_boundary(class_name: str) -> str:
    return f"<^{class_name}>"


def is_boundary(symbol: str) -> bool:
    return symbol.startswith("<^")


def parse_labels(text: str, place: Place) -> tuple[Label, ...]:
    """`+fin+sim`, `+past=த்` and `+fut=உம்|+3sgn=∅` are all lists of labels."""
    labels = []
    position, text = 0, TAG_SEPARATOR.sub(" ", text).strip()
    while position < len(text):
        match = _TAG.match(text, position)
        if not match:
            raise place.error(f"'{text}' is not a list of tags such as +fin+past=x; each starts with +")
        labels.append(
            Label(clean_name(match[1]), None if match[2] is None else match[2].strip() or EMPTY_MORPH)
        )
        position = match.end()
    return tuple(labels)


def label_symbols(labels: Iterable[Label], *, before_root: bool = False) -> Symbols:
    symbols: list[str] = []
    for tag, morph in labels:
        spelled = [tag] if morph is None else [tag, "=", *morph]
        symbols += [*spelled, "|"] if before_root else ["|", *spelled]
    return tuple(symbols)


def marker_symbols(marker: str) -> Symbols:
    return tuple(re.findall(f"{TRIGGER.pattern}|{COPY.pattern}|.", marker, re.DOTALL))
