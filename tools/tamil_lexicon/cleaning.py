"""Tests for words that must not stand as a noun lemma."""

import re
from collections.abc import Iterable

from .entries import Entry
from .evidence import SANDHI, Web, splits
from .paradigms import stems
from .spelling import VOWELS, endings, looks_foreign, sounds, syllables
from .verbs import Verbs

# The few true nouns that end as verbal nouns do (காதல், தேர்தல்) are written entries.
_CITATION = sounds("தல்")
# Endings of adverbs, participles, plurals and clitics, as dictionaries list them.
_NEVER_A_NOUN = endings("எனல் என்னல் கள் ஆக மாய் யாய் என்று உம் ஆமல் இல்லை இன்றி அற்று ஓறு லிருந்து த்துக்கு போல் ஏ")
# Endings that a dictionary noun may have, but that mark a web form as inflected or colloquial.
_NOT_A_NEW_NOUN = endings(
    "அது அவன் அவள் அவர் அவை ஓர் ஆமை தமை உடன் ஓடு இடம் இற்கு அற்கு த்தில் த்தால் த்தின் த்து ஆவது"
    " உள் தான் எல்லாம் ஆம் ன்னு ன்னா னு ண்டு ங்கு போது படி ஆறு ஆனால் களை உது ந்து"
    " ஆய் உக்கு ச்சு ஞ்சு இடு உடு ஒன்று ஆக்கு இட்டு ப்பட்டு ஆதீர் கையில் ங்க இல்லையா ஒருவர் ஒருத்தன் செய்"
)
_HEADS_LIKE_ENDINGS = endings("க்காய் ங்காய் பொருள் ச்சாறு ப்பிடம்")
_NOT_A_NEW_START = endings("ஒரு அதே இதே அதன் இதன் அந்த இந்த எந்த அது இது என்ன எல்லா")
# A consonant-final noun with the spoken final vowel, a finite verb, or a stem before sandhi.
_FALSE_STEM = re.compile("(?:[ளலரனணமயழ]உ|அவஅறஉ|(?:கஇன?ற|மஆடட)[ஆஈஏ][ரனள]|ற|[^இ]ங)$")
_FRAGMENT = re.compile("^(?:ய[இஈஎஏஐஒ]|வ[உஊ]|ற|ர[^அ-ஔ])")
_OBLIQUE_TO_PLAIN = (("அதஅன", "அதஉ"), ("டடஉ", "டஉ"), ("றறஉ", "றஉ"), ("த", "தஉ"), ("அட", "அடடஅ"))
_RELATIVE_NOUN = re.compile("(?:ஆத|றற|ப|உடஐய|லல|ளள|இய|[ஆஓ]ன|டட|தத)அவஅ[னளர]$")
_DEMONSTRATIVE = re.compile(r"^[அஇஎ](?:([கசதபஞநமவ])\1|வவ|நதஅ[கசதப]?(?=.{4}))")
_CONFUSED = str.maketrans("ணநறளழ", "னனரலல")
_SHORTENED = str.maketrans("ஈஊஏஓ", "இஉஎஒ")
_SYLLABLE = re.compile(f"[^{VOWELS}][{VOWELS}]?")
_COMMON = 5  # the least frequency band of a word whose typing slips reach the web list
_ON_INFINITIVE_STEM = endings("அல் ஆமை ஆ ஆது ஆதது")
_PARTICIPIAL = endings("அவன் அவள் அவர் அது அவை ஓன் ஓர் அமை")


def spelling_key(word: str) -> str:
    """The same for words that differ only in letters or doublings that writers confuse."""
    word = word.translate(_SHORTENED) if syllables(word) > 3 else word
    return re.sub(r"([கசடதபனலமர])\1", r"\1", word.translate(_CONFUSED).replace("டச", "ச"))


def _with_a_letter_dropped(word: str) -> list[str]:
    inner = list(_SYLLABLE.finditer(word))[1:-1] if syllables(word) > 4 else []
    return [word[: letter.start()] + word[letter.end() :] for letter in inner]


def has_noun_shape(word: str) -> bool:
    if word[-1] in "அஎஒஔவற" or len(word) < 3 or re.search(r"[ஙஞநணமன][கசத]$|(.)\1$", word):
        return False
    if word.endswith(_CITATION):
        return False
    return syllables(word) < 3 or not (word.endswith(_NEVER_A_NOUN) or _RELATIVE_NOUN.search(word))


def has_new_noun_shape(word: str) -> bool:
    if _FRAGMENT.match(word) or _FALSE_STEM.search(word) or not has_noun_shape(word):
        return False
    if syllables(word) < 2:
        return looks_foreign(word) and len(word) > 3
    if word.endswith(sounds("கள்")):
        return False
    if word.endswith(_HEADS_LIKE_ENDINGS):
        return True
    return syllables(word) < 3 or not (word.endswith(_NOT_A_NEW_NOUN) or word.startswith(_NOT_A_NEW_START))


def looks_inflected(word: str, web: Web) -> bool:
    """Whether the web forms alone show the word to be a form of something unlisted."""
    if syllables(word) > 2 and any(
        word.endswith(ending) and word.removesuffix(ending) + plain in web.words
        for ending, plain in _OBLIQUE_TO_PLAIN
    ):
        return True
    if word[-1] in SANDHI and word[-2] in VOWELS + "யரழ" and syllables(word) > 1:
        return word[:-1] in web.words or word[:-1] + "ம" in web.words
    if word.endswith(("யஆ", "யஓ", "வஆ", "வஓ")) and syllables(word) > 2 and word[:-2] in web.words:
        return True
    return any(ending and len(web.forms.get(stem, ())) > 2 for stem, ending in splits(word))


class Vocabulary:
    """Words in use, for recognising their inflected forms and misspellings."""

    def __init__(self, entries: Iterable[Entry], verbs: Verbs, function_words: set[str]) -> None:
        self._verbs = verbs
        self._function_words = function_words
        self._frequency: dict[str, int] = {}
        self._commonest_spelling: dict[str, int] = {}
        self._stems: dict[tuple[str, str], set[str]] = {}
        for entry in sorted(entries, key=lambda entry: entry.frequency):
            self._frequency[entry.lemma] = entry.frequency
            self._commonest_spelling[spelling_key(entry.lemma)] = entry.frequency
            if entry.frequency >= _COMMON:
                for slip in _with_a_letter_dropped(entry.lemma):
                    self._commonest_spelling[spelling_key(slip)] = entry.frequency - 1
            for stem in stems(entry.lemma, entry.word_class):
                self._stems.setdefault(stem, set()).add(entry.lemma)

    def is_inflected(self, word: str) -> bool:
        """Whether the word is a form of some other word."""
        if word[-1] in SANDHI and word[-2] in VOWELS + "யரழ" and self._is_word(word[:-1]):
            return True
        if any(self._stems.get(stem, {word}) != {word} for stem, _ in splits(word)):
            return True
        # The oblique stem stands alone with a final உ: மரத்து, வீட்டு.
        return word[-1] == "உ" and self._stems.get(("oblique", word[:-1]), {word}) != {word}

    def shares_oblique(self, lemma: str, word_class: str) -> bool:
        """Whether the lexeme's case forms are all those of another noun, or of its plural."""
        oblique = next(stem for kind, stem in stems(lemma, word_class) if kind == "oblique")
        owners = (self._stems.get((kind, oblique), set()) for kind in ("oblique", "plural"))
        return any(lemmas - {lemma} for lemmas in owners)

    def is_participial(self, word: str) -> bool:
        heads = [word.removesuffix(end) for end in _PARTICIPIAL if word.endswith(end)]
        tenses = ("past", "present", "future")
        return any((tense, head) in self._stems for head in heads for tense in tenses)

    def ends_in_verbal_noun(self, word: str) -> bool:
        """Whether the word is a phrase whose verb is cited in -அல்: படைபயிற்றல்."""
        tails = [word[cut:] for cut in range(3, len(word) - 5) if word.endswith("அல")]
        if any(tail in self._frequency for tail in tails):
            return False
        return any(("infinitive", tail[:-2]) in self._stems for tail in tails)

    def is_verbal_noun(self, word: str) -> bool:
        """Whether the word is a verb's regular action noun or its short negative participle."""
        if word.endswith("கஐ") and word[:-2].removesuffix("க") in self._verbs.roots:
            return True
        heads = [word.removesuffix(end) for end in _ON_INFINITIVE_STEM if word.endswith(end)]
        return any(("infinitive", head) in self._stems for head in heads)

    def is_deverbal(self, word: str) -> bool:
        """Whether the word is the noun in -ப்பு of a strong verb, or in -வு of a weak one."""
        classes = self._verbs.classes
        if word.endswith("பபஉ"):
            return not {"C11", "C12"}.isdisjoint(classes.get(word[:-3], ()))
        return word.endswith("வஉ") and "C4" in classes.get(word[:-2], ())

    def is_verb_chain(self, word: str) -> bool:
        return self._verbs.starts_with_link(word)

    def has_demonstrative(self, word: str) -> bool:
        prefix = _DEMONSTRATIVE.match(word)
        if not prefix:
            return False
        rests = (word[prefix.end() - 1 :], word[prefix.end() :])
        return any(rest in self._frequency or ("oblique", rest + "த") in self._stems for rest in rests)

    def is_misspelt(self, word: str, frequency: int) -> bool:
        """Whether a much commoner word differs from this one only as careless spellings do."""
        rival = self._commonest_spelling.get(spelling_key(word), 0)
        return word not in self._frequency and rival > frequency

    def is_compound(self, word: str) -> bool:
        """Whether the word ends in a noun in use and starts with the stem of another word."""
        return any(
            word[cut:] in self._frequency and self._is_first_member(word[:cut])
            for cut in range(3, len(word) - 3)
        )

    def _is_first_member(self, head: str) -> bool:
        heads = (head, head[:-1]) if head[-1] in SANDHI + "ஙஞநமயவ" else (head,)
        return any(text + end in self._frequency for text in heads for end in ("", "ம", "உ") if len(text) > 2)

    def _is_word(self, word: str) -> bool:
        known = word in self._frequency or word in self._function_words
        return known or any(stem in self._stems for stem, _ in splits(word))
