"""Which of a word's readings fits its sentence.

A reading starts from its rank and from how well it suits the word's label. A log-linear model corrects that
with what the training sentences show about lemmas, features and neighbours.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from xle_bridge.apps.tagging.evidence import Evidence
from xle_bridge.apps.tagging.features import kind
from xle_bridge.apps.tagging.words import MEMBER, UD_TAGS, VERB_FORMS, Label, Word
from xle_bridge.morphology.analysis import Analysis

# The tag of a word in a sentence, and the other classes that a lexicon may list it under.
_NEAR = {
    "NOUN": {"PROPN", "NUM", "ADJ", "ADV"},
    "PROPN": {"NOUN"},
    "VERB": {"AUX"},
    "AUX": {"VERB", "PART"},
    "ADJ": {"NOUN", "PROPN", "DET", "NUM", "PRON"},
    "ADV": {"NOUN", "ADP", "ADJ", "PRON", "PART", "CCONJ", "SCONJ", "DET"},
    "ADP": {"ADV", "NOUN", "PART"},
    "DET": {"PRON", "ADJ", "NUM"},
    "PRON": {"DET"},
    "NUM": {"DET", "ADJ", "NOUN"},
    "PART": {"SCONJ", "CCONJ", "ADV", "ADP", "INTJ", "AUX"},
    "CCONJ": {"SCONJ", "PART", "ADV"},
    "SCONJ": {"CCONJ", "PART", "ADV", "ADP"},
    "INTJ": {"PART"},
    "SYM": {"PUNCT"},
}
_SAME_FORMS = {"Ger": "Vnoun", "Sup": "Inf"}
_FIT_WEIGHT = 2.5
_RANK_COST = 1.2
_UNLIKELY_COST = 2.0
_ROUNDS = 6
_RATE = 0.15
_DIGITS = 3


class Option(NamedTuple):
    reading: Analysis
    prior: float
    features: list[str]


def fitness(label: Label, reading: Analysis) -> float:
    """Score how well a reading fits a label: from 0, where the label rules it out, to 1."""
    if label.tag not in UD_TAGS:
        return 1.0
    form = reading.feats.get("VerbForm", "")
    if label.tag == reading.upos or {label.tag, reading.upos} == {"VERB", "AUX"}:
        score = 1.0
    elif reading.upos in _NEAR.get(label.tag, ()) or form not in ("", "Fin"):
        is_name = (label.tag, reading.upos) == ("PROPN", "NOUN")
        score = 0.8 if is_name or label.detail == form == "Part" else 0.5
    else:
        return 0.0
    if label.detail in VERB_FORMS and _SAME_FORMS.get(label.detail, label.detail) != _SAME_FORMS.get(
        form, form
    ):
        return score - (0.4 if "Fin" in (label.detail, form) else 0.15)
    return score - 0.2 * (label.detail == MEMBER and reading.feats.get("Case", "Nom") != "Nom")


def options(
    word: Evidence, labels: Sequence[Label], index: int, chances: Iterable[tuple[Label, float]]
) -> list[Option]:
    """List a word's readings with the features that decide between them.

    `chances` are the labels that the word may have, so that a doubtful label counts for less.
    """
    label, chances = labels[index], list(chances)
    before = labels[index - 1] if index else ""
    after = labels[index + 1] if index + 1 < len(labels) else ""
    found = []
    for rank, reading in enumerate(word.readings):
        fit = sum(chance * fitness(each, reading) for each, chance in chances)
        prior = (
            2 * _FIT_WEIGHT * fit - _RANK_COST * math.log2(rank + 1) - _UNLIKELY_COST * (rank >= word.likely)
        )
        own, ending = kind(reading), "".join(reading.tags[-2:])
        features = [
            f"kind={label} {own}",
            f"ending={label} {ending}",
            f"lemma={reading.lemma} {reading.upos}",
            f"word={word.form} {label.tag} {reading.lemma}",
            f"bare={label.tag} {reading.lemma == word.form} {reading.guessed}",
            f"before={before} {own}",
            f"after={after} {own}",
        ]
        found.append(Option(reading, prior, features))
    return found


def choose(found: Sequence[Option], weights: Mapping[str, float]) -> Analysis:
    return max(found, key=lambda option: _score(option, weights)).reading


def _score(option: Option, weights: Mapping[str, float]) -> float:
    return option.prior + sum(weights.get(feature, 0.0) for feature in option.features)


def fit_choices(
    sentences: Iterable[tuple[Sequence[Word], Sequence[Evidence]]], same_lemma: Callable[[str, str], bool]
) -> dict[str, float]:
    """Raises the probability of the readings that agree best with the file, by gradient ascent."""
    cases = []
    for words, evidence in sentences:
        labels = [word.label for word in words]
        for index, (word, known) in enumerate(zip(words, evidence, strict=True)):
            merits = [
                _merit(word, reading, same_lemma(word.lemma, reading.lemma)) for reading in known.readings
            ]
            if len(set(merits)) > 1:
                right = [merit == max(merits) for merit in merits]
                cases.append((options(known, labels, index, [(word.label, 1.0)]), right))
    weights: dict[str, float] = {}
    for found, right in cases * _ROUNDS:
        scores = [_score(option, weights) for option in found]
        masses = [math.exp(max(score - max(scores), -50.0)) for score in scores]
        total, wanted = sum(masses), sum(mass for mass, good in zip(masses, right, strict=True) if good)
        for option, mass, good in zip(found, masses, right, strict=True):
            step = _RATE * (good * mass / wanted - mass / total)
            for feature in option.features if abs(step) > 10**-_DIGITS else ():
                weights[feature] = weights.get(feature, 0.0) + step
    return {name: rounded for name, weight in weights.items() if (rounded := round(weight, _DIGITS))}


def _merit(word: Word, reading: Analysis, has_lemma: bool) -> tuple[bool, bool, float, int]:
    fit = fitness(word.label, reading)
    clashes = sum(reading.feats.get(name, value) != value for name, value in word.feats.items())
    return fit > 0, has_lemma, fit, -clashes
