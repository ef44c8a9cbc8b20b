"""A bundle's copy of the pack's ranking, by which the built-in parser breaks ties. XLE does not read it."""

from __future__ import annotations

import itertools
import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.metamorph.pack.frequencies import DEFAULT_FREQUENCY, Frequencies
from xle_bridge.metamorph.pack.settings import RankingSettings
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.ranking import NEUTRAL, Ranker
from xle_bridge.xle.transducers import Morpheme

RANKING_FILE = "ranking.json"
VERSION = 1


def dumps(settings: RankingSettings, frequencies: Frequencies, sources: Mapping[str, str]) -> str:
    """`sources` has the morphology's tag for each of the bundle's that is not just added."""
    listed = sorted(each for each in frequencies.listings() if {*each[1].values()} != {DEFAULT_FREQUENCY})
    content = {
        "version": VERSION,
        "guessed_letter": settings.guessed_letter,
        "guessed_lemmas": settings.guessed_lemmas,
        "tags": settings.tags,
        "sources": dict(sorted(sources.items())),
        "frequencies": dict(listed),
    }
    return json.dumps(content, ensure_ascii=False, separators=(",", ":")) + "\n"


class StoredRanking:
    """It gives the costs of `analyse`, but for those of single morphs, which a bundle's analyses lack."""

    def __init__(self, path: Path) -> None:
        self._damaged = InputError("this file is damaged or too new; delete it, or export again", path)
        try:
            content = json.loads(read_text(path))
            if content["version"] != VERSION:
                raise self._damaged
            self._sources, self._frequencies = dict(content["sources"]), dict(content["frequencies"])
            names = ("guessed_letter", "guessed_lemmas", "tags")
            self._ranker = Ranker(NEUTRAL._replace(**{name: content[name] for name in names}), self)
        except (ValueError, KeyError, TypeError, RecursionError):
            raise self._damaged from None

    def bands(self, lemma: str) -> Mapping[str, int]:
        found: Mapping[str, int] = self._frequencies.get(lemma, {})
        return found

    def cost(self, analysis: Sequence[Morpheme]) -> int:
        """In hundredths."""
        try:
            return round(100 * self._cost(analysis))
        except (ValueError, TypeError, AttributeError, OverflowError, re.error):
            raise self._damaged from None

    def _cost(self, analysis: Sequence[Morpheme]) -> float:
        parts = [
            Morpheme(self._sources[text], True) if is_tag else Morpheme(text, False)
            for text, is_tag in analysis
            if not is_tag or text in self._sources
        ]
        is_guess, total, previous = Morpheme(GUESS_TAG, True) in parts, 0.0, ""
        for index, (text, is_tag) in enumerate(parts, 1):
            if is_tag:
                total += self._ranker.tag_cost(text, None, previous)
            else:
                tags = [each.text for each in itertools.takewhile(lambda each: each.is_tag, parts[index:])]
                ranker = self._ranker
                total += (
                    ranker.guess_cost(text, "".join(tags[:1])) if is_guess else ranker.entry_cost(text, tags)
                )
            previous = text * is_tag
        return total
