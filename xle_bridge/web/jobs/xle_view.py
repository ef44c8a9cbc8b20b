"""A reading as XLE gets it: its stems and tags, with the equations of each."""

from __future__ import annotations

from dataclasses import replace

from xle_bridge.morphology.analysis import Analysis
from xle_bridge.tags.rows import Row
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas.words import Equation, XleMorpheme, XleView
from xle_bridge.xle.export.lexicon import constraints_of, equation_of
from xle_bridge.xle.export.retagging import NO_CATEGORY, Context, Step, overrides, step_of
from xle_bridge.xle.rewriting import cut


def steps_of(word: str, analysis: Analysis, context: JobContext) -> list[tuple[tuple[str, bool], Step]]:
    """Each stem and tag that XLE gets, with whether it is a tag, and the table's row for it there."""
    table = context.exported_table
    symbols = tuple(s for each in analysis.morphemes for s in ([each.text] if each.is_tag else each.text))
    symbols = symbols if analysis.guessed else context.rarity.added_to_analysis(symbols)
    steps, before = [], Context()
    for text, is_tag in cut(context.initials.added_to_analysis(word, symbols)):
        if is_tag and table.omits(text):
            continue
        added = row if is_tag and (row := table.row(text)) and row.is_added else None
        step = Step(added, False, before) if added else step_of(table, before, text if is_tag else text[0])
        steps.append(((text, is_tag), step))
        before = step.after
    return steps


def xle_view(word: str, analysis: Analysis, context: JobContext) -> XleView:
    """The tags are the table's. An equation that a later tag overrides is shown, but does not hold."""
    steps = steps_of(word, analysis, context)
    parts: list[XleMorpheme] = []
    later: list[Row] = []
    for (text, is_tag), (row, embeds, _) in reversed(steps):
        equations, place = [], "MOD" if embeds else None
        if row:
            lost = [f for f in row.features if not row.is_added and any(overrides(each, f) for each in later)]
            holding = replace(row, features=tuple(each for each in row.features if each not in lost))
            equations += [Equation(text=each, holds=True) for each in constraints_of(holding, text)]
            equations += [Equation(text=equation_of(each), holds=False) for each in lost]
            place = " ".join(row.embedding.path) if row.embedding and embeds else None
        later = [] if embeds else [*later, *([row] if row and not row.is_added else [])]
        parts.insert(0, XleMorpheme(text=text, is_tag=is_tag, equations=equations, embeds=place))
    category = steps[-1][1].after.category if steps else ""
    return XleView(category=category or NO_CATEGORY, morphemes=parts)
