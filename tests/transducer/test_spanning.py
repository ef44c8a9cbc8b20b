from xle_bridge.transducer.kernels.containers import ints_of
from xle_bridge.transducer.kernels.spanning import BARRED, END, LATE, NO_WAY, PLAIN, from_start, to_final
from xle_bridge.transducer.network import Network

# Arcs 0 and 1 leave the start: x goes straight to the final state 2, and a b goes through state 1.
NETWORK = Network.of([[("x", "x", 2), ("a", "a", 1)], [("b", "b", 2)], []], [2])


def kinds(**named):
    return ints_of([named.get(upper, PLAIN) for upper, _ in NETWORK.labels])


def test_the_shortest_way_is_taken_unless_it_is_late():
    assert list(from_start(NETWORK.automaton(), kinds(), 1)[0].items()) == [END, 1, 0]
    assert list(from_start(NETWORK.automaton(), kinds(x=LATE), 1)[0].items()) == [END, 1, 2]
    assert list(to_final(NETWORK.automaton(), kinds(x=LATE)).items()) == [1, 2, END]


def test_a_late_arc_is_taken_where_no_other_leads_on_and_a_barred_one_never():
    assert list(to_final(NETWORK.automaton(), kinds(x=LATE, b=BARRED)).items()) == [0, NO_WAY, END]
