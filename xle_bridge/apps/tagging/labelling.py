"""Training models, and labelling sentences with them."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from xle_bridge.apps.tagging import crf
from xle_bridge.apps.tagging.choosing import fit_choices
from xle_bridge.apps.tagging.corpus import Sentence, read_corpus
from xle_bridge.apps.tagging.evidence import Evidence, EvidenceFinder, shape_of
from xle_bridge.apps.tagging.features import Profile, detail_features, profile, sentence_features
from xle_bridge.apps.tagging.model import NO_DETAIL, Model
from xle_bridge.apps.tagging.settings import read_tagging_settings
from xle_bridge.apps.tagging.words import UD_TAGS, Label, details_of, verb_form
from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.conllu import Token
from xle_bridge.files.decoding import read_bytes, read_text
from xle_bridge.limits import MOST_TAGS
from xle_bridge.morphology.analyser import Analyser

# The labels that a word may have, with their probabilities. The chosen one comes first.
Chances = list[tuple[Label, float]]

_REMEMBERED_WORDS = 20_000
_ROUNDS_FOR_DETAILS = 25
_LEAST_CHANCE = 0.01
_TAG_OF_SHAPE = {"punctuation": "PUNCT", "symbol": "SYM", "digits": "NUM", "digits and letters": "NUM"}


class Labeller:
    """Labels sentences with a model, and chooses each word's reading."""

    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser
        self.settings = read_tagging_settings(analyser)
        self.evidence_finder = EvidenceFinder(analyser, self.settings)
        self._profile = functools.lru_cache(_REMEMBERED_WORDS)(self._make_profile)

    @functools.cached_property
    def own_model(self) -> Model | None:
        """The model of the pack's sentences, trained on first use and again when the pack changes."""
        files = self.settings.sentence_files
        if not files:
            return None

        def make() -> bytes:
            sentences = [
                each for path in files for each in read_corpus(read_text(path).split("\n"), str(path))
            ]
            return self.train(sentences).dumps()

        return Model.loads(cached("taggers", content_key(self._sources(files)), make), "the cached model")

    def _sources(self, files: Sequence[Path]) -> Iterator[bytes | str]:
        analyser, settings = self.analyser, self.settings
        assert analyser.built and analyser.settings
        yield analyser.built.key
        yield source_key(__name__)
        yield repr(
            (
                analyser.code,
                analyser.settings.ranking,
                settings.closed,
                settings.pieces,
                settings.lemma_endings,
            )
        )
        yield analyser.table.dumps() if analyser.table else ""
        yield from map(read_bytes, files)

    def train(self, sentences: Sequence[Sentence], *, morphology: bool = True) -> Model:
        counts = Counter(word.tag for sentence in sentences for word in sentence)
        if len(counts) > MOST_TAGS:
            raise InputError(f"these files have {len(counts)} different tags; a model may have {MOST_TAGS}")
        tags, details = crf.Fitter(), crf.Fitter(_ROUNDS_FOR_DETAILS)
        for words in _varied(sentences):
            rows, answers = (
                self._features([word.token for word in words], morphology),
                [word.tag for word in words],
            )
            tags.add(rows, answers)
            details.add(detail_features(rows, answers), [word.label.detail or NO_DETAIL for word in words])
        evidence = [[self.evidence_finder.of(word.token) for word in sentence] for sentence in sentences]
        choices = fit_choices(zip(sentences, evidence, strict=True), self.evidence_finder.same_lemma)
        is_ud = sum(counts[tag] for tag in UD_TAGS) > counts.total() / 2
        universal = {} if is_ud else _universal_tags(sentences, evidence)
        return Model(self.analyser.code, morphology, tags.fit(), details.fit(), choices, universal)

    def label(self, tokens: Sequence[Token], model: Model | None) -> list[Chances]:
        """The tags come first, and then each tag's likeliest detail."""
        if model is None:
            return [[(label_by_rank(self.evidence_finder.of(token)), 1.0)] for token in tokens]
        rows = self._features(tokens, model.morphology)
        tags = []
        for token, row in zip(tokens, model.tags.marginals(rows), strict=True):
            ranked = sorted(zip(model.tags.labels, row, strict=True), key=lambda pair: -pair[1])
            first, *others = (
                ranked if model.universal else _allowed(ranked, self.evidence_finder.of(token).shape)
            )
            tags.append([first, *(pair for pair in others if pair[1] >= _LEAST_CHANCE)])
        details = model.details.marginals(detail_features(rows, [ranked[0][0] for ranked in tags]))
        return [
            [(_detailed(tag, model.details.labels, row), chance) for tag, chance in ranked]
            for ranked, row in zip(tags, details, strict=True)
        ]

    def _features(self, tokens: Sequence[Token], morphology: bool) -> list[list[str]]:
        return sentence_features(tokens, [self._profile(token, morphology) for token in tokens], morphology)

    def _make_profile(self, token: Token, morphology: bool) -> Profile:
        return profile(self.evidence_finder.of(token), morphology)


def _allowed(tags: list[tuple[str, float]], shape: str) -> list[tuple[str, float]]:
    """Signs are never words, nor words punctuation, however few of them the model has seen."""
    if shape in ("punctuation", "symbol"):
        return [pair for pair in tags if pair[0] in ("PUNCT", "SYM")] or [(_TAG_OF_SHAPE[shape], 1.0)]
    return [pair for pair in tags if pair[0] != "PUNCT"] or tags


def _detailed(tag: str, details: Sequence[str], chances: Sequence[float]) -> Label:
    suitable = (
        pair
        for pair in zip(chances, details, strict=True)
        if pair[1] == NO_DETAIL or pair[1] in details_of(tag)
    )
    detail = max(suitable, default=(0.0, NO_DETAIL))[1]
    return Label(tag, "" if detail == NO_DETAIL else detail)


def label_by_rank(word: Evidence) -> Label:
    """With no model, a word has the class of its first reading."""
    if word.readings and not word.readings[0].guessed:
        best = word.readings[0]
    elif word.closed or word.shape in _TAG_OF_SHAPE or not word.readings:
        return Label(word.closed[0] if word.closed else _TAG_OF_SHAPE.get(word.shape, "X"))
    else:
        best = word.readings[0]
    return Label(best.upos, verb_form(best.upos, best.feats))


def _varied(sentences: Sequence[Sentence]) -> Iterator[Sentence]:
    """Later input may not mark its multiword tokens, or have no full stop, so some sentences lose theirs."""
    for number, words in enumerate(sentences, 1):
        if number % 3 == 0:
            words = [replace(word, token=Token(word.token.form)) for word in words]
        has_stop = len(words) > 1 and shape_of(words[-1].token.form) == "punctuation"
        yield words[:-1] if has_stop and number % 5 == 0 else words


def _universal_tags(sentences: Sequence[Sentence], evidence: Sequence[Sequence[Evidence]]) -> dict[str, str]:
    """For each tag of another tagset, the commonest class of its words."""
    counts: dict[str, Counter[str]] = {}
    for sentence, known in zip(sentences, evidence, strict=True):
        for word, facts in zip(sentence, known, strict=True):
            counts.setdefault(word.tag, Counter())[label_by_rank(facts).tag] += 1
    return {label: classes.most_common(1)[0][0] for label, classes in counts.items()}
