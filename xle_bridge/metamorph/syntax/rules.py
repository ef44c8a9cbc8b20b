"""Reading meta-morph rules (`*.meta`)."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lark import Lark, Token, Tree, UnexpectedInput

from xle_bridge.errors import Place
from xle_bridge.metamorph.syntax.errors import line_of, syntax_error
from xle_bridge.metamorph.syntax.symbols import Label, parse_labels

ROOT = "root"

_GRAMMAR = r"""
?start: "classes" "=" names            -> classes
      | "group" NAME "=" names         -> group
      | "class" NAME "like" NAME       -> like
      | NAME "=" choice                -> rule
names: member ("," member)*
member: [MINUS] NAME
choice: sequence ("|" sequence)*
sequence: (element "+")* (element | lead)
lead: element "->" [NEW_ROOT] NAME [condition]
element: atom [condition]
?atom: NAME                            -> name
     | QUOTED_TAGS                     -> tags
     | "(" choice ")"                  -> optional
     | "{" choice "}"
condition: "[" all ("," all)* "]"
all: test+
test: [NOT] (NAME | TAG)
MINUS: "-"
NOT.2: /not(?=\s)/
NEW_ROOT.2: /root(?=\s+\S)/
NAME: /[^\s+|(){}\[\],=">-](?:[^\s+|(){}\[\],=">-]|-(?!>))*/
TAG: /\+[^\s+|\],]+/
QUOTED_TAGS: /"[^"\n]*"/
%ignore /\s+/
"""
_NEW_STATEMENT = re.compile(r'\s*(?:group\s|class\s|[^\s="]+\s*=)')
_LABELS = re.compile(r"\s*(commonLabels|continuedLabels|rootLabels)\s*=(.*)", re.DOTALL)
_COMMENT = re.compile(r'("[^"\n]*")|#.*')
_LISTING_NUMBER = re.compile(r"^\s*\d+\.\s")

# Alternatives, each a list of (name, whether it must hold).
Condition = tuple[tuple[tuple[str, bool], ...], ...]


@dataclass(frozen=True)
class Name:
    """A level of a morph table, a sub-rule, or `root`."""

    name: str
    place: Place


@dataclass(frozen=True)
class Tags:
    labels: tuple[Label, ...]


@dataclass(frozen=True)
class Sequence:
    parts: tuple[Expression, ...]


@dataclass(frozen=True)
class Choice:
    parts: tuple[Expression, ...]


@dataclass(frozen=True)
class Optional:
    part: Expression


@dataclass(frozen=True)
class Only:
    part: Expression
    condition: Condition
    place: Place


@dataclass(frozen=True)
class Lead:
    """A slot that hands the word over to a class: to its endings, or to one of its roots."""

    slot: Name
    target: str
    new_root: bool
    condition: Condition


Expression = Name | Tags | Sequence | Choice | Optional | Only | Lead


@dataclass(frozen=True)
class ClassList:
    """Names of classes and groups; those with a minus are taken out."""

    included: tuple[str, ...]
    excluded: tuple[str, ...]
    place: Place


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    body: Expression
    classes: ClassList | None
    labels: tuple[Label, ...]
    continued_labels: tuple[Label, ...]
    place: Place


@dataclass
class RuleSet:
    rules: list[Rule] = field(default_factory=list)
    class_lists: list[ClassList] = field(default_factory=list)
    groups: list[tuple[str, ClassList]] = field(default_factory=list)
    likes: list[tuple[str, str, Place]] = field(default_factory=list)
    root_labels: list[tuple[ClassList, tuple[Label, ...], Place]] = field(default_factory=list)


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Sequence | Choice):
        for part in expression.parts:
            yield from walk(part)
    elif isinstance(expression, Optional | Only):
        yield from walk(expression.part)
    elif isinstance(expression, Lead):
        yield expression.slot


def read_rules(text: str, path: str, into: RuleSet) -> None:
    """`classes=` and the label lines hold until they are given again, or the file ends."""
    classes: ClassList | None = None
    common: tuple[Label, ...] = ()
    continued: tuple[Label, ...] = ()
    for line, statement in _statements(text):
        place = Place(path, line)
        if match := _LABELS.fullmatch(statement):
            labels = parse_labels(match[2], place)
            if match[1] == "commonLabels":
                common = continued = labels
            elif match[1] == "continuedLabels":
                continued = labels
            elif classes is None:
                raise place.error("rootLabels= needs a classes= line before it")
            else:
                into.root_labels.append((classes, labels, place))
            continue
        try:
            tree = _parser().parse(statement)
        except UnexpectedInput as error:
            raise syntax_error(error, _parser(), statement, path, line) from None
        first, last = tree.children[0], tree.children[-1]
        if tree.data == "classes":
            classes = _class_list(first, place)
            into.class_lists.append(classes)
        elif tree.data == "group":
            into.groups.append((str(first), _class_list(last, place)))
        elif tree.data == "like":
            into.likes.append((str(first), str(last), place))
        else:
            into.rules.append(Rule(str(first), _expression(last, place), classes, common, continued, place))


@functools.cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


def _statements(text: str) -> list[tuple[int, str]]:
    """A statement runs on until a line starts another."""
    statements: list[tuple[int, str]] = []
    for number, line in enumerate(text.split("\n"), 1):
        line = _COMMENT.sub(lambda match: match[1] or "", line)
        line = _LISTING_NUMBER.sub(lambda match: " " * len(match[0]), line)
        if _NEW_STATEMENT.match(line) or (line.strip() and not statements):
            statements.append((number, line))
        elif statements:
            statements[-1] = (statements[-1][0], f"{statements[-1][1]}\n{line}")
    return statements


def _trees(node: object) -> list[Tree[Token]]:
    assert isinstance(node, Tree)
    return [child for child in node.children if isinstance(child, Tree)]


def _class_list(node: object, place: Place) -> ClassList:
    members = [member.children for member in _trees(node)]
    included = tuple(str(name) for minus, name in members if not minus)
    return ClassList(included, tuple(str(name) for minus, name in members if minus), place)


def _condition(node: object) -> Condition:
    if node is None:
        return ()
    return tuple(
        tuple((str(test.children[1]), test.children[0] is None) for test in _trees(tests))
        for tests in _trees(node)
    )


def _expression(node: object, statement: Place) -> Expression:
    assert isinstance(node, Tree)
    token = next(node.scan_values(lambda value: isinstance(value, Token)))
    place = Place(statement.path, statement.line + line_of(token) - 1)
    if node.data == "name":
        return Name(str(token), place)
    if node.data == "tags":
        return Tags(parse_labels(token[1:-1], place))
    if node.data in ("choice", "sequence"):
        parts = tuple(_expression(child, statement) for child in node.children)
        return parts[0] if len(parts) == 1 else Choice(parts) if node.data == "choice" else Sequence(parts)
    part = _expression(node.children[0], statement)
    if node.data == "optional":
        return Optional(part)
    condition = _condition(node.children[-1])
    if node.data == "element":
        return Only(part, condition, place) if condition else part
    slot = part.part if isinstance(part, Only) else part
    if not isinstance(slot, Name):
        raise place.error("'->' must follow the name of a morph table's level")
    lead = Lead(slot, str(node.children[2]), node.children[1] is not None, condition)
    return Only(lead, part.condition, place) if isinstance(part, Only) else lead
