"""Tokenizers, analysers and the lexicon."""

import pytest

from xle_bridge.errors import InputError
from xle_bridge.transducer.formats import foma, prolog
from xle_bridge.transducer.network import Network

RULES = "S --> { N | V | X }+: ! $ (^ ALL); (STOP). N --> N_BASE TAG_BASE+. V --> V_BASE VTAG_BASE."
LEXICON = """
-unknown N XLE (^ PRED)='%stem'.
walk V XLE (^ PRED)='%stem'.
run +V XLE (^ PRED)='%stem'; ETC.
+N TAG XLE. +Pl TAG XLE (^ NUM)=pl. +V VTAG XLE.
as` well X *. etc`. X *. so X *. l' X *. . STOP *.
"""
WORDS = """# comment
cats : /cat/ +N +Pl
walks : /walk/ +N +Pl
walks : /walk/ +V
runs : /run/ +N +Pl
runs : /run/ +V
odd : /odd/ +N +Strange
ice floes : /ice floe/ +N +Pl
"""
XEROX = (64).to_bytes(4, "big") + bytes(16) + b"Copyright Xerox".ljust(44)


def network(*pairs):
    return Network.from_pairs([((*stem, *tags.split()), word) for word, stem, tags in pairs])


def test_stems_tags_and_unknown_stems(counts, tmp_path):
    (tmp_path / "words.txt").write_text(WORDS)
    expected = {"cats": 1, "walks": 1, "runs": 2, "odd": 0, "dogs": 0, "Cats": 0, "ice floes": 1}
    parser = counts(
        expected, RULES, LEXICON, morphology="ANALYZE:\nwords.txt\nBuildMultiwordsFromMorphology:"
    )
    assert parser.parse("cats").optimal[0].fstructure.values("ALL PRED")[0].name == "cat"
    assert parser.parse("odd").reasons == ["'odd' is analysed, but the lexicon has no XLE entry for +Strange"]


def test_the_default_tokenizer_may_split_off_punctuation(counts):
    parser = counts({"so.": 1, "so .": 1, "so etc.": 1, "so etc..": 1, "so as well.": 1}, RULES, LEXICON)
    assert parser.parse("so xyz.").unknown_words == ["xyz"]


def test_an_entry_for_any_token_does_not_swallow_punctuation(counts):
    counts({"zzz.": 1, "(zzz)...": 0}, "S --> X (STOP).", "-unknown X *. . STOP *.")


@pytest.mark.parametrize(("label", "count"), [("ANALYZE USEFIRST", 1), ("ANALYZE", 1), ("ANALYZE USEALL", 2)])
def test_the_first_analyser_that_knows_a_word_wins_unless_all_are_used(counts, tmp_path, label, count):
    prolog.dump(network(("runs", "run", "+V")), tmp_path / "first.pl", "first")
    foma.dump(network(("runs", "run", "+N +Pl"), ("cats", "cat", "+N +Pl")), tmp_path / "second.fst")
    counts(
        {"runs": count, "cats": 1}, RULES, LEXICON, morphology=f"{label}:\nfirst.pl G!none.fst\nP!second.fst"
    )


def test_transducers_on_one_line_apply_in_turn(counts, tmp_path):
    (tmp_path / "spelling.txt").write_text("kats : /cats/")
    (tmp_path / "words.txt").write_text(WORDS)
    counts({"kats": 1, "cats": 0}, RULES, LEXICON, morphology="ANALYZE:\nspelling.txt words.txt")


@pytest.mark.parametrize("boundary", ["@", "TB"])
def test_each_way_through_a_tokenizer_counts(counts, tmp_path, boundary):
    ways = [("so", "so"), ("so",), ("no", "so")]
    pairs = [([symbol for token in way for symbol in (*token, boundary)], "soso") for way in ways]
    prolog.dump(Network.from_pairs(pairs), tmp_path / "cut.pl", "cut")
    counts({"soso": 2, "so": 0}, RULES, LEXICON, morphology="TOKENIZE:\ncut.pl")


def test_prolog_text_stands_in_for_a_xerox_binary(counts, tmp_path):
    (tmp_path / "words.fst").write_bytes(XEROX)
    prolog.dump(network(("cats", "cat", "+N +Pl")), tmp_path / "words.pl", "words")
    counts({"cats": 1}, RULES, LEXICON, morphology="ANALYZE:\nwords.fst")


def test_a_xerox_analyser_gets_advice(cli, write_grammar, tmp_path):
    (tmp_path / "words.fst").write_bytes(XEROX)
    path = write_grammar(RULES, LEXICON, morphology="ANALYZE:\nwords.fst")
    for sentence, status in (("so", 0), ("cats", 2)):
        run = cli("parse", "-g", path, sentence)
        assert run.status == status
        assert "is a Xerox binary" in run.err
        assert "write prolog > words.pl" in run.err


def test_the_built_in_tokenizer_stands_in_for_a_missing_one(grammar):
    parser = grammar(RULES, LEXICON, morphology="TOKENIZE:\nP!basic-parse-tok.fst")
    assert parser.parse("So, l'so.").unknown_words == [","]
    assert parser.parse("So l'so.").optimal[0].tokens == ["so", "l'", "so", "."]
    assert "the built-in tokenizer stands in" in str(parser.warnings[0])


def test_a_damaged_analyser_is_an_error(grammar, tmp_path):
    (tmp_path / "words.txt").write_text("cats /cat/ +N")
    with pytest.raises(InputError, match=r"words\.txt:1: expected"):
        grammar(RULES, LEXICON, morphology="ANALYZE:\nwords.txt")


def test_a_faulty_entry_spoils_only_the_sentences_that_use_it(grammar):
    parser = grammar(RULES, LEXICON + "bad X * { (^ A)=b.")
    assert parser.parse("so").errors == []
    assert "'}' is missing" in str(parser.parse("bad").errors[0])


def test_composed_and_decomposed_spellings_are_one_word(counts):
    counts({"க\u0bc6\u0bbeடு": 1, "க\u0bcaடு": 1}, RULES, "க\u0bc6\u0bbeடு X *.")
