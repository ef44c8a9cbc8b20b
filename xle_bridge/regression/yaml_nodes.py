"""YAML read as plain text with line numbers.

Loading it as values would turn the words `no`, `null` and `007` into other things, and drop repeated keys.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from xle_bridge.characters import WIDE_AND_NO_BREAK_SPACES, hidden_cause
from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_text
from xle_bridge.limits import DEEPEST_NESTING, TOO_DEEP

_MERGE_KEY = "<<"
_QUOTE_HINT = "put quotation marks round a word or analysis that holds punctuation"


class Text(NamedTuple):
    value: str
    quoted: bool
    place: Place


class Node:
    def __init__(self, node: Any, path: str) -> None:
        self._node = node
        self.place = Place(path, node.start_mark.line + 1)

    @property
    def is_empty(self) -> bool:
        return bool(self._node.id == "scalar" and not self._node.value and not self._node.style)

    @property
    def is_mapping(self) -> bool:
        return bool(self._node.id == "mapping")

    def text(self, what: str) -> Text:
        if self._node.id != "scalar" or not self._node.value.strip():
            raise self.place.error(f"expected {what}; {_QUOTE_HINT}")
        if not self._node.tag.startswith("tag:yaml.org"):
            raise self.place.error(f"YAML drops '{self._node.tag}' as a type's name; {_QUOTE_HINT}")
        return Text(self._node.value.strip(), bool(self._node.style), self.place)

    def texts(self, what: str) -> list[Text]:
        """A list of texts, or one that stands alone."""
        return [item.text(what) for item in self._items()]

    def pairs(self, what: str, single: Collection[str] = ()) -> Iterator[tuple[Text, Node]]:
        """The keys and values in their order. A repeated key is given again, unless it is a `single` one."""
        lines: dict[str, int] = {}
        for key, value, is_own in self._pairs(what, (), set()):
            if is_own and key.value in single:
                if key.value in lines:
                    raise key.place.error(f"'{key.value}' stands twice; first on line {lines[key.value]}")
                lines[key.value] = key.place.line
            yield key, value

    def _pairs(
        self, what: str, merging: tuple[int, ...], merged: set[int]
    ) -> Iterator[tuple[Text, Node, bool]]:
        if self.is_empty:
            return
        if not self.is_mapping or id(self._node) in merging:
            raise self.place.error(f"expected {what}, with a space after each colon")
        if len(merging) > DEEPEST_NESTING:
            raise self.place.error(TOO_DEEP)
        if id(self._node) in merged:
            return
        merged.add(id(self._node))
        for key_node, value_node in self._node.value:
            key = Node(key_node, self.place.path).text("a key before the colon")
            value = Node(value_node, self.place.path)
            if key.value == _MERGE_KEY and not key.quoted:
                for item in value._items():
                    yield from item._pairs(what, (*merging, id(self._node)), merged)
            else:
                yield key, value, not merging

    def _items(self) -> list[Node]:
        if self._node.id != "sequence":
            return [self]
        return [Node(item, self.place.path) for item in self._node.value]


def load(path: str | os.PathLike[str]) -> Node:
    import yaml

    text = read_text(path)
    try:
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, path) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(
            f"YAML forbids the character U+{ord(text[error.position]):04X}", path, line
        ) from None
    except RecursionError:
        raise InputError("the brackets or indents are nested too deeply", path) from None
    if root is None:
        raise InputError("the file is empty", path)
    return Node(root, os.fspath(path))


def _syntax_error(error: Any, text: str, path: str | os.PathLike[str]) -> InputError:
    mark = error.problem_mark or error.context_mark
    lines, index = text.split("\n"), text.count("\n", 0, mark.index)
    # Without a plain space after its colon, a key shows as a fault only on the next line.
    if index and re.search(f":[{WIDE_AND_NO_BREAK_SPACES}]", lines[index - 1]):
        return InputError(f"not valid YAML{hidden_cause(lines[index - 1])}", path, index)
    source = lines[index]
    message = f"not valid YAML: {error.problem}"
    if error.context_mark and error.context_mark.line != mark.line:
        message += f" ({error.context} from line {error.context_mark.line + 1})"
    hint = "use spaces, not tabs" if text[mark.index : mark.index + 1] == "\t" else _QUOTE_HINT
    return InputError(
        f"{message}; {hint}{hidden_cause(source)}", path, mark.line + 1, mark.column + 1, source or None
    )
