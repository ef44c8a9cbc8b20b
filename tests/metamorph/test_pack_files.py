"""A pack's files under other names and with slips in them: each is read, or named with the cause."""

import gzip
import os

import pytest

from xle_bridge import Analyser, InputError

MORPHS = '{"plural": {"label": "%s", "marker": "%s"}}'
PACK = {
    "pack.toml": 'version = 1\ncode = "xx"\n[normalise]\n"ā" = "aa"\n',
    "rules/nouns.meta": "classes=N\nnoun = root + (plural)\n",
    "morphs/nouns.json": MORPHS % ("+pl", "laar"),
    "lexicon/nouns.tsv": "ev\tN\n",
}


@pytest.fixture
def load(make_pack):
    return lambda files: Analyser.load(make_pack(PACK | files))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("lexicon/new.csv", "lemma,class,gloss\nat,N,horse\n"),
        ("lexicon/new.csv", "at;N\n"),
        ("lexicon/new.txt", "at\tN\n"),
        ("lexicon/NEW.TSV", "at\tN\n"),
        ("lexicon/new.tsv", "“at”\tN\u200b\n"),
        ("exceptions.csv", "lemma,tags,form\nev,+pl,at\n"),
        ("Exceptions.TSV", "ev\t+pl\tat\n"),
        ("patterns.csv", "pattern,class\na t,N\n"),
    ],
)
def test_a_table_is_read_under_any_usual_name(load, name, text):
    analyser = load({name: text})
    assert analyser.knows("at") and analyser.built.warnings == []


def test_gzipped_lists_and_linked_folders_are_read(make_pack, tmp_path):
    pack = make_pack(PACK)
    (tmp_path / "shared").mkdir()
    (tmp_path / "shared/more.tsv.gz").write_bytes(gzip.compress(b"at\tN\n"))
    (tmp_path / "shared/again").symlink_to(tmp_path / "shared")
    (pack / "lexicon/shared").symlink_to(tmp_path / "shared")
    (pack / "lexicon/up").symlink_to(pack)
    assert Analyser.load(pack).knows("at")


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("lexicon/raw.txt", "header with the columns 'lemma' and 'class'"),
        ("lexicon/new.ods", "save it as .tsv"),
        ("orthography.foma.txt", "save it as orthography.foma"),
        ("Orthography.foma", "save it as orthography.foma"),
        ("spelling.foma", "save it as orthography.foma"),
        ("exception.tsv", "save it as exceptions.tsv"),
        ("guesser.txt", "save it as guesser.tsv"),
        ("segment.toml", "save it as segments.toml"),
        ("tagging.toml", "move it into tagging/"),
        ("grammar/tags.tsv.txt", "save it as tags.tsv"),
        ("tagging/tagging.toml.txt", "must end in .toml"),
        ("lexicon.tsv", "move it into lexicon/"),
        ("lexicons/new.tsv", "move it into lexicon/"),
        ("morph/verbs.json", "move it into morphs/"),
        ("morphs/verbs.json.txt", "must end in .json"),
        ("rules/verbs.meta.txt", "must end in .meta"),
        ("paradigms/nouns.tsv", "'paradigm' and 'form'"),
    ],
)
def test_a_file_that_is_not_read_gets_a_warning(load, name, advice):
    (warning,) = load({name: "some words\n"}).built.warnings
    assert name in warning and "is not read" in warning and advice in warning


def test_the_second_table_of_one_name_gets_a_warning(load):
    names = ["grammar/tags.tsv", "grammar/tags.xlsx", "exceptions.tsv", "exceptions.csv"]
    warnings = sorted(warning.rpartition("/")[2] for warning in load(dict.fromkeys(names, "")).built.warnings)
    assert warnings == [
        "exceptions.csv: this file is not read; the pack has exceptions.tsv too",
        "tags.xlsx: this file is not read; the pack has tags.tsv too",
    ]


def test_notes_backups_and_output_get_none(load):
    names = "README.txt lexicon/README.txt lexicon/nouns.tsv.bak rules/nouns.meta~ corpus.txt xx.foma xx.lexc"
    assert load(dict.fromkeys(names.split(), "some words\n")).built.warnings == []


def test_an_error_names_the_unread_file_that_causes_it(load):
    with pytest.raises(InputError, match=r"orthography.foma.txt: this file is not read.*\n.*undefined name"):
        load({"orthography.foma.txt": "define Vowel a | e ;", "guesser.tsv": "Vowel+\tN\n"})


def test_an_unreadable_lexicon_folder_is_named(make_pack, monkeypatch):
    pack, scandir = make_pack(PACK), os.scandir

    def refusing(path):
        if os.fspath(path).endswith("lexicon"):
            raise PermissionError(13, "Permission denied")
        return scandir(path)

    monkeypatch.setattr(os, "scandir", refusing)  # permissions do not bind root
    with pytest.raises(InputError, match="lexicon: cannot read the folder: Permission denied"):
        Analyser.load(pack)


def test_a_link_that_leads_nowhere_is_named(make_pack):
    pack = make_pack(PACK)
    (pack / "lexicon/gone.tsv").symlink_to("elsewhere.tsv")
    with pytest.raises(InputError, match=r"gone\.tsv: this link leads to .*elsewhere"):
        Analyser.load(pack)


def test_a_class_in_the_wrong_case_gets_the_right_one(load):
    with pytest.raises(InputError, match="undefined class 'n'; did you mean 'N'"):
        load({"lexicon/new.tsv": "at\tn\n"})


@pytest.mark.parametrize(
    ("label", "marker"),
    [("+pl", each) for each in ("laar ", " laar", "laar\u00a0", "la\u200bar", "lār", "“laar”")]
    + [(each, "laar") for each in ("+pl\u200b", "+pl,", "+pl=lār")],
)
def test_a_morph_is_cleaned_as_words_are(load, label, marker):
    analyser = load({"morphs/nouns.json": MORPHS % (label, marker)})
    assert [each.string for each in analyser.analyse("evlaar")] == ["ev|+pl=laar"]


def test_a_letter_that_a_spelling_rule_rewrites_stays_in_its_marker(load):
    analyser = load({"morphs/nouns.json": MORPHS % ("+pl", "lār"), "orthography.foma": "define H ā -> e ;"})
    assert analyser.knows("evler") and analyser.built.warnings == []


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("orthography.foma", "define L e -> ā ;"),
        ("orthography.foma", "define L ā -> e ;"),
        ("guesser.tsv", "ā+\tN"),
    ],
)
def test_a_letter_that_no_word_can_have_gets_a_warning(load, name, text):
    (warning,) = load({name: text}).built.warnings
    assert f"{name}:1: 'ā' can never match" in warning


@pytest.mark.parametrize("lemma", ["at, it", "at (n.)", "'at'", "at+noun", "“at", "*at", "at?"])
def test_a_lemma_with_more_than_a_lemma_gets_a_warning(load, lemma):
    (warning,) = load({"lexicon/new.tsv": f"{lemma}\tN\n"}).built.warnings
    assert "new.tsv:1: the lemma" in warning


def test_commas_between_labels_are_no_part_of_a_tag(load):
    assert load({"lexicon/new.tsv": "at\tN\t+rat, +masc;+old\n"}).analyse("at")[0].tags == (
        "+rat",
        "+masc",
        "+old",
    )


def test_a_tag_without_its_plus_sign_in_the_settings_gets_a_warning(load):
    (warning,) = load({"pack.toml": 'version = 1\ninherent_tags = ["pl"]\n'}).built.warnings
    assert warning.endswith("pack.toml:2: the pack has no tag 'pl'; did you mean '+pl'?")


@pytest.mark.parametrize("marker", ["-ler", "ler-", "Ø", "ler, lar", "ler/lar", "ler "])
def test_a_marker_in_a_grammars_notation_gets_a_warning(load, marker):
    (warning,) = load({"morphs/nouns.json": MORPHS % ("+pl", marker)}).built.warnings
    assert f"nouns.json:1: the marker '{marker}'" in warning


def test_a_hyphen_that_is_meant_gets_none(load):
    analyser = load({"morphs/nouns.json": MORPHS % ("+pl", "∅-ler")})
    assert analyser.knows("ev-ler") and analyser.built.warnings == []


def test_two_forms_in_one_exception_get_a_warning(load):
    (warning,) = load({"exceptions.tsv": "ev\t+pl\tevler, evlar\n"}).built.warnings
    assert "exceptions.tsv:1: the form" in warning


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("orthography.foma", "define D e -> 0 || _ “^” ;", "curly quotation marks"),
        ("lexicon/new.tsv", "lemma\tclass\tstems\nat\tN\tplural=a, root=b\n", "semicolon"),
        ("rules/nouns.meta", "classes=N\nnoun = root + (plu\u200bral)\n", "U.200B"),
    ],
)
def test_an_error_names_a_cause_that_is_hard_to_see(load, name, text, cause):
    with pytest.raises(InputError, match=cause):
        load({name: text})
