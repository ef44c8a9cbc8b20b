"""Analysing and explaining words, and the tools for running text."""

from __future__ import annotations

import functools
import unicodedata
from typing import Any

from xle_bridge.apps.entities.finding import find_entities
from xle_bridge.apps.tagging.settings import read_tagging_settings
from xle_bridge.apps.tagging.splitting import Splitter
from xle_bridge.errors import InputError
from xle_bridge.morphology import explanation
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.output.interlinear import pieces
from xle_bridge.morphology.script_detection import script_detector
from xle_bridge.text.tokenising import offsets
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.jobs.xle_view import xle_view
from xle_bridge.web.schemas import words

_JOINERS = "\u200c\u200d"
_VIRAMA_CLASS = 9


def analyse(question: words.AnalyseQuestion, context: JobContext) -> words.Analysed:
    @functools.cache
    def readings(word: str) -> list[words.Reading]:
        found = context.analyser.analyse(word, guess=question.guess, unlikely=question.unlikely)
        return [_reading(each, context) for each in found]

    tokens = context.analyser.tokenise(question.text)
    splitter = Splitter(context.analyser, read_tagging_settings(context.analyser))
    starts = {sentence[0].start for sentence in splitter.sentences(question.text.split("\n"))}
    found = [
        words.Token(
            word=word,
            start=start,
            end=start + len(word),
            analyses=readings(word),
            starts_sentence=start in starts,
        )
        for word, start in zip(tokens, offsets(question.text, tokens), strict=True)
    ]
    return words.Analysed(tokens=found, **_script_check(question.text, context))


def _script_check(text: str, context: JobContext) -> dict[str, Any]:
    mismatch = script_detector(context.analyser).find(text)
    return {"warning": mismatch and mismatch.cause, "all_foreign": bool(mismatch and mismatch.is_total)}


def explain(question: words.ExplainQuestion, context: JobContext) -> words.Explanation:
    word = context.analyser.normalise(question.word)
    readings = context.analyser.analyse(word, unlikely=True)
    chosen = next((each for each in readings if question.analysis in (None, each.string)), None)
    if chosen is None and question.analysis is not None:
        raise InputError(f"{word} has no such reading")
    xle = fault = None
    unimorph, explainer = "", context.explainer
    try:
        unimorph = context.table.unimorph(chosen.tags) if chosen else ""
        xle = xle_view(word, chosen, context) if chosen else None
    except InputError as error:
        fault = context.shown(error)
    return words.Explanation(
        word=word,
        reading=_reading(chosen, context) if chosen else None,
        steps=[_step(step, context) for step in explainer.steps(word, chosen)]
        if chosen and explainer
        else [],
        xle=xle,
        xle_fault=fault,
        unimorph=unimorph,
        miss=_miss(word, explainer, context) if explainer and (chosen is None or chosen.guessed) else None,
    )


def tag(question: words.TextQuestion, context: JobContext) -> words.Tagged:
    sentences = [
        [
            words.TaggedWord(
                word=each.word,
                start=each.start,
                end=each.end,
                lemma=each.lemma,
                upos=each.upos,
                feats=dict(each.feats),
                tag=each.tag,
                chunk=each.chunk,
                analysis=_reading(each.analysis, context) if each.analysis else None,
            )
            for each in sentence
        ]
        for sentence in context.tagger.tag(question.text)
    ]
    return words.Tagged(sentences=sentences, **_script_check(question.text, context))


def spell(question: words.TextQuestion, context: JobContext) -> words.Spelled:
    found = [
        words.Misspelling(
            word=each.word,
            start=each.start,
            end=each.start + len(each.word),
            suggestions=list(each.suggestions),
        )
        for each in context.speller.check(question.text)
    ]
    return words.Spelled(misspellings=found, **_script_check(question.text, context))


def entities(question: words.TextQuestion, context: JobContext) -> words.Named:
    found = find_entities(context.analyser, question.text)
    return words.Named(
        entities=[words.Entity.model_validate(each, from_attributes=True) for each in found],
        **_script_check(question.text, context),
    )


def _reading(analysis: Analysis, context: JobContext) -> words.Reading:
    parts = pieces(analysis, context.analyser.inherent_tags)
    return words.Reading(
        string=analysis.string,
        lemma=analysis.lemma,
        tags=list(analysis.tags),
        upos=analysis.upos,
        feats=dict(analysis.feats),
        guessed=analysis.guessed,
        pieces=[words.Piece(form=each.form, tags=list(each.tags), is_stem=each.is_stem) for each in parts],
    )


def _step(step: explanation.Step, context: JobContext) -> words.Step:
    return words.Step(
        kind=step.kind, name=step.name, detail=step.detail, place=step.place and context.shown(step.place)
    )


def _miss(word: str, explainer: explanation.Explainer, context: JobContext) -> words.Miss:
    miss = explainer.miss(word)
    cut = len(miss.reached)
    while 0 < cut < len(word) and _is_one_glyph(word[cut - 1], word[cut]):
        cut -= 1
    return words.Miss(
        reached=word[:cut],
        rest=word[cut:],
        nearest=[words.NearWord(word=form, analysis=analysis) for form, analysis in miss.nearest],
        entries=[_step(step, context) for step in miss.entries],
    )


def _is_one_glyph(before: str, after: str) -> bool:
    """A sign belongs to its letter, and a virama or a joiner may bind two letters into a conjunct."""
    is_sign = unicodedata.category(after).startswith("M") or after in _JOINERS
    return is_sign or before in _JOINERS or unicodedata.combining(before) == _VIRAMA_CLASS
