"""Choosing among the roots and paradigms that could explain the same forms."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from .evidence import CONSONANT, Candidate, Evidence

FEWEST_FORMS = 3
_C = CONSONANT
# Each paradigm that may be induced, with the shape of its roots. On equal evidence the earlier wins.
_NOUN_SHAPES = {
    "देव": _C,
    "दार": _C,
    "शाळा": f"{_C}ा",
    "वाट": _C,
    "घोडा": "[^सय]ा",
    "मासा": "सा",
    "null": ".",
    "नदी": "[^श]ी",
    "माळी": "[^स]ी",
    "तळे": "[^स]े",
    "भिंत": _C,
    "खून": f"ू{_C}",
    "वकील": f"ी{_C}",
    "चूक": "णूक",
    "बहीण": "ीण",
}
_ADJECTIVE_SHAPE = "िक|ित|ीय|शीर|दार|ाळू|ाऊ"
_NEUTER_SHAPE = re.compile("(.[^ख].[नण]|त्व|त्र|्य|लय|पण|स्थान|..ित)$")
_PERSON_SHAPE = re.compile("(..कार|..दार|[ािेो].क|कर्ता|वाला|करी|वादी|कारी|वासी|ार्थी)$")
_PLACE_SHAPE = re.compile("..(पूर|पुर|गाव|गांव|ाबाद|नगर|वाडी|गड|गढ|खेड|स्तान|लँड|शायर|बर्ग)$")
_INFLECTED_SHAPE = re.compile(
    "(्या|[टठडढळऱ]या|ं|ाच[ाीे]?|ंच[ाीे]?|ेच[ाीे]|ाला|ाने|ांन[ाी]|ातील|लेल[ाीे]|णार[ाीे]|्|[रप]्स|जण|हाणे)$"
)
_SURNAME_SHAPE = re.compile("...(कर|राव|सिंह|सिंग|लाल|कुमार|नाथ|दास|बाई)$")


class Root(NamedTuple):
    root: str
    paradigm: str
    category: str
    labels: str
    frequency: int


def choose(evidence: Evidence, is_new: Callable[[str], bool], heads: Mapping[str, Root]) -> Iterator[Root]:
    """Roots with enough forms that no written root, and no better attested candidate, explains.

    `heads` are the written nouns; a compound takes the paradigm and the labels of its last member.
    """
    nouns = (each for name, shape in _NOUN_SHAPES.items() for each in evidence.nouns(name, shape))
    candidates = [
        *(each for each in evidence.verbs() if _is_verb(each)),
        *(each for each in evidence.agreeing_adjectives() if _is_agreeing(each)),
        *(each for each in nouns if _is_noun(each, heads)),
        *evidence.plain_adjectives(_ADJECTIVE_SHAPE),
    ]
    explained: set[str] = set()
    for candidate in sorted(candidates, key=lambda each: -_weight(each, heads)):
        is_verb = "sure" in candidate.cells
        # A root, or an oblique stem, that is a form of a written root explains nothing of its own.
        if not is_verb and not all(map(is_new, (candidate.root, *candidate.obliques))):
            continue
        fresh = set(filter(is_new, candidate.words - explained))
        # A rare word seldom has three forms in the list. Two will do where one proves the paradigm.
        needed = FEWEST_FORMS - (len(candidate.root) > 4 and not is_verb)
        if len(fresh) >= needed and fresh & candidate.proof:
            explained |= candidate.words
            yield _entry(candidate, heads)


def _head(root: str, heads: Mapping[str, Root]) -> Root | None:
    return next((heads[root[cut:]] for cut in range(2, len(root) - 3) if root[cut:] in heads), None)


def _weight(candidate: Candidate, heads: Mapping[str, Root]) -> float:
    head = _head(candidate.root, heads)
    is_like_head = head is not None and head.paradigm == candidate.paradigm
    # The null paradigm fits every oblique form, so it needs more than the others.
    bias = -1.5 if candidate.paradigm == "null" else 1.5 if candidate.paradigm == "मोठा" else 0.0
    looks_neuter = candidate.paradigm == "दार" and _NEUTER_SHAPE.search(candidate.root)
    return len(candidate.words) + bias + 1.25 * is_like_head + 0.25 * bool(looks_neuter)


def _is_verb(candidate: Candidate) -> bool:
    kinds = {word.removeprefix(candidate.root[:-2]).lstrip("ि")[0] for word in candidate.proof}
    return len(kinds) > 1 and len(candidate.words) > FEWEST_FORMS


def _is_agreeing(candidate: Candidate) -> bool:
    """A masculine noun has these forms too, but for the feminine; and so has every suffix that agrees."""
    is_inflected = re.search("(चा|ला|णारा|सारखा|वाला|ावा|ता)$", candidate.root)
    return len(candidate.proof) == 3 and bool(candidate.cells["derived"]) and not is_inflected


def _is_noun(candidate: Candidate, heads: Mapping[str, Root]) -> bool:
    head = _head(candidate.root, heads)
    if (
        len(re.findall("[अ-हॲ](?!्)", candidate.root)) < 2
        or not candidate.proof
        or _INFLECTED_SHAPE.search(candidate.root)
    ):
        return False
    if head and head.paradigm == candidate.paradigm:
        return True
    has_plural = bool(candidate.cells["obl-pl"] or candidate.cells["dir-pl"])
    # Without a plural these look like a root in ी, or like one another.
    if candidate.paradigm in ("नदी", "भिंत", "वाट", "तळे"):
        return has_plural and len(candidate.cells["obl-sg"]) > (candidate.paradigm != "नदी")
    # The honorific plural of a man's name in ा looks like that of शाळा.
    needs_singular = candidate.paradigm in ("माळी", "शाळा") and not candidate.root.endswith(("ता", "िका"))
    return not needs_singular or bool(candidate.cells["obl-sg"])


def _entry(candidate: Candidate, heads: Mapping[str, Root]) -> Root:
    root, paradigm = candidate.root, candidate.paradigm
    frequency = 1 + sum(len(candidate.words) >= least for least in (4, 8))
    if "dir-sg" not in candidate.cells:
        return Root(root, paradigm, "verb" if "sure" in candidate.cells else "adj", "", frequency)
    return Root(root, paradigm, "noun", _noun_labels(candidate, _head(root, heads)), frequency)


def _noun_labels(candidate: Candidate, head: Root | None) -> str:
    root, is_null = candidate.root, candidate.paradigm == "null"
    if _PLACE_SHAPE.search(root) and not candidate.cells["obl-pl"]:
        return "+name +place"
    if _SURNAME_SHAPE.search(root) and (is_null or root.endswith("कर")):
        return "+name +rat"
    if head and head.paradigm == candidate.paradigm:
        return head.labels
    is_agent = _PERSON_SHAPE.search(root) and _has_any(candidate.words, ("ंनी", "ंना"))
    return "+rat" if is_agent and candidate.paradigm in ("देव", "घोडा", "माळी") else ""


def _has_any(words: Iterable[str], endings: tuple[str, ...]) -> bool:
    return any(word.endswith(endings) for word in words)
