"""Expanded constraints as XLE text."""

from __future__ import annotations

from collections.abc import Callable

from xle_bridge.xle.export import notation
from xle_bridge.xle.syntax.tree import (
    Atom,
    Builtin,
    ClosedSet,
    Combination,
    Designator,
    Exists,
    Mark,
    Not,
    Or,
    Path,
    Pattern,
    Relation,
    Repeat,
    Restriction,
    Schema,
    Schemata,
    SemanticForm,
    Term,
    Variable,
)

_TRUE = "^=^"
_FALSE = "true=false"


class Printer:
    """`rename` gives what to write for `^`, `!` and each local name."""

    def __init__(self, rename: Callable[[str], str] = str) -> None:
        self._rename = rename

    def schemata(self, schemata: Schemata) -> str:
        return " ".join(map(self._schema, schemata))

    def _schema(self, schema: Schema) -> str:
        match schema:
            case Relation(operator, left, right):
                return self._relation(left, operator, right)
            case Not((Relation("=" | "$" as operator, left, right),)):
                return self._relation(left, f"~{operator}", right)
            case Not((Exists(designator),)):
                return f"~{self._designator(designator)}"
            case Not(inner):
                return f"~[ {self.schemata(inner)} ]"
            case Exists(designator):
                return self._designator(designator)
            case Or(((), optional) | (optional, ())) if optional:
                return f"{{ {self.schemata(optional)} }}"
            case Or(options):
                return notation.alternatives([self.schemata(part) or _TRUE for part in options] or [_FALSE])
            case Mark(name):
                return notation.mark(notation.value(name))
            case Builtin(name, arguments):
                return f"@({name} {self._list(arguments)})"
        raise TypeError(f"{schema} is left over from expansion")

    def _relation(self, left: Designator, operator: str, right: Designator) -> str:
        return f"{self._designator(left)} {operator} {self._designator(right)}"

    def _list(self, designators: tuple[Designator, ...]) -> str:
        return " ".join(map(self._designator, designators))

    def _designator(self, designator: Designator) -> str:
        match designator:
            case Variable(name):
                return self._rename(name)
            case Atom(text, instantiated):
                return (notation.literal if text.endswith("_") else notation.value)(text) + "_" * instantiated
            case Path(base, steps, inside_out):
                written = " ".join(map(self._step, steps))
                root = self._designator(base)
                return f"({written} {root})" if inside_out else f"({root} {written})"
            case SemanticForm(name, thematic, nonthematic):
                function = notation.literal(name.text) if isinstance(name, Atom) else self._designator(name)
                arguments = f"<{self._list(thematic)}>" if thematic or nonthematic else ""
                return f"'{function}{arguments}{self._list(nonthematic)}'"
            case Restriction(base, attributes):
                return "\\".join([self._designator(base), *attributes])
            case ClosedSet(members):
                return f"{{ {self._list(members)} }}"

    def _step(self, step: str | Pattern | Designator) -> str:
        match step:
            case str():
                return step
            case Term(name, schemata):
                return f"{name}: {self.schemata(schemata)};" if schemata else name
            case Repeat(inner, 0, 1):
                return f"({self._step(inner)})"
            case Repeat(inner, least, most):
                bounds = f"#{least}#{'*' if most is None else most}"
                body = self._step(inner)
                suffix = "*+"[least] if most is None and least < 2 else bounds
                return (f"[ {body} ]" if body.endswith(";") else body) + suffix
            case Combination("|", parts):
                return "{ " + " | ".join(map(self._step, parts)) + " }"
            case Combination("~" | "\\" as operator, (only,)):
                return f"[ {operator}{self._step(only)} ]"
            case Combination(operator, parts):
                return "[ " + f" {operator} ".replace("   ", " ").join(map(self._step, parts)) + " ]"
        return self._designator(step)
