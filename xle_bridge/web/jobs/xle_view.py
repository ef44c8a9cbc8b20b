"""A reading as XLE gets it: its stems and tags, with the equations of each."""

from __future__ import annotations

from dataclasses import replace

from xle_bridge.morphology.analysis import Analysis
from xle_bridge.tags.rows import Row
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas.words import Equation, XleMorpheme, XleView


def xle_view(word: str, analysis: Analysis, context: JobContext) -> XleView:
    """The tags are the table's. An equation that a later tag overrides is shown, but does not hold."""
    from xle_bridge.xle.export.initials import Initials
    from xle_bridge.xle.export.lexicon import constraints_of, equation_of
    from xle_bridge.xle.export.retagging import NO_CATEGORY, Context, Step, overrides, step_of
    from xle_bridge.xle.rewriting import cut

    table = context.table
    symbols = tuple(s for each in analysis.morphemes for s in ([each.text] if each.is_tag else each.text))
    symbols = symbols if analysis.guessed else context.rarity.added_to_analysis(symbols)
    morphemes = cut(Initials(table.initials).added_to_analysis(word, symbols))
    steps, before = [], Context()
    for text, is_tag in morphemes:
        added = row if is_tag and (row := table.row(text)) and row.is_added else None
        steps.append(
            Step(added, False, before) if added else step_of(table, before, text if is_tag else text[0])
        )
        before = steps[-1].after
    parts: list[XleMorpheme] = []
    later: list[Row] = []
    for (text, is_tag), (row, embeds, _) in reversed(list(zip(morphemes, steps, strict=True))):
        equations, place = [], "MOD" if embeds else None
        if row:
            lost = [f for f in row.features if not row.is_added and any(overrides(each, f) for each in later)]
            holding = replace(row, features=tuple(each for each in row.features if each not in lost))
            equations += [Equation(text=each, holds=True) for each in constraints_of(holding, text)]
            equations += [Equation(text=equation_of(each), holds=False) for each in lost]
            place = " ".join(row.embedding.path) if row.embedding and embeds else None
        later = [] if embeds else [*later, *([row] if row and not row.is_added else [])]
        parts.insert(0, XleMorpheme(text=text, is_tag=is_tag, equations=equations, embeds=place))
    return XleView(category=before.category or NO_CATEGORY, morphemes=parts)
