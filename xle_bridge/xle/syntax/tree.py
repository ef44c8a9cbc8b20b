"""Rules and constraints with every template and macro expanded.

Nodes compare by content: two that differ only in their place are equal. `str` gives a node in XLE's
notation, which reads back as the same node; only an atom by itself is given without escapes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

from xle_bridge.errors import Place
from xle_bridge.xle.syntax import writer

MEMBER = "$"  # in a path, the step from a set to one of its members
ANY = "?"
EMPTY = ""  # the category of `e`
_TRUE, _FALSE = "^=^", "true=false"


@dataclass(frozen=True)
class Node:
    place: Place = field(compare=False, repr=False, kw_only=True)


# Regular patterns: the right-hand sides of rules, and uncertain paths.


@dataclass(frozen=True)
class Term(Node):
    """A category with its annotation, or an attribute with its off-path constraints."""

    name: str
    schemata: tuple[Schema, ...] = ()

    def __str__(self) -> str:
        return f"{self.name}: {written(self.schemata)};" if self.schemata else self.name


@dataclass(frozen=True)
class Repeat(Node):
    pattern: Pattern
    least: int
    most: int | None

    def __str__(self) -> str:
        body = str(self.pattern)
        if (self.least, self.most) == (0, 1):
            return f"({body})"
        bounds = f"#{self.least}#{'*' if self.most is None else self.most}"
        suffix = {"#0#*": "*", "#1#*": "+"}.get(bounds, bounds)
        return (f"[ {body} ]" if body.endswith(";") else body) + suffix


@dataclass(frozen=True)
class Combination(Node):
    """Patterns joined by an operator.

    " " is sequence, "|" union, "," shuffle, "&" intersection, "-" difference, "/" insertion and "<"
    precedence. With one part, "~" is the complement and "\\" any single term but those of the part.
    """

    operator: str
    parts: tuple[Pattern, ...]

    def __str__(self) -> str:
        parts = list(map(str, self.parts))
        if self.operator == "|":
            return "{ " + " | ".join(parts) + " }"
        if self.operator in ("~", "\\"):
            return f"[ {self.operator}{parts[0]} ]"
        return "[ " + (" " if self.operator == " " else f" {self.operator} ").join(parts) + " ]"


Pattern = Term | Repeat | Combination


# Designators.


@dataclass(frozen=True)
class Variable(Node):
    """`^`, `!`, `*`, `M*`, `->`, `<-` or a local `%name`."""

    name: str

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class Atom(Node):
    text: str
    instantiated: bool = False

    def __str__(self) -> str:
        return self.text + "_" * self.instantiated


@dataclass(frozen=True)
class Path(Node):
    """Steps from a base, or with `inside_out` steps that lead to it.

    A step is an attribute (a projection is one that ends in `::`), a pattern of attributes, or a
    designator whose value names the attribute.
    """

    base: Designator
    steps: tuple[str | Pattern | Designator, ...]
    inside_out: bool = False

    @cached_property
    def attributes(self) -> tuple[str, ...] | None:
        """The steps of a path that leads to just one place; None for any other."""
        names = tuple(step for step in self.steps if isinstance(step, str) and step != MEMBER)
        return names if len(names) == len(self.steps) and not self.inside_out else None

    def __str__(self) -> str:
        steps = written(self.steps)
        return f"({steps} {self.base})" if self.inside_out else f"({self.base} {steps})"


@dataclass(frozen=True)
class SemanticForm(Node):
    name: Designator
    thematic: tuple[Designator, ...]
    nonthematic: tuple[Designator, ...]

    def __str__(self) -> str:
        name = writer.literal(self.name.text) if isinstance(self.name, Atom) else self.name
        thematic = f"<{written(self.thematic)}>" if self.thematic or self.nonthematic else ""
        return f"'{name}{thematic}{written(self.nonthematic)}'"


@dataclass(frozen=True)
class Restriction(Node):
    base: Designator
    attributes: tuple[str, ...]

    def __str__(self) -> str:
        return "\\".join((str(self.base), *self.attributes))


@dataclass(frozen=True)
class ClosedSet(Node):
    members: tuple[Designator, ...]

    def __str__(self) -> str:
        return f"{{ {written(self.members)} }}"


Designator = Variable | Atom | Path | SemanticForm | Restriction | ClosedSet


# Schemata.


@dataclass(frozen=True)
class Relation(Node):
    """One of `=`, `=c`, `$`, `$c`, `<<` (subsumes), `<h` (head precedes) and `<s` (scope)."""

    operator: str
    left: Designator
    right: Designator

    def __str__(self) -> str:
        return written((self.left, self.operator, self.right))


@dataclass(frozen=True)
class Exists(Node):
    designator: Designator

    def __str__(self) -> str:
        return str(self.designator)


@dataclass(frozen=True)
class Not(Node):
    """Not all of `schemata` hold."""

    schemata: tuple[Schema, ...]

    def __str__(self) -> str:
        match self.schemata:
            case (Relation("=" | "$" as operator, left, right),):
                return written((left, f"~{operator}", right))
            case (Exists() as only,):
                return f"~{only}"
        return f"~[ {written(self.schemata)} ]"


@dataclass(frozen=True)
class Or(Node):
    """A choice between conjunctions. With no alternative it is false."""

    alternatives: tuple[tuple[Schema, ...], ...]

    def __str__(self) -> str:
        match self.alternatives:
            case ((), optional) | (optional, ()) if optional:
                return f"{{ {written(optional)} }}"
        return writer.alternatives([written(part) or _TRUE for part in self.alternatives] or [_FALSE])


@dataclass(frozen=True)
class Mark(Node):
    """An optimality mark."""

    name: str

    def __str__(self) -> str:
        return writer.mark(writer.value(self.name))


@dataclass(frozen=True)
class Builtin(Node):
    """`@(CAT designator categories)` or `@(CONCAT part ... result)`."""

    name: str
    arguments: tuple[Designator, ...]

    def __str__(self) -> str:
        return f"@({self.name} {written(self.arguments)})"


@dataclass(frozen=True)
class Rewrite(Node):
    """`old --> new`. It is carried out during expansion, so no finished entry holds one."""

    old: Designator
    new: Designator


Schema = Relation | Exists | Not | Or | Mark | Builtin | Rewrite
Schemata = tuple[Schema, ...]


@dataclass(frozen=True)
class Rule(Node):
    """The daughters of a category, annotated as written: a head's `^=!` may be left implicit."""

    category: str
    pattern: Pattern


@dataclass(frozen=True)
class Subentry(Node):
    category: str
    morphcode: str
    schemata: Schemata

    @property
    def rule_category(self) -> str:
        """The name by which rules know it: with `_BASE` unless it matches a token as written."""
        name, bracket, parameters = self.category.partition("[")
        return self.category if self.morphcode == "*" else f"{name}_BASE{bracket}{parameters}"


def walk(node: object) -> Iterator[Node]:
    """Every node in a node or a tuple of nodes, parents first."""
    waiting = [node]
    while waiting:
        part = waiting.pop()
        if type(part) is tuple:
            waiting += reversed(part)
        elif isinstance(part, Node):
            yield part
            waiting += reversed(vars(part).values())


def is_false(schemata: Schemata) -> bool:
    return any(isinstance(schema, Or) and not schema.alternatives for schema in schemata)


def mentions(schemata: Schemata, *variables: str) -> bool:
    return any(isinstance(node, Variable) and node.name in variables for node in walk(schemata))


def written(parts: Iterable[Node | str]) -> str:
    """Nodes in XLE's notation, with spaces between them. A string stands as it is."""
    return " ".join(_escaped(part) if isinstance(part, Atom) else str(part) for part in parts)


def _escaped(atom: Atom) -> str:
    escape = writer.literal if atom.text.endswith("_") else writer.value
    return escape(atom.text) + "_" * atom.instantiated


def renamed(schemata: Schemata, new_name: Callable[[str], str]) -> Schemata:
    """The schemata with `new_name(name)` in place of the name of each variable."""

    def copy(part: Any) -> Any:
        if isinstance(part, Variable):
            return replace(part, name=new_name(part.name))
        if isinstance(part, Node):
            return replace(part, **{each.name: copy(getattr(part, each.name)) for each in fields(part)})
        return tuple(map(copy, part)) if type(part) is tuple else part

    return tuple(map(copy, schemata))
