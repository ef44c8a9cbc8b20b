import pytest

from xle_bridge.files.folders import data_folder

HEADER = "lemma\tclass\tlabels\tfrequency\tstems\tnote\n"


@pytest.fixture
def own(tmp_path):
    return tmp_path / "own.tsv"


@pytest.fixture
def import_list(cli, toy, write, own):
    def run(text, *options, stdin=""):
        return cli("lexicon", "import", "-l", toy, write("list.csv", text), "-o", own, *options, stdin=stdin)

    return run


def rows(path):
    return [line.split("\t") for line in path.read_text().splitlines()[1:]]


def test_one_form_settles_the_class_of_another(cli, toy):
    out = cli("lexicon", "suggest", "-l", toy, stdin="blog blog blogen zug zugs zimed dogs xyz").out
    assert out == HEADER + (
        "blog\tNen\t'+anim\t\t\tseen 3: blog blogen\n"
        "zug\tNs\t\t\t\tseen 2: zug zugs\n"
        "zim\tV\t\t\t\tseen 1: zimed\n"
        "# no suggestion for xyz (1)\n"
    )


def test_a_suggestion_names_its_rivals_and_can_be_filtered(cli, toy):
    assert "; or N" in cli("lexicon", "suggest", "-l", toy, stdin="blog").out
    out = cli("lexicon", "suggest", "-l", toy, "--min-forms", 2, stdin="blog blog zug zugs").out
    assert ("zug" in out, "blog" in out) == (True, False)


def test_suggestions_once_imported_make_the_corpus_known(cli, toy, own):
    corpus = "blog blogen zugs zimed blips"
    suggested = cli("lexicon", "suggest", "-l", toy, stdin=corpus).out
    assert cli("lexicon", "import", "-l", toy, "-", "--into", own, stdin=suggested).status == 0
    assert cli("coverage", "-l", toy, "--lexicon", own, "--min-known", 100, stdin=corpus).status == 0


def test_a_spreadsheet_keeps_its_other_columns_as_notes(import_list, own):
    text = 'My words\n\nGloss;Word;POS\n"small;\nfurry";cat;Ns\n;;\nsay "hi";greet;verb;rare\n'
    assert import_list(text).status == 0
    assert rows(own) == [
        ["cat", "Ns", "", "", "", "gloss: small; furry"],
        ["greet", "V", "", "", "", '"gloss: say ""hi""; rare"'],
    ]


def test_a_class_comes_from_shape_or_forms_and_a_doubt_is_left_out(import_list, own):
    result = import_list("lemma,forms\nzim\nblog,blogen\nzug\nxyz\nbrag,braged\n")
    assert result.status == 1
    assert [row[:3] for row in rows(own)] == [["zim", "V", ""], ["blog", "Nen", "'+anim"]]
    assert ":4: zug is left out: its shape does not settle its class; it may be" in result.err
    assert ":5: xyz is left out: no class has lemmas of this shape" in result.err
    assert ":6: brag is left out: no class that the guesser knows gives all its forms" in result.err


def test_like_words_of_the_lexicon_settle_a_class(import_list, own, write):
    write("pack/lexicon/more.tsv", "".join(f"{letter}ug\tNs\n" for letter in "bdhjlmpr"))
    assert import_list("zug\n").status == 0
    assert rows(own) == [["zug", "Ns", "", "", "", "class inferred"]]


def test_a_doubt_can_be_asked_or_guessed(import_list, own):
    assert import_list("zug\nzog\nzag\n", "--unsure", "ask", stdin="7\n2\nV\n\n").status == 1
    assert [row[:2] for row in rows(own)] == [["zug", "Ns"], ["zog", "V"]]
    assert import_list("zag\n", "--unsure", "guess").status == 0
    assert rows(own)[-1][-1] == "class was in doubt"


def test_options_fill_only_empty_cells(import_list, own):
    import_list("cat\nrun\tV\tcompounds\n", "--class", "Nen", "--labels", "+anim")
    assert rows(own) == [["cat", "Nen", "'+anim"], ["run", "V", "compounds"]]


def test_what_is_listed_is_not_added_again(import_list, own):
    text = "cat,Ns\ncat,Ns\ndog\nlamp,Ns,+anim\n"
    assert "2 added, 2 already listed" in import_list(text).err
    before = own.read_bytes()
    assert "0 added, 4 already listed" in import_list(text).err
    assert own.read_bytes() == before


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("# mine\nrat\tNs", "# mine\nrat\tNs\ncat\tNs\t'+anim\t\t\ta;b\n"),
        (
            "\ufeffClass;Lemma\r\nNs;rat\r\n",
            '\ufeffClass;Lemma;labels;note\r\nNs;rat\r\nNs;cat;\'+anim;"a;b"\r\n',
        ),
    ],
)
def test_the_users_file_keeps_its_rows_and_its_style(import_list, cli, toy, own, before, after):
    own.write_bytes(before.encode())
    assert import_list("lemma\tclass\tlabels\tnote\ncat\tNs\t+anim\ta;b\n").status == 0
    assert own.read_bytes() == after.encode()
    assert cli("coverage", "-l", toy, "--lexicon", own, "--min-known", 100, stdin="rats cats").status == 0


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("rat,Nenn", ":2: the pack has no class 'Nenn'; did you mean 'Nen'?"),
        ("rat,Ns,+amin", ":2: the pack has no label '+amin'; did you mean '+anim'?"),
        ("rat,Ns,compound", ":2: the pack has no label 'compound'"),
        ("rat,Ns,,often", ":2: the frequency must be a band"),
        ("rat,Ns,,,plural=ret", ":2: undefined level 'plural'"),
        (",Ns", ":2: the 'lemma' column is empty"),
        ('"rat,Ns\nbat,Ns', ":2: cannot read this row"),
    ],
)
def test_an_invalid_row_stops_the_whole_import(import_list, own, row, message):
    result = import_list(f"cat,Ns\n{row}\n")
    assert (result.status, own.exists()) == (2, False)
    assert f"list.csv{message}" in result.err


def test_odd_entries_get_a_warning(import_list):
    err = import_list("oxen,Ns\n").err
    assert "oxen is already known as a form of ox" in err
    assert "does not have the usual shape of the class Ns" in err


def test_a_dry_run_writes_nothing(import_list, own):
    assert import_list("cat,Ns\n", "--dry-run").out == HEADER + "cat\tNs\n"
    assert not own.exists()


def test_only_a_lexicon_of_ones_own_is_written(cli, toy, write, import_list, own):
    words, shipped = write("words.txt", "cat\tNs\n"), data_folder() / "fst" / "ta" / "lexicon" / "new.tsv"
    assert "shipped pack" in cli("lexicon", "import", "-l", toy, words, "-o", shipped, "--dry-run").err
    assert "into itself" in cli("lexicon", "import", "-l", toy, words, "-o", words).err
    own.write_text("Dear Sir, thank you\n")
    assert import_list("cat,Ns\n").status == 2
    assert own.read_text() == "Dear Sir, thank you\n"
