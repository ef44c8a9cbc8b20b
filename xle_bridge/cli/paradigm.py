"""`xle-bridge paradigm`."""

from __future__ import annotations

import argparse
import itertools
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from xle_bridge.cli.options import add_morphology_options, load_analyser
from xle_bridge.errors import InputError
from xle_bridge.morphology import columns, paradigm_tables
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.formats import require_table, unimorph_line
from xle_bridge.morphology.paradigm import DEFAULT_LIMIT, Cell, paradigm
from xle_bridge.morphology.paradigm_tables import Table

if TYPE_CHECKING:
    from xle_bridge.morphology.entries import Entries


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
    tables = _tables(analyser, args.cells)
    entries = None
    if args.class_name or (layout == "table" and analyser.settings):
        from xle_bridge.morphology.entries import Entries

        entries = Entries(analyser)
    classes = entries.classes(args.class_name) if entries and args.class_name else None
    status = 0
    for typed in args.lemmas:
        lemma = analyser.normalise(typed.strip())
        cells = paradigm(analyser, lemma, tables, guess=args.guess, limit=args.limit) if lemma else []
        groups = _by_entry(entries, cells, classes) if entries else {"": cells}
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
            lines = (f"{cell.form}\t{cell.reading}" if layout == "tsv" else cell.form for cell in chosen)
            print(*dict.fromkeys(lines), sep="\n")
    return status


def _tables(analyser: Analyser, path: Path | None) -> list[Table]:
    if path is None:
        path = analyser.settings.folder / paradigm_tables.FILE_NAME if analyser.settings else None
        if path is None or not path.is_file():
            return []
    return paradigm_tables.load(path, analyser.all_tags())


def _by_entry(
    entries: Entries, cells: Sequence[Cell], classes: frozenset[str] | None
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


def _drawn(cells: Sequence[Cell], tables: Sequence[Table]) -> Iterator[str]:
    for title, members in itertools.groupby(cells, lambda cell: cell.table):
        grid: dict[str, dict[str, dict[str, None]]] = {}
        for cell in members:
            grid.setdefault(cell.row, {}).setdefault(cell.column, {})[cell.form] = None
        filled = [column for row in grid.values() for column in row]
        listed = [column for table in tables if table.title == title for column in table.columns]
        headings = [column for column in dict.fromkeys(listed + filled) if column in filled]
        lines = [["", *headings]]
        for row, forms in grid.items():
            # Variants stand under each other, which keeps the table narrow.
            stacks = [[row], *(list(forms.get(column, ())) for column in headings)]
            lines += map(list, itertools.zip_longest(*stacks, fillvalue=""))
        yield f"## {title}\n\n{columns.draw(lines)}".rstrip()


def _why_not(analyser: Analyser, word: str, guessed: bool) -> str:
    lemmas = dict.fromkeys(reading.lemma for reading in analyser.analyse(word, guess=False))
    if others := [lemma for lemma in lemmas if lemma != word]:
        return f"is not a lemma, but a form of {' or '.join(others)}"
    return "is not in the lexicon" + ("; try --guess" if analyser.guesser_networks and not guessed else "")
