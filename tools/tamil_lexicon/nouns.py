"""Common nouns and names: those that the sources list, and those that the web forms imply."""

from collections.abc import Iterable, Iterator

from .cleaning import Vocabulary, has_new_noun_shape, has_noun_shape, looks_inflected
from .entries import Entry
from .evidence import BARE, Lexeme, Support, Web
from .labels import (
    COMPOUNDS,
    PERSON,
    RATIONAL,
    Labels,
    Rationality,
    is_seen_as_place,
    name_labels,
    takes_personal_locative,
    with_politeness,
)
from .names import Borrowings, coined_names, listed_names
from .paradigms import noun_classes, stems
from .sources import Sources
from .spelling import looks_foreign, syllables
from .verbs import IRREGULAR_VERBS, Verbs

_IN_USE = 3  # the least frequency band of a word in use
# Ends that a noun may share with an inflected form, if it is well attested in its own right.
_OPEN_ENDS = ("ஐ", "இ", "ஆ", "ஓ", "ல", "இன", "ர", "ம")


def _lemmas_behind(web: Web) -> Iterator[str]:
    """The nouns that would have each stem seen with a case ending or in the plural."""
    for kind, stem in web.forms:
        if kind == "oblique":
            guesses = [stem, stem + "உ", stem[:-1], stem[:-2] + "ம", stem[:-1] + "உ"]
        elif kind == "plural":
            guesses = [stem[:-3], stem[:-4] + "ம"]
        else:
            continue
        for lemma in guesses:
            if len(lemma) > 2 and any((kind, stem) in stems(lemma, c) for c in noun_classes(lemma)):
                yield lemma


def _may_compound(entry: Entry) -> bool:
    """Short or rare members would let almost any string pass as a compound."""
    least = {1: 7, 2: 4}.get(syllables(entry.lemma), _IN_USE)
    return entry.frequency >= least + (len(entry.lemma) < 5)


class NounDerivation:
    def __init__(
        self,
        sources: Sources,
        web: Web,
        written: list[Entry],
        verbs: list[Entry],
        excluded: set[str],
    ) -> None:
        self._web = web
        self._written = written
        self._verbs = verbs + [Entry(*lexeme, (), 9) for lexeme in IRREGULAR_VERBS]
        self._excluded = excluded
        self._rationality = Rationality(entry for entry in written if "+name" not in entry.labels)
        self._borrowings = Borrowings(sources)
        self._names = listed_names(sources)
        self._dictionary = sources.headwords() | sources.glossary_nouns()
        others = sources.tamilmorph_nouns() - self._dictionary
        self._coined = coined_names(others)

    def entries(self) -> list[Entry]:
        taken = self._excluded | {entry.lemma for entry in self._written}
        listed = self._dictionary | self._coined | set(self._names) | self._borrowings.glossed()
        listed = set(filter(has_noun_shape, listed - taken))
        unlisted = {*_lemmas_behind(self._web), *self._web.words} - listed - taken

        # What the listed words explain is set aside before anything is induced from the rest.
        support = self._weigh(listed)
        vocabulary = self._vocabulary(support)
        kept = {key[0] for key, found in support.items() if self._stands(key, found, vocabulary)}
        fresh = {w for w in filter(has_new_noun_shape, unlisted) if self._is_new(w, vocabulary)}
        accepted = {
            key: found
            for key, found in self._weigh(kept | fresh).items()
            if key[0] in kept or self._is_attested(key[0], found, vocabulary)
        }
        # An induced word may itself be a form of another induced word.
        vocabulary = self._vocabulary(accepted, least_band=2)
        return [
            self._entry(key, found, vocabulary)
            for key, found in accepted.items()
            if key[0] in kept or not self._is_secondary(key[0], found, vocabulary)
        ]

    def _class(self, word: str) -> str:
        return self._web.best_class(word, noun_classes(word))

    def _weigh(self, lemmas: Iterable[str]) -> dict[Lexeme, Support]:
        lexemes = sorted((word, self._class(word)) for word in lemmas)
        rivals = [(entry.lemma, entry.word_class) for entry in self._written + self._verbs]
        support = self._web.weigh(lexemes + rivals)
        return {lexeme: support[lexeme] for lexeme in lexemes}

    def _vocabulary(self, nouns: dict[Lexeme, Support], least_band: int = _IN_USE) -> Vocabulary:
        derived = [Entry(*key, (), found.noun_band) for key, found in nouns.items() if found.declined]
        alive = [entry for entry in derived + self._verbs if entry.frequency >= least_band]
        verbs = Verbs((e.lemma, e.word_class) for e in self._verbs if e.frequency >= _IN_USE)
        return Vocabulary(alive + self._written, verbs, self._excluded)

    def _stands(self, lexeme: Lexeme, support: Support, vocabulary: Vocabulary) -> bool:
        """Whether a listed word is a noun in its own right, rather than a form of another word."""
        word = lexeme[0]
        if vocabulary.is_participial(word) or (
            vocabulary.ends_in_verbal_noun(word) and support.of("plural") < 0.5
        ):
            return False
        if syllables(word) == 1 and not looks_foreign(word):
            return support.declined >= 2 or BARE not in support.cells
        if vocabulary.is_verbal_noun(word):
            return support.declined >= 3 or support.of("plural") > 0.5
        return support.declined >= 2 or not vocabulary.is_inflected(word)

    def _is_new(self, word: str, vocabulary: Vocabulary) -> bool:
        if vocabulary.is_participial(word) or vocabulary.has_demonstrative(word):
            return False
        return not (vocabulary.is_inflected(word) or vocabulary.shares_oblique(word, self._class(word)))

    def _is_secondary(self, word: str, support: Support, vocabulary: Vocabulary) -> bool:
        if vocabulary.has_demonstrative(word):
            return True
        if vocabulary.shares_oblique(word, self._class(word)) and word[-1] in "உடத":
            return BARE not in support.cells or (word[-1] != "உ" and word + "உ" in self._web.words)
        return support.declined < 3 and vocabulary.is_inflected(word)

    def _is_attested(self, word: str, support: Support, vocabulary: Vocabulary) -> bool:
        bare, declined = support.cells.get(BARE, 0) > 0.5, support.declined
        if vocabulary.is_verbal_noun(word) and support.of("plural") < 0.5:
            return False
        if looks_inflected(word, self._web) and (declined < 2.8 or not word.endswith(_OPEN_ENDS)):
            return False
        if not looks_foreign(word):
            if vocabulary.is_misspelt(word, support.noun_band):
                return False
            if vocabulary.is_verb_chain(word) and declined < 2.5:
                return False
        if not bare:
            # Without the bare form, only these stems show how the lemma ends.
            return declined >= 1.8 and syllables(word) > 2 and word.endswith(("அம", "இ", "ஐ", "ஆ"))
        if declined >= 1.8:
            return True
        borrowed = self._borrowings.labels(word) is not None
        if (borrowed and looks_foreign(word) and len(word) > 4) or name_labels(word, support):
            return True
        if vocabulary.is_deverbal(word):
            return True
        if syllables(word) > 2 and vocabulary.is_compound(word):
            return declined >= 0.8 or support.of("attributive", "nominative") >= 0.8
        return declined >= 0.8 and (borrowed or looks_foreign(word) or syllables(word) > 2)

    def _labels(self, word: str, support: Support, vocabulary: Vocabulary) -> Labels:
        borrowed = None if word in self._dictionary else self._borrowings.labels(word)
        foreign = borrowed == () or (word not in self._dictionary and looks_foreign(word))
        common = self._rationality.labels(word, support, foreign)
        listed_name = self._names.get(word, ())
        if support.of("plural") > 0.5 and not (word.endswith("அன") and listed_name):
            return common
        if word in self._dictionary:
            # A place keeps its label; a given name that is also a common noun is the noun.
            return listed_name if "+place" in listed_name else common
        if listed_name:
            return listed_name
        if word in self._coined and (BARE not in support.cells or common):
            return (*PERSON, *common[1:])
        if labels := name_labels(word, support):
            return labels
        if borrowed is not None and not word.endswith("அம"):
            if "+rat" in borrowed and is_seen_as_place(support):
                return ("+name",)
            return borrowed or (RATIONAL if takes_personal_locative(support) else ())
        if self._rationality.has_known_head(word) or (word.endswith(("அம", "அர")) and common):
            return common
        # What is left is never plural, and neither a loan nor a compound of a common noun.
        if word.endswith("அன") and not is_seen_as_place(support):
            return (*PERSON, "+masc")
        if takes_personal_locative(support):
            return PERSON
        return ("+name",) if word[-1] in "ஆஷஜ" and not vocabulary.is_compound(word) else common

    def _entry(self, lexeme: Lexeme, support: Support, vocabulary: Vocabulary) -> Entry:
        word, word_class = lexeme
        labels = with_politeness(word, self._labels(word, support, vocabulary))
        if word_class == "Nan" and "+masc" not in labels:
            word_class = "Nc"
        # Forms that other parts of speech share are weak evidence on their own.
        band = support.noun_band if support.declined > 0.5 else min(support.noun_band, 1)
        entry = Entry(word, word_class, labels, band)
        return entry._replace(labels=(*labels, COMPOUNDS)) if _may_compound(entry) else entry
