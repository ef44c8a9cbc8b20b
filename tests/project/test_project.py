import json
import re
import shutil
from pathlib import Path

import pytest

from xle_bridge.errors import InputError
from xle_bridge.project.settings import PROJECT_FILE, find_project, read_project

NOUNS = "0 1 o o\n1 2 x x\n2 3 +Noun @0@\n3 5 +Sg @0@\n3 4 +Pl e\n4 5 @0@ n\n5\n"
SENTENCE = "avan vantaan ."


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def pack(cli):
    assert cli("new", "xx", "-o", ".").status == 0


@pytest.fixture
def transducer(cli):
    Path("nouns.att").write_text(NOUNS)
    assert cli("new", "--fst", "nouns.att").status == 0


def replace(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def exports(result):
    return "exporting" in result.err


def test_each_bare_command_works_in_a_pack_and_exports_only_once(cli, pack, monkeypatch):
    assert exports(cli("check"))
    monkeypatch.chdir("lexicon")
    results = [cli("check"), cli("parse", SENTENCE), cli("test"), cli("export"), cli("parse", SENTENCE)]
    assert [(result.status, exports(result)) for result in results] == [(0, False)] * 5
    assert "sentences.lfg" in results[2].out and "words.yaml" in results[2].out


def test_an_edit_to_a_transducer_fails_the_suite_and_reaches_the_parser(cli, transducer):
    assert [cli(*command).status for command in (["export"], ["test"], ["parse", "oxen"])] == [0, 0, 0]
    replace("nouns.att", "@0@ n", "@0@ s")
    assert [cli(*command).status for command in (["test"], ["parse", "oxen"], ["parse", "oxes"])] == [1, 1, 0]


def test_an_edit_to_the_table_fails_a_sentence_suite_that_names_nothing(cli, transducer):
    Path("testsuites/sentences.lfg").write_text("# expect: NUM = pl\n\noxen\n")
    assert cli("test").status == 0
    replace("tags.tsv", "NUM=pl", "NUM=du")
    result = cli("test")
    assert result.status == 1 and "NUM is du" in result.out


@pytest.mark.parametrize(
    "edit",
    [
        lambda: Path("lexicon/more.tsv").write_text(
            Path("lexicon/nouns.tsv").read_text().replace("naay", "paay")
        ),
        lambda: Path("grammar/more.lfg").write_text("MORE XX TEMPLATES (1.0)\nT = (^ A)=b.\n----\n"),
        lambda: replace("grammar/tags.tsv", "TENSE=past", "TENSE=gone"),
        lambda: replace("testsuites/sentences.lfg", SENTENCE, "naay vantatu ."),
        lambda: replace(PROJECT_FILE, "version = 1", 'version = 1\nroutes = ["b"]'),
        lambda: Path("bundle/grammar.lfg").unlink(),
        lambda: shutil.rmtree("bundle"),
    ],
)
def test_what_makes_the_bundle_stale(cli, pack, edit):
    cli("export", "--no-check")
    edit()
    assert [exports(cli("parse", "-g", "bundle/grammar.lfg", SENTENCE)) for _ in range(2)] == [True, False]


def test_an_export_with_other_options_does_not_pass_for_the_projects(cli, pack):
    for options in (["--no-grammar"], ["-l", ".", "-o", "bundle", "--no-grammar"]):
        cli("export", "--no-check", *options)
        result = cli("parse", SENTENCE)
        assert (result.status, exports(result)) == (0, True)


def test_an_edit_in_the_bundle_is_kept(cli, transducer):
    cli("export")
    mine = Path("bundle/overrides.txt").read_text() + "\n"
    Path("bundle/overrides.txt").write_text(mine)
    replace("nouns.att", "@0@ n", "@0@ s")
    assert cli("parse", "oxes").status == 0
    assert Path("bundle/overrides.txt").read_text() == mine


def test_overlays_and_fragments_outlive_a_rebuild(cli, transducer):
    replace(PROJECT_FILE, "version = 1", 'version = 1\noverlays = "mine.tsv"\nfragments = true')
    for value in ("du", "many"):
        Path("mine.tsv").write_text(f"action\ttag\tlfg\nchange\tPl\tNUM={value}\n")
        assert re.search(f"NUM +{value}", cli("parse", "oxen").out)
    assert "FRAGMENTS" in Path("bundle/grammar.lfg").read_text()


def test_a_grammar_of_ones_own_is_used_and_watched(cli, transducer):
    Path("main.lfg").write_text(
        "MY X CONFIG (1.0)\nROOTCAT S.\nFILES rules.lfg.\nRULES (MY X).\nTEMPLATES (MY X).\n----\n"
    )
    replace(PROJECT_FILE, "version = 1", 'version = 1\ncheck_with = "main.lfg"')
    for value in ("one", "two"):
        rules = (
            f"MY X RULES (1.0)\nS --> N: ^=! @T.\n----\nMY X TEMPLATES (1.0)\nT = (^ MINE)={value}.\n----\n"
        )
        Path("rules.lfg").write_text(rules)
        result = cli("parse", "oxen")
        assert re.search(f"MINE +{value}", result.out) and exports(result)


@pytest.mark.skipif(not shutil.which("foma"), reason="needs Foma")
def test_a_lexc_that_a_script_reads_is_a_source(cli):
    Path("nouns.lexc").write_text("Multichar_Symbols +Noun\nLEXICON Root\nox+Noun:ox # ;\n")
    Path("nouns.foma").write_text("read lexc nouns.lexc\n")
    cli("export", "--fst", "nouns.foma", "-o", "other")
    cli("new", "--fst", "nouns.foma")
    assert cli("parse", "ox").status == 0
    replace("nouns.lexc", ":ox", ":oxe")
    assert cli("parse", "ox").status == 1
    assert "stale: nouns.lexc changed" in cli("check", "other").err


def test_a_broken_source_is_an_error_and_not_the_old_bundle(cli, pack):
    cli("export", "--no-check")
    Path("rules/nouns.meta").write_text("noun = (")
    for command in (["parse", SENTENCE], ["check"], ["test"]):
        result = cli(*command)
        assert result.status == 2 and "nouns.meta" in result.err


def test_a_suite_that_names_another_morphology_keeps_it(cli, pack):
    Path("nouns.att").write_text(NOUNS)
    suite = "version: 1\nfst: [../nouns.att]\ntests:\n  T:\n    readings: {oxen: ox+Noun+Pl}\n"
    Path("testsuites/other.yaml").write_text(suite)
    assert cli("test").status == 0


def test_without_a_project_a_stale_bundle_gets_a_warning(cli):
    Path("nouns.att").write_text(NOUNS)
    Path("suite.lfg").write_text("# grammar: b/grammar.lfg\n\noxen (1! 1 0 0)\n")
    cli("export", "--fst", "nouns.att", "-o", "b")
    commands = [["check", "b"], ["parse", "-g", "b/grammar.lfg", "oxen"], ["test", "suite.lfg"]]
    commands.append(["parse-testfile", "-g", "b/grammar.lfg", "suite.lfg"])

    def warned():
        results = [cli(*command) for command in commands]
        assert [result.status for result in results] == [0] * 4
        return ["stale: nouns.att changed" in result.err + result.out for result in results]

    assert warned() == [False] * 4
    replace("nouns.att", "@0@ n", "@0@ s")
    assert warned() == [True] * 4
    Path("nouns.att").unlink()
    assert warned() == [False] * 4


def test_a_new_file_in_a_pack_makes_its_bundle_stale_wherever_both_are_moved(cli):
    cli("new", "xx", "-o", "here/xx")
    cli("export", "-l", "here/xx", "-o", "here/b", "--no-check")
    Path("here").rename("there")
    assert "stale" not in cli("check", "there/b").err
    assert "here" not in json.dumps(json.loads(Path("there/b/manifest.json").read_text())["sources"])
    Path("there/xx/lexicon/more.tsv").write_text("")
    assert "stale: there/xx/lexicon/more.tsv changed" in cli("check", "there/b").err


@pytest.mark.parametrize("command", [["export"], ["check"], ["test"], ["parse", "ox"]])
def test_a_bare_command_outside_a_project_says_what_is_missing(cli, command):
    assert find_project() is None
    result = cli(*command)
    assert result.status == 2 and PROJECT_FILE in result.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('fst = "a.att"', ":1: the file must start with: version = 1"),
        ('version = 2\nfst = "a.att"', "needs a newer xle-bridge"),
        ("version = 1", "name the morphology once"),
        ('version = 1\npack = "ta"\nfst = "a.att"', ":3: name the morphology once"),
        ('version = 1\nfst = "a.att"\nsuite = "."', ":3: unknown key 'suite'; did you mean 'suites'"),
        ('version = 1\nfst = ["b.att"]', ":2: 'fst' names 'b.att', and there is no such file"),
        ('version = 1\npack = "."', ":2: .: this folder is no pack"),
        ('version = 1\npack = "ta"\ntable = ["a.att"]', ":3: 'table' must be a string"),
        ('version = 1\npack = "ta"\ngrammar = "a.att"', "main file goes in 'check_with'"),
        ('version = 1\npack = "ta"\nroutes = "a,b"', "'a,b' is no route"),
        ('version = 1\npack = "ta"\noutput = "."', ":3: the bundle needs a folder of its own"),
        ('version = 1\npack = "ta"\noutput = ""', "empty"),
    ],
)
def test_a_fault_in_the_file_has_its_line(text, message):
    Path("a.att").touch()
    Path(PROJECT_FILE).write_text(text)
    with pytest.raises(InputError) as raised:
        read_project(Path(PROJECT_FILE))
    assert message in str(raised.value)


def test_new_keeps_what_is_there(cli):
    Path("nouns.att").write_text(NOUNS)
    Path("p/testsuites").mkdir(parents=True)
    Path("p/tags.tsv").write_text("mine")
    assert cli("new", "--fst", "nouns.att", "-o", "p").status == 0
    assert sorted(path.name for path in Path("p").rglob("*")) == ["tags.tsv", "testsuites", PROJECT_FILE]
    assert Path("p/tags.tsv").read_text() == "mine"
    assert read_project(Path("p", PROJECT_FILE)).transducers[0].samefile("nouns.att")
    assert "a project here already" in cli("new", "--fst", "nouns.att", "-o", "p").err


@pytest.mark.parametrize(
    "arguments", [[], ["--fst", "none.att"], ["--fst", "bad.att"], ["xx", "--fst", "bad.att"]]
)
def test_a_refused_new_writes_nothing(cli, arguments):
    Path("bad.att").write_text("no transducer")
    assert cli("new", *arguments).status == 2
    assert [path.name for path in Path().iterdir()] == ["bad.att"]


def test_a_new_project_with_an_unmarked_guesser_exports(cli):
    Path("nouns.att").write_text(NOUNS)
    Path("guesser.att").write_text(NOUNS.replace("o o", "a a"))
    cli("new", "--fst", "nouns.att", "guesser.att")
    assert cli("parse", "axen").status == 0


def test_serve_opens_the_projects_pack(cli, pack, monkeypatch):
    served = []
    monkeypatch.setattr("xle_bridge.web.app.create_app", lambda languages: languages)
    monkeypatch.setattr("xle_bridge.web.server.serve", lambda app, *_: served.extend(app))
    assert cli("serve", "--port", "0").status == 0
    assert [source.folder for source in served] == [Path.cwd().resolve()]


def test_commands_for_words_use_the_project(cli, pack):
    Path("mine.tsv").write_text("lemma\tclass\nnari\tN\n")
    replace(PROJECT_FILE, "version = 1", 'version = 1\nlexicons = ["mine.tsv"]')
    assert cli("generate", "nari+noun+acc").out == "nariyai\n"
    assert "nariyai" not in cli("generate", "-l", ".", "nari+noun+acc").out
    assert cli("build", "-o", "built").status == 0
    assert "one of: " in cli("draw").err


def test_a_command_for_packs_says_that_the_project_has_none(cli, transducer):
    assert "ox+Noun+Pl" in cli("analyse", "oxen").out
    assert "needs a pack" in cli("explain", "oxen").err


def test_json_saved_beside_the_pack_is_no_morph_table(cli, pack):
    Path("parsed.json").touch()  # as the shell's > does
    Path("parsed.json").write_text(cli("parse", "--format", "json", SENTENCE).out)
    Path("windows.json").write_text('{"version": 1}', encoding="utf-16")
    Path("f.json").write_text('{"TENSE": "past", "PRED": "vaa<SUBJ>", "SUBJ": {"PRED": "avan"}}')
    Path("s.lfg").write_text(SENTENCE)
    assert cli("test", "s.lfg", "--update").status == 0
    assert not exports(result := cli("generate", "parsed.json")) and "avan vantaan\n" in result.out
    Path("more.json").write_text('{"case": {"loc": {"label": "+loc", "marker": "il"}}}')
    assert cli("generate", "naay+noun+loc").out == "naayil\n"
    replace("more.json", '{"case"', '{"version": 1, "case"')
    assert "more.json:1: 'version'" in cli("generate", "naay+noun+loc").err


@pytest.mark.parametrize("fault", ["@FUNCTON", "(("])
@pytest.mark.parametrize("command", [["check"], ["parse", SENTENCE], ["regenerate", SENTENCE]])
def test_a_fault_is_reported_in_the_source_and_not_in_its_copy(cli, pack, fault, command):
    replace("grammar/syntax.lfg", "@FUNCTION", fault)
    result = cli(*command)
    assert "grammar/syntax.lfg:15" in result.out + result.err
    assert "bundle/grammar/syntax.lfg" not in result.out + result.err


def test_an_edited_copy_does_not_hide_an_edit_of_its_source(cli, pack):
    cli("export")
    replace("bundle/grammar/syntax.lfg", "Any number", "A number")
    assert cli("test").status == 0
    replace("grammar/syntax.lfg", "V (PUNCT)", "V")
    for result in (cli("test"), cli("test")):
        assert result.status == 2 and "this copy of grammar/syntax.lfg was edited" in result.err
    Path("bundle/grammar/syntax.lfg").unlink()
    assert cli("test").status == 1


def test_fragments_neither_pass_a_good_sentence_nor_fail_a_bad_one(cli, pack):
    replace(PROJECT_FILE, "version = 1", "version = 1\nfragments = true")
    assert cli("test", "--regenerate").status == 0
    assert "no sentence has several readings" in cli("bank", "testsuites/sentences.lfg").out
    for item, options, status in [
        ("aval vantaan .", [], 1),
        ("aval vantaan .", ["--update"], 1),
        ("zzz (1! 0 0 0)", [], 1),
        ("zzz vantaan (0! 0 0 0)", [], 1),
        ("aval vantaan (2+1 0 0)", [], 0),
        ("# expect: FIRST\n\naval vantaan", [], 0),
    ]:
        Path("s.lfg").write_text(item)
        assert cli("test", "s.lfg", *options).status == status, item


def test_a_bundle_stands_for_its_grammar_and_a_part_of_it_is_pointed_out(cli, pack):
    cli("export")
    assert [cli(*command, "-g", "bundle").status for command in (["parse", SENTENCE], ["test"])] == [0, 0]
    assert "only a part of the project's grammar" in cli("parse", "-g", "grammar/syntax.lfg", SENTENCE).err


def test_a_drafted_row_does_not_claim_the_example_of_another_category(cli):
    Path("words.att").write_text(NOUNS + "0 6 a a\n6 5 +Verb @0@\n")
    assert cli("new", "--fst", "words.att").status == 0
    plural, after_verb = (
        line for line in Path("tags.tsv").read_text().split("\n") if line.startswith("Pl\t")
    )
    assert "; as in oxen" in plural and "; elsewhere as in oxen" in after_verb


def test_a_generated_file_that_an_edit_keeps_stale_is_named_every_time(cli, pack):
    cli("export")
    replace("bundle/morph-tags.lfg", "= pres", "= now")
    replace("grammar/tags.tsv", "TENSE=past", "TENSE=gone")
    assert ["morph-tags.lfg.exported" in cli("parse", SENTENCE).err for _ in range(2)] == [True, True]
