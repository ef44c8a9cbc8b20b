"""What one f-description allows. Each case is the annotation of a single word."""

import pytest

CASES = [
    ("(^ A)=x (^ A)=x", 1),
    ("(^ A)=x (^ A)=y", 0),
    ("(^ A)=x (^ A B)=y", 0),
    ("(^ A)=(^ B) (^ A)=x (^ B)=y", 0),
    ("(^ A)=(^ B) (^ B)=x (^ A)=c x", 1),
    ("(^ A)=c x", 0),
    ("(^ A)= c (^ A)=C c", 1),
    ("(^ A)=common (^ A)=c common", 1),
    ("(^ A)", 0),
    ("(^ A)=(^ B) (^ A)", 0),
    ("(^ A) (^ A B)=+", 1),
    ("~(^ A) (^ B)~=x", 1),
    ("(^ A)~=x (^ A)=x", 0),
    ("~[(^ A)=x (^ B)=y] (^ A)=x", 1),
    ("~[(^ A)=x (^ B)=y] (^ A)=x (^ B)=y", 0),
    ("~{(^ A)=x | (^ B)=y} (^ B)=y", 0),
    ("~~(^ A)=x", 0),
    ("{(^ A)=x | (^ A)=x}", 2),
    ("{(^ A)=x}", 2),
    ("{~(^ A) | ~(^ B)}", 2),
    ("{(^ A)=x | (^ A)=y} {(^ A)=y | (^ A)=z}", 1),
    ("{(^ A)=x | (^ B)=x} {(^ A)=c x | (^ B)=c x} {(^ C)=1 | (^ C)=2}", 4),
    ("(^ A) $ {x y z} (^ A)~=y", 2),
    ("(^ A) $c {x y} (^ A)=y", 1),
    ("(^ A) ~$ {x y} (^ A)=y", 0),
    ("(^ A)={x y} x $ (^ A) y $c (^ A)", 1),
    ("(^ A)={x y} z $ (^ A)", 0),
    ("x $ (^ A) x ~$ (^ A)", 0),
    ("(^ A)=+_ (^ A)=c +_", 1),
    ("(^ A)=x_ (^ A)=x_", 0),
    ("(^ A)=x`_ (^ A)=x`_", 1),
    ("(^ PRED)='p' (^ PRED)='p'", 0),
    ("(^ PRED)='p' (^ PRED FN)=c p (^ PRED)=c 'p' (^ PRED)~='q'", 1),
    ("%n=(^ A) (%n B)=x (^ A B)=c x", 1),
    ("(^ P)=TO (^ (^ P) X)=y (^ TO X)=c y", 1),
    ("(^ (^ P) X)=y", 0),
    ("@(CONCAT a b %n) (^ PRED)='%n' (^ PRED FN)=c ab", 1),
    ("(^ A)=x @(CONCAT (^ A) y (^ B)) (^ B)=c xy", 1),
    ("(^ A) << (^ B) (^ A X)=1 (^ B Y)=2 (^ B X)=c 1 ~(^ A Y)", 1),
    ("(^ B) >> (^ A) (^ A X)=1 (^ B X)=2", 0),
    ("(s::^ A)=x (^ A)=y (s::^ A)=c x", 1),
    ("(^ A)=^ (^ A A A B)=x (^ B)=c x", 1),
    # Completeness and coherence.
    ("(^ PRED)='p<(^ SUBJ)>'", 0),
    ("(^ PRED)='p<(^ SUBJ)>' (^ SUBJ NUM)=sg", 0),
    ("(^ PRED)='p<(^ SUBJ)>' (^ SUBJ PRED)='q'", 1),
    ("(^ PRED)='p<>(^ SUBJ)' (^ SUBJ FORM)=it", 1),
    ("(^ PRED)='p<>(^ SUBJ)'", 0),
    ("(^ PRED)='p<NULL (^ OBL OBJ)>' (^ OBL OBJ PRED)='q'", 1),
    ("(^ PRED)='p' (^ OBL-TO PRED)='q'", 0),
    ("(^ OBJ PRED)='q'", 0),
    ("%a $ (^ ADJUNCT) (%a X)=y", 0),
    ("(^ PRED)='p<(^ SUBJ)(^ OBJ)>' {(^ SUBJ PRED)='pro'} {(^ OBJ PRED)='pro'} {(^ A)=x}", 2),
    ("%a $ ^ (%a PRED)='p<(%a SUBJ)>' {(^ SUBJ PRED)='pro'} {(^ NUM)=sg}", 2),
    # Uncertainty.
    ("(^ {A|B} (C) X)=y", 4),
    ("(^ A A B)=1 (^ A* X)=y", 3),
    ("(^ A A B)=1 (^ A+ X)=y (^ A A X)", 1),
    ("(^ A A B)=1 (^ A* B)=c 1", 1),
    ("(^ A A B)=1 ~(^ A* B)", 0),
    ("(^ A)=^ (^ A* X)=y", 1),
    ("(^ A A B)=1 (^ A STOP)=+ (^ A*: ~(<- STOP); X)=y", 2),
    ("(^ A A B)=1 (^ A STOP)=+ (^ A*: ~(-> STOP); X)=y", 1),
    ("(^ A A B)=1 (^ A+: (-> SEEN)=+; X)=y (^ A A SEEN)", 1),
    ("(^ A B)=1 (^ C B)=1 (^ ? B)=c 1", 2),
    ("(^ A B)=1 (^ C B)=1 (^ \\A B)=c 1", 1),
    ("%a $ (^ S) %b $ (^ S) (%a X)=1 (%b X)=2 (^ S $ X)=c 2", 1),
    ("%a $ (^ S) %b $ (^ S) (%a X)=1 (%b X)=2 (^ S $ Y)=2", 2),
    ("(^ A B)=%n (%n X)=1 ((A B %n) Y)=2 (^ Y)=c 2", 1),
    ("(^ A B)=%n (%n X)=1 (B %n) ~(A %n)", 1),
    ("(^ A A)=%n (%n X)=1 ((A+ %n) Y)=2", 2),
    ("%n $ (^ S) (%n X)=1 (^ Y)=2 ((S $ %n) Y)=c 2", 1),
    ("((SUBJ ^) X)=1", 0),
    ("(%n $ (^ S)) (%n X)=1 (S ($) %n)", 1),
    # Restriction.
    ("(^ A)\\X = (^ B)\\X (^ A X)=1 (^ B X)=2 (^ A Y)=3 (^ B Y)=c 3", 1),
    ("(^ A)/X/Z = (^ B)/X/Z (^ A Y)=1 (^ B Y)=2", 0),
    ("(^ A X)=1 (^ A Y)=2 (^ A)\\X $ (^ S) (^ S $ Y)=c 2 ~(^ S $ X)", 1),
]


@pytest.mark.parametrize(("schemata", "count"), CASES)
def test_f_description(counts, schemata, count):
    counts({"w": count}, "S --> W.", f"w W * {schemata}.")


def test_many_defaults_do_not_multiply_the_search(counts):
    default = "DEFAULT(_d _v) = { _d _d ~= _v | _d = _v }."
    lexicon = "a W * @(DEFAULT (^ X) 1) @(DEFAULT (^ Y) 1). b W * (^ X)=2 @(DEFAULT (^ X) 1)."
    counts({"a " * 30 + "b": 1}, "S --> W+: ! $ (^ ALL).", lexicon, default)


def test_an_annotation_without_the_daughter_makes_a_head(counts):
    rules = "S --> { A: (^ X)=1 | B: (^ X)=1 (! Y) }."
    counts({"a": 0, "b": 1}, rules, "a A * (^ X)=2. b B * (^ X)=2 (^ Y)=1.")


def test_cat_looks_at_the_nodes_of_a_structure(counts):
    lexicon = "v V * @(CAT (^ X) {AP PP}). a A *. n N *."
    counts({"v a": 1, "v n": 0}, "S --> V {AP|NP}: (^ X)=!. AP --> A. NP --> N.", lexicon)


def test_head_precedence(counts):
    rules = "S --> e: (^ A) <h (^ B); [A: (^ A)=!, B: (^ B)=!]."
    counts({"a b": 1, "b a": 0}, rules, "a A * (^ PRED)='a'. b B * (^ PRED)='b'.")


def test_tree_relations_and_node_projections(counts):
    rules = "S --> A: ^=! (* RIGHT_SISTER) (m::M* X)=c 1; (B: (m::M* X)=1) (C: m::M*=m::*)."
    counts(
        {"a": 0, "a b": 1, "a c": 1, "a b d": 0}, rules, "a A *. b B *. c C * (m::M* X)=1. d C * (m::M* X)=2."
    )


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        ("", "3"),
        ("Bad", "2+1"),
        ("+Good", "1+2"),
        ("Bad Good", "1+2"),
        ("(Bad Good)", "1+2"),
        ("Bad NOGOOD", "2"),
        ("Bad Good NOGOOD", "1"),
        ("Bad STOPPOINT", "2"),
        ("Always STOPPOINT Bad", "2+1"),
        ("Always NOGOOD", "0"),
        ("*Always Bad", "*2+1"),
        ("NEUTRAL Bad", "3"),
    ],
)
def test_optimality_ranking(counts, order, expected):
    lexicon = "w W * Always $ o::* { Bad $ o::* | Good $ o::* | (^ X)=1 }."
    counts({"w": expected}, "S --> W.", lexicon, config=f"OPTIMALITYORDER {order}.")


def test_marks_further_left_weigh_more_than_any_number_of_others(grammar):
    lexicon = "w W * { Worse $ o::* | Bad $ o::* Bad $ o::* | Bad $ o::* Bad $ o::* Bad $ o::* }."
    result = grammar("S --> W.", lexicon, config="OPTIMALITYORDER Worse Bad.").parse("w")
    assert [each.marks for each in result.optimal + result.suboptimal] == [
        ("Bad",) * 2,
        ("Bad",) * 3,
        ("Worse",),
    ]


def test_cat_finds_the_pred_of_an_unspoken_subject(counts):
    rules = "S --> { N: (^ SUBJ)=! | e: (^ SUBJ PRED)='pro' }; V."
    lexicon = "n N * (^ PRED)='n'. v V * (^ PRED)='v<(^ SUBJ)>' @(CAT (^ SUBJ PRED) e)."
    counts({"v": 1, "n v": 0}, rules, lexicon)
