"""Finding a pack, and reading its `pack.toml`."""

from __future__ import annotations

import marshal
import os
import re
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from xle_bridge.cache import remembered, source_key
from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.files.decoding import read_text
from xle_bridge.files.folders import data_folder
from xle_bridge.text.normalising import Normaliser, composed

FORMAT_VERSION = 1
SETTINGS_FILE = "pack.toml"
_NUMBER = (int, float)
# For each key, its type and, for a list or a table, the type of its items.
_KEYS: dict[str, tuple[Any, Any]] = {
    "version": (int, None),
    "code": (str, None),
    "name": (str, None),
    "sublexical_rules": (str, None),
    "inherent_tags": (list, str),
    "normalise": (dict, str),
    "capitals": (bool, None),
    "lower_case": (dict, str),
    "frequency_marks": (dict, int),
    "blocking": (dict, None),
    "blocking.tags": (list, str),
    "blocking.forms": (list, str),
    "blocking.exempt": (list, str),
    "blocking.frequency": (int, None),
    "ranking": (dict, None),
    "ranking.beam": (_NUMBER, None),
    "ranking.guess_beam": (_NUMBER, None),
    "ranking.guessed_letter": (_NUMBER, None),
    "ranking.tags": (dict, _NUMBER),
    "ranking.guessed_lemmas": (dict, _NUMBER),
}
_TYPE_NAMES = {
    bool: "true or false",
    int: "a whole number",
    str: "a string",
    list: "a list",
    dict: "a table",
    _NUMBER: "a number",
}


class RankingSettings(NamedTuple):
    beam: float
    guess_beam: float
    guessed_letter: float
    tags: Mapping[str, float]
    guessed_lemmas: Mapping[str, float]


class BlockingSettings(NamedTuple):
    tags: tuple[str, ...]
    forms: tuple[str, ...]
    exempt: tuple[str, ...]
    frequency: int


class Settings(NamedTuple):
    folder: Path
    code: str
    name: str
    rules_folder: Path | None
    inherent_tags: frozenset[str]
    normalise: Normaliser
    frequency_marks: Mapping[str, int]
    ranking: RankingSettings
    blocking: BlockingSettings
    capitals: bool | None
    lower_case: Mapping[str, str]


def shipped_packs() -> dict[str, Path]:
    shipped = data_folder() / "fst"
    folders = shipped.iterdir() if shipped.is_dir() else ()
    return {folder.name: folder for folder in folders if (folder / SETTINGS_FILE).is_file()}


def find_pack(language: str | os.PathLike[str]) -> Path:
    """A shipped pack's code, or any pack's folder. A code outranks a folder of the same name."""
    shipped = shipped_packs()
    if isinstance(language, str) and language in shipped:
        return shipped[language]
    folder = Path(language)
    if (folder / SETTINGS_FILE).is_file():
        return folder
    if folder.is_dir():
        near = next(
            (path.name for path in folder.iterdir() if path.name.lower().startswith(SETTINGS_FILE)), None
        )
        hint = f"; rename {near} to that" if near else ""
        raise InputError(f"this folder is no pack: it has no {SETTINGS_FILE}{hint}", folder)
    raise InputError(
        f"'{language}' is neither a pack's folder nor a shipped language ({', '.join(sorted(shipped))})"
    )


def read_settings(folder: Path) -> Settings:
    path = folder / SETTINGS_FILE
    # Importing the TOML reader and checking the values take longer than analysing a word.
    values = marshal.loads(remembered(source_key(__name__), [path], lambda: marshal.dumps(_values(path))))
    code = values.get("code", folder.resolve().name)
    if not re.fullmatch(r"[A-Za-z][\w-]*", code, re.ASCII):
        message = f"the code '{code}' names files, so give one of letters and digits: code = \"xx\""
        raise _fault(path, "code", message)
    if "sublexical_rules" in values and not (folder / values["sublexical_rules"]).is_dir():
        raise _fault(path, "sublexical_rules", f"there is no folder '{values['sublexical_rules']}'")
    ranking, blocking = values.get("ranking", {}), values.get("blocking", {})
    return Settings(
        folder,
        code,
        values.get("name", code),
        _rules_folder(folder, code, values.get("sublexical_rules")),
        frozenset(values.get("inherent_tags", ())),
        Normaliser(values.get("normalise")),
        values.get("frequency_marks", {}),
        RankingSettings(
            ranking.get("beam", float("inf")),
            ranking.get("guess_beam", float("inf")),
            ranking.get("guessed_letter", 1.0),
            ranking.get("tags", {}),
            ranking.get("guessed_lemmas", {}),
        ),
        BlockingSettings(
            tuple(blocking.get("tags", ())),
            tuple(blocking.get("forms", ())),
            tuple(blocking.get("exempt", ())),
            blocking.get("frequency", 0),
        ),
        values.get("capitals"),
        {composed(capital): composed(small) for capital, small in values.get("lower_case", {}).items()},
    )


def mistyped_tags(settings: Settings, symbols: Collection[str]) -> Iterator[str]:
    """A warning for each tag in `pack.toml` that is not among the pack's symbols, but nearly."""
    for key, tags in (("inherent_tags", settings.inherent_tags), ("ranking.tags", settings.ranking.tags)):
        for name in sorted({name for each in tags for name in re.findall(r"(?:^|\+)[^+=|]+", each)}):
            if name in symbols or name == "+guess":
                continue
            # A tag that no entry has yet is no slip, so a short one counts only if it lacks its plus sign.
            near = did_you_mean(name, symbols, 0.8) if len(name) > len("+1pl") else ""
            if hint := f"; did you mean '+{name}'?" if f"+{name}" in symbols else near:
                yield str(_fault(settings.folder / SETTINGS_FILE, key, f"the pack has no tag '{name}'{hint}"))


def _values(path: Path) -> dict[str, Any]:
    from xle_bridge.files.toml import parse_toml

    values = parse_toml(read_text(path), path)
    version = values.get("version")
    if version != FORMAT_VERSION:
        if isinstance(version, int) and version > FORMAT_VERSION:
            message = f"this pack has format version {version}; it needs a newer xle-bridge"
            raise _fault(path, "version", message)
        raise _fault(path, "version", f"the file must start with: version = {FORMAT_VERSION}")
    tables = {name: values[name] for name in ("blocking", "ranking") if isinstance(values.get(name), dict)}
    inner = [(f"{name}.{key}", value) for name, table in tables.items() for key, value in table.items()]
    for key, value in [*values.items(), *inner]:
        if problem := _problem(key, value):
            raise _fault(path, key, problem)
    for capital, small in values.get("lower_case", {}).items():
        if len(composed(capital)) != 1 or len(composed(small)) != 1 or capital.islower():
            raise _fault(path, "lower_case", 'give one capital and its small letter on a line: "I" = "ı"')
    for pattern in tables.get("ranking", {}).get("guessed_lemmas", {}):
        try:
            re.compile(pattern)
        except re.error as error:
            raise _fault(
                path, "guessed_lemmas", f"'{pattern}' is no regular expression: {error.msg}"
            ) from None
    return values


def _fault(path: Path, key: str, message: str) -> InputError:
    text = read_text(path)
    found = re.search(rf"^[ \t\[\"'\w.]*{re.escape(key.split('.')[-1])}\b", text, re.MULTILINE)
    return InputError(message, path, text.count("\n", 0, found.start()) + 1 if found else None)


def _problem(key: str, value: Any) -> str | None:
    if key not in _KEYS:
        return f"unknown setting '{key}'{did_you_mean(key, _KEYS)}"
    kind, item_kind = _KEYS[key]
    if not isinstance(value, kind):
        return f"'{key}' must be {_TYPE_NAMES[kind]}"
    if item_kind and not all(
        isinstance(item, item_kind) for item in (value.values() if kind is dict else value)
    ):
        return f"each value in '{key}' must be {_TYPE_NAMES[item_kind]}"
    return None


def _rules_folder(folder: Path, code: str, chosen: str | None) -> Path | None:
    """A copy of a shipped pack goes on using the shipped table until it has its own."""
    if chosen is not None:
        return folder / chosen
    places = (folder.resolve().parent.parent, data_folder())
    return next((path for place in places if (path := place / "sublexical_rules" / code).is_dir()), None)
