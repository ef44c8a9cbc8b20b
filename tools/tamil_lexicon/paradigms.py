"""The stems of each inflection class, and the endings that show a stem to be in use.

This is a sketch of the grammar, kept apart from the pack's rules so that the lexicon does not
shift when a rule is edited. It needs to recognise the common forms, not to generate them all.
"""

from collections.abc import Iterator

from .spelling import CONSONANTS, SHORT, STOPS, VOWELS, endings, is_light, sounds, syllables

Stem = tuple[str, str]  # a kind of stem, as keyed in ENDINGS, and its sounds

_CASES = "ஐ இல் இன் ஆல் உக்கு இற்கு ஓடு உடன் இடம் உடைய இலிருந்து இடமிருந்து உக்குள் இனால் இனை"
_PERSONS = "ஏன் ஓம் ஆய் ஈர்கள் ஆன் ஆள் ஆர் ஆர்கள்"
_RELATIVE = "அது அதை அதால் அதற்கு அதில் அதாக அவன் அவள் அவர் அவர்கள்"

# Endings by the kind of stem that takes them.
ENDINGS = {
    "oblique": endings(_CASES),
    "dative": endings("க்கு க்குள்"),
    "nominative": endings("உம் ஆக ஆன ஆய் ஏ"),
    "attributive": ("",),
    "plural": ("", *endings(_CASES)),
    "past": endings(f"{_PERSONS} {_RELATIVE} அனர் அன அ ஆல்"),
    "present": endings(f"{_PERSONS} அது அன அனர் அ"),
    "future": endings(f"{_PERSONS} {_RELATIVE}"),
    "infinitive": endings(
        "அ உம் அலாம் அவில்லை ஆமல் ஆத ஆது ஆதே உங்கள் அட்டும் அவேண்டும் அமுடியாது"
        " அப்பட்ட அப்பட்டது அப்பட்டு அப்படும் அப்படுகிறது அப்பட்டுள்ளது"
    ),
    "participle": (
        "",
        *endings(
            "கொண்டு கொண்டே கொள்ள கொண்ட கொண்டிருந்த விட்டு விட்டது விட்டார் விடும் விட"
            " உள்ளது உள்ளார் உள்ள உள்ளனர் இருக்கும் இருந்த இருந்தது இருக்கிறது இருக்கிறார் இருந்தார்"
        ),
    ),
}

VERB_CLASSES = (*(f"C{number}" for number in range(1, 13)), "C1d", "C2d", "C3d", "C7d", "C8d")
NOUN_CLASSES = ("Nam", "Nan", "Ntu", "Nu", "Nv", "Ny", "Nc", "Ncd")

# Past marker of the classes whose final ள், ல், ண் or ன் fuses with it.
_FUSED_PAST = {"C2": "ணட", "C3": "னற", "C7": "ணட", "C8": "னற"}
_FINALS = {"C2": "ள", "C3": "ல", "C7": "ண", "C8": "ன", "C9": "ள", "C10": "ல"}


def before_vowel(word: str) -> str:
    """A vowel-final word as it stands before a vowel."""
    if word[-1] == "உ":
        return word[:-1]
    return word + ("ய" if word[-1] in "இஈஐஏ" else "வ")


def is_short_open(word: str) -> bool:
    """Whether the word is two short open syllables, as பசு and விடு are."""
    return syllables(word) == 2 and len(word) > 2 and word[-3] in SHORT and word[-1] in VOWELS


def noun_classes(word: str) -> tuple[str, ...]:
    """The classes that the word's shape allows, likeliest first."""
    last = word[-1]
    if last in "இஈஐ":
        return ("Ny",)
    if last == "ஏ":
        return ("Ny", "Nv")
    if last == "உ":
        if is_short_open(word) or syllables(word) == 1:
            return ("Nv",)
        if word[-2] in "டற" and word[-3] in VOWELS:
            return ("Ntu", "Nu", "Nv")
        drops = word[-2] in STOPS + "வஸ" or word[-2] == word[-3]
        return ("Nu", "Nv") if drops else ("Nv", "Nu")
    if last in VOWELS:
        return ("Nv",)
    if is_light(word):
        return ("Nc",) if last in "ரழங" else ("Ncd",)
    if word.endswith("அம"):
        return ("Nam", "Nc")
    if word.endswith("அன"):
        return ("Nan", "Nc")
    if last in "கசடதப" and word[-2] != last:
        return ("Ncd", "Nc") if word[-2] in VOWELS + "ர" else ("Nc", "Ncd")
    return ("Nc", "Ncd") if word[-2] in SHORT and last in "ஸஷஜல" else ("Nc",)


def noun_stems(lemma: str, word_class: str) -> Iterator[Stem]:
    plain = {"Ncd": lemma + lemma[-1], "Nv": lemma + "வ"}.get(word_class) or (
        before_vowel(lemma) if lemma[-1] in VOWELS else lemma
    )
    yield "nominative", plain
    yield "oblique", {"Nam": lemma[:-1] + "தத", "Ntu": plain + plain[-1]}.get(word_class, plain)
    if word_class == "Ny" or lemma[-1] == "ய":
        yield "dative", lemma
    if word_class == "Nam":
        yield "plural", lemma[:-1] + "ஙகஅள"
        yield "attributive", lemma[:-1]
    elif word_class == "Nan":
        yield "plural", lemma[:-1] + "ரகஅள"
    else:
        yield "plural", lemma + "கஅள"
        if word_class == "Nv" or lemma.endswith(("ததஉ", "பபஉ")):
            yield "plural", lemma + "ககஅள"


def weak_classes(root: str) -> tuple[str, ...]:
    """The weak classes that the root's shape allows, likeliest first."""
    last, doubling = root[-1], "d" if is_light(root) else ""
    if last == "உ":
        if not is_short_open(root):
            return ("C5", "C6") if root[-2] in "டற" and root[-3] in VOWELS else ("C5",)
        return ("C6",) if root[-2] in "டறக" else ("C4", "C1")
    if last == "ய" and doubling:
        return ("C1d",)
    if last in "இஈஐயரழ":
        return ("C4",)
    return tuple(name + doubling for name in _FUSED_PAST if _FINALS[name] == last)


def strong_classes(root: str) -> tuple[str, ...]:
    last = root[-1]
    if last in "ளல":
        return ("C9",) if last == "ள" else ("C10",)
    if last in CONSONANTS and last not in "யரழ":
        return ()
    return {"அ": ("C12",), "ஆ": ("C12", "C11")}.get(last, ("C11",))


def verb_stems(root: str, word_class: str) -> Iterator[Stem]:
    base = word_class.removesuffix("d")
    if base in ("C9", "C10"):
        hard = root[:-1] + ("ட" if base == "C9" else "ற")
        past, present, future, infinitive = hard + hard[-1], hard + "க", hard + "ப", hard + "க"
    elif base in ("C11", "C12"):
        past = root + ("தத" if base == "C11" else "நத")
        present, future, infinitive = root + "கக", root + "பப", root + "கக"
    else:
        present, future = root + "க", root + ("ப" if base in ("C7", "C8") else "வ")
        infinitive = before_vowel(root) if root[-1] in VOWELS else root
        infinitive += root[-1] if word_class != base else ""
        past = {
            "C1": root + "த",
            "C4": root + "நத",
            "C5": root[:-1] + "இன",
            "C6": root[:-1] + root[-2:-1],
        }.get(base) or root[:-1] + _FUSED_PAST[base]
    yield "past", past
    yield from (("present", present + sounds(marker)) for marker in ("இற்", "இன்ற்"))
    yield "future", future
    yield "infinitive", infinitive
    if base == "C5":
        yield "past", root[:-1] + "இய"
    yield "participle", root[:-1] + "இ" if base == "C5" else past + "உ"


# Classes named after an irregular verb: its root, and its stems in the order of _IRREGULAR_KINDS.
_IRREGULAR_KINDS = ("past", "present", "future", "infinitive", "participle")
IRREGULAR = {
    ("Cvaa", sounds("வா")): endings("வந்த் வருகிற் வருவ் வர் வந்து"),
    ("Cvaa", sounds("தா")): endings("தந்த் தருகிற் தருவ் தர் தந்து"),
    ("Cpoo", sounds("போ")): endings("போன் போகிற் போவ் போக் போய்"),
    ("Caaku", sounds("ஆகு")): endings("ஆன் ஆகிற் ஆவ் ஆக் ஆகி"),
    ("Ckaan", sounds("காண்")): endings("கண்ட் காண்கிற் காண்ப் காண் கண்டு"),
    ("Cnil", sounds("நில்")): endings("நின்ற் நிற்கிற் நிற்ப் நிற்க் நின்று"),
    ("Ccol", sounds("சொல்")): endings("சொன்ன் சொல்கிற் சொல்வ் சொல்ல் சொல்லி"),
    ("Ciru", sounds("இரு")): endings("இருந்த் இருக்கிற் இருப்ப் இருக்க் இருந்து"),
}


def stems(lemma: str, word_class: str) -> list[Stem]:
    if word_class == "Npl":
        return [("oblique", lemma)]
    if word_class in NOUN_CLASSES:
        return list(noun_stems(lemma, word_class))
    for (name, root), forms in IRREGULAR.items():
        if name == word_class and lemma.endswith(root):
            head = lemma.removesuffix(root)
            return [(kind, head + form) for kind, form in zip(_IRREGULAR_KINDS, forms, strict=True)]
    return list(verb_stems(lemma, word_class))
