"""Writing continuation classes as lexc."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Sequence

from xle_bridge.metamorph.compile.continuations import Continuation
from xle_bridge.metamorph.compile.graph import Stems

_HEADING = "! Made by xle-bridge from the pack's rules. Edit those, not this file."
_KEYWORDS = frozenset({"LEXICON", "Lexicon", "END", "Definitions", "Multichar_Symbols"})
_SPECIAL = re.compile(r"[^A-Za-z1-9\u00a1-\U0010ffff]")


def dumps(classes: Sequence[Continuation]) -> str:
    sides = (side for each in classes for morph in each.morphs for side in morph[:2])
    declared = sorted({symbol for side in sides for symbol in side if len(symbol) > 1})
    starts = frozenset(symbol[0] for symbol in declared)
    names = ["Root", *(f"{_hint(each)}_{number}" for number, each in enumerate(classes) if number)]
    word_lists: dict[tuple[Stems, int], str] = {}
    lines = [_HEADING]
    if declared:
        lines += ["", "Multichar_Symbols", *map(_escape, declared)]
    for name, each in zip(names, classes, strict=True):
        lines += ["", f"LEXICON {name}"]
        for stems, target in each.stems:
            title = f"{_plain(stems.class_name)}_stems_{len(word_lists)}"
            lines.append(f"{word_lists.setdefault((stems, target), title)} ;")
        for upper, lower, target in each.morphs:
            pair = _spell(upper, starts) + ("" if upper == lower else f":{_spell(lower, starts)}")
            lines.append(f"{pair} {names[target]} ;")
        if each.may_end:
            lines.append("# ;")
    for (stems, target), name in word_lists.items():
        lines += ["", f"LEXICON {name}"]
        lines += (f"{_spell(lemma, starts)} {names[target]} ;" for lemma in sorted(stems.entries))
    return "\n".join(lines) + "\n"


def dumps_strings(strings: Sequence[Sequence[str]]) -> str:
    """A lexc file of just these strings of symbols."""
    declared = sorted({symbol for string in strings for symbol in string if len(symbol) > 1})
    starts = frozenset(symbol[0] for symbol in declared)
    lines = [_HEADING, "", "Multichar_Symbols", *map(_escape, declared), "", "LEXICON Root"]
    return "\n".join([*lines, *(f"{_spell(string, starts)} # ;" for string in strings)]) + "\n"


def _plain(name: str) -> str:
    return re.sub("[^A-Za-z0-9]", "", name) or "Class"


def _hint(continuation: Continuation) -> str:
    tags = (symbol for upper, _, _ in continuation.morphs for symbol in upper if len(symbol) > 1)
    return _plain(next(tags, "Class"))


@functools.cache
def _escape(symbol: str) -> str:
    return _SPECIAL.sub(r"%\g<0>", symbol)


def _spell(symbols: Iterable[str], starts: frozenset[str]) -> str:
    """An empty symbol after a lone `+` keeps lexc from joining it with the next letters to a tag."""
    text = "".join(_escape(symbol) + "0" * (symbol in starts) for symbol in symbols)
    return "%" + text if text in _KEYWORDS else text or "0"
