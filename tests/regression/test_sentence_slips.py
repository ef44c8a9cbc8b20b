"""Slips in a sentence suite, or in the command that runs it, that must not pass."""

import json
import os
from pathlib import Path

import pytest

from xle_bridge.cli.main import main

GOOD = "avan vantaan . (1! 0 0 0)"
BAD = "aval vantaan . (0! 0 0 0)"


@pytest.fixture(scope="module")
def bundle(tmp_path_factory):
    folder = tmp_path_factory.mktemp("starter")
    main(["new", "xx", "-o", str(folder / "xx")])
    main(["export", "-l", str(folder / "xx"), "-o", str(folder / "b"), "--routes", "a", "--no-check"])
    return folder / "b" / "grammar.lfg"


@pytest.fixture
def run(cli, bundle, tmp_path, monkeypatch, capsys):
    """Runs a suite of these blocks, the first of which is on line 1."""
    monkeypatch.chdir(tmp_path)
    capsys.readouterr()

    def run(*blocks, command="test", options=()):
        Path("s.lfg").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
        result = cli(command, "-g", bundle, "s.lfg", *options)
        result.all = result.out + result.err
        return result

    return run


@pytest.mark.parametrize("command", ["test", "parse-testfile"])
@pytest.mark.parametrize(
    ("block", "cause"),
    [
        (f"{GOOD}\n{BAD}", "line 3 ends in figures"),
        ("avan vantaan . (1 0.01 7)\naval vantaan . (0 0.01 7)", "line 3 ends in figures"),
        (f"{GOOD} {BAD}", "must end their item"),
        ("avan vantaan (0! 0 0 0) .", "must end their item"),
        ("avan vantaan . (0! 0 0 0) # agreement", "must end their item"),
        (f"avan vantaan .\n{BAD}", "several sentences"),
        ("avan vantaan\navan vantaan (0! 0 0 0)", "several sentences"),
        ("avan vantaan . (0! 0 0)", "cannot read the figures"),
        ("avan vantaan . (0 ! 0 0 0)", "cannot read the figures"),
        ("avan vantaan . (!0 0 0 0)", "cannot read the figures"),
        ("avan vantaan . (0 0 0 0)", "cannot read the figures"),
        ("avan vantaan . [0! 0 0 0]", "cannot read the figures"),
        ("avan vantaan .\n\n(0! 0 0 0)", ":5: "),
        (f"# He came.\n{GOOD}", "part of the comment above"),
        ("avan vantaann . (0! 0 0 0)", "'vantaann' is "),
        ("avan qq vantaan . (0! 0 0 0)", "'qq' is unknown"),
        ("avan pattankalai vantaan . (0! 0 0 0)", "'pattankalai' is only guessed"),
        ("np: avan (0! 0 0 0)", "did you mean 'NP'"),
        (f"# expect-unknown: aval\n\n{BAD}", "'aval' is not an unknown word"),
        ("avan vantaan . (*1! 0 0 0)", "1 solution, expected *1"),
    ],
)
def test_a_slip_in_an_item_fails_both_commands(run, command, block, cause):
    result = run(GOOD, block, command=command)
    assert result.status == 1
    assert cause in result.all


@pytest.mark.parametrize("command", ["test", "parse-testfile"])
def test_negative_items_that_mean_what_they_say_pass(run, command):
    unknown = "# expect-unknown: qq\n\navan qq vantaan . (0! 0 0 0)"
    guessed = "avan pattankalai paarttaan . (1!)\n\navan pattankalai vantaan . (0!)"
    result = run(unknown, guessed, "aval\nvantaan .\n(0! 0 0 0)", command=command)
    assert (result.status, result.err) == (0, "")


@pytest.mark.parametrize("command", ["test", "parse-testfile"])
@pytest.mark.parametrize("figures", ["", "(0! 0 0 0)", "(-1 0 0)", "(-1! 0 0 0)"])
def test_an_item_that_reaches_a_limit_fails(run, command, figures):
    result = run(f"{'x' * 5000} {figures}", command=command)
    assert (result.status, "cut short" in result.all) == (1, True)


@pytest.mark.parametrize(
    "comment",
    [
        "Expect: TENSE = pres",
        "expect all: TENSE = pres",
        "Expect_none: TENSE = past",
        "EXPECT-NONE : TENSE = past",
        "expect TENSE = pres",
        "expect-all OBJ",
        "expect; TENSE = pres",
        "expect：TENSE = pres",
        "except: TENSE = pres",
        "exepct: OBJ",
        ": TENSE = pres",
        "ex\u200bpect: TENSE = pres",
        "He came. expect: TENSE = pres",
        "Language: ../other",
        "lang: ta",
        "language = ta",
        "Grammar: other.lfg",
        "gramar: other.lfg",
        "Routes: a b",
        "suite version: 2",
    ],
)
def test_a_comment_that_is_nearly_a_directive_is_refused(run, comment):
    result = run(f"# {comment}", GOOD)
    assert (result.status, "s.lfg:1: this is nearly a directive" in result.err) == (2, True)


def test_prose_stays_a_comment(run):
    prose = [
        "Expect two readings here",
        "Note: SUBJ = the agent",
        "Except: with a dative",
        "Expected: no parse",
        "Grammar of the first lesson",
        "Language use in the news",
        "Version: 3",
        "SENTENCE_ID: 007",
    ]
    assert run("\n".join(f"# {line}" for line in prose), GOOD).status == 0


@pytest.mark.parametrize(
    ("blocks", "cause"),
    [
        (["# expect: TENSE != pres", GOOD], ":1: cannot read 'TENSE != pres'"),
        (["# expect: TENSE = past\n# SUBJ NUM = pl", GOOD], ":2: an expectation has one line"),
        ([f"{BAD}\n# expect: TENSE = past", GOOD], ":2: an expectation is for the next sentence"),
        (["# language: ta", "# language: ml", GOOD], ":3: 'language' stands twice"),
        (["# language:", GOOD], ":1: nothing follows"),
        ([f"# He came.\n{GOOD}"], ":2: XLE takes this line"),
    ],
)
def test_a_directive_that_would_check_something_else_is_refused(run, blocks, cause):
    result = run(*blocks)
    assert (result.status, cause in result.err) == (2, True)


@pytest.mark.parametrize(
    ("comment", "cause"),
    [
        ("expect-none: tense = past", "no attribute 'tense'; did you mean 'TENSE'?"),
        ("expect: ~SUBJJ", "no attribute 'SUBJJ'; did you mean 'SUBJ'?"),
        ("expect-none: TENSE = Past", "no value 'Past' for TENSE"),
        ("expect-none: TENSE = nom", "no value 'nom' for TENSE"),
        ("expect-none: TENSE =c past", "no value 'c past'"),
        ("expect-all: TENSE ~= past.", "no value 'past.'"),
        ("expect: TENSE ~= “past”", "no value '“past”'"),
        ("expect: ~TENSE SUBJ", "TENSE holds no f-structure"),
        ("expect-none: SUBJ = avan", "no value 'avan' for SUBJ"),
        ("expect-none: SUBJ PRED = avann", "no predicate 'avann'"),
        ("expect-none: PRED = vantaan", "no predicate 'vantaan'"),
        ("expect-none: SUBJ = (OBJJ)", "no attribute 'OBJJ'"),
    ],
)
def test_a_negative_condition_must_name_what_the_grammar_has(run, comment, cause):
    result = run(f"# {comment}", GOOD)
    assert (result.status, cause in result.out) == (1, True)


def test_sound_negative_conditions_pass(run):
    conditions = "~OBJ, ~ADJUNCT CASE, TENSE ~= pres, SUBJ CASE ~= dat, PRED ~= paar, SUBJ PRED ~= puunai"
    assert run(f"# expect: {conditions}, QUESTION ~= +, SUBJ ~= (OBJ)", GOOD).status == 0


def test_an_expectation_needs_a_solution(run):
    assert "no solution in which to check" in run("# expect-none: TENSE = past", BAD).out


def test_update_lists_what_it_changes_and_takes_no_zero_unasked(run):
    def stored():
        return list(json.loads(Path("s.lfg.baseline.json").read_text())["sentences"])

    first = run("avan vantaan .", BAD, "avan vantaal .", "naay vantaan . (0 0 0)", options=["--update"])
    assert (first.status, stored()) == (1, ["avan vantaan .", "aval vantaan ."])
    assert "added avan vantaan .: 1 solution" in first.out and "2 passed, 2 failed" in first.out

    accepted = run("avan vantaan .", "avan vantaal .", options=["--update", "--accept-no-parse"])
    assert (accepted.status, stored()) == (0, ["avan vantaan .", "avan vantaal ."])
    assert "removed aval vantaan ." in accepted.out
    assert "1 passed, 1 skipped" in run("avan vantaan .", "avan vantaal .").out


def test_update_takes_no_fallen_zero(cli, starter):
    Path("s.lfg").write_text("# language: ./xx\n\navan vantaan .\n")
    assert cli("test", "s.lfg", "--update").status == 0
    before = Path("s.lfg.baseline.json").read_bytes()
    grammar = starter / "grammar/syntax.lfg"
    grammar.write_text(grammar.read_text().replace("V (PUNCT)", "V"))
    assert cli("test", "s.lfg", "--update").status == 1
    assert Path("s.lfg.baseline.json").read_bytes() == before


def test_a_baseline_that_is_not_compared_is_named(run):
    run(GOOD, options=["--update"])
    assert "the baseline lacks 1 of the sentences; run with --update\n    aval" in run(GOOD, BAD).out
    assert "the baseline has 'avan vantaan .' instead" in run("avan vantaan (1! 0 0 0)").out
    os.rename("s.lfg.baseline.json", "old.lfg.baseline.json")  # noqa: PTH104
    assert "old.lfg.baseline.json belongs to no suite" in run(GOOD).out


def test_transducers_stand_in_for_the_morphology_and_the_grammar_stays(cli, starter):
    cli("build", "-l", "xx", "-o", "built")
    assert cli("test", "xx/testsuites/sentences.lfg", "--fst", "built/xx.fst").out.endswith(" passed\n")
    nouns = starter / "lexicon/nouns.tsv"
    text = nouns.read_text()
    nouns.write_text(text.replace("puunai", "puli"))
    cli("build", "-l", "xx", "-o", "built")
    nouns.write_text(text)
    assert (
        "unknown word 'puunaiyai'" in cli("test", "xx/testsuites/sentences.lfg", "--fst", "built/xx.fst").out
    )


@pytest.mark.parametrize("option", ["--fst", "-l", "--lexicon", "--table"])
def test_a_morphology_that_a_grammar_would_ignore_is_refused(run, option):
    result = run(GOOD, options=[option, "other"])
    assert (result.status, f"{option} cannot apply to this suite" in result.err) == (2, True)


def test_a_fault_in_the_grammar_names_the_users_file(cli, starter):
    grammar = starter / "grammar/syntax.lfg"
    grammar.write_text(grammar.read_text().replace("{ N | PRON }", "{ N | PRON"))
    line = grammar.read_text().split("{ N | PRON")[0].count("\n") + 1
    result = cli("test", "xx/testsuites", "--junit", "r.xml")
    assert f"error: xx/grammar/syntax.lfg:{line}:" in result.err
    assert "xle-bridge-" not in result.err + Path("r.xml").read_text()


def test_no_suite_in_a_folder_is_passed_over_in_silence(cli, starter, write):
    failing = "version: 1\nlanguage: xx\ntests: {G: {reject: [naayai]}}"
    write("xx/testsuites/notepad.yaml.txt", failing)
    write("xx/testsuites/typo.yam", failing)
    write("xx/testsuites/header.lfg", "# for MY GRAMMAR RULES (1.0)\n\navan vantaal .\n")
    write("elsewhere/linked.yaml", failing)
    Path("xx/testsuites/more").symlink_to("../../elsewhere")
    Path("xx/testsuites/gone.yaml").symlink_to("nowhere")
    result = cli("test", "xx/testsuites")
    assert all(
        f"{name}: 1 failed" in result.out for name in ("notepad.yaml.txt", "header.lfg", "linked.yaml")
    )
    assert "typo.yam: this looks like a suite" in result.err and "gone.yaml: cannot read" in result.err


def test_a_bare_test_runs_the_projects_suites_on_a_fresh_bundle(cli, starter, monkeypatch):
    monkeypatch.chdir(starter)
    assert "Total: 26 passed" in cli("test").out and "Total: 26 passed" in cli("test", ".").out
    grammar = Path("grammar/syntax.lfg")
    grammar.write_text(grammar.read_text().replace("V (PUNCT)", "V"))
    assert cli("test").status == 1
    grammar.write_text(grammar.read_text().replace("{ N | PRON }", "{ N | PRON"))
    assert "error: grammar/syntax.lfg:" in cli("test").err


def test_two_values_in_one_expect_none_cannot_pass_for_either(run):
    assert "give each a line" in run("# expect-none: TENSE = past, TENSE = pres", GOOD).out


@pytest.mark.parametrize(
    ("comment", "warning"),
    [
        ("expect-none: CASE = nom", "s.lfg:1: no solution has CASE, but one has SUBJ CASE = nom"),
        ("expect: SUBJ TENSE ~= past", "s.lfg:1: no solution has SUBJ TENSE, but one has TENSE = past"),
    ],
)
def test_a_negative_condition_beside_the_real_path_gets_a_warning(run, comment, warning):
    assert warning in run(f"# {comment}", GOOD).err


def test_figures_that_decide_nothing_get_a_warning(run):
    assert "not the recorded 0" in run("avan vantaan . (0 0 0)", options=["--update"]).err
    assert (
        "s.lfg:3: no parse for 1 of the sentences"
        in run(GOOD, "aval vantaan .", command="parse-testfile").err
    )


def test_a_stale_bundle_is_never_passed_in_silence(cli, starter):
    cli("export", "-l", "xx", "-o", "b", "--no-check")
    with (starter / "lexicon/nouns.tsv").open("a") as nouns:
        nouns.write("puli\tN\n")
    for command in ("test", "parse-testfile"):
        assert (
            "this bundle is stale" in cli(command, "xx/testsuites/sentences.lfg", "-g", "b/grammar.lfg").err
        )
