"""A file of named patterns. Each rule in turn takes the words that the earlier ones left."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.apps.chunking.patterns import Item, Pattern, PatternError
from xle_bridge.errors import InputError, Place, did_you_mean, raise_any
from xle_bridge.files.decoding import read_text

VERSION = 1
OUTSIDE = "O"
_VERSION_LINE = re.compile(r"\s*#\W*(?:chunk|tag|compound) rules\W+version\W+(\d{1,9})", re.IGNORECASE)
_NAME = re.compile(r"\s*([\w-]+)\s*:")
_COMMENT = re.compile(r"#(?![^<]*>).*|^\s*#.*")


class Span(NamedTuple):
    start: int
    end: int
    name: str


class Rule(NamedTuple):
    name: str
    pattern: Pattern
    place: Place


def read_rules(path: Path) -> list[Rule]:
    """Read a file of named patterns. A rule with no name has that of the rule above it."""
    rules: list[Rule] = []
    errors: list[InputError] = []
    name = ""
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if (version := _VERSION_LINE.match(line)) and int(version[1]) > VERSION:
            message = f"these rules have version {version[1]}; upgrade xle-bridge, which reads {VERSION}"
            raise InputError(message, path, number)
        named = _NAME.match(line)
        name, start = (named[1], named.end()) if named else (name, 0)
        text = _COMMENT.sub("", line[start:])
        try:
            if text.strip():
                rules.append(Rule(name, Pattern(text), Place(str(path), number)))
                if not name:
                    raise PatternError("the first rule needs a name, as in NP: {<DET>?<NN>}", 0)
        except PatternError as error:
            errors.append(InputError(str(error), path, number, start + error.offset + 1, line))
    raise_any(errors)
    if not rules:
        raise InputError("this file has no rules; write one like NP: {<DET>?<NN>}", path)
    return rules


def apply_rules(rules: Iterable[Rule], items: Sequence[Item]) -> list[Span]:
    """Find the spans that the rules match. Each rule takes only words that the earlier ones left."""
    by_tag: dict[str, list[int]] = {}
    for index, item in enumerate(items):
        by_tag.setdefault(item.tag, []).append(index)
    free = (1 << len(items)) - 1
    spans = []
    for rule in rules:
        for start, end in rule.pattern.matches(items, by_tag, free) if free else ():
            spans.append(Span(start, end, rule.name))
            free &= ~((1 << end) - (1 << start))
    return sorted(spans)


def unknown_tags(rules: Iterable[Rule], tags: Collection[str]) -> Iterator[str]:
    """A warning for each name in the rules that no word can have."""
    for rule in rules:
        names = (name for test in rule.pattern.tests for name in test.tags.pattern.split("|"))
        for name in dict.fromkeys(names):
            if name.isalnum() and name not in tags:
                yield f"{rule.place}: no word gets the tag {name}{did_you_mean(name, tags)}"


def to_iob(spans: Iterable[Span], length: int) -> list[str]:
    """Write spans as one IOB mark for each word."""
    marks = [OUTSIDE] * length
    for start, end, name in spans:
        marks[start:end] = [f"B-{name}"] + [f"I-{name}"] * (end - start - 1)
    return marks


def from_iob(marks: Sequence[str]) -> list[Span]:
    """Read spans from one IOB mark for each word."""
    spans: list[Span] = []
    for index, mark in enumerate(marks):
        if mark.startswith("B-"):
            spans.append(Span(index, index + 1, mark[2:]))
        elif mark != OUTSIDE:
            spans[-1] = spans[-1]._replace(end=index + 1)
    return spans
