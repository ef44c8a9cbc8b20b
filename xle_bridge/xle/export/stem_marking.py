# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""The kernel that puts a tag after each of some listed stems in a network."""

from __future__ import annotations

from xle_bridge.transducer.kernels.automata import Automaton
from xle_bridge.transducer.kernels.containers import Ints, Pairs


def mark_stems(network: Automaton, letters: Ints, stems: Automaton, root: int, marks: Ints) -> Automaton:
    """The network with a new arc between each listed stem and the tag after it.

    `letters` has a number for each label: that of its letter in `stems`, 0 if its upper side is empty, or
    -1 for a tag. `stems` spells the stems from `root`; its state 0 is dead, and an empty arc leads from the
    end of a stem to the state that is its kind. `marks[kind * len(letters) + label]` is the label to put
    before that tag, or 0 for none.
    """
    result = Automaton()
    # A state of the network with one of `stems`; or past their number, an arc that waits for its mark.
    states = Pairs()
    states.number(0, root)
    waiting = stems.finals.size
    while result.finals.size < states.firsts.size:
        state = states.firsts.data[result.finals.size]
        spelled = states.seconds.data[result.finals.size]
        if spelled >= waiting:
            result.arc(spelled - waiting, states.number(state, root))
            result.close(0)
            continue
        kind = _target(stems, spelled, 0)
        for arc in range(network.offsets.data[state], network.offsets.data[state + 1]):
            label = network.labels.data[arc]
            letter = letters.data[label]
            target = network.targets.data[arc]
            if letter >= 0:
                result.arc(
                    label, states.number(target, _target(stems, spelled, letter) if letter else spelled)
                )
            elif marks.data[kind * letters.size + label]:
                result.arc(marks.data[kind * letters.size + label], states.number(target, waiting + label))
            else:
                result.arc(label, states.number(target, root))
        result.close(network.finals.data[state])
    return result


def _target(stems: Automaton, state: int, letter: int) -> int:
    for arc in range(stems.offsets.data[state], stems.offsets.data[state + 1]):
        if stems.labels.data[arc] == letter:
            return stems.targets.data[arc]
    return 0
