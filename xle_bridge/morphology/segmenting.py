"""A word as its root and its affixes, each in its free form."""

from __future__ import annotations

import weakref
from collections.abc import Iterator
from typing import TYPE_CHECKING

from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.free_forms import FILE_NAME, FreeForms

if TYPE_CHECKING:
    from xle_bridge.morphology.analyser import Analyser

_free_forms: weakref.WeakKeyDictionary[Analyser, FreeForms] = weakref.WeakKeyDictionary()


def segment(analyser: Analyser, word: str, *, guess: bool = True) -> list[str]:
    """The roots and affixes of the likeliest reading. A word with no reading is its own one piece."""
    analyses = analyser.analyse(word, guess=guess)
    if analyses:
        return pieces(analyser, analyses[0])
    return [whole] if (whole := analyser.normalise(word)) else []


def stem(analyser: Analyser, word: str, *, guess: bool = True) -> str:
    """The root of the likeliest reading, in its dictionary form. A word with no reading is its own root."""
    analyses = analyser.analyse(word, guess=guess)
    return analyses[0].lemma if analyses else analyser.normalise(word)


def pieces(analyser: Analyser, analysis: Analysis) -> list[str]:
    return list(_pieces(analysis, free_forms(analyser)))


def free_forms(analyser: Analyser) -> FreeForms:
    if analyser not in _free_forms:
        path = analyser.settings.folder / FILE_NAME if analyser.settings else None
        _free_forms[analyser] = (
            FreeForms.load(path, analyser.all_tags(), analyser.normalise)
            if path and path.exists()
            else FreeForms({})
        )
    return _free_forms[analyser]


def _pieces(analysis: Analysis, forms: FreeForms) -> Iterator[str]:
    position = 0
    while position < len(analysis.morphemes):
        if analysis.morphemes[position].is_tag:
            length, found = forms.at_start(analysis.morphemes[position:])
        else:
            length, found = 1, (analysis.morphemes[position].text,)
        yield from found
        position += length
