"""Paradigms, and forms built tag by tag."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.errors import InputError
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.matching import fits
from xle_bridge.morphology.paradigms import tables as paradigm_tables
from xle_bridge.morphology.paradigms.cells import Cell, by_entry, grids, other_lemmas, own_tables, paradigm
from xle_bridge.morphology.paradigms.form_builder import Choice, choose
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import words


def paradigms(question: words.ParadigmQuestion, context: JobContext) -> words.Paradigms:
    analyser = context.analyser
    lemma, tables = analyser.normalise(question.lemma.strip()), own_tables(analyser)
    cells = paradigm(analyser, lemma, tables, guess=question.guess) if lemma else []
    groups = by_entry(context.entries, cells) if context.entries else {"": cells} if cells else {}
    meant = _entries_meant(question, context)
    return words.Paradigms(
        lemma=lemma,
        paradigms=[
            words.Paradigm(entry=name, tables=list(_tables(group, tables))) for name, group in groups.items()
        ],
        form_of=[] if cells else other_lemmas(analyser, lemma),
        can_guess=bool(analyser.guesser_networks),
        chosen=next((number for number, name in enumerate(groups) if name in meant), 0),
    )


def _entries_meant(question: words.ParadigmQuestion, context: JobContext) -> list[str]:
    readings = context.analyser.analyse(question.form, unlikely=True) if question.form else []
    meant = [reading for reading in readings if reading.string == question.analysis]
    return _entries_of(question.form or "", meant, context)


def _entries_of(form: str, readings: Sequence[Analysis], context: JobContext) -> list[str]:
    """The names of the paradigms to which these readings of a form belong."""
    cells = [Cell("", "", "", context.analyser.normalise(form), reading) for reading in readings]
    return list(by_entry(context.entries, cells)) if context.entries else []


def generate(question: words.GenerateQuestion, context: JobContext) -> words.Generated:
    """The forms are those of `Analyser.generate`. The network is walked only for the tags that may follow."""
    analyser = context.analyser
    lemma = analyser.normalise(question.lemma.strip())
    networks = [*analyser.lexicon_networks, *(analyser.guesser_networks if question.guess else ())]
    choices = (choose(network, lemma, question.tags, analyser.inherent_tags) for network in networks)
    choice = next(filter(None, choices), Choice(tuple(question.tags), [], []))
    has_homographs = context.entries is not None and len(context.entries.by_lemma.get(lemma, ())) > 1
    entry = question.entry if has_homographs else None

    def forms_of(tags: Sequence[str]) -> dict[str, str]:
        """Each form of the entry, with its reading."""
        request, found = lemma + "".join(tags), {}
        for form in analyser.likeliest_first(analyser.generate(request, guess=question.guess)):
            inherent = analyser.inherent_tags | {GUESS_TAG}
            readings = [
                each for each in analyser.analyse(form, unlikely=True) if fits(request, each, inherent)
            ]
            own = [each for each in readings if not entry or entry in _entries_of(form, [each], context)]
            if own or not (entry and readings):
                found[form] = own[0].string if own else ""
        return found

    options = []
    for tag, example, then in choice.options:
        if entry:
            # The simplest word may be the homograph's, with tags that follow from that one.
            rest = [each for each in then if each not in analyser.inherent_tags]
            example = next(iter(forms_of([*choice.tags, tag, *rest])), "")
        if example:
            options.append(words.TagOption(tag=tag, example=example, then=list(then)))
    forms = forms_of(choice.tags)
    if not (forms or options):
        raise InputError(f"no word starts with {lemma}{''.join(question.tags)}")
    if entry and not forms and len(options) == 1:
        return generate(question.model_copy(update={"tags": [*choice.tags, options[0].tag]}), context)
    return words.Generated(
        tags=list(choice.tags), forms=list(forms), analyses=list(forms.values()), options=options
    )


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
