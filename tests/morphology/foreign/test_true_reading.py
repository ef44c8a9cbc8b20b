"""Small transducers that are easy to misread. The right values are those of the tools that made them."""

import json
import pickle
import re
import unicodedata
from pathlib import Path

import pytest

from tests.fixtures.programs import needs
from xle_bridge import Analyser, InputError, Parser
from xle_bridge.transducer.formats import att
from xle_bridge.transducer.network import Network

FAULTS = Path(__file__).with_name("faults")


def readings(analyser, word):
    return [each.string for each in analyser.analyse(word)]


def morphemes(analyser, word):
    (reading,) = analyser.analyse(word)
    return " ".join(f"«{each.text}»" if each.is_tag else each.text for each in reading.morphemes)


@pytest.fixture
def analyser_of(tmp_path):
    """From pairs of an analysis and a word. Spaces part its symbols; without any, it is spelled."""

    def make(*pairs, inverted=False, **options):
        network = Network.from_pairs(
            (upper.split() if " " in upper else upper, lower) for upper, lower in pairs
        )
        att.dump(network.inverted() if inverted else network, tmp_path / "n.att")
        return Analyser.from_transducers([tmp_path / "n.att"], **options)

    return make


@needs("foma")
@pytest.mark.parametrize(
    ("name", "word", "expected"),
    [
        ("any-symbol.foma", "dog", ["dog+Noun+Sg"]),
        ("any-symbol.foma", "Nouns", ["Noun+Noun+Pl", "Nouns+Noun+Sg"]),
        ("greek-epsilon.att", "ox", ["ox<n>"]),
        ("word-on-the-left.att", "ox", ["ox+N"]),
        ("start-state.att", "ox", ["ox"]),
        ("start-state.att", "x", []),
        ("one-label.att", "ox", ["ox"]),
        ("one-sided-flag.foma", "ox", ["ox+N"]),
        ("many-flags.foma", ("ab" * 9 + "a") * 2, [("ab" * 9 + "a") * 2 + "+N"]),
        ("many-flags.foma", "a" * 37 + "b", []),
    ],
)
def test_a_word_has_the_readings_that_the_makers_tool_gives(name, word, expected, tmp_path):
    (tmp_path / name).write_bytes((FAULTS / name).read_bytes())
    assert sorted(readings(Analyser.from_transducers(tmp_path / name), word)) == expected


@needs("foma")
@pytest.mark.parametrize(
    ("name", "analysis", "expected"),
    [
        ("equals-sign.foma", "ox+N", ["ox"]),
        ("equals-sign.foma", "ox+N=too", ["oxka"]),
        ("one-sided-flag.foma", "ox+N", []),
        ("any-symbol.foma", "dog+Noun+Pl", ["dogs"]),
    ],
)
def test_an_analysis_has_flookups_forms(name, analysis, expected, tmp_path):
    (tmp_path / name).write_bytes((FAULTS / name).read_bytes())
    assert Analyser.from_transducers(tmp_path / name).generate(analysis) == expected


def test_a_network_that_is_not_normalised_knows_its_own_spellings(cli):
    words = (FAULTS / "not-nfc.txt").read_text(encoding="utf-8").split()
    done = cli(
        "analyse", "-i", FAULTS / "not-nfc.txt", "--fst", FAULTS / "not-nfc.att", "--format", "flookup"
    )
    assert done.out == "".join(f"{word}\t{word}+N\n\n" for word in words)
    analyser = Analyser.from_transducers(FAULTS / "not-nfc.att")
    assert [analyser.generate(f"{word}+N") for word in words] == [[word] for word in words]
    assert (
        cli("paradigm", "--fst", FAULTS / "not-nfc.att", "--", "\u0938\u0921\u093c\u0915").out
        == "\u0938\u095c\u0915\n"
    )


@pytest.mark.parametrize(
    ("stored", "typed"), [("e\u0301", "\u00e9"), ("\u00e9", "e\u0301"), ("\u095c", "\u0921\u093c")]
)
def test_an_equivalent_spelling_is_found_too(stored, typed, analyser_of, cli, tmp_path):
    analyser = analyser_of((f"{stored} +N", stored))
    assert readings(analyser, typed) == [f"{stored}+N"]
    assert analyser.generate(f"{typed}+N") == [stored]
    assert f"{stored}+N" in cli("analyse", typed, "--fst", tmp_path / "n.att").out


@pytest.mark.parametrize("inverted", [False, True])
@pytest.mark.parametrize(
    ("analysis", "word", "expected"),
    [
        ("ox<N><pl>", "oxen", "ox «<N>» «<pl>»"),
        ("ox[N][Pl]", "oxen", "ox «[N]» «[Pl]»"),
        ("ox+N+Pl", "oxen", "ox «+N» «+Pl»"),
        ("ev<N:prop><0><V>", "ev", "ev «<N:prop>» «<0>» «<V>»"),
        ("o x <n><pl>", "oxen", "ox «<n>» «<pl>»"),
        ("Neg+Iter+tie+V", "unretie", "«Neg+» «Iter+» tie «+V»"),
        ("Pl+toto", "watoto", "«Pl+» toto"),
        ("Neg+ d o +V", "undo", "«Neg+» do «+V»"),
        ("I+Pron+Acc", "me", "I «+Pron» «+Acc»"),
        ("London+noun", "london", "London «+noun»"),
        ("c a n <vblex> + n o t <adv>", "cannot", "can «<vblex>» not «<adv>»"),
        ("can<vblex>+not<adv>", "cannot", "can «<vblex>» not «<adv>»"),
        ("o x <n> + P l", "oxen", "ox «<n>» «+Pl»"),
        ("o x +N +Cmp # e y e +N", "oxeye", "ox «+N» «+Cmp» eye «+N»"),
        ("o x +N = t o o", "oxka", "ox «+N» too"),
        ("o x +N +Pl = e n", "oxen", "ox «+N» «+Pl»"),
        ("[a]+N", "[a]", "[a] «+N»"),
    ],
)
def test_tags_are_found_in_any_convention_and_on_either_side(analysis, word, expected, inverted, analyser_of):
    assert morphemes(analyser_of((analysis, word), inverted=inverted), word) == expected


def test_the_spellings_that_are_not_nfc_are_listed_for_the_tokenizer():
    assert Analyser.from_transducers(FAULTS / "not-nfc.att").respellings == {
        "\u0921\u093c": "\u095c",
        "\u0bca": "\u0bc6\u0bbe",
    }


def test_swapped_sides_are_reported_and_can_be_overruled(cli):
    path = FAULTS / "word-on-the-left.att"
    for _ in range(2):
        assert (
            "word-on-the-left.att: the written word is on the upper"
            in cli("analyse", "ox", "--fst", path).err
        )
    told = cli("analyse", "ox", "--fst", path, "--written-side", "upper")
    assert (told.out, told.err) == ("ox\n    ox+N\n", "")
    assert "no analysis" in cli("analyse", "ox", "--fst", path, "--written-side", "lower").out


def test_a_transducer_without_tags_says_that_its_side_is_a_guess(analyser_of, capsys):
    assert readings(analyser_of(("go", "went"), progress=True), "went") == ["go"]
    assert "neither side has tags" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("analysis", "word", "tags", "expected"),
    [
        ("ox_n_pl", "oxen", ["_*"], "ox «_n» «_pl»"),
        ("ox{n}", "ox", ["{*}"], "ox «{n}»"),
        ("ox<<n>>", "ox", ["<<*>>"], "ox «<<n>>»"),
        ("neg+do", "undo", ["*+"], "«neg+» do"),
        ("o x Noun", "ox", ["Noun"], "ox «Noun»"),
        ("AB c +N", "ABc", ["+*"], "ABc «+N»"),
        ("a[1]+N", "a", ["+*"], "a[1] «+N»"),
    ],
)
def test_a_pattern_settles_what_is_a_tag(analysis, word, tags, expected, analyser_of):
    assert morphemes(analyser_of((analysis, word), tags=tags), word) == expected


@pytest.mark.parametrize(
    ("analysis", "word", "listed", "expected"),
    [
        ("o x Noun", "ox", ["\\Noun"], "ox «Noun»"),
        ("oxPL", "oxen", ["\\PL"], "ox «PL»"),
        ("+Negdo+V", "non-do", ["Neg", "V"], "«+Neg» do «+V»"),
        ("a[1]+N", "a", ["N"], "a[1] «+N»"),
        ("ox+Nx", "ox", ["N"], "ox «+Nx»"),
        ("ox_n_pl", "oxen", ["_*"], "ox «_n» «_pl»"),
        ("ox+N+psp_up", "ox", ["N", "psp_*"], "ox «+N» «+psp_up»"),
    ],
)
def test_a_table_settles_what_is_a_tag(analysis, word, listed, expected, analyser_of, tmp_path):
    (tmp_path / "tags.tsv").write_text("tag\tcategory\n" + "".join(f"{tag}\tN\n" for tag in listed))
    assert morphemes(analyser_of((analysis, word), table=tmp_path / "tags.tsv"), word) == expected


@pytest.mark.parametrize("options", [{"tags": ["*"]}, {"tags": ["<*.*>"]}, {"written_side": "left"}])
def test_a_bad_option_is_refused(options, analyser_of):
    with pytest.raises(InputError, match=r"pattern|upper or lower"):
        analyser_of(("ox+N", "ox"), **options)


def test_the_packs_shorthand_serves_a_network_that_shows_morphs(analyser_of):
    assert analyser_of(("o x +N +Pl = e n", "oxen")).generate("ox+N+Pl") == ["oxen"]
    assert analyser_of(("o x +N = t o o", "oxka")).generate("ox+N") == []


def test_weights_rank_the_readings_and_leave_no_trace(tmp_path, cli):
    lines = ["0 1 a a", "1 2 +A @0@ 3", "1 3 +B @0@ 1", "1 2 +C @0@ 2", "1 2 +A @0@ 0.5", "2", "3 1.5"]
    (path := tmp_path / "n.att").write_text("\n".join(lines))
    analyser = Analyser.from_transducers(path)
    assert (
        readings(analyser, "a")
        == readings(pickle.loads(pickle.dumps(analyser)), "a")
        == ["a+A", "a+C", "a+B"]
    )
    printed = json.loads(cli("analyse", "a", "--fst", path, "--format", "jsonl").out)
    assert [each["tags"] for each in printed["analyses"]] == [["+A"], ["+C"], ["+B"]]
    assert (analyser.all_tags(), analyser.generate("a+B")) == ({"+A", "+B", "+C"}, ["a"])


def test_an_analyser_pickles_with_its_options(analyser_of):
    analyser = analyser_of(("ox_n", "ox"), inverted=True, tags=["_*"], written_side="upper")
    assert morphemes(pickle.loads(pickle.dumps(analyser)), "ox") == "ox «_n»"


@needs("foma")
@pytest.mark.parametrize(
    ("name", "word", "routes", "stems"),
    [
        ("spelled-tags.foma", "oxen", "abc", {"ox"}),
        ("word-on-the-left.att", "ox", "abc", {"ox"}),
        ("many-flags.foma", "a" * 38, "bc", {"a" * 38}),
        ("joined-words.foma", "cannot", "b", {"can", "not"}),
        ("not-nfc.att", "\u0938\u095c\u0915", "abc", {"\u0938\u0921\u093c\u0915"}),
        ("not-nfc.att", "\u0917\u200c\u092f\u093e", "ab", {"\u0917\u200c\u092f\u093e"}),
    ],
)
def test_the_bundle_knows_the_word_by_its_stems(name, word, routes, stems, tmp_path, cli):
    (tmp_path / name).write_bytes((FAULTS / name).read_bytes())
    (tmp_path / "words").write_text(word, encoding="utf-8")
    options = ["--routes", ",".join(routes), "--vocabulary", tmp_path / "words"]
    assert cli("export", "--fst", tmp_path / name, "-o", tmp_path / "b", *options).status == 0
    listed = unicodedata.normalize("NFC", (tmp_path / "b/words.txt").read_text(encoding="utf-8"))
    assert set(re.findall(r"/(.+?)/", listed)) == stems
    for route in routes if len(stems) == 1 else ():
        (solution,) = Parser(tmp_path / "b" / f"route-{route}.lfg").parse(word).optimal
        assert {solution.fstructure.name} == stems


def test_defaults_that_combine_in_too_many_ways_cost_only_route_a(tmp_path, cli, monkeypatch):
    monkeypatch.setattr("xle_bridge.xle.export.retagging._MOST_PENDING_SETS", 20)
    loops = "".join(f"2 2 +T{n} {n}\n" for n in range(8))
    (tmp_path / "n.att").write_text(f"0 1 a a\n1 2 +N @0@\n{loops}2\n")
    rows = "".join(f"T{n},,(F{n}=x)\n" for n in range(8))
    (tmp_path / "t.csv").write_text(f"tag,category,lfg\nN,N,\n{rows}")
    (tmp_path / "words").write_text("a12")
    export = ["export", "--fst", tmp_path / "n.att", "--table", tmp_path / "t.csv", "-o", tmp_path / "b"]
    assert "combine in more than 20 ways" in cli(*export).err
    done = cli(*export, "--vocabulary", tmp_path / "words")
    assert (done.status, "route A is left out" in done.err, "routes B, C" in done.out) == (0, True, True)
