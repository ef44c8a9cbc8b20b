"""A pack's context rules: patterns that make a reading cheaper or dearer among certain neighbours."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from xle_bridge.apps.chunking.patterns import Pattern, PatternError, WordTest
from xle_bridge.apps.tagging.words import UD_TAGS
from xle_bridge.errors import InputError, Place, did_you_mean, raise_any
from xle_bridge.files.decoding import read_text

VERSION = 1
START, END = "START", "END"
ABSENT = ("_",)
_AGREES = "agrees"
_WORD_FACTS = ("word", "lemma", "upos", "tag", "tags", _AGREES)
_VERSION_LINE = re.compile(r"\s*#\W*context rules\W+version\W+(\d{1,9})", re.IGNORECASE)
_COMMENT = re.compile(r"#(?![^<]*>).*|^\s*#.*")
_HEADING = re.compile(r"\s*(prefer|avoid)\s+(\d{1,3}(?:\.\d{1,3})?)\s*:", re.IGNORECASE)
_DEFINITION = re.compile(r"\s*([A-Za-z]\w*)\s*=")
_NAME_OR_TEST = re.compile(r"<[^>]*>|[A-Za-z]\w*")
_LONGEST_RULE = 5000

# A reading as the rules see it. Each name has one or more values.
Facts = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class _Agreement:
    """Pairs of features: the neighbour's, and that of the word in braces."""

    pairs: tuple[tuple[str, str], ...]

    def __call__(self, value: str) -> bool:
        return True

    def holds(self, neighbour: Facts, own: Facts) -> bool:
        for theirs, ours in self.pairs:
            if theirs in neighbour and ours in own and {*neighbour[theirs]}.isdisjoint(own[ours]):
                return False
        return True


class ContextPattern(Pattern):
    """A pattern with one word in its braces, whose test has the number `target`.

    `sources` has each test as written, and `named` the features and exact values that the tests ask for.
    The `relative` tests compare their word with the one in braces.
    """

    def __init__(self, text: str) -> None:
        self.named: list[tuple[str, str]] = []
        super().__init__(text)
        braces = re.search(r"\{\s*<[^>]*>\s*\}", text)
        if not braces:
            raise PatternError("the braces must hold exactly one word, as in {<NOUN>}", 0)
        self.sources: list[str] = re.findall("<[^>]*>", text)
        self.target = text.count("<", 0, braces.start())
        self.relative = [
            number
            for number, test in enumerate(self.tests)
            if any(each[0] == _AGREES for each in test.conditions)
        ]

    def fits(self, holds: Sequence[int], index: int, length: int) -> bool:
        """Whether the contexts match around a word. `holds` has the places where each test holds."""
        return bool(self._after(holds, 2 << index) and self._before(holds, (1 << length) - 1) >> index & 1)

    def _condition(self, text: str) -> tuple[str, Callable[[str], object], bool]:
        name, fits, wanted = super()._condition(text)
        if name[0].islower() and name not in _WORD_FACTS:
            raise PatternError(f"a word has no '{name}'{did_you_mean(name, _WORD_FACTS)}", self._at)
        sign, values = text[len(name) + (not wanted)], text[len(name) + (not wanted) + 1 :].split("|")
        if name == _AGREES:
            pairs = tuple((each.partition(":")[0], each.rpartition(":")[2]) for each in values)
            self.named += [(feature, "") for pair in pairs for feature in pair]
            return name, _Agreement(pairs), wanted
        self.named += [(name, value if sign == "=" else "") for value in values]
        return name, fits, wanted


def passes(test: WordTest, facts: Facts) -> bool:
    """Make a test's conditions that need no other word."""
    return bool(test.tags.fullmatch(facts["upos"][0])) and all(
        name == _AGREES or any(map(fits, facts.get(name, ABSENT))) == wanted
        for name, fits, wanted in test.conditions
    )


def agrees(test: WordTest, neighbour: Facts, own: Facts) -> bool:
    return all(
        fits.holds(neighbour, own) == wanted
        for _, fits, wanted in test.conditions
        if isinstance(fits, _Agreement)
    )


class Rule(NamedTuple):
    """It adds `cost` once to a reading that any of its patterns matches."""

    cost: float
    patterns: list[tuple[ContextPattern, Place]]


def read_rules(path: Path, normalise: Callable[[str], str] = str) -> list[Rule]:
    """Read a file of context rules. A pattern without a heading belongs to the rule above it."""
    rules: list[Rule] = []
    errors: list[InputError] = []
    definitions: dict[str, str] = {}
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if (version := _VERSION_LINE.match(line)) and int(version[1]) > VERSION:
            message = f"these rules have version {version[1]}; upgrade xle-bridge, which reads {VERSION}"
            raise InputError(message, path, number)
        text = normalise(_COMMENT.sub("", line))
        try:
            if named := _DEFINITION.match(text):
                definitions[named[1]] = f"({_expanded(text[named.end() :], definitions)})"
                ContextPattern(definitions[named[1]] + "{<X>}")
                continue
            if heading := _HEADING.match(text):
                rules.append(Rule(float(heading[2]) * (-1 if heading[1].lower() == "prefer" else 1), []))
                text = text[heading.end() :]
            if text.strip() and (not rules or re.match(r"[^<{]*:", text)):
                raise PatternError("a rule starts with 'prefer' or 'avoid' and a cost, as in 'prefer 2:'", 0)
            if text.strip():
                pattern = ContextPattern(_expanded(text, definitions))
                rules[-1].patterns.append((pattern, Place(str(path), number)))
        except PatternError as error:
            errors.append(InputError(str(error), path, number, source_line=line))
    raise_any(errors)
    if not any(rule.patterns for rule in rules):
        raise InputError("this file has no rules; write one like prefer 2: {<ADJ>} <NOUN>", path)
    return rules


def _expanded(text: str, definitions: Mapping[str, str]) -> str:
    def meaning(found: re.Match[str]) -> str:
        if found[0][0] != "<" and found[0] not in definitions:
            raise PatternError(f"'{found[0]}' is not defined{did_you_mean(found[0], definitions)}", 0)
        return definitions.get(found[0], found[0])

    if text.count("<") != text.count(">"):
        raise PatternError("each < needs its >", 0)
    if len(text := _NAME_OR_TEST.sub(meaning, text)) > _LONGEST_RULE:
        raise PatternError(f"with its definitions this has over {_LONGEST_RULE} characters", 0)
    return text


def never_met(rules: Sequence[Rule], values: Mapping[str, Collection[str]]) -> Iterator[str]:
    """A warning for each name that no word can have. `values` has those of `tag` and of each UD feature."""
    classes, seen = {*UD_TAGS, START, END}, set[str]()
    for pattern, place in (each for rule in rules for each in rule.patterns):
        found = [
            f"no word has the class {name}{did_you_mean(name, classes)}"
            for test in pattern.tests
            for name in test.tags.pattern.split("|")
            if name.isalnum() and name not in classes
        ]
        for name, value in pattern.named:
            if name not in values and name not in _WORD_FACTS:
                found.append(f"no word has the feature {name}{did_you_mean(name, values)}")
            elif name in values and value.partition("=")[0] not in ("", *ABSENT, *values[name]):
                found.append(f"no word has {name}={value}{did_you_mean(value, values[name])}")
        yield from (f"{place}: {each}" for each in dict.fromkeys(found) if each not in seen)
        seen.update(found)
