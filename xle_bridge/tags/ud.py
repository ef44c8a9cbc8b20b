"""What a sequence of tags means in Universal Dependencies."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeVar

KEEP_ALL = "*"
WILDCARD = "*"
_NO_UPOS = "X"
_MOST_MEANINGS = 20_000

# The features that a tag sets, removes and keeps.
Changes = tuple[tuple[tuple[str, str], ...], frozenset[str], frozenset[str]]
# For a tag and the category before it ("" for any): its category, its part of speech, whether it embeds what
# came before, and its changes.
Effects = dict[tuple[str, str], tuple[str, str, bool, Changes]]
_Value = TypeVar("_Value")


class Meaning:
    """The UD part of speech and features of a tag sequence. Sequences that mean the same share one."""

    __slots__ = ("after", "category", "feats", "upos")

    def __init__(self, category: str, upos: str, feats: Iterable[tuple[str, str]]) -> None:
        self.category, self.upos, self.feats = category, upos, dict(feats)
        self.after: dict[str, Meaning] = {}


class Meanings:
    """Maps tag sequences to UD. A later tag's features override an earlier one's."""

    def __init__(self, effects: Effects) -> None:
        self._effects = effects
        self._no_tags = Meaning("", _NO_UPOS, ())
        self._known: dict[tuple[object, ...], Meaning] = {}

    def of(self, tags: Iterable[str]) -> Meaning:
        """What the tags mean, read from left to right. A tag with no row adds nothing."""
        meaning = self._no_tags
        for tag in tags:
            meaning = meaning.after.get(tag) or self._after(meaning, tag)
        return meaning

    def _after(self, before: Meaning, tag: str) -> Meaning:
        if len(self._known) > _MOST_MEANINGS:
            self._no_tags, self._known = Meaning("", _NO_UPOS, ()), {}
        after = before
        if found := find_row(self._effects, tag, before.category):
            category, upos, embeds, changes = found[0]
            features = inherited(before.feats, changes, is_derivational(before.category, category, embeds))
            features.update(changes[0])
            feats = tuple([(name, features[name]) for name in sorted(features, key=str.lower)])
            key = (category or before.category, upos or before.upos, feats)
            after = self._known.get(key) or self._known.setdefault(key, Meaning(*key))
        before.after[tag] = after
        return after


def find_row(rows: dict[tuple[str, str], _Value], tag: str, category: str) -> tuple[_Value, str] | None:
    """What `rows` has for a tag after a category, and for a pattern the text that its wildcard stands for.

    The tag's own rows come before patterns, and a longer pattern before a shorter one.
    """
    for key in ((tag, category), (tag, "")):
        if key in rows:
            return rows[key], ""
    patterns = [key for key in rows if WILDCARD in key[0] and key[1] in (category, "")]
    for key in sorted(patterns, key=lambda key: (-len(key[0]), not key[1])):
        if part := wildcard_match(key[0], tag):
            return rows[key], part
    return None


def wildcard_match(pattern: str, tag: str) -> str:
    """The part of `tag` from the pattern's first wildcard to its last; empty if the tag does not match."""
    start, *middles, end = pattern.split(WILDCARD)
    if not (tag.startswith(start) and tag.endswith(end)):
        return ""
    part = rest = tag[len(start) : len(tag) - len(end)]
    for middle in filter(None, middles):
        _, found, rest = rest.partition(middle)
        if not found:
            return ""
    return part


def is_derivational(before: str, category: str, embeds: bool) -> bool:
    """True if a tag changes the category, or embeds what came before."""
    return embeds or (before != "" and category not in ("", before))


def inherited(features: dict[str, str], changes: Changes, derives: bool) -> dict[str, str]:
    """The features that remain after a tag. A derivational tag drops all but those that it keeps."""
    _, removes, keeps = changes
    keeps_all = not derives or KEEP_ALL in keeps
    if keeps_all and not removes:
        return features.copy()
    return {
        name: value
        for name, value in features.items()
        if name not in removes and (keeps_all or name in keeps)
    }
