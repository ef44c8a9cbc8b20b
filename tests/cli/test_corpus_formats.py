"""Every command that reads running text cuts it alike, and knows CoNLL-U when it sees it."""

import pytest

ROWS = [("1-2", "evde"), ("1", "ev"), ("2", "de"), ("3", "at"), ("3.1", "gone")]
CONLLU = (
    "# text = evde at\n" + "".join(f"{number}\t{form}" + "\t_" * 8 + "\n" for number, form in ROWS) + "\n"
)


@pytest.fixture
def pack(make_pack):
    return make_pack(
        {
            "nouns.meta": "classes=N\nnoun = root\n",
            "lexicon/nouns.tsv": "ev\tN\nat\tN\n",
            "tagging/tagging.toml": 'version = 1\ninitials = "[a-z]"\n',
        }
    )


@pytest.mark.parametrize("command", ["coverage", "analyse", "stem", "segment"])
def test_conllu_is_read_as_its_tokens(cli, pack, command):
    result = cli(command, "-l", pack, stdin=CONLLU)
    assert result.status == 0 and result.out == cli(command, "-l", pack, stdin="evde at\n").out


@pytest.mark.parametrize("command", ["spell", "tag"])
def test_a_command_that_needs_more_than_tokens_says_so(cli, pack, command):
    result = cli(command, "-l", pack, stdin=CONLLU)
    assert result.status == 2 and ":2: this looks like CoNLL-U" in result.err


def test_analyse_and_tag_agree_on_initials_and_dates(cli, pack):
    for command in ("analyse", "tag"):
        rows = cli(command, "-l", pack, "--format", "conllu", "m.k. ev 15-08-1947.").out.splitlines()
        assert [row.split("\t")[1] for row in rows if "\t" in row] == ["m.k.", "ev", "15-08-1947", "."]


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ("ev/NOUN at/NOUN", "a tag after each word"),
        ("ev\tNOUN", "a tag after each word"),
        ("<p>ev at</p>", "HTML"),
        ('{"text": "ev at"}', "JSON"),
        ("ev\t12", "a table"),
    ],
)
def test_coverage_warns_of_markup_that_it_counts(cli, pack, line, kind):
    assert kind in cli("coverage", "-l", pack, stdin=f"{line}\n" * 3).err
    assert "looks like" not in cli("coverage", "-l", pack, stdin="ev at, at/ev.\n" * 3).err


@pytest.mark.parametrize("command", ["analyse", "stem", "segment", "spell"])
def test_a_files_name_in_place_of_text_gets_a_warning(cli, pack, command):
    assert "put -i before its name" in cli(command, "-l", pack, pack / "nouns.meta").err


@pytest.mark.parametrize(("arguments", "sentences"), [(["ev at", "at ev"], 2), (["ev", "at"], 1)])
def test_tag_keeps_quoted_sentences_apart(cli, pack, arguments, sentences):
    assert cli("tag", "-l", pack, *arguments).out.count("# sent_id") == sentences


def test_conllu_under_a_title_is_not_counted_as_text(cli, pack):
    result = cli("coverage", "-l", pack, stdin=f"My treebank\n{CONLLU}")
    assert result.status == 2 and ":1: a CoNLL-U line has 10 columns" in result.err
