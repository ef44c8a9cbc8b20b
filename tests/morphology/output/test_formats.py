import unicodedata

from hypothesis import given
from hypothesis import strategies as st

from xle_bridge.morphology.output import conllu
from xle_bridge.text.tokenising import tokenise


def test_conllu_has_a_sentence_for_each_line(cli, toy):
    assert cli("analyse", "-l", toy, "--format", "conllu", stdin="dogs,\tblims\n\n\u200b\nxyz\n").out == (
        "# sent_id = 1\n"
        "# text = dogs, blims\n"
        "1\tdogs\tdog\tNOUN\t+noun+anim+pl\tAnimacy=Anim|Number=Plur|NumType=Sets\t_\t_\t_\tSpaceAfter=No\n"
        "2\t,\t,\tPUNCT\t_\t_\t_\t_\t_\tSpacesAfter=\\t\n"
        "3\tblims\tblim\tVERB\t+verb+guess+pres\tTense=Pres|VerbForm=Fin\t_\t_\t_\tGuessed=Yes\n"
        "\n"
        "# sent_id = 2\n"
        "# text = xyz\n"
        "1\txyz\t_\tX\t_\t_\t_\t_\t_\t_\n"
        "\n"
    )


@given(st.text("ab1.,-#_|= \t\u00a0\u2028க\u0bc6\u0bbe", min_size=1).filter(tokenise))
def test_conllu_text_is_what_the_tokens_spell(line):
    _, text, *rows = (
        conllu.sentence(1, line, [(word, []) for word in tokenise(line)]).rstrip("\n").split("\n")
    )
    columns = [row.split("\t") for row in rows]
    assert all(len(each) == 10 and all(each) for each in columns)
    spelled = "".join(each[1] + ("" if each[9] == "SpaceAfter=No" else " ") for each in columns)
    words = unicodedata.normalize("NFC", line).split()
    assert text.removeprefix("# text = ") == spelled.rstrip() == " ".join(words)


def test_unimorph_lists_each_reading_once(cli, toy):
    out = cli("analyse", "-l", toy, "--format", "unimorph", stdin="dreams xyz.\ndreams oxen\n").out
    assert sorted(out.splitlines()) == ["dream\tdreams\tN;PL", "dream\tdreams\tV;PRS", "ox\toxen\tN;PL;ANIM"]


def test_unimorph_needs_a_table(cli, make_pack):
    pack = make_pack({"a.meta": "classes=A\na = root\n", "lexicon/a.tsv": "a\tA\n"})
    result = cli("analyse", "-l", pack, "--format", "unimorph", "a")
    assert (result.status, "--table" in result.err) == (2, True)
