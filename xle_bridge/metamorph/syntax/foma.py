"""Reading the accepted subset of Foma's notation."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from lark import Lark, Token, Tree, UnexpectedInput

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.limits import DEEPEST_NESTING, LARGEST_EXPANSION, TOO_DEEP, guarded
from xle_bridge.metamorph.syntax.errors import line_of, syntax_error
from xle_bridge.metamorph.syntax.symbols import TRIGGER

_GRAMMAR = r"""
file: statement*
?statement: ("define" | "def") WORD cascade ";"   -> define
          | "read"? "regex" cascade ";"           -> regex
?cascade: step (".o." step)*
?step: union | replace
replace: changes [CONTEXT_SIDE contexts]
changes: change ("," change)*
change: (union | INSERTION_POINT) ARROW union
contexts: context ("," context)*
context: [union] "_" [union]
?union: sequence | union "|" sequence -> either | union "&" sequence -> both | union "-" sequence -> minus
?sequence: prefixed+
?prefixed: repeated | "~" prefixed -> complement | "$" prefixed -> contains
?repeated: term | repeated "*" -> star | repeated "+" -> plus
?term: atom | "\\" term -> other
?atom: WORD -> word | QUOTED -> quoted | LETTERS -> letters | "?" -> any | ".#." -> edge
     | "[" cascade "]" | "[" "]" -> empty | "(" union ")" -> optional
INSERTION_POINT.2: "[..]"
CONTEXT_SIDE.2: "||" | "//"
ARROW.2: "->" | "(->)"
WORD: /(?:%.|[^\s!"#$%&()*+,\-.\/:;<=>?@\[\\\]^_`{|}~])+/
QUOTED: /"[^"\n]+"/
LETTERS: /\{[^}\n]+\}/
%ignore /\s+/
%ignore /[#!][^\n]*/
"""
_LONGEST_CHAIN = 30
_MOST_RULES = 5000
_REFUSED = {
    r"\(?@->\)?|\(?@>\)?|->@|>@": "directed replacement",
    r"<->|\(?<-\)?": "inverse replacement",
    r"=>": "context restriction",
    r"\\\\|\\/": "a right context on the output side",
    r",,": "a parallel rule with its own context",
    r"\.\.\.": "markup replacement",
    r"\[\.(?![.#])": "a dotted bracket",
    r"\.x\.|:": "the cross product",
    r"\.[Pp]\.": "priority union",
    r"\.O\.": "lenient composition",
    r"\.(?:[ul12irf])\b(?!\.)": "a projection, inversion or reversal",
    r"\$[.?]": "counted containment",
    r"\^": 'counted repetition (the boundary is written "^")',
    r"(?<!/)/(?!/)": "the ignore operator",
    r"<>": "the shuffle product",
    r"<|(?<!-)>": 'precedence (a trigger is written "<name>")',
    r"@": "a flag diacritic or file reference",
    r"\b_[a-z]\w*\(": "a built-in function",
    r"(?<=define )\w+\(": "a function definition",
    r"(?m:(?:\A|(?<=;))\s*(?!def|regex\b|read\s+regex\b)[a-z]+\b)": "a Foma command",
}
_NOT_OPERATORS = re.compile(r'%.|"[^"\n]*"|\{[^}\n]*\}|\.#\.|\[\.\.\]|[#!][^\n]*')
_REFUSED_PATTERN = re.compile("|".join(f"({pattern})" for pattern in _REFUSED))


@dataclass(frozen=True)
class Language:
    """A set of strings. The operator `symbols` stands for any one of `symbols`."""

    operator: str
    parts: tuple[Language, ...] = ()
    symbols: frozenset[str] = frozenset()

    @functools.cached_property
    def size(self) -> int:
        """The number of parts at all levels, with each defined name written out."""
        return 1 + sum(part.size for part in self.parts)

    @functools.cached_property
    def depth(self) -> int:
        return 1 + max((part.depth for part in self.parts), default=0)

    def walk(self) -> Iterator[Language]:
        yield self
        for part in self.parts:
            yield from part.walk()


EMPTY = Language("empty")


@dataclass(frozen=True)
class Replacement:
    """`changes` are (old, new), where old is None for an insertion. `contexts` are (left, right).

    With `//` the left contexts are matched on the output, so that one change can cause the next.
    """

    changes: tuple[tuple[Language | None, Language], ...]
    contexts: tuple[tuple[Language, Language], ...]
    optional: bool
    left_on_output: bool = False


@dataclass(frozen=True)
class SpellingRule:
    """A replacement, or a language that the strings must be in."""

    name: str
    body: Replacement | Language
    place: Place

    def languages(self) -> list[Language]:
        if isinstance(self.body, Language):
            return [self.body]
        return [side for pair in (*self.body.changes, *self.body.contexts) for side in pair if side]


@dataclass
class Orthography:
    """`rules` stand in the order in which they apply. `quoted` has the boundaries and triggers named."""

    rules: list[SpellingRule] = field(default_factory=list)
    unused: list[SpellingRule] = field(default_factory=list)
    definitions: dict[str, Language | list[SpellingRule]] = field(default_factory=dict)
    quoted: dict[str, Place] = field(default_factory=dict)


def read_orthography(text: str, path: str) -> Orthography:
    orthography = Orthography()
    reader = _Reader(orthography, path, 1)
    chosen: list[SpellingRule] | None = None
    for statement in _parse(text, path, 1, "file").children:
        assert isinstance(statement, Tree)
        place = reader.place(statement)
        if statement.data == "regex":
            if chosen is not None:
                raise place.error("a second 'regex' is not accepted; join the rules with .o.")
            with guarded(*place):
                chosen = reader.rules(statement.children[0], "regex")
        elif (name := str(statement.children[0])) in orthography.definitions:
            raise place.error(f"'{name}' is defined twice")
        else:
            with guarded(*place):
                orthography.definitions[name] = reader.value(statement.children[1], name)
    cascades = (value for value in orthography.definitions.values() if isinstance(value, list))
    defined = list({id(rule): rule for cascade in cascades for rule in cascade}.values())
    orthography.rules = defined if chosen is None else chosen
    orthography.unused = [rule for rule in defined if rule not in orthography.rules]
    return orthography


def read_language(text: str, place: Place, orthography: Orthography) -> Language:
    tree = _parse(text, place.path, place.line, "union")
    with guarded(*place):
        return _Reader(Orthography(definitions=orthography.definitions), *place).language(tree)


@functools.cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", start=["file", "union"], propagate_positions=True)


def _parse(text: str, path: str, first_line: int, start: str) -> Tree[Token]:
    operators = _NOT_OPERATORS.sub(lambda match: (" " if match[0][0] in "#!" else "X") * len(match[0]), text)
    for match in _REFUSED_PATTERN.finditer(operators):
        what = list(_REFUSED.values())[(match.lastindex or 1) - 1]
        if start == "file" or what != "a Foma command":
            offset = match.end() - len(match[0].lstrip())
            line = text.count("\n", 0, offset)
            column = offset - text.rfind("\n", 0, offset)
            message = f"'{match[0].strip()}' is {what}, which is outside the accepted subset of Foma"
            raise InputError(message, path, first_line + line, column, text.split("\n")[line])
    try:
        return _parser().parse(text, start=start)
    except UnexpectedInput as error:
        raise syntax_error(error, _parser(), text, path, first_line) from None


class _Reader:
    def __init__(self, orthography: Orthography, path: str, first_line: int) -> None:
        self._orthography, self._path, self._first_line = orthography, path, first_line

    def place(self, node: Tree[Token] | Token) -> Place:
        line = line_of(node) if isinstance(node, Token) else getattr(node.meta, "line", 1)
        return Place(self._path, self._first_line + line - 1)

    def value(self, node: Tree[Token] | Token, name: str) -> Language | list[SpellingRule]:
        assert isinstance(node, Tree)
        if node.data == "cascade":
            rules = [rule for step in node.children for rule in self.rules(step, name)]
            if len(rules) > _MOST_RULES:
                raise self.place(node).error(f"this cascade has more than the limit of {_MOST_RULES} rules")
            return rules
        if node.data == "replace":
            return [SpellingRule(name, self._replacement(node), self.place(node))]
        if node.data == "word" and str(node.children[0]) in self._orthography.definitions:
            return self._orthography.definitions[str(node.children[0])]
        return self.language(node)

    def rules(self, node: Tree[Token] | Token, name: str) -> list[SpellingRule]:
        value = self.value(node, name)
        if isinstance(value, list):
            return value
        if isinstance(node, Tree) and node.data == "word":
            name = str(node.children[0])
        return [SpellingRule(name, value, self.place(node))]

    def _replacement(self, node: Tree[Token]) -> Replacement:
        changes, contexts = ([] if part is None else _branches(part) for part in node.children[::2])
        arrows = {str(arrow) for _, arrow, _ in changes}
        if len(arrows) > 1:
            raise self.place(node).error("one rule cannot mix -> and (->)")
        return Replacement(
            tuple(
                (None if isinstance(old, Token) else self.language(old), self.language(new))
                for old, _, new in changes
            ),
            tuple((self.language(left), self.language(right)) for left, right in contexts),
            arrows == {"(->)"},
            node.children[1] == "//",
        )

    def language(self, node: Tree[Token] | Token | None) -> Language:
        if node is None:
            return EMPTY
        assert isinstance(node, Tree)
        if node.data in ("cascade", "replace"):
            raise self.place(node).error("a rule can only be joined to others with .o.")
        if node.data in ("word", "quoted", "letters"):
            return self._atom(node.data, str(node.children[0]), self.place(node))
        if node.data == "either":
            language = _union(list(map(self.language, _alternatives(node))))
        else:
            language = Language(str(node.data), tuple(map(self.language, node.children)))
        # A pair of brackets can hold both a union and its sequences.
        if language.depth > 2 * DEEPEST_NESTING:
            raise self.place(node).error(TOO_DEEP)
        if language.size > LARGEST_EXPANSION:
            message = (
                f"with its names written out, this has more than the limit of {LARGEST_EXPANSION:,} parts"
            )
            raise self.place(node).error(message)
        return language

    def _atom(self, kind: str, text: str, place: Place) -> Language:
        definitions = self._orthography.definitions
        if kind == "letters":
            return Language("sequence", tuple(map(_symbol, text[1:-1])))
        if kind == "word" and text in definitions:
            value = definitions[text]
            if isinstance(value, list):
                raise place.error(f"'{text}' is a rule, and can only be joined to others with .o.")
            return value
        if text == "0":
            return EMPTY
        symbol = text[1:-1] if kind == "quoted" else re.sub("%(.)", r"\1", text)
        if symbol.startswith("^") or TRIGGER.fullmatch(symbol):
            self._orthography.quoted.setdefault(symbol, place)
        elif symbol.startswith("@") and len(symbol) > 1:
            raise place.error(f"'{symbol}' is a flag diacritic, which is outside the accepted subset of Foma")
        elif len(symbol) > 1:
            hint = did_you_mean(symbol, definitions) or f"; a string of letters is written {{{symbol}}}"
            raise place.error(f"undefined name '{symbol}'{hint}")
        return _symbol(symbol)


def _alternatives(node: Tree[Token] | Token) -> list[Tree[Token] | Token]:
    found = []
    while isinstance(node, Tree) and node.data == "either":
        node, last = node.children
        found.append(last)
    return [node, *reversed(found)]


def _union(parts: list[Language]) -> Language:
    """A long list is halved, which keeps it from being nested as deep as it is long."""
    if len(parts) > _LONGEST_CHAIN:
        parts = [_union(parts[: len(parts) // 2]), _union(parts[len(parts) // 2 :])]
    return functools.reduce(_either, parts)


def _either(first: Language, second: Language) -> Language:
    if first.operator == second.operator == "symbols":
        return Language("symbols", symbols=first.symbols | second.symbols)
    return Language("either", (first, second))


def _branches(node: Tree[Token] | Token) -> list[list[Tree[Token] | Token]]:
    assert isinstance(node, Tree)
    return [child.children for child in node.children if isinstance(child, Tree)]


def _symbol(symbol: str) -> Language:
    return Language("symbols", symbols=frozenset({symbol}))


def map_symbols(language: Language, change: Callable[[str], frozenset[str]]) -> Language:
    parts = tuple(map_symbols(part, change) for part in language.parts)
    return Language(language.operator, parts, frozenset().union(*map(change, language.symbols)))
