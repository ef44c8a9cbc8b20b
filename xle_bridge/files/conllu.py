"""Reading CoNLL-U a sentence at a time, keeping every line."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.limits import LONGEST_LABELLED_SENTENCE

COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
EMPTY = "_"
_MOST_COMMENTS = 200
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_ROW = re.compile(r'\s*"?\d+([-.]\d+)?"?(\t[^\t]*){3}|\s*\d+(-\d+)?( +[^\s/]+){9}\s*$')
_QUOTED = re.compile(r'"((?:[^"]|"")+)"')


class Token(NamedTuple):
    """A word's form. A piece of a multiword token also has the `whole` token and its `piece` number."""

    form: str
    whole: str = ""
    piece: int = 0


@dataclass
class Block:
    """A sentence. `rows` has all its lines but the comments; `words` has those that are words, by line."""

    comments: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    words: list[tuple[Place, list[str]]] = field(default_factory=list)
    tokens: list[Token] = field(default_factory=list)
    _whole: str = ""
    _pieces: range = range(0)

    def add(self, cells: list[str], place: Place) -> None:
        found = _ID.fullmatch(cells[0])
        if not found:
            raise place.error(
                f"'{cells[0]}' is no ID: write a number, a range like 1-2 or a decimal like 1.1"
            )
        self.rows.append(cells)
        number, expected = int(found[1]), len(self.words) + 1
        if found[2] == ".":
            return
        if number != expected:
            raise place.error(f"expected word {expected} here, not {cells[0]}")
        if number > LONGEST_LABELLED_SENTENCE:
            raise place.error(f"a sentence may have at most {LONGEST_LABELLED_SENTENCE:,} words")
        if found[2]:
            if int(found[3]) <= number or number in self._pieces:
                raise place.error(f"the range {cells[0]} must cover two or more words, and overlap no other")
            self._whole, self._pieces = cells[1], range(number, int(found[3]) + 1)
            return
        self.words.append((place, cells))
        is_piece = number in self._pieces
        self.tokens.append(
            Token(cells[1], self._whole, number - self._pieces.start) if is_piece else Token(cells[1])
        )

    def finished(self, place: Place) -> Block:
        if self._pieces.stop > len(self.words) + 1:
            raise place.error(f"the sentence ends before the last word of '{self._whole}'")
        return self


def is_conllu(lines: Iterable[str]) -> bool:
    """Whether one of the first three lines, comments and blank ones aside, is shaped as a CoNLL-U row."""
    filled = (line for line in lines if line.strip() and not line.lstrip(' "').startswith("#"))
    return any(map(_ROW.match, itertools.islice(filled, 3)))


def starts_with_a_word(text: str) -> bool:
    """As `is_conllu`, but only for a row of ten columns, since the text may be anything else."""
    lines = text.split("\n", _MOST_COMMENTS)[:_MOST_COMMENTS]
    return is_conllu(
        line if len(_cells(line)) == len(COLUMNS) or line[:1] in "#" else "text" for line in lines
    )


def written_tokens(block: Block) -> list[str]:
    """The sentence's tokens as the text has them: a multiword token once, in place of its pieces."""
    return [token.whole or token.form for token in block.tokens if not token.piece]


def read_blocks(lines: Iterable[str], name: str) -> Iterator[Block]:
    """Read the sentences of a CoNLL-U file, which errors call `name`.

    The numbers of the words show where a sentence starts, so blank lines may be missing or to spare.
    """
    block, comments, last = Block(), list[str](), Place(name, 1)
    for number, line in enumerate(lines, 1):
        cells = _cells(line)
        if not any(cells) or [cell.upper() for cell in cells] == list(COLUMNS):
            continue
        if cells[0].startswith("#"):
            comments.append(_comment(line, Place(name, number)))
            continue
        if len(cells) != len(COLUMNS):
            message = f"a CoNLL-U line has 10 columns with tabs between them, and this one has {len(cells)}"
            raise InputError(message, name, number, source_line=line[:200])
        if block.words and cells[0].partition("-")[0] in ("1", "0.1"):
            yield block.finished(last)
            block = Block()
        block.comments += comments
        comments, last = [], Place(name, number)
        block.add([cell or EMPTY for cell in cells], last)
    if block.rows:
        yield block.finished(last)
    if comments:
        yield Block(comments)


def _cells(line: str) -> list[str]:
    cells = [cell.strip() for cell in line.split("\t")]
    if len(cells) == 1 and len(spaced := line.split()) == len(COLUMNS):
        return spaced
    while len(cells) > len(COLUMNS) and not cells[-1]:
        cells.pop()
    if cells[0].startswith('"') or '""' in line:
        return [unquoted(cell) for cell in cells]
    return cells


def unquoted(cell: str) -> str:
    """Take the quotation marks off a cell.

    Spreadsheets quote a cell that holds a quotation mark, and some quote every cell.
    """
    return found[1].replace('""', '"') if (found := _QUOTED.fullmatch(cell)) else cell


def _comment(line: str, place: Place) -> str:
    comment = unquoted(line.strip())
    key, _, value = comment.partition("=")
    if key.strip("# ") == "global.columns" and tuple(value.split()) != COLUMNS:
        raise place.error("this is CoNLL-U Plus with other columns; save it with the ten of CoNLL-U")
    return comment
