"""The versioned TOML files in which a pack keeps facts about its language."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterator
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.files.decoding import read_text
from xle_bridge.files.toml import parse_toml


class Section:
    """A table of such a file. Its strings come normalised, and its faults name their line."""

    def __init__(
        self, values: dict[str, Any], path: Path, text: str, normalise: Callable[[str], str], start: int = 0
    ) -> None:
        self._values = values
        self._path = path
        self._text = text
        self._normalise = normalise
        self._start = start

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def fault(self, key: str, message: str) -> InputError:
        return InputError(message, self._path, self._text.count("\n", 0, self._position(key)) + 1)

    def only(self, *known: str) -> Section:
        for key in self._values:
            if key not in known:
                raise self.fault(key, f"unknown key '{key}'{did_you_mean(key, known)}")
        return self

    def is_table(self, key: str) -> bool:
        return isinstance(self._values.get(key), dict)

    def section(self, key: str) -> Section:
        return self._below(self._get(key, dict, "a table", {}), self._position(key))

    def sections(self, key: str) -> list[Section]:
        """The tables of `[[key]]`."""
        tables = self._list(key, dict, f"tables that each start with [[{key}]]")
        starts = [found.start() for found in re.finditer(rf"^\[\[{re.escape(key)}\]\]", self._text, re.M)]
        if len(starts) != len(tables):
            starts = [self._position(key)] * len(tables)
        return [self._below(table, start) for table, start in zip(tables, starts, strict=True)]

    def text(self, key: str, default: str | None = None) -> str:
        return self._normalise(self._get(key, str, "a string", default))

    def strings(self, key: str) -> list[str]:
        """A list of strings, or one that stands alone."""
        value = self._values.get(key)
        items = [value] if isinstance(value, str) else self._list(key, str, "a list of strings")
        return list(map(self._normalise, items))

    def words(self, key: str) -> list[str]:
        """A string of words with spaces between them."""
        return self._normalise(self._get(key, str, "a string of words", "")).split()

    def phrases(self, key: str) -> list[str]:
        """A string of phrases with commas or line ends between them."""
        text = self._normalise(self._get(key, str, "a string of phrases", ""))
        return [" ".join(phrase.split()) for phrase in re.split("[,\n]", text) if phrase.strip()]

    def word_table(self, key: str) -> dict[str, list[str]]:
        """A table whose keys and values are both words. Each word of a key gets all those of its value."""
        table = self.section(key)
        return {word: table.words(words) for words in table for word in self._normalise(words).split()}

    def pattern(self, key: str) -> re.Pattern[str] | None:
        source = self._get(key, str, "a regular expression", "")
        try:
            return re.compile(source) if source else None
        except (re.error, OverflowError) as error:
            raise self.fault(
                key, f"'{source}' is no regular expression: {getattr(error, 'msg', error)}"
            ) from None

    def number(self, key: str, default: float | None = None) -> float:
        value: float = self._get(key, (int, float), "a number", default)
        if not math.isfinite(value):
            raise self.fault(key, f"'{key}' must be a finite number")
        return value

    def integer(self, key: str, default: int | None = None) -> int:
        return int(self._get(key, int, "a whole number", default))

    def flag(self, key: str, default: bool = False) -> bool:
        return bool(self._get(key, bool, "true or false", default))

    def choice(self, key: str, choices: Collection[str], default: str) -> str:
        value: str = self._get(key, str, "a string", default)
        if value not in choices:
            raise self.fault(key, f"'{key}' must be one of: {', '.join(choices)}")
        return value

    def _list(self, key: str, kind: type, name: str) -> list[Any]:
        items: list[Any] = self._get(key, list, name, [])
        if not all(isinstance(item, kind) for item in items):
            raise self.fault(key, f"'{key}' must be {name}")
        return items

    def _get(self, key: str, kind: type | tuple[type, ...], name: str, default: Any) -> Any:
        value = self._values.get(key, default)
        if value is None:
            raise self.fault(key, f"'{key}' is missing; it must be {name}")
        if not isinstance(value, kind) or (isinstance(value, bool) and kind is not bool):
            raise self.fault(key, f"'{key}' must be {name}")
        return value

    def _below(self, values: dict[str, Any], start: int) -> Section:
        return Section(values, self._path, self._text, self._normalise, start)

    def _position(self, key: str) -> int:
        as_key = re.compile(rf"""^[^#\n]*?(?<![^\s\["'.{{,]){re.escape(key)}["']?\s*[=\].]""", re.M)
        found = as_key.search(self._text, self._start) if key in self._values else None
        return found.start() if found else self._start


def read_settings_file(path: Path, version: int, normalise: Callable[[str], str] = str) -> Section:
    """The file's top table. It must declare this `version`."""
    text = read_text(path)
    values = parse_toml(text, path)
    data = Section(values, path, text, normalise)
    found = values.get("version")
    if isinstance(found, int) and found > version:
        raise data.fault("version", f"this file has format version {found}; it needs a newer xle-bridge")
    if found != version:
        raise data.fault("version", f"the file must start with: version = {version}")
    return data
