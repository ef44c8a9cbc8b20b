"""A reading as morphs with glosses under them, and its picture for a notebook."""

from __future__ import annotations

import html
import unicodedata
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple, Protocol

from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.text.fonts import font_family

_DOTTED_CIRCLE = "\u25cc"
_CELL = "text-align:left;padding:0 .9em 0 0;border:0;white-space:nowrap"


class Reading(Protocol):
    """What is drawn of an `Analysis`."""

    @property
    def string(self) -> str: ...
    @property
    def lemma(self) -> str: ...
    @property
    def upos(self) -> str: ...
    @property
    def feats(self) -> Mapping[str, str]: ...
    @property
    def guessed(self) -> bool: ...
    @property
    def morphemes(self) -> Sequence[tuple[str, bool, str | None]]: ...


class Piece(NamedTuple):
    """A stem or a morph, with the tags that gloss it."""

    form: str
    tags: tuple[str, ...]
    is_stem: bool


def pieces(analysis: Reading, inherent_tags: Container[str] = ()) -> list[Piece]:
    """A tag with no morph joins the next morph, unless it says what the stem is, or no morph follows."""
    found: list[Piece] = []
    waiting: list[str] = []

    def join_to_last() -> None:
        if found:
            found[-1] = found[-1]._replace(tags=(*found[-1].tags, *waiting))
            waiting.clear()

    for text, is_tag, morph in analysis.morphemes:
        if not is_tag:
            join_to_last()
        else:
            waiting.append(text)
        if not is_tag or morph is not None:
            found.append(Piece(morph or text, tuple(waiting), not is_tag))
            waiting.clear()
        elif text in inherent_tags or text == GUESS_TAG or (found and not found[-1].tags):
            join_to_last()
    join_to_last()
    return found or [Piece("", tuple(waiting), False)]


def as_html(analyses: Sequence[Reading]) -> str:
    """The readings as HTML tables. Styles are inline and name no colour, to suit any notebook's theme."""
    if not analyses:
        return "<p><em>No analysis</em></p>"
    tables = "".join(map(_table, analyses))
    return f'<div style="font-family:{font_family(tables)}">{tables}</div>'


def _table(analysis: Reading) -> str:
    parts = pieces(analysis)
    forms = "".join(
        f'<td style="{_CELL};font-size:1.25em;font-weight:{600 if part.is_stem else 400}">'
        f"{html.escape(_standing_alone(part.form))}</td>"
        for part in parts
    )
    glosses = "".join(
        f'<td style="{_CELL};font-variant:all-small-caps">'
        f"{html.escape('.'.join(tag.removeprefix('+') for tag in part.tags))}</td>"
        for part in parts
    )
    features = "|".join(f"{name}={value}" for name, value in analysis.feats.items())
    notes = [analysis.lemma, analysis.upos, features, "guessed" * analysis.guessed]
    row = '<tr style="background:none">'
    return (
        f'<div style="margin:0 0 .9em" title="{html.escape(analysis.string)}">'
        f'<table style="border:0;margin:0;width:auto">{row}{forms}</tr>{row}{glosses}</tr></table>'
        f'<small style="opacity:.75">{html.escape(" · ".join(filter(None, notes)))}</small></div>'
    )


def _standing_alone(form: str) -> str:
    """A morph that starts with a vowel sign needs something to carry the sign."""
    return _DOTTED_CIRCLE + form if form and unicodedata.category(form[0]).startswith("M") else form
