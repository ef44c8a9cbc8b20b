"""Reading a transducer whose format only its content tells."""

from __future__ import annotations

import os

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import decode, read_bytes
from xle_bridge.limits import guarded
from xle_bridge.memory import collector_paused
from xle_bridge.transducer.formats import att, foma, prolog
from xle_bridge.transducer.network import Network

_HFST_MAGIC = b"HFST\0"
_OPENFST_MAGIC = b"\xd6\xfd\xb2\x7e"


def is_hfst_or_openfst(data: bytes) -> bool:
    return data.startswith((_HFST_MAGIC, _OPENFST_MAGIC))


def load(path: str | os.PathLike[str]) -> list[Network]:
    """The networks of a Foma, Prolog or AT&T file."""
    return loads(read_bytes(path), path)


def loads(data: bytes, name: str | os.PathLike[str] = "<data>") -> list[Network]:
    with guarded(name), collector_paused():
        return _networks(data, name)


def _networks(data: bytes, name: str | os.PathLike[str]) -> list[Network]:
    if foma.is_foma(data) or foma.is_xerox(data):
        return foma.loads(data, name)
    if is_hfst_or_openfst(data):
        tool = "hfst-fst2txt" if data.startswith(_HFST_MAGIC) else "fstprint"
        raise InputError(f"this binary is not Foma's; `{tool}` turns it into AT&T text, which we read", name)
    text = decode(data, name)
    if prolog.is_prolog(text):
        return prolog.loads(data, name)
    if att.is_att(text):
        return att.loads(data, name)
    hint = "; compile it with Foma and `save stack`" if "LEXICON " in text or "regex " in text else ""
    raise InputError(f"this is not a transducer in Foma's binary, Prolog or AT&T format{hint}", name)
