"""A reading as XLE gets it: its stems and tags, with the equations of each."""

from __future__ import annotations

from xle_bridge.morphology.analysis import Analysis, Morpheme
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas.words import Equation, XleMorpheme, XleView


def xle_view(word: str, analysis: Analysis, context: JobContext) -> XleView:
    """The exporter's own logic, run on a network that has only this word's order of tags."""
    from xle_bridge.transducer.network import Network
    from xle_bridge.xle.export.initials import Initials
    from xle_bridge.xle.export.lexicon import constraints_of, equation_of
    from xle_bridge.xle.export.morphotactics import Morphotactics, TagUse
    from xle_bridge.xle.tag_orders import STEM

    def order(morphemes: tuple[Morpheme, ...]) -> list[str]:
        return [each.text if each.is_tag else STEM for each in morphemes]

    emitted = order(analysis.morphemes)
    morphemes = (
        analysis.morphemes if analysis.guessed else context.rarity.added_to_analysis(analysis.morphemes)
    )
    if initial := Initials(context.table.initials).tag(word[0]):
        morphemes = (Morpheme(initial, True), *morphemes)
    read = Morphotactics(Network.from_pairs([(emitted, emitted)]), context.table).read(order(morphemes))
    assert read
    parts = []
    for morpheme, use in zip(morphemes, read[1], strict=True):
        equations = []
        if isinstance(use, TagUse):
            equations += [Equation(text=text, holds=True) for text in constraints_of(use)]
            overridden = (each for each in use.row.features if each not in use.features)
            equations += [Equation(text=equation_of(each), holds=False) for each in overridden]
        embeds = use.embedding and " ".join(use.embedding.path)
        parts.append(
            XleMorpheme(text=morpheme.text, is_tag=morpheme.is_tag, equations=equations, embeds=embeds)
        )
    return XleView(category=read[0], morphemes=parts)
