"""Words with facts about them, and lists of those."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any


class Entry(str):
    """A lemma with facts, such as its class. It compares and hashes as the lemma alone."""

    __slots__ = ("facts",)
    facts: dict[str, Any]


def entry(lemma: str, like: str = "", /, **facts: Any) -> Entry:
    """An entry for `lemma`, with the facts of `like` and these besides."""
    made = Entry(lemma)
    made.facts = like.facts | facts if isinstance(like, Entry) else facts
    return made


def changed(old: str, /, **facts: Any) -> Entry:
    return entry(old, old, **facts)


def fact(name: str, word: str) -> Any:
    """A fact about the word; empty if nothing has set it."""
    return word.facts.get(name, "") if isinstance(word, Entry) else ""


class Entries:
    """An ordered list in which a lemma may recur. `a | b` joins two, and `a - b` leaves out b's lemmas."""

    def __init__(self, entries: Iterable[str] = ()) -> None:
        self._entries = list(entries)

    @cached_property
    def _by_lemma(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for each in self._entries:
            found[each].append(each)
        return found

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __contains__(self, lemma: str) -> bool:
        return lemma in self._by_lemma

    def __or__(self, other: Iterable[str]) -> "Entries":
        return Entries([*self, *other])

    def __sub__(self, other: "Entries") -> "Entries":
        return Entries(each for each in self if each not in other)

    def every(self, lemma: str) -> list[str]:
        return self._by_lemma.get(lemma, [])

    def first(self, lemma: str) -> str:
        return self._by_lemma.get(lemma, [""])[0]

    def last(self, lemma: str) -> str:
        return self._by_lemma.get(lemma, [""])[-1]
