"""Slips that would let a negative case of a word suite pass for ever."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from xle_bridge.characters import INVISIBLE, is_word_character
from xle_bridge.errors import did_you_mean
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import MORPH_SIGN, SEPARATOR, Analysis
from xle_bridge.morphology.matching import GAP, fits
from xle_bridge.regression.lemmas import Lemmas
from xle_bridge.regression.word_suite import Case, Kind

_WRITTEN_TAG = re.compile(r"\+[A-Za-z0-9]+(?=[+|=]|\.\.\.|$)")
# What a tag looks like in anyone's transducer.
_TAG_LIKE = r"\+[^\s+|=<\[.]+|<[^\s<>]+>|\[[^\s\[\]]+\]"
_LIST_SIGNS = re.compile(r"\n|[,;，、]\s|(?<!\d)[,;，、]|[,;，、](?!\d)|\s[~-]|~")
_QUOTATION_MARKS = "\"'`“”‘’„«»"
_BULLETS = "-–—•*~!"
_JUDGEMENTS = "*!#%"
_LOOK_ALIKES = {"LATIN", "CYRILLIC", "GREEK"}
_NEVER_INSIDE = "+#=()[]{}"
_AS_IT_IS = "or put a backslash before a word that is meant as it stands"


class SlipFinder:
    """Finds what is wrong in the things that a case rules out. A GiellaLT suite gets the benefit of doubt."""

    def __init__(self, analyser: Analyser, cases: Sequence[Case], *, is_giellalt: bool) -> None:
        self._analyser = analyser.with_exact_case
        self._is_giellalt = is_giellalt
        self._tags = analyser.all_tags()
        self._lemmas = Lemmas(analyser)
        is_pack = analyser.settings is not None
        longest_first = sorted(self._tags, key=len, reverse=True)
        tags = "".join(
            re.escape(tag) + "(?![A-Za-z0-9])" * (tag[0] == "+" and is_pack) + "|" for tag in longest_first
        )
        morph = rf"(?:{MORPH_SIGN}(?:(?!\.\.\.)[^|+\s])*)?"
        self._not_stem = re.compile(rf"(?P<tag>{tags}{_TAG_LIKE}){morph}|\.\.\.|\{SEPARATOR}")
        # A stem that the suite also uses in a positive case is no typing slip, even if it is a guessed one.
        wanted = (
            text
            for case in cases
            for text in ([case.subject] if case.kind is Kind.FORMS else case.wanted)
            if case.wanted
        )
        self._in_positive_cases = {stem for analysis in wanted for stem in self._stems(analysis)}

    def _stems(self, analysis: str) -> list[str]:
        return [stem for stem in self._not_stem.split(analysis)[::2] if stem]

    def slips(self, case: Case, generate: Callable[[str], list[str]]) -> Iterator[str]:
        """Yield the reasons why the case could pass without showing anything."""
        analyses = [case.subject] if case.kind is Kind.FORMS else case.wanted + case.unwanted
        if unknown := next(filter(None, map(self._unknown_tag, analyses)), None):
            yield unknown
        elif known := [lemma for lemma in case.meant_unknown if lemma in self._lemmas]:
            yield f"the lexicon has '{known[0]}', which this group lists as unknown"
        elif case.kind is Kind.REJECT:
            yield from self._of_word(case.subject, case)
        elif case.kind is Kind.FORMS:
            for form in case.unwanted:
                yield from self._of_word(form, case)
            if not case.wanted and not generate(case.subject):
                found = list(self._of_analysis(case.subject, case, []))
                if case.unwanted and not (
                    found or self._is_giellalt or case.subject.startswith(tuple(case.meant_unknown))
                ):
                    found = ["this analysis has no form, so ~ rules out nothing; if that is meant, write []"]
                yield from found
        else:
            yield from self._of_readings(case)

    def _unknown_tag(self, analysis: str) -> str | None:
        # Only in a pack's analyses is it sure that a plus sign starts a tag.
        is_sure = self._analyser.settings is not None and not self._is_giellalt
        unknown = [tag for tag in _WRITTEN_TAG.findall(analysis) if is_sure and tag not in self._tags]
        return self._no_such_tag(unknown[0]) if unknown else None

    def _no_such_tag(self, tag: str) -> str:
        return f"the morphology has no tag {tag}{did_you_mean(tag, self._tags)}"

    def _of_readings(self, case: Case) -> Iterator[str]:
        readings = self._analyser.analyse(case.subject, unlikely=True)
        if not case.wanted:
            yield from self._of_word(case.subject, case)
        is_excused = case.wanted or GAP in case.unwanted or case.subject in case.meant_unknown
        if case.kind is Kind.READINGS and not (readings or is_excused):
            yield f"{case.subject} has no reading at all; if that is meant, write ~{GAP}"
        for written in case.unwanted:
            found = list(self._of_analysis(written, case, readings))
            yield from found or self._of_partial_analysis(written, readings)

    def _of_analysis(self, written: str, case: Case, readings: Sequence[Analysis]) -> Iterator[str]:
        if re.search(r"[,;]\s*~|\s~", written):
            yield f"'{written}' is read as one analysis; write a list as [~one, ~other]"
            return
        if GAP in written and case.kind is Kind.FORMS:
            yield f"{GAP} stands for tags only under 'readings' and 'best'"
            return
        parts = list(self._not_stem.finditer(written))
        for tag in (part["tag"] for part in parts if part["tag"] and not self._is_giellalt):
            if tag not in self._tags and any(known[0] == tag[0] for known in self._tags):
                yield self._no_such_tag(tag)
                return
        stems = self._stems(written)
        if case.kind is Kind.FORMS and not stems:
            yield "this analysis has no lemma; is its 'start' missing, or below it?"
        if stems and parts and parts[-1]["tag"] and written[parts[-1].end() :] in tuple(".,;:"):
            yield f"this analysis ends in a stray '{written[-1]}'"
        attested = {part.text for reading in readings for part in reading.morphemes}
        for stem in stems if GUESS_TAG not in written else ():
            is_excused = stem in attested or stem in self._in_positive_cases or stem in case.meant_unknown
            if not is_excused and stem not in self._lemmas:
                advice = "" if self._is_giellalt else f"; correct it, or add 'unknown: [{stem}]' to the group"
                yield f"the morphology has no lemma '{stem}'{advice}"

    def _of_partial_analysis(self, written: str, readings: Sequence[Analysis]) -> Iterator[str]:
        """`~ox+noun` rules out nothing, since no reading is just that; `~ox+noun...` was meant."""
        inherent = self._analyser.inherent_tags
        if any(fits(written, reading, inherent, gaps=True) for reading in readings):
            return
        padded = GAP * written.startswith(tuple(self._tags)) + written.removesuffix(GAP) + GAP
        for reading in readings:
            if fits(padded, reading, inherent, gaps=True) and not self._ends_a_word(written, reading):
                yield f"no reading can be just {written}; to rule out {reading}, write ~{padded}"
                return

    def _ends_a_word(self, written: str, reading: Analysis) -> bool:
        """Whether `written` fits a beginning of the reading that is a whole analysis too."""
        joint = SEPARATOR if SEPARATOR in reading.string else ""
        for length in range(1, len(reading.morphemes)):
            morphemes = reading.morphemes[:length]
            start = replace(reading, string=joint.join(map(str, morphemes)), morphemes=morphemes)
            if fits(written, start, self._analyser.inherent_tags, gaps=True) and self._analyser.generate(
                start.string, guess=True
            ):
                return True
        return False

    def _of_word(self, word: str, case: Case) -> Iterator[str]:
        """A word that is ruled out may be a list without brackets, or carry a stray sign."""
        if word in case.escaped or not any(char.isalpha() for char in word):
            return
        if not self._in_positive_cases and self._analyser.alphabet.isdisjoint(
            char for char in word if char.isalpha()
        ):
            yield f"the morphology has no letter of '{word}', and the suite has no positive case"
            return
        is_plain = word not in case.quoted and not self._is_giellalt
        pieces = [piece for piece in re.split(r"[\s/|]+", word) if piece]
        known = [self._analyser.knows(piece) for piece in pieces]
        may_be_one = " " in self._analyser.alphabet and not any(known)
        if _LIST_SIGNS.search(word[1:]) or (
            len(pieces) > 1 and (all(known) or (is_plain and not may_be_one))
        ):
            yield f"'{word}' is read as one word; write a list as [one, other], {_AS_IT_IS}"
        elif stray := self._stray_sign(word, is_plain):
            name = unicodedata.name(stray, "a control character").lower()
            yield f"'{word}' has a stray {name} (U+{ord(stray):04X}); remove it, {_AS_IT_IS}"

    def _stray_sign(self, word: str, is_plain: bool) -> str | None:
        analyser = self._analyser
        if len(word) > 2 and word[0] in _QUOTATION_MARKS and word[-1] in _QUOTATION_MARKS:
            return word[0]
        if is_plain and word[0] in _BULLETS + _QUOTATION_MARKS and not word[1:2].isdigit():
            return word[0]
        # YAML needs quotes round a linguist's *form, so they do not show that the star is meant.
        if word[0] in _JUDGEMENTS and word[0] not in analyser.alphabet and not self._is_giellalt:
            return word[0]
        scripts = {_script(char) for char in word if char.isalpha()}
        for position, char in enumerate(word):
            is_foreign, at_edge = char not in analyser.alphabet, position in (0, len(word) - 1)
            if is_word_character(char):
                is_capital = is_plain and char.isupper() and analyser.knows(word.lower())
                is_stray = is_foreign and (
                    is_capital or (_script(char) in _LOOK_ALIKES and len(scripts & _LOOK_ALIKES) > 1)
                )
            elif char in INVISIBLE:
                is_stray = is_foreign and analyser.knows(word.replace(char, ""))
            elif is_foreign:
                is_stray = is_plain and (at_edge or char in _NEVER_INSIDE)
            else:
                is_stray = is_plain and at_edge and analyser.knows(word.strip(char))
            if is_stray:
                return char
        return None


def _script(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]
