"""The Prolog network text of xfst and Foma: `network(n).`, `arc(n, 0, 1, "a":"b").`, `final(n, 1).`"""

from __future__ import annotations

import os
import re
from itertools import chain, repeat
from operator import sub

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import decode, read_bytes
from xle_bridge.files.writing import write_atomically
from xle_bridge.transducer.formats.numbering import NumberedStates, is_state, require_few_lines
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Network

_START = re.compile(r"^[ \t]*network\(", re.MULTILINE)
_FACT = re.compile(r"\s*(network|arc|final|symbol)\(\s*[^\s,()]+\s*(?:,(.*))?\)\s*\.\s*")
_ARC = re.compile(r"\s*(\d{1,20})\s*,\s*(\d{1,20})\s*,(.*)", re.ASCII)
# Foma writes a lone backslash without escaping it.
_QUOTED = r'"((?:[^"\\]|\\.)+|\\)"'
_WEIGHT = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_LABEL = re.compile(rf"\s*{_QUOTED}(?:\s*:\s*{_QUOTED})?\s*(?:,\s*({_WEIGHT})\s*)?")
_ESCAPE = re.compile(r'\\(u[0-9a-fA-F]{4}|["\\ntr])')
_UNESCAPED = {"n": "\n", "t": "\t", "r": "\r", '"': '"', "\\": "\\"}
_ESCAPED = str.maketrans({char: "\\" + code for code, char in _UNESCAPED.items()} | {"\ufeff": "\\ufeff"})
_READ_AS = {"0": EPSILON, "?": UNKNOWN, "%0": "0", "%?": "?"}
_WRITTEN_AS = {symbol: text for text, symbol in _READ_AS.items()} | {IDENTITY: "?"}


def is_prolog(text: str) -> bool:
    return _START.search(text, 0, 10_000) is not None


def load(path: str | os.PathLike[str]) -> list[Network]:
    """The networks of a file written by `write prolog`."""
    return loads(read_bytes(path), path)


def loads(data: bytes, name: str | os.PathLike[str] = "<data>") -> list[Network]:
    require_few_lines(data, name)
    readers: list[_NetworkReader] = []
    labels: dict[str, tuple[str, str, float]] = {}
    for number, line in enumerate(decode(data, name).split("\n"), 1):
        # Nearly every line is an arc with a label met before, so try that without a pattern.
        fields = line.split(", ", 3)
        if len(fields) == 4 and fields[3] in labels and line.startswith("arc("):
            source, target = fields[1], fields[2]
            if is_state(source) and is_state(target):
                upper, lower, weight = labels[fields[3]]
                readers[-1].states.add_arc(int(source), upper, lower, int(target), weight)
                continue
        if not line.strip() or line.lstrip().startswith(("#", "%")):
            continue
        try:
            fact = _FACT.fullmatch(line)
            if fact is None:
                raise ValueError("expected a network, arc, final or symbol fact")
            if fact[1] == "network":
                readers.append(_NetworkReader())
            elif not readers:
                raise ValueError("a network(NAME). line must come first")
            elif fact[1] == "arc":
                label = readers[-1].add_arc(fact[2] or "")
                if len(fields) == 4 and fields[1].isdecimal() and fields[2].isdecimal():
                    labels[fields[3]] = label
            else:
                readers[-1].add_fact(fact[1], fact[2] or "")
        except ValueError as error:
            raise InputError(str(error), name, number, source_line=line[:200]) from None
    if not readers:
        raise InputError("this file holds no Prolog network", name)
    return [reader.network() for reader in readers]


class _NetworkReader:
    def __init__(self) -> None:
        self.states = NumberedStates()
        self._symbols: set[str] = set()

    def add_arc(self, arguments: str) -> tuple[str, str, float]:
        arc = _ARC.fullmatch(arguments)
        if arc is None:
            raise ValueError("an arc needs two state numbers and a label")
        upper, lower, weight = _read_label(arc[3])
        self.states.add_arc(int(arc[1]), upper, lower, int(arc[2]), weight)
        return upper, lower, weight

    def add_fact(self, kind: str, arguments: str) -> None:
        if kind == "symbol":
            self._symbols.update(_read_label(arguments)[:2])
        elif is_state(state := arguments.partition(",")[0].strip()):
            weight = re.fullmatch(_WEIGHT, arguments.partition(",")[2].strip())
            self.states.add_final(int(state), float(weight[0]) if weight else 0.0)
        else:
            raise ValueError("a final state needs its number")

    def network(self) -> Network:
        return self.states.network(self._symbols)


def _read_label(text: str) -> tuple[str, str, float]:
    label = _LABEL.fullmatch(text)
    if label is None:
        raise ValueError('a label is "symbol" or "upper":"lower"')
    upper, weight = _read_symbol(label[1]), float(label[3] or 0)
    if label[2] is not None:
        return upper, _read_symbol(label[2]), weight
    return (IDENTITY, IDENTITY, weight) if upper == UNKNOWN else (upper, upper, weight)


def _read_symbol(text: str) -> str:
    if text in _READ_AS:
        return _READ_AS[text]
    symbol = _ESCAPE.sub(lambda match: _UNESCAPED.get(match[1]) or chr(int(match[1][1:], 16)), text)
    try:
        # A character beyond U+FFFF is escaped as a pair.
        return symbol.encode("utf-16-le", "surrogatepass").decode("utf-16-le") if "\\u" in text else symbol
    except UnicodeError:
        raise ValueError(f'"{text}" escapes half a character') from None


def dumps(network: Network, name: str = "network") -> bytes:
    name = re.sub(r"\W", "_", name, flags=re.ASCII)
    name = name if name[:1].islower() else f"net_{name}"
    offsets, arc_labels, targets, _ = network.arrays
    # Each piece is written once and only looked up for an arc, since there may be millions of arcs.
    numbers = [b"%d, " % state for state in range(len(network.arcs))]
    opening = f"arc({name}, ".encode()
    labels = [f"{_label(*label)}).\n".encode() for label in network.labels]
    sources = map(repeat, map(opening.__add__, numbers), map(sub, offsets[1:], offsets))
    pieces = (
        chain.from_iterable(sources),
        map(numbers.__getitem__, targets),
        map(labels.__getitem__, arc_labels),
    )
    finals = "".join(f"final({name}, {state}).\n" for state in sorted(network.finals))
    head = ["# -*- coding: utf-8 -*-", f"network({name})."]
    # A symbol that is on no arc matters only in narrowing what "?" stands for.
    used = {symbol for number in set(arc_labels) for symbol in network.labels[number]}
    if IDENTITY in used or UNKNOWN in used:
        head += [f"symbol({name}, {_quoted(symbol)})." for symbol in sorted(network.alphabet - used)]
    arcs = map(b"".join, zip(*pieces, strict=True))
    return b"".join(["\n".join([*head, ""]).encode(), *arcs, finals.encode()])


def _label(upper: str, lower: str) -> str:
    return _quoted(upper) if upper == lower != UNKNOWN else f"{_quoted(upper)}:{_quoted(lower)}"


def _quoted(symbol: str) -> str:
    return f'"{_WRITTEN_AS.get(symbol) or symbol.translate(_ESCAPED)}"'


def dump(network: Network, path: str | os.PathLike[str], name: str = "network") -> None:
    write_atomically(path, dumps(network, name))
