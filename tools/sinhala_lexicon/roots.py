"""Sinhala roots from a list of word forms. A root is kept only where several of its forms are in the list."""

import re
from collections.abc import Iterator, Set
from typing import NamedTuple

_SYLLABLE = "[ක-ෆ](?:්\u200d[රය])*[ා-ෞෲ]?"
_WORD = re.compile(f"(?:[අ-ඖ]|(?:[ක-ෆ]්)?{_SYLLABLE})ං?(?:{_SYLLABLE}ං?|[ක-ෆ]්)*")
# Letters that sound alike, which web text confuses.
_SOUNDS = str.maketrans("ණළීූේෝෑඊඌඒඕෂශඛඝඡඨඪථධඵභඳඟඹඬඥ", "නලිුෙොැඉඋඑඔසසකගචටඩතදපබදගබඩඤ", "\u200d")
_FEWEST_LETTERS = 3
_MOST_FREQUENT = 3  # below the pack's mark `common`, which lets a root into compounds


class Root(NamedTuple):
    lemma: str
    class_name: str
    labels: str
    frequency: int


class Frame(NamedTuple):
    """The forms of a class are its stem plus an ending. At least one must have a `telling` ending.

    An ending of `against` shows that the forms belong to another class. `-` is the empty ending.
    """

    class_name: str
    labels: str
    stem: str
    telling: str
    others: str
    against: str = ""
    fewest: int = 2


def _after(glide: str, endings: str) -> str:
    return " ".join(glide + ending for ending in endings.split())


_THING = "ේ ෙන් ෙහි ේදී කින් ක් කි"
_THING_OTHERS = "ට කට ක ත් යි ම ටත්"
_MALE = "ාගේ ාට ාගෙන් ෙක් ෙකු කු ෙකුට ෙකුගේ කුට කුගේ න්ගේ"
_MALE_OTHERS = "ා ෝ ො න් න්ට ෙකි ින් ින්ගේ ින්ට"
_ADJECTIVE = ".{2,}(ික|ීය|මය|ාත්මක|කාරී|ශීලී|සහගත|දායක|දායී|ජනක|ිත|ගත|වාදී|ානුකූල)"
_VILLAGE = ".{2,}(ගම|ගොඩ|වත්ත|මුල්ල|තොට|පොල|වෙල|කන්ද|ගල|තැන්න|වැව)"
_PLACE = ".{2,}(පිටි|ගමු|ගිරි|ෙණි|ාරාම|වැටි|කුලි)"
# Not a noun's own singular, plural or indefinite ending, nor an honorific.
_PERSON = "(?!.*([යව]ා|[යවු]න්|යින්|ීන්|ක්|කු|[යව]|ලා|තුම(ා|න්|ාණන්))$).*"
# A later frame cannot use a word that an earlier one has explained.
FRAMES = (
    Frame("Fya", "+rat +fem", ".*ි", "යගේ යකගේ යගෙන්", "ය යක් යට යක යන් යෝ"),
    Frame("Mya", "+rat +masc", ".*[ක-ෆ](?<!වර)", _after("ය", _MALE), _after("ය", _MALE_OTHERS)),
    Frame("Myi", "+rat +masc", ".*(වාදි|ධාරි|කාමි|වේදි|පති)", _after("ය", _MALE), _after("ය", _MALE_OTHERS)),
    Frame("Mva", "+rat +masc", ".*(කරු|ානු)", _after("ව", _MALE), _after("ව", _MALE_OTHERS)),
    Frame("Nya", "+name +place", _PLACE, "යේ යෙන් යේදී", "ය යට", "යක්"),
    Frame("Nva", "+name +place", _PLACE, "වේ වෙන් වේදී", "ව වට", "වක්"),
    Frame("Nya", "", ".*[ක-ෆි]", _after("ය", _THING), "ය වල වලට වලින් " + _after("ය", _THING_OTHERS), "යා යාය යහ"),
    Frame("Nva", "", ".*[ාුෝ]", _after("ව", _THING), "ව වල වලට වන් " + _after("ව", _THING_OTHERS), "වා වාය වොත්"),
    Frame("Nsame", "+name +place", _VILLAGE, "ේ ේදී ට දී ින්", "-", "ක්"),
    Frame("Nhal", "", ".*[කතනපමලස]", "් ්වල ්වලට ්වලින්", "- ේ ෙන් ෙහි ක් කට කි ට", "ා ්ගේ ගේ", fewest=4),
    Frame("Nsame", "", ".*[ක-මරලසහළ]", "ක් කට කි", "- ේ ෙන් ෙහි ට ින්", "ා ගේ", fewest=4),
    Frame("Name", "+name +rat", _PERSON, "ගේ ගෙන්", "- ට ව ත්"),
    Frame("Adj", "", _ADJECTIVE, "ව යි ම", "-"),
    Frame("Nloan", "", ".*[^නමක]්", "වල වලට වලින් හි", "-"),
)
# These classes have the bare stem as a word, so it must be in the list.
_NEED_BARE_STEM = ("Nsame", "Nhal", "Name", "Adj", "Nloan")


def is_word(text: str) -> bool:
    return bool(_WORD.fullmatch(text))


def sound(word: str) -> str:
    return word.translate(_SOUNDS)


def place_root(name: str) -> Root:
    """CLDR gives a name in its definite form, if it has one."""
    if re.search("[ාුෝ]ව$", name):
        return Root(name[:-1], "Nva", "+name +place", _MOST_FREQUENT)
    if re.search("[ක-ෆි]ය$", name):
        return Root(name[:-1], "Nya", "+name +place", _MOST_FREQUENT)
    return Root(name, "Nloan", "+name +place", _MOST_FREQUENT)


def induce(words: Set[str], known: Set[str]) -> list[Root]:
    """The roots of the `words` that are neither `known` nor misspellings of known ones."""
    known_sounds = set(map(sound, known))
    unexplained = {word for word in words if sound(word) not in known_sounds}
    roots = []
    for frame in FRAMES:
        best_first = sorted(_candidates(frame, words, unexplained), key=lambda pair: (-len(pair[1]), pair[0]))
        taken: set[str] = set()
        for stem, forms in best_first:
            if sound(stem) not in taken and forms <= unexplained:
                taken.add(sound(stem))
                roots.append(Root(stem, frame.class_name, frame.labels, min(len(forms) - 1, _MOST_FREQUENT)))
                unexplained -= forms - {stem}
    return sorted(roots)


def _candidates(frame: Frame, words: Set[str], unexplained: Set[str]) -> Iterator[tuple[str, set[str]]]:
    telling = frame.telling.split()
    endings = [*telling, *(ending.strip("-") for ending in frame.others.split())]
    stems = {word.removesuffix(ending) for word in unexplained for ending in telling if word.endswith(ending)}
    for stem in stems:
        forms = {stem + ending for ending in endings} & unexplained
        if (
            len(forms) >= frame.fewest
            and len(stem) >= _FEWEST_LETTERS
            and is_word(stem)
            and re.fullmatch(frame.stem, stem)
            and (stem in forms or frame.class_name not in _NEED_BARE_STEM)
            and not any(stem + ending in words for ending in frame.against.split())
        ):
            yield stem, forms
