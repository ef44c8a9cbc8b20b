"""The class of a new lemma, by the listed lemmas that end as it does."""

from __future__ import annotations

import bisect
from collections import Counter
from collections.abc import Container, Iterable

from xle_bridge.metamorph.pack.lexicon import Entry

_FEWEST_MODELS = 8
_LAST_CHARACTER = chr(0x10FFFF)


class Analogy:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._backwards: dict[str, list[str]] = {}
        for entry in entries:
            if not entry.is_pattern:
                self._backwards.setdefault(entry.class_name, []).append(entry.lemma[::-1])
        for lemmas in self._backwards.values():
            lemmas.sort()

    def shares(self, lemma: str, classes: Container[str]) -> dict[str, float]:
        """Each class's share among lemmas with the longest ending that enough have; largest first."""
        for start in range(len(lemma)):
            ending = lemma[start:][::-1]
            counts = +Counter(
                {
                    name: bisect.bisect_right(lemmas, ending + _LAST_CHARACTER)
                    - bisect.bisect_left(lemmas, ending)
                    for name, lemmas in self._backwards.items()
                    if name in classes
                }
            )
            if counts.total() >= _FEWEST_MODELS:
                return {name: count / counts.total() for name, count in counts.most_common()}
        return {}
