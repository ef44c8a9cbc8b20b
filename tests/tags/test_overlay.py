import pytest

from xle_bridge.errors import InputError
from xle_bridge.tags.overlay import with_overlay
from xle_bridge.tags.table import TagTable

TABLE = """tag,after,category,lfg,ud,embed,xle
noun,,N,PERS=3; (NUM=sg); CHECK _KIND=plain
verb,,V
pl,,,NUM=pl
pl,V,,SUBJ NUM=pl,,,(^ SUBJ NUM) ~= du (^ CHECK _AGR) = + Odd $ o::*
past,,,TNS-ASP TENSE=past
cmp,,,,,MOD $: (^ CHECK _X) = (! CHECK _X) Compound $ o::*
psp_*,,,PFORM=*,Case=Loc,,@(POST %match)
psp_of,,,CASE=gen,Case=Gen
"""


@pytest.fixture
def overlaid(tmp_path):
    def make(*lines, table=TABLE):
        (tmp_path / "tags.csv").write_text(table)
        (tmp_path / "o.csv").write_text("\n".join(lines) + "\n")
        loaded = TagTable.load(tmp_path / "tags.csv")
        return with_overlay(loaded, tmp_path / "o.csv") if lines else loaded

    return make


def features(table, tag, category=""):
    return list(map(str, table.row(tag, category).features))


def test_a_pattern_serves_the_tags_that_have_no_row(overlaid):
    table = overlaid()
    assert (features(table, "+psp_on"), table.row("+psp_on").xle) == (["PFORM=on"], "@(POST on)")
    assert features(table, "+psp_of") == ["CASE=gen"]
    assert [table.universal([tag])[1] for tag in ("+psp_on", "+psp_of")] == [{"Case": "Loc"}, {"Case": "Gen"}]
    assert table.row("+psp_a.b").xle == "@(POST a`.b)"
    assert [row.tag for row in table.spelled_out(["+psp_on", "+psp_in"]).rows][-3:] == [
        "+psp_in",
        "+psp_on",
        "+psp_of",
    ]
    with pytest.raises(InputError, match=r"no row for the tags \+psp \+psp_"):
        table.require(["+psp", "+psp_", "+psp_on"])


def test_a_change_keeps_the_other_cells_and_rows(overlaid):
    table = overlaid(
        "action,tag,after,lfg,xle", "change,pl,,NUM=plur", "change,pl,V,,(none)", "add,du,,NUM=du"
    )
    assert [features(table, "+pl"), features(table, "+pl", "V"), features(table, "+du")] == [
        ["NUM=plur"],
        ["SUBJ NUM=pl"],
        ["NUM=du"],
    ]
    assert table.row("+pl", "V").xle == ""


def test_a_dropped_row_yields_to_the_general_one_and_a_dropped_tag_is_omitted(overlaid):
    table = overlaid("action,tag,after", "drop,pl,V", "drop,psp_*")
    assert features(table, "+pl", "V") == ["NUM=pl"]
    assert [table.omits(tag) for tag in ("+pl", "+psp_on", "+psp_of", "+other")] == [False, True, True, False]


def test_a_feature_is_renamed_in_every_column(overlaid):
    table = overlaid("action,feature,to", "rename,NUM,NUMBER", "rename,TNS-ASP TENSE,TENSE", "rename,MOD,ADJ")
    assert features(table, "+noun")[1] == "(NUMBER=sg)"
    assert (features(table, "+pl", "V"), features(table, "+past")) == (["SUBJ NUMBER=pl"], ["TENSE=past"])
    assert table.row("+pl", "V").xle.startswith("(^ SUBJ NUMBER) ~= du")
    assert table.row("+cmp").embedding[:2] == (("ADJ",), True)


def test_a_feature_is_dropped_with_all_inside_it(overlaid):
    table = overlaid("action,feature", "drop,CHECK")
    assert features(table, "+noun") == ["PERS=3", "(NUM=sg)"]
    assert table.row("+pl", "V").xle == "(^ SUBJ NUM) ~= du Odd $ o::*"
    assert table.row("+cmp").embedding.constraints == "Compound $ o::*"


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (
            ["action,tag,lfg", "chnage,pl,A=b"],
            "o.csv:2: action: 'chnage' is not known; did you mean 'change'",
        ),
        (["action,tag,lfg", "change,pll,A=b"], "o.csv:2: the table has no row for +pll; did you mean '+pl'"),
        (["action,tag,after,lfg", "change,pl,N,A=b"], "o.csv:2: after: the rows of +pl have nothing or 'V'"),
        (["action,tag,lfg", "change,pl,NUM"], "o.csv:2: lfg: expected features"),
        (["action,tag,lfg", "change,pl"], "o.csv:2: this row changes nothing"),
        (["action,tag,lfg", "drop,pl,NUM=pl"], "o.csv:2: 'drop' takes a whole row"),
        (["action,tag,lfg", "add,pl,A=b"], "o.csv:2: +pl already has a row"),
        (["action,feature,to", "rename,NUMM,X"], "o.csv:2: feature: no row has 'NUMM'; did you mean 'NUM'"),
        (["action,feature,to", "rename,NUM"], "o.csv:2: 'rename' takes"),
        (["action,feature,to", "rename,NUM,PERS"], "o.csv:2: this spoils the row of +noun: lfg: PERS stands"),
        (["action,feature", "drop,MOD"], "o.csv:2: the 'embed' cell of +cmp needs this feature"),
        (
            ["action,tag,xle,feature", "change,pl,{ (^ A) | (^ B) }", "drop,,,A"],
            "o.csv:3: the 'xle' cell of +pl needs this feature",
        ),
        (["tag,lfg", "pl,A=b"], "o.csv:1: the first row must name the columns"),
        (["# overlay version 2", "action,tag", "drop,pl"], "o.csv:1: this overlay has version 2"),
        (["action,tag"], "this overlay has no rows"),
    ],
)
def test_a_bad_overlay_is_placed(overlaid, lines, message):
    with pytest.raises(InputError) as caught:
        overlaid(*lines)
    assert message in str(caught.value)
