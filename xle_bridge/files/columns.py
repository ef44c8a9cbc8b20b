"""Matching a table's headings to the columns that its reader knows."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Sequence

# What linguists also call our columns.
_OTHER_NAMES = {
    "lemma": "word words headword entry stem root lexeme base form term",
    "class": "pos category cat type paradigm declension conjugation wordclass inflection tag",
    "labels": "tags features marks",
    "tags": "labels features analysis",
}
_LIKENESS = 0.75
_SHORTEST_PREFIX = 4


def near_miss(heading: str, columns: Sequence[str], headings: Collection[str]) -> str | None:
    """The column that an unknown heading was probably meant for, in a header that has these `headings`."""
    letters = "".join(filter(str.isalpha, heading))
    if close := difflib.get_close_matches(letters[:40], columns, 1, _LIKENESS):
        return close[0]
    for name in columns:
        is_cut_short = len(letters) >= _SHORTEST_PREFIX and name.startswith(letters)
        # Among names of two or three letters, a slip is told only by the column that is missing.
        is_slip = len(name) == len(heading) and sum(map(str.__ne__, name, heading)) == 1
        is_other_name = name not in columns[:2] and letters in _OTHER_NAMES.get(name, "").split()
        if name not in headings and (is_cut_short or is_slip or is_other_name):
            return name
    return None


def may_mean(heading: str, column: str) -> bool:
    """Whether a heading is the column's name, a misspelling of it, or another name in use for it."""
    words = heading.lower().replace("_", " ").replace("-", " ")
    if words in (*_OTHER_NAMES.get(column, "").split(), *["part of speech"] * (column == "class")):
        return True
    if any(map(str.isdigit, words)):
        return False  # a class may be called Class1
    return column in words.split() or bool(difflib.get_close_matches(words[:40], [column], 1, _LIKENESS))
