"""All the solutions of a sentence as one set of Prolog facts, each under the choices in which it holds."""

from __future__ import annotations

import itertools
import string
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from xle_bridge.lfg.facts import Fact, Facts, Form, Term, Unsupported, Use
from xle_bridge.lfg.output.prolog_terms import attribute, quoted, surface_form
from xle_bridge.lfg.tokens import locate
from xle_bridge.lfg.trees import Word

# Some alternatives, each as its choice and its number in that. It holds where any of them is chosen.
Context = frozenset[tuple[int, int]]
_ALWAYS: Context = frozenset()


class Choices:
    def __init__(self) -> None:
        self._choices: list[tuple[int, Context]] = []
        self._defined: dict[Context, str] = {}

    def split(self, context: Context, sizes: list[int]) -> list[Context]:
        """Make a choice, and give a context of so many of its alternatives for each size."""
        if sum(sizes) == 1:
            return [context]
        alternatives = ((len(self._choices) - 1, number) for number in itertools.count(1))
        self._choices.append((sum(sizes), context))
        return [self.either([frozenset(itertools.islice(alternatives, size))]) for size in sizes]

    def either(self, contexts: list[Context]) -> Context:
        """Where they have all the alternatives of a choice, its own context stands for these."""
        if _ALWAYS in contexts:
            return _ALWAYS
        chosen: dict[int, set[int]] = defaultdict(set)
        waiting = contexts[:]
        while waiting:
            for choice, number in waiting.pop():
                if number not in chosen[choice]:
                    chosen[choice].add(number)
                    size, context = self._choices[choice]
                    if len(chosen[choice]) == size:
                        if context == _ALWAYS:
                            return _ALWAYS
                        waiting.append(context)
        return frozenset(
            (choice, number)
            for choice, numbers in chosen.items()
            if len(numbers) < self._choices[choice][0]
            for number in numbers
        )

    def name(self, context: Context) -> str:
        if len(context) < 2:
            return _written(context)
        return self._defined.setdefault(context, f"CV_{len(self._defined) + 1:03}")

    @property
    def choices(self) -> list[str]:
        return [
            f"choice([{','.join(f'{_letters(choice)}{n + 1}' for n in range(size))}], {_written(context)})"
            for choice, (size, context) in enumerate(self._choices)
        ]

    @property
    def definitions(self) -> list[str]:
        return [f"define({name}, {_written(context)})" for context, name in self._defined.items()]


def _written(context: Context) -> str:
    names = [f"{_letters(choice)}{number}" for choice, number in sorted(context)]
    return f"or({','.join(names)})" if len(names) > 1 else "".join(names) or "1"


def _letters(number: int) -> str:
    """A to Z, and then AA."""
    before, last = divmod(number, 26)
    return (_letters(before - 1) if before else "") + string.ascii_uppercase[last]


class PackedWriter:
    """It raises `Unsupported` where a semantic form would need attributes."""

    def __init__(self, facts: Facts, sentence: str) -> None:
        self._facts, self._sentence = facts, sentence
        self._choices = Choices()
        self._variables: dict[object, str] = {}
        self._forms: dict[int, int] = {}
        self._nodes: dict[object, int] = {}
        self._existing = self._with_equals(facts.existing)
        self._may_be_forms = self._with_equals(
            {value for values in facts.replaced.values() for value in values if isinstance(value, Form)}
        )
        offsets = {0: 0}
        self._spans: dict[tuple[str, int], tuple[int, int]] = {}
        for start, end, word in facts.words.tokens:
            self._spans[word[1:]] = locate(word.text, sentence, offsets[start])
            offsets.setdefault(end, self._spans[word[1:]][1])
        self._root = self._value(facts.root)

    def lists(self) -> list[list[str]]:
        """The choices, the equivalences, the constraints and the facts of the trees."""
        choices = self._choices
        above: dict[Use, list[Context]] = defaultdict(list, {self._facts.uses[0]: [_ALWAYS]})
        holding: dict[Fact, list[Context]] = defaultdict(list)
        for use in self._facts.uses:
            contexts = choices.split(choices.either(above.pop(use)), [way.times for way in use.ways])
            for way, context in zip(use.ways, contexts, strict=True):
                for operand in way.operands:
                    above[operand].append(context)
                for fact in way.facts:
                    holding[fact].append(context)
        parts: tuple[dict[str, list[Context]], ...] = (defaultdict(list), defaultdict(list))
        for fact, contexts in holding.items():
            for text in self._texts(*fact):
                parts[fact[0] in ("subtree", "phi", "terminal")][text] += contexts
        written = [
            [f"cf({choices.name(choices.either(contexts))},{text})" for text, contexts in part.items()]
            for part in parts
        ]
        return [choices.choices, choices.definitions, *written]

    def _texts(self, *fact: Any) -> Iterator[str]:
        match fact:
            case "attr", holder, name, value:
                if holder in self._may_be_forms:
                    raise Unsupported
                if not isinstance(value, int) or value in self._existing:
                    yield attribute(self._value(holder), name, self._value(value))
            case "eq", variable, value:
                sides = self._value(variable), self._value(value)
                if sides[0] != sides[1]:
                    yield f"eq({','.join(sorted(sides, key=lambda side: not side.startswith('var(')))})"
            case "in_set", member, holder:
                yield f"in_set({self._value(member)},{self._value(holder)})"
            case "mark", mark:
                yield attribute(self._root, "o::", self._variable("marks"))
                yield f"in_set({quoted(mark)},{self._variable('marks')})"
            case "subtree", node, category, left, right:
                yield f"subtree({self._node(node)},{quoted(category)},{self._node(left)},{self._node(right)})"
            case "phi", node, value:
                yield f"phi({self._node(node)},{self._value(value)})"
            case "terminal", node, Word(text, token, position):
                number = self._node((token, position))
                yield f"terminal({self._node(node)},{quoted(text)},[{number}])"
                yield surface_form(number, token, self._sentence, self._spans[token, position])

    def _with_equals(self, names: set[Term]) -> set[Term]:
        """These, and the variables that come to be one of them in some solution."""
        before: dict[Term, list[int]] = defaultdict(list)
        for variable, values in self._facts.replaced.items():
            for value in values:
                before[value].append(variable)
        found, waiting = set(names), list(names)
        while waiting:
            more = before.pop(waiting.pop(), ())
            found.update(more)
            waiting += more
        return found

    def _node(self, key: object) -> str:
        return "-" if key is None else str(self._nodes.setdefault(key, len(self._nodes) + 1))

    def _variable(self, key: object) -> str:
        return self._variables.setdefault(key, f"var({len(self._variables)})")

    def _value(self, term: Term, inside: tuple[int, ...] = ()) -> str:
        """A variable that is the same thing in every solution is written as that."""
        facts, seen = self._facts, set[Term]()
        while isinstance(term, int) and term not in facts.final and len(facts.replaced.get(term, ())) == 1:
            (value,) = facts.replaced[term]
            if term in seen or (isinstance(value, Form) and value.number in inside):
                raise Unsupported
            seen.add(term)
            term = value
        if isinstance(term, Form):
            number = self._forms.setdefault(term.number, len(self._forms) + 1)
            name, thematic, others = (
                ",".join(self._value(each, (*inside, term.number)) for each in listed)
                for listed in ((term.name,), term.thematic, term.nonthematic)
            )
            return f"semform({name},{number},[{thematic}],[{others}])"
        return quoted(term) if isinstance(term, str) else self._variable(term)
