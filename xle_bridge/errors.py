"""The one error that bad input raises."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_MOST_ERRORS = 30
_LONGEST_QUOTE = 240
_LONGEST_MESSAGE = 4000


class InputError(Exception):
    """Something is wrong in a user's file or argument. The command line exits with 2."""

    def __init__(
        self,
        message: str,
        path: str | os.PathLike[str] | None = None,
        line: int | None = None,
        column: int | None = None,
        source_line: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.path = None if path is None else os.fspath(path)
        self.line = line
        self.column = column
        self.source_line = source_line

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.path, self.line, self.column) if part is not None)
        message = self.message
        if len(message) > _LONGEST_MESSAGE:
            message = f"{message[: _LONGEST_MESSAGE // 2]}…{message[-_LONGEST_MESSAGE // 2 :]}"
        text = f"{place}: {message}" if place else message
        if self.source_line is not None:
            start = max(0, (self.column or 0) - _LONGEST_QUOTE * 3 // 4)
            end = start + _LONGEST_QUOTE
            shown = "…" * (start > 0) + self.source_line[start:end] + "…" * (end < len(self.source_line))
            text += "\n    " + shown.replace("\t", " ")
            if self.column is not None:
                text += "\n    " + " " * (self.column - 1 - start + (start > 0)) + "^"
        return text


class InputErrors(InputError):
    """Several faults found in one pass; the attributes are those of the first."""

    def __init__(self, errors: Sequence[InputError]) -> None:
        first = errors[0]
        super().__init__(first.message, first.path, first.line, first.column, first.source_line)
        self.errors = tuple(errors)

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class Place(NamedTuple):
    """A line of a file."""

    path: str
    line: int

    def __str__(self) -> str:
        return f"{self.path}:{self.line}"

    def error(self, message: str) -> InputError:
        return InputError(message, self.path, self.line)


def raise_any(errors: Sequence[InputError]) -> None:
    """Raise the errors together, if there are any. A long list is cut short."""
    if len(errors) > _MOST_ERRORS:
        errors = [*errors[:_MOST_ERRORS], InputError(f"and {len(errors) - _MOST_ERRORS} more errors")]
    if errors:
        raise InputErrors(errors)


def did_you_mean(name: str, known: Iterable[str], likeness: float = 0.4) -> str:
    """A clause to append to a message, naming the nearest valid name; empty if none is near."""
    import difflib

    others = sorted(set(known) - {name})
    nearest = [other for other in others if other.casefold() == name.casefold()]
    nearest = nearest or difflib.get_close_matches(name[:_LONGEST_QUOTE], others, n=1, cutoff=likeness)
    hidden = next((char for char in name if not char.isprintable()), "")
    if nearest and hidden:
        return f", with an invisible U+{ord(hidden):04X} in it; did you mean '{nearest[0]}'?"
    return f"; did you mean '{nearest[0]}'?" if nearest else ""
