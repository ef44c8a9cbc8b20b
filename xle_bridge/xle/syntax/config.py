"""The CONFIG section."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.xle.syntax.forms import Source, unescape
from xle_bridge.xle.syntax.sections import Section, statements

# The field that lists the sections of each kind.
SECTION_FIELDS = {
    "LEXICON": "LEXENTRIES",
    "RULES": "RULES",
    "TEMPLATES": "TEMPLATES",
    "FEATURES": "FEATURES",
    "MORPHOLOGY": "MORPHOLOGY",
}
_FIELDS = {
    *SECTION_FIELDS.values(),
    *("ROOTCAT", "REPARSECAT", "FILES", "BASECONFIGFILE", "EPSILON", "CHARACTERENCODING"),
    *("GOVERNABLERELATIONS", "SEMANTICFUNCTIONS", "NONDISTRIBUTIVES", "OPTIMALITYORDER"),
    # These have no bearing on the solutions of a parse.
    *("GENOPTIMALITYORDER", "GRAMMARVERSION", "OTHERFILES", "PERFORMANCEVARSFILE", "PARAMETERS"),
    *("EXTERNALATTRIBUTES", "ENCRYPTFILES"),
}
_WORD = re.compile(r"(?:`.|[^\s`])+")
_SECTION_NAME = re.compile(r"\(\s*([^\s()]+)\s+([^\s()]+)\s*\)")


@dataclass(frozen=True)
class Config:
    """Each field's text, by its keyword."""

    fields: Mapping[str, Source]
    place: Place

    def words(self, keyword: str) -> list[tuple[str, Place]]:
        source = self.fields.get(keyword)
        if source is None:
            return []
        return [(unescape(word[0]), source.after(word.start()).place) for word in _WORD.finditer(source.text)]

    def value(self, keyword: str) -> str | None:
        return "".join(word for word, _ in self.words(keyword)) or None

    def section_names(self, kind: str) -> list[tuple[tuple[str, str], Place]]:
        """The sections in force, lowest priority first."""
        source = self.fields.get(SECTION_FIELDS[kind])
        if source is None:
            return []
        if stray := _SECTION_NAME.sub("", source.text).split():
            raise source.place.error(
                f"{SECTION_FIELDS[kind]} lists sections as (NAME NAME) and ends in a period, "
                f"but has '{stray[0]}'"
            )
        names = _SECTION_NAME.finditer(source.text)
        return [((name[1], name[2]), source.after(name.start()).place) for name in names]

    def attributes(self, keyword: str) -> re.Pattern[str]:
        """A pattern to `fullmatch` the attributes that a field lists; `?` there is any character."""
        source = self.fields.get(keyword, Source("", self.place))
        operators = {"?": ".", "*": "*", "+": "+", "{": "(?:", "|": "|", "}": ")", "(": "(?:", ")": ")?"}
        operators |= {"[": "(?:", "]": ")"}
        patterns = [
            "".join(operators.get(char) or re.escape(char[-1]) for char in re.findall("`.|.", word))
            for word in _WORD.findall(re.sub(r"(?<=[{|])\s+|\s+(?=[|}])", "", source.text))
        ]
        try:
            return re.compile("|".join(patterns) or "(?!)")
        except re.error:
            raise source.place.error(f"{keyword} has a pattern that is not well formed") from None


def read_config(section: Section, warnings: list[InputError]) -> Config:
    fields = {}
    for statement in statements(section, warnings):
        written = re.split(r"[\s(]", statement.text)[0]
        keyword = written.upper()
        if keyword not in _FIELDS:
            message = f"the CONFIG field '{written}' is not supported{did_you_mean(keyword, _FIELDS)}"
            warnings.append(statement.place.error(message))
        fields[keyword] = statement.after(len(written))
    config = Config(fields, section.place)
    for keyword in fields:
        for word, place in config.words(keyword):
            if word in _FIELDS:
                raise place.error(f"the field {keyword} needs a period before {word}")
    return config
