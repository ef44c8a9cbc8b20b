"""One row of a tag table, and the notation of its cells."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from xle_bridge.errors import did_you_mean
from xle_bridge.tags import unimorph
from xle_bridge.tags.ud import KEEP_ALL, WILDCARD

COLUMNS = (
    "tag",
    "after",
    "category",
    "lfg",
    "upos",
    "ud",
    "unimorph",
    "embed",
    "xle",
    "stem",
    "initial",
    "below",
    "slot",
    "note",
)
UPOS = frozenset(
    re.findall(r"\w+", "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X")
)
NO_VALUE = "_"
ANY_OTHER_LETTER = "*"
GAP = "TODO"
# In the XLE constraints of a pattern's row, the part of the tag that the wildcard stands for.
MATCH = "%match"

_CATEGORY = re.compile(r"[^\W\d_][\w-]*")
_ATTRIBUTE = re.compile(r"(?!\d)\w[\w-]*")
_UD_NAME = re.compile(r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?")
_UD_VALUE = re.compile(r"[A-Z0-9][A-Za-z0-9]*")

Path = tuple[str, ...]


class Feature(NamedTuple):
    """An LFG attribute with its value, or alternative values. A default yields to a later tag."""

    path: Path
    values: tuple[str, ...]
    default: bool = False

    def __str__(self) -> str:
        text = f"{' '.join(self.path)}={','.join(self.values)}"
        return f"({text})" if self.default else text


class Embedding(NamedTuple):
    """Where the part of the word before a tag goes, and XLE constraints in which `!` is that part."""

    path: Path
    in_set: bool
    constraints: str = ""


class Changes(NamedTuple):
    """What a tag does to the UD or UniMorph features that earlier tags gave."""

    sets: tuple[tuple[str, str], ...]
    removes: frozenset[str]
    keeps: frozenset[str]


@dataclass(frozen=True, eq=False)
class Row:
    tag: str
    after: tuple[str, ...]
    category: str
    features: tuple[Feature, ...]
    cancels: frozenset[Path]
    upos: str
    ud: Changes
    unimorph: Changes
    embedding: Embedding | None
    xle: str
    stem: str
    initials: tuple[str, ...]
    below: int | None
    slot: str
    cells: Mapping[str, str]
    line: int
    # The overlay that changed the row last, where `line` counts; None for the table's own.
    path: str | None = None

    @property
    def is_gap(self) -> bool:
        return self.cells["note"].startswith(GAP)

    @property
    def is_added(self) -> bool:
        """Whether the tag is one that the export adds, for a first letter or a rare stem."""
        return bool(self.initials or self.below)

    def matching(self, tag: str, part: str) -> Row:
        """The row that this pattern gives to `tag`, in which the wildcard stands for `part`."""
        escaped = re.sub(r"[^\w\x80-\U0010ffff-]|^-|_$", r"`\g<0>", part)
        features = tuple(
            each._replace(values=tuple(value.replace(WILDCARD, part) for value in each.values))
            for each in self.features
        )
        cells = {name: self.cells[name].replace(MATCH, escaped) for name in ("xle", "embed")}
        cells |= {"tag": cell_of(tag), "lfg": self.cells["lfg"].replace(WILDCARD, part)}
        embedding = _read_embedding(cells["embed"])
        return replace(
            self,
            tag=tag,
            features=features,
            xle=cells["xle"],
            embedding=embedding,
            cells={**self.cells, **cells},
        )


def tag_of(cell: str) -> str:
    """The tag that a cell names: `dat` is `+dat`, which spreadsheets misread, and `\\PL` is `PL`."""
    if cell.startswith(("'+", "=+", "\\")):
        return cell[1:]
    return f"+{cell}" if cell[:1].isalnum() and not cell.endswith("+") else cell


def cell_of(tag: str) -> str:
    """The shortest cell that names `tag`."""
    return next(cell for cell in (tag[1:], tag, f"\\{tag}") if tag_of(cell) == tag)


def read_row(cells: Mapping[str, str], line: int) -> Row:
    """The row with these cells, by column. A bad cell raises ValueError, which names its column."""
    cells = {column: cells.get(column, "") for column in COLUMNS}
    after = tuple(cells["after"].replace(",", " ").split())
    for category in (*after, *filter(None, [cells["category"], cells["slot"]])):
        if not _CATEGORY.fullmatch(category) or category.endswith("_BASE"):
            raise ValueError(f"'{category}' cannot name a category: use letters, digits and hyphens")
    if cells["upos"] and cells["upos"] not in UPOS:
        hint = did_you_mean(cells["upos"].upper() + " ", UPOS)
        raise ValueError(f"upos: '{cells['upos']}' is not a UD part of speech{hint}")
    if cells["stem"] and not cells["category"]:
        raise ValueError("stem: only a row that sets a category can say what its stems contribute")
    for column, other in (("initial", "below"), ("below", "initial")):
        if cells[column] and any(cells[name] for name in ("after", "category", "embed", other)):
            raise ValueError(f"{column}: such a row must leave after, category, embed and {other} empty")
        if cells[column] and WILDCARD in cells["tag"]:
            raise ValueError(f"{column}: such a row names one tag, not a pattern")
    if cells["slot"].startswith("STEM-"):
        raise ValueError("slot: names that start with STEM- are the categories of stems")
    if cells["tag"].count(WILDCARD) > 1 and (
        WILDCARD in cells["lfg"] or MATCH in cells["xle"] + cells["embed"]
    ):
        raise ValueError(f"tag: a pattern whose match is used in a value may have only one {WILDCARD}")
    if MATCH in cells["xle"] + cells["embed"] and WILDCARD not in cells["tag"]:
        raise ValueError(f"{MATCH} needs a pattern such as 'psp_{WILDCARD}' in the tag column")
    features = [_read_feature(item.strip()) for item in re.split("[;|]", cells["lfg"]) if item.strip()]
    given = [feature for feature in features if feature.values != (NO_VALUE,)]
    for feature in given:
        if sum(other.path == feature.path for other in given) > 1:
            raise ValueError(f"lfg: {' '.join(feature.path)} stands twice; write alternatives as A=x,y")
    return Row(
        tag=tag_of(cells["tag"]),
        after=after,
        category=cells["category"],
        features=tuple(given),
        cancels=frozenset(feature.path for feature in features if feature not in given),
        upos=cells["upos"],
        ud=_read_ud(cells["ud"]),
        unimorph=_read_unimorph(cells["unimorph"]),
        embedding=_read_embedding(cells["embed"]),
        xle=cells["xle"],
        stem=cells["stem"],
        initials=_read_initials(cells["initial"]),
        below=_read_band(cells["below"]),
        slot=cells["slot"],
        cells=cells,
        line=line,
    )


def _read_initials(cell: str) -> tuple[str, ...]:
    letters = tuple(unicodedata.normalize("NFC", cell).split())
    if any(len(letter) > 1 for letter in letters):
        raise ValueError("initial: expected single characters with spaces between them, or * for all others")
    return letters


def _read_band(cell: str) -> int | None:
    band = re.fullmatch(r"([1-9])(\.0+)?", cell)
    if cell and not band:
        raise ValueError(f"below: expected a frequency band from 1 to 9, not '{cell}'")
    return int(band[1]) if band else None


def _read_feature(item: str) -> Feature:
    default = item.startswith("(") and item.endswith(")")
    name, _, value = (item[1:-1] if default else item).partition("=")
    path, values = tuple(name.split()), tuple(part.strip() for part in value.split(","))
    if not path or not all(map(_ATTRIBUTE.fullmatch, path)) or not all(values) or "=" in value:
        raise ValueError(f"lfg: expected features such as 'CASE=dat; SUBJ NUM=sg', not '{item}'")
    return Feature(path, tuple(value.strip("'") or value for value in values), default)


def _read_embedding(cell: str) -> Embedding | None:
    if not cell:
        return None
    place, _, constraints = cell.partition(":")
    path = tuple(place.strip().removesuffix("$").split())
    if not path or not all(map(_ATTRIBUTE.fullmatch, path)):
        raise ValueError(f"embed: expected a function such as 'XCOMP', or 'MOD $' for a set, not '{cell}'")
    return Embedding(path, place.strip().endswith("$"), constraints.strip())


def _read_ud(cell: str) -> Changes:
    sets, removes, keeps = [], set[str](), set[str]()
    for item in re.findall(r"[^|;\s]+", re.sub(r"\s*([=,])\s*", r"\1", cell)):
        name, equals, value = item.partition("=")
        values = sorted(value.split(","), key=str.lower)
        if not equals and (name == KEEP_ALL or _UD_NAME.fullmatch(name)):
            keeps.add(name)
        elif _UD_NAME.fullmatch(name) and value == NO_VALUE:
            removes.add(name)
        elif _UD_NAME.fullmatch(name) and all(map(_UD_VALUE.fullmatch, values)):
            sets.append((name, ",".join(values)))
        elif item != NO_VALUE:
            raise ValueError(f"ud: expected features such as 'Case=Dat|Number=Plur', not '{item}'")
    return Changes(tuple(sets), frozenset(removes), frozenset(keeps))


def _read_unimorph(cell: str) -> Changes:
    sets, removes, keeps = [], set[str](), set[str]()
    for item in re.findall(r"[^|;\s]+", cell):
        name = item.removesuffix(f"={NO_VALUE}")
        if name in unimorph.DIMENSIONS or item == KEEP_ALL:
            (keeps if name == item else removes).add(name)
        elif dimension := unimorph.dimension_of(item):
            sets.append((dimension, item))
        else:
            hint = did_you_mean(name, [*unimorph.LABELS, *unimorph.DIMENSIONS])
            raise ValueError(f"unimorph: the schema has no label or dimension '{name}'{hint}")
    return Changes(tuple(sets), frozenset(removes), frozenset(keeps))
