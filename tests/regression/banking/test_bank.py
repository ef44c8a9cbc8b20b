"""Choosing a reading, and what `test` says of it later."""

import itertools
import random
from pathlib import Path

import pytest

from xle_bridge import Parser
from xle_bridge.cli import prompt
from xle_bridge.regression.banking import selection
from xle_bridge.regression.banking.facts import kind_of
from xle_bridge.regression.banking.selection import Choice, Selection

SENTENCE = "Ann saw sheep with lens"
BANK = Path("s.lfg.bank")


@pytest.fixture
def bank(cli, edit):
    Path("s.lfg").write_text(f"# grammar: g.lfg\n\nAnn saw lens\n\n{SENTENCE}\n")
    return lambda *options, **more: cli("bank", "s.lfg", *options, **more)


@pytest.fixture
def banked(bank):
    assert bank(2, "--yes", "sheep ADJUNCT with", "--yes", "sheep NUM = pl").status == 0


def test_a_suite_shows_the_few_facts_that_tell_its_solutions_apart(bank):
    assert bank().out.splitlines() == [
        f"(2) {SENTENCE}",
        "4 solutions",
        "   1  saw ADJUNCT with  (2 of 4)",
        "   2  sheep ADJUNCT with  (2 of 4)",
        "   3  sheep NUM = pl  (2 of 4)",
        "   4  sheep NUM = sg  (2 of 4)",
    ]
    assert not BANK.exists()


def test_choices_add_up_and_are_stored_as_text(bank, cli):
    assert "2 solutions left" in bank(SENTENCE, "--yes", 2).out
    assert BANK.read_text().endswith(f"\n\n{SENTENCE}\n    yes sheep ADJUNCT with\n    unfinished\n")
    assert cli("test", "s.lfg").status == 0
    BANK.write_text(BANK.read_text() + "# the flock\n")
    assert "one reading left" in bank(2, "--no", "sheep NUM = sg").out
    assert BANK.read_text().splitlines()[2:] == [
        SENTENCE,
        "    yes sheep ADJUNCT with",
        "    yes sheep NUM = pl",
        "    no sheep NUM = sg",
        "# the flock",
    ]
    assert "no sentence has several readings" in bank().out
    bank(2, "--reset")
    assert SENTENCE not in BANK.read_text()


def test_numbers_are_those_of_the_list_that_was_shown(bank):
    bank(2, "--no", 1, "--yes", 3)
    assert {"    no saw ADJUNCT with", "    yes sheep NUM = pl"} <= set(BANK.read_text().splitlines())


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        (
            'NP --> N PP*: ! $ (^ ADJUNCT) "NOUN-MARK"',
            "NP --> N",
            "lost: no solution agrees with 'yes sheep ADJUNCT with'",
        ),
        ('"NOUN-MARK"', "Worse $ o::*", "outranked: its marks are Worse, and the best solution's none"),
        (
            "'with<(^ OBJ)>'",
            "'with<(^ OBJ)>' { (^ SEM)=tool | (^ SEM)=company }",
            "no longer unique: 'with SEM = tool'",
        ),
    ],
)
def test_the_runner_says_what_became_of_the_reading(banked, cli, edit, old, new, report):
    edit(old, new)
    for options in ([], ["--update"]):
        result = cli("test", "s.lfg", *options)
        assert (result.status, report in result.out, "s.lfg.bank:3" in result.out) == (1, True, True)


def test_the_choices_outlast_unrelated_changes(banked, cli, edit):
    edit("NP", "DP")
    edit("PP*: ! $ (^ ADJUNCT).\nDP", "PP*: ! $ (^ ADJUNCT) Worse $ o::*.\nDP")
    edit("(^ NUM)=pl", "(^ NUM)=pl (^ PERS)=3")
    edit("V (DP: (^ OBJ)=!)", "VP")
    edit("PP -->", "VP --> V (DP: (^ OBJ)=!).\nPP -->")
    assert cli("test", "s.lfg").out == "s.lfg: 2 passed\n"


def test_a_suboptimal_reading_can_be_chosen_and_fails_until_it_wins(bank, cli, edit):
    edit('"NOUN-MARK"', "Worse $ o::*")
    bank(2, "--solution", 4)
    assert "outranked" in cli("test", "s.lfg").out
    edit("Worse $ o::*", "")
    assert cli("test", "s.lfg").status == 0


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--yes", "1"], "say which sentence"),
        ([3], "numbered from 1 to 2"),
        (["Ann saw shep with lens"], "did you mean"),
        ([2, "--yes", "9"], "no discriminant 9"),
        ([2, "--no", "sheep NUM = plural"], "did you mean 'sheep NUM = pl'"),
        ([2, "--no", "shep NUM = pl"], "no word 'shep'"),
        ([2, "--yes", "3", "--yes", "4"], "no solution that is left has"),
        ([2, "--no", "saw SUBJ Ann"], "would leave no solution"),
        ([2, "--solution", "5"], "no solution 5"),
    ],
)
def test_a_mistaken_choice_is_refused_and_stores_nothing(bank, options, message):
    result = bank(*options)
    assert (result.status, message in result.err, BANK.exists()) == (2, True, False)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("my own notes\n", ":1: this is not a bank"),
        ("# xle-bridge bank, version 2\n", "needs a newer xle-bridge"),
        (
            f"# xle-bridge bank, version 1\n{SENTENCE}\nyes sheep NUM = pl\n",
            ":2: this sentence has no choices",
        ),
        (f"# xle-bridge bank, version 1\n{SENTENCE}\n  Yes sheep NUM = pl\n", ":3: expected 'yes FACT'"),
    ],
)
def test_a_faulty_bank_is_refused_and_left_alone(bank, cli, text, message):
    BANK.write_text(text)
    assert message in bank(2, "--yes", 1).err and message in cli("test", "s.lfg").err
    assert BANK.read_text() == text


def test_choices_for_a_sentence_that_is_gone_fail_until_they_are_removed(banked, bank, cli):
    Path("s.lfg").write_text("# grammar: g.lfg\n\nAnn saw lens\n")
    assert "s.lfg.bank:3: FAILED" in cli("test", "s.lfg").out
    assert bank(SENTENCE, "--reset").status == cli("test", "s.lfg").status == 0


def test_the_prompt_stores_each_choice_at_once(bank, monkeypatch):
    monkeypatch.setattr(prompt, "is_interactive", lambda: True)
    monkeypatch.setattr(prompt, "lines", lambda *_: iter(["1", "undo", "yes 77", "2", "show 1", "no 2"]))
    result = bank()
    assert "no discriminant 77" in result.err and "Solution 1" in result.out
    assert BANK.read_text().splitlines()[3:5] == ["    yes sheep ADJUNCT with", "    yes sheep NUM = pl"]


def test_one_of_billions_of_solutions_can_be_banked(bank, cli, edit):
    Path("s.lfg").write_text("# grammar: g.lfg\n\nAnn saw sheep" + " with sheep" * 12 + "\n")
    shown = bank(1).out
    assert "6,085,836,800 solutions; these facts tell the first 100 apart" in shown and " = " not in shown
    assert "3,042,918,400 solutions left" in bank(1, "--yes", "sheep#13 has +pl").out
    assert "one reading left" in bank(1, "--solution", 7).out
    assert cli("test", "s.lfg").status == 0
    edit("(^ NUM)=pl", "(^ NUM)=pl (^ NUM)=du")
    assert "lost" in cli("test", "s.lfg").out


def test_narrowing_the_chart_leaves_just_the_solutions_that_filtering_would(edit, monkeypatch):
    monkeypatch.setattr(selection, "MOST_LISTED", 1000)
    whole = Selection(Parser("g.lfg"), "sheep with lens saw sheep with lens with Ann with sheep", (), 60)
    every = [each.facts for each in whole.candidates]
    facts = sorted({fact for each in every for fact in each if kind_of(fact).narrows_chart})
    chance = random.Random(1)
    cases = [[Choice(*each)] for each in itertools.product(facts, (True, False)) if "[" in each[0]]
    cases += [[Choice(fact, chance.random() < 0.6) for fact in chance.sample(facts, 3)] for _ in range(40)]
    assert len(every) == 14 * 8
    for choices in cases:
        expected = [each for each in every if all((fact in each) == holds for fact, holds in choices)]
        assert whole.with_choices(choices).result.optimal.total == len(expected), choices


def test_a_pred_from_a_rule_does_not_take_the_name_of_a_word(edit):
    edit("S --> NP: (^ SUBJ)=!; V", "S --> e: (^ SUBJ PRED)='pro'; NP: ! $ (^ ADJUNCT); V")
    (only,) = Selection(Parser("g.lfg"), "Ann saw lens", [], 30).candidates
    assert {"saw ADJUNCT Ann", "saw SUBJ PRED = pro"} <= only.facts
