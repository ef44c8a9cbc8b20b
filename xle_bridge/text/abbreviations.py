"""Initials and abbreviations, which keep their full stops."""

from __future__ import annotations

import marshal
import re
from collections.abc import Callable, Collection
from pathlib import Path

from xle_bridge.cache import remembered, source_key

FILE = Path("tagging", "tagging.toml")
VERSION = 1
_LATIN_INITIAL = re.compile(r"[A-Z]|Mrs?|Ms|Dr|Prof|St|No|Rs|Ph|vs")
_MOST_PARTS = 8
_LONGEST_INITIAL = 3


class Abbreviations:
    """The words after which a full stop is no token of its own. Latin capitals are always among them.

    `listed` are abbreviations without their last full stop. `initials` is a regular expression, and
    `not_initials` are the words that match it but more often end a sentence.
    """

    def __init__(
        self,
        normalise: Callable[[str], str] = str,
        listed: Collection[str] = (),
        initials: str = "",
        not_initials: Collection[str] = (),
    ) -> None:
        self._normalise = normalise
        self._listed, self._not_initials = frozenset(listed), frozenset(not_initials)
        self._initials = re.compile(initials or "(?!)")

    @classmethod
    def of_pack(cls, folder: Path | None, normalise: Callable[[str], str]) -> Abbreviations:
        """Those in the pack's `tagging.toml`, if it has one."""
        if folder is None or not (path := folder / FILE).is_file():
            return cls(normalise)
        question = f"{source_key(__name__)} {normalise!r}"
        return cls(normalise, *marshal.loads(remembered(question, [path], lambda: _read(path, normalise))))

    def joined(self, pieces: list[str]) -> list[str]:
        """The pieces of a stretch without spaces, with each abbreviation and each run of initials as one."""
        words: list[str] = []
        start = 0
        while start < len(pieces):
            end = self._end_of_listed(pieces, start)
            word, start = "".join(pieces[start:end]), end
            if pieces[start : start + 1] == ["."] and self._is_short(word):
                word, start = f"{word}.", start + 1
            if words and self._chains(words[-1], word):
                words[-1] += word
            else:
                words.append(word)
        return words

    def _end_of_listed(self, pieces: list[str], start: int) -> int:
        """A listed abbreviation may have full stops inside it."""
        ends = range(min(len(pieces), start + 2 * _MOST_PARTS), start + 2, -1)
        whole = (end for end in ends if self._normalise("".join(pieces[start:end])) in self._listed)
        return next(whole, start + 1) if pieces[start + 1 : start + 2] == ["."] else start + 1

    def _chains(self, first: str, second: str) -> bool:
        """Initials with no space between them are one token. A title before them is one of its own."""
        if not all(word.endswith(".") and word[0] not in ".-!?`'" for word in (first, second)):
            return False
        is_title = len(first) > _LONGEST_INITIAL and self._normalise(first[:-1]) in self._listed
        return first.count(".") < _MOST_PARTS and not is_title

    def _is_short(self, word: str) -> bool:
        word = self._normalise(word)
        if word in self._listed or _LATIN_INITIAL.fullmatch(word):
            return True
        return bool(self._initials.fullmatch(word.rpartition(".")[2])) and word not in self._not_initials


def _read(path: Path, normalise: Callable[[str], str]) -> bytes:
    from xle_bridge.files.settings_file import read_settings_file

    data = read_settings_file(path, VERSION, normalise)
    listed = [word.removesuffix(".") for word in data.words("abbreviations")]
    initials = data.pattern("initials")
    return marshal.dumps((listed, initials.pattern if initials else "", data.words("not_initials")))
