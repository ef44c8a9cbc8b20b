"""The satisfiability filter: what the words and rules of one sentence could define at all.

Most wrong analyses wait for a value or a function that nothing in the sentence provides. Knowing that, they
fail where they arise instead of multiplying up to the root.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from xle_bridge.xle.syntax.tree import (
    ANY,
    Atom,
    Builtin,
    Combination,
    Designator,
    Or,
    Path,
    Relation,
    Schemata,
    SemanticForm,
    Term,
    walk,
)

_PARTS_OF_A_SEMANTIC_FORM = ("FN", "ARG", "NOTARG")
_ALWAYS_DEFINABLE = (*_PARTS_OF_A_SEMANTIC_FORM, "MOTHER", "LEFT_SISTER", "RIGHT_SISTER")


@dataclass
class Definable:
    attributes: set[str] = field(default_factory=set)
    atoms: set[str] = field(default_factory=set)
    pairs: set[tuple[str, str]] = field(default_factory=set)  # a path's last attribute and its atom
    equated: set[str] = field(default_factory=set)  # attributes that may get any atom, as from a variable
    twins: set[tuple[str, str]] = field(default_factory=set)  # the last attributes of two equated paths
    is_unknown: bool = False  # names are computed, so anything may turn up

    def has_attribute(self, name: str) -> bool:
        return self.is_unknown or name in self.attributes or name.startswith(_ALWAYS_DEFINABLE)

    def has_value(self, attribute: str, atom: str) -> bool:
        if self.is_unknown:
            return True
        names = [attribute]
        for name in names:
            is_given = (name, atom) in self.pairs or (name in self.equated and atom in self.atoms)
            if is_given or name.startswith(_PARTS_OF_A_SEMANTIC_FORM):
                return True
            names += [other for one, other in self.twins if one == name and other not in names]
        return False

    def add(self, schemata: Schemata) -> None:
        for schema in schemata:
            match schema:
                case Or(alternatives):
                    for alternative in alternatives:
                        self.add(alternative)
                case Builtin("CONCAT", (*parts, result)) if all(isinstance(part, Atom) for part in parts):
                    self._add_equation(result, Atom("".join(map(str, parts)), place=schema.place))
                case Builtin("CONCAT"):
                    self.is_unknown = True
                case Relation("=" | "$" | "<<", left, right):
                    self._add_equation(left, right)
                    self._add_equation(right, left)

    def _add_equation(self, target: Designator, value: Designator) -> None:
        if isinstance(target, SemanticForm):
            # Naming a function does not provide it.
            self.atoms.update(node.text for node in walk(target) if isinstance(node, Atom))
            return
        for node in walk((target, value) if isinstance(value, Atom) else target):
            if isinstance(node, Atom):
                self.atoms.add(node.text)
            elif isinstance(node, Term):
                self.attributes.add(node.name)
                self.equated.add(node.name)
                self.is_unknown |= node.name == ANY
                self.add(node.schemata)
            elif isinstance(node, Combination):
                self.is_unknown |= node.operator in ("~", "\\", "<")
            elif isinstance(node, Path):
                self._add_path(node, value if node is target else None)

    def _add_path(self, path: Path, value: Designator | None) -> None:
        names = [step for step in path.steps if isinstance(step, str)]
        self.attributes.update(names)
        self.is_unknown |= any(isinstance(step, Designator) for step in path.steps)
        # Through `(^ PRED ARG1)` a function can be filled without being named.
        embeds_predicate = isinstance(value, Path) and value.steps[-1:] == ("PRED",)
        self.is_unknown |= "PRED" in names[:-1] and "FN" not in names and not embeds_predicate
        if path.attributes and isinstance(value, Atom):
            self.pairs.add((path.attributes[-1], value.text))
        elif path.attributes and isinstance(value, Path) and value.attributes:
            self.twins.add((path.attributes[-1], value.attributes[-1]))
        else:
            self.equated.update(path.attributes[-1:] if path.attributes else names)


def joined(parts: Iterable[Definable]) -> Definable:
    whole = Definable()
    for definable in parts:
        if not (definable.attributes or definable.atoms or definable.is_unknown):
            continue
        whole.attributes |= definable.attributes
        whole.atoms |= definable.atoms
        whole.pairs |= definable.pairs
        whole.equated |= definable.equated
        whole.twins |= definable.twins
        whole.is_unknown |= definable.is_unknown
    return whole
