"""The tag table as the export uses it: checked, as JSON, and as a draft to fill in."""

from __future__ import annotations

import json
import re
from dataclasses import replace

from xle_bridge.errors import InputError, Place
from xle_bridge.tags.drafting import draft_table
from xle_bridge.tags.rows import Changes, Row, read_row
from xle_bridge.tags.table import VERSION, TagTable
from xle_bridge.transducer.network import Network
from xle_bridge.xle.export.retagging import overridable_features
from xle_bridge.xle.syntax.forms import Source, parse_forms
from xle_bridge.xle.tag_orders import STEM

_END_OF_STATEMENT = re.compile(r"(?<!`)\.(\s|$)|----")


def with_firm_features(cautious: TagTable, orders: Network) -> TagTable:
    """The draft with just those features as defaults that some later tag does override."""
    # The export gives a guesser its tag, if it has none.
    if missing := orders.alphabet - {STEM} - cautious.tags:
        last = max((row.line for row in cautious.rows), default=0)
        added = (replace(row, line=last + number) for number, row in enumerate(draft_table(missing).rows, 1))
        cautious = TagTable([*cautious.rows, *added])
    yielding = overridable_features(cautious, orders)

    def firm(row: Row) -> Row:
        features = [feature._replace(default=(row, feature) in yielding) for feature in row.features]
        return read_row({**row.cells, "lfg": "; ".join(map(str, features))}, row.line)

    return TagTable(map(firm, cautious.rows))


def require_valid_xle(table: TagTable) -> None:
    """Cells that are copied into the grammar must be constraints, and nothing more."""
    for row in table.rows:
        cells = {
            "xle": row.xle,
            "stem": row.stem,
            "embed": row.embedding.constraints if row.embedding else "",
        }
        for column, text in cells.items():
            try:
                if _END_OF_STATEMENT.search(text):
                    raise InputError("leave out the period")
                if text:
                    parse_forms(Source(text, Place("", row.line)), "subentry")
            except InputError as error:
                raise InputError(
                    f"{column}: {error.message}", row.path or table.path, row.line, source_line=text
                ) from None


def as_json(table: TagTable) -> str:
    content = {"format": "xle-bridge tag table", "version": VERSION, "rows": [*map(_row, table.rows)]}
    return json.dumps(content, ensure_ascii=False, indent=1) + "\n"


def _row(row: Row) -> dict[str, object]:
    embedding = row.embedding and {
        "path": " ".join(row.embedding.path),
        "set": row.embedding.in_set,
        "xle": row.embedding.constraints,
    }
    always = {
        "tag": row.tag,
        "lfg": {" ".join(feature.path): ",".join(feature.values) for feature in row.features},
        "ud": dict(row.ud.sets),
        "unimorph": [label for _, label in row.unimorph.sets],
    }
    where_given = {
        "after": row.after,
        "category": row.category,
        "upos": row.upos,
        "lfg_defaults": [" ".join(feature.path) for feature in row.features if feature.default],
        "lfg_removes": sorted(map(" ".join, row.cancels)),
        **_changes("ud", row.ud),
        **_changes("unimorph", row.unimorph),
        "embed": embedding,
        "xle": row.xle,
        "stem": row.stem,
        "initial": row.initials,
        "below": row.below,
        "slot": row.slot,
        "note": row.cells["note"],
    }
    return always | {key: value for key, value in where_given.items() if value}


def _changes(column: str, changes: Changes) -> dict[str, list[str]]:
    return {f"{column}_removes": sorted(changes.removes), f"{column}_keeps": sorted(changes.keeps)}
