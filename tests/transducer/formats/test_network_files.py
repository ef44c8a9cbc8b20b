import itertools
import shutil
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge.errors import InputError
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.flags import eliminate_flags
from xle_bridge.transducer.formats import att, detection, foma, prolog
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import IDENTITY, UNKNOWN, Network

needs_foma = pytest.mark.skipif(shutil.which("foma") is None, reason="needs foma")
SYMBOLS = st.sampled_from([*'0?%"\\:, \t\n#)க', "", "+Pl", '", "', "\\n", UNKNOWN])


@pytest.mark.parametrize("module", [prolog, att])
@given(st.lists(st.tuples(SYMBOLS, SYMBOLS), min_size=1, max_size=6))
def test_awkward_symbols_survive(module, labels):
    arcs = [[(*label, state + 1)] for state, label in enumerate(labels)]
    (read,) = detection.loads(module.dumps(Network.of([*arcs, []], [len(arcs)])))
    assert ([list(state) for state in read.arcs], read.finals) == ([*arcs, []], {len(arcs)})


@pytest.mark.parametrize("module", [prolog, att])
def test_any_other_symbol_keeps_its_meaning(module):
    (read,) = module.loads(module.dumps(Network.of([[(IDENTITY, IDENTITY, 1)], []], [1], alphabet="a")))
    assert (Lookup(read)("a"), Lookup(read)("b")) == ([], [("b",)])


def test_a_union_does_not_narrow_any_other_symbol():
    anything = Network.of([[(IDENTITY, IDENTITY, 1)], []], [1])
    assert sorted(Lookup(union([anything, Network.from_pairs([("b", "a")])]))("a")) == [("a",), ("b",)]


def test_prolog_from_other_writers():
    text = 'network(a).\r\n% note\r\narc(a,0,70,"x" : "%0").\r\nfinal(a,70).\r\nnetwork(b).\r\nfinal(b, 0).'
    first, second = prolog.loads(text.encode())
    assert (Lookup(first)("0"), Lookup(second)("")) == ([("x",)], [()])


def test_att_with_weights_and_another_start():
    (network,) = detection.loads(b"3 1 a <eps> 0.5\n1 0 b c\n0 1.5\n")
    assert Lookup(network)("c") == [("a", "b")]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b'network(a).\narc(a, 0, x, "a").', "f:2: an arc needs two state numbers"),
        (b"network(a).\narc(a, 0, 1, a).", "f:2: a label is"),
        (b'network(a).\narc(a, 0, 1, "a").\narc(a, 1, 2, "a', "f:3: expected a network, arc"),
        (b"0\t1\ta\tb\nx\t1\ta\tb\n", "f:2: expected 'source target upper lower'"),
        (b"HFST\0\1", "hfst-fst2txt"),
        (b"LEXICON Root\n", "this is not a transducer"),
        (b"", "not a transducer"),
    ],
)
def test_faults_are_placed(data, message):
    with pytest.raises(InputError, match=message):
        detection.loads(data, "f")


@needs_foma
@pytest.mark.parametrize("command", ["write prolog", "write att"])
def test_we_read_what_foma_writes(tmp_path, command):
    script = ['regex [a:%0 | %?:b | " " | %\\]* "+N":0;', f"{command} {tmp_path / 'out'}"]
    subprocess.run(["foma", "-q", *(f"-e{line}" for line in script), "-s"], check=True, capture_output=True)
    assert Lookup(detection.load(tmp_path / "out")[0])("0b \\") == [("a", "?", " ", "\\", "+N")]


@needs_foma
def test_flags_block_the_paths_that_they_block_in_foma(tmp_path):
    flags = [
        "@P.F.x@",
        "@N.F.x@",
        "@U.F.x@",
        "@U.F.y@",
        "@R.F.x@",
        "@R.F@",
        "@D.F.x@",
        "@D.F.y@",
        "@D.F@",
        "@C.F@",
    ]
    letters = "abcdefghij"
    arcs = [[(flag, flag, state) for state, flag in enumerate(flags, 1)], *([(c, c, 0)] for c in letters)]
    network = Network.of(arcs, [0])
    foma.dump(network, tmp_path / "flags.fst")
    words = list(map("".join, itertools.product(letters, repeat=3)))
    done = subprocess.run(
        ["flookup", tmp_path / "flags.fst"], input="\n".join(words), capture_output=True, text=True
    )
    accepted = {line.split()[0] for line in done.stdout.splitlines() if line and not line.endswith("+?")}
    plain = eliminate_flags(network)
    assert 0 < len(accepted) < len(words)
    assert set(filter(Lookup(plain), words)) == accepted
    assert plain.alphabet == set(letters)
