"""The names in a bundle: each tag's lexical category, and each embedding's template.

They follow from the tag table alone.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from xle_bridge.tags.rows import Embedding, Row
from xle_bridge.xle.export.retagging import Retagger

SUFFIX = "SFX"
INITIAL = "INITIAL"
PREFIXED = "PREFIXED"
WORD_PART = "WORD-PART"
ANY_WORD = "ANY-WORD"
BEFORE_STEM = "BEFORE-STEM"
WORD_START = "WORD-START"


def stem_category(category: str) -> str:
    return f"STEM-{category}"


class Categories:
    """`of` gives the lexical category of each tag. Tags share one only if a rule can treat them alike."""

    def __init__(self, retagger: Retagger) -> None:
        self.rows = retagger.rows
        self._embeddings: dict[Embedding, str] = {}
        for row in self.rows.values():
            if row.embedding and row.embedding not in self._embeddings:
                path = _name(row.embedding.path)
                names = (path, _name([path, retagger.sources.get(row.tag, row.tag)]), _name([path, row.tag]))
                free = (name for name in names if name not in self._embeddings.values())
                self._embeddings[row.embedding] = next(free, f"{path}-{len(self._embeddings) + 1}")
        self.of = {tag: self._category(row) for tag, row in self.rows.items()} | {retagger.prefixed: PREFIXED}
        self._require_distinct(retagger)

    def template(self, embedding: Embedding) -> str:
        return f"EMBED-{self._embeddings[embedding]}"

    def _category(self, row: Row) -> str:
        if row.slot:
            return row.slot
        if row.embedding:
            return "-".join(filter(None, [row.category, self._embeddings[row.embedding], "EMBED"]))
        return f"{row.category}-TAG" if row.category else INITIAL if row.initials else SUFFIX

    def _require_distinct(self, retagger: Retagger) -> None:
        first_rows: dict[str, Row] = {}
        # A name that the writer chose is at fault before one that follows from the row.
        for row in sorted(self.rows.values(), key=lambda row: bool(row.slot)):
            if row.category in (WORD_PART, ANY_WORD, BEFORE_STEM, WORD_START):
                raise retagger.table.error(
                    row, f"category: the sublexical rules need the name {row.category}"
                )
            first = first_rows.setdefault(name := self.of[row.tag], row)
            roles = {
                (r.category, r.embedding, bool(r.initials), r.tag == retagger.prefixed) for r in (first, row)
            }
            if len(roles) > 1:
                other = retagger.sources.get(first.tag, first.tag)
                raise retagger.table.error(
                    row if row.line else first,
                    f"slot: {name} is also the category of {other}, and tags that share one must agree in "
                    "the columns category, embed and initial; name another slot",
                )


def _name(words: Iterable[str]) -> str:
    return "-".join(re.findall(r"[^\W_]+", " ".join(words).upper())) or "PART"
