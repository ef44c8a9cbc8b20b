"""Compiling spelling rules and stem patterns with pyfoma.

pyfoma slows down as the alphabet grows, so all the symbols that a rule treats alike go to it as one.
"""

from __future__ import annotations

import functools
import marshal
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from xle_bridge.errors import Place
from xle_bridge.metamorph.compiler_version import compiler_key
from xle_bridge.metamorph.end_deletion import EndDeletion
from xle_bridge.metamorph.foma_script import rule_text
from xle_bridge.metamorph.foma_syntax import Language, Replacement, SpellingRule
from xle_bridge.text.cache import cached, content_key
from xle_bridge.text.limits import MOST_STATES_OF_A_RULE, LimitError, guarded
from xle_bridge.transducer.cascade import OTHER, Rewriter
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.operations import explore, minimise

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

    def _one_of(self, names: Iterable[str]) -> Any:
        from pyfoma import FST

        fst = FST(label=("other",))
        (end,) = fst.finalstates
        fst.initialstate.transitions.clear()
        fst.alphabet = set(names)
        for name in fst.alphabet:
            fst.initialstate.add_transition(end, (name,), 0.0)
        return fst

    def acceptor(self, language: Language) -> Any:
        from pyfoma import FST

        parts = [self.acceptor(part) for part in language.parts]
        anything = self._one_of(self.members)
        match language.operator:
            case "symbols":
                return self._one_of(
                    name for name, each in self.members.items() if each[0] in language.symbols
                )
            case "empty" | "edge":
                return FST(label=("",) if language.operator == "empty" else ("#",))
            case "any":
                return anything
            case "sequence":
                fst = functools.reduce(FST.concatenate, parts)
            case "either":
                fst = parts[0].union(parts[1])
            case "both":
                fst = parts[0].intersection(parts[1])
            case "minus":
                fst = parts[0].difference(parts[1])
            case "other":
                fst = anything.difference(parts[0])
            case "complement":
                fst = _minimal(anything.kleene_star()).difference(parts[0])
            case "contains":
                fst = anything.kleene_star().concatenate(parts[0]).concatenate(anything.kleene_star())
            case "optional":
                fst = parts[0].union(FST(label=("",)))
            case "star":
                fst = parts[0].kleene_star()
            case _:
                fst = parts[0].kleene_plus()
        return _minimal(fst)

    def replacement(self, rule: Replacement, place: Place) -> Any:
        from pyfoma import FST

        changes = []
        for old, new in rule.changes:
            source = FST(label=("",)) if old is None else self.acceptor(old)
            if old is not None and source.initialstate in source.finalstates:
                raise place.error("the left side of -> can be empty; write an insertion as [..] -> x")
            changes.append(source.cross_product(self.acceptor(new), optional=rule.optional))
        contexts = [(self.acceptor(left), self.acceptor(right)) for left, right in rule.contexts]
        for left, _ in contexts:
            _within_limit(self._one_of(self.members).kleene_star().concatenate(left).epsilon_remove())
        return _minimal(functools.reduce(FST.union, changes)).rewrite(*contexts)

    def network(self, fst: Any) -> Network:
        """The machine over the real symbols, with OTHER for all those that the rule does not name."""
        unnamed = [name for name in self.members if name not in fst.alphabet]

        def arcs_of(state: Any) -> Iterable[tuple[str, str, Any]]:
            for label, transition in state.all_transitions():
                read, write = label[0], label[-1]
                for name in unnamed if read == "." else [read]:
                    for symbol in self.members.get(name, [""]):
                        written = symbol if read == write else self.members.get(write, [""])[0]
                        yield symbol, written, transition.targetstate

        alphabet = (symbol for symbols in self.members.values() for symbol in symbols)
        return minimise(explore(fst.initialstate, arcs_of, fst.finalstates.__contains__, alphabet))


def _minimal(fst: Any) -> Any:
    return _within_limit(fst.epsilon_remove().trim()).determinize_as_dfa().minimize_as_dfa()


def _within_limit(fst: Any) -> Any:
    """Counts the states that determinising would make, which pyfoma goes on with until memory is full."""
    subsets = [frozenset([fst.initialstate])]
    seen = set(subsets)
    for subset in subsets:
        targets = defaultdict(set)
        for state in subset:
            for label, transition in state.all_transitions():
                targets[label].add(transition.targetstate)
        new = set(map(frozenset, targets.values())) - seen
        seen |= new
        subsets += new
        if len(subsets) > MOST_STATES_OF_A_RULE:
            raise LimitError(f"this needs more than the limit of {MOST_STATES_OF_A_RULE:,} states")
    return fst


def _operators(languages: Iterable[Language]) -> set[str]:
    return {part.operator for language in languages for part in language.walk()}


def _remembered(kind: str, source: Replacement | Language, make: Callable[[], Network]) -> Network:
    """A linguist changes one rule at a time, so each is cached by itself."""

    def stored() -> bytes:
        network = make()
        return marshal.dumps((list(network.arcs), network.finals, network.alphabet))

    key = content_key([compiler_key(), str(marshal.version), kind, rule_text(source)])
    return Network(*marshal.loads(cached("spelling", key, stored)))


def compile_rule(rule: SpellingRule) -> Rewriter:
    with guarded(*rule.place):
        return Rewriter(_remembered("rule", rule.body, lambda: _rule_network(rule)))


def _rule_network(rule: SpellingRule) -> Network:
    if isinstance(rule, EndDeletion):
        return rule.network()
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
