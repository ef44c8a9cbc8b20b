"""The paradigm of a lemma: the cells that its pack lists, or else its simplest forms."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import SEPARATOR, Analysis, split_morphemes
from xle_bridge.morphology.entries import Entries
from xle_bridge.morphology.generation import generate
from xle_bridge.morphology.matching import fits
from xle_bridge.morphology.paradigms import tables as paradigm_tables
from xle_bridge.morphology.paradigms.shortest import simplest_pairs
from xle_bridge.morphology.paradigms.tables import Table
from xle_bridge.transducer.network import Network

DEFAULT_LIMIT = 500
SIMPLEST = "Simplest forms"
# Several paths may spell one pair, and a loop that spells nothing has paths without end.
_PATHS_FOR_A_PAIR = 20


class Cell(NamedTuple):
    """One form, and where it stands. A place with variants has a cell for each."""

    table: str
    row: str
    column: str
    form: str
    reading: Analysis


class Grid(NamedTuple):
    """A table without its empty rows and columns. Each place has a cell for each variant."""

    title: str
    columns: list[str]
    rows: dict[str, list[list[Cell]]]


def own_tables(analyser: Analyser) -> list[Table]:
    path = analyser.settings.folder / paradigm_tables.FILE_NAME if analyser.settings else None
    return paradigm_tables.load(path, analyser.all_tags()) if path and path.is_file() else []


def paradigm(
    analyser: Analyser,
    lemma: str,
    tables: Sequence[Table],
    *,
    guess: bool = False,
    limit: int = DEFAULT_LIMIT,
) -> list[Cell]:
    """A lemma that no table fits gets its `limit` simplest forms. `guess` admits an unlisted lemma."""
    lemma = analyser.reader.normal(lemma)
    sources = [(analyser.lexicon_networks, False)] + [(analyser.guesser_networks, True)] * guess
    for networks, guessed in sources:
        inherent = analyser.inherent_tags
        inherent |= {GUESS_TAG} if guessed else set()
        cells = list(_listed_cells(analyser, networks, lemma, tables, inherent))
        cells = cells or _simplest_cells(networks, lemma, limit, guessed)
        if not cells and not guessed and (stems := _compound_stems(analyser, lemma)):
            cells = list(_listed_cells(analyser, networks, stems, tables, inherent))
        if cells:
            return cells
    return []


def by_entry(
    entries: Entries, cells: Sequence[Cell], classes: frozenset[str] | None = None
) -> dict[str, list[Cell]]:
    """Homographs get a paradigm each, under a name such as `+verb (C11)`."""
    groups: dict[str, list[Cell]] = {}
    for cell in cells:
        for entry in entries.behind(cell.form, cell.reading):
            if classes is None or entry.class_name in classes:
                tags = "".join(entries.tags(entry))
                guessed = ", guessed" if entry in entries.pack.guesses else ""
                groups.setdefault(f"{tags} ({entry.class_name}{guessed})".lstrip(), []).append(cell)
    return groups


def grids(cells: Sequence[Cell], tables: Sequence[Table]) -> Iterator[Grid]:
    for title, members in itertools.groupby(cells, lambda cell: cell.table):
        grid: dict[str, dict[str, dict[str, Cell]]] = {}
        for cell in members:
            grid.setdefault(cell.row, {}).setdefault(cell.column, {}).setdefault(cell.form, cell)
        filled = [column for row in grid.values() for column in row]
        listed = [column for table in tables if table.title == title for column in table.columns]
        headings = [column for column in dict.fromkeys(listed + filled) if column in filled]
        rows = {name: [list(row.get(each, {}).values()) for each in headings] for name, row in grid.items()}
        yield Grid(title, headings, rows)


def other_lemmas(analyser: Analyser, word: str) -> list[str]:
    """The lemmas of which the word is an inflected form."""
    lemmas = dict.fromkeys(reading.lemma for reading in analyser.analyse(word, guess=False))
    return [lemma for lemma in lemmas if lemma != word]


def _compound_stems(analyser: Analyser, lemma: str) -> str | None:
    """The analysis of a compound lemma, up to the stem of its head."""
    for reading in analyser.analyse(lemma, guess=False):
        stems = [index for index, morpheme in enumerate(reading.morphemes) if not morpheme.is_tag]
        if reading.lemma == lemma and len(stems) > 1:
            return SEPARATOR.join(map(str, reading.morphemes[: stems[-1] + 1]))
    return None


def _listed_cells(
    analyser: Analyser,
    networks: Sequence[Network],
    stems: str,
    tables: Sequence[Table],
    inherent: frozenset[str],
) -> Iterator[Cell]:
    reader = Analyser(networks, ())
    for table in tables:
        for row, column in itertools.product(table.rows, table.columns):
            request = stems + table.tags(row, column)
            forms = {form for network in networks for form in generate(network, request, inherent)}
            # Of variants that the pack ranks alike, the shortest is as a rule the usual one.
            for form in analyser.likeliest_first(sorted(forms, key=lambda form: (len(form), form))):
                for reading in reader.analyse(form, unlikely=True):
                    if fits(request, reading, inherent):
                        yield Cell(table.title, row, column, form, reading)


def _simplest_cells(networks: Sequence[Network], lemma: str, limit: int, guessed: bool) -> list[Cell]:
    cells: dict[Cell, None] = {}
    for network in networks:
        enough = len(cells) + limit
        for symbols, form in itertools.islice(simplest_pairs(network, lemma), limit * _PATHS_FOR_A_PAIR):
            morphemes = split_morphemes(symbols)
            tags = tuple(morpheme.text for morpheme in morphemes if morpheme.is_tag)
            reading = Analysis("".join(symbols), lemma, tags, "X", {}, guessed, morphemes)
            cells[Cell(SIMPLEST, "".join(tags), "", form, reading)] = None
            if len(cells) == enough:
                break
    return sorted(cells, key=lambda cell: (len(cell.reading.tags), cell.row, cell.form))[:limit]
