# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Composing a large transducer with a series of rules, building only the states that it reaches.

Symbols are numbers. A string of them is a list in `Strings`.
"""

from __future__ import annotations

from collections.abc import Callable

from xle_bridge.transducer.kernels.automata import Automaton
from xle_bridge.transducer.kernels.containers import Ints, Pairs, new_lists

# What a rule may write on reading a symbol in a state, each with the state after it.
RuleSteps = Callable[[int, int], list[tuple[list[int], int]]]


class Strings:
    """The string of the one symbol n has the number n. The last symbol stands for the end of the word."""

    def __init__(self, symbol_count: int) -> None:
        self.end = symbol_count
        self.lists = new_lists()
        for symbol in range(1, symbol_count + 1):
            self.lists.number(symbol, 0)

    def joined(self, front: int, back: int) -> int:
        if not front or not back:
            return front + back
        rest = self.joined(self.lists.seconds.data[front], back)
        return self.lists.number(self.lists.firsts.data[front], rest)


class Machine:
    """One rule, or two machines in series. Remembering the moves at each level saves most work."""

    def __init__(self, strings: Strings, rules: list[RuleSteps]) -> None:
        self.strings = strings
        self.questions = Pairs()
        self.answers = Ints()
        # An answer is a place here: the place after its last move, then each move's string and state.
        self.moves = Ints(1, 1)
        self.found = Ints()
        self.states = Pairs()
        self.states.number(0, 0)
        self.rule = rules[0] if len(rules) == 1 else None
        if self.rule is None:
            self.first: Machine = Machine(strings, rules[: len(rules) // 2])
            self.second: Machine = Machine(strings, rules[len(rules) // 2 :])

    def read(self, state: int, string: int) -> int:
        """The place of the moves on reading `string`, which is 0 if there are none."""
        question = self.questions.number(state, string)
        if question < self.answers.size:
            return self.answers.data[question]
        self.answers.add(0)
        bottom = self.found.size
        if not string:
            self._note(bottom, 0, state)
        elif string > self.strings.end:
            self._read_several(bottom, state, string)
        elif self.rule is None:
            self._read_in_series(bottom, state, string)
        else:
            self._ask_rule(bottom, self.rule(state, string))
        if self.found.size > bottom:
            self.answers.data[question] = self.moves.size
            self.moves.add(self.moves.size + 1 + self.found.size - bottom)
            for index in range(bottom, self.found.size):
                self.moves.add(self.found.data[index])
            self.found.size = bottom
        return self.answers.data[question]

    def _note(self, bottom: int, written: int, target: int) -> None:
        for index in range(bottom, self.found.size, 2):
            if self.found.data[index] == written and self.found.data[index + 1] == target:
                return
        self.found.add(written)
        self.found.add(target)

    def _ask_rule(self, bottom: int, moves: list[tuple[list[int], int]]) -> None:
        for symbols, target in moves:
            written = 0
            for symbol in symbols:
                written = self.strings.joined(written, symbol)
            self._note(bottom, written, target)

    def _read_several(self, bottom: int, state: int, string: int) -> None:
        heads = self.read(state, self.strings.lists.firsts.data[string])
        for head in range(heads + 1, self.moves.data[heads], 2):
            rests = self.read(self.moves.data[head + 1], self.strings.lists.seconds.data[string])
            for rest in range(rests + 1, self.moves.data[rests], 2):
                written = self.strings.joined(self.moves.data[head], self.moves.data[rest])
                self._note(bottom, written, self.moves.data[rest + 1])

    def _read_in_series(self, bottom: int, state: int, symbol: int) -> None:
        first = self.first
        second = self.second
        middles = first.read(self.states.firsts.data[state], symbol)
        for middle in range(middles + 1, first.moves.data[middles], 2):
            outputs = second.read(self.states.seconds.data[state], first.moves.data[middle])
            for output in range(outputs + 1, second.moves.data[outputs], 2):
                target = self.states.number(first.moves.data[middle + 1], second.moves.data[output + 1])
                self._note(bottom, second.moves.data[output], target)


class Composer:
    """Rewrites the lower side of `network`, whose label n has the symbols `uppers[n]` and `lowers[n]`.

    The result's labels are numbered in `labels`. Some of its states lead nowhere.
    """

    def __init__(self, network: Automaton, uppers: Ints, lowers: Ints, rules: Machine) -> None:
        self.network = network
        self.uppers = uppers
        self.lowers = lowers
        self.rules = rules
        self.strings = self.rules.strings
        self.labels = Pairs()
        self.labels.number(0, 0)
        # A position is a state of the network with one of the rules.
        self.positions = Pairs()
        self.viable = Ints()
        # A state of the result is a position, and the string that is still to be written.
        self.states = Pairs()
        self.result = Automaton()

    def run(self) -> Automaton:
        self._position(0, 0)
        self.states.number(0, 0)
        while self.result.finals.size < self.states.firsts.size:
            position = self.states.firsts.data[self.result.finals.size]
            unwritten = self.states.seconds.data[self.result.finals.size]
            if not unwritten:
                self._leave(self.positions.firsts.data[position], self.positions.seconds.data[position])
            elif unwritten != self.strings.end:
                self._write(0, unwritten, position)
            self.result.close(unwritten == self.strings.end)
        return self.result

    def _leave(self, state: int, rule_state: int) -> None:
        network = self.network
        rules = self.rules
        for arc in range(network.offsets.data[state], network.offsets.data[state + 1]):
            label = network.labels.data[arc]
            moves = rules.read(rule_state, self.lowers.data[label])
            for move in range(moves + 1, rules.moves.data[moves], 2):
                position = self._position(network.targets.data[arc], rules.moves.data[move + 1])
                if self.viable.data[position]:
                    self._write(self.uppers.data[label], rules.moves.data[move], position)
        if network.finals.data[state]:
            moves = rules.read(rule_state, self.strings.end)
            for move in range(moves + 1, rules.moves.data[moves], 2):
                self.result.arc(0, self.states.number(0, rules.moves.data[move]))

    def _write(self, upper: int, string: int, position: int) -> None:
        rest = self.strings.lists.seconds.data[string] if string else 0
        label = self.labels.number(upper, self.strings.lists.firsts.data[string])
        self.result.arc(label, self.states.number(position, rest))

    def _position(self, state: int, rule_state: int) -> int:
        """A rule guesses that its context will follow. One symbol ahead refutes most guesses."""
        position = self.positions.number(state, rule_state)
        if position == self.viable.size:
            viable = self.network.finals.data[state]
            arc = self.network.offsets.data[state]
            while not viable and arc < self.network.offsets.data[state + 1]:
                viable = self.rules.read(rule_state, self.lowers.data[self.network.labels.data[arc]])
                arc += 1
            self.viable.add(viable)
        return position
