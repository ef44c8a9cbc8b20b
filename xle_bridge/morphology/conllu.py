"""Writing CoNLL-U, the format of Universal Dependencies."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence

from xle_bridge.morphology.analysis import Analysis

_EMPTY = "_"
_SPACE_ESCAPES = {" ": "\\s", "\t": "\\t", "\r": "\\r", "\n": "\\n"}


def sentence(number: int, line: str, tokens: Sequence[tuple[str, Sequence[Analysis]]]) -> str:
    """Each token with its first reading. The columns of the syntax are left empty."""
    words = [word for word, _ in tokens]
    text, rows = "", []
    for index, ((word, readings), gap) in enumerate(zip(tokens, _gaps(line, words), strict=True), 1):
        form, best = _field(word), readings[0] if readings else None
        text += form + (" " if gap else "")
        misc = ["Guessed=Yes"] if best and best.guessed else []
        if gap != " ":
            misc.append(f"SpacesAfter={''.join(map(_escaped, gap))}" if gap else "SpaceAfter=No")
        morphology = _columns(best) if best else _columns_of_unknown(form)
        rows.append([str(index), form, *morphology, _EMPTY, _EMPTY, _EMPTY, "|".join(misc) or _EMPTY])
    lines = [f"# sent_id = {number}", f"# text = {text.rstrip()}", *map("\t".join, rows)]
    return "\n".join(lines) + "\n\n"


def _gaps(line: str, words: Sequence[str]) -> Iterator[str]:
    """What stands after each word. The end of the line counts as a space."""
    end = line.index(words[0]) + len(words[0])
    for word in words[1:]:
        start = line.index(word, end)
        yield line[end:start]
        end = start + len(word)
    yield " "


def _columns(reading: Analysis) -> list[str]:
    features = sorted(reading.feats.items(), key=lambda feature: feature[0].lower())
    return [
        _field(reading.lemma),
        reading.upos,
        re.sub(r"\s", _EMPTY, "".join(reading.tags)) or _EMPTY,
        "|".join(f"{name}={value}" for name, value in features) or _EMPTY,
    ]


def _columns_of_unknown(form: str) -> list[str]:
    kinds = {unicodedata.category(char)[0] for char in form}
    if kinds in ({"P"}, {"S"}):
        return [form, "PUNCT" if kinds == {"P"} else "SYM", _EMPTY, _EMPTY]
    return [_EMPTY, "X", _EMPTY, _EMPTY]


def _field(text: str) -> str:
    """UD wants composed characters, and no white space in a column but single spaces."""
    return unicodedata.normalize("NFC", " ".join(text.split())) or _EMPTY


def _escaped(space: str) -> str:
    return _SPACE_ESCAPES.get(space) or f"\\u{ord(space):04X}"
