"""Nouns and names: those of the dictionaries, and those that the web's forms give away."""

import re
from collections.abc import Callable, Iterator

from .english import EnglishWords
from .entries import Entry
from .evidence import Attested, Web, variants
from .paradigms import is_garbled, is_word, noun_classes, syllables

_PLACE = re.compile(".(ൂർ|പുരം|ങ്ങാടി|ശ്ശേരി|ഞ്ചേരി|പ്പള്ളി|പ്പിള്ളി|പ്പുഴ|ാബാദ്|സ്ഥാൻ|നഗർ|ലാൻഡ്|പ്രദേശ്|പ്പേട്ട)$")
# These end common nouns too, so they count only in what is known to be a name.
_PLACE_IF_NAME = re.compile(
    ".(കാട്|കോട്|നാട്|കര|കുളം|മംഗലം|പാറ|മല|ചിറ|കടവ്|കുന്ന്|കുന്നം|പറമ്പ്|ത്തറ|പുറം|ക്കുടി|കുഴി|കാവ്|മുക്ക്|മൂട്|തോട്|ങ്ങൽ"
    "|ക്കൽ|ചേരി|ശേരി|പള്ളി|പുഴ|പാടം|കോണം|വിള|കോട്ട|മുറി|തുറ|പാലം|ചാൽ|വയൽ|ഗിരി|പ്പടി|തുരുത്ത്|ബർഗ്)$"
)
# Kerala's place names are Dravidian and long. Its people's are short, or have the letters of other languages.
_GIVEN_NAME = re.compile("^(?!.*[ടളഴങ])(.{2,6}|.*[ജദധബഭഫശഷസഹ].*)(?<!ം)$")
_MAN = re.compile("(കുമാർ|കൃഷ്ണൻ|ചന്ദ്രൻ|േന്ദ്രൻ|നാഥൻ|നാഥ്|ദാസ്|ദാസൻ|ുദ്ദീൻ|ലാൽ|രാജ്|രാജൻ|പ്രസാദ്|[േീ]ഷ്|മോൻ|ജിത്ത്|ുള്ള)$")
_WOMAN = re.compile("(മ്മ|കുമാരി|ദേവി|ലക്ഷ്മി|മോൾ|ബീവി|ശ്രീ|വല്ലി|ുന്നീസ)$")
_PERSON = re.compile("(കാരൻ|കാരി|ജ്ഞൻ|വാദി|വാസി)$")
_FOREIGN = re.compile("[ഫഡ]|റ്റർ|്റ|^[ബസ]്|[ൈോ].ർ$|ന്റ")
_NOT_SANSKRIT = re.compile("[ഴറെൊൾ]|ട്ട|ങ്ങ|ള്ള|(?<![ൽർ])(ക്ക|പ്പ)|(?<!ാവ|്സ)്$")
_SANSKRIT = re.compile("[ഖഗഘഛജഝഠഡഢഥദധഫബഭശഷസഹൃ]|്[രയ]")

# The end of a lemma, and the ends of forms from which such a lemma is suspected.
_SUSPECTS = {
    "ം": "ം മായ മായി മാണ് ത്തിന്റെ ത്തിന് ത്തിൽ ത്തിലെ ത്തെ ങ്ങൾ ങ്ങളും ങ്ങളുടെ വും",
    "": "യുടെ യിലെ യിൽ യെ യ്ക്ക് കൾ വിന്റെ വിനെ",
    "ർ": "രിന്റെ റിന്റെ റുടെ റുകൾ റിൽ രിൽ റിനെ ർമാർ ർക്ക്",
    "ൽ": "ലിന്റെ ലുകൾ ലിൽ ലിന് ലിനെ",
    "ൾ": "ളിന്റെ ളുകൾ",
    "ൺ": "ണിന്റെ ണിൽ",
    "ൻ": "നിന്റെ നുകൾ നിൽ ന്റെ ന്മാർ രുടെ നെ നായ നായി രായി",
    "്": "ിന്റെ ുകൾ ുകളും ിലെ ിൽ ിന് ിനെ",
}
_KINDS_WITHOUT_THE_LEMMA = 4
_LONGEST_LIGHT_WORD = 6
_LEMMA_ENDS = {ending: end for end, endings in _SUSPECTS.items() for ending in endings.split()}
_ENDING_SIZES = sorted(set(map(len, _LEMMA_ENDS)))
# Before a vowel, a noun in a chillu, in ം or in a vowel looks like one that ends so.
_FALSE_STEM = re.compile("([^്][നണലളരറമയ]|[ുൂ]വ|[ക-ഹ]ത്ത)്$")
# What is inflected already.
_INFLECTED = re.compile(
    "(ങ്ങ[ൾള]|ക[ൾള]|മാ[ർര]|കാർ|വർ|ുന്നത|ിയത|ച്ചത|ള്ളത|ായത|േത|ത്ത[ിു][ൽലന]|യി[ൽല]|ളി[ൽല]|ിന|ുടെ|ിലെ|ന്റെ|ുന്ന|ുന്നു|ുള്ള"
    "|മായ|മായി|യായി|ാണ|െന്ന|ില്ല|ുണ്ട|േക്ക|ും|ണം(?<=ക്കണം)|ിച്ച|[നരളമയ]ോട)[്ു]?$"
)


def _labels(lemma: str, attested: Attested, own: tuple[str, ...], local: bool) -> tuple[str, ...]:
    forms = attested.forms
    if own == ("+name",):
        own += _kind_of_name(lemma, attested, local)
    elif not own and (
        attested.word_class in ("Nan", "Nkar", "Nav", "Npl") or "persons" in forms or _PERSON.search(lemma)
    ):
        own = ("+rat",)
    if attested.word_class == "Nan" and "+rat" not in own and "+place" not in own:
        own += ("+rat", "+masc")
    # A short word that starts with a vowel hides in many endings, and one with clusters in few.
    size = syllables(lemma)
    if size == 2:
        size += (len(lemma) > _LONGEST_LIGHT_WORD) - (lemma[0] < "ക")
    joins = attested.band >= (
        6 if size == 1 else 4 if size == 2 else 2 if size == 3 else 1 if size == 4 else 0
    )
    marks: tuple[str, ...] = ("compounds",) if joins and (attested.band > 2 or "+name" not in own) else ()
    if marks and local and "+name" not in own:
        marks += sanskrit_marks(lemma, attested.word_class)
    return own + marks + ("site",) * ("site" in forms)


def sanskrit_marks(lemma: str, word_class: str) -> tuple[str, ...]:
    """`tatsama` lets a first member take Sanskrit sandhi, and `merges` lets a later one."""
    if _NOT_SANSKRIT.search(lemma):
        return ()
    first = word_class in ("Nam", "Nan") or (word_class in ("Na", "Ny") and bool(_SANSKRIT.search(lemma)))
    return ("tatsama",) * first + ("merges",) * (lemma[0] in "അആഇഈഉഊ")


def _kind_of_name(lemma: str, attested: Attested, local: bool) -> tuple[str, ...]:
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
    return ("+rat",) if local and _GIVEN_NAME.search(lemma) else ()


def _classes(lemma: str, labels: tuple[str, ...], *, loan: bool) -> list[str]:
    classes = noun_classes(lemma)
    if loan or "+place" in labels or _PLACE.search(lemma):
        classes = [each for each in classes if each not in ("Nan", "Nav", "Npl")]
    elif "Ner" in classes and not labels and not _FOREIGN.search(lemma):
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
        loan = loan and lemma[:-1] + "ന്മാർ" not in self._web.forms
        if not (classes := _classes(lemma, labels, loan=loan)):
            return None
        attested = self.attested[lemma] = self._web.noun(lemma, classes)
        if syllables(lemma) == 1 and attested.cases < 3:
            return None
        return Entry(lemma, attested.word_class, _labels(lemma, attested, labels, not loan), attested.band)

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
        suspects = self._suspects()
        for lemma in suspects | self._web.forms:
            match = self._english.find(lemma)
            vouched_for = bool(match or _PLACE.search(lemma[-8:]))
            if not (vouched_for or lemma in suspects) or _FALSE_STEM.search(lemma[-5:]) or is_garbled(lemma):
                continue
            if _INFLECTED.search(lemma[-7:]) and not (match and syllables(lemma) > 2):
                continue
            labels = match.labels if match else ("+name",) * vouched_for
            entry = self._entry(lemma, labels, loan=match is not None)
            if entry and self.attested[lemma].total >= 2 - (vouched_for and lemma in self._web.forms):
                found.append((entry, vouched_for))
        explained: set[str] = set()
        for entry, vouched_for in sorted(found, key=lambda each: (-self.attested[each[0].lemma].total, each)):
            attested = self.attested[entry.lemma]
            kinds = [name for name, forms in attested.forms.items() if not explained.issuperset(forms)]
            if len(kinds) >= _kinds_needed(entry.lemma, attested, vouched_for):
                explained.update(*attested.forms.values())
                if is_new(entry.lemma, attested.cases):
                    yield entry

    def _suspects(self) -> set[str]:
        lemmas = {
            form[:-size] + _LEMMA_ENDS[form[-size:]]
            for form in self._web.forms
            for size in _ENDING_SIZES
            if form[-size:] in _LEMMA_ENDS
        }
        return set(filter(is_word, lemmas))


def _kinds_needed(lemma: str, attested: Attested, vouched_for: bool) -> int:
    """How many of its cases and other kinds of form a lemma must be seen in."""
    # An adjective in അം or അൻ may never stand alone.
    adjectival = attested.word_class in ("Nam", "Nan")
    if "nom" not in attested.forms and not adjectival:
        return _KINDS_WITHOUT_THE_LEMMA
    if vouched_for:
        return 1
    # A clitic or a copula may follow any word.
    doubtful = not attested.cases and not adjectival
    return 2 + (syllables(lemma) <= 2) + (attested.word_class == "Nan") + 2 * doubtful
