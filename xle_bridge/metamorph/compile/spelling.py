"""Compiling spelling rules and stem patterns.

All the symbols that a rule treats alike count as one while it is compiled.
"""

from __future__ import annotations

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import Place
from xle_bridge.limits import guarded
from xle_bridge.metamorph.compile.foma_script import rule_text
from xle_bridge.metamorph.syntax.foma import EMPTY, Language, Replacement, SpellingRule
from xle_bridge.transducer import packed
from xle_bridge.transducer.acceptors import EMPTY_STRING, concatenation, one_of, product, repetition
from xle_bridge.transducer.cascade import OTHER, Rewriter
from xle_bridge.transducer.network import Arc, Network
from xle_bridge.transducer.operations import explore, minimise
from xle_bridge.transducer.replacing import EDGE, replacer

_OPEN_OPERATORS = frozenset({"any", "other", "complement", "contains"})


class _Compiler:
    def __init__(self, languages: Iterable[Language], written: Iterable[str] = ()) -> None:
        sets = {part.symbols for language in languages for part in language.walk()}
        sets.update(frozenset({symbol}) for symbol in written)
        alike: dict[frozenset[frozenset[str]], list[str]] = defaultdict(list)
        for symbol in sorted(frozenset().union(*sets)):
            alike[frozenset(each for each in sets if symbol in each)].append(symbol)
        self.members = {f"s{number}": symbols for number, symbols in enumerate(alike.values())}
        self.members["other"] = [OTHER]

    def acceptor(self, language: Language) -> Network:
        parts = [self.acceptor(part) for part in language.parts]
        anything = one_of(self.members)
        match language.operator:
            case "symbols":
                return one_of(name for name, each in self.members.items() if each[0] in language.symbols)
            case "empty":
                return EMPTY_STRING
            case "edge":
                return one_of([EDGE])
            case "any":
                return anything
            case "sequence":
                return concatenation(parts)
            case "either":
                return product(parts[0], parts[1], operator.or_)
            case "both":
                return product(parts[0], parts[1], operator.and_)
            case "minus":
                return product(parts[0], parts[1], operator.gt)
            case "other":
                return product(anything, parts[0], operator.gt)
            case "complement":
                return product(repetition(anything), parts[0], operator.gt)
            case "contains":
                return concatenation([repetition(anything), parts[0], repetition(anything)])
            case "optional":
                return product(parts[0], EMPTY_STRING, operator.or_)
            case "star":
                return repetition(parts[0])
            case _:
                return concatenation([parts[0], repetition(parts[0])])

    def replacement(self, rule: Replacement, place: Place) -> Network:
        changes = []
        for old, new in rule.changes:
            source = self.acceptor(old or EMPTY)
            if old is not None and 0 in source.finals:
                raise place.error("the left side of -> can be empty; write an insertion as [..] -> x")
            changes.append((source, self.acceptor(new)))
        sides = rule.contexts or [(EMPTY, EMPTY)]
        contexts = [(self.acceptor(left), self.acceptor(right)) for left, right in sides]
        return minimise(
            replacer(
                list(self.members),
                changes,
                contexts,
                optional=rule.optional,
                left_on_output=rule.left_on_output,
            )
        )

    def network(self, machine: Network) -> Network:
        """The machine over the real symbols, with OTHER for all those that the rule does not name."""

        def arcs_of(state: int) -> Iterable[Arc]:
            for read, write, target in machine.arcs[state]:
                for symbol in self.members.get(read, [read]):
                    yield symbol, symbol if read == write else self.members.get(write, [write])[0], target

        alphabet = (symbol for symbols in self.members.values() for symbol in symbols)
        return minimise(explore(0, arcs_of, machine.finals.__contains__, alphabet))


def _operators(languages: Iterable[Language]) -> set[str]:
    return {part.operator for language in languages for part in language.walk()}


def _remembered(kind: str, source: Replacement | Language, make: Callable[[], Network]) -> Network:
    """A linguist changes one rule at a time, so each is cached by itself."""
    key = content_key([source_key(__name__), kind, rule_text(source)])
    return packed.loads(cached("spelling", key, lambda: packed.dumps(make(), for_lookup=False)))


def compile_rule(rule: SpellingRule) -> Rewriter:
    with guarded(*rule.place):
        return Rewriter(_remembered("rule", rule.body, lambda: _rule_network(rule)))


def _rule_network(rule: SpellingRule) -> Network:
    body = rule.body
    changed = (
        [body] if isinstance(body, Language) else [side for pair in body.changes for side in pair if side]
    )
    if "edge" in _operators(changed):
        raise rule.place.error(".#. can stand only in a rule's context")
    if isinstance(body, Language):
        compiler = _Compiler([body])
        return compiler.network(compiler.acceptor(body))
    outputs = [new for _, new in body.changes]
    if _operators(outputs) & (_OPEN_OPERATORS | {"star", "plus"}):
        raise rule.place.error("the right side of -> must list its strings, without ?, \\, ~, $, * or +")
    written = (symbol for new in outputs for part in new.walk() for symbol in part.symbols)
    compiler = _Compiler(rule.languages(), written)
    return compiler.network(compiler.replacement(body, rule.place))


def compile_pattern(language: Language, place: Place) -> Network:
    """The stems that a pattern stands for."""
    with guarded(*place):
        return _remembered("pattern", language, lambda: _pattern_network(language, place))


def _pattern_network(language: Language, place: Place) -> Network:
    compiler = _Compiler([language])
    network = compiler.network(compiler.acceptor(language))
    symbols = {upper for _, upper, _, _ in network.all_arcs()}
    if "edge" in _operators([language]) or any(len(symbol) > 1 for symbol in symbols):
        raise place.error("a stem pattern must list its letters: this one admits any symbol, or a boundary")
    if 0 in network.finals or not network.finals:
        raise place.error(f"this pattern admits {'the empty stem' if network.finals else 'no stem'}")
    return network
