"""FEATURES sections."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from xle_bridge.errors import Place
from xle_bridge.xle.syntax.forms import Source, unescape

ANYTHING = "%any"

_HEAD = re.compile(r"([+&!]?)\s*((?:`.|[^\s:`])+(?:::)?)\s*(:?)")
_LIST = r"((?:`.|[^`\]}])*)"
_RANGE = re.compile(rf"->\s*(?:\$\s*\{{{_LIST}\}}|<<\s*\[{_LIST}\]|=\s*((?:`.|[^\s|}}`])+))")


@dataclass(frozen=True)
class Feature:
    """What a feature may hold. Either set may have `%any`; a bare declaration has it in both."""

    name: str
    values: frozenset[str]
    attributes: frozenset[str]
    place: Place

    def allows_value(self, value: str) -> bool:
        return not self.values.isdisjoint((value, ANYTHING))

    def allows_attribute(self, attribute: str) -> bool:
        return not self.attributes.isdisjoint((attribute, ANYTHING))


def read_features(declarations: Iterable[Source]) -> dict[str, Feature]:
    """The declarations in force; they come lowest priority first."""
    features: dict[str, Feature] = {}
    for declaration in declarations:
        edit, new = _read(declaration)
        old = features.get(new.name)
        if old is not None and edit == "+":
            new = Feature(new.name, old.values | new.values, old.attributes | new.attributes, new.place)
        elif old is not None and edit == "&":
            values, attributes = _common(old.values, new.values), _common(old.attributes, new.attributes)
            new = Feature(new.name, values, attributes, new.place)
        if edit == "!" and not (new.values or new.attributes):
            features.pop(new.name, None)
        else:
            features[new.name] = new
    return features


def _common(first: frozenset[str], second: frozenset[str]) -> frozenset[str]:
    return second if ANYTHING in first else first if ANYTHING in second else first & second


def _read(declaration: Source) -> tuple[str, Feature]:
    head = _HEAD.match(declaration.text)
    rest = declaration.text[head.end() :] if head else ""
    if head is None or _RANGE.sub("", rest).strip("{|} \t\n"):
        raise declaration.place.error(
            "a feature is declared as NAME. or NAME: -> $ { values }. or NAME: -> << [ ATTRIBUTES ]."
        )
    ranges = _RANGE.findall(rest) or [(ANYTHING, ANYTHING, "")]
    values = _names(" ".join(f"{listed} {single}" for listed, _, single in ranges))
    attributes = _names(" ".join(listed for _, listed, _ in ranges))
    return head[1], Feature(unescape(head[2]), values, attributes, declaration.place)


def _names(text: str) -> frozenset[str]:
    return frozenset(map(unescape, re.findall(r"(?:`.|[^\s`])+", text)))
