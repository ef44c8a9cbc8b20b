"""The classes that a lemma's shape allows, and the forms by which text tells them apart."""

import re
from functools import cache

CONSONANT = "[ക-ഹ]"
_SIGN = "[ാ-ൃെ-ോൗ]"
_SYLLABLE = f"(?:{CONSONANT}്){{0,4}}{CONSONANT}{_SIGN}?[ംഃൺ-ൾ]?"
_WORD = re.compile(f"(?:[അ-ഋഎ-ഔ][ംഃൺ-ൾ]?|{_SYLLABLE})(?:{_SYLLABLE})*(?:(?:{CONSONANT}്){{1,4}})?")
_NUCLEUS = re.compile(f"[അ-ഔ]|{CONSONANT}(?!്)|്$")
_GARBLED = re.compile(
    r"^(?:[ങണളഴ]|(?!റ)(.)്\1|ന്[തറദ]|മ്പ|ഞ്ച|യ്)|്([കചടതപ])്\2(?<!യ്ക്ക|യ്ച്ച|യ്പ്പ|യ്ത്ത|ഴ്ച്ച|ഴ്ത്ത|ഴ്പ്പ|ഴ്ക്ക)"
)
_SHORTEST_BARE_STEM = 6
_FULL_LETTERS = {"ൺ": "ണ", "ൻ": "ന", "ർ": "ര", "ൽ": "ല", "ൾ": "ള", "ം": "മ", "്": ""}

# The first shape that fits counts, and its first class is the likeliest.
_NOUN_SHAPES = (
    (f"{CONSONANT}ം", "Nam"),
    ("ം", "Nm"),
    ("കാരൻ", "Nkar"),
    (f"{CONSONANT}ൻ", "Nan Nn"),
    ("ൻ", "Nn"),
    ("[ൂീ]ർ", "Ncr Nc"),
    (f"{CONSONANT}ർ", "Nc Ner Ncr Npl"),
    ("ർ", "Nc Ncr Npl"),
    ("[ൺൽൾ]", "Nc"),
    ("താവ്", "Nav Nu"),
    ("ാവ്", "Nu Nav"),
    ("[^്][ടറ]്", "Nu Ntu"),
    ("്", "Nu"),
    ("[ിീേൈഇഈഐ]", "Ny"),
    ("[ാോൊആഒഓ]", "No Nv"),
    ("[െഎഏ]", "No"),
    ("[ുൂൗൃ]", "Nv"),
    (CONSONANT, "Na"),
)

# A verb's ending, and for each class that it allows, what the past has in its place.
_VERB_SHAPES = (
    ("(?<=ിയ|്[ടന])ിരിക്കുക", {"Viri": "ിരുന്നു"}),
    ("(?<=[ിെൈീ])ക്കുക", {"Vcc": "ച്ചു", "Vi": "ക്കി"}),
    ("(?<=ായ്)ക്കുക", {"Vcc": "ച്ചു"}),
    ("യ്ക്കുക", {"Vcc": "ച്ചു"}),
    ("(?<=നി)ൽക്കുക", {"Vnil": "ന്നു"}),
    ("ൽക്കുക", {"Vvil": "റ്റു"}),
    ("ൾക്കുക", {"Vkel": "ട്ടു"}),
    ("(?<=ർ)ക്കുക|(?<=[െൊ]ടു)ക്കുക", {"Vtt": "ത്തു", "Vi": "ക്കി"}),
    ("(?<=ു)ക്കുക", {"Vi": "ക്കി", "Vtt": "ത്തു"}),
    (f"(?<={CONSONANT})ക്കുക", {"Vi": "ക്കി", "Vnn": "ന്നു", "Vcc": "ച്ചു"}),
    ("(?<=യ്)യുക", {"Vt": "തു"}),
    ("യുക", {"Vnj": "ഞ്ഞു"}),
    ("(?<=പോ)കുക|(?<=...ാ)കുക", {"Vaak": "യി"}),
    ("(?<=[ു്][വത])രുക|(?<=ത്ത)രുക", {"Vvar": "ന്നു"}),
    ("രുക", {"Vrn": "ർന്നു", "Vi": "രി"}),
    ("(?<=[ിെ])ടുക|(?<=്പ)ടുക", {"Vtu": "ട്ടു", "Vi": "ടി"}),
    ("(?<=പെ)റുക", {"Vrr": "റ്റു"}),
    ("(?<=കൊ)ള്ളുക", {"Vnt": "ണ്ടു"}),
    ("(?<=[^്])ളുക", {"Vnt": "ണ്ടു", "Vi": "ളി"}),
    ("(?<=ചെ)ല്ലുക|(?<=[^്ാ])ലുക", {"Vrn": "ന്നു"}),
    ("(?<=ക)ാണുക", {"Vkaan": "ണ്ടു"}),
    ("(?<=വ[ീാ])ഴുക", {"Vzh": "ണു"}),
    ("ഴുക", {"Vrn": "ഴ്ന്നു"}),
    ("ുക", {"Vi": "ി"}),
)


def is_word(text: str) -> bool:
    return _WORD.fullmatch(text) is not None


def is_garbled(word: str) -> bool:
    """A piece of a broken word, or a typist's surplus doubling."""
    return _GARBLED.search(word) is not None


def syllables(word: str) -> int:
    """A final ് is spoken, and counts."""
    return len(_NUCLEUS.findall(word))


def noun_classes(lemma: str) -> list[str]:
    return _classes_of_ending(lemma[-4:]).split()


@cache
def _classes_of_ending(ending: str) -> str:
    return next((classes for shape, classes in _NOUN_SHAPES if re.search(f"{shape}$", ending)), "")


def _before_vowel(lemma: str, word_class: str) -> str:
    """The stem to which a vowel sign is added."""
    if lemma[-1] == "ർ" and word_class in ("Nc", "Ner"):
        return lemma[:-1] + "റ"
    if lemma[-1] in _FULL_LETTERS:
        return lemma[:-1] + _FULL_LETTERS[lemma[-1]]
    return lemma + ("വ" if word_class == "Nv" else "യ")


def noun_forms(lemma: str, word_class: str) -> dict[str, list[str]]:
    """Some forms for each case, for the plural and for what else is joined to a noun."""
    plain = _before_vowel(lemma, word_class)
    stem = lemma[:-1] + "ത്ത" if word_class == "Nam" else plain
    locative = stem + "്" + stem[-1] if word_class == "Ntu" else stem
    forms = {
        "loc": [locative + ending for ending in ("ിൽ", "ിലെ", "ിലും", "ിലേക്ക്", "ിലാണ്", "ിലൂടെ", "ിലുള്ള")],
        "also": [lemma[:-1] + "വും" if word_class == "Nam" else plain + "ും"],
        "copula": [plain + ending for ending in ("ാണ്", "ായിരുന്നു", "ല്ല", "ുണ്ട്", "ില്ല", "ുമായി")],
        "adjective": [plain + "ായ"],
        "adverb": [plain + "ായി"],
    }
    if word_class in ("Na", "No", "Ny", "Ner", "Npl"):
        dative = lemma + "യ്" if word_class in ("Na", "No") else lemma
        forms["dat"] = sorted({each + ending for each in (lemma, dative) for ending in ("ക്ക്", "ക്കും")})
        forms["gen"] = [stem + "ുടെ", stem + "ുടെയും"]
    else:
        bare = word_class in ("Nan", "Nkar")
        stem += "" if bare else "ിന"
        forms["dat"] = [stem + "്", stem + "ുള്ള"] + [stem + "ും"] * (not bare)
        forms["gen"] = [stem + "്റെ", stem + "്റെയും"]
    forms["acc"] = [stem + "െ", stem + "െയും"]
    if word_class == "Nam":
        forms["attr"] = [lemma[:-1]] if len(lemma) > _SHORTEST_BARE_STEM else []
        forms["site"] = [locative + ending for ending in ("്", "േക്ക്", "ുനിന്ന്")]
    forms["soc"] = [stem + "ോട്"]
    for name, plurals in _plurals(lemma, word_class, plain).items():
        forms[name] = [form for plural in plurals for form in _plural_cases(plural)]
    return forms


def _plurals(lemma: str, word_class: str, plain: str) -> dict[str, list[str]]:
    match word_class:
        case "Nam":
            return {"pl": [lemma[:-1] + "ങ്ങൾ"]}
        case "Nan":
            return {"persons": [lemma[:-1] + "ന്മാർ", lemma + "മാർ", lemma[:-1] + "ർ"]}
        case "Nkar":
            return {"persons": [lemma[:-1] + "ന്മാർ", lemma[:-2] + "ർ"]}
        case "Nav":
            return {"persons": [lemma[:-2] + "ക്കൾ", lemma[:-2] + "ക്കന്മാർ"]}
        case "Npl":
            return {}
        case "Nv":
            return {"pl": [lemma + "ക്കൾ"]}
        case "Na" | "No" | "Ny":
            return {"pl": [lemma + "കൾ"], "persons": [lemma + "മാർ"]}
    return {"pl": [plain + "ുകൾ"], "persons": [(plain + "ു" if lemma[-1] == "്" else lemma) + "മാർ"]}


def _plural_cases(plural: str) -> list[str]:
    stem = _before_vowel(plural, "Npl")
    return [plural, plural + "ക്ക്", *(stem + ending for ending in ("ും", "ുടെ", "െ", "ിൽ", "ാണ്", "ായ", "ായി"))]


def verb_pasts(lemma: str) -> dict[str, str]:
    """Each class that the lemma may have, the likeliest first, with its past tense."""
    for shape, classes in _VERB_SHAPES:
        if found := re.search(f"(?:{shape})$", lemma):
            return {name: lemma[: found.start()] + past for name, past in classes.items()}
    return {}


def past_forms(past: str) -> list[str]:
    stem = past + "യ" if past.endswith("ി") and not past.endswith("യി") else past[:-1]
    return [past, *(stem + ending for ending in ("", "ത്", "പ്പോൾ", "ിരുന്നു", "ിട്ടുണ്ട്", "ില്ല", "ാൽ", "ിരിക്കുന്നു"))]


def present_forms(lemma: str) -> list[str]:
    """Forms that every class makes alike, and that no noun has."""
    endings = ("ുക", "ുന്നു", "ുന്ന", "ുന്നത്", "ാൻ", "ണം", "ുമ്പോൾ", "ാതെ", "ാം", "ുകയും", "ുകയാണ്", "പ്പെട്ട", "ാനുള്ള")
    return [lemma[:-2] + ending for ending in endings]
