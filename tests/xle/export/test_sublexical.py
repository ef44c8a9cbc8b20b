"""The rules admit exactly the orders of the networks. The parser is the judge."""

import itertools
import tempfile
from pathlib import Path

from hypothesis import Phase, assume, given, settings
from hypothesis import strategies as st

from xle_bridge import Analyser
from xle_bridge.lfg.parser import Parser
from xle_bridge.transducer.formats import prolog
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network
from xle_bridge.xle.check.grammar import check
from xle_bridge.xle.export.bundle import export

TAGS = ("+a", "+b", "+c", "+d")
TABLE = """tag\tafter\tcategory\tlfg\tembed
a\t\tA\t(F=a)
b\t\t\t(F=b); (G=b)
b\tB\t\t(G=c)
c\t\tB\tPRED=pro; G=_\tPART
d\t\t\tF=_; PRED=_
"""
STATES = st.integers(1, 5)


@settings(max_examples=25, phases=[Phase.generate])
@given(st.sets(st.tuples(STATES, st.sampled_from(TAGS), STATES), min_size=6, max_size=16), st.sets(STATES))
def test_each_order_parses_once_just_if_the_network_emits_it(arcs, finals):
    states = [[("s", "s", 1)], *([] for _ in range(5))]
    for source, tag, target in sorted(arcs):
        states[source].append((tag, tag[1], target))
    network = Network.of(states, finals)
    orders = [order for length in range(4) for order in itertools.product(TAGS, repeat=length)]
    words = {"s" + "".join(tag[1] for tag in order): order for order in orders}
    emitted = {word: int(bool(Lookup(network)(word))) for word in words}
    assume(any(emitted.values()))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        prolog.dump(network, folder / "net.pl")
        (folder / "tags.tsv").write_text(TABLE)
        root = export(
            Analyser.from_transducers([folder / "net.pl"], table=folder / "tags.tsv"), folder / "x"
        ).root
        assert check(root) == []
        # Offer the rules every order, whether the network has it or not.
        lines = (f"{word} : /s/ {' '.join(order)}\n" for word, order in words.items())
        (folder / "x" / "overrides.txt").write_text("".join(lines))
        parser = Parser(root)
        assert {word: len(parser.parse(word).optimal) for word in words} == emitted
