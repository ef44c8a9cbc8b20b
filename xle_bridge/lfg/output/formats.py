"""Writing solutions in any of the formats, for the command line and the workbench."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from xle_bridge.lfg.output import conllu, json, latex, prolog, svg, text
from xle_bridge.lfg.output.glosses import Glosser
from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.output.words import WordReader
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import FStructure
from xle_bridge.lfg.trees import FailedTrees, Tree

FORMATS = ("text", "json", "svg", "prolog", "conllu", "latex")
FORMATS_OF_FAILED_TREES = ("text", "json", "svg")


class Formatter:
    """It reads a grammar's tag table, mapping and glossing file once, when a format first needs them.

    `mapping` is a file to use in place of the grammar's own mapping to Universal Dependencies.
    """

    def __init__(
        self, parser: Parser, view: View = WHOLE, *, sublexical: bool = False, mapping: Path | None = None
    ) -> None:
        self.view = view
        self._parser, self._sublexical, self._mapping = parser, sublexical, mapping

    @cached_property
    def _reader(self) -> WordReader:
        return WordReader(self._parser)

    @cached_property
    def _conllu(self) -> conllu.ConlluWriter:
        return conllu.ConlluWriter(self._reader, self._mapping, self.view)

    @cached_property
    def _glosser(self) -> Glosser:
        return Glosser(self._reader, self.view.hidden)

    def file(self, format_name: str, result: ParseResult, solutions: Sequence[Solution]) -> str:
        """Write some of a result's solutions as a whole file."""
        written = self.sentence(format_name, result, solutions)
        return latex.document(written) if format_name == "latex" else written

    def sentence(
        self,
        format_name: str,
        result: ParseResult,
        solutions: Sequence[Solution],
        number: int = 1,
        failed: FailedTrees | None = None,
    ) -> str:
        """Write them as one sentence of several. For LaTeX that is the figures without a preamble."""
        view = self.view
        if format_name == "conllu":
            first = self._conllu.dumps(result, solutions[0] if solutions else None, str(number))
            later = enumerate(solutions[1:], 2)
            return first + "".join(self._conllu.dumps(result, each, f"{number}.{n}") for n, each in later)
        if format_name == "latex":
            return latex.figures(result, solutions, self._glosser, sublexical=self._sublexical, view=view)
        reduced = list(map(view.reduced, solutions))
        if format_name == "json":
            return json.dumps(result, reduced, view, failed)
        if format_name == "prolog":
            return prolog.dumps(result, [_with_parts(each, view) for each in reduced])
        draw = {"text": text.dumps, "svg": svg.dumps}[format_name]
        return draw(result, reduced, sublexical=self._sublexical, view=view, failed=failed)


def _with_parts(solution: Solution, view: View) -> Solution:
    """XLE's Prolog term always has both parts, so one that is not wanted is cut down to its root."""
    tree = solution.tree if view.has_tree else Tree(solution.tree.category, solution.tree.node)
    empty = FStructure()
    structures = {
        each.node: solution.fstructure_of(each) if view.has_fstructure else empty for each in tree.walk()
    }
    return Solution(solution.sentence, tree, solution.marks, structures.__getitem__, solution.is_optimal)
