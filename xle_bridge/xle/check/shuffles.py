"""Rules that mix sequence and shuffle without brackets, which XLE may read otherwise than we do."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator

from xle_bridge.errors import InputError
from xle_bridge.xle.check.findings import Finding, warning
from xle_bridge.xle.syntax.forms import (
    Annotated,
    Form,
    Forms,
    Group,
    Operator,
    Repeated,
    Symbol,
    is_operator,
    split,
)
from xle_bridge.xle.syntax.grammar import Grammar

_MESSAGE = (
    "a sequence and a shuffle stand here with no brackets between them: `A B, C` is read as `[A B], C`, "
    "and XLE may read it as `A [B, C]`; write the one that you mean"
)


def check_shuffles(grammar: Grammar) -> Iterator[Finding]:
    for definition in grammar.rules.values():
        with contextlib.suppress(InputError):  # `read_rules` reports it
            yield from _mixes(definition.body)


def _mixes(forms: Forms) -> Iterator[Finding]:
    for operand in _operands(forms):
        runs = split(operand, ",")
        if len(runs) > 1 and any(_length(run) > 1 for run in runs):
            yield warning("mixed-shuffle", next(f for f in operand if is_operator(f, ",")).place, _MESSAGE)
    for form in forms:
        while isinstance(form, Annotated | Repeated):
            form = form.form
        for alternative in form.alternatives if isinstance(form, Group) else ():
            yield from _mixes(alternative)


def _operands(forms: Forms) -> Iterator[Forms]:
    """The stretches between the operators of intersection and difference."""
    start = 0
    for end, form in enumerate(forms):
        if is_operator(form, "&") or (isinstance(form, Symbol) and form.raw == "-"):
            yield forms[start:end]
            start = end + 1
    yield forms[start:]


def _length(run: Forms) -> int:
    """How many patterns follow one another. Insertion and precedence make one of two."""

    def is_pattern(form: Form) -> bool:
        form = form.form if isinstance(form, Annotated) else form
        return (
            form.text == "?"
            if isinstance(form, Operator)
            else not (isinstance(form, Symbol) and form.raw == "+")
        )

    return sum(map(is_pattern, run)) - sum(is_operator(form, "/", "<", ">") for form in run)
