"""The expected trees follow UD's guidelines, and are model-labelled."""

import io
import random

import pytest
from udtools import Validator

from tools.evaluation import grammar as evaluation

TREES = {
    "Kim this hot tea drank has.": "5:nsubj 4:det 4:amod 5:obj 0:root 5:aux 5:punct",
    "Kim cook is": "2:nsubj 0:root 2:cop",
    "Kim this cook": "3:nsubj 3:det 0:root",
    "Kim New York in ran": "5:nsubj 5:obl 2:fixed 2:case 0:root",
    "Kim tea, rice and cook drank": "7:nsubj 7:obj 4:punct 2:conj 6:cc 2:conj 0:root",
    "Kim ran and rained.": "2:nsubj 0:root 4:cc 2:conj 2:punct",
    "Kim Lee cook is that said": "6:nsubj 3:nsubj 6:ccomp 3:cop 3:mark 0:root",
    "Kim eating ran": "3:nsubj 3:advcl 0:root",
    "running cook ran": "2:acl:relcl 3:nsubj 0:root",
    "rained": "0:root",
    "tea drank has Kim only.": "2:obj 4:csubj 2:aux 0:root 4:dep 4:punct",
}


def rows(text):
    return [line.split("\t") for line in text.split("\n") if "\t" in line]


def links(text):
    return " ".join(f"{row[6]}:{row[7]}" for row in rows(text))


def comments(text, key):
    return [line.split(" = ", 1)[1] for line in text.split("\n") if line.startswith(f"# {key} = ")]


@pytest.fixture
def conllu(cli, head_final):
    return lambda *more, **named: cli("parse", "-g", head_final, "--format", "conllu", *more, **named)


@pytest.fixture
def faults(tmp_path):
    """Gives what UD's validator reports at level 2."""

    def validate(text):
        (tmp_path / "out.conllu").write_text(text, encoding="utf-8", newline="")
        report = io.StringIO()
        state = Validator(lang="ud", level=2, output=report).validate_files([str(tmp_path / "out.conllu")])
        return "" if state.passed() else report.getvalue()

    return validate


def test_content_words_are_the_heads(conllu, faults):
    run = conllu(*TREES)
    assert dict(zip(TREES, map(links, run.out.split("\n\n")), strict=False)) == TREES
    assert (run.status, set(comments(run.out, "parse")), faults(run.out)) == (0, {"full"}, "")
    assert [row[2:4] for row in rows(run.out)[3:6]] == [["tea", "NOUN"], ["drink", "VERB"], ["_", "AUX"]]
    assert "root" in faults(run.out.replace("\t5\tnsubj", "\t0\troot"))


def test_fragments_and_skipped_words_join_the_last_clause(conllu):
    run = conllu("--fragments", "(zzz) Kim ran!")
    assert comments(run.out, "parse") == ["fragments"]
    assert [row[1] for row in rows(run.out)] == ["(", "zzz", ")", "Kim", "ran", "!"]
    assert links(run.out) == "2:punct 5:obl 2:punct 5:nsubj 0:root 5:punct"


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        # The adjective passes over the first member of the compound, and the postposition goes back.
        ("hot zzz yyy in , rained", "3:amod 3:compound 6:obl 3:case 3:punct 0:root"),
        # Two nouns in mid-sentence are no verbless clause, and an unknown last word may be the verb.
        ("tea rice , zzz", "2:compound 4:dep 2:punct 0:root"),
    ],
)
def test_pieces_are_joined_by_their_classes(conllu, sentence, expected):
    assert links(conllu("--fragments", sentence).out) == expected


def test_every_line_with_text_is_a_sentence_and_keeps_its_number(conllu, faults):
    run = conllu(stdin="Kim ran\n\n  \n# Kim ran\nNP: Kim\n...\n")
    assert comments(run.out, "sent_id") == ["1", "4", "5", "6"]
    assert comments(run.out, "text") == ["Kim ran", "# Kim ran", "NP: Kim", "..."]
    assert comments(run.out, "parse") == ["full", "none", "none", "none"]
    assert (run.status, faults(run.out)) == (1, "")
    assert "sentence 4 has no parse: unknown word '#'" in run.err


@pytest.mark.parametrize("options", [[], ["--fragments"]])
def test_any_text_gives_a_valid_tree(conllu, faults, options):
    words = [*" ".join(TREES).split(), *"_#=|(”,.\\\u0301\u200cİ", "1-2", "e\u0301", "a\u200d", "க்"]
    choose = random.Random(1).choice
    lines = [
        "".join(choose(words) + choose([" ", " ", "\t", "", "\xa0"]) for _ in range(7)) for _ in range(60)
    ]
    run = conllu(*options, stdin="\n".join([*lines, "x" * 3000, "Kim " * 1200]))
    assert (len(comments(run.out, "text")), faults(run.out)) == (62, "")


def test_a_grammars_own_rules_go_first(conllu, head_final, tmp_path):
    head_final.with_name("dependencies.toml").write_text(
        'version = 1\nconjunct_head = "last"\n[promotions]\n"PREDLINK if ^lemma=be" = "none"\n'
        '[functions]\n"SUBJ if NUM=sg ~^OBJ" = "nsubj:nc"\n'
    )
    assert links(conllu("Kim cook is").out) == "3:nsubj:nc 3:xcomp 0:root"
    assert links(conllu("Kim tea and rice drank").out) == "5:nsubj 4:conj 4:cc 5:obj 0:root"
    (tmp_path / "other.toml").write_text("version = 1\nhead_final = false\n")
    assert links(conllu("--mapping", tmp_path / "other.toml", "Kim cook is").out) == TREES["Kim cook is"]
    assert links(conllu("--mapping", tmp_path / "other.toml", "xx yy").out) == "0:root 1:compound"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version = 2", ":1: this file has format version 2"),
        ("version = 1\n[function]", ":2: unknown key 'function'; did you mean 'functions'?"),
        ('version = 1\n[functions]\nSUBJ = "nsubject"', ":3: 'nsubject' is no UD relation"),
        ('version = 1\n[functions]\nSUBJ = "root"', ":3: 'root' is no UD relation"),
        ('version = 1\n[functions]\n"SUBJ CASE=dat" = "obl"', ":3: a rule here is functions, and then"),
        ('version = 1\n[functions]\n"OBJ if CASE = dat" = "obl"', ":3: '=' is no test"),
        ('version = 1\n[markers]\n"lema=x" = "aux"', ":3: a word has no 'lema'; did you mean 'lemma'?"),
        ('version = 1\n[markers]\n"upos=Verb" = "aux"', ":3: 'Verb' is no UD part of speech"),
        ('version = 1\n[markers]\n"side=after" = "aux"', ":3: side is left or right"),
        ('version = 1\n[doubtful]\nAPP = "none"', ":3: 'none' must be cut or keep"),
        ('version = 1\n[pieces]\n"*" = "dep"', ":3: 'dep' must be a relation and then one of"),
    ],
)
def test_a_faulty_mapping_is_refused(conllu, tmp_path, text, message):
    (tmp_path / "bad.toml").write_text(text)
    run = conllu("--mapping", tmp_path / "bad.toml", "Kim ran")
    assert (run.status, run.out) == (2, "")
    assert f"bad.toml{message}" in run.err


def test_a_bundle_gives_its_tag_table_and_carries_its_mapping(project, cli, faults):
    universal = {"noun": ("NOUN", "Number=Sing"), "verb": ("VERB", ""), "pl": ("", "Number=Plur")}
    for row in project.table:
        row["upos"], row["ud"] = universal.get(row["tag"], ("", "Case=Acc" * (row["tag"] == "acc")))
    project.add_grammar()
    mapping = project.write("sublexical_rules/xx/dependencies.toml", 'version = 1\nfunctions.OBJ = "obj:x"')
    assert project.export(words="").status == 0
    command = ("parse", "-g", project.bundle / "grammar.lfg", "--format", "conllu")
    run = cli(*command, "atlar evkapani gordiz.", "atlar atlar")
    assert [" ".join(row[1:8]) for row in rows(run.out)[:3]] == [
        "atlar at NOUN +noun+pl Number=Plur 3 nsubj",
        "evkapani evkapa NOUN +noun+cmp+noun+acc Case=Acc|Number=Sing 3 obj:x",
        "gordiz gor VERB +verb+past+3pl _ 0 root",
    ]
    assert (rows(run.out)[-1][2:4], faults(run.out)) == (["at", "NOUN"], "")
    assert rows(cli(*command, "--hide", "Number", "at evni gordim").out)[1][5] == "Case=Acc"
    assert rows(cli(*command, "--only", "tree", "at evni gordim").out)[1][2:7] == ["_", "NOUN", "_", "_", "3"]
    mapping.write_text("version = 1")
    assert "this bundle is stale" in cli(*command, "at geldim").err


def test_the_evaluation_compares_written_words(head_final, tmp_path, capsys):
    words = [
        "1 Kim 4 nsubj _",
        "2-3 rice _ _ _",
        "2 ri 4 obl _",
        "3 ce 2 case _",
        "4 drank 0 root SpaceAfter=No",
    ]
    words += ["5 . 4 punct _", "1 zzz 0 root _", "2 rained 1 parataxis _"]
    lines = [
        "\t".join([n, form, *"____", head, rel, "_", misc])
        for n, form, head, rel, misc in map(str.split, words)
    ]
    (tmp_path / "gold.conllu").write_text("\n".join(lines))
    assert evaluation.main([str(tmp_path / "gold.conllu"), "-g", str(head_final), "--faults"]) == 0
    out = capsys.readouterr().out
    assert "Kim rice drank.\tfull\n  rice is obj of drank., in the treebank obl of drank.\n" in out
    assert (
        "full: 1 of 2 (50.0%)\nany: 2 of 2 (100.0%)\nheads: 3 of 5 (60.0%)\nheads and relations: 2 of 5"
        in out
    )
    assert "core: F-score 66.7%, with 1 right of 2 found and 1 in the treebank" in out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "has no sentences"),
        ("1\tKim\n", ":1: a CoNLL-U line has 10 columns"),
        ("x" + "\t_" * 9, "is no ID"),
    ],
)
def test_the_evaluation_refuses_what_is_no_treebank(tmp_path, capsys, text, message):
    (tmp_path / "bad.conllu").write_text(text, encoding="utf-8")
    assert evaluation.main([str(tmp_path / "bad.conllu")]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("bands", "tag_costs", "lemma"),
    [((9, 2), "", "at"), ((2, 9), "", "atlar"), ((9, 2), '"+pl" = 8', "atlar")],
)
def test_the_packs_ranking_breaks_ties(project, cli, bands, tag_costs, lemma):
    project.write("fst/xx/pack.toml", f'version = 1\ncode = "xx"\n[ranking.tags]\n{tag_costs}')
    project.write("fst/xx/lexicon/a.tsv", "at\tN\t\t{}\natlar\tN\t\t{}\ngel\tV".format(*bands))
    project.add_grammar()
    project.write("sublexical_rules/xx/toy.lfg", "TOY HAND RULES (1.0)\nS --> N.\n----\n")
    assert project.export("--no-check", words="atlar").status == 0
    for route in "ab":
        run = cli(
            "parse", "-g", project.bundle / f"route-{route}.lfg", "--format", "conllu", "-n", "5", "atlar"
        )
        assert [row[2] for row in rows(run.out)] == [lemma, *{"at", "atlar"} - {lemma}]
    (project.bundle / "ranking.json").write_text('{"version": 1}')
    assert (
        "ranking.json: this file is damaged"
        in cli("parse", "-g", project.bundle / "route-a.lfg", "atlar").err
    )
