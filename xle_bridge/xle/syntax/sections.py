"""Cutting a grammar file into sections, and a section into its statements."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.xle.syntax.encodings import read_source
from xle_bridge.xle.syntax.forms import Source

KINDS = ("CONFIG", "RULES", "TEMPLATES", "FEATURES", "LEXICON", "MORPHOLOGY")

_HEADER = r'(?<![^\s"-])([^\s"]{{1,200}})[ \t]+([^\s"]+)[ \t]+({})\s*\(\s*\d+\.\d+\s*\)'
_ANY_HEADER = re.compile(_HEADER.format("[A-Za-z]+"))
_ESCAPE_OR_COMMENT = r'`.|"(?:[^"`]|`[^"]|`(?="))*"'
_IN_SECTION = re.compile(
    # The first test is for speed alone.
    rf'(?=[`"\n-])(?:{_ESCAPE_OR_COMMENT}|(?P<open>")|(?P<end>(?<![^\s."])-{{4,}}(?![^\s"]))'
    rf"|(?P<next>\n[ \t]*{_HEADER.format('|'.join(KINDS))}))",
    re.DOTALL,
)
# A quotation mark may be a headword or a value, or be part of one.
_CURLY_QUOTED = re.compile(
    r"""(?<![^\s.;(])(?P<comment>[“”„](?:\w|\ (?!\s*\S+\s+(?:\*|XLE\b))\w)[^“”„]{0,2000}?(?<!`)[“”"])"""
    r"""|(?<![^\s=])(?:‘[^\s‘’'][^\n‘’']{0,200}(?<!`)[’']"""
    r"""|(?:(?<==)|(?<==\ ))[’'][^\s‘’'`][^\n‘’'`]{0,200}’(?=\s|\.|;)(?![^\n'=]{0,200}'))"""
)
_CURLY_COMMENT = 'this is in curly quotes; a comment stands between straight ones, as in "comment"'
_CURLY_SEMANTIC_FORM = "this is in curly quotes; a semantic form stands between straight ones, as in 'see'"
_MORPHOLOGY_END = re.compile(r"^[ \t]*-{4,}", re.MULTILINE)
_BETWEEN_SECTIONS = re.compile(r'(?:\s+|"[^"]*"|-{4,})*')
# Nothing after the repetitions can fail, so these never backtrack.
_STATEMENT = re.compile(r"\s*((?:`.|[^.`]+|\.(?=\S))*)(\.?)", re.DOTALL)
_ENTRY = re.compile(r"\s*((?:`.|[^\s`])*(?:`.|[^.`]+|\.(?=\S))*)(\.?)", re.DOTALL)


@dataclass(frozen=True)
class Section:
    name: tuple[str, str]
    kind: str
    body: Source
    place: Place


def read_sections(path: Path, warnings: list[InputError], encoding: str | None = None) -> list[Section]:
    whole = Source(read_source(path, encoding, warnings), Place(str(path), 1))
    text, sections, position = whole.text, [], 0
    line, counted = 1, 0
    while (position := _skip_gap(text, position)) < len(text):
        line, counted = line + text.count("\n", counted, position), position
        place = Place(whole.place.path, line)
        header = _ANY_HEADER.match(text, position)
        if header is None:
            following = _ANY_HEADER.search(text, position)
            message = "text outside any section is not read; a section starts with NAME NAME KIND (1.0)"
            warnings.append(place.error(_CURLY_COMMENT if text[position] in "“”„" else message))
            position = following.start() if following else len(text)
            continue
        kind = header[3].upper()
        if kind not in KINDS:
            raise place.error(f"unknown kind of section '{header[3]}'{did_you_mean(kind, KINDS)}")
        if kind == "MORPHOLOGY":
            end = _MORPHOLOGY_END.search(text, header.end())
            body, position = (
                text[header.end() : end.start() if end else None],
                end.end() if end else len(text),
            )
        else:
            body, position = _without_comments(whole, header.end())
        start = Place(place.path, line + header[0].count("\n"))
        _refuse_curly_quotes(Source(body, start))
        sections.append(Section((header[1], header[2]), kind, Source(body, start), place))
    return sections


def _refuse_curly_quotes(body: Source) -> None:
    """A word processor puts them in. XLE would take a comment for notation, and a PRED for a plain value."""
    marks = (mark.start() for mark in re.finditer("[‘’“”„]", body.text))
    # A straight quotation mark counts only shortly before a curly one.
    starts = (start for end in marks for start in (body.text.rfind("'", max(0, end - 202), end), end))
    for found in filter(None, (_CURLY_QUOTED.match(body.text, start) for start in starts if start >= 0)):
        line = body.text[body.text.rfind("\n", 0, found.start()) + 1 :].partition("\n")[0]
        if not line.lstrip().startswith("#"):
            message = _CURLY_COMMENT if found["comment"] else _CURLY_SEMANTIC_FORM
            raise InputError(message, *body.after(found.start()).place, source_line=line)


def _skip_gap(text: str, position: int) -> int:
    gap = _BETWEEN_SECTIONS.match(text, position)
    return gap.end() if gap else position


def blank(text: str) -> str:
    """Spaces in place of `text`, so that lines and columns keep their numbers."""
    return "\n".join(" " * len(line) for line in text.split("\n"))


def _without_comments(whole: Source, start: int) -> tuple[str, int]:
    """The body of the section at `start`, and where the section ends."""
    text, parts = whole.text, []
    for match in _IN_SECTION.finditer(text, start):
        if match["open"]:
            raise whole.after(match.start()).place.error('this comment is never closed with "')
        if match["end"] or match["next"]:
            parts.append(text[start : match.start()])
            return "".join(parts), match.end() if match["end"] else match.start()
        if match[0].startswith('"'):
            parts += text[start : match.start()], blank(match[0])
            start = match.end()
    return "".join(parts) + text[start:], len(text)


def statements(section: Section, warnings: list[InputError]) -> Iterator[Source]:
    """The stretches that end in a period. A lexical entry's headword may itself be a period."""
    pattern = _ENTRY if section.kind == "LEXICON" else _STATEMENT
    text, (path, line), position, counted = section.body.text, section.body.place, 0, 0
    while (match := pattern.match(text, position)) and match.end() > position:
        position = match.end()
        if not match[1].strip():
            continue
        line += text.count("\n", counted, match.start(1))
        counted = match.start(1)
        if not match[2]:
            warnings.append(InputError("the final period is missing", path, line))
        yield Source(match[1], Place(path, line))
