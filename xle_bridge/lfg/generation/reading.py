"""The f-structures of a Prolog or JSON file, as input to generation."""

from __future__ import annotations

import itertools
import json
import re
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

from xle_bridge.errors import InputError, Place
from xle_bridge.files.json import JsonObject, parse_json
from xle_bridge.lfg.output import prolog_reading
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

_NEWEST_JSON = 1
_TERM = re.compile(r"^[ \t]*fstructure\s*\(", re.MULTILINE)
_ROOT_CATEGORY = re.compile(r"'rootcategory'\('([^']+)'\)")
_WRITTEN_FORM = re.compile(r"([^<>]+)(?:<([^<>]*)>([^<>]*))?")


class Input(NamedTuple):
    place: Place
    fstructure: FStructure
    category: str | None


def read_inputs(text: str, path: str, solution: int = 0) -> list[Input]:
    """One for each Prolog term or JSON line. Where that has several solutions, the one of this index."""
    text = unicodedata.normalize("NFC", text)
    if starts := [found.start() for found in _TERM.finditer(text)]:
        return [
            _of_prolog(text[start:end], Place(path, text.count("\n", 0, start) + 1), solution)
            for start, end in zip(starts, [*starts[1:], None], strict=True)
        ]
    if not text.lstrip().startswith("{"):
        cause = "this is neither a JSON object nor an fstructure(...) term" if text.strip() else "it is empty"
        raise InputError(f"{cause}; `parse --format json` writes an f-structure to start from", path)
    return [_of_json(piece, Place(path, line), solution) for line, piece in _documents(text)]


def _of_prolog(text: str, place: Place, solution: int) -> Input:
    try:
        found = list(itertools.islice(prolog_reading.loads(text, place.path), solution + 1))
    except InputError as error:
        raise place.error(error.message) from None
    category = _ROOT_CATEGORY.search(text)
    return Input(place, _chosen(found, solution, place), category[1] if category else None)


def _chosen(solutions: list[Any], index: int, place: Place) -> Any:
    if index >= len(solutions):
        raise place.error(f"there is no solution {index + 1} here, only {len(solutions)}")
    return solutions[index]


def _documents(text: str) -> Iterator[tuple[int, str]]:
    """Each line if the first is a whole object, as `parse` writes them; or else the whole text."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    try:
        json.loads(lines[0][1])
    except (ValueError, RecursionError):
        yield 1, text
    else:
        yield from lines


def _of_json(text: str, place: Place, solution: int) -> Input:
    record = parse_json("\n" * (place.line - 1) + text, place.path, typed=True)
    category = record.get("category") if "solutions" in record else None
    if record.get("format", _NEWEST_JSON) != _NEWEST_JSON:
        raise place.error(f"this has format {record['format']}, and this xle-bridge reads {_NEWEST_JSON}")
    solutions = record.get("solutions", [record])
    chosen = _chosen(solutions if isinstance(solutions, list) else [], solution, place)
    written = chosen.get("fstructure", chosen) if isinstance(chosen, dict) else chosen
    if not isinstance(written, JsonObject):
        raise place.error("an f-structure is a JSON object")
    return Input(
        place, _JsonReader(place.path).root(written), category if isinstance(category, str) else None
    )


class _JsonReader:
    def __init__(self, path: str) -> None:
        self._path = path
        self._by_id: dict[str, FStructure] = {}
        self._written: dict[str, JsonObject] = {}
        self._references: dict[str, Place] = {}
        self._arguments: list[tuple[list[Content], FStructure, str, Place]] = []

    def root(self, written: JsonObject) -> FStructure:
        root = self._structure(written)
        for key, place in self._references.items():
            if key not in self._written:
                raise place.error(f'no structure has the "$id" {key}')
        for arguments, holder, path, place in self._arguments:
            values = ["NULL"] if path == "NULL" else holder.values(path)
            if len(values) != 1:
                raise place.error(f"the PRED has the argument {path}, which this structure lacks")
            arguments += values
        return root

    def _place(self, written: JsonObject, key: str) -> Place:
        return Place(self._path, written.lines[key])

    def _structure(self, written: JsonObject) -> FStructure:
        if "$ref" in written:
            self._references.setdefault(str(written["$ref"]), self._place(written, "$ref"))
            return self._by_id.setdefault(str(written["$ref"]), FStructure())
        structure = FStructure()
        if "$id" in written:
            key = str(written["$id"])
            structure = self._by_id.setdefault(key, structure)
            first = self._written.setdefault(key, written)
            if first is not written:
                self._require_same(first, written)
                return structure
        for name, value in written.items():
            place = self._place(written, name)
            if name == "$members":
                structure.members = self._contents(value, structure, place)
            elif name == "PRED" and isinstance(value, str):
                structure.attributes[name] = self._written_form(value, structure, place)
            elif name != "$id":
                structure.attributes[name] = self._content(value, structure, place)
        return structure

    def _require_same(self, first: JsonObject, second: JsonObject) -> None:
        """An edit to one copy of a shared structure must not be lost."""
        for name in [*first, *second] if len(second) > 1 else ():
            ours, theirs = first.get(name), second.get(name)
            if isinstance(ours, JsonObject) and isinstance(theirs, JsonObject) and "name" not in ours:
                if "$ref" not in ours and "$ref" not in theirs:
                    self._require_same(ours, theirs)
            elif ours != theirs and (name != "$members" or "$ref" not in str([ours, theirs])):
                raise self._place(second, next(iter(second))).error(
                    f"the copies of structure {second.get('$id', '')} differ in {name}; "
                    'make them the same, or write {"$ref": ID} for all but one'
                )

    def _contents(self, values: object, holder: FStructure, place: Place) -> list[Content]:
        if not isinstance(values, list):
            raise place.error("a list in [ ] is expected here")
        return [self._content(each, holder, place) for each in values]

    def _content(self, value: object, holder: FStructure, place: Place) -> Content:
        if isinstance(value, list):
            return FStructure(members=self._contents(value, holder, place))
        if isinstance(value, JsonObject) and "name" in value:
            if not isinstance(value["name"], str):
                raise self._place(value, "name").error("the name of a PRED is text in quotes")
            thematic, others = (
                self._contents(value.get(key, []), holder, place) for key in ("arguments", "nonthematic")
            )
            return SemanticForm(value["name"], 0, thematic, others)
        if isinstance(value, JsonObject):
            return self._structure(value)
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise place.error(f'{json.dumps(value)} is no value; write an atom in quotes, as in "+"')
        return str(value).strip()

    def _written_form(self, text: str, holder: FStructure, place: Place) -> SemanticForm:
        """`see<SUBJ, OBJ>`, or as in a grammar, `'seem<(^ XCOMP)>(^ SUBJ)'`."""
        found = _WRITTEN_FORM.fullmatch(text.strip().strip("'"))
        if not found:
            raise place.error(f"write a PRED as 'name' or 'name<SUBJ, OBJ>', not as '{text}'")
        form = SemanticForm(found[1].strip(), 0)
        for arguments, written in ((form.thematic, found[2]), (form.nonthematic, found[3])):
            for path in re.findall(r"\(\^([^()]*)\)|([^\s,()]+)", written or ""):
                self._arguments.append((arguments, holder, "".join(path).strip(), place))
        return form
