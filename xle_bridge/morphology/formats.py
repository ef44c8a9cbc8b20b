"""The output formats of `analyse`. Each writer turns one line of input and its tokens into text."""

from __future__ import annotations

import itertools
import json
from collections.abc import Callable, Sequence

from xle_bridge.errors import InputError
from xle_bridge.morphology import conllu
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.tagtable import TagTable

Tokens = Sequence[tuple[str, Sequence[Analysis]]]
Writer = Callable[[str, Tokens], str]

FORMATS = ("text", "flookup", "jsonl", "conllu", "unimorph")


def make_writer(name: str, analyser: Analyser) -> Writer:
    if name == "conllu":
        numbers = itertools.count(1)
        return lambda line, tokens: conllu.sentence(next(numbers), line, tokens) if tokens else ""
    if name == "unimorph":
        return _unimorph_writer(require_table(analyser), analyser.normalise)
    return {"text": _text, "flookup": _flookup, "jsonl": _jsonl}[name]


def require_table(analyser: Analyser) -> TagTable:
    if analyser.table is None:
        raise InputError("UniMorph labels come from a tag table, and there is none; give one with --table")
    return analyser.table


def unimorph_line(table: TagTable, lemma: str, form: str, tags: Sequence[str]) -> str:
    """Empty for what the schema has no part of speech for, such as punctuation."""
    bundle = table.unimorph(tags)
    return f"{' '.join(lemma.split())}\t{' '.join(form.split())}\t{bundle}\n" if bundle else ""


def _unimorph_writer(table: TagTable, normalise: Callable[[str], str]) -> Writer:
    """UniMorph lists types, so a line is written once however often its word comes."""
    written: set[str] = set()

    def write(line: str, tokens: Tokens) -> str:
        rows = (
            unimorph_line(table, analysis.lemma, normalise(word), analysis.tags)
            for word, analyses in tokens
            for analysis in analyses
        )
        new = [row for row in dict.fromkeys(rows) if row not in written]
        written.update(new)
        return "".join(new)

    return write


def _text(line: str, tokens: Tokens) -> str:
    lines = []
    for word, analyses in tokens:
        lines += [word, *([f"    {analysis}" for analysis in analyses] or ["    (no analysis)"])]
    return "".join(f"{each}\n" for each in lines)


def _flookup(line: str, tokens: Tokens) -> str:
    return "".join(
        "".join(f"{word}\t{string}\n" for string in [*map(str, analyses)] or ["+?"]) + "\n"
        for word, analyses in tokens
    )


def _jsonl(line: str, tokens: Tokens) -> str:
    rows = ({"word": word, "analyses": [_record(each) for each in analyses]} for word, analyses in tokens)
    return "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)


def _record(analysis: Analysis) -> dict[str, object]:
    fields = ("string", "lemma", "tags", "upos", "feats", "guessed")
    return {name: getattr(analysis, name) for name in fields}
