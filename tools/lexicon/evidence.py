"""What a list of word forms from the web says of a lemma: which cells of its paradigm the list fills.

The paradigms are a recipe's own sketch of the grammar, so that the lexicon does not shift when a rule of the
pack is edited. They need to recognise the common forms, not to generate them all.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property
from typing import Any, NamedTuple

from .entries import Entries, Entry, changed, entry, fact
from .expressions import Expression, Scope
from .recipe import Recipe, pattern

Attested = dict[tuple[str, str], tuple[str, float]]
"""For a cell and an ending, the form that was found, and the lemma's share in that form."""
_ROUNDS = 4
_PRIOR = 0.1


class _Row(NamedTuple):
    classes: Callable[[str], object]
    cell: str
    stem: Expression
    endings: dict[str, list[str]]  # by the suffix that shows them, which may hold a clitic too


def attested(word: str) -> Attested:
    return fact("attested", word) or {}


def without_forms(word: str, is_unwanted: Callable[[str], object]) -> Entry:
    return changed(
        word, attested={key: hit for key, hit in attested(word).items() if not is_unwanted(hit[0])}
    )


def seen(word: str, cells: str, endings: str = "") -> float:
    """The lemma's share in the forms of these cells; with `endings`, only in those that have one of them."""
    names, wanted = cells.split(), endings.split()
    hits = attested(word).items()
    return sum(share for (cell, end), (_, share) in hits if cell in names and (not wanted or end in wanted))


def forms(word: str, cells: str = "") -> set[str]:
    """The forms that were found in these cells, or in any."""
    return {form for (cell, _), (form, _) in attested(word).items() if not cells or cell in cells.split()}


def total(word: str) -> float:
    return sum(share for _, share in attested(word).values())


class Evidence:
    """The recipe's paradigms, matched against its list `web`."""

    def __init__(self, recipe: Recipe, scope: Scope) -> None:
        self._recipe, self._scope, self._settings = recipe, scope, recipe.tables["evidence"]
        self._shortest_stem = self._settings.get("shortest_stem", 1)
        self._rows_of = cache(lambda name: [row for row in self._rows if row.classes(name)])
        self._stems_in = cache(self._index_stems)
        scope.declare({"stems": self._stems_in, "web_stems": self._web_stems})
        scope.declare_methods(
            {"seen": seen, "forms": forms, "own_stems": self.stems, "form_of": self._form_of}
        )
        scope.declare_properties({"total": total, "words": forms, "splits": self._splits})
        scope.declare_properties({"cells": lambda word: {cell for cell, _ in attested(word)}})

    @cached_property
    def _rows(self) -> list[_Row]:
        with_clitics = self._scope.compile(self._settings.get("with_clitics", "()"))
        rows = []
        for classes, cell, stem, listed in self._settings["paradigms"]:
            endings = defaultdict(list)
            for ending in (each.strip("-") for each in self._recipe.text(listed).split()):
                for suffix in (ending, *with_clitics(entry(ending, cell=cell))):
                    endings[suffix].append(ending)
            is_for = pattern(self._recipe.expand(classes)).fullmatch
            rows.append(_Row(is_for, cell, self._scope.compile(stem), endings))
        return rows

    @cached_property
    def _cells_by_suffix(self) -> dict[str, set[tuple[str, str]]]:
        found: dict[str, set[tuple[str, str]]] = defaultdict(set)
        for row in self._rows:
            for suffix, endings in row.endings.items():
                found[suffix] |= {(row.cell, ending) for ending in endings}
        return found

    def _cuts(self, word: str) -> Iterator[tuple[str, str]]:
        for cut in range(min(self._shortest_stem, len(word)), len(word) + 1):
            if word[cut:] in self._cells_by_suffix:
                yield word[:cut], word[cut:]

    @cached_property
    def _suffixes(self) -> dict[str, list[str]]:
        """The suffixes that each stem has on the web, the plainest first."""
        found = defaultdict(list)
        for word in sorted(set(self._scope.values["web"]), key=lambda word: (len(word), word)):
            for stem, suffix in self._cuts(word):
                found[stem].append(suffix)
        return found

    def _cells_after(self, stem: str) -> set[tuple[str, str]]:
        return {each for suffix in self._suffixes.get(stem, ()) for each in self._cells_by_suffix[suffix]}

    def _web_stems(self, cell: str) -> list[str]:
        """The strings that the web shows with an ending of this cell."""
        return [stem for stem in self._suffixes if any(name == cell for name, _ in self._cells_after(stem))]

    def _splits(self, word: str) -> Iterator[Entry]:
        """Each stem that the word may have, with its ending and how many such endings the web gives it."""
        for stem, suffix in self._cuts(word):
            for cell, ending in self._cells_by_suffix[suffix]:
                others = sum(name == cell for name, _ in self._cells_after(stem))
                yield entry(stem, ending=ending, endings_seen=others)

    def stems(self, word: str, cell: str) -> list[str]:
        """The stems that an entry has in a cell."""
        rows = self._rows_of(fact("word_class", word))
        return [stem for row in rows if row.cell == cell and (stem := row.stem(word))]

    def _index_stems(self, entries: Entries, cell: str) -> Entries:
        return Entries(
            entry(stem, source=each, cell=cell) for each in entries for stem in self.stems(each, cell)
        )

    def _form_of(self, word: str, entries: Entries) -> list[str]:
        """The entries of which the word may be a form."""
        return [
            fact("source", owner)
            for stem, suffix in self._cuts(word)
            for cell, _ in self._cells_by_suffix[suffix]
            for owner in self._stems_in(entries, cell).every(stem)
        ]

    def attest(self, word: str) -> Entry:
        """The entry with the forms that the web has for its class. With clitics, an ending counts once."""
        found: Attested = {}
        by_ending = "with_clitics" in self._settings
        for row in self._rows_of(fact("word_class", word)):
            stem = row.stem(word)
            for suffix in self._suffixes.get(stem, ()):
                for ending in row.endings.get(suffix, ()):
                    found.setdefault((row.cell, ending if by_ending else stem + suffix), (stem + suffix, 1))
        return changed(word, attested=found)

    def share(self, entries: list[str], rivals: Iterable[str]) -> list[Entry]:
        """Share out each form that several lemmas explain, most of it to the best attested of them."""

        def key(word: str) -> tuple[str, Any]:
            return word, fact("word_class", word)

        claims = {key(each): attested(each) for each in (*map(self.attest, rivals), *entries)}
        claims = {lexeme: hits for lexeme, hits in sorted(claims.items()) if hits}
        for _ in range(_ROUNDS):
            weights = {
                each: sum(share for _, share in hits.values()) + _PRIOR for each, hits in claims.items()
            }
            rivalry: defaultdict[str, float] = defaultdict(float)
            for lexeme, hits in claims.items():
                for form, _ in hits.values():
                    rivalry[form] += weights[lexeme]
            claims = {
                lexeme: {cell: (form, weights[lexeme] / rivalry[form]) for cell, (form, _) in hits.items()}
                for lexeme, hits in claims.items()
            }
        return [changed(each, attested=claims.get(key(each), {})) for each in entries]
