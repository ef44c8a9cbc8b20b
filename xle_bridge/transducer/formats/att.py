"""AT&T text, as Foma, HFST and OpenFst write it: one arc or final state a line. Weights are ignored."""

from __future__ import annotations

import os
import re
from collections import defaultdict

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import decode, read_bytes
from xle_bridge.files.writing import write_atomically
from xle_bridge.transducer.formats.numbering import from_numbered_states, is_state, require_few_lines
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Arc, Network

_WRITTEN_AS = {EPSILON: "@0@", " ": "@_SPACE_@", "\t": "@_TAB_@", "\n": "@_NEWLINE_@"}
_READ_AS = {text: symbol for symbol, text in _WRITTEN_AS.items()} | {
    "@_EPSILON_SYMBOL_@": EPSILON,
    "<eps>": EPSILON,
    "@_COLON_@": ":",
}
_FIRST_LINE = re.compile(r"\d+(\t\d+\t.| +\d+ +\S+ +\S|[ \t.][ \t\d.]*$|$)", re.ASCII | re.MULTILINE)
_BETWEEN_NETWORKS = "--"


def is_att(text: str) -> bool:
    return _FIRST_LINE.match(text.lstrip()) is not None


def load(path: str | os.PathLike[str]) -> list[Network]:
    return loads(read_bytes(path), path)


def loads(data: bytes, name: str | os.PathLike[str] = "<data>") -> list[Network]:
    require_few_lines(data, name)
    parts: list[list[tuple[int, str]]] = [[]]
    for number, line in enumerate(decode(data, name).split("\n"), 1):
        if line.strip() == _BETWEEN_NETWORKS:
            parts.append([])
        elif line.strip():
            parts[-1].append((number, line))
    if not any(parts):
        raise InputError("this file holds no AT&T network", name)
    return [_read_network(lines, name) for lines in parts if lines]


def _read_network(lines: list[tuple[int, str]], name: str | os.PathLike[str]) -> Network:
    arcs: dict[int, list[Arc]] = defaultdict(list)
    finals = set()
    start = None
    for number, line in lines:
        # Foma writes a space as itself, so spaces separate only where there are no tabs.
        fields = line.strip("\t").split("\t") if "\t" in line.strip() else line.split()
        states = fields[:2] if len(fields) > 2 else fields[:1]
        if len(fields) > 5 or not all(is_state(state.strip()) for state in states):
            message = "expected 'source target upper lower' or a final state, separated by tabs"
            raise InputError(message, name, number, source_line=line[:200])
        source = int(fields[0])
        start = source if start is None else start
        if len(fields) > 2:
            upper, lower = (
                _READ_AS.get(symbol := text.strip(" ") or text[:1], symbol)
                for text in (fields[2], fields[2] if len(fields) == 3 else fields[3])
            )
            arcs[source].append((upper, lower, int(fields[1])))
        else:
            finals.add(source)
    return from_numbered_states(arcs, finals, start=start or 0)


def dumps(network: Network) -> bytes:
    lines = [
        f"{source}\t{target}\t{_WRITTEN_AS.get(upper, upper)}\t{_WRITTEN_AS.get(lower, lower)}"
        for source, upper, lower, target in network.all_arcs()
    ]
    used = {symbol for arc in network.all_arcs() for symbol in arc[1:3]}
    if IDENTITY in used or UNKNOWN in used:
        # The format has no alphabet; arcs to a dead end keep these symbols apart from "any other".
        dead_end = len(network.arcs)
        for symbol in sorted(network.alphabet - used):
            text = _WRITTEN_AS.get(symbol, symbol)
            lines.append(f"0\t{dead_end}\t{text}\t{text}")
    return "".join(f"{line}\n" for line in [*lines, *sorted(network.finals)]).encode("utf-8")


def dump(network: Network, path: str | os.PathLike[str]) -> None:
    write_atomically(path, dumps(network))
