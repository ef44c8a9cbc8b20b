"""Which of the rarer devices some schemata use. The solver pays for each only in sentences that have it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from xle_bridge.xle.syntax.tree import (
    Atom,
    Builtin,
    ClosedSet,
    Designator,
    Path,
    Relation,
    Restriction,
    SemanticForm,
    Variable,
    walk,
)

ANY_CATEGORY = "\0"


@dataclass
class Traits:
    variables: set[str] = field(default_factory=set)
    restricted: set[str] = field(default_factory=set)
    nonlocal_functions: set[str] = field(default_factory=set)  # governed from another f-structure
    categories: set[str] = field(default_factory=set)  # those that CAT asks for
    has_inside_out: bool = False
    has_precedence: bool = False
    has_form: bool = False

    @property
    def uses_tree_nodes(self) -> bool:
        return "*" in self.variables or "M*" in self.variables


def traits_of(written: object) -> Traits:
    traits = Traits()
    homes: dict[int, Designator] = {}
    for node in walk(written):
        kind = type(node)
        if kind is Atom:
            continue
        if isinstance(node, Variable):
            traits.variables.add(node.name)
        elif isinstance(node, Path):
            traits.has_inside_out |= node.inside_out
        elif isinstance(node, Relation):
            traits.has_precedence |= node.operator == "<h"
            homes[id(node.right)] = node.left
        elif isinstance(node, SemanticForm):
            traits.has_form = True
            traits.nonlocal_functions.update(_nonlocal_functions(node, homes.get(id(node))))
        elif isinstance(node, Restriction):
            traits.restricted.update(node.attributes)
        elif isinstance(node, Builtin) and node.name == "CAT":
            asked = node.arguments[-1]
            for each in asked.members if isinstance(asked, ClosedSet) else [asked]:
                traits.categories.add(each.text if isinstance(each, Atom) else ANY_CATEGORY)
    return traits


def _nonlocal_functions(form: SemanticForm, home: Designator | None) -> Iterable[str]:
    is_own = isinstance(home, Path) and home.steps == ("PRED",) and not home.inside_out
    for argument in (*form.thematic, *form.nonthematic):
        if isinstance(argument, Path):
            starts_here = is_own and isinstance(home, Path) and argument.base == home.base
            yield from (argument.attributes or ())[starts_here:]


def joined_traits(parts: Iterable[Traits]) -> Traits:
    whole = Traits()
    for part in parts:
        whole.variables |= part.variables
        if part.restricted or part.nonlocal_functions or part.categories:
            whole.restricted |= part.restricted
            whole.nonlocal_functions |= part.nonlocal_functions
            whole.categories |= part.categories
        whole.has_inside_out |= part.has_inside_out
        whole.has_precedence |= part.has_precedence
    return whole
