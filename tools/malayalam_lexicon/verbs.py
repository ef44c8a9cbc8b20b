"""Verbs: those of the dictionary, and those that the web's forms give away."""

import re
from collections.abc import Callable, Iterable, Iterator

from .entries import Entry
from .evidence import Attested, Web, variants
from .paradigms import is_garbled, is_word, syllables

_PRESENT = re.compile("(.*)(?:ുന്നു|ുന്ന|ുന്നത്|ുക|ുകയും|ാനുള്ള|ുമ്പോൾ)")
_PAST_IN_CC = re.compile("(.*ി)ച്ച(?:ു|ത്|ിരുന്നു|)")
_FEWEST_FORMS = 3
_FEWEST_TO_COMPOUND = 3


def _entry(lemma: str, attested: Attested) -> Entry:
    joins = attested.band >= _FEWEST_TO_COMPOUND + 3 * (syllables(lemma) <= 3)
    return Entry(lemma, attested.word_class, ("compounds",) * joins, attested.band)


def dictionary_verbs(stems: set[str], web: Web) -> Iterator[Entry]:
    """Stems in another form than the citation form are left out."""
    lemmas = {stem for stem in stems if stem.endswith("ുക") and syllables(stem) > 2}
    for lemma in lemmas:
        yield from (_entry(lemma, attested) for attested in web.verb(lemma))
    for lemma in {variant for each in lemmas for variant in variants(each)} - lemmas:
        yield from (_entry(lemma, attested) for attested in web.verb(lemma) if attested.total > 1)


def _candidates(forms: Iterable[str]) -> Iterator[str]:
    for form in forms:
        if found := _PRESENT.fullmatch(form):
            yield found[1] + "ുക"
        elif found := _PAST_IN_CC.fullmatch(form):
            yield found[1] + "ക്കുക"


def induced_verbs(web: Web, is_new: Callable[[str], bool]) -> Iterator[Entry]:
    """A new verb needs forms of both the past and the present stem."""
    for lemma in set(_candidates(web.forms)):
        if is_word(lemma) and not is_garbled(lemma) and syllables(lemma) > 3:
            for attested in web.verb(lemma):
                if len(attested.forms) == 2 and attested.total >= _FEWEST_FORMS and is_new(lemma):
                    yield _entry(lemma, attested)
