"""The rule and the entry with which XLE covers a sentence by pieces when it has no complete parse."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.xle.export.categories import ANY_WORD
from xle_bridge.xle.export.sublexical import filled
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.syntax.writer import SectionName

FILE = "morph-fragments.lfg"
CATEGORY = "FRAGMENTS"
# The fewest skipped tokens first, and then the fewest pieces.
MARKS = ("SkippedToken", "Fragment")
FEATURES = ("FIRST", "REST", "TOKEN")
_USUAL_PHRASES = ("S", "CP", "IP", "NP", "DP", "PP", "AP", "ADJP", "ADVP")


def pieces(chosen: Collection[str], root: str, phrases: Collection[str], words: Collection[str]) -> list[str]:
    """The categories that a piece may have: by default the root, the usual phrases and the words."""
    for name in chosen:
        if name.partition("[")[0] not in (*phrases, *words):
            hint = did_you_mean(name, [*phrases, *words])
            raise InputError(f"--fragments: the grammar has no rule for the category '{name}'{hint}")
    usual = [name for name in (root, *_USUAL_PHRASES) if name in phrases and name != ANY_WORD]
    return list(dict.fromkeys(chosen or [*usual, *sorted(words)]))


def fragment_sections(name: SectionName, categories: Iterable[str]) -> str:
    skipped, piece = map(writer.mark, MARKS)
    daughters = [f"| {category}: @FRAGMENT;" for category in categories]
    alternatives = filled([f"{{ TOKEN: @FRAGMENT {skipped};", *daughters, "}"], "")
    rule = "\n".join([f"{CATEGORY} -->", *alternatives, f"    ({CATEGORY}: (^ REST) = !)."])
    sections = {
        "RULES": ("The CONFIG's REPARSECAT, which is tried when there is no complete parse.", rule),
        "TEMPLATES": ("One piece.", f"FRAGMENT = (^ FIRST) = ! {piece}."),
        "LEXICON": ("Any token may be skipped.", "-token TOKEN * (^ TOKEN) = %stem."),
    }
    return "\n".join(
        writer.section(name, kind, purpose, [text]) for kind, (purpose, text) in sections.items()
    )
