"""Interlinear glosses: each word as written, in ISO 15919, and as its stems and grammatical labels."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from xle_bridge.files.folders import data_folder
from xle_bridge.files.settings_file import read_settings_file
from xle_bridge.lfg.output.words import WordReader, WrittenWord
from xle_bridge.lfg.results import Solution
from xle_bridge.tags import unimorph
from xle_bridge.tags.rows import Row
from xle_bridge.text import transliteration
from xle_bridge.xle.export.companions import GLOSSING_FILE

VERSION = 1
# Where the Leipzig Glossing Rules differ from UniMorph.
_LEIPZIG = {
    "MASC": "M",
    "FEM": "F",
    "NEUT": "N",
    "MASC+FEM": "HUM",
    "FORM": "HON",
    "REMT": "DIST",
    "IN+ESS": "LOC",
    "V.CVB": "CVB",
    "V.PTCP": "PTCP",
    "V.MSDR": "NMLZ",
    "FIN": "",
}
_PERSON_AND_NUMBER = re.compile(r"\b([123])\.(SG|DU|PL)\b")
_BOOKKEEPING = "CHECK"


class Part(NamedTuple):
    """A stem with its labels, as `PST.3SG.M`. Either may be empty."""

    stem: str
    labels: str


class Gloss(NamedTuple):
    written: str
    latin: str
    parts: list[Part]


class _Conventions:
    def __init__(self, path: Path) -> None:
        file = read_settings_file(path, VERSION).only("version", "unglossed", "labels", *transliteration.KEYS)
        self.transliterate = transliteration.Transliterator(file)
        self.labels = {tag.lstrip("+"): "" for tag in file.words("unglossed")}
        self.labels |= {tag.lstrip("+"): ".".join(each) for tag, each in file.word_table("labels").items()}


class Glosser:
    """It follows the grammar's glossing file. For a script that this lacks, a shipped pack's table serves."""

    def __init__(self, reader: WordReader, hidden: frozenset[str] = frozenset()) -> None:
        self._reader, self._hidden = reader, hidden
        path = reader.companion(GLOSSING_FILE)
        self._own = [_Conventions(path)] if path else []

    @cached_property
    def _tables(self) -> list[_Conventions]:
        return [*self._own, *map(_Conventions, sorted((data_folder() / "fst").glob(f"*/{GLOSSING_FILE}")))]

    def latin(self, text: str) -> str:
        """Transliterate a text, as far as some table has its script."""
        for table in self._own if text.isascii() else self._tables:
            if table in self._own or table.transliterate.reads(text):
                text = table.transliterate(text)
        return text

    def glosses(self, solution: Solution) -> list[Gloss]:
        """Give one gloss for each stretch between spaces. Punctuation stays on its word."""
        found, written, parts = [], "", list[Part]()
        for word in self._reader.words(solution.sentence, solution):
            written += word.form
            parts += self._parts(word) if word.upos != "PUNCT" else ()
            if word.has_space_after:
                found.append(Gloss(written, self.latin(written), parts))
                written, parts = "", []
        return found

    def _parts(self, word: WrittenWord) -> Iterator[Part]:
        table = self._reader.table
        stem, labels, category = "" if word.morphemes else word.lemma or word.form, dict[str, str](), ""
        for text, is_tag in word.morphemes:
            row = table.row(text, category) if table and is_tag else None
            if (stem or labels) and (not is_tag or (row and row.embedding)):
                yield self._part(stem, labels)
                stem, labels = "", {}
            if is_tag:
                labels |= self._labels(text, row)
                category = (row and row.category) or category
            else:
                stem = text
        yield self._part(stem, labels)

    def _labels(self, tag: str, row: Row | None) -> dict[str, str]:
        """By dimension, so that a later case replaces the nominative that a noun starts with."""
        name = tag.strip("+<>[]")
        sets = [each for each in row.unimorph.sets if each[0] != unimorph.POS] if row else []
        labels = {
            label if kind in unimorph.CUMULATIVE else kind: _LEIPZIG.get(label, label) for kind, label in sets
        }
        for own in self._own:
            if name in own.labels:
                return dict.fromkeys(labels, "") | {next(iter(labels), tag): own.labels[name]}
        if row and not labels:
            says_something = any(feature.path[0] != _BOOKKEEPING for feature in row.features)
            if (row.unimorph.sets and not row.embedding) or not says_something:
                return {}
        return labels or {tag: name.upper()}

    def _part(self, stem: str, labels: dict[str, str]) -> Part:
        shown = [each for label in _in_order(labels) for each in label.split(".") if each]
        joined = ".".join(label for label in shown if label not in self._hidden)
        return Part(self.latin(stem), _PERSON_AND_NUMBER.sub(r"\1\2", joined))


def _in_order(labels: dict[str, str]) -> Sequence[str]:
    """In the order of the tags, but person, number, gender and case stand together and in that order."""
    usual = [name for name in ("person", "number", "gender", "case") if name in labels]
    names = list(labels)
    last = max(map(names.index, usual), default=-1)
    ordered = [name for name in names[: last + 1] if name not in usual] + usual + names[last + 1 :]
    return [labels[name] for name in ordered]
