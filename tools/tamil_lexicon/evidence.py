"""What a list of word forms from the web says about which lemmas are alive.

The list has no counts. A lemma's support is the number of cells of its paradigm that the list
fills, where a form that several lemmas could explain goes mostly to the best attested of them.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .paradigms import ENDINGS, Stem, before_vowel, stems
from .spelling import VOWELS, endings, sounds

Lexeme = tuple[str, str]  # lemma and class
Cell = tuple[str, str]  # kind of stem and ending

BARE: Cell = ("bare", "")
SANDHI = "கசதப"
_CLITICS = endings("உம் ஏ ஆ ஓ")
_EMPHATIC = sounds("தான்")
_ROUNDS = 4
# The least support for frequency bands 1 to 9. A verb has about twice a noun's cells.
_BANDS = (0.5, 1.5, 2.5, 4.5, 7, 11, 16, 21, 26)
_VERB_CELLS_PER_NOUN_CELL = 2.2


class Support(NamedTuple):
    cells: dict[Cell, float]

    @property
    def total(self) -> float:
        return sum(self.cells.values())

    def of(self, *kinds: str) -> float:
        return sum(share for (kind, _), share in self.cells.items() if kind in kinds)

    @property
    def declined(self) -> float:
        """Cells that only a noun has."""
        return self.of("oblique", "dative", "plural")

    @property
    def noun_band(self) -> int:
        return bisect_right(_BANDS, self.total)

    @property
    def verb_band(self) -> int:
        scaled = bisect_right(_BANDS, self.total / _VERB_CELLS_PER_NOUN_CELL)
        return max(scaled, min(1, self.noun_band))


def _with_clitics(kind: str, ending: str) -> Iterator[str]:
    yield ending
    if not ending or ending[-1] in VOWELS:
        yield from (ending + consonant for consonant in SANDHI)
    if ending or kind == "plural":
        host = before_vowel(ending) if ending and ending[-1] in VOWELS else ending
        yield from (host + clitic for clitic in _CLITICS)
        yield ending + _EMPHATIC


def _suffix_table() -> dict[str, list[Cell]]:
    table = defaultdict(list)
    for kind, kind_endings in ENDINGS.items():
        for ending in kind_endings:
            for suffix in _with_clitics(kind, ending):
                table[suffix].append((kind, ending))
    return dict(table)


_SUFFIXES = _suffix_table()


def splits(word: str) -> Iterator[tuple[Stem, str]]:
    """Each way to read the word as a stem and an ending."""
    for cut in range(2, len(word) + 1):
        for kind, ending in _SUFFIXES.get(word[cut:], ()):
            yield (kind, word[:cut]), ending


class Web:
    def __init__(self, words: Iterable[str]) -> None:
        self.words = frozenset(words)
        self.forms: dict[Stem, dict[str, str]] = {}
        for word in sorted(self.words, key=lambda word: (len(word), word)):
            for stem, ending in splits(word):
                self.forms.setdefault(stem, {}).setdefault(ending, word)

    def stems_of_kind(self, *kinds: str) -> list[str]:
        return sorted({stem for kind, stem in self.forms if kind in kinds})

    def cells(self, lexeme: Lexeme) -> dict[Cell, str]:
        """The plainest attested form in each cell of the lexeme's paradigm."""
        found = {BARE: lexeme[0]} if lexeme[0] in self.words else {}
        for stem in stems(*lexeme):
            for ending, word in self.forms.get(stem, {}).items():
                found.setdefault((stem[0], ending), word)
        return found

    def weigh(self, lexemes: Iterable[Lexeme]) -> dict[Lexeme, Support]:
        """Share the attested forms out among rival lexemes."""
        claims = {lexeme: self.cells(lexeme) for lexeme in sorted(set(lexemes))}
        support = {key: Support(dict.fromkeys(cells, 1.0)) for key, cells in claims.items()}
        claims = {lexeme: cells for lexeme, cells in claims.items() if cells}
        for _ in range(_ROUNDS):
            weight = {lexeme: support[lexeme].total + 0.1 for lexeme in claims}
            rivalry: defaultdict[str, float] = defaultdict(float)
            for lexeme, cells in claims.items():
                for word in cells.values():
                    rivalry[word] += weight[lexeme]
            for lexeme, cells in claims.items():
                shares = {cell: weight[lexeme] / rivalry[word] for cell, word in cells.items()}
                support[lexeme] = Support(shares)
        return support

    def best_class(self, lemma: str, classes: tuple[str, ...]) -> str:
        """The class with most attested forms; the first wins a tie."""
        counts = Counter({name: len(self.cells((lemma, name))) for name in classes})
        return counts.most_common(1)[0][0]
