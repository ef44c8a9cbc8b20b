"""Reading f-structures back from XLE's Prolog format, in which all solutions are packed together."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

_TOKEN = re.compile(r"\s+|%[^\n]*|('(?:\\.|''|[^'\\])*'|[()\[\],]|[^\s()\[\],'%]+)", re.DOTALL)


class _Term(NamedTuple):
    """A list has the name `[`."""

    name: str
    arguments: tuple[_Term, ...] = ()


def loads(text: str, name: str = "<XLE's Prolog output>") -> Iterator[FStructure]:
    """Each solution's outermost f-structure; of a file in which XLE's user chose some, only theirs."""
    try:
        tokens = [token for token in _TOKEN.findall(text) if token][::-1]
        _, _, choices, equivalences, constraints, _ = _read(tokens).arguments
        definitions = {
            fact.arguments[0].name: fact.arguments[1]
            for fact in equivalences.arguments
            if fact.name == "define"
        }
        selected = {fact.arguments[0].name for fact in equivalences.arguments if fact.name == "select"}
        for chosen in _selections(choices.arguments, definitions, selected):
            facts = (fact.arguments for fact in constraints.arguments)
            yield _Builder([fact for context, fact in facts if _holds(context, chosen, definitions)]).root
    except (IndexError, ValueError, RecursionError):
        raise InputError("this is not an fstructure(...) term", name) from None


def _read(tokens: list[str]) -> _Term:
    name = tokens.pop()
    if name == "[":
        return _Term(name, _read_until(tokens, "]"))
    if name.startswith("'"):
        name = re.sub(r"\\(.)|'(')", r"\1\2", name[1:-1])
    if tokens and tokens[-1] == "(":
        tokens.pop()
        return _Term(name, _read_until(tokens, ")"))
    return _Term(name)


def _read_until(tokens: list[str], closing: str) -> tuple[_Term, ...]:
    terms = []
    while tokens[-1] != closing:
        terms.append(_read(tokens))
        if tokens[-1] == ",":
            tokens.pop()
    tokens.pop()
    return tuple(terms)


def _holds(context: _Term, chosen: frozenset[str], definitions: dict[str, _Term]) -> bool:
    if context.name in definitions:
        return _holds(definitions[context.name], chosen, definitions)
    if not context.arguments:
        return context.name in chosen
    parts = (_holds(part, chosen, definitions) for part in context.arguments)
    return all(parts) if context.name == "and" else any(parts) != (context.name == "not")


def _selections(
    choices: tuple[_Term, ...], definitions: dict[str, _Term], selected: set[str]
) -> Iterator[frozenset[str]]:
    """A choice is made only where its own context holds, which earlier choices decide."""
    waiting = [(0, frozenset({"1"}))]
    while waiting:
        start, chosen = waiting.pop()
        for index in range(start, len(choices)):
            alternatives, context = choices[index].arguments
            if _holds(context, chosen, definitions):
                names = [each.name for each in reversed(alternatives.arguments)]
                names = [each for each in names if each in selected] or names
                waiting += [(index + 1, chosen | {name}) for name in names]
                break
        else:
            yield chosen


class _Builder:
    def __init__(self, facts: list[_Term]) -> None:
        self._equals: dict[_Term, _Term] = {}
        self._made: dict[_Term, Content] = {}
        pairs = [
            (fact.name, fact.arguments[0], fact.arguments[1])
            for fact in facts
            if fact.name in ("eq", "in_set")
        ]
        for name, left, right in pairs:
            if name == "eq" and left.name == "var":
                self._equate(left, right)
        root = self._content(_Term("var", (_Term("0"),)))
        self.root = root if isinstance(root, FStructure) else FStructure()
        for name, left, right in pairs:
            if name == "in_set" and isinstance(holder := self._content(right), FStructure):
                holder.members.append(self._content(left))
            elif left.name in ("attr", "proj") and isinstance(
                holder := self._content(left.arguments[0]), FStructure
            ):
                holder.attributes[left.arguments[1].name] = self._content(right)

    def _find(self, term: _Term) -> _Term:
        while term in self._equals:
            term = self._equals[term]
        return term

    def _equate(self, first: _Term, second: _Term) -> None:
        variable, value = sorted(
            (self._find(first), self._find(second)), key=lambda term: not _is_variable(term)
        )
        if variable != value and _is_variable(variable):
            self._equals[variable] = value

    def _content(self, term: _Term) -> Content:
        term = self._find(term)
        if not term.arguments:
            return term.name
        if term not in self._made:
            if term.name != "semform":
                self._made[term] = FStructure()
            else:
                name, _, thematic, nonthematic = term.arguments
                form = self._made[term] = SemanticForm(self._find(name).name, 0)
                form.thematic += map(self._content, thematic.arguments)
                form.nonthematic += map(self._content, nonthematic.arguments)
        return self._made[term]


def _is_variable(term: _Term) -> bool:
    return term.name == "var" and bool(term.arguments)
