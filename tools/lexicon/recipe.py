"""A language's recipe: the TOML files of its folder, with the notation of their words and patterns."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.toml import parse_toml

from .rewriting import MODES, Rule, in_turn, table_rule

DATA = Path(__file__).with_name("data")
_TABLES = ("strings", "spelling", "patterns", "rewrite", "define", "evidence", "source", "trial", "output")


class Recipe:
    """The files' tables merged, and their steps in the order of the files' names.

    `to_sounds` gives a word in the form in which the steps hold it, and `to_script` undoes that.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.tables: dict[str, dict[str, Any]] = {name: {} for name in _TABLES}
        self.steps: list[dict[str, Any]] = []
        for path in sorted(folder.glob("*.toml")):
            data = parse_toml(read_text(path), path)
            self.steps += data.pop("step", [])
            for name, table in data.items():
                if name not in _TABLES:
                    raise InputError(f"unknown table [{name}]", path)
                if twice := table.keys() & self.tables[name].keys():
                    raise InputError(f"another file has '{min(twice)}' in [{name}] too", path)
                self.tables[name] |= table
        self.to_sounds, self.to_script, self.repair = (
            partial(in_turn, self._rules(self.tables["spelling"].get(name, []), str))
            for name in ("to_sounds", "to_script", "repair")
        )
        self.is_word = pattern(self.expand(self.tables["spelling"]["word"])).fullmatch

    def expand(self, text: str) -> str:
        """The text with each `{NAME}` replaced from [strings]."""

        def named(found: re.Match[str]) -> str:
            if found[1] not in self.tables["strings"]:
                raise InputError(f"[strings] lacks {found[1]}", self.folder)
            return self.expand(self.tables["strings"][found[1]])

        return re.sub(r"\{([A-Z_]+)\}", named, text)

    def text(self, text: str) -> str:
        """A string of the recipe as the steps see it."""
        return str(self.to_sounds(self.expand(text)))

    def rewrite(self, name: str) -> Callable[[str], Any]:
        ((mode, rules),) = self.tables["rewrite"][name].items()
        if mode not in MODES:
            raise InputError(f"rewrite '{name}': '{mode}' is none of {', '.join(MODES)}", self.folder)
        return partial(MODES[mode], self._rules(rules, self.text))

    def _rules(self, rules: list[Any], convert: Callable[[str], str]) -> list[Rule]:
        return [
            table_rule({convert(old): convert(new) for old, new in rule.items()})
            if isinstance(rule, dict)
            else (pattern(convert(self.expand(rule[0]))), [convert(new) for new in rule[1:]])
            for rule in rules
        ]


def pattern(text: str) -> re.Pattern[str]:
    """A regular expression in which white space separates alternatives."""
    return re.compile("|".join(text.split()))
