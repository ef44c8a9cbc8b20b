"""Networks from pyfoma's `FST` and back, and lexd sources. pyfoma is imported only when needed."""

from __future__ import annotations

import importlib
import os
import re
from collections.abc import Iterator
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.transducer.flags import eliminate_flags, read_flag
from xle_bridge.transducer.formats.numbering import NumberedStates
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Label, Network
from xle_bridge.transducer.weights import is_weight, weight_of

_ANY, _FULL_STOP, _UNSET = ".", r"\.", "{}"
_FLAG = re.compile(r"\[\[(!?)\$(\w+)(?:([?!=]?=)(\$?\w+|\{\})?)?\]\]")
_OPERATORS = {"=": "P", "?=": "U", "==": "R", "!=": "D"}
_OPERATORS_ON_UNSET = {"=": "C", "?=": "D", "==": "D", "!=": "R"}


def imported(module: str = "pyfoma", name: str | os.PathLike[str] | None = None) -> Any:
    """A module of pyfoma. If it is missing, say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise InputError(
            "this needs pyfoma; install it with: pip install 'xle-bridge[pyfoma]'", name
        ) from None


def compile_lexd(path: str | os.PathLike[str]) -> Network:
    """The network of a lexd file."""
    lexd, text = imported("pyfoma.lexd", path), read_text(path)
    try:
        return from_pyfoma(lexd.compile(text))
    except (ValueError, LookupError, RuntimeError) as error:
        # pyfoma gives no line, but quotes the text at fault or ends with its name.
        message = str(error.args[0] if error.args else "this cannot be read")
        quoted = re.search(r"""(['"])(.+)\1|: (\S+)$""", message)
        culprit = re.escape(quoted[2] or quoted[3]) if quoted else "(?!)"
        found = re.search(rf"(?m)^[^#\n]*?(?<!\w){culprit}(?!\w)", text)
        raise InputError(f"lexd: {message}", path, found and text.count("\n", 0, found.start()) + 1) from None


def from_pyfoma(fst: Any) -> Network:
    """The network of a pyfoma `FST`, with its weights, and with its flags in Foma's notation."""
    if not hasattr(fst, "initialstate"):
        raise InputError(f"expected a file's path or a pyfoma FST, not {type(fst).__name__}")
    symbols = {symbol for state in fst.states for label in state.transitions for symbol in label}
    values = {flag[4] for symbol in symbols if (flag := _FLAG.fullmatch(symbol)) and flag[4]}
    constants = sorted(value for value in values if value[0] not in "${")
    states, numbers, waiting = NumberedStates(), {fst.initialstate: 0}, [fst.initialstate]
    between = len(fst.states)
    for state in waiting:
        if state in fst.finalstates:
            states.add_final(numbers[state], state.finalweight)
        for label, arc in sorted(state.all_transitions(), key=lambda item: (item[0], item[1].weight)):
            if arc.targetstate not in numbers:
                numbers[arc.targetstate] = len(numbers)
                waiting.append(arc.targetstate)
            for *first, last in _paths(label, constants):
                source = numbers[state]
                for upper, lower in first:
                    states.add_arc(source, upper, lower, between := between + 1)
                    source = between
                states.add_arc(source, *last, numbers[arc.targetstate], arc.weight)
    return states.network(_ours(symbol) for symbol in fst.alphabet if not _FLAG.fullmatch(symbol))


def _ours(symbol: str) -> str:
    return {_ANY: UNKNOWN, _FULL_STOP: "."}.get(symbol, symbol)


def _paths(label: tuple[str, ...], constants: list[str]) -> Iterator[list[Label]]:
    """The sequences of our labels that stand for one of pyfoma's."""
    upper, lower = label[0], label[-1]
    rest = (
        (IDENTITY, IDENTITY)
        if label == (_ANY,)
        else tuple(EPSILON if _FLAG.fullmatch(each) else _ours(each) for each in (upper, lower))
    )
    for above in _flag_sequences(upper, constants):
        if upper == lower:
            yield [*((flag, flag) for flag in above), (rest[0], rest[1])]
            continue
        # pyfoma obeys the flags of the side that it writes, and Foma those of the side that it reads.
        for below in _flag_sequences(lower, constants):
            yield [
                *((EPSILON, flag) for flag in above),
                *((flag, EPSILON) for flag in below),
                (rest[0], rest[1]),
            ]


def _flag_sequences(symbol: str, constants: list[str]) -> list[list[str]]:
    flag = _FLAG.fullmatch(symbol)
    if flag is None:
        return [[]]
    negation, feature, operator, value = flag.groups()
    if not operator:
        return [[_foma_flag(feature, "==" if negation else "!=", _UNSET)]]
    if not (value or "").startswith("$"):
        return [[_foma_flag(feature, operator, value or _UNSET)]]
    # Foma cannot copy another feature's value, so each value gets a path.
    return [
        [_foma_flag(value[1:], "==", each), _foma_flag(feature, operator, each)]
        for each in [*constants, _UNSET]
    ]


def _foma_flag(feature: str, operator: str, value: str) -> str:
    if value == _UNSET:
        return f"@{_OPERATORS_ON_UNSET[operator]}.{feature}@"
    return f"@{_OPERATORS[operator]}.{feature}.{value}@"


def to_pyfoma(network: Network) -> Any:
    """The pyfoma `FST` of a network. If it has a flag that pyfoma lacks, its flags are compiled away."""
    pyfoma = imported()
    if not all(_their_flag(symbol) for symbol in network.alphabet if read_flag(symbol)):
        network = eliminate_flags(network)
    fst = pyfoma.FST()
    states = [fst.initialstate, *(pyfoma.State() for _ in range(len(network.arcs) - 1))]
    fst.states, fst.finalstates = set(states), {states[final] for final in network.finals}
    fst.alphabet = {_theirs(symbol) for symbol in network.alphabet if not is_weight(symbol)}
    for state in fst.finalstates:
        state.finalweight = 0.0
    for source, upper, lower, target in network.all_arcs():
        state, labels = states[source], [(upper, lower)]
        if upper != lower and (read_flag(upper) or read_flag(lower)):
            flags = [each if read_flag(each) else EPSILON for each in (upper, lower)]
            labels = [(flags[1], flags[0]), (EPSILON if flags[0] else upper, EPSILON if flags[1] else lower)]
        for index, (above, below) in enumerate(labels, 1):
            following = states[target] if index == len(labels) else pyfoma.State()
            label = (_theirs(above),) if above == below != UNKNOWN else (_theirs(above), _theirs(below))
            state.add_transition(following, label, weight_of(above))
            fst.alphabet.update(filter(None, label))
            fst.states.add(state := following)
    return fst


def _theirs(symbol: str) -> str:
    if is_weight(symbol):
        return EPSILON
    return _their_flag(symbol) or {IDENTITY: _ANY, UNKNOWN: _ANY, ".": _FULL_STOP}.get(symbol, symbol)


def _their_flag(symbol: str) -> str | None:
    flag = read_flag(symbol)
    if flag is None or not re.fullmatch(r"\w+", flag.feature + flag.value):
        return None
    operator, feature, value = flag
    forms = {"R": "${}", "D": "!${}", "C": "${}="}
    if value:
        forms = {letter: f"${{}}{sign}{value}" for sign, letter in _OPERATORS.items()} | {"C": "${}="}
    return f"[[{forms[operator].format(feature)}]]" if operator in forms else None
