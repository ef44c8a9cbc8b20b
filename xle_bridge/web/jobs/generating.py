"""Paradigms, and forms built tag by tag."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.errors import InputError
from xle_bridge.morphology.paradigms import tables as paradigm_tables
from xle_bridge.morphology.paradigms.cells import Cell, by_entry, grids, other_lemmas, own_tables, paradigm
from xle_bridge.morphology.paradigms.form_builder import choose
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import words


def paradigms(question: words.ParadigmQuestion, context: JobContext) -> words.Paradigms:
    analyser = context.analyser
    lemma, tables = analyser.normalise(question.lemma.strip()), own_tables(analyser)
    cells = paradigm(analyser, lemma, tables, guess=question.guess) if lemma else []
    return words.Paradigms(
        lemma=lemma,
        paradigms=[
            words.Paradigm(entry=name, tables=list(_tables(group, tables)))
            for name, group in by_entry(context.entries, cells).items()
        ],
        form_of=[] if cells else other_lemmas(analyser, lemma),
        can_guess=bool(analyser.guesser_networks),
    )


def generate(question: words.GenerateQuestion, context: JobContext) -> words.Generated:
    analyser = context.analyser
    lemma = analyser.normalise(question.lemma.strip())
    networks = [*analyser.lexicon_networks, *(analyser.guesser_networks if question.guess else ())]
    for network in networks:
        if choice := choose(network, lemma, question.tags, analyser.inherent_tags):
            options = [
                words.TagOption(tag=tag, example=form, then=list(then)) for tag, form, then in choice.options
            ]
            return words.Generated(tags=list(choice.tags), forms=choice.forms, options=options)
    # The library also takes tags with their morphs, and leaves out more of those that follow from the lemma.
    if forms := analyser.generate(lemma + "".join(question.tags), guess=question.guess):
        return words.Generated(tags=question.tags, forms=forms, options=[])
    raise InputError(f"no word starts with {lemma}{''.join(question.tags)}")


def _tables(cells: Sequence[Cell], tables: Sequence[paradigm_tables.Table]) -> Iterator[words.Table]:
    for title, columns, rows in grids(cells, tables):
        yield words.Table(
            title=title,
            columns=columns,
            rows=[
                words.Row(
                    heading=heading,
                    cells=[
                        [words.Form(form=cell.form, analysis=cell.reading.string) for cell in variants]
                        for variants in row
                    ],
                )
                for heading, row in rows.items()
            ],
        )
