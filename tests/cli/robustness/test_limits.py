import gzip

import pytest

from tools.evaluation import fuzz
from xle_bridge import limits
from xle_bridge.transducer import flags, operations
from xle_bridge.transducer.formats import foma, numbering
from xle_bridge.transducer.kernels import automata
from xle_bridge.xle.syntax import expansion

ANALYSE = "analyse -l ./pack evlar"
PARSE = "parse -g grammar/main.lfg ev gördim"
DEEP = 3000
HUGE = "9" * 5000
DOUBLING = "define A0 q;\n" + "".join(f"define A{n + 1} A{n} A{n};\n" for n in range(40))


def nested(opening, middle, closing, depth=DEEP):
    return opening * depth + middle + closing * depth


REFUSALS = {
    "rule": ("pack/x.meta", f"z = root + {nested('(', 'tense', ')')}", ANALYSE, "x.meta:1: this is nested"),
    "morphs": ("pack/x.json", nested('{"q":', "{}", "}"), ANALYSE, "x.json:1: this is nested"),
    "settings": ("pack/pack.toml", f"x = {nested('[', '', ']')}", ANALYSE, "pack.toml: this is nested"),
    "number in TOML": ("pack/pack.toml", f"version = {HUGE}", ANALYSE, "too many digits"),
    "table version": (
        "rules/tags.tsv",
        f"# tag table version {HUGE}",
        ANALYSE,
        "tags.tsv:1: this tag table has",
    ),
    "stars": ("pack/guesser.tsv", f"x{'+' * DEEP}\tN", ANALYSE, "guesser.tsv:1: this is nested"),
    "names": ("pack/orthography.foma", DOUBLING, ANALYSE, "foma:18: with its names written out"),
    "context": (
        "pack/orthography.foma",
        f"regex q -> b || a{' [a|e]' * 26} _ ;",
        ANALYSE,
        "foma:1: this needs",
    ),
    "pattern": ("pack/guesser.tsv", f"[a|o]* a{' [a|o]' * 28}\tN", ANALYSE, "tsv:1: this needs more than"),
    "baseline": ("grammar/sentences.lfg.baseline.json", "[" * 10**5, "test grammar/sentences.lfg", "damaged"),
    "manifest": ("b/manifest.json", "[" * 10**5, "export -l ./pack -o b", "not the manifest"),
    "AT&T state": ("n.att", f"0\t{HUGE}\ta\ta\n", "analyse a --fst n.att", "n.att:1: expected"),
    "Prolog state": (
        "n.pl",
        f'network(n).\narc(n, 0, {HUGE}, "a").',
        "analyse a --fst n.pl",
        "n.pl:2: an arc",
    ),
    "half a character": ("n.pl", 'network(n).\narc(n, 0, 1, "\\ud800").', "analyse a --fst n.pl", "n.pl:2: "),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_what_passes_a_limit_is_refused_with_its_place(samples, case):
    name, text, command, message = REFUSALS[case]
    samples.write(name, text)
    result = samples.run(command)
    assert result.status == 2
    assert message in result.out + result.err
    assert len(result.err) < 5000


def test_what_stays_within_the_limits_is_read(samples):
    depth = limits.DEEPEST_NESTING - 1
    samples.append("pack/rules.meta", f"deep = root + {nested('(', 'tense', ')', depth)}\n")
    samples.write("pack/orthography.foma", f"regex [{'|'.join(f'{{q{n}}}' for n in range(250))}] -> b ;")
    assert "ev|+noun|+pl=lar" in samples.run(ANALYSE).out
    samples.replace("grammar/rules.lfg", "      V.", f"V {nested('(', 'ADV', ')', depth)}.")
    assert samples.run(PARSE).status == 0


GRAMMARS = {
    "brackets": (f"T0 = {nested('[', '(^ A)', ']')}.", "nested too deeply"),
    "negations": (f"T0 = {'~' * DEEP}(^ A).", "nested too deeply"),
    "calls": ("".join(f"T{n} = @T{n + 1}.\n" for n in range(200)), "nested too deeply"),
    "doubled calls": (
        "".join(f"T{n} = @T{n + 1} @T{n + 1}.\n" for n in range(40)) + "T40 = ^=^.",
        "'T0' expands",
    ),
    "rewrites": ("T0 = " + "{(^ A) | (^ A) --> (^ B)}" * 40 + ".", "alternatives"),
}


@pytest.mark.parametrize("case", GRAMMARS)
def test_a_template_that_passes_a_limit_is_named(samples, monkeypatch, case):
    monkeypatch.setattr(expansion, "LARGEST_EXPANSION", 2000)
    templates, message = GRAMMARS[case]
    samples.replace("grammar/rules.lfg", "TRANS(_p) =", f"{templates}\nTRANS(_p) =")
    samples.replace("grammar/words.lfg", "@(NUM sg)", "@T0")
    for command in (PARSE, "check grammar/main.lfg"):
        result = samples.run(command)
        assert result.status and ".lfg:" in result.out + result.err and message in result.out + result.err


def test_a_category_with_countless_parameters_is_refused(samples):
    parameters = ",".join(f"_p{n} $ {{a b c}}" for n in range(20))
    samples.replace("grammar/rules.lfg", "N -->", f"Z[{parameters}] --> ADV.\nN -->")
    assert "rules.lfg:9: this stands for more than the limit" in samples.run(PARSE).err


@pytest.mark.parametrize("module", [numbering, operations])
def test_a_network_past_the_limit_is_refused(samples, monkeypatch, module):
    monkeypatch.setattr(module, "MOST_ARCS", 3)
    samples.append("networks/nouns.att", f"0\t0\t{module.__name__}\tq\n")
    assert "nouns.att: the network grows past" in samples.run("analyse ev --fst networks/nouns.att").err


def test_flags_that_multiply_the_states_are_refused(samples, monkeypatch):
    monkeypatch.setattr(flags, "MOST_STATES_FOR_FLAGS", 500)
    setting, testing = (
        [
            f"{start + n}\t{start + n + 1}\t{value}\t@{operator}.F{n}.{value}@\n"
            for n in range(30)
            for value in "ab"
        ]
        for start, operator in ((0, "P"), (30, "R"))
    )
    samples.write("n.att", "".join([*setting, *testing, "60\n"]))
    assert "n.att: flag diacritics add more" in samples.run("export --fst n.att -o b").err


def test_a_network_that_cannot_be_made_deterministic_is_refused(samples, monkeypatch):
    monkeypatch.setattr(automata, "MOST_STATES_FOR_AMBIGUITY", 500)
    chain = [f"{n}\t{n + 1}\t{letter}\n" for n in range(1, 40) for letter in "ab"]
    samples.write("n.att", "".join(["0\t0\ta\n0\t0\tb\n0\t1\ta\n", *chain, "40\n"]))
    assert "n.att: making the network deterministic takes" in samples.run("analyse a --fst n.att").err


def test_a_small_file_that_unpacks_to_a_huge_one_is_refused(samples, monkeypatch):
    monkeypatch.setattr(foma, "LARGEST_FILE", 2**20)
    samples.write("n.fst", gzip.compress(b"0" * 2**21))
    assert "n.fst: unpacked, the file is larger" in samples.run("analyse a --fst n.fst").err


@pytest.mark.parametrize(
    "token", ["kapa" * 100_000, "a" + "\u0323\u0301" * 100_000], ids=["letters", "marks"]
)
@pytest.mark.parametrize(
    "command", ["analyse", "analyse --format conllu", "segment", "tag", "spell", "entities"]
)
def test_an_overlong_token_does_not_stop_the_rest(samples, command, token):
    short = samples.run(f"{command} -l ./pack", stdin="ev qq\nevlar zz\n")
    result = samples.run(f"{command} -l ./pack", stdin=f"ev {token}\nevlar zz\n")
    assert result.status == short.status
    assert result.out.splitlines()[-1:] == short.out.splitlines()[-1:]
    assert result.out.count("evlar") == short.out.count("evlar")


def test_an_overlong_sentence_does_not_stop_a_test_file(samples):
    samples.write("t.lfg", f"{'ev ' * 6000}\n\n{'e' * 2000}\n\nev{' ' * 100_000}gördim\n")
    lines = samples.run("parse-testfile -g grammar/main.lfg t.lfg").out.splitlines()
    assert [line.split()[1] for line in lines[:3]] == ["(-1", "(-1", "(1"]


def test_merges_that_double_are_read_once(samples):
    groups = "".join(f"  g{n + 1}: &a{n + 1}\n    <<: [*a{n}, *a{n}]\n" for n in range(40))
    samples.write("s.yaml", f"version: 1\nlanguage: ./pack\ntests:\n  g0: &a0\n    reject: [vvv]\n{groups}")
    assert samples.run("test s.yaml").out == "s.yaml: 41 passed\n"


def test_a_sentence_with_much_punctuation_keeps_its_tokens(samples):
    samples.write(
        "rules/list.lfg",
        "A B CONFIG (1.0)\nROOTCAT S.\n----\nA B RULES (1.0)\nS --> [N: ! $ ^; COMMA]+.\n----\n"
        "A B LEXICON (1.0)\n, COMMA * .\n----\n",
    )
    assert samples.run("export -l ./pack -o b").status == 0
    assert "1 solution" in samples.run("parse -g b/grammar.lfg", "e\u00adv, " * 25).out


@pytest.mark.parametrize("name", fuzz.READERS)
def test_damaged_files_get_a_message_and_no_traceback(name, tmp_path, monkeypatch):
    monkeypatch.setenv("XLE_BRIDGE_CACHE", str(tmp_path.parent / "fuzz-cache"))
    assert [finding.report for finding in fuzz.fuzz(name, rounds=8, seed=0, folder=tmp_path)] == []
