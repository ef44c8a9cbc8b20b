"""The output formats of `analyse`. Each writer turns one line of input and its tokens into text."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

Tokens = Sequence[tuple[str, Sequence[Analysis]]]
Writer = Callable[[str, Tokens], str]

FORMATS = ("text", "flookup", "jsonl")


def make_writer(name: str, analyser: Analyser) -> Writer:
    return {"text": _text, "flookup": _flookup, "jsonl": _jsonl}[name]


def _text(line: str, tokens: Tokens) -> str:
    lines = []
    for word, analyses in tokens:
        lines += [word, *([f"    {analysis}" for analysis in analyses] or ["    (no analysis)"])]
    return "".join(f"{each}\n" for each in lines)


def _flookup(line: str, tokens: Tokens) -> str:
    return "".join(
        "".join(f"{word}\t{analysis}\n" for analysis in analyses or ["+?"]) + "\n"
        for word, analyses in tokens
    )


def _jsonl(line: str, tokens: Tokens) -> str:
    rows = ({"word": word, "analyses": [_record(each) for each in analyses]} for word, analyses in tokens)
    return "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)


def _record(analysis: Analysis) -> dict[str, object]:
    fields = ("string", "lemma", "tags", "upos", "feats", "guessed")
    return {name: getattr(analysis, name) for name in fields}
