"""No command replaces a file that it did not write."""

import gzip
import shutil
import subprocess

import openpyxl
import pytest

from xle_bridge import Analyser


@pytest.fixture
def pack(make_pack):
    return make_pack(
        {
            "nouns.meta": "classes=N\nnoun = root + (plural)\n",
            "nouns.json": '{"plural": {"label": "+pl", "marker": "ler"}}',
            "lexicon/nouns.tsv": "ev\tN\t+rat\n",
        }
    )


@pytest.mark.parametrize("name", ["xx.lexc", "xx.foma", "xx.fst", "xx-guesser.fst"])
def test_build_writes_nothing_where_a_users_file_stands(cli, pack, tmp_path, name):
    mine = tmp_path / "mine"
    mine.mkdir()
    (mine / name).write_text("my own")
    result = cli("build", "-l", pack, "-o", mine)
    assert result.status == 2 and name in result.err and "--force" in result.err
    assert [path.read_text() for path in mine.iterdir()] == ["my own"]
    assert cli("build", "-l", pack, "-o", mine, "--force").status == 0
    assert cli("build", "-l", pack, "-o", mine).status == 0


@pytest.mark.skipif(not shutil.which("foma"), reason="needs Foma")
def test_build_tells_a_network_of_its_own_script_from_a_users(cli, pack, tmp_path):
    cli("build", "-l", pack, "-o", tmp_path)
    subprocess.run(["foma", "-f", "xx.foma"], cwd=tmp_path, check=True, capture_output=True)
    assert cli("build", "-l", pack, "-o", tmp_path).status == 0
    mine = ["foma", "-e", "regex a ;", "-e", "name net xx", "-e", "save stack xx.fst", "-s"]
    subprocess.run(mine, cwd=tmp_path, check=True, capture_output=True)
    assert cli("build", "-l", pack, "-o", tmp_path).status == 2


@pytest.fixture
def train(cli, pack, tmp_path):
    (tmp_path / "corpus.txt").write_text("ev/NOUN geldi/VERB\n")
    return lambda *arguments: cli("train", "-l", pack, tmp_path / "corpus.txt", "-o", *arguments)


def test_train_replaces_only_a_model(train, tmp_path):
    other = tmp_path / "other.conllu"
    other.write_text("my own")
    assert train(other).status == 2 and other.read_text() == "my own"
    assert train(other, "--force").status == 0
    assert train(other).status == 0


def test_train_puts_no_model_among_a_packs_sources(train, pack):
    result = train(pack / "model.json")
    assert result.status == 2 and "one of its sources" in result.err and not (pack / "model.json").exists()


@pytest.fixture
def import_into(cli, pack):
    rows = "lemma,class,labels,note\n-at,N,+rat,=horse\n"
    return lambda path: cli("lexicon", "import", "-l", pack, "-", "--into", path, stdin=rows)


def test_import_leaves_a_read_only_file(import_into, pack):
    path = pack / "lexicon/nouns.tsv"
    path.chmod(0o444)
    result = import_into(path)
    assert result.status == 2 and "read-only" in result.err and path.read_text() == "ev\tN\t+rat\n"


@pytest.mark.parametrize(
    ("name", "mark"), [("new.csv", ","), ("NEW.CSV", ","), ("new.txt", "\t"), ("new.csv.gz", ",")]
)
def test_import_writes_the_format_of_the_name_and_the_pack_reads_it(import_into, pack, name, mark):
    path = pack / "lexicon" / name
    assert import_into(path).status == 0
    data = gzip.decompress(path.read_bytes()) if name.endswith(".gz") else path.read_bytes()
    assert data.decode().splitlines()[1].split(mark) == ["'-at", "N", "'+rat", "", "", "'=horse"]
    assert [each.string for each in Analyser.load(pack).analyse("-at")] == ["-at|+rat"]
    assert "0 added, 1 already listed" in import_into(path).err


@pytest.mark.parametrize("name", ["lexicon/new.xlsx", "lexicon/new", "exceptions.tsv", "words.json"])
def test_import_refuses_a_name_that_would_not_be_read_as_a_word_list(import_into, pack, name):
    assert import_into(pack / name).status == 2 and not (pack / name).exists()


def test_import_reads_a_workbook(cli, pack, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Word", "POS", "Gloss", "Lables"], ["at", "N", "horse"]):
        book.active.append(row)
    book.save(tmp_path / "list.xlsx")
    result = cli(
        "lexicon", "import", "-l", pack, tmp_path / "list.xlsx", "-n", "--into", tmp_path / "own.tsv"
    )
    assert result.out.splitlines()[1] == "at\tN\t\t\t\tgloss: horse"
    assert "did you mean 'labels'" in result.err
