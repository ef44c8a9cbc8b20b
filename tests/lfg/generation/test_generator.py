import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge import Generator, InputError, Parser
from xle_bridge.lfg.generation.packing import packed
from xle_bridge.regression.baseline import reading_of


@pytest.fixture
def generator(english):
    return lambda *sections, config="", **named: Generator(Parser(english(*sections, config=config)), **named)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("the ox grazes", ["the ox grazes"]),
        ("she sees her", ["she sees her"]),
        ("she tries to see the oxen", ["she tries to see the oxen"]),
        ("oxen graze here now", ["oxen graze here now", "oxen graze now here"]),
        ("oxen graze here here", ["oxen graze here here"]),
        ("cows graze", ["cows graze", "kine graze"]),
        ("the ox and oxen graze", ["oxen and the ox graze", "the ox and oxen graze"]),
    ],
)
def test_every_sentence_of_the_f_structure_and_no_other(generator, sentence, expected):
    result = generator().regenerate(sentence)
    assert (result.sentences, result.comes_back, result.remarks) == (expected, True, [])


def test_it_agrees_with_parsing_every_short_string(english):
    parser = Parser(english())
    generator, classes = Generator(parser), {}
    words = ["the", "ox", "cows", "kine", "she", "her", "sees", "graze", "now"]
    for length in (2, 3, 4):
        for string in map(" ".join, itertools.product(words, repeat=length)):
            if string.count("sees") + string.count("graze") == 1 and string.split()[0] in words[:5]:
                for solution in parser.parse(string).optimal:
                    key = repr(
                        sorted((p, sorted(a.items())) for p, a in reading_of(solution.fstructure).items())
                    )
                    classes.setdefault(key, (solution.fstructure, set()))[1].add(string)
    assert len(classes) > 12
    for fstructure, strings in classes.values():
        assert generator.generate(fstructure).sentences == sorted(strings)


def test_an_ignored_attribute_takes_every_value(generator):
    assert generator(ignore=["TENSE"]).regenerate("she grazes").sentences == ["she grazed", "she grazes"]


def test_a_missing_attribute_is_named_and_may_be_declared_addable(english):
    parser = Parser(english())
    fstructure = parser.parse("she grazes").optimal[0].fstructure
    del fstructure.attributes["TENSE"]
    reasons = Generator(parser).generate(fstructure).reasons
    assert (
        any("has more than the input: (^ TENSE) = " in each for each in reasons) and "addable" in reasons[-1]
    )
    assert Generator(parser, addable=["TENSE"]).generate(fstructure).sentences == ["she grazed", "she grazes"]


def test_an_addable_attribute_that_the_input_has_is_kept(generator):
    assert generator(addable=["TENSE"]).regenerate("she grazed").sentences == ["she grazed"]


def test_a_failure_names_the_fact_or_pred_that_nothing_supplies(english):
    parser = Parser(english())
    fstructure = parser.parse("she grazes").optimal[0].fstructure
    fstructure.attributes["TENSE"] = "fut"
    assert Generator(parser).generate(fstructure).reasons == ["nothing supplies (^ TENSE) = fut"]
    fstructure["PRED"].name = "sleep"
    assert Generator(parser).generate(fstructure).reasons == [
        "nothing supplies (^ PRED) = 'sleep' with 1 argument"
    ]


def test_genoptimalityorder_ranks_and_optimalityorder_does_not(generator):
    assert len(generator(config="OPTIMALITYORDER Archaic.").regenerate("cows graze").sentences) == 2
    ranked = generator(config="GENOPTIMALITYORDER Archaic.").regenerate("kine graze")
    assert (ranked.sentences, ranked.comes_back, ranked.is_outranked) == (["cows graze"], True, True)
    banned = generator(config="GENOPTIMALITYORDER Archaic NOGOOD.").regenerate("kine graze")
    assert (banned.sentences, banned.comes_back) == (["cows graze"], False)
    assert generator(config="GENOPTIMALITYORDER +Archaic.").regenerate("kine graze").sentences == [
        "kine graze"
    ]


def test_endless_generation_stops_with_an_example(grammar):
    parser = grammar("S --> UM* V.", "um UM *. go V * (^ PRED) = 'go'.")
    result = Generator(parser).regenerate("go")
    assert "go" in result.sentences and "without end" in result.incomplete and "um go" in result.incomplete


def test_the_limit_is_reported_and_never_hides_the_original(generator):
    sentence = "oxen graze often now here"
    result = generator().regenerate(sentence, limit=2)
    assert len(result.sentences) == 2 and sentence in result.sentences
    assert result.is_cut_short and result.incomplete == "there are more than the limit of 2 sentences"


def test_restriction_and_uncertainty(grammar):
    parser = grammar(
        """S --> N: (^ TOPIC) = ! (^ COMP* OBJ) = !; S1.
           S1 --> N: (^ SUBJ) = !; V (S1: (^ COMP) = !) (A: !\\PRED = ^\\PRED\\SUBJ\\COMP\\TOPIC\\OBJ).""",
        """kim N * (^ PRED) = 'kim'. lee N * (^ PRED) = 'lee'. pat N * (^ PRED) = 'pat'. did A * (^ T) = past.
           thinks V * (^ PRED) = 'think<(^ SUBJ)(^ COMP)>'. likes V * (^ PRED) = 'like<(^ SUBJ)(^ OBJ)>'.""",
    )
    for sentence in ("kim lee thinks pat likes", "kim lee likes did"):
        assert Generator(parser).regenerate(sentence).sentences == [sentence]


def test_a_transducer_marked_g_applies_and_one_marked_p_does_not(grammar, tmp_path):
    for name, words in (("reading", "oxes oxen"), ("writing", "oxen"), ("wrong", "kine")):
        (tmp_path / f"{name}.txt").write_text("".join(f"{word} : /ox/ +Pl\n" for word in words.split()))
    sections = "S --> N_BASE SFX_BASE.", "ox N XLE (^ PRED) = 'ox'. +Pl SFX XLE (^ NUM) = pl."
    parser = grammar(*sections, morphology="ANALYZE USEALL:\nP!reading.txt G!writing.txt\nG!wrong.txt")
    result = Generator(parser).regenerate("oxes")
    assert (result.sentences, result.comes_back) == (["oxen"], False)
    assert result.incomplete == "'kine' is left out: parsing does not know 'kine'"


@pytest.mark.parametrize(
    ("names", "cause"),
    [(["TENS"], "did you mean 'TENSE'"), (["subj"], "did you mean 'SUBJ'"), (["PRED"], "any word")],
)
def test_a_mistyped_attribute_is_refused(generator, names, cause):
    with pytest.raises(InputError, match=cause):
        generator(ignore=names)


def unpacked(line):
    if "{" not in line:
        return {" ".join(line.split())}
    start = line.rindex("{")
    end = line.index("}", start)
    return {
        s
        for part in line[start + 1 : end].split("|")
        for s in unpacked(line[:start] + part + line[end + 1 :])
    }


@given(
    st.sets(st.lists(st.sampled_from("abc"), min_size=1, max_size=4).map(" ".join), min_size=1, max_size=6)
)
def test_a_packed_line_stands_for_exactly_its_sentences(sentences):
    assert unpacked(packed(sentences)) == sentences


def test_packing_shares_what_it_can():
    sentences = [f"the {noun} graze {end}" for noun in ("cows", "kine") for end in ("here now", "now here")]
    assert packed(sentences) == "the {cows|kine} graze {here now|now here}"
    assert packed(["a|b"]) == "a`|b"


def test_a_daughter_that_holds_its_mother_is_found(grammar):
    parser = grammar(
        "S --> N: (! WHOLE) = ^ (^ PRED) = 'be<(^ SUBJ)>'.", "it N * (^ PRED) = 'it' (^ WHOLE SUBJ) = ^."
    )
    assert Generator(parser).regenerate("it").sentences == ["it"]


def test_a_projection_of_nodes_chooses_a_word(grammar):
    parser = grammar(
        "S --> D: (^ SPEC) = ! (w::M* NEXT) = (w::* NEXT); N: ^ = ! (w::M* NEXT) = (w::* ONSET).",
        """a D * (^ PRED) = 'a' (w::M* NEXT) = consonant. an D * (^ PRED) = 'a' (w::M* NEXT) = vowel.
           ox N * (^ PRED) = 'ox' (w::M* ONSET) = vowel.""",
    )
    assert Generator(parser).regenerate("an ox").sentences == ["an ox"]


def test_a_local_name_for_an_attribute_that_the_input_lacks(grammar):
    parser = grammar(
        "S --> (N: { %noun = (^ OBJ) | %noun = (^ SUBJ) } (%noun POSS) = !;) N: (^ SUBJ) = !; V.",
        "her N * (^ PRED) = 'she'. ox N * (^ PRED) = 'ox'. grazes V * (^ PRED) = 'graze<(^ SUBJ)>'.",
    )
    assert Generator(parser).regenerate("her ox grazes").sentences == ["her ox grazes"]


def test_a_tag_may_have_a_pred_that_the_root_does_not_reach(grammar, tmp_path):
    (tmp_path / "words.txt").write_text("oxthan : /ox/ +Than")
    parser = grammar(
        "S --> A PP: (^ STANDARD) = (! OBJ). PP --> N_BASE: (^ OBJ) = !; P_BASE.",
        "ox N XLE (^ PRED) = 'ox'. +Than P XLE (^ PRED) = 'than<(^ OBJ)>'. big A * (^ PRED) = 'big'.",
        morphology="ANALYZE:\nwords.txt",
    )
    assert Generator(parser).regenerate("big oxthan").sentences == ["big oxthan"]
