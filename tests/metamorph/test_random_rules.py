"""Seeded random replace rules give the outputs that real Foma gives."""

import itertools
import os
import random
import shutil
import subprocess

import pytest

from xle_bridge.metamorph.compile.spelling import compile_rule
from xle_bridge.metamorph.syntax.foma import read_orthography
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.lookup import Lookup

pytestmark = pytest.mark.skipif(not shutil.which("foma") and not os.environ.get("CI"), reason="needs Foma")

WORDS = ["".join(letters) for size in range(1, 5) for letters in itertools.product("abz", repeat=size)]
OLD = ["a", "b", "{ab}", "{aa}", "[a | b]", "a+", "[a (b)]", "[a b* a]", "[{ab} | b]"]
# None starts as an old side or its alternative does, since Foma then loses some outputs.
NEW = ["0", "c", "{cb}", "{cab}", "[c | {dbb}]"]
SIDES = ["", "", "a", "b", "{ab}", "[a | b]", "[a* b]", "(a) b", "[? - a - z]"]


def random_rule(chance):
    arrow = chance.choice(["->", "->", "(->)"])
    changes = [f"{chance.choice(OLD)} {arrow} {chance.choice(NEW)}" for _ in range(chance.randint(1, 2))]
    contexts = [
        f"{chance.choice(['', '', '.#.'])} {chance.choice(SIDES)} _ "
        f"{chance.choice(SIDES)} {chance.choice(['', '', '.#.'])}"
        for _ in range(chance.randint(0, 2))
    ]
    if chance.random() < 0.25:
        changes = [f"[..] {arrow} {chance.choice(NEW[1:])}"]
    return ", ".join(changes) + (" || " + ", ".join(contexts) if contexts else "")


@pytest.mark.parametrize("seed", range(230))
def test_a_rule_gives_what_foma_gives(seed, tmp_path):
    rule = random_rule(random.Random(seed))
    if seed >= 150:
        # The left contexts must name what the rule writes.
        changes, _, contexts = rule.partition(" || ")
        lefts = random.Random(seed).choice(["c", "[c | z]", "[b | z]", "[c | .#.] b*", "\\c"])
        rule = f"{changes} // {lefts} _ , {contexts}".strip(" ,")
    fst = tmp_path / "rule.fst"
    commands = ["foma", "-e", f"regex {rule} ;", "-e", f"save stack {fst.name}", "-s"]
    subprocess.run(commands, cwd=tmp_path, check=True, capture_output=True)
    (network,) = foma.loads(fst.read_bytes())
    theirs = Lookup(network, "down")
    (parsed,) = read_orthography(f"regex {rule} ;", "rule").rules
    rewriter = compile_rule(parsed)
    for word in WORDS:
        assert rewriter.rewrite(tuple(word)) == sorted(theirs(word)), (rule, word)
