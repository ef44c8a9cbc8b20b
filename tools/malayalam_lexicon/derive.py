"""Runs the derivation from the source packages to the three derived files.

The pack's own rules say which candidates are inflected forms, or compounds that need no entry.
"""

from collections.abc import Iterable
from functools import lru_cache, partial
from pathlib import Path

from xle_bridge.metamorph.lexicon import read_entries

from .english import EnglishWords
from .entries import Entry, Trial
from .evidence import Web
from .nouns import Nouns
from .sources import Sources
from .verbs import dictionary_verbs, induced_verbs

# Endings that make a new word, which may well have an entry of its own.
_DERIVING = frozenset({"+agent", "+abstr", "+ise", "+caus", "+make"})
# With this many cases attested, a word is a noun whatever else it may be.
_CASES_OF_A_NOUN = 3
_RARE = 2


def is_inflected(trial: Trial, lemma: str, in_use: set[str]) -> bool:
    """Whether the lemma is a form of another that is in use: a case, a plural, a participle, a passive."""
    return any(
        stems != (lemma,)
        and in_use.issuperset(stems)
        and _DERIVING.isdisjoint(tags)
        and (len(stems) == 1 or "+pl" in tags or "+fin" in tags)
        for stems, tags in trial.readings(lemma)
    )


def _is_simple(trial: Trial, word: str) -> bool:
    return any(len(reading.stems) == 1 for reading in trial.readings(word))


def _first_of_each(entries: Iterable[Entry], written: set[str]) -> list[Entry]:
    """One noun and one name for each lemma, and none for a lemma that has a written entry."""
    kept: dict[tuple[str, bool], Entry] = {}
    for entry in entries:
        if entry.lemma not in written:
            kept.setdefault((entry.lemma, "+name" in entry.labels), entry)
    return list(kept.values())


def derive(pack: Path, sources: Sources) -> dict[str, list[Entry]]:
    """The derived entries of each open class, given the pack's written ones."""
    core = Trial(pack, [])
    files = (path for path in (pack / "lexicon").glob("*.tsv") if not path.name.startswith("derived-"))
    written = {entry.lemma for path in files for entry in read_entries(path, sources.normalise)}
    web = Web(sources.web_forms(), lru_cache(None)(partial(_is_simple, core)))
    nouns = Nouns(web, EnglishWords(sources.pronunciations(), sources.english_words(), sources.latin_names()))

    verbs = [entry for entry in dictionary_verbs(sources.stems("v"), web) if entry.lemma not in written]
    listed = [
        *nouns.listed(sources.places(), ("+name", "+place")),
        *nouns.listed(sources.stems("np"), ("+name",)),
        *nouns.listed(sources.stems("eng") | sources.languages(), loans=True),
        *nouns.listed(sources.stems("n") - sources.stems("np") | sources.stems("sanskrit")),
    ]
    entries = _first_of_each(listed, written)

    trial = Trial(pack, verbs + entries)
    taken = written | sources.misspellings() | {entry.lemma for entry in verbs + entries}

    def is_new_verb(lemma: str) -> bool:
        return lemma not in taken and not trial.readings(lemma)

    def is_new_noun(lemma: str, cases: int) -> bool:
        if lemma in taken:
            return False
        return not (_is_simple(trial, lemma) if cases >= _CASES_OF_A_NOUN else trial.readings(lemma))

    new_verbs = list(induced_verbs(web, is_new_verb))
    entries += nouns.induced(is_new_noun)

    trial = Trial(pack, verbs + new_verbs + entries)
    in_use = written | {entry.lemma for entry in verbs + new_verbs + entries if entry.frequency >= _RARE}
    verbs += [entry for entry in new_verbs if not is_inflected(trial, entry.lemma, in_use)]
    entries = [
        entry
        for entry in entries
        if (nouns.attested[entry.lemma].cases >= _CASES_OF_A_NOUN and entry.word_class != "Npl")
        or not is_inflected(trial, entry.lemma, in_use)
    ]
    return {
        "verbs": verbs,
        "nouns": [entry for entry in entries if "+name" not in entry.labels],
        "names": [entry for entry in entries if "+name" in entry.labels],
    }
