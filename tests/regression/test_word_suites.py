import textwrap
from xml.etree import ElementTree

import pytest


@pytest.fixture
def run_group(toy, cli, write):
    """Runs one group of cases, whose first line is line 5 of the suite."""

    def run(group, *options):
        text = "version: 1\nlanguage: ./pack\ntests:\n  Group:\n" + textwrap.indent(group, "    ")
        return cli("test", write("suite.yaml", text), *options)

    return run


@pytest.mark.parametrize(
    "group",
    [
        "forms: {dog+noun+pl: dogs}",
        "forms:\n  dog|+noun|+anim|+pl=s: dogs",
        "forms: {dream+verb+past: [dreamt, dreamed]}",
        "forms: {dream+verb+past: [dreamt, ...]}",
        "forms: {dream+verb+past: dreamt, dream+verb+past: dreamed}",
        "forms: {ox+noun+pl: [oxen, ~oxs]}",
        "forms: {ox+noun+pl: ~oxs}",
        "forms: {dog+verb+past: []}",
        "forms: {blim+verb+guess+pres: blims}",
        "start: ox+noun\nforms: {+sg: ox, +pl+also: oxenque}",
        "forms: {no+noun+sg: no, null+noun+sg: null, 007+noun+sg: 007}",
        "forms:\n  ~a+noun+pl: \\~as",
        'forms: {dog+noun+pl: "do\\u00adgs"}',
        "readings: {dreams: [dream+verb+pres, dream+noun..., ~...+past]}",
        "readings: {doglamps: ...+cmp|lamp...}",
        "best: {dogs: ...+pl, oxen: ~...+sg}",
        "reject: [oxs, blims]",
    ],
)
def test_a_true_case_passes(run_group, group):
    result = run_group(group)
    assert (result.status, "passed" in result.out, "failed" in result.out) == (0, True, False)


@pytest.mark.parametrize(
    ("group", "message"),
    [
        ("forms: {ox+noun+pl: oxs}", "does not generate oxs; it generates oxen"),
        ("forms: {dream+verb+past: dreamt}", "also generates dreamed"),
        ('forms: {dream+verb+past: [dreamt, "..."]}', "does not generate ..."),
        ("forms: {dream+verb+past: [dreamt, ..., ~dreamed]}", "must not generate dreamed"),
        ("forms: {dog+noun+pl: []}", "generates dogs"),
        ("forms: {blim+verb+pres: blims}", "it generates nothing"),
        ("readings: {dogs: dog+noun}", "dogs lacks the reading dog+noun"),
        ("readings: {dogs: do...}", "lacks the reading"),
        ("readings: {dreams: ~...+verb...}", "must not be read as:\n        dream|+verb|+pres=s"),
        ("readings: {blims: ~...+verb...}", "must not be read as"),
        ("readings: {dogs: ~...+vreb...}", "no tag +vreb; did you mean '+verb'?"),
        ("forms: {dog+noun+plu: []}", "no tag +plu"),
        ("best: {dogs: ...+sg}", "the first reading is not"),
        ("best: {dogs: ~...+pl}", "the first reading must not be"),
        ("best: {xyz: ~...+pl}", "xyz has no analysis"),
        ("reject: [oxen]", "must be rejected, but is read as:\n        ox|+noun|+anim|+pl=en"),
    ],
)
def test_a_false_case_fails_with_its_line(run_group, group, message):
    result = run_group(group)
    assert result.status == 1
    assert "suite.yaml:5: FAILED Group: " in result.out
    assert message in result.out


def test_each_direction_is_checked_by_itself(run_group):
    extra_form, wrong_form = "forms: {dream+verb+past: dreamt}", "forms: {ox+noun+pl: oxs}"
    assert run_group(extra_form, "--direction", "analyse").status == 0
    assert "lacks the reading" in run_group(wrong_form, "--direction", "analyse").out
    assert "lacks the reading" not in run_group(wrong_form, "--direction", "generate").out
    assert "1 skipped" in run_group("reject: [oxen]", "--direction", "generate").out


def test_strict_wants_every_reading_listed(run_group):
    assert "dreams is also read as" in run_group("forms: {dream+verb+pres: dreams}", "--strict").out
    assert run_group("forms: {dream+verb+pres: dreams, dream+noun+pl: dreams}", "--strict").status == 0


def test_a_pending_case_fails_nothing_and_says_when_it_is_mended(run_group):
    result = run_group("pending: no such plural yet\nforms: {ox+noun+pl: oxs, dog+noun+pl: dogs}")
    assert result.status == 0
    assert "1 passed, 1 skipped" in result.out
    assert "dog+noun+pl passes, and need not be pending" in result.out


@pytest.mark.parametrize(
    ("group", "message"),
    [
        ("froms: {a: b}", ":5: unknown key 'froms'; did you mean 'forms'?"),
        ("forms:\n  dog+noun+pl:", ":6: expected a form"),
        ("forms:\n  dog+noun+pl:dogs", ":6: expected lines of 'analysis: forms', with a space"),
        ("forms:\n  dog+noun+pl: ~", ":6: nothing follows the ~"),
        ("forms: {dog+noun+pl: [...]}", ":5: this case expects nothing"),
        ("readings: {dogs: []}", ":5: this case expects nothing"),
        ("forms: {dog+noun+pl: [dogs, ~dogs]}", ":5: dogs is both wanted and ruled out"),
        ("forms:\n\tdog+noun+pl: dogs", "use spaces, not tabs"),
        ("reject: [a, b", "not valid YAML"),
        ("reject: [a\x07]", ":5: YAML forbids the character U+0007"),
        ("reject: " + "[" * 600, "nested too deeply"),
        ("forms: &loop {<<: *loop}", "expected lines of"),
        ("", "this suite has no cases"),
    ],
)
def test_a_faulty_suite_is_bad_input(run_group, group, message):
    result = run_group(group)
    assert result.status == 2
    assert message in result.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version: 2\nnovelty: 1", "needs a newer xle-bridge"),
        ("tests: {G: {reject: a}}", "starts with 'version: 1'"),
        ("version: 1\ntests: {G: {reject: a}}", "give one with -l LANG or --fst FILE"),
        ("", "the file is empty"),
    ],
)
def test_a_suite_needs_a_version_and_a_morphology(cli, write, text, message):
    result = cli("test", write("suite.yaml", text))
    assert result.status == 2
    assert message in result.err


GIELLALT = """
    Config:
      hfst:
        Gen: ../src/generator-gt-norm.hfstol
        Morph: ../src/analyser-gt-norm.hfstol
      foma:
        App: flookup
        Morph: built/xx.fst
    Tests:
      Noun - ox: # with a comment
        ox+noun+anim+pl: [oxen, ~oxs]
        ~ox+noun+anim+sg: oxen
        no+noun+sg: no
        no+noun+Gone: []
      Verb:
        dream+verb+past: dreamt
        dream+verb+past: dreamed
      Verb:
        dream+verb+pres:
          - dreams
"""


def test_a_giellalt_suite_runs_on_a_pack_a_transducer_or_its_own_config(cli, write, toy, toy_fst):
    suite = write("N-ox_gt-norm.yaml", GIELLALT)
    for options in (["-l", toy], ["--fst", toy_fst], []):
        result = cli("test", suite, *options)
        assert (result.status, result.out) == (0, f"{suite}: 6 passed\n")


def test_a_giellalt_negation_can_fail(cli, write, toy):
    result = cli("test", write("a.yaml", "Tests:\n  T:\n    ~ox+noun+pl: oxen\n"), "-l", toy)
    assert result.status == 1
    assert "a.yaml:3: FAILED" in result.out


def test_a_giellalt_name_can_limit_the_direction(cli, write, toy):
    text = "Tests: {T: {dream+verb+past: dreamt}}"
    assert cli("test", write("a_gt-desc.ana.yaml", text), "-l", toy).status == 0
    assert cli("test", write("a_gt-norm.gen.yaml", text), "-l", toy).status == 1


def test_a_lexicon_comes_from_the_suite_or_the_command_line(cli, write, toy, run_group):
    lexicon = write("own.tsv", "cat\tNs\n")
    assert run_group("forms: {cat+noun+pl: cats}").status == 1
    assert run_group("forms: {cat+noun+pl: cats}", "--lexicon", lexicon).status == 0
    text = "version: 1\nlanguage: ./pack\nlexicons: own.tsv\ntests: {G: {forms: {cat+noun+pl: cats}}}"
    assert cli("test", write("own.yaml", text)).status == 0


def test_a_folder_runs_past_a_broken_suite_and_junit_shows_all(cli, write, toy, tmp_path):
    write("suites/a.yaml", "Tests: [")
    write("suites/deeper/b.yml", 'Tests:\n  "<T> & \\x01":\n    ox+noun+pl: oxen\n    dog+noun+pl: dogen\n')
    write("suites/.hidden.yaml", "[")
    write("suites/notes.md", "[")
    result = cli("test", tmp_path / "suites", "-l", toy, "--junit", tmp_path / "report.xml")
    assert result.status == 2
    assert "Total: 1 passed, 1 failed; 1 of the 2 suites could not be run" in result.out
    report = ElementTree.parse(tmp_path / "report.xml").getroot()
    assert [report.get(name) for name in ("tests", "failures", "errors")] == ["3", "1", "1"]
    failed = report.find(".//testcase[failure]")
    assert failed.get("name") == "<T> & \\u0001: dog+noun+pl"
    assert "b.yml:4: " in failed.find("failure").text


def test_no_option_rewrites_a_word_suite(cli, write, toy):
    text = "Tests: {T: {ox+noun+pl: oxs}}"
    suite = write("a.yaml", text)
    assert cli("test", suite, "-l", toy, "--update").status == 1
    assert cli("test", suite, "-l", toy, "--junit", suite).status == 2
    assert suite.read_text() == text


def test_nothing_to_run_is_an_error(cli, tmp_path):
    assert "holds no word suite" in cli("test", tmp_path).err
    assert "no such file" in cli("test", tmp_path / "missing.yaml").err
