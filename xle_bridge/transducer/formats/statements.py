"""The outline of Foma scripts and lexc: where each statement stands, and which files it reads."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.files.decoding import read_text

_OPENS_EXPRESSION = re.compile(r"(?:read[ \t]+)?re(?:g(?:ex?)?)?\s|def(?:i(?:ne?)?)?\s")
_PIECE_OF_EXPRESSION = re.compile(r'%.|\.#\.|"[^"\n]*"|\{[^}\n]*\}|[#!].*|;')
_INCLUDED = re.compile(r'@(?:bin|txt|stxt|re|pl)?"([^"\n]+)"')
_GAP = re.compile(r"(?:\s|[#!].*)*")
_WRITES = re.compile(r"(?:sa|ss|wr|watt|wpl|pr|ex|ec)|.*>")
_LEXC_TOKEN = re.compile(r'!.*|"[^"\n]*"|(?<!\S)<(?:%.|"[^"\n]*"|[^%>"])*>(?!\S)|;|(?:%.|[^\s;!%])+|\n')
_LEXC_SECTIONS = ("LEXICON", "Multichar_Symbols", "Definitions", "END")
_BARE_NAME = re.compile(r"(?<![\w?:])[A-Za-z][A-Za-z\d]{3,}(?![\w?:])")
_NEARLY_DEFINED = 0.8
_MOST_SLIPS = 5


class Statement(NamedTuple):
    """A command of a script, and the files that it reads."""

    text: str
    place: Place
    files: tuple[Path, ...]
    is_finished: bool = True

    @property
    def is_lexc(self) -> bool:
        return re.match(r"re\w*\s+lexc\b", self.text) is not None

    @property
    def runs_program(self) -> bool:
        return re.match(r"sys\w*\s", self.text) is not None


def statements(path: Path) -> Iterator[Statement]:
    """The statements of a script up to any `quit`, with those of the scripts that it sources.

    A `source` statement itself is given with an empty text.
    """
    for statement in _statements(path, path.parent, ()):
        if re.fullmatch(r"(?:quit|exit|bye)[\s;]*", statement.text):
            return
        yield statement


def _statements(path: Path, folder: Path, callers: tuple[Path, ...]) -> Iterator[Statement]:
    text, position, line = read_text(path), 0, 1
    while (gap := _GAP.match(text, position)) and gap.end() < len(text):
        line += text.count("\n", position, gap.end())
        start, place = gap.end(), Place(str(path), line)
        if _OPENS_EXPRESSION.match(text, start):
            pieces = _PIECE_OF_EXPRESSION.finditer(text, start)
            end = next((piece.end() for piece in pieces if piece[0] == ";"), None)
            position = end or len(text)
            yield Statement(
                text[start:position], place, included(text[start:position], folder), end is not None
            )
        else:
            position = _line_end(text, start)
            yield from _command(text[start:position].strip(), place, folder, (*callers, path.resolve()))
        line += text.count("\n", start, position)


def _line_end(text: str, start: int) -> int:
    return end if (end := text.find("\n", start)) >= 0 else len(text)


def _command(text: str, place: Place, folder: Path, callers: tuple[Path, ...]) -> Iterator[Statement]:
    """Commands have many short forms, so whatever names a file after the first words is taken to be read."""
    names = [] if _WRITES.match(text) else [text.split(maxsplit=words)[-1].lstrip("< \t") for words in (2, 1)]
    files = _existing(folder, [*names, *(text.split() if text.startswith("sys") else ())])
    statement = Statement(text, place, files)
    if text.startswith("so") and files:
        if files[0].resolve() in callers:
            raise place.error(f"{files[0].name} sources itself, so Foma would never end")
        yield statement._replace(text="")
        yield from _statements(files[0], folder, callers)
    elif statement.is_lexc and files:
        yield statement._replace(files=(*files, *included_by_lexc(files[0], folder)))
    else:
        yield statement


def included(text: str, folder: Path) -> tuple[Path, ...]:
    """The files that regular expressions name, as in `@"stems.fst"`."""
    return _existing(folder, _INCLUDED.findall(text))


def included_by_lexc(path: Path, folder: Path) -> tuple[Path, ...]:
    """The files that the regular expressions of a lexc file name; none if it cannot be read."""
    with contextlib.suppress(InputError):
        return included(read_text(path), folder)
    return ()


def _existing(folder: Path, names: list[str]) -> tuple[Path, ...]:
    found = []
    for name in dict.fromkeys(names):
        with contextlib.suppress(OSError):
            found += [folder / name] if (folder / name).is_file() else []
    return tuple(found)


def undefined_names(script: Sequence[Statement]) -> Iterator[InputError]:
    """Warnings of names that are not defined, which Foma takes for symbols.

    A bare name may be meant as a symbol, so it counts only if it is composed, or is nearly a defined one.
    """
    if any(re.match(r"load\s*d", each.text) for each in script):
        return
    defined: set[str] = set()
    for statement in script:
        if opening := _OPENS_EXPRESSION.match(statement.text):
            text = _PIECE_OF_EXPRESSION.sub(
                lambda piece: "" if piece[0][0] in "#!;" else "?", statement.text[opening.end() :]
            )
            head = re.match(r"\s*([^\s(]+)(?:\(([^)]*)\))?", text) if opening[0].startswith("def") else None
            known = defined.union(re.findall(r"\w+", head[2] or "") if head else ())
            body = text[head.end() if head else 0 :]
            operands = [each.strip("[] \t\n") for each in body.split(".o.")]
            is_composed = len(operands) > 1
            whole = r"[A-Za-z]\w+|[A-Z]" if is_composed else r"[A-Za-z]\w+"
            names = [each for each in operands if (is_composed or not head) and re.fullmatch(whole, each)]
            bare = set(_BARE_NAME.findall(body)) - known
            names += sorted(each for each in bare if did_you_mean(each, defined, _NEARLY_DEFINED))
            for name in dict.fromkeys(names):
                if name not in known:
                    hint = did_you_mean(name, defined, 0.6)
                    yield statement.place.error(f"{name} is not defined, so Foma takes it for a symbol{hint}")
            defined.update([head[1]] if head else ())


def lexc_slips(path: Path) -> list[InputError]:
    """Warnings of what loses or invents words while Foma goes on: a missing `;` or a missing lexicon."""
    slips: list[tuple[int, str]] = []
    defined: list[str] = []
    used: dict[str, int] = {}
    fields: list[tuple[int, str]] = []
    is_naming, in_lexicon, number = False, False, 1
    for token in _LEXC_TOKEN.findall(read_text(path) + "\nEND"):
        number += token.count("\n")
        if token == "Lexicon" and not fields:
            token = "LEXICON"  # Foma takes either
        if token[0] in "!\n" or (token[0] == '"' and fields):
            continue
        if is_naming:
            defined.append(token)
        elif token == ";" or (
            token in _LEXC_SECTIONS and (token != "END" or not fields or fields[-1][0] < number)
        ):
            if len(fields) > 2 * (token == ";") and fields[0][0] < number:
                slips.append((fields[0][0], "this entry has no ; at its end, so Foma leaves it out"))
            elif len(fields) > 2:
                slips.append((number, "Foma reads only the end of this entry; write a space as '% '"))
            if fields and token == ";":
                used.setdefault(fields[-1][1], fields[-1][0])
            fields, in_lexicon = [], token == "LEXICON" or (token == ";" and in_lexicon)
        elif in_lexicon:
            fields.append((number, token))
        is_naming = token == "LEXICON"
    for name in used.keys() - {"#", *defined}:
        message = f"there is no LEXICON {name}, so Foma lets words end here{did_you_mean(name, defined, 0.8)}"
        slips.append((used[name], message))
    found = [InputError(message, path, line) for line, message in sorted(slips)[:_MOST_SLIPS]]
    if len(slips) > _MOST_SLIPS:
        found.append(InputError(f"and {len(slips) - _MOST_SLIPS} more such entries", path))
    if defined and "Root" not in defined:
        message = (
            f"there is no LEXICON Root, so words start in {defined[0]}; join the parts of a lexicon first"
        )
        found.append(InputError(message, path))
    return found
