import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge import InputError
from xle_bridge.files.tables import Table, format_row, read_table


@pytest.fixture
def rows(tmp_path):
    def read(text):
        (tmp_path / "t.tsv").write_text(text, encoding="utf-8")
        return list(read_table(tmp_path / "t.tsv", ("lemma", "class", "note"), 2))

    return read


@pytest.mark.parametrize(
    "text",
    [
        "x\tN",
        "# note\n\nlemma\tclass\nx\tN\t\n",
        "Class\tLemma\n N \tx\n",
        'lemma;class\n"x";"N"\n',
        '"lemma", "class" \n"x", "N" \n',
        "x,N\n,\n",
        '"",""\n"x","N"\n',
        '"# a, b"\nx\tN\n',
        "sep=|\nlemma|class\nx|N\n",
        "Nouns, checked; May\n\nlemma\tclass\nx\tN\n",
        '"Nouns, May",,\n,,\nLEMMA,CLASS,\nx,N,\n',
        ";lemma;class\n;x;N\n",
        "lemma,class\nx,N\nlemma,class\n",
    ],
)
def test_tables_read_as_spreadsheets_save_them(rows, text):
    assert [row for _, row in rows(text)] == [["x", "N", ""]]


def test_a_quoted_cell_may_hold_line_breaks_and_other_delimiters(rows):
    assert rows('x,N,"one;\n# two"\ny,V\n') == [(1, ["x", "N", "one; # two"]), (3, ["y", "V", ""])]


@pytest.mark.parametrize(
    ("text", "notes"),
    [('x,N,"\ny,N,"\n', ['"', '"']), ('x\tN\t"a\ny\tN\tb"\n', ['"a', 'b"']), ('x,N,"a" b\n', ['"a" b'])],
)
def test_stray_quotation_marks_swallow_no_row(rows, text, notes):
    assert [row[2] for _, row in rows(text)] == notes


def test_the_apostrophe_that_guards_a_plus_is_dropped(rows):
    assert rows("x\t'+rat\n") == [(1, ["x", "+rat", ""])]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x\tN\ny\t#NAME?\n", ":2: a spreadsheet took the 'class' cell for a formula"),
        ("x\tN\n#NAME?\tN\n", ":2: a spreadsheet took the 'lemma' cell"),
        ("Title\nlemma,clas\n", ":2: unknown column 'clas'; did you mean 'class'"),
        ("lemma,class,Class\n", ":1: the column 'class' stands twice"),
        ("lemma,,class\nx,y,N\n", ":2: 'y' stands in a column that has no heading"),
        ("lemma,class\nx,N,more\n", ":2: more than 2 columns"),
        ("x N\n", ":1: the 'class' column is empty"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_line(rows, text, message):
    with pytest.raises(InputError, match=message):
        rows(text)


@given(st.lists(st.text('ab"#,;', min_size=1), min_size=1), st.sampled_from("\t;,"))
def test_a_written_row_reads_back(cells, delimiter):
    text = format_row(["lemma", "class"], delimiter) + format_row(cells, delimiter)
    assert list(Table(text, "t", ["lemma"]).rows()) == [(2, cells)]
