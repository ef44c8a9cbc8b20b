"""pyfoma is a second oracle for the rule compiler, and shares no code with Foma or with us."""

import itertools
import random

import pytest
from pyfoma import FST

from xle_bridge.metamorph.compile.spelling import compile_rule
from xle_bridge.metamorph.syntax.foma import read_orthography

WORDS = ["".join(letters) for size in range(1, 5) for letters in itertools.product("abz", repeat=size)]
# Each in Foma's notation and in pyfoma's.
OLD = [("a", "a"), ("{ab}", "ab"), ("[a | b]", "a|b"), ("{aa}", "aa"), ("a+", "a+")]
NEW = [("0", "''"), ("c", "c"), ("{cd}", "cd"), ("[c | d]", "c|d")]
SIDES = [
    ("", ""),
    ("a", "a"),
    ("b", "b"),
    ("{ab}", "ab"),
    ("[a | b]", "(a|b)"),
    ("[a* b]", "a* b"),
    (".#.", "#"),
]


@pytest.mark.parametrize("seed", range(30))
def test_a_rule_gives_what_pyfoma_gives(seed):
    old, new, left, right = map(random.Random(seed).choice, (OLD, NEW, SIDES, SIDES))
    ours = f"{old[0]} -> {new[0]} || {left[0]} _ {right[0]}"
    theirs = FST.re(f"$^rewrite(({old[1]}):({new[1]}) / {left[1]} _ {right[1]})")
    (parsed,) = read_orthography(f"regex {ours} ;", "rule").rules
    rewriter = compile_rule(parsed)
    for word in WORDS:
        assert set(map("".join, rewriter.rewrite(tuple(word)))) == set(theirs.generate(word)), (ours, word)
