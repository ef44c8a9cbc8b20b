# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, auto_pickle=False
"""Finding the paths of a transducer whose pair of strings another has, however the two align and cut it.

This is a subset construction. The other transducer follows each path, and never runs ahead of it. A follower
is one of its states with its delay: what the path has written on each side, and the follower has yet to.
"""

from __future__ import annotations

from xle_bridge.limits import LimitError
from xle_bridge.transducer.kernels.automata import Automaton
from xle_bridge.transducer.kernels.containers import Ints, Pairs, new_lists

# The values of `finals` in the result. A path is undecided if a follower was given up for its delay.
MATCHED, UNDECIDED = 1, 2

_TOO_SHORT, _CLASH = -1, -2
_MATCHED, _GAVE_UP, _OUTCOMES = 1, 2, 4
_DEEPEST_LOOK = 100


class Texts:
    """Numbers strings as lists of numbered characters. The empty one is 0."""

    def __init__(self) -> None:
        self.lists = new_lists()
        self.lengths = Ints(1)
        self.joins = Pairs()
        self.results = Ints()

    def prefixed(self, character: int, rest: int) -> int:
        text = self.lists.number(character, rest)
        if text == self.lengths.size:
            self.lengths.add(self.lengths.data[rest] + 1)
        return text

    def joined(self, front: int, back: int) -> int:
        if not front or not back:
            return front + back
        join = self.joins.number(front, back)
        if join == self.results.size:
            self.results.add(0)
            rest = self.joined(self.lists.seconds.data[front], back)
            text = self.prefixed(self.lists.firsts.data[front], rest)
            self.results.data[join] = text
        return self.results.data[join]

    def after(self, text: int, prefix: int) -> int:
        """The rest of `text`. It is `_TOO_SHORT` if more of it could still bring the prefix."""
        while prefix:
            if not text:
                return _TOO_SHORT
            if self.lists.firsts.data[text] != self.lists.firsts.data[prefix]:
                return _CLASH
            text = self.lists.seconds.data[text]
            prefix = self.lists.seconds.data[prefix]
        return text


class Matcher:
    """Label n of both automata writes the texts `sides[2 * n]` and `sides[2 * n + 1]`.

    Without `other`, a path is matched by any earlier path of its own automaton, which must be deterministic.
    The paths that stay unmatched then have each pair once.
    """

    def __init__(self, automaton: Automaton, other: Automaton | None, texts: Texts, sides: Ints) -> None:
        self.automaton = automaton
        self.is_own = other is None
        self.other = automaton if other is None else other
        self.sources = self.other.sources()
        self.texts = texts
        self.sides = sides
        self.delays = Pairs()
        # A follower's state past the last stands for an arc, and has only the arcs before that one.
        self.followers = Pairs()
        self.visited = Ints()
        self.visit = 0
        self.waiting = Ints()
        self.kept = Ints()
        self.sets = new_lists()
        self.questions = Pairs()
        self.answers = Ints()
        self.outcome = 0
        self.longest_delay = 0
        self.steps_left = 0

    def run(self, longest_delay: int, most_steps: int) -> Automaton:
        """The automaton's paths, with only the matched and the undecided ones final."""
        self.longest_delay = longest_delay
        self.steps_left = most_steps
        automaton = self.automaton
        result = Automaton()
        states = Pairs()
        self.visit += 1
        if not self.is_own:
            self._reach(0, 0, 0)
        states.number(0, self._settle())
        while result.finals.size < states.firsts.size:
            state = states.firsts.data[result.finals.size]
            followers = states.seconds.data[result.finals.size] // _OUTCOMES
            outcome = states.seconds.data[result.finals.size] % _OUTCOMES
            for arc in range(automaton.offsets.data[state], automaton.offsets.data[state + 1]):
                self.outcome = outcome & _GAVE_UP
                self._advance(followers, arc)
                after = self._settle()
                result.arc(automaton.labels.data[arc], states.number(automaton.targets.data[arc], after))
            if not outcome or not automaton.finals.data[state]:
                result.close(0)
            else:
                result.close(MATCHED if outcome & _MATCHED else UNDECIDED)
        return result

    def _advance(self, followers: int, arc: int) -> None:
        """Add what the arc writes to the delay of each follower."""
        upper = self.sides.data[2 * self.automaton.labels.data[arc]]
        lower = self.sides.data[2 * self.automaton.labels.data[arc] + 1]
        self.visit += 1
        if self.is_own and arc > self.other.offsets.data[self.sources.data[arc]]:
            self._reach(self.other.finals.size + arc, upper, lower)
        while followers:
            follower = self.sets.firsts.data[followers]
            followers = self.sets.seconds.data[followers]
            delay = self.followers.seconds.data[follower]
            above = self.texts.joined(self.delays.firsts.data[delay], upper)
            below = self.texts.joined(self.delays.seconds.data[delay], lower)
            self._reach(self.followers.firsts.data[follower], above, below)

    def _reach(self, state: int, upper: int, lower: int) -> None:
        follower = self.followers.number(state, self.delays.number(upper, lower))
        if follower == self.visited.size:
            self.visited.add(0)
        if self.visited.data[follower] != self.visit:
            self.visited.data[follower] = self.visit
            self.waiting.add(follower)

    def _settle(self) -> int:
        """Move the followers as far as they can go. The result numbers their set, with the outcome."""
        while self.waiting.size:
            self.waiting.size -= 1
            self.steps_left -= 1
            if self.steps_left < 0:
                raise LimitError("the two networks align their sides too differently")
            self._move(self.waiting.data[self.waiting.size])
        self.kept.sort()
        followers = 0
        for index in range(self.kept.size):
            followers = self.sets.number(self.kept.data[index], followers)
        self.kept.size = 0
        return followers * _OUTCOMES + self.outcome

    def _move(self, follower: int) -> None:
        """Take each arc that the delay allows, and keep the follower if a longer delay may allow another."""
        other = self.other
        state = self.followers.firsts.data[follower]
        upper = self.delays.firsts.data[self.followers.seconds.data[follower]]
        lower = self.delays.seconds.data[self.followers.seconds.data[follower]]
        if state < other.finals.size:
            end = other.offsets.data[state + 1]
            if other.finals.data[state] and not upper and not lower:
                self.outcome |= _MATCHED
        else:
            end = state - other.finals.size
            state = self.sources.data[end]
        waits = False
        for arc in range(other.offsets.data[state], end):
            above = self.texts.after(upper, self.sides.data[2 * other.labels.data[arc]])
            if above == _CLASH:
                continue
            below = self.texts.after(lower, self.sides.data[2 * other.labels.data[arc] + 1])
            target = other.targets.data[arc]
            if above >= 0 and below >= 0:
                self._reach(target, above, below)
            elif below != _CLASH and not waits:
                waits = self._can_write(target, above, 0, 0) and self._can_write(target, below, 1, 0)
        if waits and self.texts.lengths.data[upper] + self.texts.lengths.data[lower] > self.longest_delay:
            self.outcome |= _GAVE_UP
        elif waits:
            self.kept.add(follower)

    def _can_write(self, state: int, text: int, side: int, depth: int) -> bool:
        """False only if no path from the state starts with the text on that side. It saves dead followers."""
        if text <= 0 or depth > _DEEPEST_LOOK:
            return True
        question = self.questions.number(state, 2 * text + side)
        if question == self.answers.size:
            self.answers.add(1)
            self.steps_left -= 1
            other = self.other
            for arc in range(other.offsets.data[state], other.offsets.data[state + 1]):
                rest = self.texts.after(text, self.sides.data[2 * other.labels.data[arc] + side])
                if rest != _CLASH and self._can_write(other.targets.data[arc], rest, side, depth + 1):
                    return True
            self.answers.data[question] = 0
        return self.answers.data[question] != 0
