import pytest

from xle_bridge.errors import InputError
from xle_bridge.tags.drafting import draft_table
from xle_bridge.tags.table import TagTable

TABLE = """\
# tag table, version 1
tag	after	category	upos	ud	unimorph	embed	lfg
noun		N	NOUN	Case=Nom|Number=Sing	N;NOM;SG		(NUM=sg); PERS=3
verb		V	VERB		V
name			PROPN		PROPN
pl				Number=Plur	PL
pl	V			Number=Plur|Person=3	3;PL
dat				Case=Dat	DAT
past				Tense=Past|Mood=Ind	PST;IND
perf					PRF
prog					PROG
advz		ADV	ADV		ADV
nmlz		N	NOUN	Tense|Case=Nom	tense;N;NOM
bare				Number=_	number=_
cmp						MOD $
"""


@pytest.fixture
def load(tmp_path):
    def load_table(text=TABLE, encoding="utf-8"):
        (tmp_path / "tags.tsv").write_bytes(text.encode(encoding))
        return TagTable.load(tmp_path / "tags.tsv")

    return load_table


@pytest.mark.parametrize(
    ("tags", "upos", "feats", "unimorph"),
    [
        ("+noun", "NOUN", "Case=Nom Number=Sing", "N;NOM;SG"),
        ("+noun +pl +dat", "NOUN", "Case=Dat Number=Plur", "N;DAT;PL"),
        ("+noun +name", "PROPN", "Case=Nom Number=Sing", "PROPN;NOM;SG"),
        ("+verb +pl", "VERB", "Number=Plur Person=3", "V;3;PL"),
        ("+verb +prog +perf +prog", "VERB", "", "V;PRF;PROG"),
        ("+noun +pl +advz", "ADV", "", "ADV"),
        ("+verb +past +nmlz +pl", "NOUN", "Case=Nom Number=Plur Tense=Past", "N;PST;NOM;PL"),
        ("+noun +name +pl +cmp +noun", "NOUN", "Case=Nom Number=Sing", "N;NOM;SG"),
        ("+noun +bare", "NOUN", "Case=Nom", "N;NOM"),
        ("+unheard-of", "X", "", ""),
    ],
)
def test_ud_and_unimorph(load, tags, upos, feats, unimorph):
    table = load()
    assert table.universal(tags.split()) == (upos, dict(pair.split("=") for pair in feats.split()))
    assert table.unimorph(tags.split()) == unimorph


def test_a_caller_cannot_spoil_the_cache(load):
    table = load()
    table.universal(["+noun"])[1].clear()
    assert table.universal(["+noun"])[1]


@pytest.mark.parametrize("spelling", ["+dat", "'+dat", "=+dat", '"dat"'])
def test_a_table_as_a_spreadsheet_saves_it(load, spelling):
    saved = TABLE.replace("\ndat\t", f"\n{spelling}\t").replace("\n", "\t\t\r\n")
    assert load(saved, "utf-16").dumps() == load().dumps()


@pytest.mark.parametrize("plus_signs", [False, True])
def test_any_tag_survives_writing(load, plus_signs):
    tags = {"+a", "Neg+", "<n>", "PL", "#cmp", "+-x", "+3sg", "+பன்மை"}
    assert load(draft_table(tags).dumps(plus_signs=plus_signs)).tags == tags


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version 1", "version 2", ":1: this tag table has version 2"),
        ("tag\tafter", "name\tafter", ":2: the first row must name the columns"),
        ("\tVERB\t", "\tverb\t", ":4: upos: 'verb' is not a UD part of speech; did you mean 'VERB'?"),
        ("Case=Dat", "case:dat", ":8: ud: expected"),
        ("\tDAT", "\tDATIVE", ":8: unimorph: the schema has no label or dimension 'DATIVE'"),
        ("PERS=3", "PERS 3", ":3: lfg: expected"),
        ("PERS=3", "NUM=pl", ":3: lfg: NUM stands twice"),
        ("MOD $", "(^ MOD)", ":15: embed: expected"),
        ("\ndat\t", "\npl\t", ":8: +pl already has a row, on line 6"),
        ("pl\tV", "pl\tVB", ":7: after: no row sets the category 'VB'"),
        ("\ndat\t", "\n#NAME?\t", ":8: a spreadsheet took this tag for a formula"),
        ("\tADV\tADV", "\tA V\tADV", ":12: 'A V' cannot name a category"),
    ],
)
def test_faults_are_placed(load, old, new, message):
    with pytest.raises(InputError) as caught:
        load(TABLE.replace(old, new))
    assert message in str(caught.value)


def test_a_draft_reads_portmanteau_tags_and_marks_the_rest():
    table = draft_table(["+Verb", "+3sgm", "+3sgx", "+odd"])
    assert table.universal(["+Verb", "+3sgm"]) == (
        "VERB",
        {"Gender": "Masc", "Number": "Sing", "Person": "3"},
    )
    assert [feature.path[0] for feature in table.row("+3sgm", "V").features] == ["SUBJ"] * 3
    assert {row.tag for row in table.rows if row.is_gap} == {"+3sgx", "+odd"}


def test_a_ud_feature_without_its_equals_sign_is_refused(tmp_path):
    (tmp_path / "tags.tsv").write_text(TABLE.replace("Case=Dat", "CaseDat"), encoding="utf-8")
    with pytest.raises(InputError, match=r"tags.tsv:8: .*did you mean 'Case=Dat'"):
        TagTable.load(tmp_path / "tags.tsv")


def test_a_table_in_a_workbook_reads_as_its_text_does(tmp_path):
    import openpyxl

    (tmp_path / "tags.tsv").write_text(TABLE, encoding="utf-8")
    workbook = openpyxl.Workbook()
    for line in TABLE.splitlines():
        workbook.active.append([cell or None for cell in line.split("\t")])
    workbook.save(tmp_path / "tags.xlsx")
    assert TagTable.load(tmp_path / "tags.xlsx").dumps() == TagTable.load(tmp_path / "tags.tsv").dumps()
