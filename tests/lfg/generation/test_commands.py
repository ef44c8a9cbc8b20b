import json

import pytest

GRAZES = {
    "PRED": "graze<SUBJ>",
    "TENSE": "pres",
    "SUBJ": {"PRED": "ox", "NUM": "sg", "DEF": "+", "CASE": "nom"},
}


def test_regenerate_prints_one_a_line_or_packed(cli, english):
    grammar = english()
    assert cli("regenerate", "-g", grammar, "cows graze").out == "cows graze\nkine graze\n"
    assert cli("regenerate", "-g", grammar, "--packed", stdin="cows graze\n\nshe grazes\n").out == (
        "{cows|kine} graze\n\nshe grazes\n"
    )


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (["regenerate", "cows grazes"], 1, "does not parse"),
        (["regenerate", "cows graze", "--solution", "3"], 2, "no solution 3"),
        (["regenerate", "cows graze", "--limit", "0"], 2, "above 0"),
        (["generate", "cows graze"], 2, "`regenerate` starts from a sentence"),
        (["generate", "-l", "ta", "f.json"], 2, "--language is for word forms"),
    ],
)
def test_slips(cli, english, arguments, status, cause):
    result = cli(*arguments, "-g", english())
    assert (result.status, result.out) == (status, "") and cause in result.err


def test_sentence_options_need_a_grammar(cli):
    assert "--packed is for sentences" in cli("generate", "-l", "ta", "--packed", "x").err


@pytest.mark.parametrize("format", ["json", "prolog"])
def test_generate_reads_what_parse_writes(cli, english, format):
    sentences = ["she tries to see the oxen", "NP: the ox"]
    parsed = cli("parse", "-g", english(), "--format", format, *sentences).out
    assert cli("generate", "-g", english(), stdin=parsed).out == "she tries to see the oxen\n\nthe ox\n"


@pytest.mark.parametrize("pred", ["graze<SUBJ>", "'graze<(^ SUBJ)>'"])
def test_generate_reads_json_that_a_person_wrote(cli, english, tmp_path, pred):
    written = GRAZES | {"PRED": pred, "ADJUNCT": [{"PRED": "here"}]}
    (path := tmp_path / "f.json").write_text(json.dumps(written, indent=1), encoding="utf-8-sig")
    assert cli("generate", "-g", english(), path).out == "the ox grazes here\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "f: it is empty"),
        ("[PRED 'x']", "neither a JSON object nor"),
        ('{"PRED": "graze<SUBJ>",\n"TENSE": true}', "f:2: true is no value"),
        ('{"TENSE": "pres",\n"PRED": "graze<SUBJ>"}', "f:2: the PRED has the argument SUBJ"),
        ('{"TENSE": "pres",\n"TENSE": "past"}', "f:2: 'TENSE' stands twice"),
        (
            '{"A": {"$id": 1, "N": "sg"},\n"B": {"$id": 1, "N": "pl"}}',
            "f:2: the copies of structure 1 differ in N",
        ),
        ('{"TENSE": "pres",\n"SUBJ": {"$ref": 7}}', 'f:2: no structure has the "$id" 7'),
        ('{"format": 2, "solutions": []}', "reads 1"),
        ('{"format": 1, "solutions": []}', "no solution 1"),
        ("% a comment\nfstructure('x', [", "f:2: this is not an fstructure"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(cli, english, tmp_path, text, cause):
    (tmp_path / "f").write_text(text)
    result = cli("generate", "-g", english(), tmp_path / "f")
    assert result.status == 2 and cause in result.err


def test_a_suite_reports_sentences_gained_and_lost(cli, english, tmp_path):
    (suite := tmp_path / "suite.lfg").write_text("cows graze\n\ncows grazes (0! 0 0 0)\n")

    def run(grammar, *options):
        return cli("test", suite, "-g", grammar, *options)

    assert "--regenerate --update stores them" in run(english(), "--regenerate").out
    assert run(english(), "--regenerate", "--update").status == 0
    assert run(english(), "--update").status == 0  # this must keep the stored sentences
    assert run(english(), "--regenerate").status == 0
    changed = english(lexicon="cowz N * @(NOUN cow pl).", config="GENOPTIMALITYORDER Archaic.")
    assert run(changed).status == 0
    result = run(changed, "--regenerate")
    assert result.status == 1
    assert "gained the sentence cowz graze" in result.out and "lost the sentence kine graze" in result.out


def test_a_sentence_that_does_not_come_back_fails_until_it_is_accepted(cli, english, tmp_path):
    (suite := tmp_path / "suite.lfg").write_text("kine graze\n\nshe grazes\n")
    command = ("test", suite, "-g", english(config="GENOPTIMALITYORDER Archaic NOGOOD."), "--regenerate")
    for options in ((), ("--update",)):
        result = cli(*command, *options)
        assert (
            result.status == 1 and "does not come back" in result.out and "it gives cows graze" in result.out
        )
    assert cli(*command, "--update", "--accept-no-parse").status == 0
    assert "1 passed, 1 skipped" in cli(*command).out


def test_parse_testfile_writes_regen_and_keeps_a_file_of_the_users(cli, english, tmp_path):
    (suite := tmp_path / "t").write_text("kine graze\n\noxen graze here now\n\noxen grazes\n")
    command = (
        "parse-testfile",
        suite,
        "-g",
        english(config="GENOPTIMALITYORDER Archaic NOGOOD."),
        "--regenerate",
    )
    assert [cli(*command).status for _ in range(2)] == [1, 1]
    lines = (tmp_path / "t.regen").read_text().split("\n")
    assert {"1:REGENERATION DID NOT MATCH 'kine graze'.", "oxen graze {here now|now here}"} <= set(lines)
    assert lines[-2] == "# 1 of 2 sentences came back (xle-bridge)"
    (tmp_path / "t.regen").write_text("mine")
    assert cli(*command).status == 2 and (tmp_path / "t.regen").read_text() == "mine"


def test_the_shell_regenerates(cli, english):
    script = 'she grazes\nset-gen-adds remove "TENSE"\nregenerate\nregenerate {cows grazed}\n'
    assert cli("shell", "-g", english(), stdin=script).out.endswith(
        "she grazed\nshe grazes\ncows graze\ncows grazed\nkine graze\nkine grazed\n"
    )


def test_a_bundle_generates_through_its_networks_by_every_route(cli, tmp_path):
    assert cli("new", "xx", "-o", tmp_path / "xx").status == 0
    (words := tmp_path / "words.txt").write_text("naay puunaiyai katittatu .")
    assert cli("export", "-l", tmp_path / "xx", "-o", tmp_path / "b", "--vocabulary", words).status == 0
    for route in "abc":
        result = cli("regenerate", "-g", tmp_path / "b" / f"route-{route}.lfg", "naay puunaiyai katittatu .")
        orders = {line.strip(" .?") for line in result.out.splitlines()}
        assert (orders, result.err) == ({"naay puunaiyai katittatu", "puunaiyai naay katittatu"}, "")


def test_the_reading_that_was_selected_in_xle_is_the_one_generated(cli, english):
    facts = {"1": "'PRED'),semform('ox',1,[],[])", "A1": "'NUM'),'sg'", "A2": "'NUM'),'pl'"}
    constraints = ",".join(f"cf({context},eq(attr(var(0),{fact}))" for context, fact in facts.items())
    term = f"fstructure('',['rootcategory'('NP')],[choice([A1,A2],1)],[select(A2,1)],[{constraints}],[])."
    assert cli("generate", "-g", english(), stdin=term).out == "oxen\n"


def test_the_shell_draws_failed_trees(cli, english):
    out = cli("shell", "-g", english(), stdin="oxen grazes\nshow-failed\n").out
    assert "VP" in out and out.count("NUM: ") >= 2
