"""Which forms of a supposed root are attested, by the pack's own paradigm tables."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.paradigms import Row

CONSONANT = "[क-ह]"
_SYLLABLE = f"(?:[अ-ऋएऐओऔऑॲ]|(?:{CONSONANT}्){{0,3}}{CONSONANT}[ािीुूृेैोौॅॉ]?)[ंँः]?"
WELL_FORMED = re.compile(f"(?:{_SYLLABLE})+(?:{CONSONANT}्)?")
_GENITIVES = ("चा", "ची", "चे", "च्या", "चं")
_LOCATIVES = ("त", "तील", "तून", "वर", "वरील", "वरून", "मध्ये", "मधील", "मधून", "कडे", "कडून")
# After an oblique form. Those of one letter end too many roots to count as proof.
_ENDINGS = {"obl-sg": ("ला", "ने", "स"), "obl-pl": ("ना", "नी", "स")}
_WEAK_ENDINGS = ("त", "स", "")
_PARTICLES = ("ही", "देखील", "सुद्धा")
_ENGLISH_PLURALS = ("्स",)
_VERB_ENDINGS = (
    *("णे", "ण्यात", "ण्यासाठी", "ण्याचा", "ण्याची", "ण्याचे", "ण्याच्या", "ण्यास"),
    *("णार", "णारा", "णारी", "णारे", "णाऱ्या", "तो", "ते", "तात", "ताना"),
    *("ायला", "ायचे", "ायचा", "ायची", "लेला", "लेली", "लेले", "लेल्या", "ल्याने", "ल्यावर", "ल्या"),
)
_VERB_OR_NOUN_ENDINGS = ("ून", "त", "ला", "ली", "ले", "लं", "ावे", "ावा", "ावी", "ू", "ेल")


class Candidate(NamedTuple):
    """`cells` has the attested words of each form, and `proof` those that must be inflected."""

    root: str
    paradigm: str
    cells: dict[str, set[str]]
    proof: set[str]
    obliques: tuple[str, ...] = ()

    @property
    def words(self) -> set[str]:
        return set().union(*self.cells.values())


def inflected(root: str, row: Row) -> str:
    """The row's form of the root, with the two spelling rules that can touch it."""
    stem = root.removesuffix(row.ud)
    stem = stem[:-1].removesuffix(row.pud) + row.pui + stem[-1]
    ending = "".join(symbol for symbol in row.morph.marker or () if not symbol.startswith("<paradigm"))
    if ending.startswith("्य"):
        stem = re.sub("(?<!्)र$", "ऱ", stem)
    return stem + ending.replace("<a>", "ा" if re.match(CONSONANT, stem[-1]) else "")


class Evidence:
    def __init__(self, pack: Pack, forms: set[str]) -> None:
        self._pack, self._forms = pack, forms
        levels = ("closing", "nearly-closing", "marker-any", "like-var")
        postpositions = {"".join(morph.marker or ()) for level in levels for morph in pack.slot(level)}
        shared = {*_GENITIVES, *_LOCATIVES, *postpositions}
        self._endings = {cell: shared.union(own) for cell, own in _ENDINGS.items()}
        known = self._endings["obl-sg"] | self._endings["obl-pl"]
        self._after: dict[str, set[str]] = defaultdict(set)
        for form in forms:
            for cut in range(2, len(form)):
                if form[cut:] in known:
                    self._after[form[:cut]].add(form[cut:])

    def nouns(self, paradigm: str, shape: str) -> Iterator[Candidate]:
        """Every root of that shape of which some oblique form has an ending."""
        rows = [
            row
            for row in self._pack.paradigms.rows
            if paradigm in self._pack.classes.resolve(row.morph.classes)
            and row.morph.names[0] in ("direct", "oblique")
            and all(label.tag != "+variant" for label in row.morph.labels)
        ]
        obliques = [row for row in rows if row.morph.names[0] == "oblique"]
        fits = re.compile(f"(?:{shape})$").search
        for root in sorted({root for row in obliques for root in _roots(self._after, row) if fits(root)}):
            if root in self._forms and not any(row.lacking(root) for row in rows):
                yield self._noun(root, paradigm, rows)

    def _noun(self, root: str, paradigm: str, rows: list[Row]) -> Candidate:
        cells: dict[str, set[str]] = defaultdict(set)
        proof = set()
        for row in rows:
            cell, stem = row.morph.names[-1], inflected(root, row)
            if cell not in self._endings:
                cells[cell] |= {stem} & self._forms
                continue
            endings = self._after.get(stem, set()) & self._endings[cell]
            cells[cell] |= {stem + ending for ending in endings}
            proof |= {stem + ending for ending in endings.difference(_WEAK_ENDINGS)}
        cells["dir-pl"] -= cells["dir-sg"]
        cells["other"] = self._attested(root, _PARTICLES + _ENGLISH_PLURALS * (paradigm == "null"))
        obliques = tuple(inflected(root, row) for row in rows if row.morph.names[-1] == "obl-sg")
        return Candidate(root, paradigm, cells, proof, obliques)

    def verbs(self) -> Iterator[Candidate]:
        stems = {
            form.removesuffix(end) for form in self._forms for end in _VERB_ENDINGS if form.endswith(end)
        }
        for stem in sorted({re.sub("वि$", "व", stem) for stem in stems}):
            if not re.search(f"..{CONSONANT}$", stem):
                continue
            proof = self._attested(stem, _VERB_ENDINGS)
            older = self._attested(stem + "ि", (*_VERB_ENDINGS, "ला", "ले")) if stem.endswith("व") else set()
            cells = {"sure": proof | older, "unsure": self._attested(stem, _VERB_OR_NOUN_ENDINGS)}
            yield Candidate(stem + "णे", "वाढवणे" if older else "बसणे", cells, proof | older)

    def agreeing_adjectives(self) -> Iterator[Candidate]:
        for root in sorted(form for form in self._forms if re.search(f"..{CONSONANT}ा$", form)):
            stem = root[:-1]
            agreeing = self._attested(stem, ("ी", "े")) | {re.sub("(?<!्)र$", "ऱ", stem) + "्या"} & self._forms
            cells = {"agreeing": {root, *agreeing}, "derived": self._attested(stem, ("ं", "ेपणा", "ेपणाने"))}
            yield Candidate(root, "मोठा", cells, agreeing)

    def plain_adjectives(self, shape: str) -> Iterator[Candidate]:
        """Words that take an adjective's suffixes, or have its shape and some other form."""
        for root in sorted(form for form in self._forms if len(form) > 3 and form[-1] not in "ाे"):
            proof = self._attested(root, ("पणे", "पणा", "पणाने", "पणाचा", "पणाचे", "पणामुळे", "रित्या", "रीत्या"))
            if re.search(f"(?:{shape})$", root):
                proof |= self._attested(root, ("च", "ही", "ता", "तेचा", "तेचे", "तेची", "दृष्ट्या"))
            if proof:
                yield Candidate(root, "सुंदर", {"plain": {root, *proof}}, proof)

    def _attested(self, stem: str, endings: Iterable[str]) -> set[str]:
        return {stem + ending for ending in endings} & self._forms


def _roots(obliques: Iterable[str], row: Row) -> Iterator[str]:
    """The row's operations undone."""
    inserted = "".join(symbol for symbol in row.morph.marker or () if len(symbol) == 1)
    for oblique in obliques:
        if not oblique.endswith(inserted) or len(stem := oblique.removesuffix(inserted)) < 2:
            continue
        stem = re.sub("ऱ$", "र", stem)
        for each in {stem, stem.removesuffix("ा")}:
            root = each[:-1].removesuffix(row.pui) + row.pud + each[-1] + row.ud
            if len(root) > 2 and inflected(root, row) == oblique:
                yield root
