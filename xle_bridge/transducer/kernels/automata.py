# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Trimming, determinising and minimising automata over numbered labels."""

from __future__ import annotations

from xle_bridge.limits import MOST_STATES_FOR_AMBIGUITY, LimitError
from xle_bridge.transducer.kernels.containers import Ints, Pairs, Partition, new_lists

# States in all the sets that determinising gathers. A few huge sets take as long as many small ones.
_MOST_WORK = 100_000_000


class Automaton:
    """The arcs of state n are those from `offsets[n]` to `offsets[n + 1]`. It starts in 0; label 0 is empty.

    It is built one state at a time: its arcs, and then `close`.
    """

    def __init__(self) -> None:
        self.offsets = Ints(1)
        self.labels = Ints()
        self.targets = Ints()
        self.finals = Ints()

    def arc(self, label: int, target: int) -> None:
        self.labels.add(label)
        self.targets.add(target)

    def close(self, final: int) -> None:
        self.finals.add(final)
        self.offsets.add(self.labels.size)

    def redirect(self, state: int, target: int) -> None:
        """Give the state's first arc a target that did not exist when the state was closed."""
        self.targets.data[self.offsets.data[state]] = target

    def sources(self) -> Ints:
        sources = Ints(self.labels.size)
        for state in range(self.finals.size):
            for arc in range(self.offsets.data[state], self.offsets.data[state + 1]):
                sources.data[arc] = state
        return sources

    def label_count(self) -> int:
        count = 1
        for arc in range(self.labels.size):
            count = max(count, self.labels.data[arc] + 1)
        return count


def mapped(keys: Ints, values: Ints) -> Ints:
    result = Ints(keys.size)
    for index in range(keys.size):
        result.data[index] = values.data[keys.data[index]]
    return result


def trim(automaton: Automaton) -> Automaton:
    """Without the states that lie on no path from the start to a final state."""
    sources = automaton.sources()
    incoming = Partition(automaton.targets, automaton.finals.size)
    kept = Ints(automaton.finals.size, -1)
    useful = Ints()
    for state in range(automaton.finals.size):
        if automaton.finals.data[state]:
            kept.data[state] = state
            useful.add(state)
    while useful.size:
        useful.size -= 1
        target = useful.data[useful.size]
        for place in range(incoming.starts.data[target], incoming.ends.data[target]):
            source = sources.data[incoming.members.data[place]]
            if kept.data[source] < 0:
                kept.data[source] = source
                useful.add(source)
    return _merged(automaton, kept)


def _merged(automaton: Automaton, blocks: Ints) -> Automaton:
    """One state for each block, numbered breadth first. The states of block -1 are dropped."""
    result = Automaton()
    numbers = Ints(automaton.finals.size + 2, -1)
    members = Ints(1)
    numbers.data[max(blocks.data[0], 0)] = 0
    while result.finals.size < members.size:
        state = members.data[result.finals.size]
        for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
            block = blocks.data[automaton.targets.data[arc]]
            if block >= 0:
                if numbers.data[block] < 0:
                    numbers.data[block] = members.size
                    members.add(automaton.targets.data[arc])
                result.arc(automaton.labels.data[arc], numbers.data[block])
        result.close(automaton.finals.data[state])
    return result


def merge_equivalent_states(automaton: Automaton) -> Automaton:
    """The minimal form of a trim, deterministic automaton, by Valmari and Lehtinen's algorithm."""
    sources = automaton.sources()
    incoming = Partition(automaton.targets, automaton.finals.size)
    blocks = Partition(automaton.finals, 2)
    # A cord is the arcs of one label that lead into one block.
    cords = Partition(automaton.labels, automaton.label_count())
    block = 1
    cord = 0
    while cord < cords.starts.size:
        for place in range(cords.starts.data[cord], cords.ends.data[cord]):
            blocks.mark(sources.data[cords.members.data[place]])
        blocks.split()
        cord += 1
        while block < blocks.starts.size:
            for place in range(blocks.starts.data[block], blocks.ends.data[block]):
                state = blocks.members.data[place]
                for index in range(incoming.starts.data[state], incoming.ends.data[state]):
                    cords.mark(incoming.members.data[index])
            cords.split()
            block += 1
    return _merged(automaton, blocks.sets)


class _Subsets:
    """The sets of states that become the states of a deterministic automaton."""

    def __init__(self, automaton: Automaton) -> None:
        self.automaton = automaton
        self.lists = new_lists()
        self.numbers = Pairs()
        self.gathered = Ints()
        self.work = 0
        self.is_gathered = Ints(automaton.finals.size)
        # Most sets grow from one state.
        self.from_single = Ints(automaton.finals.size, -1)

    def gather(self, state: int) -> None:
        if not self.is_gathered.data[state]:
            self.is_gathered.data[state] = 1
            self.gathered.add(state)

    def number(self) -> int:
        """The number of the gathered states, with all that they reach by empty arcs."""
        first = self.gathered.data[0]
        is_single = self.gathered.size == 1
        number = self.from_single.data[first] if is_single else -1
        if number < 0:
            number = self.numbers.number(self._closure(), 0)
            if is_single:
                self.from_single.data[first] = number
        for index in range(self.gathered.size):
            self.is_gathered.data[self.gathered.data[index]] = 0
        self.gathered.size = 0
        return number

    def _closure(self) -> int:
        automaton = self.automaton
        index = 0
        while index < self.gathered.size:
            state = self.gathered.data[index]
            index += 1
            for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
                if not automaton.labels.data[arc]:
                    self.gather(automaton.targets.data[arc])
        self.work += self.gathered.size
        if self.work > _MOST_WORK:
            raise LimitError(f"making the network deterministic takes more than {_MOST_WORK:,} steps")
        self.gathered.sort()
        states = 0
        for index in range(self.gathered.size):
            states = self.lists.number(self.gathered.data[index], states)
        return states


def determinise(automaton: Automaton, most_states: int = 0) -> Automaton:
    """No empty arc, and in each state at most one arc for a label, in the order of the labels."""
    result = Automaton()
    subsets = _Subsets(automaton)
    subsets.gather(0)
    subsets.number()
    # The arcs that leave the current set are chained by label.
    latest = Ints(automaton.label_count(), -1)
    earlier = Ints(automaton.labels.size)
    labels = Ints()
    most_states = most_states or MOST_STATES_FOR_AMBIGUITY + 10 * automaton.labels.size
    while result.finals.size < subsets.numbers.firsts.size:
        if subsets.numbers.firsts.size > most_states:
            raise LimitError(f"making the network deterministic takes more than {most_states:,} states")
        states = subsets.numbers.firsts.data[result.finals.size]
        final = 0
        while states:
            state = subsets.lists.firsts.data[states]
            states = subsets.lists.seconds.data[states]
            final |= automaton.finals.data[state]
            for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
                label = automaton.labels.data[arc]
                if label:
                    if latest.data[label] < 0:
                        labels.add(label)
                    earlier.data[arc] = latest.data[label]
                    latest.data[label] = arc
        labels.sort()
        for index in range(labels.size):
            label = labels.data[index]
            while latest.data[label] >= 0:
                subsets.gather(automaton.targets.data[latest.data[label]])
                latest.data[label] = earlier.data[latest.data[label]]
            result.arc(label, subsets.number())
        labels.size = 0
        result.close(final)
    return result


class WordAdder:
    """Adds lists of words to an automaton as minimal automata, which share their equal tails."""

    def __init__(self, automaton: Automaton, letters: dict[str, int]) -> None:
        self.automaton = automaton
        self.letters = letters
        self.arcs = Pairs()
        self.lists = new_lists()
        self.states = Pairs()
        self.first_state = automaton.finals.size

    def add(self, words: list[str], targets: list[int]) -> int:
        """The state from which each of the sorted words leads to its target."""
        # For each letter of the previous word, the arcs so far of the state before it.
        unfinished = Ints(1)
        previous = ""
        for index in range(len(words)):
            word = words[index]
            shared = 0
            while shared < len(word) and shared < len(previous) and word[shared] == previous[shared]:
                shared += 1
            self._finish(unfinished, previous, shared)
            while unfinished.size <= len(word):
                unfinished.add(0)
            self._extend(unfinished, 0, targets[index])
            previous = word
        self._finish(unfinished, previous, 0)
        return self._state(unfinished.data[0])

    def _finish(self, unfinished: Ints, word: str, kept: int) -> None:
        while unfinished.size > kept + 1:
            unfinished.size -= 1
            state = self._state(unfinished.data[unfinished.size])
            self._extend(unfinished, self.letters[word[unfinished.size - 1]], state)

    def _extend(self, unfinished: Ints, label: int, target: int) -> None:
        last = unfinished.size - 1
        unfinished.data[last] = self.lists.number(self.arcs.number(target, label), unfinished.data[last])

    def _state(self, arcs: int) -> int:
        state = self.first_state + self.states.number(arcs, 0)
        if state == self.automaton.finals.size:
            while arcs:
                arc = self.lists.firsts.data[arcs]
                arcs = self.lists.seconds.data[arcs]
                self.automaton.arc(self.arcs.seconds.data[arc], self.arcs.firsts.data[arc])
            self.automaton.close(0)
        return state
