"""A pattern as a deterministic automaton over annotated terms, built by derivatives as far as it is used.

Determinism matters to solution counts: a string of terms has one path, however often a rule spells it. But
as in XLE, an annotated daughter that is written in two places of a rule is two different terms.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from xle_bridge.xle.syntax.tree import ANY, EMPTY, Pattern, Repeat, Schemata, Term, is_false

# A state is an expression, numbered. An expression is an operator and its operands.
_Expression = tuple[str, tuple[int, ...]]
# The numbers of the annotations that meet on one term; there are several only in an intersection.
_Label = tuple[int, ...]
_NOTHING, _DONE = 0, 1


class Automaton:
    """With `by_occurrence`, equal annotations in different places of the pattern label different arcs."""

    def __init__(self, pattern: Pattern, *, by_occurrence: bool = False) -> None:
        self._by_occurrence = by_occurrence
        self._place = pattern.place
        self._expressions: list[_Expression] = [("nothing", ()), ("done", ())]
        self._accepts = [False, True]
        self._numbers: dict[_Expression, int] = {}
        self._terms: list[Term] = []
        self._term_numbers: dict[Term, int] = {}
        self._annotations: dict[Schemata, int] = {}
        self._labels: list[_Label] = []
        self._annotation_list: list[Schemata] = []
        self._firsts: dict[int, frozenset[str]] = {}
        self._derived: dict[tuple[int, str], dict[_Label, int]] = {}
        self._anything = self._make("*", (self._term(Term(ANY, place=self._place)),), True)
        self.start = self._of(pattern)

    def is_final(self, state: int) -> bool:
        return self._accepts[state]

    def names(self, state: int) -> list[str]:
        """The names that lead on from a state. `?` stands for all that the pattern does not mention here."""
        return [name for name in sorted(self._first_names(state)) if self._derive(state, name)]

    def step(self, state: int, name: str) -> list[tuple[Schemata, int]]:
        """Each annotation with which the name may come next, and the state after it."""
        return [
            (tuple(schema for number in label for schema in self._annotation_list[number]), target)
            for label, target in sorted(self._derive(state, name).items())
        ]

    def arcs(self, state: int) -> list[tuple[Term, int]]:
        """An annotated `e` is an arc like any other; a bare one makes none."""
        places = {term.name: term.place for term in reversed(self._terms)}
        return [
            (Term(name, schemata, place=places.get(name, self._place)), target)
            for name in self.names(state)
            for schemata, target in self.step(state, name)
        ]

    def reaches(self, state: int, goal: int) -> bool:
        seen, waiting = {state}, [state]
        while waiting and goal not in seen:
            source = waiting.pop()
            targets = {to for name in self._first_names(source) for to in self._derive(source, name).values()}
            waiting += targets - seen
            seen |= targets
        return goal in seen

    def _of(self, pattern: Pattern) -> int:
        if isinstance(pattern, Term):
            return self._term(pattern)
        if isinstance(pattern, Repeat):
            inner = self._of(pattern.pattern)
            tail = self._make("*", (inner,), True) if pattern.most is None else _DONE
            for _ in range((pattern.most or 0) - pattern.least):
                tail = self._union((_DONE, self._sequence(inner, tail)))
            return self._sequence(*[inner] * pattern.least, tail)
        parts = [self._of(part) for part in pattern.parts]
        match pattern.operator:
            case " ":
                return self._sequence(*parts)
            case "|":
                return self._union(parts)
            case ",":
                return self._shuffle(parts)
            case "~":
                return self._complement(parts[0])
            case "\\":
                return self._both(self._term(Term(ANY, place=self._place)), self._complement(parts[0]))
            case "<":
                gap = self._anything
                wrong_orders = [
                    self._sequence(gap, late, gap, early, gap)
                    for index, early in enumerate(parts)
                    for late in parts[index + 1 :]
                ]
                return self._complement(self._union(wrong_orders))
        result = parts[0]
        for part in parts[1:]:
            if pattern.operator == "/":
                result = self._inserting(result, part)
            else:
                result = self._both(result, part if pattern.operator == "&" else self._complement(part))
        return result

    def _make(self, operator: str, operands: tuple[int, ...], accepts: bool) -> int:
        expression = (operator, operands)
        if expression not in self._numbers:
            self._numbers[expression] = len(self._expressions)
            self._expressions.append(expression)
            self._accepts.append(accepts)
        return self._numbers[expression]

    def _term(self, term: Term) -> int:
        if is_false(term.schemata):
            return _NOTHING
        if term.name == EMPTY and not term.schemata:
            return _DONE
        number, annotation = len(self._terms), len(self._annotation_list)
        if not (self._by_occurrence and term.schemata):
            number = self._term_numbers.setdefault(term, number)
        if number == len(self._terms):
            if not self._by_occurrence:
                annotation = self._annotations.setdefault(term.schemata, annotation)
            if annotation == len(self._annotation_list):
                self._annotation_list.append(term.schemata)
            self._terms.append(term)
            self._labels.append((annotation,) if term.schemata else ())
        return self._make("term", (number,), False)

    def _sequence(self, *parts: int) -> int:
        result = _DONE
        for part in reversed(parts):
            if part == _NOTHING:
                return _NOTHING
            if result == _DONE or part == _DONE:
                result = part if result == _DONE else result
            else:
                result = self._make(" ", (part, result), self._accepts[part] and self._accepts[result])
        return result

    def _union(self, parts: Iterable[int]) -> int:
        members: set[int] = set()
        for part in parts:
            operator, operands = self._expressions[part]
            members.update(operands if operator == "|" else (part,))
        members.discard(_NOTHING)
        if len(members) < 2:
            return members.pop() if members else _NOTHING
        return self._make("|", tuple(sorted(members)), any(self._accepts[part] for part in members))

    def _shuffle(self, parts: Iterable[int]) -> int:
        members = [part for part in parts if part != _DONE]
        if _NOTHING in members:
            return _NOTHING
        if not any(EMPTY in self._first_names(part) for part in members):
            members.sort()
        if len(members) < 2:
            return members[0] if members else _DONE
        return self._make(",", tuple(members), all(self._accepts[part] for part in members))

    def _shuffled(self, operands: tuple[int, ...], index: int, target: int, name: str) -> int:
        """After a move of one part. An `e` has just one place in a shuffle: the earliest that it can take."""
        before, after = map(self._without_e, operands[:index]), operands[index + 1 :]
        return self._shuffle((*before, target, *(after if name == EMPTY else map(self._without_e, after))))

    def _without_e(self, part: int) -> int:
        """The strings of a part that do not begin with an annotated `e`."""
        return self._make("no e", (part,), self._accepts[part]) if EMPTY in self._first_names(part) else part

    def _both(self, first: int, second: int) -> int:
        if _NOTHING in (first, second):
            return _NOTHING
        return self._make("&", (first, second), self._accepts[first] and self._accepts[second])

    def _complement(self, part: int) -> int:
        operator, operands = self._expressions[part]
        if part == self._anything or (operator == "|" and self._anything in operands):
            return _NOTHING
        return self._make("~", (part,), not self._accepts[part])

    def _inserting(self, main: int, extra: int) -> int:
        return _NOTHING if main == _NOTHING else self._make("/", (main, extra), self._accepts[main])

    def _first_names(self, state: int) -> frozenset[str]:
        if state not in self._firsts:
            operator, operands = self._expressions[state]
            if operator == "term":
                names = {self._terms[operands[0]].name}
            else:
                blocked = operator == " " and not self._accepts[operands[0]]
                names = {
                    name for part in operands[: 1 if blocked else None] for name in self._first_names(part)
                }
                names -= {EMPTY} if operator == "no e" else set()
            self._firsts[state] = frozenset(names | {ANY} if operator == "~" else names)
        return self._firsts[state]

    def _derive(self, state: int, name: str) -> dict[_Label, int]:
        if (state, name) not in self._derived:
            targets: dict[_Label, list[int]] = defaultdict(list)
            firsts = self._first_names(state)
            if name in firsts or ANY in firsts:
                for label, target in self._moves(state, name):
                    if target != _NOTHING:
                        targets[label].append(target)
            self._derived[state, name] = {label: self._union(parts) for label, parts in targets.items()}
        return self._derived[state, name]

    def _moves(self, state: int, name: str) -> Iterable[tuple[_Label, int]]:
        operator, operands = self._expressions[state]
        if operator == "term":
            own = self._terms[operands[0]].name
            return (
                [(self._labels[operands[0]], _DONE)] if own == name or (own == ANY and name != EMPTY) else []
            )
        if operator == " " and not self._accepts[operands[0]]:
            moves = [self._derive(operands[0], name).items(), {}.items()]
        else:
            moves = [self._derive(part, name).items() for part in operands]
        match operator:
            case " ":
                return [*((label, self._sequence(to, operands[1])) for label, to in moves[0]), *moves[1]]
            case "*":
                return [(label, self._sequence(to, state)) for label, to in moves[0]]
            case ",":
                return [
                    (label, self._shuffled(operands, index, to, name))
                    for index, part in enumerate(moves)
                    for label, to in part
                ]
            case "no e" if name == EMPTY:
                return []
            case "/":
                rest = self._inserting(self._without_e(operands[0]), operands[1])
                return [
                    *((label, self._inserting(to, operands[1])) for label, to in moves[0]),
                    *((label, self._sequence(to, rest)) for label, to in moves[1]),
                ]
            case "~":
                return (
                    [] if name == EMPTY else [((), self._complement(self._union(to for _, to in moves[0])))]
                )
            case "&" if name == EMPTY:
                # An `e` is no daughter, so the other side does not see it.
                return [
                    *((label, self._both(to, operands[1])) for label, to in moves[0]),
                    *((label, self._both(operands[0], to)) for label, to in moves[1]),
                ]
            case "&":
                return [
                    (tuple(dict.fromkeys(first + second)), self._both(to, other))
                    for first, to in moves[0]
                    for second, other in moves[1]
                ]
        return [move for part in moves for move in part]
