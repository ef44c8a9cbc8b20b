import pytest

from xle_bridge import InputError
from xle_bridge.text.decoding import decode, read_text
from xle_bridge.text.files import write_atomically
from xle_bridge.text.normalising import Normaliser
from xle_bridge.text.tables import format_row, read_table
from xle_bridge.text.tokenising import tokenise


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_marked_encodings_and_line_ends_read_alike(encoding, line_end):
    assert decode(f"மரம்{line_end}கல்".encode(encoding), "a.txt") == "மரம்\nகல்"


@pytest.mark.parametrize("data", [b"ok\ncaf\xe9\n", b"ok\no\0k\0"])
def test_other_bytes_are_refused_with_their_line(data):
    with pytest.raises(InputError, match=r"a\.txt:2: .*UTF-8"):
        decode(data, "a.txt")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.txt: cannot read"):
        read_text(tmp_path / "gone.txt")


def test_a_failed_write_leaves_nothing_behind(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(InputError, match="cannot write"):
        write_atomically(tmp_path / "taken", "text")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


@pytest.mark.parametrize(
    "text",
    [
        "x\tN\n",
        "# note\n\nlemma\tclass\nx\tN\t\n",
        "Class\tLemma\n N \tx\n",
        'lemma;class\n"x";"N"\n',
        "x,N\n,\n",
        '"# a, b"\nx\tN\n',
    ],
)
def test_tables_read_as_spreadsheets_save_them(tmp_path, text):
    (tmp_path / "t.tsv").write_text(text)
    assert [row for _, row in read_table(tmp_path / "t.tsv", ("lemma", "class", "note"), 2)] == [
        ["x", "N", ""]
    ]


@pytest.mark.parametrize("cell", ["#1", '"', '"q"', 'a"b', "a,b;c"])
def test_a_written_row_reads_back(tmp_path, cell):
    (tmp_path / "t.tsv").write_text(format_row([cell, "N"]))
    assert list(read_table(tmp_path / "t.tsv", ("lemma", "class"), 2)) == [(1, [cell, "N"])]


def test_normalising_composes_and_replaces():
    assert Normaliser({"\u200c": ""})("க\u0bc6\u200c\u0bbeடு") == "கொடு"


def test_tokens():
    text = "'அவன்' 1,000.50 ரூ. 5-ஆம் கி.மீ., வந்தான்."
    expected = ["'", "அவன்", "'", "1,000.50", "ரூ.", "5-ஆம்", "கி.மீ.", ",", "வந்தான்", "."]
    assert tokenise(text, {"ரூ.", "கி.மீ."}.__contains__) == expected
