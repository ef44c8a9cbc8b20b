"""Tamil spelling: repair, well-formedness, and a form with one character for each sound.

In that form மரம் is மஅரஅம, so that stems and endings join by plain concatenation. The other
modules hold words this way, and go back to script only to write them.
"""

import re
import unicodedata

VOWELS = "அஆஇஈஉஊஎஏஐஒஓஔ"
SHORT = "அஇஉஎஒ"
STOPS = "கசடதபற"
CONSONANTS = "கஙசஞடணதநபமயரலவழளறனஜஷஸஹஶ"
SIGNS = "ாிீுூெேைொோௌ"
VIRAMA = "்"

_SIGN_OF = dict(zip(VOWELS, ["", *SIGNS], strict=True))
_SOUNDS = {c + sign: c + vowel for c in CONSONANTS for vowel, sign in _SIGN_OF.items()}
_SOUNDS |= {c + VIRAMA: c for c in CONSONANTS}
_LETTERS = {sound: letter for letter, sound in _SOUNDS.items()}
_LETTER = re.compile(f"[{CONSONANTS}][{SIGNS}{VIRAMA}]?")
_SYLLABLE = re.compile(f"[{CONSONANTS}][{VOWELS}]?")
# Keeps the ம்எ of an acronym apart from மெ.
_HIATUS = "'"
_BEFORE_HIATUS = re.compile(f"(?<={VIRAMA})(?=[{VOWELS}])")
_WORD = re.compile(f"[{VOWELS}]?(?:ஃ?[{CONSONANTS}][{SIGNS}{VIRAMA}]?)*")

# Look-alike sequences that conversion from legacy fonts left in the sources.
_REPAIRS = {"\u200c": "", "\u200d": "", "\ufeff": "", "ல¦": "லீ", "ா்": "ர்", "ாி": "ரி", "ுா": "ூ"}

_IMPOSSIBLE = re.compile(
    "|".join(
        [
            "^[ஙணழளன]",
            r"(.)\1\1",
            r"^(.)\2",
            "[ஞந]$|(?<![இஆஅஓ])ங$",
            "ரர|ழழ|ங[^கஙஸஷஹடபதசலய]|ஞ[^சஜஞஅ-ஔ]|ந[^தநஅ-ஔ]",
            "[^அ-ஔ]{5}",
        ]
    )
)
_FOREIGN = re.compile("[ஜஷஸஹஶ]|ஃப|^[டற]|^[^அ-ஔ]{2}|[கஙசடதப]$|^[ரல]")


def repair(text: str) -> str:
    for wrong, right in _REPAIRS.items():
        text = text.replace(wrong, right)
    return unicodedata.normalize("NFC", text.strip())


def sounds(text: str) -> str:
    return _LETTER.sub(lambda letter: _SOUNDS[letter[0]], _BEFORE_HIATUS.sub(_HIATUS, text))


def script(word: str) -> str:
    return _SYLLABLE.sub(lambda syllable: _LETTERS[syllable[0]], word).replace(_HIATUS, "")


def endings(text: str) -> tuple[str, ...]:
    """The space-separated pieces of `text`, as sounds."""
    return tuple(sounds(text).split())


def read_word(text: str) -> str | None:
    """The sounds of `text`, or None unless it is one pronounceable word in Tamil script."""
    text = repair(text)
    if not _WORD.fullmatch(text):
        return None
    word = sounds(text)
    return word if syllables(word) and not _IMPOSSIBLE.search(word) else None


def syllables(word: str) -> int:
    return sum(sound in VOWELS for sound in word)


def is_light(word: str) -> bool:
    """Whether the word is one short syllable closed by one consonant, as கல் is."""
    return syllables(word) == 1 and len(word) > 1 and word[-2] in SHORT


def looks_foreign(word: str) -> bool:
    """Whether the word has a letter, start or end that no native word has."""
    return bool(_FOREIGN.search(word))
