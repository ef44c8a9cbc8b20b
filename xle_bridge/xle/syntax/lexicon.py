"""LEXICON sections. An entry is parsed when its headword is first looked up."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, KeysView
from functools import partial
from typing import NamedTuple

from xle_bridge.errors import Place
from xle_bridge.xle.syntax.expansion import Expander
from xle_bridge.xle.syntax.forms import Forms, Source, literal, parse_forms, unescape
from xle_bridge.xle.syntax.tree import Subentry

# The keys of the two special headwords. No word has a tab, so the escaped words `-unknown and `-token differ.
UNKNOWN = "-unknown\t"
TOKEN = "-token\t"
# Stands for the stem in an expansion that serves many headwords.
ANY_STEM = "\ue000"

_HEADWORD = re.compile(r"(?:`.|[^\s`])+", re.DOTALL)
_SUBENTRY_HEAD = re.compile(
    r"\s*(?P<edit>[-+!=]?)(?P<category>(?:`.|[^\s\[*;(){}@`])+(?:\[[^\]]*\])?)\s*(?P<morphcode>\*|[\w-]+)?"
)
_ESCAPED_OR_SEMICOLON = re.compile(r"`.|'(?<=[\s=(]')[^'`]*(?:`.[^'`]*)*'|;", re.DOTALL)


class Written(NamedTuple):
    """A subentry whose schemata are still text."""

    edit: str
    category: str
    morphcode: str
    schemata: Source
    place: Place


class Lexicon:
    def __init__(self, entries: Iterable[Source], expander: Expander) -> None:
        """`entries` come lowest priority first."""
        self._expander = expander
        self._entries: dict[str, list[Source]] = defaultdict(list)
        self._categories: dict[str, bool] = {}
        self._effective: dict[str, list[Written]] = {}
        self._parsed: dict[Written, Forms] = {}
        self._expanded: dict[tuple[Written, str], Subentry] = {}
        for entry in entries:
            headword = _HEADWORD.match(entry.text)
            assert headword
            special = f"{headword[0]}\t"
            self._entries[special if special in (UNKNOWN, TOKEN) else unescape(headword[0])].append(entry)

    @property
    def headwords(self) -> KeysView[str]:
        return self._entries.keys()

    def places(self, headword: str) -> list[Place]:
        """Where the headword has entries, lowest priority first."""
        return [entry.place for entry in self._entries.get(headword, ())]

    def has_category(self, category: str) -> bool:
        if category not in self._categories:
            written = re.compile(rf"[\s;][+!]?{re.escape(category)}\s*(\*|\sXLE\b)")
            entries = (entry for listed in self._entries.values() for entry in listed)
            self._categories[category] = any(written.search(entry.text) for entry in entries)
        return self._categories[category]

    def subentries(
        self, headword: str, stem: str | None = None, *, as_written: bool | None = None
    ) -> tuple[Subentry, ...]:
        """The subentries in force, with `stem` (by default the headword) for `%stem`.

        A headword without an entry has those of `-unknown`. `as_written` keeps only those with the
        morphcode `*`, or only the others.
        """
        return tuple(expand() for _, expand in self.unexpanded(headword, stem, as_written))

    def unexpanded(
        self, headword: str, stem: str | None = None, as_written: bool | None = None
    ) -> list[tuple[Subentry, Callable[[], Subentry]]]:
        """Each subentry without its schemata, and a function that gives it whole."""
        return [
            (
                Subentry(written.category, written.morphcode, (), place=written.place),
                partial(self.expand, written, headword if stem is None else stem),
            )
            for written in self.as_written(headword)
            if as_written in (None, written.morphcode == "*")
        ]

    def expand(self, written: Written, stem: str) -> Subentry:
        """The subentry with its templates expanded, and `stem` for `%stem`."""
        if (written, stem) not in self._expanded:
            if written not in self._parsed:
                self._parsed[written] = parse_forms(written.schemata, "subentry")
            schemata = self._expander.entry(self._parsed[written], literal(stem, written.place))
            self._expanded[written, stem] = Subentry(
                written.category, written.morphcode, schemata, place=written.place
            )
        return self._expanded[written, stem]

    def as_written(self, headword: str) -> list[Written]:
        """The subentries in force, unparsed."""
        if headword not in self._effective:
            current = [] if headword in (UNKNOWN, TOKEN) else self.as_written(UNKNOWN)
            for entry in self._entries.get(headword, ()):
                current = _edited(current, *_read_entry(entry))
            self._effective[headword] = current
        return self._effective[headword]


def _edited(earlier: list[Written], subentries: list[Written], flag: str | None) -> list[Written]:
    if flag is None and not any(subentry.edit for subentry in subentries):
        return subentries

    def is_kept(old: Written) -> bool:
        edits = {
            new.edit
            for new in subentries
            if new.category == old.category and new.morphcode in ("", old.morphcode)
        }
        return edits <= {"+", "="} if edits else flag != "ONLY"

    return [*filter(is_kept, earlier), *(new for new in subentries if new.edit not in ("-", "="))]


def _read_entry(entry: Source) -> tuple[list[Written], str | None]:
    """The subentries, and the final ETC or ONLY if there is one."""
    headword = _HEADWORD.match(entry.text)
    assert headword
    subentries, flag = [], None
    for part in _parts(entry.after(headword.end())):
        if part.text.strip() in ("ETC", "ONLY"):
            flag = part.text.strip()
        elif part.text.strip():
            head = _SUBENTRY_HEAD.match(part.text)
            place = part.after(len(part.text) - len(part.text.lstrip())).place
            if head is None or not (head["morphcode"] or head["edit"] in ("-", "=")):
                raise place.error(f"'{headword[0]}' needs a category and then a morphcode, * or XLE")
            category = re.sub(r"\s", "", unescape(head["category"]))
            morphcode = head["morphcode"] or ""
            subentries.append(Written(head["edit"], category, morphcode, part.after(head.end()), place))
    if not subentries and flag is None:
        raise entry.place.error(f"'{headword[0]}' needs a category and then a morphcode, * or XLE")
    return subentries, flag


def _parts(body: Source) -> list[Source]:
    """The stretches between semicolons outside all brackets."""
    parts, depth, start, position, plain = [], 0, 0, 0, []
    for match in _ESCAPED_OR_SEMICOLON.finditer(body.text):
        plain.append(body.text[position : match.start()])
        position = match.end()
        if match[0] == ";":
            text, plain = "".join(plain), []
            depth += sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))
            if depth == 0:
                parts.append(body.after(start, match.start()))
                start = position
    return [*parts, body.after(start)]
