"""Nouns and names: those of the dictionaries, and those that the web's forms give away."""

import re
from collections.abc import Callable, Iterator

from .english import EnglishWords
from .entries import Entry
from .evidence import Attested, Web, variants
from .paradigms import is_word, noun_classes, syllables

_PLACE = re.compile("..(ൂർ|പുരം|ങ്ങാടി|ശ്ശേരി|ഞ്ചേരി|പ്പള്ളി|പ്പിള്ളി|പ്പുഴ|[ാോ]ബാദ്|സ്ഥാൻ|നഗർ|ലാൻഡ്|ലൻഡ്|പ്രദേശ്|പ്പെട്ടി|പ്പേട്ട)$")
# These end common nouns too, so they count only in what is known to be a name.
_PLACE_IF_NAME = re.compile(
    ".(കാട്|കോട്|നാട്|കര|കുളം|മംഗലം|പാറ|മല|ചിറ|കടവ്|കുന്ന്|പറമ്പ്|തറ|പുറം|കുടി|കുഴി|കാവ്|മുക്ക്|മൂട്|തോട്|ങ്ങൽ|ക്കൽ"
    "|ചേരി|ശേരി|പള്ളി|പുഴ|പാടം|കോണം|വിള|കോട്ട|മുറി|തുറ|പാലം|ചാൽ|വയൽ|ഗിരി|ങ്ങാനം|പ്പടി|തുരുത്ത്|പ്പുറം)$"
)
_MAN = re.compile("(കുമാർ|കൃഷ്ണൻ|ചന്ദ്രൻ|േന്ദ്രൻ|നാഥൻ|നാഥ്|ദാസ്|ദാസൻ|ുദ്ദീൻ|ലാൽ|രാജ്|രാജൻ|പ്രസാദ്|[േീ]ഷ്|മോൻ|ജിത്ത്|ുള്ള)$")
_WOMAN = re.compile("(മ്മ|കുമാരി|ദേവി|ലക്ഷ്മി|മോൾ|ബീവി|ശ്രീ|വല്ലി|ുന്നീസ)$")
_PERSON = re.compile("(കാരൻ|കാരി|ജ്ഞൻ|വാദി|വാസി)$")
_SANSKRIT = re.compile("[ഖഗഘഛജഝഠഡഢഥദധഫബഭശഷസഹൃ]|്[രയ]")

# From a form that the web has to the lemmas that it may belong to.
_TO_LEMMA = (
    ("(?<=[ക-ഹ])(മായ|മായി|മാണ്|ത്തിന്റെ|ത്തിൽ|ങ്ങൾ)", ("ം",)),
    ("യുടെ|യിലെ|യിൽ|വിന്റെ", ("",)),
    ("[രറ]ിന്റെ|റുടെ|റുകൾ", ("ർ",)),
    ("ലിന്റെ|ലുകൾ|ലിൽ", ("ൽ",)),
    ("ളിന്റെ", ("ൾ",)),
    ("ണിന്റെ", ("ൺ",)),
    ("നിന്റെ|നുകൾ|(?<!ി)ന്റെ|ന്മാർ|രുടെ", ("ൻ",)),
    ("ിന്റെ|ുകൾ|ിലെ", ("്",)),
)
_LEMMA_SHAPES = [(re.compile(f"(?:{ending})$"), lemma_ends) for ending, lemma_ends in _TO_LEMMA]
# What is inflected already, or is the stem of a noun in a chillu or a vowel.
_INFLECTED = re.compile(
    "(ങ്ങ[ൾള]|ക[ൾള]|മാ[ർര]|കാർ|വർ|ുന്നത|ിയത|ച്ചത|ള്ളത|ായത|േത|ത്ത[ിു][ൽലന]|യി[ൽല]|ളി[ൽല]|ിന|ുടെ|ിലെ|ന്റെ|ുന്ന|ുന്നു|ുള്ള"
    "|മായ|മായി|യായി|ാണ|െന്ന|ില്ല|ുണ്ട|േക്ക|ും|ണം(?<=ക്കണം)|ിച്ച|[നരളമയ]ോട)[്ു]?$|[^്][നലളര]്$|[ക-ഹ]ത്ത്$"
)


def _labels(lemma: str, attested: Attested, own: tuple[str, ...]) -> tuple[str, ...]:
    forms = attested.forms
    if own == ("+name",):
        own += _kind_of_name(lemma, attested)
    elif not own and (
        attested.word_class in ("Nan", "Nav", "Npl") or "persons" in forms or _PERSON.search(lemma)
    ):
        own = ("+rat",)
    if attested.word_class == "Nan" and "+rat" not in own and "+place" not in own:
        own += ("+rat", "+masc")
    size = syllables(lemma)
    joins = attested.band >= (
        6 if size == 1 else 4 if size == 2 else 2 if size == 3 else 1 if size == 4 else 0
    )
    marks = ("compounds",) if joins and (attested.band > 2 or "+name" not in own) else ()
    if attested.word_class == "Na" and _SANSKRIT.search(lemma):
        marks += ("tatsama",)
    return own + marks


def _kind_of_name(lemma: str, attested: Attested) -> tuple[str, ...]:
    """Places are seen in the locative; people are spoken to, and have things."""
    forms = attested.forms
    located = len(forms.get("loc", ()))
    if _PLACE.search(lemma) or _PLACE_IF_NAME.search(lemma):
        return ("+place",)
    if _MAN.search(lemma):
        return ("+rat", "+masc")
    if _WOMAN.search(lemma):
        return ("+rat", "+fem")
    if located > ("soc" in forms) + ("acc" in forms):
        return ("+place",)
    if "soc" in forms or (not located and forms.keys() & {"acc", "gen"}) or attested.word_class == "Nan":
        return ("+rat",)
    return ()


def _classes(lemma: str, labels: tuple[str, ...], *, loan: bool) -> list[str]:
    classes = noun_classes(lemma)
    if loan or "+place" in labels or _PLACE.search(lemma):
        classes = [each for each in classes if each not in ("Nan", "Nav", "Npl")]
    elif "Ner" in classes and not labels:
        classes = ["Npl", *classes]
    if re.search(".[കന][ാോ]ട്$", lemma) and not loan:
        return ["Ntu"]
    return classes


class Nouns:
    def __init__(self, web: Web, english: EnglishWords) -> None:
        self._web = web
        self._english = english
        self.attested: dict[str, Attested] = {}

    def _entry(self, lemma: str, labels: tuple[str, ...] = (), *, loan: bool = False) -> Entry | None:
        if not (classes := _classes(lemma, labels, loan=loan)):
            return None
        attested = self.attested[lemma] = self._web.noun(lemma, classes)
        if syllables(lemma) == 1 and attested.cases < 3:
            return None
        return Entry(lemma, attested.word_class, _labels(lemma, attested, labels), attested.band)

    def listed(
        self, lemmas: set[str], labels: tuple[str, ...] = (), *, loans: bool = False
    ) -> Iterator[Entry]:
        """An entry for each lemma, and for each of its other spellings that is in use."""
        others = {variant for lemma in lemmas for variant in variants(lemma)} - lemmas
        for lemma in sorted(lemmas | others):
            match = self._english.find(lemma) if loans or labels == ("+name",) else None
            own = match.labels if match and labels and match.labels else labels
            entry = self._entry(lemma, own, loan=loans or match is not None)
            if entry and (lemma in lemmas or entry.frequency):
                yield entry

    def induced(self, is_new: Callable[[str, int], bool]) -> Iterator[Entry]:
        """The best attested come first, and a form that one of them explains counts for no other."""
        found = []
        for lemma in self._candidates():
            match = self._english.find(lemma)
            if _INFLECTED.search(lemma) and not (match and syllables(lemma) > 2):
                continue
            labels = match.labels if match else ("+name",) if _PLACE.search(lemma) else ()
            entry = self._entry(lemma, labels, loan=match is not None)
            vouched_for = match is not None or bool(labels)
            if entry and self.attested[lemma].count >= 2 - vouched_for:
                found.append((entry, vouched_for))
        explained: set[str] = set()
        for entry, vouched_for in sorted(found, key=lambda each: (-self.attested[each[0].lemma].count, each)):
            attested = self.attested[entry.lemma]
            kinds = [name for name, forms in attested.forms.items() if not explained.issuperset(forms)]
            if len(kinds) >= _kinds_needed(entry.lemma, attested, vouched_for):
                explained.update(*attested.forms.values())
                if is_new(entry.lemma, attested.cases):
                    yield entry

    def _candidates(self) -> set[str]:
        lemmas = set(self._web.forms)
        for form in self._web.forms:
            for ending, lemma_ends in _LEMMA_SHAPES:
                if found := ending.search(form):
                    lemmas.update(form[: found.start()] + end for end in lemma_ends)
        return set(filter(is_word, lemmas))


def _kinds_needed(lemma: str, attested: Attested, vouched_for: bool) -> int:
    """How many of its cases and other kinds of form a lemma must be seen in."""
    if vouched_for:
        return 1
    # A clitic or a copula may follow any word, but ആയ after അം makes an adjective.
    doubtful = not attested.cases and attested.word_class != "Nam"
    return (
        2
        + (syllables(lemma) <= 2)
        + 2 * doubtful
        + ("nom" not in attested.forms and attested.word_class != "Nam")
    )
