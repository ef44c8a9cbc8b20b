"""What a list of word forms from the web says of a lemma: its class, and how common it is."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import filterfalse
from typing import NamedTuple

from .paradigms import noun_forms, past_forms, present_forms, syllables, verb_pasts

# The fewest attested forms for each frequency band from 1 up.
_NOUN_BANDS = (1, 2, 3, 6, 11, 19, 28)
_VERB_BANDS = (1, 2, 3, 5, 9, 15, 20)
_CASES = frozenset({"acc", "dat", "gen", "loc", "soc", "pl", "persons"})
# Longer words are seldom spelled like a form of another word.
_LONGEST_HOMOGRAPH = 3

# Pairs of spellings that are both in good use.
_VARIANTS = (
    *((f"ർ{letter}്{letter}", f"ർ{letter}") for letter in "ണമവഗദജശയബ"),
    ("ർത്ഥ", "ർഥ"),
    ("ർദ്ധ", "ർധ"),
    ("ദ്ധ്യ", "ധ്യ"),
    ("ദ്ധ്വ", "ധ്വ"),
    ("ൽപ്പ", "ൽപ"),
    ("ത്പ", "ൽപ്പ"),
    ("ത്പ", "ൽപ"),
    ("ത്ക", "ൽക്ക"),
    ("ത്സ", "ൽസ"),
    ("ൻപ", "മ്പ"),
    ("ൻമ", "ന്മ"),
    ("ൺമ", "ണ്മ"),
    ("യ്ക്ക", "ക്ക"),
    ("ച്ച", "ച"),
    ("ംഗ്", "ങ്"),
    ("ംഗ്", "ങ്ങ്"),
    ("സ്സ്", "സ്"),
)


class Attested(NamedTuple):
    """The forms of one class that were found, under the names that `noun_forms` gives them."""

    word_class: str
    forms: dict[str, set[str]]

    @property
    def total(self) -> int:
        return sum(map(len, self.forms.values()))

    @property
    def cases(self) -> int:
        return len(_CASES & self.forms.keys())

    @property
    def band(self) -> int:
        return bisect_right(_VERB_BANDS if self.word_class[0] == "V" else _NOUN_BANDS, self.total)


def variants(lemma: str) -> Iterator[str]:
    for pair in _VARIANTS:
        for old, new in (pair, pair[::-1]):
            # ച and ച്ച vary only after ഴ്; ക്ക gains യ് only after അ.
            context = {"ച": "(?<=ഴ്)", "ച്ച": "(?<=ഴ്)", "ക്ക": "(?<=[ക-ഹ])"}.get(old, "")
            if old in lemma and (variant := re.sub(f"{context}{old}(?!്{old[-1]})", new, lemma)) != lemma:
                yield variant


class Web:
    def __init__(self, forms: set[str], is_common_form: Callable[[str], bool]) -> None:
        """`is_common_form` knows the forms of the written entries, which vouch for no other lemma."""
        self.forms = forms
        self._is_common_form = is_common_form

    def _found(self, word_class: str, lemma: str, paradigm: dict[str, list[str]]) -> Attested:
        short = syllables(lemma.removesuffix("ക")) <= _LONGEST_HOMOGRAPH
        found = {name: self.forms.intersection(forms) for name, forms in paradigm.items()}
        if short:
            found = {name: set(filterfalse(self._is_common_form, forms)) for name, forms in found.items()}
        return Attested(word_class, {name: forms for name, forms in found.items() if forms})

    def noun(self, lemma: str, classes: Sequence[str]) -> Attested:
        """The best attested of the classes; the first, if they tie."""
        tried = [self._found(each, lemma, {"nom": [lemma], **noun_forms(lemma, each)}) for each in classes]
        return max(tried, key=lambda attested: attested.total)

    def verb(self, lemma: str) -> list[Attested]:
        """The classes whose past is attested, or else the likeliest."""
        tried = [
            self._found(name, lemma, {"present": present_forms(lemma), "past": past_forms(past)})
            for name, past in verb_pasts(lemma).items()
        ]
        pasts = [len(each.forms.get("past", ())) for each in tried]
        if not any(count > 1 for count in pasts):
            return tried[:1]
        return [
            each for each, count in zip(tried, pasts, strict=True) if count > 1 and 2 * count >= max(pasts)
        ]
