import openpyxl
import pytest

from xle_bridge.tags.table import TagTable


@pytest.mark.parametrize(
    ("tags", "bundle"),
    [
        ("+n +prol", "N;PROL"),
        ("+n +vers", "N;VERS"),
        ("+v +conv", "V;V.CVB"),
        ("+n +conv", "V;V.CVB"),
        ("+v +conv +n", "N"),
    ],
)
def test_a_word_has_one_part_of_speech_and_any_case_of_the_schema(tmp_path, tags, bundle):
    (tmp_path / "tags.csv").write_text("tag,unimorph\nn,N\nv,V\nconv,V.CVB\nprol,PROL\nvers,VERS\n")
    assert TagTable.load(tmp_path / "tags.csv").unimorph(tags.split()) == bundle


def test_a_tag_table_may_be_a_workbook_with_further_columns(tmp_path):
    book = openpyxl.Workbook()
    for row in (["# tag table version 1"], ["Tag", "Example", "UniMorph"], ["+n", "ev", "N"]):
        book.active.append(row)
    book.save(tmp_path / "tags.xlsx")
    assert TagTable.load(tmp_path / "tags.xlsx").unimorph(["+n"]) == "N"
