"""Why a sentence does not parse: reasons, failed trees and brackets."""

import json
import pickle
import re
from xml.etree import ElementTree

import pytest

from xle_bridge.lfg.parser import Parser
from xle_bridge.transducer.formats import prolog
from xle_bridge.transducer.network import Network

RULES = """S --> NP: (^ SUBJ)=! (! CASE)=nom; VP.
VP --> V (NP: { (^ OBJ)=! (! CASE)=acc | ! $ (^ ADJUNCT) (! TIME)=c + }) PP*: ! $ (^ ADJUNCT).
NP --> (D) N PP*: ! $ (^ ADJUNCT).
PP --> P NP: (^ OBJ)=!."""
TEMPLATES = """NOUN(p) = (^ PRED)='p' (^ PERS)=3.
PERSON(p) = (^ SUBJ PERS)=p."""
LEXICON = """I N * (^ PRED)='pro' (^ PERS)=1 (^ CASE)=nom.
ox N * @(NOUN ox) (^ NUM)=sg.
oxen N * @(NOUN ox) (^ NUM)=pl.
hill N * @(NOUN hill).
a D * (^ NUM)=sg.
sleeps V * (^ PRED)='sleep<(^ SUBJ)>' { (^ VTYPE)=c copular | (^ VTYPE)=main } @(PERSON 3).
sees V * (^ PRED)='see<(^ SUBJ)(^ OBJ)>' @(PERSON 3).
rests V * (^ PRED)='rest<(^ SUBJ)>' Banned $ o::*.
on P * (^ PRED)='on<(^ OBJ)>'.
of P * (^ PRED)='of<(^ OBJ)>' (^ OBJ NUM)=c pl ~((ADJUNCT $ ^) SUBJ)."""


@pytest.fixture
def path(write_grammar):
    return write_grammar(RULES, LEXICON, TEMPLATES, "OPTIMALITYORDER Banned NOGOOD.")


@pytest.fixture
def parser(path):
    return Parser(path)


def with_lines(message, path):
    """Each place becomes the first word of its line."""
    lines = path.read_text().splitlines()
    return re.sub(rf"{re.escape(str(path))}:(\d+)", lambda at: lines[int(at[1]) - 1].split()[0], message)


def bracketing(tree):
    return tree.word.text if tree.word else f"[{tree.category} {' '.join(map(bracketing, tree.daughters))}]"


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        (
            "I sleeps",
            "clash in SUBJ PERS: 1 and 3; 1 from 'I' (I), "
            "3 from 'sleeps' (PERSON(p), for the entry at sleeps)",
        ),
        ("a oxen sleeps", "clash in NUM: sg and pl; sg from 'a' (a), pl from 'oxen' (oxen)"),
        ("ox sees I", "clash in CASE: nom and acc; nom from 'I' (I), acc from the rule for VP (VP)"),
        ("ox sleeps oxen", "incoherent: 'sleep' takes no OBJ (sleeps), in 'sleeps'; the OBJ is from 'oxen'"),
        ("ox sees", "incomplete: 'see' lacks its OBJ (sees), in 'sees'"),
        ("ox rests", "the optimality mark Banned rules it out (rests), in 'rests'"),
        (
            "hill of ox sleeps",
            "the constraint (^ OBJ NUM) =c pl fails (found sg) (of), in 'of'; sg is from 'ox' (ox)",
        ),
        (
            "ox a sleeps",
            "no c-structure: no rule under S goes on with 'a' (D) after 'ox'; it could go on with PP, VP",
        ),
    ],
)
def test_the_first_reason_is_the_true_one(parser, path, sentence, reason):
    assert with_lines(parser.parse(sentence).reasons[0], path) == reason


def test_a_branch_is_no_reason_where_another_holds(parser):
    assert len(parser.parse("I sleeps").reasons) == 1


def test_a_long_sentence_has_its_one_fault_found(parser):
    reasons = parser.parse("ox sees ox" + " on hill" * 6 + " on a oxen" + " on hill" * 6).reasons
    assert [reason.partition(";")[0] for reason in reasons] == ["clash in NUM: sg and pl"]


def test_a_clash_through_an_uncertain_path_has_both_sides(grammar):
    parser = grammar(
        "S --> N: (^ XCOMP* OBJ)=!; V.",
        """he N * (^ PRED)='he' (^ CASE)=nom.
        see V * (^ PRED)='see<(^ OBJ)>' (^ OBJ CASE)=acc.""",
    )
    reason = parser.parse("he see").reasons[0]
    assert "CASE" in reason
    assert "nom from 'he'" in reason
    assert "acc from 'see'" in reason


def test_reasons_survive_pickling(parser):
    assert pickle.loads(pickle.dumps(parser.parse("I sleeps"))).reasons == parser.parse("I sleeps").reasons


def test_each_failed_tree_is_listed_once_with_its_failing_node(parser):
    failed = parser.failed_trees("I sees ox on hill")
    assert sorted(bracketing(each.tree) for each in failed) == [
        "[S [NP I] [VP sees [NP ox [PP on [NP hill]]]]]",
        "[S [NP I] [VP sees [NP ox] [PP on [NP hill]]]]",
    ]
    assert [[fault.node for fault in each.faults] for each in failed] == [[each.tree.node] for each in failed]
    assert not failed.has_more
    assert parser.failed_trees("I sees ox on hill", most=1).has_more
    (failed,) = parser.failed_trees("a oxen sleeps")
    assert [bracketing(each) for each in failed.tree.walk() if each.node == failed.faults[0].node] == [
        "[NP a oxen]"
    ]


def test_a_tree_that_has_an_f_structure_is_not_among_the_failed(parser):
    (failed,) = parser.failed_trees("ox sees hill of oxen")
    assert bracketing(failed.tree) == "[S [NP ox] [VP sees [NP hill] [PP of [NP oxen]]]]"
    assert "~((ADJUNCT $ ^) SUBJ) fails" in failed.faults[0].message
    assert parser.failed_trees("ox sees ox on hill") == []


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("ox sees ox on hill on hill", 5),
        ("ox sees [ox on hill] on hill", 1),
        ("ox sees [ox on hill on hill]", 2),
        ("ox sees [ ox on [hill on hill] ]", 1),
        ("[ox][sees [ox]on hill on hill]", 5),
        (r"ox sees \[ox on hill\] on hill", 1),
        ("ox sees [N: ox] on hill", 2),
        ("ox sees [NP: ox] on hill", 1),
        ("ox sees [NP ox] on hill", 1),
        ("NP: [NP: ox [PP: on [NP: [N: hill]]]]", 1),
    ],
)
def test_brackets_pick_trees(parser, sentence, count):
    result = parser.parse(sentence)
    assert (len(result.optimal), "[" in result.sentence) == (count, False)


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("[ox sees] ox", "no c-structure: the sentence has trees, but none with [ox sees]"),
        ("ox sees [PP: ox]", "no c-structure: the sentence has trees, but none with [PP: ox]"),
        ("ox sees [ox", "unknown word '['"),
        ("ox [] sleeps", "unknown word '['"),
    ],
)
def test_brackets_that_fit_no_tree(parser, sentence, reason):
    assert parser.parse(sentence).reasons[0] == reason


def test_brackets_pick_a_failed_tree(parser):
    (failed,) = parser.failed_trees("I sees [ox on hill]")
    assert bracketing(failed.tree) == "[S [NP I] [VP sees [NP ox [PP on [NP hill]]]]]"


def test_brackets_are_tokens_in_running_text_and_where_a_grammar_needs_them(parser, grammar):
    assert "[" in parser.parse("[ox] sleeps", fragments=True).optimal[0].tokens
    assert parser.parse("[ox] sleeps", brackets=False).unknown_words == ["[", "]"]
    own = grammar("S --> N (L N: (^ NOTE)=!; R).", "ox N * (^ PRED)='ox'. `[ L * . `] R * .")
    assert own.parse("ox [ox]").optimal[0].tokens == ["ox", "[", "ox", "]"]
    assert own.parse("[ox]").optimal[0].tokens == ["ox"]
    assert not own.parse(r"ox \[ox\]").optimal


def test_a_sentence_that_parses_with_its_brackets_keeps_them_unless_they_are_labelled(grammar):
    both = grammar("S --> N (L) N: (^ NOTE)=!; (R).", "ox N * (^ PRED)='ox'. `[ L * . `] R * .")
    assert both.parse("ox [ox]").optimal[0].tokens == ["ox", "[", "ox", "]"]
    assert both.parse("ox [N: ox]").optimal[0].tokens == ["ox", "ox"]


def test_show_failed(cli, path):
    result = cli("parse", "-g", path, "--show-failed", "a oxen sleeps")
    assert result.status == 1
    assert with_lines(result.out, path).endswith(
        """
Failed tree 1
S
├─ NP ✗1
│  ├─ D  a
│  └─ N  oxen
└─ VP
   └─ V  sleeps
✗1 clash in NUM: sg and pl; sg from 'a' (a), pl from 'oxen' (oxen)
"""
    )
    assert "Every tree has an f-structure." in cli("parse", "-g", path, "--show-failed", "ox sleeps").out


def test_show_failed_in_other_formats(cli, path):
    def run(name):
        return cli("parse", "-g", path, "--show-failed", "--format", name, "a oxen sleeps")

    (failed,) = json.loads(run("json").out)["failed_trees"]
    assert failed["faults"][0]["node"] == failed["tree"]["daughters"][0]["node"]
    assert "NP ✗1" in list(ElementTree.fromstring(run("svg").out).itertext())
    assert (run("prolog").status, run("prolog").out) == (2, "")


def test_a_bracket_may_name_the_base_of_a_complex_category(counts):
    rules = "S --> { X[a] | X[b] | N }. X[_kind $ {a b}] --> N."
    counts({"ox": 3, "[X: ox]": 2, "[X[a]: ox]": 1}, rules, "ox N * (^ PRED)='ox'.")


def test_a_dead_end_names_tokens_and_not_their_tags(grammar, tmp_path):
    pairs = [("ox", ["+Start", "o", "x", "+N"]), ("(", ["+Start", "(", "+Punct"])]
    prolog.dump(Network.from_pairs([(tags, list(word)) for word, tags in pairs]), tmp_path / "w.pl", "w")
    parser = grammar(
        "S --> N V. N --> START_BASE STEM_BASE TAG_BASE.",
        "-unknown STEM XLE . +Start START XLE . +N TAG XLE . +Punct PUNCT XLE . runs V * .",
        morphology="ANALYZE:\nw.pl",
    )
    assert parser.parse("ox ox").reasons == [
        "no c-structure: no rule under S goes on with 'ox' (N) after 'ox'; it could go on with V"
    ]
    assert parser.parse("( ox runs").reasons == [
        "no c-structure: no rule under S makes a word of the stem and tags of '('"
    ]
