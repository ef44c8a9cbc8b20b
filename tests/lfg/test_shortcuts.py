"""Failing early and putting choices off must never change the solutions."""

import random
from collections import Counter

import pytest

from xle_bridge.lfg import forest
from xle_bridge.lfg.solver import defining, finishing, plans
from xle_bridge.regression.baseline import reading_of

PATHS = ["(^ A)", "(^ B)", "(^ SUBJ A)", "(^ OBJ A)", "(^ NUM)", "(^ SUBJ NUM)", "(^ C A)"]
FRAMES = ["'p'", "'p<(^ SUBJ)>'", "'p<(^ SUBJ)(^ OBJ)>'", "'p<(^ OBJ)>(^ SUBJ)'"]
LINKS = ["^=!", "(^ SUBJ)=!", "(^ OBJ)=!", "! $ ^", "! $ (^ MOD)", "!\\A = ^\\A", "(^ C* OBJ)=!", "(^ C)=!"]


def schema(dice, depth=0):
    path, other, value = dice.choice(PATHS), dice.choice(PATHS), dice.choice("xy")
    if depth < 1 and dice.random() < 0.5:
        return "{ " + " | ".join(schemata(dice, depth + 1) for _ in range(dice.randint(1, 2))) + " }"
    return dice.choice(
        [
            *[f"{path}={value}"] * 3,
            *(f"{path}=c {value}", f"{path}~={value}", path, f"~{path}", f"{path}={other}"),
            *(f"{{ {path} {path}~={value} | {path}={value} }}", "{ (^ SUBJ PRED)='pro' }"),
        ]
    )


def schemata(dice, depth=0):
    return " ".join(schema(dice, depth) for _ in range(dice.randint(1, 2)))


def readings(parser):
    results = [parser.parse(sentence) for sentence in ("a", "a b", "b c")]
    return [Counter(str(reading_of(each.fstructure)) for each in result.optimal) for result in results]


@pytest.mark.parametrize("seed", range(40))
def test_shortcuts_change_nothing(grammar, monkeypatch, seed):
    dice = random.Random(seed)
    first, second, third = dice.sample(LINKS, 3)
    rules = f"S --> (X: {first}) {{ X | X: {second} }} (X: {third}) e: {schema(dice, 1)}. X --> W."
    lexicon = " ".join(
        f"{word} W * {{ (^ PRED)={dice.choice(FRAMES)} | (^ D)=1 }} {schema(dice)}." for word in "abc"
    )
    quick = readings(grammar(rules, lexicon))
    monkeypatch.setattr(plans.Plan, "only_sets_values", False)
    monkeypatch.setattr(defining, "verdict", lambda *_: None)
    monkeypatch.setattr(defining.Definer, "is_unsatisfiable", lambda *_: False)
    monkeypatch.setattr(defining.Definer, "_is_possible", lambda *_: True)
    monkeypatch.setattr(finishing.Finisher, "_fail_if_unsatisfiable", lambda *_: None)
    monkeypatch.setattr(forest.Forest, "_may_stand", lambda *_: True)
    monkeypatch.setattr(forest, "_WORTH_QUICK_CHECK", float("inf"))
    assert readings(grammar(rules, lexicon)) == quick
