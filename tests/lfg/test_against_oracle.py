"""On random grammars, the packed solver has just the solutions of one that lists them all."""

import random
from collections import Counter

import pytest
from lfg import oracle

from xle_bridge.lfg import packing
from xle_bridge.lfg.failures.search import NO_CAUSE
from xle_bridge.lfg.output import prolog, prolog_reading
from xle_bridge.lfg.solver.budget import LimitReached
from xle_bridge.lfg.structures import FStructure, reachable

PATHS = ["(^ A)", "(^ B)", "(^ SUBJ A)", "(^ OBJ A)", "(^ NUM)", "(^ SUBJ NUM)", "(^ C A)"]
FRAMES = ["'p<(^ SUBJ)>'", "'p<(^ OBJ)>'", "'q<(^ SUBJ)(^ OBJ)>'", "'p<(^ OBJ)>(^ SUBJ)'", "'p<(^ C OBJ)>'"]
HEADWORDS = [
    "(^ D)=1",
    "(^ SUBJ PRED)='pro' (^ PRED)='q<(^ SUBJ)>'",
    *(f"(^ PRED)={frame}" for frame in FRAMES),
]
RARE = [
    *(
        "(^ A)=x_",
        "(^ C B)=(^ B)",
        "~(^ ADJUNCT)",
        "(^ PRED)=c 'q'",
        "(^ SUBJ PRED)~='p'",
        "x $ (^ S)",
        "(^ S)={x y}",
    ),
    *(
        "(^ C SUBJ)=(^ SUBJ)",
        "~[(^ A)=x (^ B)]",
        "(^ A)=c (^ B)",
        "(^ SUBJ)~=(^ OBJ)",
        "(^ C* A)=c x",
        "~(^ C+ B)",
    ),
    *(
        "(SUBJ ^)",
        "~(OBJ ^)",
        "((OBJ ^) B)=y",
        "((ADJUNCT $ ^) A)=c x",
        "(^ ADJUNCT $ A)=c x",
        "(^ ADJUNCT $ B)=y",
    ),
    *("(^ (^ A))=y", "@(CAT (^ OBJ) S)", "(^ SUBJ) <h ^", "(^ C) << (^ E)", "x $c (^ S)", "(^ ? A)=c y"),
]
FUNCTIONS = [
    "(^ SUBJ)=!",
    "(^ OBJ)=!",
    "! $ (^ ADJUNCT)",
    "! $ (^ ADJUNCT)",
    "(^ C)=!",
    "(^ C* OBJ)=!",
    "^=!",
]
FUNCTIONS += [
    "(^ {SUBJ|OBJ})=!",
    "(^ C*: ~(-> B) { Worse $ o::* }; SUBJ)=!",
    "(! C)=^",
    "(^ C)=! (* LEFT_SISTER)",
]
HEADS = ["^=!"] * 4 + [
    "!\\A = ^\\A",
    "!\\NUM\\B = ^\\NUM\\B",
    "!\\SUBJ\\OBJ = ^\\SUBJ\\OBJ (^ SUBJ)=(! OBJ) (! SUBJ)=NULL",
]
SENTENCES = ["a", "a b", "b c a", "c c b", "a and b", "b a and c", "a and b c", "a b c a"]


def schema(dice, depth=0):
    path, other, value = dice.choice(PATHS), dice.choice(PATHS), dice.choice("xy")
    if depth < 1 and dice.random() < 0.4:
        return "{ " + " | ".join(schema(dice, depth + 1) for _ in range(dice.randint(1, 2))) + " }"
    return dice.choice(
        [
            *[f"{path}={value}", dice.choice(RARE)] * 3,
            *(
                f"{path}=c {value}",
                f"{path}~={value}",
                f"{path}~={value}",
                path,
                f"~{path}",
                f"{path}={other}",
            ),
            *(f"{{ {path} {path}~={value} | {path}={value} }}", "{ (^ SUBJ PRED)='pro' }"),
            *(f"{dice.choice(['Bad', 'Worse', 'Good'])} $ o::*" for _ in range(3)),
        ]
    )


def random_grammar(dice):
    def some(chance):
        return schema(dice).replace("^", dice.choice("^!")) if dice.random() < chance else ""

    def function():
        first, second = dice.choice(FUNCTIONS), dice.choice(["(^ C)=!", "! $ (^ ADJUNCT)", "! $ (^ MOD)"])
        return f"{{ {first} {some(0.2)} | {second} }}" if dice.random() < 0.6 else f"{first} {some(0.2)}"

    def head():
        return f"{dice.choice(HEADS)} {some(0.15)}"

    rules = f"""S --> {{ W | S: {function()}; X: {head()}; {dice.choice(["", "", f"e: {schema(dice)};"])}
                      | S: ! $ ^; CONJ: ^=! {some(0.5)}; X: ! $ ^ {some(0.2)} }}.
                X --> W: {head()}; (S: {function()})."""
    lexicon = " ".join(
        f"{word} W * {{ (^ PRED)='{word}' {some(0.3)} | {dice.choice(HEADWORDS)} {some(0.3)} }} {some(0.5)}."
        for word in "abc"
    )
    order = dice.choice(["", "Worse Bad +Good", "Worse STOPPOINT (Bad Good)", "Worse NOGOOD Bad"])
    return rules, lexicon + " and CONJ * (^ COORD-FORM)=and.", f"OPTIMALITYORDER {order}."


def outline(content, depth=5):
    """It does not depend on the order of a set's members."""
    if isinstance(content, str) or not depth:
        return content if isinstance(content, str) else "…"
    if not isinstance(content, FStructure):
        arguments = [outline(each, min(depth - 1, 2)) for each in content.thematic + content.nonthematic]
        return f"'{content.name}{arguments}'"
    members = sorted(outline(member, depth - 1) for member in content.members)
    return f"{[(name, outline(value, depth - 1)) for name, value in content.attributes.items()]}{members}"


def readings(solutions):
    return Counter(
        (
            outline(each.fstructure),
            each.marks,
            shape(each.tree),
        )
        for each in solutions
    )


def outlines(structures):
    """Prolog has no order of attributes, and may keep a place that gets a value only in other solutions."""
    structures = list(structures)
    for each in (inner for structure in structures for inner in reachable(structure)):
        each.attributes = {
            name: value
            for name, value in sorted(each.attributes.items())
            if name != "o::"
            and not (isinstance(value, FStructure) and not value.attributes and not value.members)
        }
    return Counter(map(outline, structures))


def compare_prolog(result, solutions):
    if packed := prolog.packed(result, suboptimal=True):
        assert outlines(prolog_reading.loads(packed)) == outlines(each.fstructure for each in solutions)


def shape(tree):
    return tuple((each.category, len(each.daughters)) for each in tree.walk())


def compare_failed_trees(parser, sentence, solutions):
    failed = [shape(each.tree) for each in parser.failed_trees(sentence, most=100)]
    assert len(set(failed)) == len(failed), sentence
    assert {shape(each.tree) for each in solutions}.isdisjoint(failed), sentence
    assert failed or solutions, sentence


def compare(parser, sentence):
    """Gives the number of solutions that were compared."""
    try:
        optimal, suboptimal = oracle.solve(parser.grammar, sentence, 0.3)
    except LimitReached:
        return 0
    result = parser.parse(sentence)
    assert not result.errors
    assert result.count[:2] == (len(optimal), len(suboptimal)), sentence
    if len(optimal + suboptimal) < 100:
        assert readings(result.optimal) == readings(optimal), sentence
        assert readings(result.suboptimal) == readings(suboptimal), sentence
        compare_prolog(result, optimal + suboptimal)
        if len(sentence.split()) < 3:
            compare_failed_trees(parser, sentence, optimal + suboptimal)
    assert result.optimal or NO_CAUSE not in result.reasons[0], sentence
    return len(optimal + suboptimal)


@pytest.mark.parametrize("seed", range(12))
def test_the_same_solutions(grammar, monkeypatch, seed):
    """Most of the seeds hide at every node, which such short sentences would otherwise seldom do."""
    if seed % 4:
        monkeypatch.setattr(packing, "FEW_PAIRS", 0)
        monkeypatch.setattr(packing, "FEW_PAIRS_IN_A_PLAN", 0)
    dice, compared = random.Random(seed), 0
    for _ in range(5):
        rules, lexicon, config = random_grammar(dice)
        parser = grammar(rules, lexicon, config=config)
        compared += sum(compare(parser, sentence) for sentence in SENTENCES[:-1])
    assert compared
