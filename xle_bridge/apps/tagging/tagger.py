"""Tagging and chunking running text."""

from __future__ import annotations

import copy
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.apps.chunking.chunker import COMPOUND, Chunker
from xle_bridge.apps.chunking.patterns import Item
from xle_bridge.apps.tagging.choosing import choose, fitness, options
from xle_bridge.apps.tagging.evidence import Evidence
from xle_bridge.apps.tagging.labelling import Chances, Labeller
from xle_bridge.apps.tagging.model import Model
from xle_bridge.apps.tagging.splitting import Located, Splitter
from xle_bridge.apps.tagging.words import MEMBER, UD_TAGS, VERB_FORMS, Label
from xle_bridge.errors import InputError
from xle_bridge.files.conllu import Token
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.text.normalising import composed

_FOREIGN_SHAPES = ("ascii", "capitalised")


@dataclass(frozen=True)
class TaggedWord:
    """A word with the tag, reading and chunk that fit its sentence.

    `text[start:end]` is the word. `analysis` is None where no reading fits, and `chunk` is an IOB mark.

    `tag` is of the shallow tagset, or of the model's own if that is not UD's.

    """

    word: str
    start: int
    end: int
    upos: str
    analysis: Analysis | None
    chunk: str
    tag: str
    lemma: str
    feats: Mapping[str, str] = field(hash=False)


class Tagger:
    """Tags and chunks running text.

    It uses the pack's own model, or the `model` file that `xle-bridge train` wrote. `rules` names a file
    of chunk rules to use in place of the pack's.
    """

    def __init__(
        self,
        analyser: Analyser,
        model: str | os.PathLike[str] | None = None,
        *,
        rules: str | os.PathLike[str] | None = None,
    ) -> None:
        self.labeller = Labeller(analyser)
        self.splitter = Splitter(analyser, self.labeller.settings)
        self.chunker = Chunker(self.labeller.settings.folder, None if rules is None else Path(rules))
        self._model = None if model is None else Model.load(model)
        if self._model and self._model.language != analyser.code:
            message = f"this model is for the language '{self._model.language}', not '{analyser.code}'"
            raise InputError(message, model)

    @property
    def model(self) -> Model | None:
        return self._model or self.labeller.own_model

    def using(self, model: Model) -> Tagger:
        other = copy.copy(self)
        other._model = model
        return other

    def tag(self, text: str, *, join_lines: bool = False) -> list[list[TaggedWord]]:
        """Tag running text, and return a list of words for each sentence.

        The end of a line ends a sentence, unless `join_lines`.
        """
        # A lone carriage return ends a line; one before a newline is a space. Offsets stay as they are.
        lines = text.replace("\r\n", " \n").replace("\r", "\n").replace("\ufeff", " ").split("\n")
        return [self.tag_located(each) for each in self.splitter.sentences(lines, join_lines=join_lines)]

    def tag_words(self, words: Iterable[str]) -> list[TaggedWord]:
        """Tag one sentence that is already cut into words.

        Offsets are as if single spaces stood between them.
        """
        if isinstance(words, str):
            raise InputError("tag_words takes a list of words; tag takes a text")
        return self.tag_tokens([Token(word) for word in words])

    def tag_located(self, sentence: Sequence[Located]) -> list[TaggedWord]:
        return self.tag_tokens([Token(each.word) for each in sentence], [each.start for each in sentence])

    def tag_tokens(self, tokens: Sequence[Token], starts: Sequence[int] = ()) -> list[TaggedWord]:
        model = self.model
        evidence = [self.labeller.evidence_finder.of(token) for token in tokens]
        chances = self.labeller.label(tokens, model)
        labels = [each[0][0] for each in chances]
        readings = [self._reading(evidence[i], labels, i, chances[i]) for i in range(len(tokens))]
        described = [self._described(*each) for each in zip(evidence, labels, readings, strict=True)]
        items = [
            pattern_item(word.form, upos, lemma, feats, label)
            for word, label, (upos, lemma, feats) in zip(evidence, labels, described, strict=True)
        ]
        if not (model and MEMBER in model.details.labels):
            items = self.chunker.with_compounds(items)
        shallow = self.chunker.tags(items)
        tags = [label.tag for label in labels] if model and model.universal else shallow
        speaks_shallow = model and model.universal and self.chunker.tagset.issuperset(model.universal)
        chunks = self.chunker.chunks(items, tags if speaks_shallow else shallow)
        words, start = [], 0
        for index, (token, (upos, lemma, feats)) in enumerate(zip(tokens, described, strict=True)):
            start = starts[index] if starts else start
            end = start + len(token.form)
            lemma = lemma or composed(token.form)
            words.append(
                TaggedWord(
                    token.form, start, end, upos, readings[index], chunks[index], tags[index], lemma, feats
                )
            )
            start = end + 1
        return words

    def _reading(
        self, word: Evidence, labels: Sequence[Label], index: int, chances: Chances
    ) -> Analysis | None:
        if not word.readings:
            return None
        best = word.readings[0]
        if len(word.readings) > 1 and self.model:
            best = choose(options(word, labels, index, chances), self.model.choices)
        # A word of the lexicon keeps its lemma when the tag is doubtful, but a guess or a name does not.
        is_open = best.guessed or labels[index].tag == "PROPN"
        return None if is_open and not fitness(labels[index], best) else best

    def _described(
        self, word: Evidence, label: Label, reading: Analysis | None
    ) -> tuple[str, str, dict[str, str]]:
        """The UD tag, the lemma and the features."""
        universal = self.model.universal if self.model else {}
        if not universal:
            upos = label.tag
        elif reading and not reading.guessed and fitness(Label(universal[label.tag]), reading) > 0.5:
            upos = reading.upos if label.tag not in UD_TAGS else label.tag
        else:
            upos = universal[label.tag]
        if not word.readings and word.shape in _FOREIGN_SHAPES and upos in ("X", "NOUN", "PROPN"):
            return upos, "", {"Foreign": "Yes"} if upos == "X" else {}
        if reading and fitness(label, reading):
            return upos, reading.lemma, dict(reading.feats)
        return (
            upos,
            reading.lemma if reading else "",
            {"VerbForm": label.detail} if label.detail in VERB_FORMS else {},
        )


def pattern_item(form: str, upos: str, lemma: str, feats: Mapping[str, str], label: Label) -> Item:
    """A word as the chunker's rules see it. The label, which has seen the sentence, outranks the reading."""
    features = {**feats, "word": form, "lemma": lemma or form, "upos": upos}
    if label.detail:
        features |= {COMPOUND: "Yes"} if label.detail == MEMBER else {"VerbForm": label.detail}
    return Item(upos, features)
