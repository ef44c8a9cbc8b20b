"""Writing CoNLL-U, the format of Universal Dependencies."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence

from xle_bridge.morphology.analysis import Analysis
from xle_bridge.text.normalising import composed

_EMPTY = "_"
_SPACE_ESCAPES = {" ": "\\s", "\t": "\\t", "\r": "\\r", "\n": "\\n"}


def sentence(number: int, line: str, tokens: Sequence[tuple[str, Sequence[Analysis]]]) -> str:
    """Each token with its first reading."""
    rows = []
    for word, readings in tokens:
        morphology = _columns_of_reading(readings[0]) if readings else _columns_of_unknown(_field(word))
        rows.append((word, morphology, ["Guessed=Yes"] if readings and readings[0].guessed else []))
    return block(number, rows, list(_gaps(line, [word for word, _ in tokens])))


def block(number: int, words: Sequence[tuple[str, list[str], list[str]]], gaps: Sequence[str]) -> str:
    """Each word with its `columns` and MISC entries, and what follows it. The syntax is left empty."""
    text, rows = "", []
    for index, ((word, morphology, misc), gap) in enumerate(zip(words, gaps, strict=True), 1):
        form = _field(word)
        text += form + (" " if gap else "")
        if gap != " ":
            misc = [*misc, f"SpacesAfter={''.join(map(_escaped, gap))}" if gap else "SpaceAfter=No"]
        rows.append([str(index), form, *morphology, _EMPTY, _EMPTY, _EMPTY, "|".join(misc) or _EMPTY])
    lines = [f"# sent_id = {number}", f"# text = {text.rstrip()}", *map("\t".join, rows)]
    return "\n".join(lines) + "\n\n"


def columns(lemma: str, upos: str, xpos: str, feats: Mapping[str, str]) -> list[str]:
    features = sorted(feats.items(), key=lambda feature: feature[0].lower())
    return [
        _field(lemma),
        upos,
        re.sub(r"\s", _EMPTY, xpos) or _EMPTY,
        "|".join(f"{name}={value}" for name, value in features) or _EMPTY,
    ]


def _gaps(line: str, words: Sequence[str]) -> Iterator[str]:
    """What stands after each word. The end of the line counts as a space."""
    end = line.index(words[0]) + len(words[0])
    for word in words[1:]:
        start = line.index(word, end)
        yield line[end:start]
        end = start + len(word)
    yield " "


def _columns_of_reading(reading: Analysis) -> list[str]:
    return columns(reading.lemma, reading.upos, "".join(reading.tags), reading.feats)


def _columns_of_unknown(form: str) -> list[str]:
    kinds = {unicodedata.category(char)[0] for char in form}
    if kinds in ({"P"}, {"S"}):
        return [form, "PUNCT" if kinds == {"P"} else "SYM", _EMPTY, _EMPTY]
    return [_EMPTY, "X", _EMPTY, _EMPTY]


def _field(text: str) -> str:
    """UD wants composed characters, and no white space in a column but single spaces."""
    return composed(" ".join(text.split())) or _EMPTY


def _escaped(space: str) -> str:
    return _SPACE_ESCAPES.get(space) or f"\\u{ord(space):04X}"
