"""Stored readings of a suite's sentences, and how a run differs from them."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.json import parse_json
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm, reachable
from xle_bridge.regression.discovery import BASELINE_SUFFIX
from xle_bridge.regression.regeneration import Regenerated
from xle_bridge.regression.results import Change
from xle_bridge.xle.syntax.testfile import Count

VERSION = 1
# A sentence with more optimal solutions is stored by its count alone.
MOST_READINGS = 1000
_MOST_READINGS_SHOWN = 5
_MOST_FACTS_SHOWN = 8

# An f-structure, flat: the attributes of each structure in it, under the shortest path to that structure.
Reading = dict[str, dict[str, str]]


class Record(NamedTuple):
    """`readings` are those of all the optimal solutions, or none if they were not listed."""

    solutions: Count
    readings: list[Reading]
    regenerated: Regenerated | None = None

    @property
    def is_count_only(self) -> bool:
        return self.solutions.optimal > 0 and not self.readings


def baseline_path(suite: Path) -> Path:
    return suite.with_name(suite.name + BASELINE_SUFFIX)


def record_of(count: Count, structures: Iterable[FStructure]) -> Record:
    return Record(count, sorted(map(reading_of, structures), key=_key))


def reading_of(root: FStructure) -> Reading:
    paths = {root: "^"}
    structures = reachable(root)

    def parts(structure: FStructure) -> list[tuple[str, Content]]:
        members = [(f"${number}", member) for number, member in enumerate(structure.members, 1)]
        return [*structure.attributes.items(), *members]

    for structure in structures:
        own = paths.setdefault(structure, f"argument-{len(paths)}")
        for name, value in parts(structure):
            if isinstance(value, FStructure):
                paths.setdefault(value, f"{own} {name}")

    def text(content: Content, above: tuple[SemanticForm, ...] = ()) -> str:
        if not isinstance(content, SemanticForm):
            return content if isinstance(content, str) else f"({paths[content]})"
        thematic, nonthematic = (
            " ".join(text(each, (*above, content)) for each in arguments if content not in above)
            for arguments in (content.thematic, content.nonthematic)
        )
        return f"'{content.name}{f'<{thematic}>' if thematic else ''}{nonthematic}'"

    reading = {
        paths[structure]: {
            name: text(value)
            for name, value in parts(structure)
            if not (isinstance(value, FStructure) and paths[value] == f"{paths[structure]} {name}")
        }
        for structure in structures
    }
    return {path: attributes for path, attributes in reading.items() if attributes}


def _facts(reading: Reading) -> list[str]:
    return [f"({path} {name}) = {value}" for path, each in reading.items() for name, value in each.items()]


def _key(reading: Reading) -> tuple[str, ...]:
    return tuple(sorted(_facts(reading)))


def differences(old: Record, new: Record) -> list[str]:
    """Describe the change in count, and the readings gained and lost."""
    lines = [f"{new.solutions.in_words}, was {old.solutions}"] * (not new.solutions.equals(old.solutions))
    for word, changes in (("lost", only_in(old, new)), ("gained", only_in(new, old))):
        for change in changes[:_MOST_READINGS_SHOWN]:
            lines += [f"{word}: {change.reading}", *(f"    {fact}" for fact in change.facts)]
        lines += [f"{word} {rest.reading}" for rest in changes[_MOST_READINGS_SHOWN:]]
    return lines


def only_in(mine: Record, other: Record) -> tuple[Change, ...]:
    """Return the first few readings that the other lacks, and then the number of the rest."""
    if other.is_count_only:
        return ()
    extra = list((Counter(map(_key, mine.readings)) - Counter(map(_key, other.readings))).elements())
    by_key = {_key(reading): reading for reading in mine.readings}
    changes = [_described(by_key[key], other.readings) for key in extra[:_MOST_READINGS_SHOWN]]
    if len(extra) > _MOST_READINGS_SHOWN:
        changes.append(Change(f"{len(extra) - _MOST_READINGS_SHOWN} more"))
    return tuple(changes)


def _described(reading: Reading, others: list[Reading]) -> Change:
    """A reading by its predicates, and what sets it apart from the nearest of the others."""
    heads = (f"{path[2:]} {each['PRED']}".strip() for path, each in reading.items() if "PRED" in each)
    name = "; ".join(heads) or "a reading without a PRED"
    if not others:
        return Change(name)
    facts = _facts(reading)
    nearest = min(map(_facts, others), key=lambda other: len(set(other) ^ set(facts)))
    own = [f"with {fact}" for fact in facts if fact not in nearest]
    own = own or [f"without {fact}" for fact in nearest if fact not in facts]
    if len(own) > _MOST_FACTS_SHOWN:
        own[_MOST_FACTS_SHOWN:] = [f"and {len(own) - _MOST_FACTS_SHOWN} more"]
    return Change(name, tuple(own or ["the same f-structure as another solution"]))


def dumps(records: dict[str, Record]) -> str:
    """JSON with one structure on each line, so that a change is a short diff."""

    def line(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    def block(opening: str, items: Iterable[str], closing: str, depth: int) -> str:
        body = ",".join("\n" + " " * (depth + 1) + item for item in items)
        return opening + body + ("\n" + " " * depth if body else "") + closing

    def sentence(text: str, record: Record) -> str:
        readings = (
            block("{", (f"{line(path)}: {line(each)}" for path, each in reading.items()), "}", 2)
            for reading in record.readings
        )
        written = block(f'{line(text)}: {{"solutions": "{record.solutions}", "readings": [', readings, "]", 1)
        if record.regenerated:
            comes_back, others = record.regenerated
            written += f', "comes_back": {line(comes_back)}, "regenerated": '
            written += "null" if others is None else block("[", map(line, others), "]", 1)
        return written + "}"

    sentences = (sentence(text, record) for text, record in records.items())
    return block(f'{{"version": {VERSION}, "sentences": {{', sentences, "}}\n", 0)


def load(path: Path) -> dict[str, Record]:
    try:
        stored = parse_json(read_text(path), path)
    except InputError as error:
        message = (
            f"this baseline is damaged ({error.message}); restore it, or delete it and run with --update"
        )
        raise InputError(message, path, error.line) from None
    try:
        if stored["version"] != VERSION:
            message = (
                f"this baseline has format version {stored['version']}, and this xle-bridge reads {VERSION}"
            )
            raise InputError(f"{message}; a newer baseline needs a newer xle-bridge", path)
        return {text: _record(each) for text, each in stored["sentences"].items()}
    except (LookupError, TypeError, AttributeError, ValueError):
        raise InputError(
            "this is not a baseline; restore it, or delete it and run with --update", path
        ) from None


def _record(stored: Any) -> Record:
    count = Count.read(stored["solutions"])
    if count is None or count.optimal < 0:
        raise ValueError(stored["solutions"])
    readings = [{path: dict(each.items()) for path, each in r.items()} for r in stored["readings"]]
    values = [value for reading in readings for each in reading.values() for value in each.values()]
    is_whole = len(readings) == count.optimal or (not readings and count.optimal > MOST_READINGS)
    if not is_whole or not all(isinstance(value, str) for value in values):
        raise ValueError(values)
    if "comes_back" not in stored:
        return Record(count, readings)
    others = stored["regenerated"]
    if not isinstance(stored["comes_back"], bool) or not isinstance(others, list | None):
        raise ValueError(others)
    return Record(
        count,
        readings,
        Regenerated(stored["comes_back"], None if others is None else tuple(map(str, others))),
    )
