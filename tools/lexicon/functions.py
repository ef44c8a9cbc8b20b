"""The functions on words and lists that every recipe may call."""

from bisect import bisect_right
from collections.abc import Iterable
from functools import cache
from typing import Any

from .entries import Entries, changed
from .recipe import pattern

_pattern = cache(pattern)  # more of them than `re` keeps


@cache
def _listed(text: str) -> tuple[str, ...]:
    return tuple(text.split())


def join(*labels: Any) -> str:
    """The labels among the arguments, in one string; a false argument is skipped."""
    return " ".join(" ".join(filter(None, labels)).split())


def agreed(values: Iterable[str]) -> str:
    """The value that all have, or nothing."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else ""


def plus(word: str, endings: str) -> tuple[str, ...]:
    return tuple(word + ending for ending in _listed(endings))


def minus(word: str, endings: str) -> tuple[str, ...]:
    """What is left of the word without each of the endings that it has."""
    return tuple(word.removesuffix(ending) for ending in _listed(endings) if word.endswith(ending))


def heads(word: str, before: int, after: int) -> list[str]:
    """What stands before each cut that has at least that many letters before and after it."""
    return [word[:cut] for cut in range(before, len(word) - after + 1)]


def tails(word: str, before: int, after: int) -> list[str]:
    """What stands after each such cut, the longest first."""
    return [word[cut:] for cut in range(before, len(word) - after + 1)]


FUNCTIONS: dict[str, Any] = {
    **{function.__name__: function for function in (len, min, max, bool, join, agreed, plus, minus)},
    "every": Entries.every,
    "first": Entries.first,
    "last": Entries.last,
    "in_class": lambda word, name: changed(word, word_class=name),
    "lower": str.lower,
    "upper": str.upper,
    "items": _listed,
    "position": lambda item, text: _listed(text).index(item),
    "band": lambda value, *lowest: bisect_right(lowest, value),
    "count": lambda regex, word: len(_pattern(regex).findall(word)),
    "matches": lambda regex, word: bool(_pattern(regex).fullmatch(word)),
}
METHODS: dict[str, Any] = {
    "has": lambda word, regex: bool(_pattern(regex).search(word)),
    "starts": lambda word, starts: word.startswith(_listed(starts)),
    "ends": lambda word, endings: word.endswith(_listed(endings)),
    "heads": heads,
    "tails": tails,
}
