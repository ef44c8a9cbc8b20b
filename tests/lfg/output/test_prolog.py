"""Packed Prolog output. The random grammars of test_against_oracle.py check its f-structures too."""

import pickle
import re

import pytest

from xle_bridge.lfg.output import prolog, prolog_reading

RULES = """NP --> N PP*: ! $ (^ ADJUNCT) { (! OBJ ADJUNCT) Deep $ o::* | ~(! OBJ ADJUNCT) }.
PP --> P NP: (^ OBJ)=!.
S --> NP GAP.
GAP --> e: (^ Z)=z."""
LEXICON = "box N * (^ PRED)='box'. on P * (^ PRED)='on<(^ OBJ)>'."


@pytest.fixture
def parser(grammar):
    return grammar(RULES, LEXICON)


def trees_of(text):
    """Each solution's tree in brackets."""
    tokens = [token for token in prolog_reading._TOKEN.findall(text) if token][::-1]
    _, _, choices, equivalences, _, facts = prolog_reading._read(tokens).arguments
    named = {each.arguments[0].name: each.arguments[1] for each in equivalences.arguments}
    for chosen in prolog_reading._selections(choices.arguments, named, set()):
        holding = [
            [part.name for part in fact.arguments]
            for context, fact in (each.arguments for each in facts.arguments)
            if fact.name in ("subtree", "terminal") and prolog_reading._holds(context, chosen, named)
        ]
        nodes = {parts[0]: parts[1:] for parts in holding}
        assert len(nodes) == len(holding)
        yield written(nodes, holding[0][0])


def written(nodes, number):
    label, *sides = nodes[number]
    if len(sides) == 1:
        return label
    daughters = []
    while number != "-":
        _, number, last = nodes[number]
        daughters[:0] = [written(nodes, last)] if last != "-" else []
    return f"[{' '.join([label, *daughters])}]"


def bracketing(tree):
    parts = [tree.word.text] if tree.word else map(bracketing, tree.daughters)
    return f"[{' '.join([tree.category, *parts])}]"


def test_the_choices_give_each_tree_once_and_the_best_first(parser):
    result = parser.parse("box" + " on box" * 4)
    trees = list(trees_of(prolog.dumps(result)))
    assert sorted(trees) == sorted(bracketing(each.tree) for each in result.optimal)
    assert (len(trees), trees[0]) == (14, bracketing(result.optimal[0].tree))


def test_billions_of_solutions_fit_in_a_small_file(parser):
    text = prolog.dumps(parser.parse("box" + " on box" * 20))
    assert "'statistics'('6564120420 solutions, " in text
    assert len(text) < 2_000_000
    assert next(prolog_reading.loads(text))["PRED"].name == "box"


def test_suboptimal_solutions_come_only_on_demand(grammar):
    result = grammar(RULES, LEXICON, config="OPTIMALITYORDER Deep.").parse("box on box on box on box")
    assert len(list(prolog_reading.loads(prolog.dumps(result)))) == 1
    marked = [
        "o::" in each.attributes for each in prolog_reading.loads(prolog.dumps(result, suboptimal=True))
    ]
    assert sorted(marked) == [False, True, True, True, True]


def test_the_statistics_read_as_xle_writes_them(parser):
    pattern = r"'1 solutions, [\d.]+ CPU seconds, [\d.]+MB max mem, \d+ subtrees unified'"
    assert re.search(pattern, prolog.dumps(parser.parse("box")))


def test_a_result_that_cannot_be_packed_says_what_it_lacks(parser):
    text = prolog.dumps(pickle.loads(pickle.dumps(parser.parse("box" + " on box" * 6))))
    assert "% Only the first 100 of 132 solutions are here." in text
    assert len(list(prolog_reading.loads(text))) == 100
