"""Markers in the spelling that words have after normalising, since in any other they could never match."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from xle_bridge.characters import JOINERS, without_curly_quotes
from xle_bridge.metamorph.syntax.foma import Language, Orthography
from xle_bridge.metamorph.syntax.symbols import TRIGGER


def _rewritten(orthography: Orthography) -> set[str]:
    changes = (change for rule in orthography.rules for change in getattr(rule.body, "changes", ()))
    return {symbol for old, _ in changes if old for part in old.walk() for symbol in part.symbols}


def marker_cleaner(normalise: Callable[[str], str], orthography: Orthography) -> Callable[[str], str]:
    """The function that cleans a marker.

    It leaves triggers alone, and each letter that a spelling rule rewrites: that one may never reach a word.
    """
    abstract = [char for char in _rewritten(orthography) if len(char) == 1 and normalise(char) != char]
    # Whether a joiner is meant depends on the letter before it, which for the first is the stem's.
    kept = "|".join([TRIGGER.pattern, f"^[{JOINERS}](?=.)", *map(re.escape, sorted(abstract))])

    def clean(marker: str) -> str:
        parts = re.split(f"({kept})", marker)
        cleaned = "".join(part if index % 2 else normalise(part) for index, part in enumerate(parts))
        # A marker that is only a space parts the members of a compound.
        return without_curly_quotes(cleaned.strip()) or cleaned

    return clean


def unmatchable_letters(normalise: Callable[[str], str], orthography: Orthography) -> Iterator[str]:
    """A warning for each letter that a spelling rule writes or looks for, but that no word can have."""
    rewritten = _rewritten(orthography)
    for rule in orthography.rules:
        if isinstance(rule.body, Language):
            continue
        sides = [new for _, new in rule.body.changes] + [side for pair in rule.body.contexts for side in pair]
        letters = {symbol for side in sides for part in side.walk() for symbol in part.symbols}
        for letter in sorted(letters - rewritten - set(JOINERS)):
            if len(letter) == 1 and (plain := normalise(letter)) != letter:
                yield f"{rule.place}: this rule has '{letter}', which in words is normalised to '{plain}'"
