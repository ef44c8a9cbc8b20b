import json

import pytest

TEXT = "they fish the fish."
TAGGED = "they/PRON fish/VERB the/DET fish/NOUN ./PUNCT\n"


def rows(text):
    return [line.split("\t") for line in text.split("\n") if line and line[0] != "#"]


def test_arguments_a_file_and_standard_input_agree(cli, pack, tmp_path):
    (tmp_path / "in").write_bytes((TEXT + "\r\n").encode("utf-16"))
    for arguments, stdin in (([TEXT], ""), (TEXT.split(), ""), (["-i", tmp_path / "in"], ""), ([], TEXT)):
        assert cli("tag", "-l", pack, "--format", "tagged", *arguments, stdin=stdin).out == TAGGED


def test_conllu_out(cli, pack):
    out = cli("tag", "-l", pack, "--tagset", "shallow", "we  eat. they saw").out
    assert out.startswith("# sent_id = 1\n# text = we eat.\n")
    assert "\n\n# sent_id = 2\n# text = they saw\n" in out and out.endswith("\n\n")
    assert [row[:5] + row[6:] for row in rows(out)[:3]] == [
        ["1", "we", "we", "PRON", "NNPC", "_", "_", "_", "Chunk=B-NP|SpacesAfter=\\s\\s"],
        ["2", "eat", "eat", "VERB", "VF", "_", "_", "_", "Chunk=B-VFP|SpaceAfter=No"],
        ["3", ".", ".", "PUNCT", "PU", "_", "_", "_", "Chunk=O"],
    ]


def test_the_other_formats(cli, pack):
    def run(name):
        return cli("tag", "-l", pack, "--format", name, "the dogs eat").out

    assert run("brackets") == "[NP the/DET dogs/NOUN] [VFP eat/VERB]\n"
    assert run("iob") == "the\tDET\tB-NP\ndogs\tNOUN\tI-NP\neat\tVERB\tB-VFP\n\n"
    dogs = json.loads(run("jsonl"))["words"][1]
    assert (dogs["start"], dogs["end"], dogs["lemma"], dogs["analysis"]) == (4, 8, "dog", "dog|+noun|+pl=s")


def test_the_reading_follows_the_sentence(cli, pack):
    out = cli("tag", "-l", pack, "she lens the lens").out
    assert [row[2:4] for row in rows(out)[1::2]] == [["len", "VERB"], ["lens", "NOUN"]]


def test_conllu_in_keeps_its_lines_and_ignores_its_answers(cli, pack, conllu):
    def run(answers):
        text = conllu(
            "# sent_id = a", "1-2 wefish", f"1 we {answers} 2 nsubj", f"2 fish {answers} 0 root", "2.1 x"
        )
        text = text.replace("root\t_\t_", "root\t0:root\tChunk=O|Gloss=g")
        return cli("tag", "-l", pack, "--input-format", "conllu", stdin=text).out

    out = run("_ _ _")
    assert out == run("wrong ADJ Case=Gen")
    assert out.startswith("# sent_id = a\n1-2\twefish\t_")
    assert [(row[0], row[3], *row[6:]) for row in rows(out)[1:]] == [
        ("1", "PRON", "2", "nsubj", "_", "Chunk=B-NP"),
        ("2", "VERB", "0", "root", "0:root", "Chunk=B-VFP|Gloss=g"),
        ("2.1", "_", "_", "_", "_", "_"),
    ]


def test_a_pack_with_no_sentences_tags_by_rank(cli, bare_pack):
    out = cli("tag", "-l", bare_pack, "--format", "brackets", "the dogs eat 12 zzz % !").out
    assert out == "[NP the/DET dogs/NOUN] [VNFP eat/VERB] [NP 12/NUM] zzz/X %/SYM !/PUNCT\n"


def test_own_chunk_rules(cli, pack, tmp_path):
    (tmp_path / "r").write_text("CLAUSE: {<NNPC><VF>}")
    out = cli("tag", "-l", pack, "--rules", tmp_path / "r", "--format", "brackets", "we eat").out
    assert out == "[CLAUSE we/PRON eat/VERB]\n"


@pytest.mark.parametrize("options", [[], ["--no-morphology"]])
def test_training_is_repeatable(cli, bare_pack, corpus, tmp_path, options):
    for name in "ab":
        result = cli("train", "-l", bare_pack, corpus, "-o", tmp_path / name, *options)
    assert "24 sentences, 114 words, 5 tags" in result.err
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    assert cli("tag", "-l", bare_pack, "--model", tmp_path / "a", "--format", "tagged", TEXT).out == TAGGED


def test_another_tagset_goes_to_xpos(cli, bare_pack, corpus, tmp_path):
    text = corpus.read_text()
    for ud, own in {"VERB.Fin": "VF", "NOUN": "NN", "PRON": "NNPC", "PUNCT": "PU"}.items():
        text = text.replace(ud, own)
    corpus.write_text(text)
    cli("train", "-l", bare_pack, corpus, "-o", tmp_path / "m")
    out = cli("tag", "-l", bare_pack, "--model", tmp_path / "m", "we eat the dog").out
    assert [(row[3], row[4], row[9]) for row in rows(out)] == [
        ("PRON", "NNPC", "Chunk=B-NP"),
        ("VERB", "VF", "Chunk=B-VFP"),
        ("DET", "DET", "Chunk=B-NP"),
        ("NOUN", "NN", "Chunk=I-NP"),
    ]
    report = cli("evaluate", "-l", bare_pack, corpus, "--model", tmp_path / "m", "--format", "json").out
    assert json.loads(report)["with morphology"]["accuracy"] == 100


def test_evaluate_counts(cli, pack, conllu, tmp_path):
    path = tmp_path / "gold"
    path.write_text(
        conllu(
            "1 she she PRON _ 2 nsubj",
            "2 lens len VERB VerbForm=Fin 0 root",
            "3 the the ADV _ 2 advmod",
            "4 lens lens NOUN _ 2 obj",
        )
    )
    report = json.loads(cli("evaluate", "-l", pack, path, "--format", "json").out)
    assert list(report) == ["with morphology", "without morphology"]
    scores = report["with morphology"]
    assert scores["accuracy"] == 75
    assert scores["confusions"] == [{"gold": "ADV", "tagged": "DET", "count": 1}]
    assert scores["lemmas"]["ambiguous"] == {"count": 2, "first_ranked": 50, "in_context": 100}
    assert [scores["chunks"][tags]["all"]["f"] for tags in ("gold_tags", "end_to_end")] == [100, 66.67]
    assert "| ADV as DET | 1 " in cli("evaluate", "-l", pack, path).out


def test_cross_validation_never_trains_on_what_it_tests(cli, bare_pack, tmp_path):
    (tmp_path / "c").write_text("a/DET a/DET\nb/ADJ b/ADJ\nc/ADV c/ADV\n")
    report = json.loads(
        cli("evaluate", "-l", bare_pack, tmp_path / "c", "--folds", 3, "--format", "json").out
    )
    assert [(run["words"], run["accuracy"]) for run in report.values()] == [(6, 0), (6, 0)]


def test_refusals(cli, pack, corpus, conllu):
    before = corpus.read_text()
    for arguments, stdin, message in [
        (["train", corpus, "-o", corpus], "", "would replace"),
        (["tag", "--model", corpus, "we"], "", "no tagger model"),
        (["tag", corpus], "", "put -i before"),
        (["tag"], conllu("1 we"), "add --input-format conllu"),
        (["tag", "--input-format", "conllu"], "we eat", "<standard input>:1: a CoNLL-U line has 10"),
        (["evaluate", corpus, "--folds", 99], "", "--folds must be from 2"),
        (["evaluate", corpus, "--folds", 2, "--model", corpus], "", "already trained"),
    ]:
        result = cli(*arguments, "-l", pack, stdin=stdin)
        assert result.status == 2 and message in result.err
    assert corpus.read_text() == before


def test_a_fault_in_the_packs_settings_names_its_line(cli, pack):
    (pack / "tagging/tagging.toml").write_text('version = 1\n[closed]\nDETT = "the"')
    assert "tagging.toml:3: unknown key 'DETT'; did you mean 'DET'?" in cli("tag", "-l", pack, "we").err
