"""XLE notation as written: brackets, symbols and operators, before templates are expanded."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from xle_bridge.errors import InputError, Place
from xle_bridge.limits import DEEPEST_NESTING, TOO_DEEP, guarded

if TYPE_CHECKING:
    import lark


@dataclass(frozen=True, slots=True)
class Symbol:
    raw: str  # with its backquotes
    place: Place

    @property
    def text(self) -> str:
        return unescape(self.raw)


@dataclass(frozen=True, slots=True)
class Operator:
    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class Group:
    """Forms in brackets. Without a bracket it is an argument that took a parameter's place."""

    bracket: str
    alternatives: tuple[Forms, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Complex:
    """A category with parameters."""

    name: Form
    parameters: tuple[Forms, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Quoted:
    """A semantic form."""

    name: Form
    thematic: Forms
    nonthematic: Forms
    place: Place


@dataclass(frozen=True, slots=True)
class Call:
    name: Symbol
    arguments: Forms
    place: Place


@dataclass(frozen=True, slots=True)
class Repeated:
    form: Form
    suffix: str
    place: Place


@dataclass(frozen=True, slots=True)
class Annotated:
    form: Form
    schemata: Forms
    place: Place


Form = Symbol | Operator | Group | Complex | Quoted | Call | Repeated | Annotated
Forms = tuple[Form, ...]


@dataclass(frozen=True, slots=True)
class Source:
    """A stretch of a file, with its comments blanked out."""

    text: str
    place: Place

    def after(self, offset: int, end: int | None = None) -> Source:
        line = self.place.line + self.text.count("\n", 0, offset)
        return Source(self.text[offset:end], Place(self.place.path, line))


def unescape(raw: str) -> str:
    return re.sub(r"`(.)", r"\1", raw, flags=re.DOTALL) if "`" in raw else raw


def literal(text: str, place: Place) -> Symbol:
    """The symbol for `text`, in which no character has a special meaning."""
    return Symbol(re.sub(r"([`%_])|^(?=[-+]$|NULL$)", r"`\1", text), place)


def is_operator(form: Form, *texts: str) -> bool:
    return isinstance(form, Operator) and form.text in texts


def split(forms: Sequence[Form], operator: str) -> list[Forms]:
    parts: list[list[Form]] = [[]]
    for form in forms:
        if is_operator(form, operator):
            parts.append([])
        else:
            parts[-1].append(form)
    return [tuple(part) for part in parts]


def walk(forms: Sequence[Form]) -> Iterator[Form]:
    for form in forms:
        yield form
        match form:
            case Group(alternatives=parts) | Complex(parameters=parts):
                for part in parts:
                    yield from walk(part)
            case Call():
                yield from walk(form.arguments)
            case Repeated():
                yield from walk((form.form,))
            case Annotated():
                yield from walk((form.form, *form.schemata))


def substitute(forms: Forms, values: Mapping[str, Form]) -> Forms:
    return tuple(_substituted(form, values) for form in forms) if values else forms


def _substituted(form: Form, values: Mapping[str, Form]) -> Form:
    match form:
        case Symbol(raw):
            if raw in values:
                return values[raw]
            if raw.endswith("_") and isinstance(value := values.get(raw[:-1]), Symbol):
                return Symbol(value.raw + "_", form.place)
        case Group(bracket, alternatives, place):
            return Group(bracket, tuple(substitute(part, values) for part in alternatives), place)
        case Complex(name, parameters, place):
            return Complex(
                _substituted(name, values), tuple(substitute(part, values) for part in parameters), place
            )
        case Quoted(name, thematic, nonthematic, place):
            return Quoted(
                _substituted(name, values),
                substitute(thematic, values),
                substitute(nonthematic, values),
                place,
            )
        case Call(name, arguments, place):
            chosen = values.get(name.raw) if name.raw.startswith("_") else None
            return Call(chosen if isinstance(chosen, Symbol) else name, substitute(arguments, values), place)
        case Repeated():
            return replace(form, form=_substituted(form.form, values))
        case Annotated(inner, schemata, place):
            return Annotated(_substituted(inner, values), substitute(schemata, values), place)
    return form


def describe(form: Form) -> str:
    """Enough of a form for a message to point at it."""
    match form:
        case Symbol(text) | Operator(text):
            return f"'{text}'"
        case Group(bracket=""):
            return describe(form.alternatives[0][0])
        case Group():
            return f"'{form.bracket}'"
        case Call():
            return f"'@{form.name.raw}'"
        case Quoted():
            return "a semantic form"
        case Complex():
            return describe(form.name)
        case Repeated():
            return f"{describe(form.form)} with '{form.suffix}'"
        case Annotated():
            return f"the annotated {describe(form.form)}"


# An export reads a grammar for route C, for the self-test and for the check.
@functools.lru_cache(maxsize=4096)
def parse_forms(source: Source, start: str = "body") -> Forms:
    """The forms of a rule or template, or with `start` as "subentry", of a subentry's constraints."""
    import lark

    try:
        tree = _parser().parse(source.text, start)
    except lark.UnexpectedInput as error:
        raise _syntax_error(source, error) from None
    with guarded(*source.place):
        return _Builder(source.place).forms(tree)


@functools.cache
def _parser() -> lark.Lark:
    import lark

    notation = Path(__file__).with_name("notation.lark").read_text(encoding="utf-8")
    return lark.Lark(notation, parser="lalr", start=["body", "subentry"])


def _syntax_error(source: Source, error: lark.UnexpectedInput) -> InputError:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        closers = {"RPAR": ")", "RSQB": "]", "RBRACE": "}"}
        wanted = sorted(closers[name] for name in getattr(error, "accepts", None) or () if name in closers)
        message = f"'{wanted[0]}' is missing before the period" if wanted else "the period comes too early"
        offset = len(source.text.rstrip())
    else:
        offset = error.pos_in_stream or 0
        found = source.text[offset : offset + 1] if token is None else str(token)
        hints = {":": "; is a ';' or a period missing before this category?", "'": "; it is never closed"}
        message = f"unexpected '{found}'{hints.get(found, '')}"
    line_start = source.text.rfind("\n", 0, offset) + 1
    line = source.text[line_start:].partition("\n")[0]
    return InputError(message, *source.after(offset).place, offset - line_start + 1, line)


_SEMANTIC_FORM = re.compile(r"'((?:`.|[^<`])*)(?:<((?:`.|[^>`])*)>(.*))?'", re.DOTALL)
_NAME_AND_ARGUMENTS = re.compile(r"'((?:`.|[^(`])*)()(\(\s*[\^!].*)'", re.DOTALL)


class _Builder:
    """Turns lark's tree into forms."""

    def __init__(self, start: Place) -> None:
        self._start = start
        self._depth = 0

    def forms(self, tree: Any) -> Forms:
        return tuple(map(self._form, tree.children))

    def _form(self, tree: Any) -> Form:
        self._depth += 1
        # A pair of brackets and its annotation or repetition are a level each.
        if self._depth > 2 * DEEPEST_NESTING:
            raise self._start.error(TOO_DEEP)
        form = self._built(tree)
        self._depth -= 1
        return form

    def _built(self, tree: Any) -> Form:
        first, *rest = tree.children
        if tree.data == "annotated":
            inner = self._form(first)
            return Annotated(inner, self.forms(rest[0]), inner.place)
        if tree.data == "repeat":
            inner = self._form(first)
            return Repeated(inner, str(rest[0]), inner.place)
        text, place = str(first), Place(self._start.path, self._start.line + first.line - 1)
        match tree.data:
            case "symbol":
                return Symbol(text, place)
            case "complex":
                return Complex(Symbol(text, place), tuple(split(self.forms(rest[0]), ",")), place)
            case "group":
                return Group(text, tuple(map(self.forms, rest)), place)
            case "semantic_form":
                return _quoted(Source(text, place))
            case "call":
                name, arguments = (rest[0], ()) if len(rest) == 1 else (rest[1], self.forms(rest[2]))
                return Call(Symbol(str(name.children[0]), place), arguments, place)
        return Operator(text, place)


def _quoted(source: Source) -> Quoted:
    match = ("<" not in source.text and _NAME_AND_ARGUMENTS.fullmatch(source.text)) or (
        _SEMANTIC_FORM.fullmatch(source.text)
    )
    if not match:
        raise source.place.error(f"'>' is missing in the semantic form {source.text}")

    def arguments(group: int) -> Forms:
        forms = parse_forms(source.after(*match.span(group))) if match[group] else ()
        return tuple(form for form in forms if not is_operator(form, ","))

    name = re.sub(r"^\s+|(?<!`)\s+$", "", match[1])
    return Quoted(Symbol(name, source.place), arguments(2), arguments(3), source.place)
