import re

import pytest

from xle_bridge.apps.tagging.corpus import read_corpus
from xle_bridge.errors import InputError

EXPECTED = [[("we", "PRON"), ("1/2", "NUM"), ('"', "PUNCT")], [("#", "SYM"), ("go", "VERB")]]
ROWS = ("# text = x", "1 we _ PRON", "2 1/2 _ NUM", '3 " _ PUNCT', "", "1 # _ SYM", "2 go _ VERB")


def pairs(text, **options):
    sentences = read_corpus(text.split("\n"), "file", **options)
    return [[(word.token.form, word.tag) for word in sentence] for sentence in sentences]


@pytest.mark.parametrize(
    "text",
    [
        'we/PRON 1/2/NUM "/PUNCT\n#/SYM go/VERB',
        '# note\n\n we/pron\t1/2/NUM "/PUNCT  \n\n\n#/SYM go/VERB.Fin\n',
        'we_PRON 1/2_NUM "_PUNCT\n#_SYM go_VERB',
        'we\\PRON 1/2\\NUM "\\PUNCT\n#\\SYM go\\VERB',
        'we/PRON\n1/2/NUM\n"/PUNCT\n\n#/SYM\ngo/VERB',
        'we\tPRON\n1/2\tNUM\n"\tPUNCT\n\n#\tSYM\ngo\tVERB',
        'Word\tTag\nwe\tPRON\t\n1/2\tNUM\n""""\tPUNCT\n\t\n#\tSYM\ngo\tVERB',
        'My corpus;;\nTag;Note;Word\nPRON;;we\nNUM;x;1/2\nPUNCT;;""""\n;;\nSYM;;#\nVERB;;go',
        'we\tPRON\tB-NP\n1/2\tNUM\tB-NP\n"\tPUNCT\tO\n\n#\tSYM\tO\ngo\tVERB\tB-VFP\n',
    ],
)
def test_words_and_tags_as_people_write_them(text):
    assert pairs(text) == EXPECTED


@pytest.mark.parametrize(
    "change",
    [
        str,
        str.rstrip,
        lambda text: text.replace("\n", "  \n"),
        lambda text: text.replace("\n", "\n\n"),
        lambda text: text.replace("\n\n", "\n"),
        lambda text: text.replace("\n", "\t\t\n"),
        lambda text: text.replace("\t", "  "),
        lambda text: text.replace("\t_", "\t"),
        lambda text: text.replace('"', '""""').replace("# text = x", '"# text = x"'),
        lambda text: "id\tform\tlemma\tupos\txpos\tfeats\thead\tdeprel\tdeps\tmisc\n" + text,
    ],
)
def test_conllu_as_people_save_it(conllu, change):
    assert pairs(change(conllu(*ROWS))) == EXPECTED


def test_pieces_know_their_word_and_empty_nodes_are_no_words(conllu):
    text = conllu("1 I _ PRON", "2-3 can't", "2 ca _ AUX", "3 n't _ PART", "3.1 go _ VERB")
    [words] = read_corpus(text.split("\n"), "file")
    assert [word.token for word in words] == [("I", "", 0), ("ca", "can't", 0), ("n't", "can't", 1)]


def test_xpos():
    assert pairs("1\twe\t_\tPRON\tPRP\t_\t_\t_\t_\t_", xpos=True) == [[("we", "PRP")]]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (["1 a _ DET", "3 b _ NOUN"], "file:2: expected word 2"),
        (["1 a _ DET", "2-Jan b"], "file:2: '2-Jan' is no ID"),
        (["1-3 ab", "1 a _ DET", "2 b _ NOUN"], "file:3: the sentence ends before"),
        (["1-1 a", "1 a _ DET"], "file:1: the range"),
        (["1 a _ DET", "2 b"], "file:2: 'b' needs one tag in the UPOS column"),
        (["1 a _ DET _ 9 det"], "file:1: the head '9'"),
        (["# global.columns = ID UPOS FORM", "1 a _ DET"], "file:1: this is CoNLL-U Plus"),
    ],
)
def test_faults_in_conllu(conllu, rows, message):
    with pytest.raises(InputError, match=re.escape(message)):
        pairs(conllu(*rows))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a/DET b/NOUN\nc/DET d e/NOUN", "file:2: 'd' has no tag"),
        ("a/DET b/", "file:1: 'b/' has no tag"),
        ("a/DET b/VERB.Finite", "after the dot"),
        ("plain running text here", "'plain' has no tag"),
        ("a\tDET\nb\tNOUN\nc\n", "file:3: expected a word and its tag"),
        ("1\ta\t_\tDET\t_", "this one has 5"),
        ("# only a note", "no labelled sentences"),
    ],
)
def test_other_faults(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        pairs(text)
