"""What the analyser and the pack know about each token."""

from __future__ import annotations

import functools
import unicodedata
from typing import NamedTuple

from xle_bridge.apps.tagging.settings import TaggingSettings
from xle_bridge.apps.tagging.splitting import ADDRESS
from xle_bridge.files.conllu import Token
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

_REMEMBERED_WORDS = 20_000
_MOST_READINGS = 16
_HIGHEST_COST = 10
_LONGEST_WORD = 100
# Unicode calls these punctuation, and UD symbols.
_SYMBOLS = set("%‰#&@§")
_ASCII_QUOTE = "`"


class Evidence(NamedTuple):
    """What the analyser knows about one token.

    `readings` are in the analyser's order, and the first `likely` are those that `analyse` shows.

    `cost` is the ranking cost of the first, which is high for a rare word. A guess has none.

    """

    form: str
    shape: str
    closed: tuple[str, ...]
    readings: tuple[Analysis, ...]
    likely: int
    mended: bool
    cost: int | None = None


class EvidenceFinder:
    """Looks up the `Evidence` for each token."""

    def __init__(self, analyser: Analyser, settings: TaggingSettings) -> None:
        self.analyser = analyser
        self.settings = settings
        self.of = functools.lru_cache(_REMEMBERED_WORDS)(self._evidence)

    def _evidence(self, token: Token) -> Evidence:
        form = self.analyser.normalise(token.form) or token.form
        shape, closed = shape_of(form), self.settings.closed.get(form, ())
        if len(form) > _LONGEST_WORD:
            return Evidence(form[: _LONGEST_WORD // 2] + form[-_LONGEST_WORD // 2 :], shape, (), (), 0, False)
        spelling = self._spelling(form, token)
        likely = self.analyser.analyse(spelling)
        readings = tuple(self.analyser.analyse(spelling, unlikely=True)[:_MOST_READINGS])
        cost = self.analyser.cost(spelling)
        rounded = None if cost is None else round(min(cost, _HIGHEST_COST))
        return Evidence(
            form, shape, closed, readings, min(len(likely), len(readings)), spelling != form, rounded
        )

    def same_lemma(self, first: str, second: str) -> bool:
        """Treebanks differ in whether a lemma has the ending of the citation form."""
        shorter, longer = sorted(map(self.analyser.normalise, (first, second)), key=len)
        return any(shorter + ending == longer for ending in ("", *self.settings.lemma_endings))

    def _spelling(self, form: str, token: Token) -> str:
        """A treebank cuts a word between letters, so a piece may lack its ending or keep a glide."""
        mended = [form.removesuffix(end) + new for end, new in self.settings.pieces if form.endswith(end)]
        known = {word: lemmas for word in (form, *mended) if word and (lemmas := self._lemmas(word))}
        if token.whole and not token.piece:
            for lemma in self._lemmas(token.whole):
                if same := [word for word in known if lemma in known[word]]:
                    return min(same, key=lambda word: known[word].index(lemma))
        # A word of its own that the lexicon lacks is mostly a name, so only an inflected form will do.
        return next((word for word in known if word == form or token.whole or known[word][0] != word), form)

    def _lemmas(self, word: str) -> list[str]:
        return [reading.lemma for reading in self.analyser.analyse(word, guess=False)]


def shape_of(form: str) -> str:
    kinds = {unicodedata.category(char)[0] for char in form.replace(_ASCII_QUOTE, "'")}
    if kinds <= {"P", "S"}:
        return "punctuation" if kinds == {"P"} and not _SYMBOLS.intersection(form) else "symbol"
    if ADDRESS.fullmatch(form):
        return "symbol"
    if "N" in kinds:
        return "digits" if kinds <= {"N", "P"} else "digits and letters"
    if form.isascii():
        return "capitalised" if form[0].isupper() else "ascii"
    return "dotted" if "." in form else "letters"
