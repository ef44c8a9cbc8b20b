"""The grammar writer's corrections to the analyser, and the form in which XLE gets them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.network import Network
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.export.vocabulary import text_transducer
from xle_bridge.xle.rewriting import Symbols, is_tag, rewrite
from xle_bridge.xle.syntax.text_transducer import derivation_note, numbered_analyses
from xle_bridge.xle.tag_orders import STEM, shortest_completions

COMPILED_FILE = "morph-overrides.txt"
# Whether XLE loads an empty text transducer is not known.
_MADE_UP_WORD = "example-of-an-override"
_PURPOSE = "A word that is listed here has just these analyses, one a line. Export again after a change."


class Overrides:
    """`analyses` have the tags of the table. A line copied from words.txt may have the export's too."""

    def __init__(self, path: Path | None, orders: Network, encoding: str | None = None) -> None:
        self._path = path
        self._lines = list(numbered_analyses(path, encoding)) if path else []
        order = shortest_completions(orders)[0]
        self._example = tuple(s for symbol in order for s in (_MADE_UP_WORD if symbol == STEM else [symbol]))
        self.analyses: dict[str, list[Symbols]] = {}

    @property
    def tags(self) -> set[str]:
        return {symbol for _, _, analysis in self._lines for symbol in analysis if is_tag(symbol)}

    def read_with(self, table: TagTable) -> None:
        """Fill in `analyses`. A tag that the table has no row for raises InputError, at its line."""
        retagger = Retagger(table)
        for line, word, written in self._lines:
            analysis = retagger.untagged(written)
            try:
                table.require(filter(is_tag, analysis))
                rewrite(retagger, analysis)
            except InputError as error:
                raise InputError(error.message, self._path, line) from None
            self.analyses.setdefault(word, []).append(analysis)

    def example_file(self) -> str:
        return text_transducer(_PURPOSE, {_MADE_UP_WORD: [self._example]})

    def retagged(self, retagger: Retagger) -> dict[str, list[Symbols]]:
        return {
            word: list(dict.fromkeys(new for old in analyses for new in rewrite(retagger, old)))
            for word, analyses in (self.analyses or {_MADE_UP_WORD: [self._example]}).items()
        }


def compiled_overrides(source: Path, analyses: Mapping[str, Sequence[Symbols]]) -> str:
    """The text transducer that XLE reads in place of `source`."""
    return text_transducer(derivation_note(source), analyses)
