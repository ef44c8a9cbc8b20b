"""Narrowing a sentence's solutions, and storing the choice beside a suite."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.regression.banking.bank_file import bank_path, keep, key_of, read_bank
from xle_bridge.regression.banking.selection import Choice, Selection
from xle_bridge.regression.discovery import is_word_suite
from xle_bridge.web import limits
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import banking, grammar
from xle_bridge.xle.syntax.testfile import read_testfile


def selection_of(question: grammar.SentenceQuestion, context: JobContext) -> Selection:
    choices = [Choice(" ".join(each.fact.split()), each.holds) for each in question.choices]
    if not all(len(each.fact.split()) > 1 for each in choices):
        raise InputError("a choice is a fact such as 'saw OBJ sheep'")
    selection = Selection(context.parser, question.sentence, choices, question.seconds)
    if selection.result.timed_out:
        raise HttpError("time-limit", f"The parse was stopped: {'; '.join(selection.result.reasons)}.")
    selection.require_answer()
    if strange := selection.strange_words:
        raise InputError(f"a choice names '{strange[0]}', which is no word of this sentence")
    return selection


def discriminants(question: grammar.SentenceQuestion, context: JobContext) -> banking.Narrowed:
    selection = selection_of(question, context)
    found = selection.discriminants[: limits.DISCRIMINANTS]
    return banking.Narrowed(
        solutions=str(selection.total),
        exact=selection.is_exact,
        looked_at=len(selection.candidates),
        unique=selection.is_unique,
        discriminants=[banking.Discriminant(fact=fact, solutions=count) for fact, count in found],
        suites=_suites_with(question.sentence, context),
    )


def _suites_with(sentence: str, context: JobContext) -> list[banking.SuiteWithSentence]:
    found = []
    for name, path in suites.found(context.build).items():
        # A suite that cannot be read says so when it is run.
        with contextlib.suppress(InputError):
            written = None if is_word_suite(path) else _as_written(sentence, path)
            if written and suites.is_served(path, context.build):
                banked = read_bank(path).get(written)
                found.append(
                    banking.SuiteWithSentence(
                        id=name,
                        file=context.shown(path),
                        sentence=sentence if written == key_of(sentence) else written,
                        writable=_is_writable(path, context),
                        choices=_listed(banked.choices if banked else ()),
                    )
                )
    return found


def _as_written(sentence: str, suite: Path) -> str | None:
    """The suite's sentence that is this one, or else differs from it only in its spaces."""
    wanted, keys = key_of(sentence), [key_of(item.text) for item in read_testfile(suite).items]
    alike = (key for key in keys if key.replace(" ", "") == wanted.replace(" ", ""))
    return wanted if wanted in keys else next(alike, None)


def _is_writable(suite: Path, context: JobContext) -> bool:
    """Links count as what they lead to, so none can lead a write out of the project."""
    return any(bank_path(suite).resolve().is_relative_to(folder) for folder in context.build.writable)


def _listed(choices: Sequence[Choice]) -> list[grammar.Choice]:
    return [grammar.Choice(fact=fact, holds=holds) for fact, holds in choices]


def bank(question: banking.BankQuestion, context: JobContext) -> banking.Banked:
    path = suites.found(context.build).get(question.suite)
    if path is None or is_word_suite(path):
        raise HttpError("not-found", "There is no such sentence suite.")
    if not _is_writable(path, context):
        raise HttpError("forbidden", "This suite lies outside your project, so no bank is written beside it.")
    if _as_written(question.sentence, path) != key_of(question.sentence):
        raise InputError("this suite lacks the sentence; add it first")
    if not suites.is_served(path, context.build):
        raise InputError(
            "this suite names another grammar, whose solutions may differ; use `xle-bridge bank`"
        )
    selection = selection_of(question, context).singling_out(question.solution)
    if not selection.choices:
        raise InputError("the sentence has only one reading, so there is nothing to choose")
    selection = keep(path, question.sentence, selection)
    return banking.Banked(file=context.shown(bank_path(path)), choices=_listed(selection.choices))
