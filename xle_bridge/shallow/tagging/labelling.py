"""Training models, and labelling sentences with them."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.shallow.tagging import crf
from xle_bridge.shallow.tagging.choosing import fit_choices
from xle_bridge.shallow.tagging.corpus import Sentence, read_corpus
from xle_bridge.shallow.tagging.evidence import Evidence, Witness, shape_of
from xle_bridge.shallow.tagging.features import Profile, profile, sentence_features
from xle_bridge.shallow.tagging.model import MOST_LABELS, Model
from xle_bridge.shallow.tagging.settings import read_tagging_settings
from xle_bridge.shallow.tagging.words import UD_TAGS, Label, Token, verb_form
from xle_bridge.text.cache import cached, content_key
from xle_bridge.text.decoding import read_bytes, read_text
from xle_bridge.text.files import visible_files

# The labels that a word may have, with their probabilities. The chosen one comes first.
Chances = list[tuple[Label, float]]

_REMEMBERED_WORDS = 20_000
_LEAST_CHANCE = 0.01
_TAG_OF_SHAPE = {"punctuation": "PUNCT", "symbol": "SYM", "digits": "NUM", "digits and letters": "NUM"}


class Labeller:
    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser
        self.settings = read_tagging_settings(analyser)
        self.witness = Witness(analyser, self.settings)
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
        analyser, package = self.analyser, Path(__file__).parents[2]
        assert analyser.built and analyser.settings
        yield analyser.built.key
        yield repr((analyser.code, analyser.settings.ranking, self.settings.closed, self.settings.pieces))
        yield analyser.table.dumps() if analyser.table else ""
        code = [
            *visible_files(package / "shallow", "*ing/*.py"),
            *visible_files(package / "morphology", "*.py"),
        ]
        yield from map(read_bytes, [*files, *code])

    def train(self, sentences: Sequence[Sentence], *, morphology: bool = True) -> Model:
        labels = Counter(word.label for sentence in sentences for word in sentence)
        if len(labels) > MOST_LABELS:
            raise InputError(f"these files have {len(labels)} different tags; a model may have {MOST_LABELS}")
        evidence = [[self.witness.of(word.token) for word in sentence] for sentence in sentences]
        fitted = crf.fit(
            (self._features([word.token for word in words], morphology), [str(word.label) for word in words])
            for words in _varied(sentences)
        )
        is_ud = sum(count for label, count in labels.items() if label.tag in UD_TAGS) > labels.total() / 2
        choices = fit_choices(zip(sentences, evidence, strict=True))
        universal = {} if is_ud else _universal_tags(sentences, evidence)
        return Model(self.analyser.code, morphology, fitted, choices, universal)

    def label(self, tokens: Sequence[Token], model: Model | None) -> list[Chances]:
        """Each word gets its likeliest tag, and then the likeliest label with that tag."""
        if model is None:
            return [[(label_by_rank(self.witness.of(token)), 1.0)] for token in tokens]
        labels = [Label.parse(text) for text in model.crf.labels]
        found = []
        rows = model.crf.marginals(self._features(tokens, model.morphology))
        for token, row in zip(tokens, rows, strict=True):
            chances = list(zip(labels, row, strict=True))
            if not model.universal:
                chances = _allowed(chances, self.witness.of(token).shape)
            least = min(_LEAST_CHANCE, max(chance for _, chance in chances))
            chances = [pair for pair in chances if pair[1] >= least]
            of_tag: dict[str, float] = {}
            for label, chance in chances:
                of_tag[label.tag] = of_tag.get(label.tag, 0.0) + chance
            found.append(sorted(chances, key=lambda pair: (-of_tag[pair[0].tag], -pair[1])))
        return found

    def _features(self, tokens: Sequence[Token], morphology: bool) -> list[list[str]]:
        return sentence_features(tokens, [self._profile(token, morphology) for token in tokens], morphology)

    def _make_profile(self, token: Token, morphology: bool) -> Profile:
        return profile(self.witness.of(token), morphology)


def _allowed(chances: Chances, shape: str) -> Chances:
    """Signs are never words, nor words punctuation, however few of them the model has seen."""
    if shape in ("punctuation", "symbol"):
        signs = [pair for pair in chances if pair[0].tag in ("PUNCT", "SYM")]
        return signs or [(Label(_TAG_OF_SHAPE[shape]), 1.0)]
    return [pair for pair in chances if pair[0].tag != "PUNCT"] or chances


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
            counts.setdefault(str(word.label), Counter())[label_by_rank(facts).tag] += 1
    return {label: classes.most_common(1)[0][0] for label, classes in counts.items()}
