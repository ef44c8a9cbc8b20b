"""The tag table, with a word for each row."""

from __future__ import annotations

import contextlib
from collections import Counter
from collections.abc import Hashable, Iterator

from xle_bridge.errors import InputError
from xle_bridge.morphology.analysis import Analysis
from xle_bridge.morphology.tag_usage import tag_usage
from xle_bridge.regression import word_suite
from xle_bridge.regression.discovery import is_word_suite
from xle_bridge.tags.drafting import GUESS
from xle_bridge.tags.rows import Row
from xle_bridge.tags.ud import WILDCARD
from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.jobs.xle_view import steps_of
from xle_bridge.web.schemas import grammar
from xle_bridge.xle.syntax.testfile import read_testfile

_MOST_WORDS_TRIED = 5000


def tag_table(context: JobContext) -> grammar.TagTable:
    table, examples = context.exported_table, _examples(context)

    def listed(row: Row) -> grammar.TagRow:
        word, analysis = examples.get(_key(row, by_place=WILDCARD in row.tag), (None, None))
        return grammar.TagRow(
            line=row.line,
            cells={name: cell for name, cell in row.cells.items() if cell} | {"tag": row.tag},
            guessed=row.is_gap or row.cells["note"].startswith(GUESS),
            example=word,
            example_analysis=analysis,
        )

    return grammar.TagTable(
        file=context.shown(table.path) if table.path else None, rows=[*map(listed, table.rows)]
    )


def _key(row: Row, *, by_place: bool) -> Hashable:
    """A tag may have a row for each category. A pattern's row is known by its place, since its tag varies."""
    return (row.path, row.line) if by_place else (row.tag, row.after)


def _examples(context: JobContext) -> dict[Hashable, tuple[str, str]]:
    found: dict[Hashable, tuple[str, str]] = {}
    for word, reading in _readings(context):
        # The export says which tag lacks its row.
        with contextlib.suppress(InputError):
            for _, step in steps_of(word, reading, context):
                for by_place in (False, True):
                    if step.row:
                        found.setdefault(_key(step.row, by_place=by_place), (word, reading.string))
    return found


def _readings(context: JobContext) -> Iterator[tuple[str, Analysis]]:
    """Those of the suites' words come first. The shortest word with a tag is often an odd one."""
    analyser = context.analyser
    for word, _ in Counter(_words_of_suites(context)).most_common(_MOST_WORDS_TRIED):
        yield from ((word, reading) for reading in analyser.analyse(word, guess=False)[:1])
    for usage in tag_usage(analyser).values():
        readings = analyser.analyse(usage.word, unlikely=True) if usage.word else []
        yield from ((usage.word, reading) for reading in readings if reading.string == usage.analysis)


def _words_of_suites(context: JobContext) -> Iterator[str]:
    for path in suites.found(context.build).values():
        # A suite that cannot be read says so when it is run.
        with contextlib.suppress(InputError):
            if is_word_suite(path):
                yield from (
                    word for case in word_suite.load(path).cases for word in (case.subject, *case.wanted)
                )
            else:
                items = read_testfile(path).items
                yield from (word for item in items for word in context.analyser.tokenise(item.text))
