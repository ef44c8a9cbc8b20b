"""Slips in a word suite that must not pass."""

import textwrap
from pathlib import Path

import pytest

from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.network import Network


@pytest.fixture
def run_group(starter, cli):
    def run(group, *options):
        head = "version: 1\nlanguage: ./xx\ntests:\n  Sound: {forms: {eli+noun+acc: eliyai}}\n  Group:\n"
        Path("s.yaml").write_text(head + textwrap.indent(group, "    "), encoding="utf-8")
        return cli("test", "s.yaml", *options)

    return run


@pytest.mark.parametrize(
    ("group", "cause"),
    [
        ("reject: naayai, eliyai", "is read as one word"),
        ("reject: maramai, maramkal", "is read as one word"),
        ('reject: "naayai, eliyai"', "is read as one word"),
        ("reject: naayai,eliyai", "is read as one word"),
        ("reject: [naayai eliyai]", "is read as one word"),
        ("reject: [naayai; eliyai]", "is read as one word"),
        ("reject: naayai/eliyai", "is read as one word"),
        ("reject:\n  naayai\n  eliyai", "is read as one word"),
        ("reject: |\n  naayai\n  maramai", "is read as one word"),
        ("reject:\n  -naayai\n  -eliyai", "is read as one word"),
        ("reject:\n  - maramai\n    - naayai", "is read as one word"),
        ("reject:\n  -naayai", "hyphen-minus"),
        ("reject:\n  – naayai", "is read as one word"),
        ("reject: [“naayai”]", "quotation mark"),
        ("reject: [‘maramai’]", "quotation mark"),
        ("reject: (naayai)", "parenthesis"),
        ("reject: naayai]", "square bracket"),
        ("reject: [~naayai]", "tilde"),
        ('reject: ["*naayai"]', "asterisk"),
        ("reject: [naayai.]", "full stop"),
        ("reject: naayai#why", "number sign"),
        ("reject: [Naayai]", "capital letter"),
        ("reject: [nаayai]", "cyrillic"),
        ("reject: naay+noun+acc", "plus sign"),
        ("forms:\n  naay+noun+acc: ~naayai, ~x", "is read as one word"),
        ("forms:\n  naay+noun+acc: [~naayai ~x]", "is read as one word"),
        ("forms:\n  naay+noun+acc: ~“naayai”", "quotation mark"),
        ('forms:\n  naay+noun+acc: ~"naayai"', "quotation mark"),
        ("forms:\n  nay+noun+acc: ~naayai", "no lemma 'nay'"),
        ("forms:\n  nay+noun+acc: []", "no lemma 'nay'"),
        ("forms:\n  naay +noun+acc: []", "no lemma 'naay '"),
        ("forms:\n  naay+noun+acc.: []", "a stray '.'"),
        ("forms:\n  naay+noun acc: []", "no lemma ' acc'"),
        ("forms:\n  naay+noun...: []", "stands for tags only"),
        ("forms:\n  +acc: []", "has no lemma"),
        ("forms:\n  naay+acc+noun: ~naayai", "has no form"),
        ("forms:\n  naay+verb+acc: [~naayai, ...]", "has no form"),
        ("readings:\n  naayai: ~nay+noun+acc", "no lemma 'nay'"),
        ("readings:\n  naayai: ~naay+noun+acc, ~x", "is read as one analysis"),
        ("readings:\n  naayai: ~naay+noun", "write ~naay+noun..."),
        ("readings:\n  naayai: ~+acc", "write ~...+acc..."),
        ("readings:\n  naayai: ~...+noun", "write ~...+noun..."),
        ("readings:\n  naayai: ~…+acc", "no lemma '…'"),
        ("readings:\n  naayai: ~...acc", "no lemma 'acc'"),
        ("readings:\n  naayai, eliyai: ~...", "is read as one word"),
        ("best:\n  naayai: ~nay+noun+acc", "no lemma 'nay'"),
    ],
)
def test_a_negative_case_with_a_slip_fails(run_group, group, cause):
    result = run_group(group)
    assert (result.status, "FAILED Group" in result.out) == (1, True)
    assert cause in result.out


@pytest.mark.parametrize(
    "group",
    [
        'reject: [naay-ai, "naay ai", ",,", "10:30", "1,5", xyz, \\-naayai, \\Naayai]',
        "forms: {naay+noun+acc: ~naayyai, naay+verb+past+1sg: []}",
        "unknown: [nay]\nforms: {nay+noun+acc: ~naayai, nay+noun+dat: []}",
        "readings: {paarttaanaa: ~...+3sgm, naayai: [~eli+noun+acc, ~...+verb...], qq: ~...}",
    ],
)
def test_a_negative_case_that_means_what_it_says_passes(run_group, group):
    assert "failed" not in (out := run_group(group).out) and "passed" in out


@pytest.mark.parametrize(
    ("group", "cause"),
    [
        ("pending: false\nreject: [naayai]", ":6: 'pending: false' would still skip"),
        ("pending: No\nreject: [naayai]", ":6: 'pending: No' would still skip"),
        ("reject: !naayai maramai", ":6: YAML drops '!naayai'"),
        ("best: {naayai: [...+dat, ...]}", ":6: ... fits any first reading"),
    ],
)
def test_a_line_that_would_switch_a_check_off_is_refused(run_group, group, cause):
    result = run_group(group)
    assert (result.status, cause in result.err) == (2, True)


def test_a_lemma_that_was_declared_unknown_must_stay_so(run_group):
    assert "the lexicon has 'naay'" in run_group("unknown: [naay]\nreject: [maramai]").out


def test_a_run_that_skips_every_case_fails(cli, starter):
    Path("s.yaml").write_text("version: 1\nlanguage: ./xx\ntests: {G: {pending: later, reject: [naayai]}}")
    for options in ([], ["--direction", "generate"]):
        result = cli("test", "s.yaml", "--junit", "r.xml", *options)
        assert (result.status, "nothing was tested" in result.err) == (1, True)
        assert 'errors="1"' in Path("r.xml").read_text()
    beside_others = cli("test", "s.yaml", "xx/testsuites/words.yaml")
    assert (beside_others.status, "every case of this suite was skipped" in beside_others.err) == (0, True)


@pytest.mark.parametrize("suite", ["fst/ta/tests/s.yaml", "testsuites/ta/words/s.yaml"])
def test_the_users_own_pack_outranks_a_shipped_one_of_its_code(cli, write, tmp_path, suite):
    cli("new", "ta", "-o", tmp_path / "fst/ta")
    path = write(suite, "version: 1\nlanguage: ta\ntests: {G: {reject: [naayai]}}")
    assert "must be rejected" in cli("test", path).out


@pytest.fixture
def giellalt(cli, write, tmp_path):
    words = [("+Sg", "ox"), ("+Pl", "oxen"), ("+Du", "oxen")]
    analyser = Network.from_pairs([((*"ox", "+N", tag), word) for tag, word in words])
    (tmp_path / "ox.fst").write_bytes(foma.dumps(analyser))
    (tmp_path / "gen.fst").write_bytes(foma.dumps(analyser.inverted()))
    (tmp_path / "old.fst").write_bytes(foma.dumps(Network.from_pairs([("oxes", (*"ox", "+N", "+Pl"))])))

    def run(tests, *options, files="Gen: gen.fst, Morph: ox.fst", name="s.yaml"):
        return cli("test", write(name, f"Config: {{foma: {{{files}}}}}\nTests: {tests}"), *options)

    return run


def test_as_in_morph_test_a_line_of_only_negatives_allows_no_form(giellalt):
    assert "generates oxen" in giellalt("{T: {ox+N+Pl: ~oxes}}").out
    assert giellalt("{T: {ox+N+Sg+Pl: ~oxes}}").status == 0
    assert "no lemma 'oks'" in giellalt("{T: {oks+N+Pl: ~oxen}}").out


def test_as_in_morph_test_strict_compares_within_each_group(giellalt):
    assert giellalt("{A: {ox+N+Pl: oxen}, B: {ox+N+Du: oxen}}", "--strict").status == 1
    assert giellalt("{A: {ox+N+Pl: oxen, ox+N+Du: oxen}}", "--strict").status == 0


def test_as_in_morph_test_the_generator_is_its_own_transducer(giellalt):
    assert giellalt("{T: {ox+N+Sg: ox}}", files="Gen: gen.fst", name="s.gen.yaml").status == 0
    assert giellalt("{T: {ox+N+Sg: oxen}}", files="Gen: gen.fst").status == 1
    assert "it generates oxes" in giellalt("{T: {ox+N+Pl: oxen}}", files="Gen: old.fst, Morph: ox.fst").out


def test_a_giellalt_group_without_its_indent_is_refused(giellalt):
    assert ":3: 'B' is neither" in giellalt("{A: {ox+N+Sg: ox}}\nB: {ox+N+Sg: oxen}").err


def test_a_suite_of_only_rejects_does_not_pass_on_the_wrong_language(cli, starter, write):
    suite = write("s.yaml", "version: 1\ntests: {G: {reject: [நாயை]}}")
    assert "has no letter of" in cli("test", suite, "-l", "xx").out
