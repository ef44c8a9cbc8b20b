"""Rewrite rules: regular expressions with replacements, applied in one of several ways."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

Rule = tuple[re.Pattern[str], Sequence[Any]]
"""A pattern and its replacements, each as `re.sub` takes it."""


def table_rule(table: dict[str, str]) -> Rule:
    """A rule that makes all the table's replacements at once. A key lists several strings."""
    replacements = {old: new for olds, new in table.items() for old in olds.split()}
    longest_first = sorted(replacements, key=len, reverse=True)
    return re.compile("|".join(map(re.escape, longest_first))), [lambda found: replacements[found[0]]]


def in_turn(rules: Sequence[Rule], word: str) -> str:
    """The word after each rule has rewritten the result of the one before."""
    for pattern, (replacement,) in rules:
        word = pattern.sub(replacement, word)
    return word


def first_rule(rules: Sequence[Rule], word: str) -> str:
    """The word as the first rule that matches rewrites it."""
    return next((pattern.sub(new, word) for pattern, (new,) in rules if pattern.search(word)), word)


def each_rule(rules: Sequence[Rule], word: str) -> tuple[str, ...]:
    """One word for each replacement of each rule that matches."""
    return tuple(pattern.sub(new, word) for pattern, news in rules if pattern.search(word) for new in news)


def each_match(rules: Sequence[Rule], word: str) -> tuple[str, ...]:
    """One word for each place at which a rule matches, overlapping places too."""
    return tuple(
        word[: found.start()] + new + word[found.end() :]
        for pattern, news in rules
        for found in _matches(pattern, word)
        for new in news
    )


def _matches(pattern: re.Pattern[str], word: str) -> Iterator[re.Match[str]]:
    start = 0
    while start <= len(word) and (found := pattern.search(word, start)):
        yield found
        start = found.start() + 1


def first_shape(rules: Sequence[Rule], word: str) -> tuple[str, ...]:
    """The classes that the first matching pattern lists."""
    return next((tuple(names.split()) for pattern, (names,) in rules if pattern.search(word)), ())


def each_shape(rules: Sequence[Rule], word: str) -> tuple[str, ...]:
    """The classes that any matching pattern lists."""
    return tuple(name for pattern, (names,) in rules if pattern.search(word) for name in names.split())


MODES: dict[str, Callable[[Sequence[Rule], str], Any]] = {
    mode.__name__: mode for mode in (in_turn, first_rule, each_rule, each_match, first_shape, each_shape)
}
