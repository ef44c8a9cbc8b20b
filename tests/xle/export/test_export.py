import json
import os
import shutil
import subprocess
import sys

import pytest

from xle_bridge.files.tables import format_row
from xle_bridge.lfg.parser import Parser
from xle_bridge.tags.table import TagTable


def only(result):
    (solution,) = result.optimal
    return solution.fstructure


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def parse(project, parse_by_all_routes):
    """Exports for just this sentence."""

    def run(sentence):
        done = project.export(words=sentence)
        assert done.status == 0, done.out + done.err
        return parse_by_all_routes(project.bundle, sentence)

    return run


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("ev", {"NUM": ["sg"], "CASE": ["nom"]}),
        ("evlarni", {"NUM": ["pl"], "CASE": ["acc"]}),
        ("buev", {"SPEC DEIXIS": ["proximal"], "NUM": ["sg"]}),
        ("geldiz", {"SUBJ PERS": ["3"], "SUBJ NUM": ["pl"], "TNS-ASP TENSE": ["past"]}),
        ("gelipturm", {"TNS-ASP PROG": ["+"], "VFORM": []}),
        ("evkapalar", {"NUM": ["pl"], "MOD NUM": ["sg"]}),
        ("gelcilarni", {"NUM": ["pl"], "CASE": ["acc"], "REL NUM": []}),
    ],
)
def test_a_word_gets_its_features_without_any_grammar(parse, word, expected):
    structure = only(parse(word))
    assert {path: structure.values(path) for path in expected} == expected


def test_a_compounds_earlier_stems_are_dispreferred_modifiers(parse):
    result = parse("evkapaev")
    assert [only(result).values(path)[0].name for path in ("PRED", "MOD PRED", "MOD MOD PRED")] == [
        "ev",
        "kapa",
        "ev",
    ]
    assert list(result.optimal[0].marks) == ["Compound", "Compound"]


def test_derivations_nest(parse):
    structure = only(parse("gelcidirdim"))
    assert (structure.name, structure["PREDLINK"].name, structure["PREDLINK"]["REL"].name) == (
        "be",
        "pro",
        "gel",
    )


def test_a_guess_is_marked(parse, project):
    result = parse("xaolar")
    assert (only(result).name, list(result.optimal[0].marks)) == ("xao", ["Guess"])
    assert "OPTIMALITYORDER NOGOOD Guess Compound." in (project.bundle / "grammar.lfg").read_text()


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("at geldim.", 1),
        ("at geldiz", 0),
        ("atlar evni gordiz .", 1),
        ("atlar evni geldiz", 0),
        ("atlar gordiz", 1),  # the passive's rewrite must leave the agreement tag alone
        ("atlar gordim", 0),
        ("at\u200clar geldiz", 1),
    ],
)
def test_the_grammar_writers_frames_hold_on_every_route(project, parse, sentence, count):
    project.add_grammar()
    assert len(parse(sentence).optimal) == count


def test_the_bundle_drops_into_a_grammar(project):
    project.add_grammar()
    project.export("--no-grammar", words="at geldim")
    assert not (project.bundle / "grammar").exists()
    project.write("bundle/toy.lfg", (project.rules / "toy.lfg").read_text())
    main = project.write(
        "bundle/main.lfg",
        """
        TOY HAND CONFIG (1.0)
          ROOTCAT S.
          FILES toy.lfg morph-tags.lfg morph-stems.lfg morph-rules.lfg morph-templates.lfg morph-config-b.lfg.
          LEXENTRIES (MORPH XX) (TOY HAND). RULES (MORPH XX) (TOY HAND). TEMPLATES (MORPH XX) (TOY HAND).
          MORPHOLOGY (ROUTE-B XX).
          GOVERNABLERELATIONS SUBJ OBJ.
        ----
        """,
    )
    assert only(Parser(main).parse("at geldim"))["SUBJ"].name == "at"


def test_a_template_may_single_out_a_stem(project, parse):
    project.write(
        "sublexical_rules/xx/t.lfg",
        """
        TOY HAND TEMPLATES (1.0)
        UNLISTED-N(_s) = (^ PRED) = '_s' { _s = at (^ ANIM) = + | _s ~= at }.
        ----
        """,
    )
    assert only(parse("atlar"))["ANIM"] == "+"


def test_initial_tags_describe_the_whole_word(project, parse_by_all_routes):
    project.table += [
        {"tag": "vowel", "initial": "a e", "lfg": "ONSET=v"},
        {"tag": "other", "initial": "*", "lfg": "ONSET=c"},
    ]
    onsets = {"ev": "v", "buev": "c", "evkapa": "v", "kapaev": "c", "xa": "c"}
    assert project.export(words=" ".join(onsets)).status == 0
    assert {word: only(parse_by_all_routes(project.bundle, word))["ONSET"] for word in onsets} == onsets


def test_rare_stems_are_marked(project, parse_by_all_routes):
    project.table += [
        {"tag": "rare", "below": "4", "xle": "Rare $ o::*"},
        {"tag": "obscure", "below": "1", "xle": "Obscure $ o::*"},
    ]
    entries = ["evl\tN\tcompounds\t3", "gel\tN\t\t0", "atl\tN\t\t4", "ev\tN\t\t0"]
    project.write("fst/xx/lexicon/b.tsv", "\n".join(["lemma\tclass\tlabels\tfrequency", *entries]))
    marks = {
        "evl": ["Rare"],
        "bugellar": ["Obscure"],
        "evlev": ["Compound", "Rare"],
        "xa": ["Guess"],
        **{common: [] for common in ("ev", "atl", "geldim")},
    }
    assert project.export(words=" ".join(marks)).status == 0
    assert {
        word: sorted(parse_by_all_routes(project.bundle, word).optimal[0].marks) for word in marks
    } == marks


def test_overrides_replace_a_words_analyses(project, parse):
    project.write("sublexical_rules/xx/overrides.txt", "ev : /home/ +noun +pl\n")
    structure = only(parse("ev"))
    assert (structure.name, structure["NUM"]) == ("home", "pl")


AWKWARD_LEMMAS = [
    *("a|b", "|", "a|", "a=b", "=a", "%", "%stem", "0", "?", "a+b", "+", "-", "--", "----", "a:b", "a/b"),
    *('a"b', "a'b", "a`b", "a\\b", "a.", ".", "a;b", "(a)", "{a}", "<a>", "a_", "c", "e", "$", "^", "!", "*"),
    *("NULL", "ETC", "a#", "#ab", "-token", "-unknown", "a“b”", "a‘b’", "two words", "é"),
]


def test_any_lemma_survives(project, parse_by_all_routes):
    project.write("fst/xx/lexicon/b.tsv", "".join(format_row([lemma, "N"]) for lemma in AWKWARD_LEMMAS))
    words = {
        f"{prefix}{lemma}{end}": lemma
        for lemma in AWKWARD_LEMMAS
        for prefix, end in (("bu", "lar"), ("", ""))
    }
    done = project.export(words="\n".join(words))
    assert done.status == 0, done.out
    assert {word: only(parse_by_all_routes(project.bundle, word)).name for word in words} == words


def test_the_networks_carry_only_stems_and_tags(project):
    project.export(words="buevlar")
    assert (
        "buevlar : +prefixed +prox /ev/ +noun +pl +CASE-nom\n" in (project.bundle / "words.txt").read_text()
    )
    text = (project.bundle / "fst" / "lexicon.pl").read_text()
    assert '"+pl"' in text
    assert not any(symbol in text for symbol in ('"|"', '"="', "∅"))


@pytest.mark.skipif(shutil.which("foma") is None, reason="needs foma")
def test_foma_runs_the_xfst_script(project):
    project.export()
    subprocess.run(["foma", "-q", "-f", "compile.xfst"], cwd=project.bundle, check=True, capture_output=True)

    def look_up(name, text):
        command = ["flookup", "-x", project.bundle / "fst" / f"{name}.fst"]
        return set(subprocess.run(command, input=text, capture_output=True, text=True).stdout.split())

    assert look_up("lexicon", "evlarni\n") == {"ev+noun+pl+acc"}
    assert look_up("tokenizer", "at geldim.\n") == {"at@geldim.@", "at@geldim@.@"}
    project.write("fst/xx/lexicon/b.tsv", "su\tN\n")
    assert "lexicon.fst is out of date" in project.export().err


def test_a_tag_with_no_row_is_named_and_nothing_is_written(project):
    project.table = [row for row in project.table if row["tag"] not in ("acc", "3pl")]
    done = project.export()
    assert done.status == 2
    assert "tags.tsv: the tag table has no row for the tags +3pl +acc" in done.err
    assert not project.bundle.exists()


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"tag": "acc", "after": "V"}, "no row for +acc after the category N"),
        ({"tag": "acc", "xle": "(^ CASE = acc"}, "tags.tsv:5: xle: ')' is missing"),
        ({"tag": "acc", "xle": "(^ A) = b. +x N * "}, "tags.tsv:5: xle: leave out the period"),
        ({"tag": "acc", "initial": "a"}, "tags.tsv:5: initial: the networks already emit +acc"),
    ],
)
def test_faults_in_the_table_are_placed(project, row, message):
    project.table[3] = row
    done = project.export()
    assert (done.status, message in done.err) == (2, True), done.err


def test_export_ends_with_the_check(project):
    project.table[0]["lfg"] = "NUM=sg"
    done = project.export()
    assert done.status == 1
    assert "+noun gives NUM = sg" in done.out


def test_the_table_goes_out_as_tsv_and_json(project):
    project.export()
    rows = {row["tag"]: row for row in json.loads((project.bundle / "tags.json").read_text())["rows"]}
    assert rows["+3pl"]["lfg"] == {"SUBJ PERS": "3", "SUBJ NUM": "pl"}
    assert TagTable.load(project.bundle / "tags.tsv").tags == rows.keys()


def test_export_is_the_same_in_every_process(project):
    project.add_grammar()
    project.export(words="evkapalar gelcidirdim xa gordim")
    for seed in "12":
        folder = project.folder / seed
        command = ["export", "-l", project.pack, "-o", folder, "--vocabulary", project.folder / "words.txt"]
        environment = {**os.environ, "PYTHONHASHSEED": seed, "XLE_BRIDGE_CACHE": f"{folder}-cache"}
        subprocess.run([sys.executable, "-m", "xle_bridge", *command], env=environment, capture_output=True)
        assert contents(folder) == contents(project.bundle)


def test_an_edited_file_is_kept_and_counts_for_route_c(project):
    project.export()
    project.edit("morph-tags.lfg", "(^ NUM) = pl", "(^ NUM) = pl (^ CASE) = acc")
    edited = (project.bundle / "morph-tags.lfg").read_text()
    assert "kept your" not in project.export("--no-check").err
    project.table[0]["lfg"] = "PERS=2; (NUM=sg)"
    for _ in range(2):
        assert "morph-tags.lfg.exported" in project.export("--no-check", words="evlar").err
        assert (project.bundle / "morph-tags.lfg").read_text() == edited
    assert "(^ PERS) = 2" in (project.bundle / "morph-tags.lfg.exported").read_text()
    assert "(^ NUM) = pl (^ CASE) = acc" in (project.bundle / "morph-fullforms.lfg").read_text()


@pytest.mark.parametrize("name", ["xlerc", "grammar.lfg"])
def test_a_file_that_the_user_wrote_first_is_kept(project, name):
    project.write(f"bundle/{name}", "mine\n")
    assert project.export().status == 0
    assert (project.bundle / name).read_text() == "mine\n"
    assert "utf-8" in (project.bundle / f"{name}.exported").read_text()


def test_only_untouched_leftovers_are_removed(project):
    project.export()
    project.edit("words.txt", "/ev/", "/house/")
    assert project.export("--routes", "c").status == 0
    assert [(project.bundle / name).exists() for name in ("words.txt", "fst/lexicon.pl")] == [True, False]
    assert only(Parser(project.bundle / "grammar.lfg").parse("ev")).name == "ev"


@pytest.mark.parametrize(
    ("manifest", "message"),
    [('{"name": "app"}', "not the manifest"), ('{"format": "xle-bridge bundle", "version": 2}', "newer")],
)
def test_a_strange_manifest_stops_the_export(project, manifest, message):
    project.write("bundle/manifest.json", manifest)
    assert message in project.export().err
    assert contents(project.bundle) == {"manifest.json": manifest.encode()}


@pytest.mark.parametrize(
    "text",
    [
        "evlar\ngeldim\n",
        "“evlar”, geldim!",
        "# at\n\nS: evlar geldim (2! 1+1 0.002 11)\n",
        "# text = at\n1\tevlar\tat\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tgeldim\tgel\tVERB\t_\t_\t0\troot\t_\t_\n",
    ],
)
def test_the_vocabulary_may_be_a_list_a_text_a_test_file_or_a_treebank(project, text):
    project.export(words=text)
    lines = (project.bundle / "words.txt").read_text().splitlines()[1:]
    assert [line.split()[0] for line in lines] == ["evlar", "geldim"]


def test_the_default_vocabulary_is_the_packs_own_sentences(project):
    assert "left out" in project.export(words="").err
    assert "need a --vocabulary" in project.export("--routes", "b", words="").err
    project.write("testsuites/xx/s.lfg", "atlar xa qqq\n")
    assert "1 known, 1 guessed, 1 unknown" in project.export(words="").out
    assert (project.bundle / "unknown-words.txt").read_text() == "qqq\n"
