"""A word of a labelled file, and the labels that the model learns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from xle_bridge.files.conllu import Token

NOUNS = frozenset({"NOUN", "PROPN"})
VERBS = frozenset({"VERB", "AUX"})
UD_TAGS = frozenset(
    {*NOUNS, *VERBS, "ADJ", "ADP", "ADV", "CCONJ", "DET", "INTJ", "NUM", "PART", "PRON", "PUNCT", "SCONJ"}
    | {"SYM", "X"}
)
FINITE = "Fin"
VERB_FORMS = frozenset({FINITE, "Inf", "Part", "Conv", "Vnoun", "Ger", "Gdv", "Sup"})
MEMBER = "Cmp"


class Label(NamedTuple):
    """A tag, with a verb's form or the mark of a noun that does not end its phrase: VERB.Fin, NOUN.Cmp."""

    tag: str
    detail: str = ""

    @classmethod
    def parse(cls, text: str) -> Label:
        tag, _, detail = text.partition(".")
        return cls(tag, detail) if detail in details_of(tag) else cls(text)

    def __str__(self) -> str:
        return f"{self.tag}.{self.detail}" if self.detail else self.tag


@dataclass(frozen=True)
class Word:
    """A word of a labelled sentence.

    `head` counts from 1, and `relation` has no subtype. What the file does not say is empty.
    """

    token: Token
    tag: str
    lemma: str = ""
    feats: Mapping[str, str] = field(default_factory=dict)
    head: int | None = None
    relation: str = ""
    is_member: bool = False

    @property
    def verb_form(self) -> str:
        return verb_form(self.tag, self.feats)

    @property
    def label(self) -> Label:
        return Label(self.tag, MEMBER if self.is_member else self.verb_form)


def details_of(tag: str) -> frozenset[str]:
    if tag in VERBS:
        return VERB_FORMS
    return frozenset({MEMBER} if tag in NOUNS else {"Part"} if tag == "ADJ" else ())


def verb_form(tag: str, feats: Mapping[str, str]) -> str:
    """The UD `VerbForm` of a word, or an empty string.

    Some treebanks show a finite verb only by its mood or person, and tag participles as adjectives.
    """
    form = feats.get("VerbForm", "")
    if tag not in VERBS:
        return form if tag == "ADJ" and form in details_of(tag) else ""
    if form in VERB_FORMS:
        return form
    return FINITE if "Mood" in feats or "Person" in feats else ""
