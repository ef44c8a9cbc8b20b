"""Parsing a batch of sentences, with the built-in parser or with XLE."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.lfg.output import prolog, prolog_reading
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import ParseResult
from xle_bridge.lfg.structures import FStructure
from xle_bridge.xle.driver import XleResult, run_xle
from xle_bridge.xle.syntax.testfile import Count

ENGINES = ("builtin", "xle")


@dataclass
class Outcome:
    count: Count
    seconds: float
    subtrees: int
    structures: Callable[[], Iterable[FStructure]]  # of the optimal solutions
    prolog: Callable[[], str | None]
    reasons: list[str] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)


class Engine:
    def __init__(self, name: str, grammar: Path, timeout: float) -> None:
        self.grammar = grammar
        self.timeout = timeout
        self._parser = Parser(grammar) if name == "builtin" else None

    @property
    def is_builtin(self) -> bool:
        return self._parser is not None

    @property
    def warnings(self) -> list[InputError]:
        return self._parser.warnings if self._parser else []

    def parse(self, sentences: Sequence[str], *, structures: bool) -> Iterator[Outcome]:
        """XLE writes f-structures only if asked to, with `structures`."""
        if self._parser is None:
            return map(_of_xle, run_xle(self.grammar, sentences, self.timeout, prolog=structures))
        parser = self._parser
        return (_of_builtin(parser.parse(sentence, timeout=self.timeout)) for sentence in sentences)


def _of_builtin(result: ParseResult) -> Outcome:
    return Outcome(
        result.count,
        result.seconds,
        result.subtrees,
        lambda: (solution.fstructure for solution in result.optimal),
        lambda: prolog.dumps(result, result.optimal) if result.optimal else None,
        result.reasons,
        result.errors,
    )


def _of_xle(result: XleResult) -> Outcome:
    text = result.prolog if result.solutions.optimal > 0 else None
    return Outcome(
        result.solutions,
        result.seconds,
        result.subtrees,
        lambda: prolog_reading.loads(text) if text else (),
        lambda: text,
    )
