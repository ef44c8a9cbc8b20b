"""`xle-bridge paradigm`."""

from __future__ import annotations

import argparse
import itertools
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.errors import InputError
from xle_bridge.files.tables import as_spreadsheet_text
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.output.formats import require_table, unimorph_line
from xle_bridge.morphology.paradigms import tables as paradigm_tables
from xle_bridge.morphology.paradigms.cells import (
    DEFAULT_LIMIT,
    Cell,
    by_entry,
    grids,
    other_lemmas,
    own_tables,
    paradigm,
)
from xle_bridge.morphology.paradigms.tables import Table
from xle_bridge.text import columns


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_morphology_options(parser)
    parser.add_argument("lemmas", nargs="+", metavar="LEMMA")
    parser.add_argument(
        "--format",
        choices=("forms", "table", "tsv", "unimorph"),
        help="a table on a terminal, and otherwise one form a line",
    )
    parser.add_argument("--class", dest="class_name", metavar="CLASS", help="only this class or word class")
    parser.add_argument("--guess", action="store_true", help="also inflect a lemma that the lexicon lacks")
    parser.add_argument("--cells", type=Path, metavar="FILE", help="in place of the pack's paradigms.toml")
    parser.add_argument(
        "--limit", type=int, default=DEFAULT_LIMIT, metavar="N", help="forms of a lemma that no table fits"
    )


def run(args: argparse.Namespace) -> int:
    if args.limit < 1:
        raise InputError("--limit must be 1 or more")
    analyser = load_analyser(args)
    layout = args.format or ("table" if sys.stdout.isatty() else "forms")
    table = require_table(analyser) if layout == "unimorph" else None
    tables = paradigm_tables.load(args.cells, analyser.all_tags()) if args.cells else own_tables(analyser)
    entries = None
    if args.class_name or (layout == "table" and analyser.settings):
        from xle_bridge.morphology.entries import Entries

        entries = Entries(analyser)
    classes = entries.classes(args.class_name) if entries and args.class_name else None
    status = 0
    for typed in args.lemmas:
        lemma = analyser.normalise(typed.strip())
        cells = paradigm(analyser, lemma, tables, guess=args.guess, limit=args.limit) if lemma else []
        groups = by_entry(entries, cells, classes) if entries else {"": cells}
        chosen = [cell for group in groups.values() for cell in group]
        if not chosen:
            reason = (
                f"is not in the class {args.class_name}" if cells else _why_not(analyser, lemma, args.guess)
            )
            print(f"xle-bridge: '{typed}' {reason}", file=sys.stderr)
            status = 1
        elif layout == "table":
            for name, group in groups.items():
                print(f"# {lemma} {name}".rstrip(), *_drawn(group, tables), sep="\n\n", end="\n\n")
        elif table:
            lines = (unimorph_line(table, lemma, cell.form, cell.reading.tags) for cell in chosen)
            sys.stdout.writelines(dict.fromkeys(lines))
        else:
            lines = (_tsv_line(cell) if layout == "tsv" else cell.form for cell in chosen)
            print(*dict.fromkeys(lines), sep="\n")
    return status


def _tsv_line(cell: Cell) -> str:
    return "\t".join(map(as_spreadsheet_text, (cell.form, str(cell.reading))))


def _drawn(cells: Sequence[Cell], tables: Sequence[Table]) -> Iterator[str]:
    for title, headings, rows in grids(cells, tables):
        lines = [["", *headings]]
        for row, places in rows.items():
            # Variants stand under each other, which keeps the table narrow.
            stacks = [[row], *([cell.form for cell in variants] for variants in places)]
            lines += map(list, itertools.zip_longest(*stacks, fillvalue=""))
        yield f"## {title}\n\n{columns.draw(lines)}".rstrip()


def _why_not(analyser: Analyser, word: str, guessed: bool) -> str:
    if others := other_lemmas(analyser, word):
        return f"is not a lemma, but a form of {' or '.join(others)}"
    return "is not in the lexicon" + ("; try --guess" if analyser.guesser_networks and not guessed else "")
