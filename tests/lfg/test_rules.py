"""Right-hand sides, macros and categories with parameters."""

import itertools
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge.errors import InputError
from xle_bridge.lfg.parser import Parser

LETTERS = "a A *. b B *. c C *."


@pytest.mark.parametrize(
    ("daughters", "good", "bad"),
    [
        ("A (B) C*", "a|a b|a c c", "b|a b b"),
        ("A + B *", "a a b|a", "b"),
        ("{A|B C}+", "a b c a", "b|a c"),
        ("A#2#3 B#1 C#1#*", "a a b c|a a a b c c", "a b c|a a a a b c|a a b"),
        ("A, B, (C)", "b a|c a b|a c b", "a c|a a b"),
        ("[A B], C", "a b c|a c b|c a b", "b a c"),
        ("A*, B", "a b a|b", "a|b b"),
        ("[A B] / C", "c a c c b c|a b", "a c"),
        ("A B / C", "a c b c", "c a b"),
        ("[A, B, C] & A < B", "a c b|c a b", "b a c"),
        ("[A, B, C] & A > B", "b a c", "a b c"),
        ("{A|B}+ - [A B]", "a|b a|a b b", "a b"),
        ("{A|B|C}+ & ~[?* A A ?*]", "a b a", "b a a c"),
        ("{A|B|C}+ & [\\A ?*]", "b a|c", "a b"),
        ("A {B|e} C", "a c|a b c", "a"),
    ],
)
def test_regular_patterns(counts, daughters, good, bad):
    counts(
        dict.fromkeys(good.split("|"), 1) | dict.fromkeys(bad.split("|"), 0), f"S --> {daughters}.", LETTERS
    )


PATTERNS = st.recursive(
    st.sampled_from([("A", "a"), ("B", "b")]),
    lambda inner: st.one_of(
        st.builds(lambda x, y: (f"[{x[0]} {y[0]}]", f"(?:{x[1]}{y[1]})"), inner, inner),
        st.builds(lambda x, y: (f"{{{x[0]}|{y[0]}}}", f"(?:{x[1]}|{y[1]})"), inner, inner),
        st.builds(lambda x: (f"({x[0]})", f"(?:{x[1]})?"), inner),
        st.builds(lambda x, sign: (f"[{x[0]}]{sign}", f"(?:{x[1]}){sign}"), inner, st.sampled_from("*+")),
    ),
    max_leaves=6,
)


@given(pattern=PATTERNS)
def test_a_string_that_matches_has_exactly_one_solution(tmp_path_factory, pattern):
    path = tmp_path_factory.mktemp("pattern") / "grammar.lfg"
    path.write_text(
        "T T CONFIG (1.0) ROOTCAT S. RULES (T T). LEXENTRIES (T T).\n----\n"
        f"T T RULES (1.0) S --> {pattern[0]}.\n----\nT T LEXICON (1.0) {LETTERS}\n----"
    )
    parser = Parser(path)
    for length in range(1, 5):
        for letters in itertools.product("ab", repeat=length):
            matches = bool(re.fullmatch(pattern[1], "".join(letters)))
            assert parser.parse(" ".join(letters)).count.optimal == matches


def test_every_bracketing_is_a_solution(counts):
    catalan = {" ".join("a" * length): count for length, count in [(1, 1), (3, 2), (5, 14), (7, 132)]}
    counts(catalan, "S --> { A | S: (^ L)=!; S: (^ R)=! }.", LETTERS)


def test_an_annotated_daughter_counts_wherever_it_is_written(counts):
    counts({"a": 2, "b": 2}, "S --> { A: (^ X)=1 | A: (^ X)=2 | B: (^ X)=1 | B: (^ X)=1 }.", LETTERS)
    counts({"a": 2, "a b": 1}, "S --> { A: ^=!; (B) | A: ^=!; (C) }.", LETTERS)
    counts({"a": 1, "a a a": 1}, "S --> A#1#3: ! $ ^.", LETTERS)


@pytest.mark.parametrize("daughters", ["{ A (B) | A (C) }", "A ({ (B) | (C) })"])
def test_bare_categories_and_ways_to_match_nothing_merge(counts, daughters):
    counts({"a": 1, "a b": 1}, f"S --> {daughters}.", LETTERS)


@pytest.mark.parametrize(
    "daughters",
    [
        "e: (^ Y)=z; B*, A",
        "B* e: (^ Y)=z;, A",
        "[e: (^ Y)=z; e: (^ Z)=z; B*], [e: (^ X)=1; A], e: (^ W)=1",
        "[[e: (^ Y)=z; A e: (^ Z)=z] / B]",
    ],
)
def test_the_place_of_e_in_a_shuffle_adds_no_solution(counts, daughters):
    parser = counts({"a": 1, "b a": 1, "a b": 1, "b a b": 1, "b": 0}, f"S --> {daughters}.", LETTERS)
    assert parser.parse("a b").optimal[0].fstructure["Y"] == "z"


def test_an_unbranched_chain_repeats_no_category(counts):
    counts({"a": 2, "b": 1}, "S --> { X | A }. X --> { S | A | B | X }.", LETTERS)


def test_empty_nodes_carry_constraints(counts):
    rules = "S --> { A | e: (^ X)=none } B e: (^ X)."
    counts({"a b": 1, "b": 1, "c": 0}, rules, "a A * (^ X)=some. b B *.")


def test_a_constituent_is_empty_only_where_its_rule_says_so(counts):
    rules = "S --> NP: (^ SUBJ)=!; V X. NP --> { N | e: (^ PRED)='pro' }. X --> (A) (B)."
    lexicon = "go V * (^ PRED)='go<(^ SUBJ)>'. kim N * (^ PRED)='kim'. " + LETTERS
    parser = counts({"kim go a": 1, "go a": 1, "kim go": 0}, rules, lexicon)
    assert parser.parse("go a").optimal[0].fstructure["SUBJ"].name == "pro"


def test_macros_and_metacategories_add_no_node(counts):
    rules = "S --> @(TWICE [X B] L) END. TWICE(_c _f) = _c: ! $ (^ _f); _c. X = {A|C}. END = (C: (^ END)=+)."
    parser = counts({"a b c b": 1, "a b a b c": 1, "a b": 0}, rules, LETTERS)
    tree = parser.parse("a b c b").optimal[0].tree
    assert [daughter.category for daughter in tree.daughters] == ["A", "B", "C", "B"]


def test_categories_with_parameters(counts):
    rules = """S --> VP[fin] (VP[inf]).
        VP[_f $ {fin inf}] --> { e: _f = inf; TO | e: _f ~= inf } V[_f] (X[_f,deep]).
        X[_any,deep] --> A.
        X[inf,deep] --> B."""
    lexicon = "goes V[fin] *. go V[inf] *. to TO *. " + LETTERS
    counts({"goes a to go b": 1, "goes go": 0, "to goes": 0, "go": 0, "goes to go a": 0}, rules, lexicon)


def test_metarulemacro_wraps_every_rule(counts):
    rules = """S --> X Y. X --> A. Y --> B.
        METARULEMACRO(_CAT _BASECAT _RHS) = { _RHS | e: _CAT $c {X S}; _CAT: ! $ ^; C _CAT: ! $ ^ }."""
    counts({"a c a b": 1, "a b c a b": 1, "a b c b": 0}, rules, LETTERS)


def test_a_prefix_or_an_argument_chooses_the_category(grammar):
    parser = grammar("S --> X C. X --> A B.", LETTERS)
    assert str(parser.parse("X: a b").count) == str(parser.parse("a", "A").count) == "1"
    assert parser.parse("Note: a b").unknown_words == ["Note", ":"]
    with pytest.raises(InputError, match="the category 'XP' has no rule; did you mean 'X'"):
        parser.parse("a b", "XP")


def test_the_reparse_category_is_tried_after_a_failure(counts):
    rules = "S --> A B. BITS --> { A: (^ FIRST)=! | TOKEN: (^ FIRST)=! Bit $ o::* } (BITS: (^ REST)=!)."
    lexicon = LETTERS + " -token TOKEN * (^ TOKEN)=%stem."
    counts({"a b": 1, "a zzz": "1+1"}, rules, lexicon, config="REPARSECAT BITS. OPTIMALITYORDER Bit.")


def test_a_category_lost_in_an_annotation_is_named(grammar):
    parser = grammar("S --> A: (^ X)=! B.", LETTERS)
    assert parser.parse("a").optimal
    assert "grammar.lfg:7: 'B' is not a constraint; is a ';'" in str(parser.warnings[0])


def test_the_time_limit_gives_minus_one(grammar):
    result = grammar("S --> { A | S: (^ L)=!; S: (^ R)=! }.", LETTERS).parse("a " * 200, timeout=0.05)
    assert (str(result.count), result.reasons) == ("-1", ["the time limit of 0.05 s was reached"])


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("S --> A ?.", "lets any category stand"),
        ("S --> A: ! <f ^.", "f-precedence"),
        ("S --> A: ~[^\\X = !].", "restriction is supported only in defining"),
        ("S --> A: (^ PRED)='p<(^ COMP* OBJ)>'.", "uncertain path in a semantic form"),
        ("S --> @M. M = A @M.", "'M' is defined in terms of itself"),
        ("S --> @NOWHERE.", "the macro 'NOWHERE' is not defined"),
        ("S --> A B\nX --> C.", "is the period missing"),
    ],
)
def test_what_cannot_be_run_is_refused_by_name(grammar, rules, message):
    with pytest.raises(InputError, match=re.escape(message)) as caught:
        grammar(rules, LETTERS)
    assert caught.value.path.endswith("grammar.lfg")
    assert caught.value.line in (7, 8)
