import pytest

# English words in a head-final order.
RULES = """
S --> { CLAUSE | CLEFT | CLAUSE: ! $ ^; CONJ CLAUSE: ! $ ^ } (STOP).
CLAUSE --> (NP: (^ SUBJ)=!) { VP | NP: (^ PRED)='null-be<(^ SUBJ)(^ PREDLINK)>' (^ PREDLINK)=! }.
VP --> { V AUX*
       | { NP: { (^ OBJ)=! | (^ PREDLINK)=! } | PP: ! $ (^ ADJUNCT) | CP: (^ COMP)=!
         | CONVERB: ! $ (^ ADJUNCT) (! SUBJ)=(^ SUBJ) } VP }.
CLEFT --> VP NP: (^ SUBJ)=! (^ FOCUS-CLEFT)=!; FOC.
CP --> CLAUSE C.
PP --> NP: (^ OBJ)=!; P.
NP --> { (D: (^ SPEC DET)=!) A*: ! $ (^ ADJUNCT); (REL: ! $ (^ ADJUNCT)) N
       | N: ! $ ^; (COMMA N: ! $ ^) CONJ N: ! $ ^ }.
"""
LEXICON = """
Kim N * (^ PRED)='%stem' (^ NUM)=sg (^ CHECK _KIND)=name. Lee N * (^ PRED)='%stem'.
tea N * (^ PRED)='%stem'. rice N * (^ PRED)='%stem'. cook N * (^ PRED)='%stem'.
New` York N * (^ PRED)='%stem'. this D * (^ PRED)='%stem'. hot A * (^ PRED)='%stem'.
ran V * (^ PRED)='run<(^ SUBJ)>' (^ TNS-ASP TENSE)=past.
rained V * (^ PRED)='rain<(^ SUBJ)>' (^ SUBJ PRED)='pro' (^ SUBJ PRON-TYPE)=null.
drank V * (^ PRED)='drink<(^ SUBJ)(^ OBJ)>'. said V * (^ PRED)='say<(^ SUBJ)(^ COMP)>'.
is V * (^ PRED)='be<(^ SUBJ)(^ PREDLINK)>'. has AUX * (^ TNS-ASP PERF)=+.
eating CONVERB * (^ PRED)='eat<(^ SUBJ)>'.
running REL * (^ PRED)='run<(^ SUBJ)>' (^ CLAUSE-TYPE)=rel (^ TOPIC-REL)=(^ SUBJ) (^ SUBJ PRED)='pro'.
in P * (^ PRED)='in<(^ OBJ)>'. that C * (^ COMP-FORM)=that. and CONJ * (^ COORD-FORM)=and.
only FOC * . . STOP * . `, COMMA * .
"""


@pytest.fixture
def head_final(write_grammar):
    return write_grammar(RULES, LEXICON)
