"""The input of generation, as numbered structures and one bit for each fact that must be supplied."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection
from typing import NamedTuple

from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

# An atom, or the number of an f-structure or of a semantic form.
Value = int | str
ROOT = 0


class Fact(NamedTuple):
    value: Value
    bit: int


class Form(NamedTuple):
    name: str
    thematic: list[Value]
    nonthematic: list[Value]
    bit: int


def is_empty(content: Content, skipped: Callable[[str], bool], above: tuple[Content, ...] = ()) -> bool:
    """Whether nothing is left of it without the `skipped` attributes."""
    if not isinstance(content, FStructure) or content.members:
        return False
    values = (value for name, value in content.attributes.items() if not skipped(name))
    return content in above or all(is_empty(value, skipped, (*above, content)) for value in values)


class Target:
    """An f-structure without its `ignored` attributes and without attributes that have no value."""

    def __init__(self, root: FStructure, ignored: Collection[str]) -> None:
        self.attributes: list[dict[str, Fact]] = []
        self.members: list[list[Fact]] = []
        self.forms: dict[int, Form] = {}
        self.descriptions: dict[int, str] = {}  # by bit
        self._waiting: list[tuple[FStructure | SemanticForm, str]] = []
        self._numbers: dict[FStructure | SemanticForm, int] = {}
        self._number(root, "^")
        for number, (content, path) in enumerate(self._waiting):
            if isinstance(content, SemanticForm):
                self._add_form(number, content, path)
            else:
                self._add_structure(number, content, path, ignored)
        self.all_facts = (1 << len(self.descriptions)) - 1
        self.parents: dict[Value, list[tuple[str, int]]] = defaultdict(list)
        for number, attributes in enumerate(self.attributes):
            for name, fact in (*attributes.items(), *(("$", fact) for fact in self.members[number])):
                self.parents[fact.value].append((name, number))
        # The structures that a phrase may stand for.
        self.phrases = [n for n, each in enumerate(self.attributes) if "PRED" in each or self.members[n]]
        self.names = {form.name for form in self.forms.values()}
        self.atoms = {value for value in self.parents if isinstance(value, str)}

    def _number(self, content: Content, path: str) -> Value:
        if isinstance(content, str):
            return content
        if content not in self._numbers:
            self._numbers[content] = len(self._waiting)
            self._waiting.append((content, path))
            self.attributes.append({})
            self.members.append([])
        return self._numbers[content]

    def _bit(self, description: str) -> int:
        bit = 1 << len(self.descriptions)
        self.descriptions[bit] = description
        return bit

    def _add_form(self, number: int, form: SemanticForm, path: str) -> None:
        thematic = [self._number(each, f"{path} ARG{n}") for n, each in enumerate(form.thematic, 1)]
        others = [self._number(each, f"{path} NOTARG{n}") for n, each in enumerate(form.nonthematic, 1)]
        arguments = f" with {len(thematic) or 'no'} argument{'s' * (len(thematic) != 1)}"
        self.forms[number] = Form(
            form.name, thematic, others, self._bit(f"({path}) = '{form.name}'{arguments}")
        )

    def _add_structure(self, number: int, structure: FStructure, path: str, ignored: Collection[str]) -> None:
        for name, value in structure.attributes.items():
            if name not in ignored and not is_empty(value, ignored.__contains__):
                said = f"({path} {name})" + (f" = {value}" if isinstance(value, str) else "")
                self.attributes[number][name] = Fact(self._number(value, f"{path} {name}"), self._bit(said))
        for member in structure.members:
            name = member if isinstance(member, str) else member.name
            bit = self._bit(f"the member {name} of ({path})" if name else f"a member of ({path})")
            self.members[number].append(Fact(self._number(member, f"{path} $"), bit))

    def facts_under(self, value: Value) -> int:
        """The bits of all that can be reached from a value."""
        bits, reached = 0, [value]
        for each in reached:
            if isinstance(each, int):
                facts = [*self.attributes[each].values(), *self.members[each]]
                bits |= sum(fact.bit for fact in facts) | (self.forms[each].bit if each in self.forms else 0)
                reached += {fact.value for fact in facts}.difference(reached)
        return bits

    def described(self, bits: int) -> list[str]:
        """The facts of these bits: the semantic forms if there are any, else the atoms, else the rest."""
        facts = (fact for attributes in self.attributes for fact in attributes.values())
        forms = sum(form.bit for form in self.forms.values())
        atoms = sum(fact.bit for fact in facts if isinstance(fact.value, str))
        bits = bits & forms or bits & atoms or bits
        return [description for bit, description in self.descriptions.items() if bits & bit]
