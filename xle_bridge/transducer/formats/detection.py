"""Reading a compiled transducer whose format only its content tells. Nothing here runs a script."""

from __future__ import annotations

import os
import re
from collections.abc import Callable

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import decode, read_bytes
from xle_bridge.limits import guarded
from xle_bridge.memory import collector_paused
from xle_bridge.transducer.formats import att, foma, programs, prolog
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.weights import unweighted

_HFST_MAGIC = b"HFST\0"
_OPENFST_MAGIC = b"\xd6\xfd\xb2\x7e"
_LTTOOLBOX_MAGIC = b"LTTB"
_CONSTRAINT_GRAMMAR_MAGIC = b"CG3B"


def is_hfst_or_openfst(data: bytes) -> bool:
    return data.startswith((_HFST_MAGIC, _OPENFST_MAGIC))


def reads_upper_side(data: bytes) -> bool:
    """True for the binaries of HFST and lttoolbox, whose lookup reads the left or upper side."""
    return data.startswith((_HFST_MAGIC, _LTTOOLBOX_MAGIC))


def load(path: str | os.PathLike[str]) -> list[Network]:
    """The networks of a Foma, HFST, lttoolbox, Prolog or AT&T file, without their weights."""
    return loads(read_bytes(path), path)


def loads(data: bytes, name: str | os.PathLike[str] = "<data>") -> list[Network]:
    return [unweighted(network) for network in loads_weighted(data, name)]


def loads_weighted(
    data: bytes, name: str | os.PathLike[str], note: Callable[[str], None] = lambda text: None
) -> list[Network]:
    """The networks with their weights. `note` is told of guesses that may be wrong."""
    with guarded(name), collector_paused():
        is_gzipped, data = data.startswith(foma.GZIP_MAGIC), foma.unpacked(data, name)
        if foma.is_foma(data) or foma.is_xerox(data):
            return foma.loads(data, name)
        if data.startswith(_HFST_MAGIC):
            return att.loads(programs.printed(["hfst-fst2txt"], data, name), name)
        if data.startswith(_LTTOOLBOX_MAGIC):
            return att.loads(programs.printed(["lt-print", "-H"], data, name), name)
        if data.startswith(_OPENFST_MAGIC):
            raise InputError(
                "this is an OpenFst binary; `fstprint` turns it into AT&T text, which we read", name
            )
        if data.startswith(_CONSTRAINT_GRAMMAR_MAGIC):
            raise InputError("this is a Constraint Grammar, not a transducer; give the *.automorf.bin", name)
        text = decode(data, name)
        if prolog.is_prolog(text):
            return prolog.loads(data, name)
        if att.is_att(text):
            return att.loads(data, name, note)
    if "<dictionary" in text:
        raise InputError(
            "this is an Apertium dictionary; `lt-comp lr` turns it into a .bin, which we read", name
        )
    if re.search(r"(?m)^Alphabet\s", text) and re.search(r"(?m)^Rules\s", text):
        advice = "join them to the lexicon with hfst-twolc and hfst-compose-intersect, and give the result"
        raise InputError(f"these are two-level rules; {advice}", name)
    message = (
        "this is not a transducer in any format that we know"
        if text.strip()
        else "an empty file is not a transducer"
    )
    raise InputError("unpacked, " * is_gzipped + message, name)
