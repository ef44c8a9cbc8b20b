"""A list of sentences as one line with `{a|b}` for the choices."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable

_Words = tuple[str, ...]


def packed(sentences: Iterable[str]) -> str:
    """The line stands for exactly these sentences. A backquote escapes a brace, a bar or itself."""
    return _packed(frozenset(tuple(re.sub(r"[{|}`]", r"`\g<0>", each).split()) for each in sentences))


def _packed(sequences: frozenset[_Words]) -> str:
    if len(sequences) < 2:
        return " ".join(next(iter(sequences), ()))
    by_first, by_last = (_grouped(sequences, end) for end in (slice(1), slice(-1, None)))
    if len(by_first) == 1:
        return f"{min(sequences)[0]} {_packed(frozenset(each[1:] for each in sequences))}"
    if len(by_last) == 1:
        return f"{_packed(frozenset(each[:-1] for each in sequences))} {min(sequences)[-1]}"
    if halves := _as_product(sequences):
        return " ".join(map(_packed, halves))
    groups = min(by_first, by_last, key=len)
    return "{" + "|".join(sorted(map(_packed, groups))) + "}"


def _as_product(sequences: frozenset[_Words]) -> tuple[frozenset[_Words], frozenset[_Words]] | None:
    """Beginnings and endings that combine freely into all the sequences."""
    endings: dict[_Words, set[_Words]] = defaultdict(set)
    for words in sequences:
        for cut in range(len(words) + 1):
            endings[words[:cut]].add(words[cut:])
    beginnings: dict[frozenset[_Words], set[_Words]] = defaultdict(set)
    for beginning in sorted(endings):
        beginnings[frozenset(endings[beginning])].add(beginning)
    for after, before in beginnings.items():
        is_whole = len(before) * len(after) == len(sequences) == len({a + b for a in before for b in after})
        if is_whole and before != {()} and after != {()}:
            return frozenset(before), after
    return None


def _grouped(sequences: frozenset[_Words], end: slice) -> list[frozenset[_Words]]:
    groups: dict[_Words, set[_Words]] = defaultdict(set)
    for words in sequences:
        groups[words[end]].add(words)
    return list(map(frozenset, groups.values()))
