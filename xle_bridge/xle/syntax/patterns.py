"""Forms as regular patterns: the right-hand sides of rules, and uncertain paths."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import replace
from typing import Protocol

from xle_bridge.errors import Place
from xle_bridge.xle.syntax.definitions import Definition, combinations, join_category
from xle_bridge.xle.syntax.forms import (
    Annotated,
    Call,
    Complex,
    Form,
    Forms,
    Group,
    Operator,
    Repeated,
    Symbol,
    describe,
    is_operator,
    split,
    substitute,
    walk,
)
from xle_bridge.xle.syntax.tree import ANY, EMPTY, MEMBER, Combination, Pattern, Repeat, Schemata, Term

_LOOSEST_FIRST = ("&", "-", ",", "<", ">")
_MOST_REPEATS = 200


class Macros(Protocol):
    """What reading a pattern needs from the expander of templates and macros."""

    epsilon: str

    def definition_of(
        self, name: str, parameters: list[str]
    ) -> tuple[Definition, dict[str, Form]] | None: ...
    def annotation(self, forms: Forms) -> Schemata: ...
    def count_part(self, place: Place) -> None: ...
    def is_inside(self, definition: Definition) -> bool: ...
    def inside(self, definition: Definition, place: Place) -> AbstractContextManager[None]: ...
    def calling(self, call: Call, kind: str) -> AbstractContextManager[Forms]: ...


class PatternReader:
    """Reads the terms as categories, or with `in_path` as attributes."""

    def __init__(self, expander: Macros, *, in_path: bool) -> None:
        self._expander = expander
        self._in_path = in_path

    def pattern(self, forms: Forms, place: Place) -> Pattern:
        forms = _with_operators(forms)
        for operator in _LOOSEST_FIRST:
            runs = split(forms, operator)
            if len(runs) > 1:
                if not all(runs) and operator != ",":
                    raise place.error(f"'{operator}' needs a pattern on each side")
                parts = tuple(self.pattern(run, place) for run in runs)
                if operator == ">":
                    return Combination("<", parts[::-1], place=place)
                return Combination(operator, parts, place=place)
        # Insertion binds tighter than sequence: in `V NP / ADV` no adverb comes before the verb.
        sequence, *insertions = map(self._elements, split(forms, "/"))
        for following in insertions:
            if not sequence or not following:
                raise place.error("'/' needs a pattern on each side")
            sequence[-1:] = [Combination("/", (sequence[-1], following[0]), place=place), *following[1:]]
        return sequence[0] if len(sequence) == 1 else Combination(" ", tuple(sequence), place=place)

    def _elements(self, forms: Forms) -> list[Pattern]:
        elements: list[Pattern] = []
        for form in reversed(forms):
            if isinstance(form, Operator) and form.text in ("~", "\\") and elements:
                elements[-1] = Combination(form.text, (elements[-1],), place=form.place)
            else:
                elements.append(self.element(form))
        return elements[::-1]

    def element(self, form: Form) -> Pattern:
        place = form.place
        self._expander.count_part(place)
        match form:
            case Symbol():
                return self._named(form.text, [], place)
            case Complex():
                choices = combinations([_values(part, place) for part in form.parameters], place)
                parts = tuple(self._named(_name(form.name), chosen, place) for chosen in choices)
                return parts[0] if len(parts) == 1 else Combination("|", parts, place=place)
            case Operator("?"):
                return Term(ANY, place=place)
            case Operator(text) if self._in_path and (text == MEMBER or text.endswith("::")):
                return Term(text, place=place)
            case Group(bracket, alternatives):
                parts = tuple(self.pattern(part, place) for part in alternatives)
                if len(parts) > 1:
                    return Combination("|", parts, place=place)
                return Repeat(parts[0], 0, 1, place=place) if bracket == "(" else parts[0]
            case Repeated(inner, suffix):
                return Repeat(self.element(inner), *_bounds(suffix, place), place=place)
            case Annotated(inner, schemata):
                return annotate(self.element(inner), self._expander.annotation(schemata))
            case Call():
                with self._expander.calling(form, "macro") as body:
                    return self.pattern(body, place)
        hint = "" if self._in_path else "; a constraint needs a category and ':' before it"
        if is_operator(form, "-->"):
            hint = "; is the period missing from the rule before?"
        raise place.error(f"{describe(form)} cannot stand in a {'path' if self._in_path else 'rule'}{hint}")

    def _named(self, name: str, parameters: list[str], place: Place) -> Pattern:
        expander = self._expander
        if name == expander.epsilon and not self._in_path:
            return Term(EMPTY, place=place)
        found = expander.definition_of(name, parameters)
        if found is None or not self._stands_for_body(found[0]):
            return Term(join_category(name, parameters), place=place)
        definition, values = found
        with expander.inside(definition, place):
            return self.pattern(substitute(definition.body, values), place)

    def _stands_for_body(self, definition: Definition) -> bool:
        if definition.is_rule or len(definition.parameters) > len(definition.ranges):
            return False
        # In `SUBJ = NP: (^ SUBJ)=!` the second SUBJ is the attribute.
        return not self._in_path or not (
            self._expander.is_inside(definition)
            or any(is_operator(form, "!") for form in walk(definition.body))
        )


def annotate(pattern: Pattern, schemata: Schemata) -> Pattern:
    """An annotation on a complex pattern goes to each of its terms."""
    match pattern:
        case Term():
            return replace(pattern, schemata=pattern.schemata + schemata)
        case Repeat():
            return replace(pattern, pattern=annotate(pattern.pattern, schemata))
        case Combination("\\" | "~" | "<" as operator):
            anything: Pattern = Term(ANY, schemata, place=pattern.place)
            if operator != "\\":
                anything = Repeat(anything, 0, None, place=pattern.place)
            return Combination("&", (pattern, anything), place=pattern.place)
        case Combination("-" | "&", (first, *rest)):
            return replace(pattern, parts=(annotate(first, schemata), *rest))
    return replace(pattern, parts=tuple(annotate(part, schemata) for part in pattern.parts))


def _with_operators(forms: Forms) -> Forms:
    """A lone `-` is an operator here, and a `*` or `+` repeats even after a space."""
    result: list[Form] = []
    for form in forms:
        inner = form.form if isinstance(form, Annotated) else form
        text = inner.raw if isinstance(inner, Symbol) else inner.text if isinstance(inner, Operator) else ""
        if text == "-":
            form = Operator(text, form.place)
        elif text in ("*", "+") and result:
            repeated = Repeated(result.pop(), text, form.place)
            form = replace(form, form=repeated) if isinstance(form, Annotated) else repeated
        result.append(form)
    return tuple(result)


def _bounds(suffix: str, place: Place) -> tuple[int, int | None]:
    if suffix in ("*", "+"):
        return int(suffix == "+"), None
    numbers = suffix[1:].split("#")
    least, most = int(numbers[0]), None if numbers[-1] == "*" else int(numbers[-1])
    if most is not None and most < least:
        raise place.error(f"the bounds of '{suffix}' are in the wrong order")
    if max(least, most or 0) > _MOST_REPEATS:
        raise place.error(f"a repetition count above {_MOST_REPEATS} is not supported")
    return least, most


def _name(form: Form) -> str:
    if isinstance(form, Repeated):
        return _name(form.form) + form.suffix
    if not isinstance(form, Symbol):
        raise form.place.error(f"expected a name but found {describe(form)}")
    return form.text


def _values(parameter: Forms, place: Place) -> list[str]:
    match parameter:
        case (only,):
            return [_name(only)]
        case (Symbol(raw) as variable, Operator("$" | "$c"), Group("{", (members,))):
            allowed = list(map(_name, members))
            return allowed if raw.startswith("_") else [name for name in allowed if name == variable.text]
    raise place.error("a category's parameters are names with commas between them")


def category_name(form: Form) -> str:
    """The spelling of a category, with its parameters."""
    if isinstance(form, Complex):
        values = [_values(part, form.place) for part in form.parameters]
        return join_category(_name(form.name), ["|".join(value) for value in values])
    return _name(form)
