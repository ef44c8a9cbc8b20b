"""The labels of the UniMorph schema, by dimension."""

from __future__ import annotations

import re

POS = "pos"
_VERB_FORM = "verbform"
# In the order in which a bundle lists them.
_LABELS = {
    POS: "N PROPN ADJ PRO CLF ART DET V ADV AUX ADP COMP CONJ NUM PART INTJ",
    _VERB_FORM: "V.PTCP V.MSDR V.CVB",
    "finiteness": "FIN NFIN",
    "mood": "IND SBJV REAL IRR AUPRP AUNPRP IMP COND PURP INTEN POT LKLY ADM OBLIG DEB PERM DED SIM OPT",
    "tense": "PRS PST FUT IMMED HOD 1DAY RCT RMT",
    "aspect": "IPFV PFV PRF PROG PROSP ITER HAB",
    "aktionsart": "STAT DYN TEL ATEL PCT DUR ACH ACCMP SEMEL ACTY",
    "voice": "ACT MID PASS ANTIP DIR INV AGFOC PFOC LFOC BFOC ACFOC IFOC CFOC",
    "valency": "IMPRS INTR TR DITR REFL RECP CAUS APPL",
    "evidentiality": "FH DRCT SEN VISU NVSEN AUD NFH QUOT RPRT HRSY INFER ASSUM",
    "case": "NOM ACC ERG ABS NOMS DAT BEN PRP GEN REL PRT INS COM VOC COMPV EQTV PRIV PROPR AVR FRML TRANS "
    "BYWAY INTER AT POST IN CIRC ANTE APUD ON ONHR ONVR SUB REM PROXM ESS ALL ABL APPRX TERM PROL VERS",
    "person": "0 1 2 3 4",
    "clusivity": "INCL EXCL",
    "obviation": "PRX OBV",
    "number": "SG PL GRPL DU TRI PAUC GRPAUC GPAUC INVN",
    "gender": "MASC FEM NEUT",
    "animacy": "ANIM INAN HUM NHUM",
    "politeness": "INFM FORM ELEV HUMB POL AVOID LOW HIGH STELEV STSUPR LIT FOREG COL",
    "definiteness": "DEF INDF SPEC NSPEC",
    "deixis": "PROX MED REMT REF1 REF2 NOREF PHOR VIS NVIS ABV EVEN BEL",
    "comparison": "CMPR SPRL AB RL EQT",
    "possession": "ALN NALN PSSD",
    "switch-reference": "SS SSADV DS DSADV OR SIMMA SEQMA LOG CN_R_MN",
    "polarity": "POS NEG",
    "interrogativity": "DECL INT",
    "information": "TOP FOC",
    "argument": "",
    "language-specific": "",
}
DIMENSIONS = tuple(_LABELS)
LABELS = {label: dimension for dimension, labels in _LABELS.items() for label in labels.split()}
# A word can have two labels of these, as a perfect progressive does.
CUMULATIVE = frozenset({"aspect", "aktionsart", "valency", "information", "argument", "language-specific"})
_NUMBERED = {
    "gender": re.compile(r"(BANTU|NAKH)\d+"),
    "possession": re.compile(r"PSS(R|[1-5])[SDP]?[IEMF]?"),
    "argument": re.compile(r"ARG(NO|AC|AB|ER|DA|BE)[1-3][SDP]"),
    "language-specific": re.compile(r"LGSPEC\w+"),
}


def add_label(labels: dict[str, str], dimension: str, label: str) -> None:
    """Add a later tag's label to those of a word, which are kept by dimension.

    A word has one part of speech. Participles, masdars and converbs are kinds of verb, so one of them makes
    the word a verb, and another part of speech ends it.
    """
    others = labels.get(dimension, "").split(";") if dimension in CUMULATIVE else []
    labels[dimension] = ";".join(sorted({label, *others} - {""}))
    if dimension == _VERB_FORM:
        labels[POS] = "V"
    elif dimension == POS and label != "V":
        labels.pop(_VERB_FORM, None)


def dimension_of(label: str) -> str | None:
    """The dimension of a label, or None. Labels of one dimension may be joined by `+` or `/`."""
    dimensions = {
        LABELS.get(part) or next((name for name, form in _NUMBERED.items() if form.fullmatch(part)), None)
        for part in re.split("[+/]", label)
    }
    return dimensions.pop() if len(dimensions) == 1 else None
