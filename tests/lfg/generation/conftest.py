import pytest

RULES = """
    S --> NP: (^ SUBJ) = ! (! CASE) = nom; VP.
    VP --> V (NP: (^ OBJ) = ! (! CASE) = acc) (INF: (^ XCOMP) = !) ADV*: ! $ (^ ADJUNCT).
    INF --> TO VP: ^ = ! (! VFORM) =c base.
    NP --> { (D) N | PRON | NP: ! $ ^; CONJ NP: ! $ ^ }.
"""
TEMPLATES = """
    NOUN(P N) = (^ PRED) = 'P' (^ NUM) = N.
    PRONOUN(C) = (^ PRED) = 'pro' (^ NUM) = sg (^ GEND) = fem (^ CASE) = C.
    PRESENT = (^ TENSE) = pres (^ SUBJ NUM) = sg.
    BASE = { (^ TENSE) = pres (^ SUBJ NUM) = pl | (^ VFORM) = base }.
    GRAZE = (^ PRED) = 'graze<(^ SUBJ)>'.
    SEE = (^ PRED) = 'see<(^ SUBJ)(^ OBJ)>'.
"""
LEXICON = """
    ox N * @(NOUN ox sg) (^ DEF).  oxen N * @(NOUN ox pl).  cows N * @(NOUN cow pl).
    kine N * @(NOUN cow pl) Archaic $ o::*.
    she PRON * @(PRONOUN nom).  her PRON * @(PRONOUN acc).
    the D * (^ DEF) = +.  and CONJ * (^ COORD-FORM) = and (^ NUM) = pl.  to TO *.
    grazes V * @GRAZE @PRESENT.  graze V * @GRAZE @BASE.  grazed V * @GRAZE (^ TENSE) = past.
    sees V * @SEE @PRESENT.  see V * @SEE @BASE.
    tries V * (^ PRED) = 'try<(^ SUBJ)(^ XCOMP)>' (^ XCOMP SUBJ) = (^ SUBJ) @PRESENT.
    here ADV * (^ PRED) = 'here'.  now ADV * (^ PRED) = 'now'.  often ADV * (^ PRED) = 'often'.
"""


@pytest.fixture
def english(write_grammar):
    """Writes a small grammar of English, with any more rules and entries, and gives its path."""

    def write(rules="", lexicon="", config=""):
        return write_grammar(RULES + rules, LEXICON + lexicon, TEMPLATES, config)

    return write
