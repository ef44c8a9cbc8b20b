"""A sentence suite: an XLE test file whose comments may name a grammar and expected features."""

from __future__ import annotations

import difflib
import re
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.characters import INVISIBLE, hidden_cause
from xle_bridge.errors import InputError, Place
from xle_bridge.regression.discovery import pack_named
from xle_bridge.regression.expectations import QUANTIFIERS, Expectation, read_expectation
from xle_bridge.text.normalising import composed
from xle_bridge.xle.syntax.testfile import Comment, Item, TestFile, read_testfile

VERSION = 1
EXPECT_UNKNOWN = "expect-unknown"

_DIRECTIVE = re.compile(r"(suite-version|grammar|language|routes?|expect[\w-]*)\s*:\s*(.*)")
_PATH = r"~? ?[A-Z][A-Z\d_-]+(?: [A-Z$][A-Z\d_-]*)*"
_CONDITIONS = rf"(?:{_PATH}(?:[,;] .*)?|~?[\w $-]+[~!]?=.+)"
# What each directive's value looks like, which tells a mistyped directive from prose.
_VALUES = {
    "suite-version": r"\d+",
    "grammar": r"\S+\.lfg",
    "language": r"[a-z]{2,3}|\.+|\S*/\S*",
    "routes": r"[abcABC](?:,? [abcABC]|,[abcABC])*",
    **dict.fromkeys(QUANTIFIERS, _CONDITIONS),
    EXPECT_UNKNOWN: r"(?!)",
}
_LIKENESS = 0.6
_LONGEST_DIRECTIVE = 500


@dataclass
class SentenceSuite:
    """`grammar` or `language` is what the suite names, if it names either."""

    testfile: TestFile
    grammar: Path | None = None
    language: str | Path | None = None
    routes: list[str] = field(default_factory=list)
    expectations: dict[int, list[Expectation]] = field(default_factory=dict)

    def expectations_of(self, item: Item) -> list[Expectation]:
        return self.expectations.get(item.number, [])


def load(path: Path) -> SentenceSuite:
    """Read a suite. A comment that is nearly a directive is an error, since it would check nothing."""
    suite = SentenceSuite(read_testfile(path))
    items = suite.testfile.items
    if not items:
        for lost in suite.testfile.lost_lines:
            raise lost
        raise InputError("this suite has no sentences; each needs a blank line above it", path)
    owners = {comment: item for item in items for comment in item.comments}
    below_sentences = {item.last_line + 1 for item in items}
    below_expectations: set[int] = set()
    settings: dict[str, tuple[str, int]] = {}
    for comment in suite.testfile.comments:
        place, directive = comment.place, _DIRECTIVE.fullmatch(composed(comment.text))
        if directive is None:
            _refuse_near_miss(comment, place.line in below_expectations)
            continue
        name, value = directive.groups()
        if not name.startswith("expect"):
            first, line = settings.setdefault(name.removesuffix("s"), (value, place.line))
            if first != value:
                raise place.error(f"'{name}' stands twice, and holds for the whole suite; see line {line}")
            _set(suite, name, value, place)
        elif name not in (*QUANTIFIERS, EXPECT_UNKNOWN):
            raise place.error(f"'{name}:' is none of {', '.join(QUANTIFIERS)}, {EXPECT_UNKNOWN}")
        elif comment not in owners:
            raise place.error("an expectation stands before its sentence, and none follows here")
        elif place.line in below_sentences:
            raise place.error("an expectation is for the next sentence; put a blank line above this one")
        elif name != EXPECT_UNKNOWN:
            expectation = read_expectation(name, value, place)
            suite.expectations.setdefault(owners[comment].number, []).append(expectation)
            below_expectations.add(place.line + 1)
        elif not value:
            raise place.error("list the words that are meant to be unknown")
    if suite.grammar and (suite.language or suite.routes):
        raise InputError("a suite names either a grammar, or a language and its routes", path)
    return suite


def meant_unknown(item: Item) -> list[str]:
    """Return the words that the item's `expect-unknown` comments list."""
    directives = (_DIRECTIVE.fullmatch(composed(comment.text)) for comment in item.comments)
    lists = (found[2] for found in directives if found and found[1] == EXPECT_UNKNOWN)
    return [word for words in lists for word in re.split(r"(?<=\S), +|\s+", words) if word]


def has_expectations(testfile: TestFile) -> bool:
    directives = (_DIRECTIVE.fullmatch(comment.text) for comment in testfile.comments)
    return any(found and found[1] in QUANTIFIERS for found in directives)


def _set(suite: SentenceSuite, name: str, value: str, place: Place) -> None:
    if not value:
        raise place.error(f"nothing follows '{name}:'")
    if name == "suite-version" and value != str(VERSION):
        raise place.error(
            f"this suite has format version {value}, and this xle-bridge reads {VERSION}; "
            "a newer suite needs a newer xle-bridge"
        )
    if name == "grammar":
        suite.grammar = suite.testfile.path.parent / value
        if not suite.grammar.is_file():
            raise place.error(f"the grammar '{suite.grammar}' is missing")
    elif name == "language":
        suite.language = pack_named(value, suite.testfile.path)
    elif name.startswith("route"):
        suite.routes = list(dict.fromkeys(re.findall(r"[^,\s]+", value.lower())))
        if not suite.routes or not set(suite.routes) <= {"a", "b", "c"}:
            raise place.error(f"the routes are a, b and c, not '{value}'")


def _refuse_near_miss(comment: Comment, is_below_expectation: bool) -> None:
    visible = "".join(char for char in comment.text[:_LONGEST_DIRECTIVE] if char not in INVISIBLE)
    text = " ".join(visible.replace("：", ":").split()).lstrip("#-*@! ")
    if name := _nearly_named(text):
        message = (
            f"this is nearly a directive; write '# {name}: …' on a line of its own, or reword the comment"
        )
        raise comment.place.error(message + hidden_cause(comment.text))
    if is_below_expectation and re.fullmatch(rf"{_PATH} ?~?= ?\S+(?:[,;] .*)?|~{_PATH}", text):
        raise comment.place.error("an expectation has one line; start this one with its own 'expect…:'")


def _nearly_named(text: str) -> str | None:
    """The directive that a comment seems to be: by its name and colon, or by a like name and its value."""
    for gap in list(re.finditer(r" ?[:;=] ?| ", text))[:3]:
        key = re.sub(r"[\W_]+", "-", text[: gap.start()].casefold())
        has_colon, value = ":" in gap[0], text[gap.end() :]
        for name in difflib.get_close_matches(key, _VALUES, cutoff=_LIKENESS):
            is_named = key.replace("-", "").removesuffix("s") == name.replace("-", "").removesuffix("s")
            if name == "suite-version" and key == "version":
                continue
            # Without a colon, "expect" may open a sentence of prose, so what follows must start with a path.
            opens_well = has_colon or name not in QUANTIFIERS or re.match(rf"{_PATH}|\w+ ?=", value)
            if (has_colon and is_named) or (opens_well and re.fullmatch(_VALUES[name], value)):
                return name
    if re.match(rf": {_PATH} ?~?=", text):
        return QUANTIFIERS[0]
    later = re.search(rf"\b({'|'.join(QUANTIFIERS)}): {_PATH}(?: ?~?=|,|$)", text)
    return later[1] if later else None
