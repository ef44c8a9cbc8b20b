import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge.apps.chunking.chunker import Chunker
from xle_bridge.apps.chunking.patterns import Item, Pattern
from xle_bridge.apps.chunking.rules import Rule, apply_rules, from_iob, read_rules, to_iob
from xle_bridge.apps.chunking.trees import tree_chunks
from xle_bridge.apps.tagging.corpus import read_corpus
from xle_bridge.errors import InputError

PAPER = """
NP: {<DET | NNPC>?<QTF>*<ADJ>*<NN>}
    {<DET | NNPC>?<QTF>*<ADJ>*<NNC>+}
    {<DET | NNPC>?<QTF>*<ADJ>*<VBN>}
    {<DET>?<ADJ>*<PRP>+}
    {<NNPC>}
VFP: {<VNF | VINT>*<VF | VAX>+}  # finite
VNFP: {<VNF | VINT>+}
"""


@pytest.fixture
def chunk(tmp_path):
    def run(rules, words):
        (tmp_path / "my.rules").write_text(rules)
        parts = [word.split(":") for word in words.split()]
        items = [Item(tag, dict(pair.split("=") for pair in pairs)) for tag, *pairs in parts]
        return " ".join(to_iob(apply_rules(read_rules(tmp_path / "my.rules"), items), len(items)))

    return run


@pytest.mark.parametrize(
    ("tags", "marks"),
    [
        ("DET ADJ ADJ NN", "B-NP I-NP I-NP I-NP"),
        ("QTF ADJ NNC NNC", "B-NP I-NP I-NP I-NP"),
        ("PRP PRP ADV NNPC", "B-NP I-NP O B-NP"),
        ("NN NN VNF VF PU", "B-NP B-NP B-VFP I-VFP O"),
        ("VINT VNF NN", "B-VNFP I-VNFP B-NP"),
    ],
)
def test_the_papers_rules_run_as_printed(chunk, tags, marks):
    assert chunk(PAPER, tags) == marks


@pytest.mark.parametrize(
    ("rule", "words", "marks"),
    [
        ("{<A: Case=Gen|Dat>+}", "A:Case=Gen A:Case=Dat A:Case=Nom A", "B-X I-X O O"),
        ("{<A: Case!=Gen>}", "A:Case=Gen A:Case=Nom A", "O B-X B-X"),
        ("{<A: Case=_>}", "A:Case=Gen A", "O B-X"),
        ("{<A: word~s$ word!~^#>}", "A:word=cats A:word=cat A:word=#s", "B-X O O"),
        ("{<N.*>{2}}", "NN NNC NN", "B-X I-X O"),
        ("{<A>{2,}}", "A B A A A", "O O B-X I-X I-X"),
        ("<D> {<A>+} <A><N>", "A A N D A A A N", "O O O O B-X I-X O O"),
        ("{(<A>|<B><C>)+}", "A B C B", "B-X I-X I-X O"),
        ("{<A>*}", "B A", "O B-X"),
        ("{<B>}\n{<A><B>?<C>?}", "A B C", "B-X B-X O"),
    ],
)
def test_notation(chunk, rule, words, marks):
    assert chunk(f"X: {rule}", words) == marks


def test_nested_stars_do_not_backtrack(chunk):
    assert chunk("X: {((<A>*)*<A>*)*<B>}", "A " * 300) == " ".join("O" * 300)


_patterns = st.recursive(
    st.sampled_from(["<a>", "<b>", "<a|c>"]),
    lambda inner: (
        st.builds("({}){}".format, inner, st.sampled_from(["*", "+", "?", "{1,2}"]))
        | st.builds("({}{}{})".format, inner, st.sampled_from(["", "|"]), inner)
    ),
    max_leaves=5,
)


@given(_patterns, st.text("abc", max_size=7))
def test_matches_are_the_longest_that_a_regular_expression_accepts(pattern, tags):
    accepts = re.compile(pattern.replace("<", "(").replace(">", ")")).fullmatch
    expected, start = [], 0
    while start < len(tags):
        end = max((end for end in range(start + 1, len(tags) + 1) if accepts(tags[start:end])), default=0)
        expected += [(start, end, "X")] if end else []
        start = end or start + 1
    spans = apply_rules([Rule("X", Pattern(f"{{{pattern}}}"), None)], [Item(tag, {}) for tag in tags])
    assert spans == expected == from_iob(to_iob(spans, len(tags)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nNP: {<DET><NN}", "my.rules:2:11: this < has no >"),
        ("NP: <NN>", "chunk in braces"),
        ("NP: {<NN>", "ends the chunk"),
        ("NP: {(<NN>}", "ends the group"),
        ("NP: {}", "no <TAG>"),
        ("{<NN>}", "needs a name"),
        ("NP: {<NN Case=Gen>}", "<TAG: Feature=Value>"),
        ("NP: {<NN: Gen>}", "no condition"),
        ("NP: {<N(>}", "no regular expression"),
        ("NP: {<NN>{3,2}}", "counts must rise"),
        ("NP: {<NN>} {<PRP>}", "one rule a line"),
        ("NP: {" + "(" * 500, "nest more than"),
        ("# nothing", "no rules"),
        ("# chunk rules, version 2\nNP: {<NN>}", "upgrade"),
    ],
)
def test_faults(chunk, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        chunk(text, "NN")


def test_a_tag_that_no_word_gets_is_a_warning(tmp_path):
    (tmp_path / "paper.rules").write_text(PAPER)
    [warning] = Chunker(None, tmp_path / "paper.rules").warnings
    assert "paper.rules:4: no word gets the tag VBN" in warning


def test_the_tagset_is_the_papers():
    assert Chunker(None).tagset == set(
        "NN NNC PRP VDN NNPC ADJ ADV QTF PAR PPO VF VNF VINT VBG VAX DET PU CNJ RD UNK".split()  # noqa: SIM905
    )


def test_chunks_of_a_tree(conllu):
    text = conllu(
        "1 John _ PROPN Case=Nom 13 nsubj",
        "2 Smith _ PROPN Case=Nom 1 flat",
        "3 town's _ NOUN Case=Gen 7 nmod:poss",
        "4 very _ ADV _ 5 advmod",
        "5 old _ ADJ _ 7 amod",
        "6 stone _ NOUN Case=Nom 7 nmod",
        "7 bridge _ NOUN Case=Acc 9 obl",
        "8 over _ ADP _ 7 case",
        "9 running _ ADJ VerbForm=Part 11 amod",
        "10 two _ NUM _ 11 nummod",
        "11 dogs _ NOUN Case=Acc 13 obj",
        "12 going _ VERB VerbForm=Conv 13 advcl",
        "13 seen _ VERB VerbForm=Part 0 root",
        "14 has _ AUX Person=3 13 aux",
        "15 . _ PUNCT _ 13 punct",
    )
    [words] = read_corpus(text.split("\n"), "tree")
    assert " ".join(to_iob(tree_chunks(words), 15)) == (
        "B-NP I-NP B-NP B-NP I-NP I-NP I-NP O B-VNFP B-NP I-NP B-VFP I-VFP I-VFP O"
    )
    assert [word.token.form for word in words if word.is_member] == ["John", "stone"]
