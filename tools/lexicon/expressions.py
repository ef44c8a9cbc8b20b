"""The conditions and values of a recipe: Python's operators, over the engine's and the recipe's names.

An expression is about one entry, `lemma`. A property, such as `labels`, is that entry's where it stands
alone, and another's where it is called: `labels(head)`. In the second argument of `some`, `those` and `each`,
`lemma` is an item of the first, and `outer` is the entry that the expression was about.
"""

import ast
from collections.abc import Callable, Iterable
from typing import Any

from xle_bridge.errors import InputError, did_you_mean

from .recipe import Recipe

Expression = Callable[[str], Any]
Source = str | list[Any]

_SYNTAX = (
    *(ast.Expression, ast.BoolOp, ast.BinOp, ast.UnaryOp, ast.Compare, ast.IfExp, ast.Call, ast.Name),
    *(ast.Constant, ast.Tuple, ast.Subscript, ast.Slice, ast.Load),
    *(ast.boolop, ast.operator, ast.unaryop, ast.cmpop),
)
_QUANTIFIERS: dict[str, Callable[[Iterable[str], Expression], Any]] = {
    "some": lambda items, holds: next(filter(holds, items), ""),
    "those": lambda items, holds: tuple(filter(holds, items)),
    "each": lambda items, value: tuple(filter(None, map(value, items))),
}


class Scope:
    """The names that expressions may use."""

    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe
        self.values: dict[str, Any] = {"__builtins__": {}, **_QUANTIFIERS}
        self._properties: set[str] = set()
        self._methods: set[str] = set()

    def declare(self, values: dict[str, Any]) -> None:
        """Add lists, or functions that are given all their arguments."""
        if twice := values.keys() & self.values.keys():
            raise InputError(f"'{min(twice)}' has two meanings", self._recipe.folder)
        self.values |= values

    def declare_properties(self, properties: dict[str, Any]) -> None:
        self.declare(properties)
        self._properties |= properties.keys()

    def declare_methods(self, methods: dict[str, Any]) -> None:
        """Add functions that are given the current entry before their written arguments."""
        self.declare(methods)
        self._methods |= methods.keys()

    def compile(self, source: Source) -> Expression:
        """Compile an expression, or a list of `[condition, value]` rows in which the first true one counts.

        A row that is only a value counts whenever it is reached.
        """
        rows = [source] if isinstance(source, str) else source
        text = " else ".join(f"({r})" if isinstance(r, str) else f"({r[1]}) if ({r[0]})" for r in rows)
        try:
            tree = ast.parse(text if isinstance(rows[-1], str) else f"{text} else ''", mode="eval")
        except SyntaxError as error:
            raise InputError(f"{error.msg} in: {text}", self._recipe.folder) from error
        if not all(isinstance(node, _SYNTAX) for node in ast.walk(tree)):
            raise InputError(f"only names, calls and operators may stand in: {text}", self._recipe.folder)
        tree.body = self._function(tree.body, 0)
        compiled: Expression = eval(compile(ast.fix_missing_locations(tree), text, "eval"), self.values)
        return compiled

    def _function(self, body: ast.expr, depth: int) -> ast.Lambda:
        parameters = ast.arguments([], [ast.arg(f"_{depth}")], None, [], [], None, [])
        return ast.Lambda(parameters, self._resolved(body, depth))

    def _resolved(self, node: Any, depth: int) -> Any:
        """The node with the current entry, which is `_0` outside any quantifier, put where it is implied."""
        current = ast.Name(f"_{depth}", ast.Load())
        match node:
            case list():
                return [self._resolved(each, depth) for each in node]
            case ast.Constant(str(text)):
                return ast.Constant(self._recipe.text(text))
            case ast.Name("lemma"):
                return current
            case ast.Name("outer") if depth:
                return ast.Name(f"_{depth - 1}", ast.Load())
            case ast.Name(name) | ast.Call(ast.Name(name)) if name not in self.values:
                raise InputError(
                    f"unknown name '{name}'{did_you_mean(name, self.values)}", self._recipe.folder
                )
            case ast.Name(name) if name in self._properties:
                return ast.Call(node, [current], [])
            case ast.Call(ast.Name(name), [items, body]) if name in _QUANTIFIERS:
                node.args = [self._resolved(items, depth), self._function(body, depth + 1)]
            case ast.Call(ast.Name(name), arguments):
                node.args = [current] * (name in self._methods) + self._resolved(arguments, depth)
            case ast.AST():
                for field, value in ast.iter_fields(node):
                    setattr(node, field, self._resolved(value, depth))
        return node
