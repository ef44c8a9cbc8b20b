"""Whether a reading is the one that somebody wrote down in short."""

from __future__ import annotations

from collections.abc import Container

from xle_bridge.morphology.analysis import SEPARATOR, Analysis

GAP = "..."


def fits(written: str, analysis: Analysis, inherent_tags: Container[str] = (), *, gaps: bool = False) -> bool:
    """As for `generate`, `written` may leave out separators, `=morph` parts and inherent tags.

    With `gaps`, each `...` in it stands for any number of whole morphemes.
    """
    if written == analysis.string:
        return True

    def past_marks(positions: set[int]) -> set[int]:
        reached = set(positions)
        for position in range(min(positions, default=len(written)), len(written)):
            for mark in (SEPARATOR, GAP) if gaps else (SEPARATOR,):
                if position in reached and written.startswith(mark, position):
                    reached.add(position + len(mark))
        return reached

    positions = past_marks({0})
    for morpheme in analysis.morphemes:
        omissible = morpheme.is_tag and morpheme.text in inherent_tags
        following = {
            position for position in positions if omissible or (gaps and written.startswith(GAP, position))
        }
        for spelling in {morpheme.text, str(morpheme)}:
            following |= {each + len(spelling) for each in positions if written.startswith(spelling, each)}
        positions = past_marks(following)
    return len(written) in positions
