"""Rules and constraints with every template and macro expanded.

Nodes compare by content: two that differ only in their place are equal.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from xle_bridge.errors import Place

MEMBER = "$"  # in a path, the step from a set to one of its members
ANY = "?"
EMPTY = ""  # the category of `e`


@dataclass(frozen=True)
class Node:
    place: Place = field(compare=False, repr=False, kw_only=True)


# Regular patterns: the right-hand sides of rules, and uncertain paths.


@dataclass(frozen=True)
class Term(Node):
    """A category with its annotation, or an attribute with its off-path constraints."""

    name: str
    schemata: tuple[Schema, ...] = ()


@dataclass(frozen=True)
class Repeat(Node):
    pattern: Pattern
    least: int
    most: int | None


@dataclass(frozen=True)
class Combination(Node):
    """Patterns joined by an operator.

    " " is sequence, "|" union, "," shuffle, "&" intersection, "-" difference, "/" insertion and "<"
    precedence. With one part, "~" is the complement and "\\" any single term but those of the part.
    """

    operator: str
    parts: tuple[Pattern, ...]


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
        steps = " ".join(
            show_pattern(step) if isinstance(step, Pattern) else str(step) for step in self.steps
        )
        return f"({steps} {self.base})" if self.inside_out else f"({self.base} {steps})"


@dataclass(frozen=True)
class SemanticForm(Node):
    name: Designator
    thematic: tuple[Designator, ...]
    nonthematic: tuple[Designator, ...]

    def __str__(self) -> str:
        thematic = f"<{' '.join(map(str, self.thematic))}>" if self.thematic else ""
        return f"'{self.name}{thematic}{' '.join(map(str, self.nonthematic))}'"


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
        return f"{{{' '.join(map(str, self.members))}}}"


Designator = Variable | Atom | Path | SemanticForm | Restriction | ClosedSet


# Schemata.


@dataclass(frozen=True)
class Relation(Node):
    """One of `=`, `=c`, `$`, `$c`, `<<` (subsumes), `<h` (head precedes) and `<s` (scope)."""

    operator: str
    left: Designator
    right: Designator

    def __str__(self) -> str:
        return f"{self.left} {self.operator} {self.right}"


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
                return f"{left} ~{operator} {right}"
            case (only,):
                return f"~{only}"
        return f"~[{' '.join(map(str, self.schemata))}]"


@dataclass(frozen=True)
class Or(Node):
    """A choice between conjunctions. With no alternative it is false."""

    alternatives: tuple[tuple[Schema, ...], ...]

    def __str__(self) -> str:
        return "{ " + " | ".join(" ".join(map(str, part)) for part in self.alternatives) + " }"


@dataclass(frozen=True)
class Mark(Node):
    """An optimality mark."""

    name: str

    def __str__(self) -> str:
        return f"{self.name} $ o::*"


@dataclass(frozen=True)
class Builtin(Node):
    """`@(CAT designator categories)` or `@(CONCAT part ... result)`."""

    name: str
    arguments: tuple[Designator, ...]

    def __str__(self) -> str:
        return f"@({self.name} {' '.join(map(str, self.arguments))})"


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


def show_pattern(pattern: Pattern) -> str:
    match pattern:
        case Term(name, schemata):
            return f"{name}: {' '.join(map(str, schemata))};" if schemata else name
        case Repeat(inner, 0, 1):
            return f"({show_pattern(inner)})"
        case Repeat(inner, least, most):
            suffix = "*+"[least] if most is None and least < 2 else f"#{least}#{most or '*'}"
            return show_pattern(inner) + suffix
        case Combination("|", parts):
            return "{" + "|".join(map(show_pattern, parts)) + "}"
        case Combination("~" | "\\" as operator, (only,)):
            return operator + show_pattern(only)
    return "[" + pattern.operator.join(map(show_pattern, pattern.parts)) + "]"
