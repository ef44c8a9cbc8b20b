"""Proper names and loanwords that the sources list or transliterate."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from .labels import PERSON, PLACE, Labels
from .sources import Sources, words_in
from .spelling import looks_foreign, syllables
from .transliteration import LatinWords, spells

# How many words must share a first or last element for it to count as an element of names.
_SHARED_BY = 12
_ELEMENT = 4  # sounds


def coined_names(words: set[str]) -> set[str]:
    """The words made of stock elements, as in books of pure Tamil given names."""
    starts = Counter(word[:_ELEMENT] for word in words)
    ends = Counter(word[-_ELEMENT:] for word in words)
    return {
        word
        for word in words
        if min(starts[word[:_ELEMENT]], ends[word[-_ELEMENT:]]) >= _SHARED_BY and syllables(word) <= 7
    }


def _person(genders: Iterable[str]) -> Labels:
    """A person's labels, with a gender only where the sources agree on one."""
    stated = set(genders) - {""}
    return (*PERSON, *stated) if len(stated) == 1 else PERSON


def listed_names(sources: Sources) -> dict[str, Labels]:
    genders = defaultdict(list)
    for name, gender in sources.given_names():
        genders[name].append(gender)
    persons = {name: _person(stated) for name, stated in genders.items()}
    return persons | dict.fromkeys(sources.places(), PLACE)


class Borrowings:
    """Tells English loans and foreign names by the Latin-script words that they spell."""

    def __init__(self, sources: Sources) -> None:
        self._genders = defaultdict(list)
        for name, gender in sources.latin_names():
            self._genders[name].append(gender)
        self._latin = LatinWords([*sources.english_words(), *self._genders])
        self._given = {
            word: english
            for english, tamil in sources.translations()
            for word in words_in([tamil])
            if spells(word, english) and not english.endswith(("ed", "ly"))
        }

    def glossed(self) -> set[str]:
        """Words that the bilingual list gives as the mere transliteration of their headword."""
        return set(self._given)

    def labels(self, word: str) -> Labels | None:
        """No labels for a loan, a name's labels for a name, and None for any other word."""
        if word in self._given:
            latin = self._given[word]
            if latin.islower():
                return ()
            return _person(self._genders[latin]) if latin in self._genders else ("+name",)
        # A spelling fits many Latin words, so it gives no gender, and a common word is preferred.
        originals = self._latin.spelled_by(word) if looks_foreign(word) or syllables(word) > 2 else []
        if not originals:
            return None
        if any(map(str.islower, originals)):
            return ()
        return PERSON if any(latin in self._genders for latin in originals) else ("+name",)
