"""Counts beyond listing, long sentences, fragments and pickling."""

import math
import pickle

import pytest

from xle_bridge.lfg import attempts
from xle_bridge.lfg.results import MOST_STORED
from xle_bridge.lfg.solver.budget import Budget, LimitReached

RULES = """S --> NP: (^ SUBJ)=!; V.
NP --> N PP*: ! $ (^ ADJUNCT) { (! OBJ ADJUNCT) Deep $ o::* | ~(! OBJ ADJUNCT) }.
PP --> P NP: (^ OBJ)=!.
LIST --> N+: ! $ ^."""
LEXICON = """box N * (^ PRED)='box' (^ NUM)=sg.
boxes N * (^ PRED)='box' (^ NUM)=pl.
on P * (^ PRED)='on<(^ OBJ)>'.
falls V * (^ PRED)='fall<(^ SUBJ)>' (^ SUBJ NUM)=sg."""


def catalan(n):
    return math.comb(2 * n, n) // (n + 1)


@pytest.fixture
def parser(grammar):
    return grammar(RULES, LEXICON)


def test_solutions_are_counted_without_being_listed(parser):
    result = parser.parse("box" + " on box" * 20 + " falls")
    assert len(result.optimal) == 6_564_120_420
    assert result.optimal[0].tree != result.optimal[1].tree
    assert parser.parse("NP: box" + " on box" * 40).optimal.total == catalan(40)


def test_ranking_is_exact_too(grammar):
    result = grammar(RULES, LEXICON, config="OPTIMALITYORDER Deep.").parse("NP: box" + " on box" * 15)
    assert (len(result.optimal), len(result.suboptimal)) == (1, catalan(15) - 1)
    assert len(result.optimal[0].fstructure["ADJUNCT"].members) == 15
    assert [each.marks for each in result.suboptimal[:3]] == [("Deep",)] * 3


def test_a_flat_sentence_of_a_thousand_words(parser):
    (solution,) = parser.parse("LIST:" + " box" * 1000).optimal
    assert len(solution.fstructure.members) == 1000


def test_a_parser_and_its_result_pickle(parser):
    result = pickle.loads(pickle.dumps(parser)).parse("NP: box" + " on box" * 8)
    copy = pickle.loads(pickle.dumps(result))
    assert len(copy.optimal) == catalan(8)
    assert [each.tree for each in copy.optimal[:MOST_STORED]] == [each.tree for each in result.optimal[:100]]
    assert copy.optimal[0].fstructure["PRED"].name == "box"
    with pytest.raises(LookupError, match="only the first 100"):
        copy.optimal[MOST_STORED]


def pieces(result):
    return [(each.category, len(each.words())) for each in result.optimal[0].tree.daughters]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("box on box falls zap box falls", [("S", 4), ("TOKEN", 1), ("S", 2)]),
        ("boxes on box falls", [("NP", 3), ("TOKEN", 1)]),
        ("box falls on box", [("S", 2), ("PP", 2)]),
    ],
)
def test_fragments_are_the_fewest_well_formed_pieces(parser, sentence, expected):
    assert not parser.parse(sentence).optimal
    result = parser.parse(sentence, fragments=True)
    assert (result.fragments, result.pruned, pieces(result)) == (True, False, expected)
    assert result.optimal[0].fstructure["REST"]["FIRST"]


def test_a_sentence_that_runs_out_of_time_goes_on_with_a_beam(parser, monkeypatch):
    class Stingy(Budget):
        """The stages before the last get no time."""

        def allow(self, share):
            self.is_spent = share < attempts._PARSE[-1].share

        def check(self):
            if self.is_spent:
                raise LimitReached("out of time")

    monkeypatch.setattr("xle_bridge.lfg.parser.Budget", Stingy)
    result = parser.parse("box on box falls", fragments=True)
    assert (result.pruned, result.fragments, result.reasons) == (True, False, ["out of time"])
    assert result.optimal[0].tree.category == "S"


def test_with_fragments_there_is_an_answer_even_without_time(parser):
    result = parser.parse("box on box falls", timeout=1e-9, fragments=True)
    assert (result.pruned, result.fragments, pieces(result)) == (True, True, [("TOKEN", 1)] * 4)


def test_a_parse_that_runs_out_of_time_leaves_its_pieces(parser, monkeypatch):
    def give_up(*_):
        raise LimitReached("out of time")

    monkeypatch.setattr(attempts.Unpacker, "fill", give_up)
    result = parser.parse("box on box falls", fragments=True)
    assert (result.pruned, result.fragments, pieces(result)) == (True, True, [("S", 4)])
