"""Runs the derivation from the source packages to the three derived files.

The pack's own rules say which candidates are inflected forms, or compounds that need no entry.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache, partial
from pathlib import Path

from xle_bridge.metamorph.pack.lexicon import read_entries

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
_LOWEST_BAND_IN_USE = 3
_HOMONYMOUS_NAME = 2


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


def _is_only_derived(trial: Trial, word: str) -> bool:
    """Whether the pack reads the word only as a causative, an agent noun or the like, if at all."""
    return all(not _DERIVING.isdisjoint(reading.tags) for reading in trial.readings(word))


def _first_of_each(entries: Iterable[Entry]) -> list[Entry]:
    """One noun and one name for each lemma. Where there are both, the attested forms are the noun's."""
    kept: dict[tuple[str, bool], Entry] = {}
    for entry in entries:
        kept.setdefault((entry.lemma, "+name" in entry.labels), entry)
    return [
        entry._replace(frequency=min(entry.frequency, _HOMONYMOUS_NAME))
        if is_name and (lemma, False) in kept
        else entry
        for (lemma, is_name), entry in kept.items()
    ]


def _written_classes(pack: Path, sources: Sources) -> dict[str, set[str]]:
    classes = defaultdict(set)
    for path in (pack / "lexicon").glob("*.tsv"):
        if not path.name.startswith("derived-"):
            for entry in read_entries(path, sources.normalise):
                classes[entry.lemma].add(entry.class_name)
    return dict(classes)


def derive(pack: Path, sources: Sources) -> dict[str, list[Entry]]:
    """The derived entries of each open class, given the pack's written ones."""
    core = Trial(pack, [])
    written = _written_classes(pack, sources)
    web = Web(sources.web_forms(), lru_cache(None)(partial(_is_simple, core)))
    nouns = Nouns(web, EnglishWords(sources.pronunciations(), sources.english_words(), sources.latin_names()))

    verbs = [entry for entry in dictionary_verbs(sources.stems("v"), web) if entry.lemma not in written]
    listed = [
        *nouns.listed(sources.places(), ("+name", "+place")),
        *nouns.listed(sources.stems("np") - sources.languages(), ("+name",)),
        *nouns.listed(sources.stems("eng") | sources.languages(), loans=True),
        *nouns.listed(sources.stems("n") | sources.stems("sanskrit")),
    ]
    # An adverb in അം is a noun too: സമീപം, സമീപത്ത്.
    entries = _first_of_each(
        entry
        for entry in listed
        if entry.lemma not in written or (entry.word_class == "Nam" and written[entry.lemma] == {"Adverb"})
    )

    trial = Trial(pack, verbs + entries)
    taken = written.keys() | sources.misspellings() | {entry.lemma for entry in verbs + entries}

    def is_new_verb(lemma: str) -> bool:
        return lemma not in taken and _is_only_derived(trial, lemma)

    def is_new_noun(lemma: str, cases: int) -> bool:
        if lemma in taken:
            return False
        # A feminine such as ശിഷ്യ is spelled like the bare stem of its masculine.
        if cases > 1 and all("+attr" in reading.tags for reading in trial.readings(lemma)):
            return True
        return _is_only_derived(trial, lemma) or (cases >= _CASES_OF_A_NOUN and not _is_simple(trial, lemma))

    new_verbs = list(induced_verbs(web, is_new_verb))
    entries += nouns.induced(is_new_noun)

    trial = Trial(pack, verbs + new_verbs + entries)
    in_use = written.keys() | {
        entry.lemma for entry in verbs + new_verbs + entries if entry.frequency >= _LOWEST_BAND_IN_USE
    }
    verbs += [entry for entry in new_verbs if not is_inflected(trial, entry.lemma, in_use)]

    def is_noun(entry: Entry) -> bool:
        """A noun in അണം looks like a compulsive, and one case shows that it is none."""
        needed = {"Nam": 1, "Na": 2, "Npl": None}.get(entry.word_class, _CASES_OF_A_NOUN)
        declines = needed is not None and nouns.attested[entry.lemma].cases >= needed
        return declines or entry.lemma in written or not is_inflected(trial, entry.lemma, in_use)

    entries = list(filter(is_noun, entries))
    return {
        "verbs": verbs,
        "nouns": [entry for entry in entries if "+name" not in entry.labels],
        "names": [entry for entry in entries if "+name" in entry.labels],
    }
