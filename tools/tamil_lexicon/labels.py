"""Rationality, gender and namehood, inferred from a noun's shape and its attested forms."""

from collections.abc import Iterable

from .entries import Entry
from .evidence import Support
from .spelling import endings, sounds, syllables

Labels = tuple[str, ...]

COMPOUNDS = "compounds"
RATIONAL: Labels = ("+rat",)
MASCULINE: Labels = ("+rat", "+masc")
FEMININE: Labels = ("+rat", "+fem")
PERSON: Labels = ("+name", "+rat")
PLACE: Labels = ("+name", "+place")

_LABELS_BY_ENDING = (
    (endings("காரி அம்மை அம்மாள் அம்மன் தேவி மகள் இயள் அவள் மங்கை நங்கை நாயகி ஆட்டியார்"), FEMININE),
    (endings("ஓன் ஆளன்"), MASCULINE),
    (endings("ஆளர் ஆளி வாதி ஆரர் இனர் ஞர் உநர் உனர் ஓர் அனார் இயார் ஞானி வாசி"), RATIONAL),
)
_PLACE_ENDINGS = endings(
    "ஊர் புரம் பட்டி பாளையம் பாக்கம் நகர் ஆபாத் பேட்டை பட்டினம் பட்டணம் மங்கலம் ஸ்தான் லாந்து"
    " க்குடி ங்குடி க்கோட்டை ங்கோட்டை ச்சேரி ஞ்சேரி ங்குளம் க்குளம் க்குறிச்சி ங்குறிச்சி"
    " ம்பாடி ப்பாடி பர்க் கஞ்ச்"
)
_MALE_NAME_ENDINGS = endings(
    "குமார் ராஜ் ராஜன் ராஜா சாமி சுவாமி நாதன் ராமன் ராம் கிருஷ்ணன் ச்சந்திரன் ஏந்திரன் ஈஸ்வரன்"
    " ஏஸ்வரன் மூர்த்தி சேகர் சேகரன் பாபு ராவ் சிங் தாசன் தாஸ் காந்த் பிரசாத்"
    " ஆனந்தன் ஆனந்தா ஆனந்தர் ரெட்டி உல்லா உதீன் உத்தீன் ஏஷ் அப்பன் பாண்டியன் நாத் முருகன்"
    " ஈஸ்வரர் ரட்ணம் ரட்னம் மோகன் ராசன் ராசா அசுரன் பிரகாஷ் சந்தர் வர்மன் நாராயணன் மணியன்"
)
_FEMALE_NAME_ENDINGS = endings("லட்சுமி லக்ஷ்மி குமாரி ஈஸ்வரி ஏஸ்வரி ஸ்ரீ அம்மாள் ஆம்பாள் ஆம்பிகை பிரியா")
_NATIVE_AGENTS = endings("ஆளர் காரர் காரன் வாதி இனர் ஸ்தர் ஸ்தன் இயர்")
_COLLECTIVES = endings("மார் இனர் சிறார் சாரார் லீசார் லீஸார் லிசார் லிஸார்")
_WITH_PERSON = {("oblique", sounds(ending)) for ending in ("இடம்", "இடமிருந்து")}
_IN_PLACE = ("oblique", sounds("இல்"))


def with_politeness(word: str, labels: Labels) -> Labels:
    """Mark the common nouns whose form is honorific, as ஆசிரியர் and தாயார் are."""
    honorific = word.endswith(("அர", "ஆர")) and syllables(word) > 1 and not word.endswith(_COLLECTIVES)
    return (*labels, "+polite") if honorific and labels[:1] == RATIONAL else labels


def name_labels(word: str, support: Support) -> Labels:
    """The labels of a word that ends as names do and is never plural, or none."""
    if support.of("plural") > 0.5 or len(word) < 6:
        return ()
    if word.endswith(_PLACE_ENDINGS):
        return PLACE
    if word.endswith(_FEMALE_NAME_ENDINGS):
        return (*PERSON, "+fem")
    return (*PERSON, "+masc") if word.endswith(_MALE_NAME_ENDINGS) else ()


def _is_seen_as_person(support: Support) -> bool:
    return any(support.cells.get(cell, 0) > 0.5 for cell in _WITH_PERSON)


def takes_personal_locative(support: Support) -> bool:
    """Whether the noun is seen with -இடம், which persons take, and not with -இல்."""
    return _is_seen_as_person(support) and _IN_PLACE not in support.cells


def is_seen_as_place(support: Support) -> bool:
    return _IN_PLACE in support.cells and not _is_seen_as_person(support)


class Rationality:
    """Labels a common noun after the written noun that ends it, or else after its ending."""

    def __init__(self, written: Iterable[Entry]) -> None:
        self._heads: dict[str, Labels] = {}
        for entry in sorted(written, key=lambda entry: entry.frequency):
            self._heads[entry.lemma] = tuple(
                label for label in entry.labels if label.startswith("+") and label != "+polite"
            )

    def _head(self, word: str) -> str | None:
        tails = (word[cut:] for cut in range(3, len(word) - 4))
        return next((tail for tail in tails if tail in self._heads), None)

    def has_known_head(self, word: str) -> bool:
        return self._head(word) is not None

    def labels(self, word: str, support: Support, foreign: bool) -> Labels:
        if head := self._head(word):
            return self._heads[head]
        if syllables(word) < 2:
            return ()
        if foreign and not word.endswith(_NATIVE_AGENTS):
            return RATIONAL if takes_personal_locative(support) else ()
        for word_endings, labels in _LABELS_BY_ENDING:
            if word.endswith(word_endings):
                return labels
        # Native nouns in -அன் and -அர் are persons, unless they are located as things are.
        if word.endswith(("அன", "அர")) and not is_seen_as_place(support):
            return MASCULINE if word[-1] == "ன" else RATIONAL
        return RATIONAL if takes_personal_locative(support) else ()
