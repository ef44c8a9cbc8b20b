"""Foma's binary format: gzip around a text of numbered symbols and arcs."""

from __future__ import annotations

import gzip
import io
import os
import zlib

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.files.writing import write_atomically
from xle_bridge.limits import LARGEST_FILE
from xle_bridge.transducer.formats.numbering import require_few_lines
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Arc, Network

GZIP_MAGIC = b"\x1f\x8b"
_HEADER = "##foma-net 1.0##"
_SPECIAL_NAMES = {EPSILON: "@_EPSILON_SYMBOL_@", UNKNOWN: UNKNOWN, IDENTITY: IDENTITY}
_NOT_KNOWN = 2


def is_foma(data: bytes) -> bool:
    return data.startswith((GZIP_MAGIC, _HEADER.encode()))


def is_xerox(data: bytes) -> bool:
    return int.from_bytes(data[:4], "big") == len(data) > 20 or (
        b"\0" in data[:20] and any(owner in data[:300] for owner in (b"Xerox", b"PARC", b"Palo Alto"))
    )


def load(path: str | os.PathLike[str]) -> list[Network]:
    """The networks of a file written by `save stack`."""
    return loads(read_bytes(path), path)


def loads(data: bytes, name: str | os.PathLike[str] = "<data>") -> list[Network]:
    if not is_foma(data):
        if is_xerox(data):
            raise InputError("this is a Xerox binary; in xfst, `write prolog` gives a file we can read", name)
        raise InputError("this is not a Foma transducer", name)
    try:
        text = unpacked(data, name).decode("utf-8")
        networks = [_read_network(part) for part in text.split(_HEADER + "\n")[1:]]
    except (ValueError, LookupError):
        raise InputError("this Foma transducer is damaged or cut short", name) from None
    if not networks:
        raise InputError("this file holds no Foma transducer", name)
    return networks


def unpacked(data: bytes, name: str | os.PathLike[str]) -> bytes:
    """The content of a gzipped file. Any other is given as it is."""
    if data.startswith(GZIP_MAGIC):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(LARGEST_FILE + 1)
        except (OSError, EOFError, zlib.error):
            raise InputError("this transducer is damaged or cut short", name) from None
    if len(data) > LARGEST_FILE:
        raise InputError(f"unpacked, the file is larger than the limit of {LARGEST_FILE // 2**20} MB", name)
    require_few_lines(data, name)
    return data


def _read_network(text: str) -> Network:
    head, body = text.split("##states##\n")
    symbols = dict(enumerate(_SPECIAL_NAMES))
    for line in head.split("##sigma##\n")[1].split("\n"):
        code, _, symbol = line.partition(" ")
        if code and int(code) >= len(_SPECIAL_NAMES):
            symbols[int(code)] = symbol or "\n"
    rows = body[: body.index("-1 -1 -1 -1 -1\n")].splitlines()
    arcs: dict[int, list[Arc]] = {}
    finals = set()
    state = 0
    for row in rows:
        numbers = list(map(int, row.split()))
        if len(numbers) > 3:
            state, *numbers, final = numbers
            arcs.setdefault(state, [])
            if final == 1:
                finals.add(state)
        if numbers[-1] != -1:
            arcs[state].append((symbols[numbers[0]], symbols[numbers[-2]], numbers[-1]))
    if any(target not in arcs for outgoing in arcs.values() for _, _, target in outgoing):
        raise ValueError("an arc leads to no state")
    return Network.of([arcs[state] for state in range(len(arcs))], finals, symbols.values())


def dumps(network: Network, name: str = "network") -> bytes:
    used = {symbol for arcs in network.arcs for arc in arcs for symbol in arc[:2]}
    codes = {symbol: code for code, symbol in enumerate([*_SPECIAL_NAMES, *sorted(network.alphabet)])}
    sigma = [
        f"{code} {_SPECIAL_NAMES.get(symbol, symbol)}"
        for symbol, code in codes.items()
        if symbol in used or symbol in network.alphabet
    ]
    rows = []
    for state, arcs in enumerate(network.arcs):
        final = int(state in network.finals)
        labels = [
            f"{codes[upper]} {target}" if upper == lower else f"{codes[upper]} {codes[lower]} {target}"
            for upper, lower, target in arcs
        ] or ["-1 -1"]
        rows.append(f"{state} {labels[0]} {final}")
        rows += labels[1:]
    counts = [2, network.arc_count, len(network.arcs), len(rows) + 1, len(network.finals), -3]
    properties = " ".join(map(str, [*counts, *[_NOT_KNOWN] * 6, name]))
    lines = [_HEADER, "##props##", properties, "##sigma##", *sigma, "##states##", *rows]
    text = "\n".join([*lines, "-1 -1 -1 -1 -1", "##end##", ""])
    return gzip.compress(text.encode("utf-8"), compresslevel=6, mtime=0)


def dump(network: Network, path: str | os.PathLike[str], name: str = "network") -> None:
    write_atomically(path, dumps(network, name))
