"""AT&T text, one arc or final state a line, in the dialects of Foma, HFST, lttoolbox and OpenFst."""

from __future__ import annotations

import functools
import os
import re
from collections.abc import Callable
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import decode, read_bytes
from xle_bridge.files.writing import write_atomically
from xle_bridge.transducer.formats.numbering import NumberedStates, is_state, require_few_lines
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Network
from xle_bridge.transducer.weights import is_weight, weight_of

_WRITTEN_AS = {EPSILON: "@0@", " ": "@_SPACE_@", "\t": "@_TAB_@", "\n": "@_NEWLINE_@"}
_ESCAPES = {text: symbol for symbol, text in _WRITTEN_AS.items() if symbol} | {"@_COLON_@": ":"}
_FOMA_EPSILONS = frozenset({"@0@", "@_EPSILON_SYMBOL_@"})
_OPENFST_NAMES = {"<eps>": EPSILON, "<epsilon>": EPSILON, "<space>": " "}
_GREEK_EPSILON = "ε"
_GREEK_LETTER = re.compile("[\u0370-\u03ff\u1f00-\u1fff]")
_WEIGHT = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?|\+?(inf|Infinity)", re.ASCII)
_FIRST_LINE = re.compile(r"\d+(\t\d+\t.| +\d+ +\S+ +\S|[ \t.][ \t\d.]*$|$)", re.ASCII | re.MULTILINE)
_BETWEEN_NETWORKS = "--"


def is_att(text: str) -> bool:
    return _FIRST_LINE.match(text.lstrip()) is not None


class _Line(NamedTuple):
    """`target` is None for a final state. `rest` has the labels and the weight."""

    number: int
    source: int
    target: int | None
    rest: tuple[str, ...]


def load(path: str | os.PathLike[str]) -> list[Network]:
    """The networks of a file, which has a line of `--` between any two."""
    return loads(read_bytes(path), path)


def loads(
    data: bytes, name: str | os.PathLike[str] = "<data>", note: Callable[[str], None] = lambda text: None
) -> list[Network]:
    """As `load`. `note` is told of a guess about the dialect that may be wrong."""
    require_few_lines(data, name)
    parts: list[list[_Line]] = [[]]
    for number, line in enumerate(decode(data, name).split("\n"), 1):
        if line.strip() == _BETWEEN_NETWORKS:
            parts.append([])
        elif line.strip():
            parts[-1].append(_read_line(line, number, name))
    if not any(parts):
        raise InputError("this file holds no AT&T network", name)
    dialect = _Dialect([line for lines in parts for line in lines], name, note)
    return [dialect.network(lines) for lines in parts if lines]


def _read_line(line: str, number: int, name: str | os.PathLike[str]) -> _Line:
    # Foma writes a space as itself, so spaces separate only where there are no tabs.
    fields = line.strip("\t").split("\t") if "\t" in line.strip() else line.split()
    states = fields[:2] if len(fields) > 2 else fields[:1]
    weight = fields[-1].strip() if len(fields) in (2, 5) else "0"
    if (
        len(fields) > 5
        or not all(is_state(state.strip()) for state in states)
        or not _WEIGHT.fullmatch(weight)
    ):
        message = "expected 'source target upper lower' or a final state, separated by tabs"
        raise InputError(f"{message}, and perhaps a weight", name, number, source_line=line[:200])
    rest = tuple([text.strip(" ") or text[:1] for text in fields[len(states) :]])
    return _Line(number, int(fields[0]), int(fields[1]) if len(fields) > 2 else None, rest)


class _Dialect:
    """What the tools write differently, as told from a whole file."""

    def __init__(self, lines: list[_Line], name: str | os.PathLike[str], note: Callable[[str], None]) -> None:
        arcs = {line.rest for line in lines if line.target is not None}
        self._is_acceptor = _is_acceptor(arcs, any(line.rest for line in lines if line.target is None))
        labels = {rest[:1] if self._is_acceptor else rest[:2] for rest in arcs}
        symbols = {symbol for label in labels for symbol in label}
        if all(map(str.isdecimal, symbols)) and any(len(symbol) > 1 for symbol in symbols):
            message = "the labels are numbers; print the network with `fstprint --isymbols=… --osymbols=…`"
            raise InputError(message, name)
        self._is_foma_or_hfst = not symbols.isdisjoint(_FOMA_EPSILONS)
        self._is_openfst = not self._is_foma_or_hfst and not symbols.isdisjoint(_OPENFST_NAMES)
        # lt-print writes the empty symbol as the Greek letter, unless it is told to write as HFST does.
        may_be_empty = _GREEK_EPSILON in symbols and not self._is_foma_or_hfst and not self._is_openfst
        self._is_greek = any(map(_GREEK_LETTER.match, symbols - {_GREEK_EPSILON}))
        faces_tag = any(_GREEK_EPSILON in label and max(map(len, label)) > 1 for label in labels)
        self._epsilon_is_empty = may_be_empty and (faces_tag or not self._is_greek)
        if self._epsilon_is_empty and self._is_greek:
            note(
                "ε stands both for the letter and for no symbol, so it is read as the letter only in ε:ε; "
                "give the .bin file, or the text of `lt-print -H`"
            )
        self._arc = functools.cache(self._read_arc)

    def network(self, lines: list[_Line]) -> Network:
        states = NumberedStates()
        for _, source, target, rest in lines:
            if target is None:
                states.add_final(source, float(rest[0]) if rest else 0.0)
            else:
                upper, lower, weight = self._arc(rest)
                states.add_arc(source, upper, lower, target, weight)
        return states.network(start=self._start(states, lines))

    def _start(self, states: NumberedStates, lines: list[_Line]) -> int:
        """Foma, HFST and lttoolbox start at state 0, and OpenFst at the state of the first line."""
        first = lines[0].source
        if first == 0 or self._is_openfst or all(line.source for line in lines):
            return first
        if self._is_foma_or_hfst:
            return 0
        return first if first not in _reached(states, 0) and 0 in _reached(states, first) else 0

    def _read_arc(self, rest: tuple[str, ...]) -> tuple[str, str, float]:
        upper, lower, *weight = (rest[0], *rest) if self._is_acceptor or len(rest) == 1 else rest
        if self._epsilon_is_empty and not (self._is_greek and upper == lower):
            upper, lower = (EPSILON if text == _GREEK_EPSILON else text for text in (upper, lower))
        return self._symbol(upper), self._symbol(lower), float(weight[0]) if weight else 0.0

    def _symbol(self, text: str) -> str:
        if text in _FOMA_EPSILONS:
            return EPSILON
        if text == "<eps>" or (self._is_openfst and text in _OPENFST_NAMES):
            return _OPENFST_NAMES[text]
        return re.sub("|".join(_ESCAPES), lambda escape: _ESCAPES[escape[0]], text)


def _is_acceptor(arcs: set[tuple[str, ...]], has_final_weights: bool) -> bool:
    """Whether an arc has one label, so that a fourth field is its weight."""
    fourths = [rest[1] for rest in arcs if len(rest) == 2]
    if any(len(rest) == 3 for rest in arcs) or not all(map(_WEIGHT.fullmatch, fourths)):
        return False
    if all(rest[0].isdecimal() for rest in arcs) and all(map(str.isdecimal, fourths)):
        return False
    return has_final_weights or len(fourths) < len(arcs) or not all(map(str.isdecimal, fourths))


def _reached(states: NumberedStates, start: int) -> set[int]:
    reached, waiting = {start}, [start]
    while waiting:
        new = {target for _, _, target in states.arcs.get(waiting.pop(), ())} - reached
        reached |= new
        waiting += new
    return reached


def dumps(network: Network) -> bytes:
    """The network as Foma and HFST write it."""
    lines = [
        f"{source}\t{target}\t@0@\t@0@\t{weight_of(upper)}"
        if is_weight(upper)
        else f"{source}\t{target}\t{_WRITTEN_AS.get(upper, upper)}\t{_WRITTEN_AS.get(lower, lower)}"
        for source, upper, lower, target in network.all_arcs()
    ]
    used = {symbol for arc in network.all_arcs() for symbol in arc[1:3]}
    if IDENTITY in used or UNKNOWN in used:
        # The format has no alphabet; arcs to a dead end keep these symbols apart from "any other".
        dead_end = len(network.arcs)
        for symbol in sorted(each for each in network.alphabet - used if not is_weight(each)):
            text = _WRITTEN_AS.get(symbol, symbol)
            lines.append(f"0\t{dead_end}\t{text}\t{text}")
    return "".join(f"{line}\n" for line in [*lines, *sorted(network.finals)]).encode("utf-8")


def dump(network: Network, path: str | os.PathLike[str]) -> None:
    write_atomically(path, dumps(network))
