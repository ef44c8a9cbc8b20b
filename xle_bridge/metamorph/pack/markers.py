"""Markers in the spelling that words have after normalising, since in any other they could never match."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from xle_bridge.characters import JOINERS, without_curly_quotes
from xle_bridge.metamorph.pack.lexicon import Entry
from xle_bridge.metamorph.syntax.foma import Language, Orthography
from xle_bridge.metamorph.syntax.morphs import Morph
from xle_bridge.metamorph.syntax.symbols import COPY, TRIGGER


def _symbols(languages: Iterable[Language | None]) -> set[str]:
    return {symbol for each in languages if each for part in each.walk() for symbol in part.symbols}


def _rewritten(orthography: Orthography) -> set[str]:
    return _symbols(old for rule in orthography.rules for old, _ in getattr(rule.body, "changes", ()))


def marker_cleaner(normalise: Callable[[str], str], orthography: Orthography) -> Callable[[str], str]:
    """The function that cleans a marker.

    It leaves triggers alone, and each letter that a spelling rule rewrites: that one may never reach a word.
    """
    abstract = [char for char in _rewritten(orthography) if len(char) == 1 and normalise(char) != char]
    # Whether a joiner is meant depends on the letter before it, which for the first is the stem's.
    kept = "|".join([TRIGGER.pattern, COPY.pattern, f"^[{JOINERS}](?=.)", *map(re.escape, sorted(abstract))])

    def clean(marker: str) -> str:
        parts = re.split(f"({kept})", marker)
        cleaned = "".join(part if index % 2 else normalise(part) for index, part in enumerate(parts))
        # A space parts a root from its copy, and a marker that is only one parts the members of a compound.
        return without_curly_quotes(cleaned if COPY.search(cleaned) else cleaned.strip()) or cleaned

    return clean


def unmatchable_letters(
    normalise: Callable[[str], str],
    orthography: Orthography,
    morphs: Iterable[Morph],
    patterns: Iterable[Entry],
) -> Iterator[str]:
    """A warning for each letter of a spelling rule or a pattern that normalising takes out of every word."""
    letters = [(entry.place, set(entry.lemma)) for entry in patterns]
    written = {symbol for morph in morphs for symbol in morph.marker or ()}
    for rule in orthography.rules:
        if not isinstance(rule.body, Language):
            written |= _symbols(new for _, new in rule.body.changes)
            letters.append((rule.place, _symbols(chain(*rule.body.changes, *rule.body.contexts))))
    # A letter that is both written and rewritten is an abstract one.
    abstract = written & _rewritten(orthography)
    for place, used in letters:
        for letter in sorted(used - abstract - set(JOINERS)):
            if len(letter) == 1 and (plain := normalise(letter)) != letter and plain not in used:
                name = f"'{letter}'" if letter.isprintable() else f"U+{ord(letter):04X}"
                yield f"{place}: {name} can never match, for in words it is normalised to '{plain}'"
