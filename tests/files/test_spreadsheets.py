"""Tables as linguists keep them: with further columns, in workbooks, gzipped."""

import csv
import datetime
import gzip

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge.errors import InputError
from xle_bridge.files.tables import Table, format_row, read_rows

COLUMNS = ("lemma", "class", "labels", "frequency", "note")


@pytest.fixture
def read(tmp_path):
    """Reads text, bytes, or sheets by name. Gives each row's place and first cells, and the warnings."""

    def run(content):
        path, warnings = tmp_path / "t", []
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        rows = read_rows(path, COLUMNS, 2, warn=warnings.append)
        return [(str(place).removeprefix(str(path)), *cells[:4]) for place, cells in rows], warnings

    return run


@pytest.mark.parametrize("heading", ["gloss", "id", "source", "English meaning", "example", "POS", "#"])
def test_a_further_column_is_skipped_in_silence(read, heading):
    assert read(f"{heading},lemma,class\n1,ev,N\n") == ([(":2", "ev", "N", "", "")], [])


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("lables", "labels"),
        ("Label", "labels"),
        ("tags", "labels"),
        ("freq.", "frequency"),
        ("notes", "note"),
    ],
)
def test_a_near_miss_of_a_column_gets_a_warning(read, heading, meant):
    rows, (warning,) = read(f"lemma,class,{heading}\nev,N,x\n")
    assert rows == [(":2", "ev", "N", "", "")]
    assert warning.endswith(f":1: unknown column '{heading.lower()}' is not read; did you mean '{meant}'?")


@pytest.mark.parametrize("header", ["word,pos", "Headword,Part of speech", "lema,clas", "gloss,stem,type"])
def test_a_header_with_other_names_is_called_a_header(read, header):
    with pytest.raises(InputError, match=r":1: this looks like a header.*'lemma' for .* 'class' for"):
        read(f"{header}\nev,N\n")


def test_an_entry_is_not_taken_for_a_header(read):
    assert read("word\tClass1\n")[0] == [(":1", "word", "Class1", "", "")]


def test_a_workbook_keeps_its_row_numbers_and_its_text(read):
    rows = [["My nouns"], ["Lemma", "Class", "Frequency", "Labels", "seen"], [], ["# checked, twice"]]
    rows += [["ev, evi", "N", 5.0, "+rat", datetime.date(2020, 1, 2)], [10, "Num"], ["#ab", "N"], ['"', "P"]]
    assert read({"Nouns": rows})[0] == [
        (":5", "ev, evi", "N", "+rat", "5"),
        (":6", "10", "Num", "", ""),
        (":7", "#ab", "N", "", ""),
        (":8", '"', "P", "", ""),
    ]


def test_every_sheet_with_a_header_is_read_and_the_others_are_named(read):
    header = ["lemma", "class"]
    rows, (warning,) = read(
        {"Notes": [["to do"]], "Nouns": [header, ["ev", "N"]], "Verbs": [header, ["gel", "V"]]}
    )
    assert [row[:2] for row in rows] == [("[Nouns]:2", "ev"), ("[Verbs]:2", "gel")]
    assert "[Notes]: this sheet is not read" in warning


@pytest.mark.parametrize(("cell", "kind"), [("=+rat", "a formula"), (datetime.date(2020, 3, 1), "a date")])
def test_a_cell_that_the_spreadsheet_changed_is_refused(read, cell, kind):
    with pytest.raises(InputError, match=f":2: a spreadsheet took the 'labels' cell for {kind}"):
        read({"Nouns": [["lemma", "class", "labels"], ["ev", "N", cell]]})


def test_gzip_is_unpacked(read):
    assert read(gzip.compress("ev\tN\n".encode("utf-16")))[0] == [(":1", "ev", "N", "", "")]


@pytest.mark.parametrize("data", [gzip.compress(b"ev\tN\n" * 50)[:-9], b"PK\x03\x04 cut short"])
def test_a_file_that_is_cut_short_is_refused(read, data):
    with pytest.raises(InputError, match="damaged or cut short"):
        read(data)


def test_curly_quotes_round_a_cell_are_dropped_but_a_lone_one_is_a_lemma(read):
    assert [row[1:3] for row in read("“ev”\t‘N’\n“\tP\n’tis\tV\n")[0]] == [
        ("ev", "N"),
        ("“", "P"),
        ("’tis", "V"),
    ]


@given(
    st.lists(st.text("=+-@'\"#,;a", min_size=1, max_size=4), min_size=2, max_size=2), st.sampled_from("\t,")
)
def test_a_written_cell_is_no_formula_and_reads_back_the_same(cells, delimiter):
    line = format_row(cells, delimiter, for_spreadsheet=True)
    assert not any(cell[0] in "=+-@" for cell in next(csv.reader([line], delimiter=delimiter)))
    assert list(Table(f"a{delimiter}b\n{line}", "t", ["a"]).rows()) == [(2, cells)]
