"""How much of a corpus a morphology knows."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from xle_bridge.morphology.analyser import Analyser

KNOWN, GUESSED, UNKNOWN = VERDICTS = ("known", "guessed", "unknown")


@dataclass(frozen=True)
class Coverage:
    """`words` counts the normalised words under each verdict. `punctuation` counts the tokens left out."""

    words: dict[str, Counter[str]]
    punctuation: int

    @property
    def tokens(self) -> dict[str, int]:
        return {verdict: counts.total() for verdict, counts in self.words.items()}

    @property
    def types(self) -> dict[str, int]:
        return {verdict: len(counts) for verdict, counts in self.words.items()}

    def misses(self) -> list[tuple[str, int, str]]:
        """Each word that the lexicon lacks with its count and verdict, commonest first."""
        found = [(*item, verdict) for verdict in (GUESSED, UNKNOWN) for item in self.words[verdict].items()]
        return sorted(found, key=lambda miss: (-miss[1], miss[0]))


def measure(analyser: Analyser, lines: Iterable[str], *, tokenise: bool = True) -> Coverage:
    typed: Counter[str] = Counter()
    for line in filter(None, map(str.strip, lines)):
        typed.update(analyser.tokenise(line) if tokenise else [line])
    words: dict[str, Counter[str]] = {verdict: Counter() for verdict in VERDICTS}
    punctuation = 0
    for token, count in typed.items():
        if not any(unicodedata.category(char)[0] in "LMN" for char in token):
            punctuation += count
            continue
        readings = analyser.analyse(token)
        verdict = UNKNOWN if not readings else GUESSED if readings[0].guessed else KNOWN
        words[verdict][analyser.normalise(token)] += count
    return Coverage(words, punctuation)
