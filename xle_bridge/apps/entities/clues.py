"""What one word says about names, by the lexicon's marks and the pack's `entities.toml`."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from xle_bridge.apps.spans import is_letter, syllables
from xle_bridge.files.settings_file import Section
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

FILE_NAME = "entities.toml"
VERSION = 1
PERSON, PLACE, ORGANISATION = KINDS = ("person", "place", "organisation")
_NAME = "+name"
_MARKS = (("+org", ORGANISATION), ("+place", PLACE), ("+rat", PERSON))
_GENDERS = frozenset({"+masc", "+fem"})
_NOMINAL = ("NOUN", "PROPN")
_NO_MATCH = re.compile("(?!)")
_SHORTEST_END_OF_COMPOUND = 3
_REMEMBERED_WORDS = 50_000


class KindClues:
    """One of the tables `[person]`, `[place]` and `[organisation]`."""

    def __init__(self, data: Section) -> None:
        word_lists = ("before", "after", "weak_after", "heads", "eponymous", "starts", "surnames")
        data.only(*word_lists, "ends", "weak_ends", "cases", "names")
        self.before, self.after, self.weak_after, heads, self.eponymous, self.starts, self.surnames = (
            frozenset(word.rstrip(".") for word in data.words(key)) for key in word_lists
        )
        self.heads = heads | self.eponymous
        self.ends = tuple(data.words("ends"))
        self.weak_ends = self.ends + tuple(data.words("weak_ends"))
        self.cases = frozenset(data.words("cases"))
        self.names = data.phrases("names")


@dataclass(frozen=True)
class Reading:
    """One reading of a word, as far as it bears on names.

    `kind` is None for what is no name, and empty for a name that the lexicon gives no kind.
    """

    lemma: str
    kind: str | None
    is_bare: bool
    is_nominal: bool
    # The tags after the last stem, alone and with their morphs.
    marks: frozenset[str]
    last_stem: str
    # The name that starts a compound whose head is a common word, and its kind.
    first_name: tuple[str, str] | None = None


@dataclass(frozen=True)
class Word:
    """What the lexicon and the clues say about one word.

    `is_open` says that nothing speaks against a name: the word is unknown, rare, or listed as one.

    `is_name_like` says that it is unknown, and looks more like a name than like a common word.
    """

    text: str
    readings: tuple[Reading, ...]
    lemmas: frozenset[str]
    is_unknown: bool
    is_name_like: bool
    is_open: bool
    is_modifier: bool
    is_subject: bool

    @property
    def best(self) -> Reading:
        return self.readings[0]

    @property
    def has_gender(self) -> bool:
        return any(reading.kind == PERSON and reading.marks & _GENDERS for reading in self.readings)

    def ending_in(self, ends: tuple[str, ...]) -> Reading | None:
        """The first of the likelier readings whose lemma ends so."""
        found = next((each for each in self.readings[:3] if each.lemma.endswith(ends)), None)
        return found or (self.uninflected if self.is_unknown and self.text.endswith(ends) else None)

    @property
    def uninflected(self) -> Reading:
        """The whole word as a lemma, whatever ending it seems to have."""
        return Reading(self.text, None, True, True, frozenset(), self.text)

    def reading_as(self, kind: str) -> Reading | None:
        return next((reading for reading in self.readings if reading.kind == kind), None)

    def likeliest_as(self, kind: str) -> Reading:
        named = (reading for reading in self.readings if reading.kind is not None)
        return self.reading_as(kind) or next(named, self.best)

    def is_in(self, words: frozenset[str]) -> bool:
        return self.text in words or self.best.lemma in words

    def is_bare_in(self, words: frozenset[str]) -> bool:
        return self.text in words or any(each.is_bare and each.lemma in words for each in self.readings)

    def as_head(self, heads: frozenset[str]) -> Reading | None:
        """The reading in which this is one of the head words, or a compound that ends in one."""
        for reading in self.readings if self.is_unknown or self.best.is_nominal else ():
            if reading.lemma in heads or (reading is self.best and reading.last_stem in heads):
                return reading
        if self.text in heads:
            return self.uninflected
        lemma = self.best.lemma
        ends = (lemma[cut:] for cut in range(2, len(lemma)))
        is_compound = any(end in heads and len(syllables(end)) > _SHORTEST_END_OF_COMPOUND for end in ends)
        return self.best if is_compound and self.best.is_nominal else None


class NameClues:
    def __init__(self, analyser: Analyser, data: Section) -> None:
        keys = (
            "version",
            "initials",
            "bare_tags",
            "rare",
            "doubtful",
            "not_names",
            "conjunctions",
            "guesses",
        )
        data.only(*keys, *KINDS)
        self._analyser = analyser
        self.initials = frozenset(data.words("initials"))
        self._bare_tags = frozenset(data.words("bare_tags"))
        self._rare = data.number("rare", 7)
        self._doubtful = data.number("doubtful") if "doubtful" in list(data) else math.inf
        self.conjunctions = frozenset(data.words("conjunctions"))
        self._not_names = frozenset(data.words("not_names"))
        guesses = data.section("guesses").only(
            "unlikely_tags", "unlikely_lemmas", "common_tags", "common_lemmas", "name_lemmas", "row_lemmas"
        )
        self._unlikely_tags = frozenset(guesses.words("unlikely_tags"))
        self._common_tags = frozenset(guesses.words("common_tags"))
        self._unlikely_lemmas = guesses.pattern("unlikely_lemmas") or _NO_MATCH
        self._common_lemmas = guesses.pattern("common_lemmas") or _NO_MATCH
        self._name_lemmas = guesses.pattern("name_lemmas") or re.compile("")
        self.row_lemmas = guesses.pattern("row_lemmas") or re.compile("")
        self.kinds = {kind: KindClues(data.section(kind)) for kind in KINDS}
        self._clue_words = frozenset().union(
            *(each.before | each.after | each.weak_after | each.heads for each in self.kinds.values())
        )
        # By their letters alone, so that a name is found written as one word or as several.
        self.listed = {squeezed(name): (name, kind) for kind in KINDS for name in self.kinds[kind].names}
        self.listed_starts = {name[:size] for name in self.listed for size in range(1, len(name))}
        self.word = functools.lru_cache(_REMEMBERED_WORDS)(self._word)

    def _word(self, token: str) -> Word:
        text = self._analyser.normalise(token).rstrip(".")
        analyses = self._analyser.analyse(token) if any(map(is_letter, token)) else []
        is_unknown = bool(text) and is_letter(text[0]) and (not analyses or analyses[0].guessed)
        is_name_like = is_unknown
        if is_unknown:
            is_name_like = bool(analyses) and analyses[0].upos in _NOMINAL
            analyses = self._guesses(token, text)
            is_unknown = is_name_like or not analyses or _may_be_noun(self._analyser.analyse(token))
            if analyses:
                tags, lemma = analyses[0].tags, analyses[0].lemma
                is_name_like &= self._common_tags.isdisjoint(tags) and not self._common_lemmas.search(lemma)
                is_name_like &= bool(self._name_lemmas.search(lemma))
            if text[0].lower() != text[0].upper():
                # In a script with capitals a name has one, but a word of them is an acronym of anything.
                is_unknown, is_name_like = text[0].isupper(), False
        readings = [self._reading(text, analysis) for analysis in analyses]
        readings = readings or [Reading(text, None, True, is_unknown, frozenset(), text)]
        cost = None if is_unknown else self._analyser.cost(token)
        if readings[0].kind == PERSON and cost is not None and cost >= self._doubtful:
            readings[0] = replace(readings[0], kind="")
        best = readings[0]
        is_rare = best.is_nominal and cost is not None and cost >= self._rare
        is_named = any(reading.kind is not None for reading in readings)
        is_excluded = text in self._not_names or best.lemma in self._not_names
        is_clue = best.kind is None and (text in self._clue_words or best.lemma in self._clue_words)
        upos = analyses[0].upos if analyses else ""
        return Word(
            text,
            tuple(readings),
            frozenset({text, *(reading.lemma for reading in readings)}),
            is_unknown and not is_excluded and not is_clue,
            is_name_like and not is_excluded and not is_clue,
            (is_unknown or is_rare or is_named) and not is_excluded and not is_clue,
            upos == "ADJ" or (best.is_nominal and best.is_bare and "+rat" not in best.marks),
            best.is_bare and (upos == "PRON" or (best.is_nominal and "+rat" in best.marks)),
        )

    def _guesses(self, token: str, text: str) -> list[Analysis]:
        """The guesses at a noun, with those that suit a name first."""

        def unlikeliness(guess: Analysis) -> tuple[bool, bool]:
            is_odd = not self._unlikely_tags.isdisjoint(guess.tags) or self._unlikely_lemmas.search(
                guess.lemma
            )
            return bool(is_odd) and guess.lemma != text, _NAME not in guess.tags

        guesses = self._analyser.analyse(token, unlikely=True)
        nouns = sorted((each for each in guesses if each.upos in _NOMINAL), key=unlikeliness)
        return nouns or guesses

    def _reading(self, text: str, analysis: Analysis) -> Reading:
        members = list(_members(analysis)) or [(analysis.lemma, [])]
        stem, _ = members[-1]
        kinds = [None if analysis.guessed else _kind(tags) for _, tags in members]
        if text in self._not_names or analysis.lemma in self._not_names:
            kinds = [None]
        last = max((index for index, each in enumerate(analysis.morphemes) if not each.is_tag), default=0)
        endings = analysis.morphemes[last + 1 :]
        is_bare = all(each.morph is None or each.text in self._bare_tags for each in endings)
        return Reading(
            analysis.lemma,
            kinds[-1],
            is_bare or analysis.lemma == text,
            analysis.upos in _NOMINAL,
            frozenset(mark for each in endings for mark in (each.text, str(each))),
            stem,
            (members[0][0], kinds[0]) if kinds[0] and kinds[-1] is None else None,
        )


def squeezed(name: str) -> str:
    return "".join(char for char in name if char not in " .-")


def _may_be_noun(guesses: Sequence[Analysis]) -> bool:
    """Whether a noun is nearly as good a guess as the best: it has at most a syllable more in its stem."""
    size = len(syllables(guesses[0].lemma))
    return any(each.upos in _NOMINAL and len(syllables(each.lemma)) <= size + 1 for each in guesses[:3])


def _members(analysis: Analysis) -> Iterator[tuple[str, list[str]]]:
    """Each stem with the tags of its entry, which are those before its first ending."""
    morphemes = analysis.morphemes
    for index, stem in enumerate(morphemes):
        if not stem.is_tag:
            tags = []
            for each in morphemes[index + 1 :]:
                if not each.is_tag or each.morph is not None:
                    break
                tags.append(each.text)
            yield stem.text, tags


def _kind(tags: Sequence[str]) -> str | None:
    return next((kind for mark, kind in _MARKS if mark in tags), "") if _NAME in tags else None
