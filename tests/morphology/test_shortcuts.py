"""What saves time gives the answers of the long way."""

import os
import random
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xle_bridge import Analyser, InputError, cache
from xle_bridge.metamorph.pack.frequencies import Frequencies, pack_frequencies
from xle_bridge.metamorph.pack.settings import RankingSettings, read_settings, shipped_packs
from xle_bridge.morphology.analysis import Morpheme, split_morphemes
from xle_bridge.morphology.output.printing import Answers
from xle_bridge.morphology.ranking import NEUTRAL, Ranker
from xle_bridge.morphology.readings import Reader
from xle_bridge.text.tokenising import tokenise
from xle_bridge.transducer import flags
from xle_bridge.transducer.lookup import path_of


@pytest.mark.parametrize("code", sorted(shipped_packs()))
def test_a_plain_word_is_one_token_in_its_normal_spelling(code):
    normalise = read_settings(shipped_packs()[code]).normalise
    reader = Reader([], [], normalise, Ranker(NEUTRAL, None))
    block = ord(max(key for key in "".join(normalise.replacements) if key < "\u0e00")) & ~127
    pieces = [*map(chr, range(block, block + 128)), *normalise.replacements, *"a.\u200d\u0316\u0301"]

    @settings(max_examples=400)
    @given(st.lists(st.sampled_from(pieces), max_size=5).map("".join))
    def check(word):
        assert not reader.is_plain(word) or tokenise(word) == [word] == [normalise(word)]

    check()
    assert reader.is_plain(chr(block + 0x1A) * 3)


@pytest.mark.parametrize(
    ("symbols", "expected"),
    [
        ("a | +N | +Pl = s", [("a", False), ("+N", True), ("+Pl", True, "s")]),
        ("+Neg = u n | d o | +V", [("+Neg", True, "un"), ("do", False), ("+V", True)]),
        ("a +N b +N =", [("a", False), ("+N", True), ("b", False), ("+N", True, "")]),
        ("| | +punct", [("|", False), ("+punct", True)]),
        ("= | +sym", [("=", False), ("+sym", True)]),
        ("", []),
    ],
)
def test_a_path_is_cut_into_stems_and_tags(symbols, expected):
    assert split_morphemes(symbols.split()) == tuple(Morpheme(*each) for each in expected)


def test_remembered_costs_keep_their_contexts_apart():
    costs = RankingSettings(9, 9, 1.0, {"+N+Pl": 10, "+Pl=s": 0.5, "+Pl": 2}, {r"\+V$": 100})
    bands = Frequencies(pack_frequencies([("a", "+N", 8), ("a", "+N+name", 2), ("a", "+V", 6)]))
    reader = Reader([], [], Analyser([], []).normalise, Ranker(costs, bands))
    for symbols, guessed, expected in 2 * [
        ("a | +N", False, 1),
        ("a | +N | +name", False, 7),
        ("a | +V", False, 3),
        ("a | +V = x", False, 4.1),
        ("b | +N", False, 4),
        ("a | +N | +Pl = s", False, 11.5),
        ("a | +V | +Pl = e s", False, 5),
        ("a | +N | a | +Pl", False, 7),
        ("a | +N", True, 1),
        ("a | +V | +N", True, 101),
    ]:
        assert reader.cost(path_of(symbols.split()), guessed) == expected


def test_a_kept_answer_is_right_or_forgotten():
    chance, answers = random.Random(1), Answers(1 << 16)
    truth = {str(chance.getrandbits(64)): chance.randbytes(chance.randrange(1, 600)) for _ in range(500)}
    hits = 0
    for key in chance.choices(list(truth), k=5000):
        if (kept := answers.get(key)) is None:
            answers.put(key, truth[key])
        else:
            hits += 1
        assert kept in (None, truth[key])
        assert answers.get(key) == truth[key]
    assert 1000 < hits < 4000


def test_words_with_equal_hashes_keep_their_own_answers():
    answers = Answers()
    # Python hashes a text's bytes in memory, and these two have the same bytes.
    one, other = "\x85\x0b", "\u0b85"
    assert hash(one) == hash(other)
    answers.put(one, b"one")
    assert answers.get(other) is None
    answers.put(other, b"other")
    assert (answers.get(one), answers.get(other)) == (b"one", b"other")


def test_frequencies_read_as_a_mapping():
    entries = [("C++", "+noun", 3), ("+", "+sym", 9), ("a b", "", 4), ("a", "+N", 2), ("a", "+N", 7)]
    frequencies = Frequencies(pack_frequencies(entries))
    assert dict(frequencies) == {"C+++noun": 3, "++sym": 9, "a b": 4, "a+N": 7}
    assert "a" not in frequencies


@pytest.fixture
def own_cache(tmp_path, monkeypatch):
    """A cache in which files count as settled at once."""
    monkeypatch.setenv("XLE_BRIDGE_CACHE", str(tmp_path / "cache"))
    now = time.time_ns
    monkeypatch.setattr(time, "time_ns", lambda: now() + 10**10)
    return tmp_path / "cache"


def rewrite_keeping_size_and_date(path, data):
    before = path.stat()
    while path.stat().st_ctime_ns == before.st_ctime_ns:
        with path.open("r+b") as file:
            file.write(data)
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_an_untouched_pack_is_not_read_but_an_edit_that_keeps_size_and_date_is_seen(
    own_cache, pack, monkeypatch
):
    Analyser.load(pack)
    with monkeypatch.context() as patch:
        patch.setattr("xle_bridge.metamorph.compile.built.read_bytes", None)
        assert Analyser.load(pack).knows("fish")
    lexicon = pack / "lexicon/a.tsv"
    rewrite_keeping_size_and_date(lexicon, lexicon.read_bytes().replace(b"fish", b"dish"))
    assert [Analyser.load(pack).knows(word) for word in ("fish", "dish")] == [False, True]
    rewrite_keeping_size_and_date(pack / "pack.toml", b"version = 2")
    with pytest.raises(InputError, match="newer"):
        Analyser.load(pack)


def test_a_file_that_was_just_written_is_not_trusted_to_stay(tmp_path, monkeypatch):
    monkeypatch.setenv("XLE_BRIDGE_CACHE", str(tmp_path / "cache"))
    (path := tmp_path / "file").write_text("x")
    monkeypatch.setattr(time, "time_ns", lambda: path.stat().st_ctime_ns + 1000)
    assert [cache.remembered("?", [path], lambda each=each: each) for each in (b"1", b"2")] == [b"1", b"2"]


def test_a_mapped_entry_that_is_damaged_after_its_check_is_made_again(own_cache):
    key = "0" * 32
    for _ in range(3):
        assert cache.mapped("kind", key, lambda: b"first" * 100) == b"first" * 100
    path = own_cache / "kind" / key
    rewrite_keeping_size_and_date(path, path.read_bytes().replace(b"first", b"fixst", 1))
    assert cache.mapped("kind", key, lambda: b"again") == b"again"


def test_a_pack_that_is_edited_while_it_compiles_is_not_stored_under_its_old_key(
    own_cache, pack, monkeypatch
):
    from xle_bridge.metamorph.pack import loading as pack_module

    lexicon, real = pack / "lexicon/a.tsv", pack_module.Pack
    original = lexicon.read_text()

    def edit_then_read(*arguments):
        monkeypatch.setattr(pack_module, "Pack", real)
        lexicon.write_text("dog\tN\n")
        return real(*arguments)

    import xle_bridge.metamorph.compile.compiler  # noqa: F401

    monkeypatch.setattr(pack_module, "Pack", edit_then_read)
    assert Analyser.load(pack).knows("dog")
    lexicon.write_text(original)
    assert not Analyser.load(pack).knows("dog")


def test_flags_that_are_too_many_to_compile_away_are_obeyed(own_cache, tmp_path, monkeypatch):
    monkeypatch.setattr(flags, "MOST_STATES_FOR_FLAGS", 500)
    lines = []
    for number, kind, letter in ((n, kind, letter) for n in range(30) for kind in "PR" for letter in "ab"):
        state = number + 30 * (kind == "R")
        middle, flag = 100 + 2 * state + (letter == "b"), f"@{kind}.F{number}.{letter}@"
        lines += [f"{state}\t{middle}\t{letter}\t{letter}", f"{middle}\t{state + 1}\t{flag}\t{flag}"]
    lines += ["60\t61\t+\t@0@", "61\t62\t@C.F0@\t@C.F0@", "62\t63\tN\t@0@", "63"]
    (tmp_path / "twice.att").write_text("\n".join(lines) + "\n")
    analyser, word = Analyser.from_transducers([tmp_path / "twice.att"]), "abb" * 20
    assert [(each.lemma, each.tags) for each in analyser.analyse(word)] == [(word, ("+N",))]
    assert analyser.analyse(word[:-1] + "a") == []
    assert analyser.generate(f"{word}+N") == [word]


def test_a_huge_token_has_no_readings(pack):
    analyser, token = Analyser.load(pack), "a" + "\u0301\u0316" * 1_000_000
    assert (analyser.analyse(token), analyser.generate(token), analyser.cost(token)) == ([], [], None)
