"""Small grammars of whole constructions."""

import pytest

RULES = """
S --> (NP: (^ TOPIC)=! (^ {XCOMP|COMP}* GF)=!; COMMA) NP: (^ SUBJ)=! (! CASE)=nom; VP: (^ TENSE).
VP --> { V (NP: (^ OBJ)=! (! CASE)=acc) (PP: (^ OBL-AG)=!) (S: (^ COMP)=!) (TO VP: (^ XCOMP)=!) | AUX VP }
       ADV*: ! $ (^ ADJUNCT).
NP --> N.
PP --> P NP.
GF = {OBJ|OBL}.
METARULEMACRO(_CAT _BASECAT _RHS) =
    { _RHS | _CAT: ! $ ^; CONJ: { _CAT = NP (^ NUM)=pl | _CAT ~= NP }; _CAT: ! $ ^ }.
"""
TEMPLATES = """
NAME = (^ PRED)='%stem' (^ NUM)=sg.
SG = (^ TENSE)=pres (^ SUBJ NUM)=sg.
PL = (^ TENSE)=pres (^ SUBJ NUM)=pl.
TRANS(P) = (^ PRED)='P<(^ SUBJ)(^ OBJ)>'.
PASS(_frame) = _frame (^ PASSIVE)=c + (^ OBJ) --> (^ SUBJ) { (^ SUBJ) --> NULL | (^ SUBJ) --> (^ OBL-AG) }.
"""
LEXICON = """
Kim N * @NAME. Lee N * @NAME. he N * @NAME (^ CASE)=nom. him N * @NAME (^ CASE)=acc.
sleeps V * (^ PRED)='sleep<(^ SUBJ)>' @SG.
sleep V * (^ PRED)='sleep<(^ SUBJ)>' {@PL}.
sees V * @(TRANS see) @SG. hears V * @(TRANS hear) @SG. see V * @(TRANS see) {@PL}.
seen V * @(PASS @(TRANS see)) (^ SUBJ NUM)=sg.
thinks V * (^ PRED)='think<(^ SUBJ)(^ COMP)>' @SG.
tries V * (^ PRED)='try<(^ SUBJ)(^ XCOMP)>' (^ XCOMP SUBJ)=(^ SUBJ) ~(^ XCOMP TENSE) @SG.
is AUX * (^ PASSIVE)=+ @SG. by P *. to TO *. , COMMA *. and CONJ * (^ COORD-FORM)=and.
often ADV * (^ PRED)='often'.
"""


@pytest.fixture
def english(grammar):
    return grammar(RULES, LEXICON, TEMPLATES)


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("Kim sleeps", 1),
        ("Kim sleep", 0),
        ("Kim sees", 0),
        ("Kim sleeps Lee", 0),
        ("Kim and Lee sleep", 1),
        ("Kim and Lee sleeps", 0),
        ("Kim and Lee and he sleep", 2),
        ("Kim and him sleep", 0),
        ("Kim sleeps and sees Lee", 1),
        ("Kim sleeps and see Lee", 0),
        ("Kim sleeps and sees", 0),
        ("Kim tries to sleep and see Lee", 1),
        ("Kim tries to sleep and sees Lee", 1),
        ("Kim sleeps and Lee sees him", 1),
        ("Lee, Kim sees", 1),
        ("Lee, Kim thinks he tries to see", 1),
        ("Lee, Kim sees him", 0),
        ("Lee, Kim sees and hears", 1),
        ("Lee, Kim sees and tries to see", 1),
        ("Lee, Kim sees and sleeps", 0),
        ("Kim is seen", 1),
        ("Kim is seen by Lee", 1),
        ("Kim is seen Lee", 0),
        ("Kim is seen and seen by Lee", 1),
        ("Kim is seen often", 2),
    ],
)
def test_english(english, sentence, count):
    assert english.parse(sentence).count.optimal == count


def test_conjuncts_share_their_subject(english):
    structure = english.parse("Kim sleeps and sees Lee").optimal[0].fstructure
    first, second = structure.members
    assert (first.name, second.name, list(structure.attributes)) == ("sleep", "see", ["COORD-FORM"])
    assert first["SUBJ"] is second["SUBJ"]


def test_a_passive_renames_only_the_functions_of_its_frame(english):
    structure = english.parse("Kim is seen by Lee and he").optimal[0].fstructure
    assert [argument.name for argument in structure["PRED"].thematic] == ["Lee+he", "Kim"]
    assert structure["PRED"].token == 2


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("Kim snores", "unknown word 'snores'"),
        ("Kim and Lee sleeps", "clash in SUBJ NUM: "),
        ("him sleeps", "clash in CASE: acc and nom"),
        ("Kim sees", "incomplete: 'see' lacks its OBJ"),
        ("Kim sleeps Lee", "incoherent: 'sleep' takes no OBJ"),
        ("Kim tries to sleeps", "the constraint ~(^ XCOMP TENSE) fails"),
        ("Kim Lee sleeps", "no rule under S goes on with 'Lee' (N)"),
        ("Kim is", "the words end before the S is complete"),
    ],
)
def test_a_failure_names_its_cause(english, sentence, reason):
    result = english.parse(sentence)
    assert not result.optimal
    assert reason in "\n".join(result.reasons)


CAUSATIVE_RULES = """
S --> KP*: (^ {SUBJ|OBJ|OBJ-GO})=!; , VC.
KP --> N K.
VC --> { V
       | V: !\\PRED\\SUBJ = ^\\PRED\\SUBJ\\OBJ-GO (^ PRED ARG2)=(! PRED) (^ OBJ-GO)=(! SUBJ); LIGHT }.
"""
CAUSATIVE_LEXICON = """
amma N * (^ PRED)='mother'. kuzhandai N * (^ PRED)='child'. paal N * (^ PRED)='milk'.
nom K * (SUBJ ^). acc K * (OBJ ^). dat K * (OBJ-GO ^).
kudi V * (^ PRED)='drink<(^ SUBJ)(^ OBJ)>'. thoongu V * (^ PRED)='sleep<(^ SUBJ)>'.
vai LIGHT * (^ PRED)='cause<(^ SUBJ) %event>'.
"""


def test_a_complex_predicate_by_restriction_with_constructive_case(counts):
    expected = {
        "paal acc kuzhandai nom kudi": 1,
        "amma nom kuzhandai dat paal acc kudi vai": 1,
        "paal acc kudi vai amma nom kuzhandai dat": 1,
        "amma nom kuzhandai dat thoongu vai": 1,
        "amma nom kuzhandai dat paal acc thoongu vai": 0,
        "amma nom paal acc kudi vai": 0,
        "amma nom kuzhandai dat kudi vai": 0,
        "amma nom kuzhandai dat paal acc kudi": 0,
    }
    parser = counts(expected, CAUSATIVE_RULES, CAUSATIVE_LEXICON)
    causer, event = parser.parse(list(expected)[1]).optimal[0].fstructure["PRED"].thematic
    assert (causer.name, event.name) == ("mother", "drink")
    assert [argument.name for argument in event.thematic] == ["child", "milk"]


def test_a_passive_by_restriction(counts):
    rules = """S --> N: (^ SUBJ)=!; (N: (^ OBJ)=!)
        { V | V: !\\SUBJ\\OBJ = ^\\SUBJ\\OBJ (^ SUBJ)=(! OBJ) (! SUBJ)=NULL; PASS }."""
    expected = {"paal kudi padu": 1, "amma paal kudi padu": 0, "amma thoongu padu": 0}
    counts(expected, rules, CAUSATIVE_LEXICON + "padu PASS *.")
