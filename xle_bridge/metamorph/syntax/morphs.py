"""Reading the nested JSON morph tables."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field

from xle_bridge.errors import Place, did_you_mean
from xle_bridge.files.json import JsonObject, parse_json
from xle_bridge.metamorph.syntax.rules import ClassList
from xle_bridge.metamorph.syntax.symbols import (
    COPY,
    COPY_SIGN,
    EMPTY_MORPH,
    ROOT_COPY,
    TRIGGER,
    WORD_COPY,
    Label,
    Symbols,
    clean_name,
    marker_symbols,
    parse_labels,
)

_FIELDS = ("label", "marker", "classes", "note")
# Slips, most of them from the way in which grammars write affixes.
_ODD_MARKERS = {
    r"^\s.*\S|\S\s+$": "starts or ends with a space; it is dropped, for no word has one there",
    r"^[-–][^-–<∅]|[^-–>∅][-–]$": "is spelled with its hyphen; if that is meant, put ∅ beside the hyphen",
    r"^[Ø⌀0]$": 'is spelled as it stands; an empty one is written ""',
    r"\S(?:, | ?/ ?| ~ )\S": "is one string; give each variant a morph of its own",
}


@dataclass(frozen=True, eq=False)
class Morph:
    """`names` are its levels, outermost first. A morph without a marker is only a label."""

    names: tuple[str, ...]
    labels: tuple[Label, ...]
    marker: Symbols | None
    classes: ClassList | None
    place: Place


@dataclass
class MorphTables:
    morphs: list[Morph] = field(default_factory=list)
    # Each level's full path, by its last name and by its dotted paths: past1, past.past1, tense.past.past1.
    levels: dict[str, dict[tuple[str, ...], Place]] = field(default_factory=dict)
    # Gives a marker that is read into these tables the spelling that it has in words.
    clean: Callable[[str], str] = str
    warnings: list[str] = field(default_factory=list)

    def under(self, path: tuple[str, ...]) -> list[Morph]:
        return [morph for morph in self.morphs if morph.names[: len(path)] == path]


def read_morphs(text: str, path: str, into: MorphTables) -> None:
    _read_level(parse_json(text, path, typed=True), (), None, Place(path, 1), into)


def _string(value: object, what: str, place: Place) -> str:
    if not isinstance(value, str):
        raise place.error(f"{what} must be a string in double quotes")
    if any(char == "\0" or unicodedata.category(char) == "Cs" for char in value):
        raise place.error(f"{json.dumps(value)} has an escape that stands for no character")
    return unicodedata.normalize("NFC", value)


def _members(node: JsonObject, path: str) -> dict[str, tuple[object, Place]]:
    members: dict[str, tuple[object, Place]] = {}
    for key, value in node.items():
        place = Place(path, node.lines[key])
        name = clean_name(_string(key, "a key", place))
        if name in members:
            raise place.error(f"'{name}' stands twice in this table; first on line {members[name][1].line}")
        members[name] = (value, place)
    return members


def _class_list(value: object, place: Place) -> ClassList:
    if not isinstance(value, list):
        raise place.error('classes must be a list, such as ["C1", "C2"]')
    names = [clean_name(_string(item, "a class", place)) for item in value]
    excluded = tuple(name[1:] for name in names if name.startswith("-"))
    return ClassList(tuple(name for name in names if not name.startswith("-")), excluded, place)


def _read_level(
    node: JsonObject, names: tuple[str, ...], classes: ClassList | None, place: Place, into: MorphTables
) -> None:
    members = _members(node, place.path)
    if "classes" in members:
        classes = _class_list(*members["classes"])
    is_morph = bool(names) and ("label" in members or "marker" in members)
    for start in range(len(names)):
        paths = into.levels.setdefault(".".join(names[start:]), {})
        if is_morph and names in paths:
            raise place.error(f"the morph '{'.'.join(names)}' is already defined at {paths[names]}")
        paths.setdefault(names, place)
    for name, (value, where) in members.items():
        if name in ("classes", "note") or (is_morph and name in _FIELDS):
            continue
        if is_morph or not isinstance(value, JsonObject):
            raise where.error(f"'{name}' is neither a level nor a morph's field{did_you_mean(name, _FIELDS)}")
        _read_level(value, (*names, name), classes, where, into)
    if is_morph:
        into.morphs.append(_morph(members, names, classes, place, into))


def _morph(
    members: dict[str, tuple[object, Place]],
    names: tuple[str, ...],
    classes: ClassList | None,
    place: Place,
    into: MorphTables,
) -> Morph:
    texts = {
        key: _string(members[key][0], key, members[key][1]) for key in ("label", "marker") if key in members
    }
    labels = parse_labels(texts.get("label", ""), place)
    labels = tuple(Label(tag, morph and (into.clean(morph) or EMPTY_MORPH)) for tag, morph in labels)
    if "marker" not in texts:
        return Morph(names, labels, None, classes, place)
    typed = texts["marker"]
    for pattern, advice in _ODD_MARKERS.items():
        if re.search(pattern, typed) and not COPY.search(typed):
            into.warnings.append(f"{members['marker'][1]}: the marker '{typed}' {advice}")
    return spelled_morph(names, labels, into.clean(typed), classes, place)


def spelled_morph(
    names: tuple[str, ...], labels: tuple[Label, ...], marker: str, classes: ClassList | None, place: Place
) -> Morph:
    """The last label shows the marker, unless some label already shows a morph."""
    marker = marker.replace(EMPTY_MORPH, "")
    if "|" in marker or any(char < " " for char in marker):
        raise place.error("a marker cannot hold '|' or a control character")
    if len(copies := set(COPY.findall(marker))) > 1 or not copies <= {ROOT_COPY, WORD_COPY}:
        raise place.error(f"a marker can copy either the root with {ROOT_COPY}, or the word with {WORD_COPY}")
    if labels and all(label.morph is None for label in labels):
        shown = COPY.sub(COPY_SIGN, TRIGGER.sub("", marker))
        labels = (*labels[:-1], Label(labels[-1].tag, shown or EMPTY_MORPH))
    return Morph(names, labels, marker_symbols(marker), classes, place)
