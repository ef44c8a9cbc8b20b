"""Forms as designators: paths, values and semantic forms."""

from __future__ import annotations

import re
from collections import deque

from xle_bridge.errors import Place
from xle_bridge.xle.syntax.forms import (
    Complex,
    Form,
    Forms,
    Group,
    Operator,
    Quoted,
    Repeated,
    Symbol,
    describe,
    is_operator,
    unescape,
)
from xle_bridge.xle.syntax.patterns import PatternReader, category_name
from xle_bridge.xle.syntax.tree import (
    ANY,
    Atom,
    ClosedSet,
    Combination,
    Designator,
    Path,
    Pattern,
    Restriction,
    SemanticForm,
    Term,
    Variable,
)

_VARIABLES = ("^", "!", "*", "->", "<-")
_INSTANTIATED = re.compile(r"(?:`.|[^`])+_", re.DOTALL)


def take_operand(waiting: deque[Form]) -> Forms:
    """One designator's forms: its projections, its core and its restrictions."""
    taken = [waiting.popleft()]
    while waiting and _is_projection(taken[-1]):
        taken.append(waiting.popleft())
    while len(waiting) > 1 and is_operator(waiting[0], "\\", "/"):
        taken += waiting.popleft(), waiting.popleft()
    return tuple(taken)


def operands(forms: Forms) -> list[Forms]:
    waiting, found = deque(forms), []
    while waiting:
        found.append(take_operand(waiting))
    return found


def _is_projection(form: Form) -> bool:
    return isinstance(form, Operator) and form.text.endswith("::")


def is_anchored(operand: Forms) -> bool:
    """Whether it designates a structure, and so is no attribute or value."""
    match operand[0]:
        case Operator(text):
            return text in _VARIABLES or (text.endswith("::") and len(operand) > 1)
        case Symbol(raw):
            return raw.startswith("%") and len(raw) > 1
        case Repeated(Symbol("M"), "*"):
            return True
        case Group("(" | "", (inner,)) if inner:
            parts = operands(inner)
            return is_anchored(parts[0]) or is_anchored(parts[-1])
    return False


class DesignatorReader:
    def __init__(self, paths: PatternReader) -> None:
        self._paths = paths

    def read(self, operand: Forms) -> Designator:
        first, place = operand[0], operand[0].place
        if len(operand) > 2 and is_operator(operand[-2], "\\", "/"):
            base, last = self.read(operand[:-2]), operand[-1]
            listed = sum(last.alternatives, ()) if isinstance(last, Group) else (last,)
            names = tuple(map(category_name, listed))
            if isinstance(base, Restriction):
                return Restriction(base.base, base.attributes + names, place=place)
            return Restriction(base, names, place=place)
        if len(operand) > 1 and isinstance(first, Operator):
            base = self.read(operand[1:])
            if first.text == "f::" and isinstance(base, Variable) and base.name in ("*", "M*"):
                return Variable("!" if base.name == "*" else "^", place=place)
            return _extended(base, (first.text,), place)
        return self._core(first)

    def _core(self, form: Form) -> Designator:
        place = form.place
        match form:
            case Operator(text) if text in _VARIABLES:
                return Variable(text, place=place)
            case Repeated(Symbol("M"), "*"):
                return Variable("M*", place=place)
            case Symbol(raw):
                if raw.startswith("%") and len(raw) > 1:
                    return Variable(form.text, place=place)
                instantiated = bool(_INSTANTIATED.fullmatch(raw))
                return Atom(unescape(raw[:-1] if instantiated else raw), instantiated, place=place)
            case Complex() | Repeated(Symbol(), "+"):
                return Atom(category_name(form), place=place)
            case Quoted(name, thematic, nonthematic):
                function = self._core(name)
                if isinstance(function, Atom):
                    function = Atom(str(function), place=place)
                if isinstance(function, SemanticForm):
                    function = function.name
                return SemanticForm(function, self._each(thematic), self._each(nonthematic), place=place)
            case Group("{", alternatives):
                return ClosedSet(self._each(sum(alternatives, ())), place=place)
            case Group(bracket, (inner,)) if inner:
                parts = operands(inner)
                if len(parts) == 1:
                    return self.read(parts[0])
                if bracket == "(":
                    return self._path(parts, place)
        raise place.error(f"expected a path or a value but found {describe(form)}")

    def _each(self, forms: Forms) -> tuple[Designator, ...]:
        return tuple(map(self.read, operands(forms)))

    def _path(self, parts: list[Forms], place: Place) -> Designator:
        if is_anchored(parts[0]):
            if len(parts[0]) > 2 and is_operator(parts[0][1], "\\"):
                parts = [parts[0][:1], parts[0][1:], *parts[1:]]  # no restriction, but "any attribute except"
            return _extended(self.read(parts[0]), self._steps(parts[1:], place), place)
        if is_anchored(parts[-1]):
            return Path(self.read(parts[-1]), self._steps(parts[:-1], place), True, place=place)
        raise place.error(
            f"the path that starts with {describe(parts[0][0])} has no ^, ! or %name at either end"
        )

    def _steps(self, parts: list[Forms], place: Place) -> tuple[str | Pattern | Designator, ...]:
        steps: list[str | Pattern | Designator] = []
        run: Forms = ()
        for part in [*parts, ()]:
            if part and (not is_anchored(part) or is_operator(part[0], "*")):
                run += part
                continue
            if run:
                steps += _flattened(self._paths.pattern(run, place))
            if part:
                steps.append(self.read(part))
            run = ()
        return tuple(steps)


def _flattened(pattern: Pattern) -> list[str | Pattern]:
    if isinstance(pattern, Term):
        return [pattern if pattern.schemata or pattern.name == ANY else pattern.name]
    if isinstance(pattern, Combination) and pattern.operator == " ":
        return [step for part in pattern.parts for step in _flattened(part)]
    return [pattern]


def _extended(base: Designator, steps: tuple[str | Pattern | Designator, ...], place: Place) -> Path:
    if isinstance(base, Path) and not base.inside_out:
        return Path(base.base, base.steps + steps, place=place)
    return Path(base, steps, place=place)
