"""The sentence that is being regenerated, and whether generated words spell it."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable


def _pieces(text: str) -> list[str]:
    spaced = (f" {char} " if unicodedata.category(char)[0] in "PS" else char for char in text.casefold())
    return "".join(spaced).split()


class Original:
    """Capitals, and spaces beside punctuation, are a tokenizer's business and make no difference."""

    def __init__(self, sentence: str) -> None:
        self._pieces = _pieces(sentence)
        self._letters = "".join(self._pieces)

    def is_same(self, sentence: str) -> bool:
        return _pieces(sentence) == self._pieces

    def has_word(self, form: str) -> bool:
        return "".join(_pieces(form)) in self._letters

    def after(self, offsets: frozenset[int], forms: Iterable[str]) -> frozenset[int]:
        """Where in the sentence's letters one of these forms can end, if it starts at one of the offsets."""
        letters = ["".join(_pieces(form)) for form in forms]
        return frozenset(
            at + len(each) for at in offsets for each in letters if self._letters.startswith(each, at)
        )
