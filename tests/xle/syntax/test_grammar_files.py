import pytest

from xle_bridge.errors import InputError
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.text_transducer import read_text_transducer
from xle_bridge.xle.syntax.tree import walk, written


@pytest.fixture
def load(tmp_path):
    def load(config, sections="", **files):
        for name, text in {"main": f"M X CONFIG (1.0)\n{config}\n----\n{sections}", **files}.items():
            (tmp_path / f"{name}.lfg").write_bytes(text if isinstance(text, bytes) else text.encode())
        return Grammar(tmp_path / "main.lfg")

    return load


def section(name, kind, body):
    return f"{name} X {kind} (1.0)\n{body}\n----\n"


def entries(grammar, headword):
    return [" ".join([s.rule_category, *map(str, s.schemata)]) for s in grammar.lexicon.subentries(headword)]


def test_layout_is_free(load):
    text = '"a comment\n---- with dashes"\r\n  A X LEXICON (1.0)\r\nw N"x""y"* (^ A)"z"=b."end"\r\n  ----'
    grammar = load('FILES words.lfg"comment". LEXENTRIES (A X).', words=text)
    assert entries(grammar, "w") == ["N (^ A) = b"]
    assert grammar.errors == grammar.warnings == []


@pytest.mark.parametrize(
    "headword", [".", ",", "!", "?", ";", "&", "[", "]", "'", "+Pl", "Neg+", "e.g", "மரம்"]
)
def test_punctuation_needs_no_escape_as_a_headword(load, headword):
    grammar = load(
        "LEXENTRIES (A X).", section("A", "LEXICON", f"a A *.\n{headword} P * (^ F)=%stem.\nb B *.")
    )
    assert grammar.lexicon.subentries(headword)[0].schemata[0].right.text == headword
    assert len(grammar.lexicon.headwords) == 3


def test_a_stem_is_never_read_as_notation(load):
    grammar = load("LEXENTRIES (A X).", section("A", "LEXICON", "-unknown N XLE (^ F)=%stem."))
    for stem in ["%x", "a_", "a`b", "^"]:
        value = grammar.lexicon.subentries(stem)[0].schemata[0].right
        assert (value.text, value.instantiated) == (stem, False)


@pytest.mark.parametrize(
    ("order", "winner"), [("(A X) (B X)", "B"), ("(B X) (A X)", "A"), ("(all all) (A X)", "A")]
)
def test_the_section_listed_last_wins(load, order, winner):
    text = "".join(
        section(name, "LEXICON", f"w {name} *.") + section(name, "RULES", f"S --> {name}.") for name in "AB"
    )
    grammar = load(f"LEXENTRIES {order}. RULES {order}.", text)
    assert entries(grammar, "w") == [str(grammar.rule("S").pattern)] == [winner]


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ("w A *.", "A"),
        ("w +N * (^ X)=2; ETC.", "N (^ X) = 1|V|N (^ X) = 2"),
        ("w !N * (^ X)=2; ETC.", "V|N (^ X) = 2"),
        ("w -N; ETC.", "V"),
        ("w =V; +A *; ONLY.", "V|A"),
    ],
)
def test_edit_entries(load, later, expected):
    text = section("A", "LEXICON", "w N * (^ X)=1; V *.") + section("B", "LEXICON", later)
    assert entries(load("LEXENTRIES (A X) (B X).", text), "w") == expected.split("|")


def test_a_derived_configuration_adds_and_drops_files(load):
    grammar = load(
        "BASECONFIGFILE base.lfg. FILES +new.lfg -old.lfg.",
        base="B X CONFIG (1.0) ROOTCAT Top. FILES old.lfg kept.lfg. LEXENTRIES (A X).\n----",
        **{name: section("A", "LEXICON", f"{name} N *.") for name in ("old", "kept", "new")},
    )
    assert (grammar.root_category, set(grammar.lexicon.headwords)) == ("Top", {"kept", "new"})


def test_template_arguments_may_be_paths_constraints_and_calls(load):
    templates = """SET(_p _v) = _p = _v. IF(P Q) = { ~P | Q }.
        VERB(P F) = (^ PRED)='P<(^ SUBJ)(^ F)>' (^ FORM)=P_.
        RENAME = (^ OBJ) --> (^ OBL)."""
    lexicon = "w V * @(IF (^ A)=c + @(SET (^ B C) -)). v V * @(VERB %stem OBJ) (^ OBJ CASE)=dat @RENAME."
    text = section("A", "TEMPLATES", templates) + section("A", "LEXICON", lexicon)
    grammar = load("LEXENTRIES (A X). TEMPLATES (A X).", text)
    assert entries(grammar, "w") == ["V { ~[ (^ A) =c + ] | (^ B C) = - }"]
    assert entries(grammar, "v") == ["V (^ PRED) = 'v<(^ SUBJ) (^ OBL)>' (^ FORM) = v_ (^ OBL CASE) = dat"]


def test_every_node_knows_where_it_was_written(load):
    text = section("A", "RULES", 'S --> A "one\ntwo"\n B: @T.') + section("A", "TEMPLATES", "T =\n(^ X)=y.")
    rule = load("RULES (A X). TEMPLATES (A X).", text).rule("S")
    lines = {str(getattr(node, "name", node)): node.place.line for node in walk(rule)}
    assert (lines["A"], lines["B"], lines["(^ X) = y"]) == (5, 7, 11)


def test_feature_declarations_are_edited(load):
    first = "CASE: -> $ {nom acc}. NUM: -> $ {sg du pl}. ANIM. G: { -> $ {m} | -> << [M] }. o::."
    second = "+CASE: -> $ {soc}. &NUM: -> $ {sg pl x}. !ANIM: -> $ {}."
    text = section("A", "FEATURES", first) + section("B", "FEATURES", second)
    features = load("FEATURES (A X) (B X).", text).features
    assert {name: (set(each.values), set(each.attributes)) for name, each in features.items()} == {
        "CASE": ({"nom", "acc", "soc"}, set()),
        "NUM": ({"sg", "pl"}, set()),
        "G": ({"m"}, {"M"}),
        "o::": ({"%any"}, {"%any"}),
    }


def test_older_encodings(load):
    words = section("A", "LEXICON", "fée N *.").encode("latin-1")
    undeclared = load("FILES w.lfg. LEXENTRIES (A X).", w=words)
    assert "fée" in undeclared.lexicon.headwords
    assert "w.lfg:2: this is not UTF-8" in str(undeclared.warnings[0])
    declared = "FILES w.lfg. LEXENTRIES (A X). CHARACTERENCODING utf-8."
    assert "w.lfg:2: byte 0xe9 is not valid UTF-8" in str(load(declared, w=words).errors[0])
    assert (
        "மரம்"
        in load(declared, w=b'"caf\xe9"' + section("A", "LEXICON", "மரம் N *.").encode()).lexicon.headwords
    )


def test_faults_in_loading_are_collected(load):
    grammar = load(
        "RULES (A X).\nFILES none.lfg open.lfg.", section("A", "RULES", "S A."), open='A X RULES (1.0)\n"'
    )
    assert [(error.line, error.message.split()[-1]) for error in grammar.errors] == [
        (3, "missing"),
        (2, '"'),
        (6, "A'"),
    ]


def test_a_section_that_is_listed_but_absent_draws_a_warning(load):
    grammar = load("RULES (AB X).", section("A", "RULES", "S --> A."))
    assert "RULES lists (AB X), but no file has that section; did you mean 'A X'?" in str(grammar.warnings[0])


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("ROOTCAT S\nRULES (A X).", "main.lfg:3: the field ROOTCAT needs a period before RULES"),
        ("BASECONFIGFILE main.lfg.", "inherits from itself"),
        ("RULES A X.", "lists sections as"),
    ],
)
def test_faults_in_the_configuration(load, config, message):
    with pytest.raises(InputError, match=message):
        load(config)


def test_a_syntax_error_has_a_caret(load):
    with pytest.raises(InputError) as caught:
        load("RULES (A X).", section("A", "RULES", "S --> A\n  B ] C.")).rule("S")
    assert str(caught.value).endswith("main.lfg:6:5: unexpected ']'\n      B ] C\n        ^")


def test_text_transducers(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("# note\n\n a b : /a/ +M /b/ +Pl\n`#`:`/ : /`// +X` Y\n")
    assert read_text_transducer(path) == {"a b": [("a", "+M", "b", "+Pl")], "#:/": [("/", "+X Y")]}
    path.write_text("a : /a +N")
    with pytest.raises(InputError, match="1: '/' is never closed"):
        read_text_transducer(path)


@pytest.mark.parametrize(
    "constraints",
    [
        "(^ PRED)='a`.b<(^ SUBJ)>(^ OBJ)' (^ F)=x`;y (^ G)=on_ Rare $ o::*",
        "{ (^ A)=b | ~(^ C) (^ D)~=e } { (^ E) } ~[(^ A)=b (^ C)=c d]",
        "(^ {XCOMP|COMP: ~(-> TENSE);}* OBJ)=%it ((SUBJ ^) CASE)=nom @(CAT ^ {N V})",
    ],
)
def test_written_constraints_read_back_the_same(load, constraints):
    def read(text):
        return load("LEXENTRIES (A X).", section("A", "LEXICON", f"w N * {text} .")).lexicon.subentries("w")

    (entry,) = read(constraints)
    assert read(written(entry.schemata)) == (entry,)
