"""The encodings that XLE's files declare."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import EncodingError, decode, read_bytes
from xle_bridge.text.normalising import composed

_DECLARATION = r"(?i:CHARACTERENCODING\s+|-\*-[^\n]{0,200}?coding:[ \t]*)([A-Za-z0-9_-]+)"
# What Tcl and Emacs add to the names that Python knows.
_AFFIXES = r"^(?:iso-(?=latin)|mule-|cyrillic-(?=koi))|(?:-with-signature)?(?:-(?:unix|dos|mac))?$"


def read_source(path: Path, encoding: str | None = "utf-8", warnings: list[InputError] | None = None) -> str:
    """A grammar file's text in NFC.

    Valid UTF-8 is taken as such. Other bytes are in the encoding that the file declares, or in `encoding`,
    or if that is None in Latin-1, as XLE assumes.
    """
    data = read_bytes(path)
    try:
        text = decode(data, path)
    except EncodingError:
        try:
            # Old comments often hold stray Latin-1 bytes, which do no harm.
            text = decode(re.sub(rb'`.|"[^"]*"', lambda match: _valid_utf8(match[0]), data), path)
        except EncodingError as error:
            encoding = _declared_encoding(data) or encoding
            text = decode(data, path, _codec(encoding or "latin-1", error))
            if encoding is None and warnings is not None:
                message = (
                    "this is not UTF-8, so it is read as Latin-1; CHARACTERENCODING names another encoding"
                )
                warnings.append(InputError(message, path, error.line))
    # A sentence is cut at no-break spaces too, so only a plain one can join the parts of a headword.
    return composed(text).replace("`\u00a0", "` ")


def read_declared(path: Path, encoding: str | None = None) -> tuple[str, str]:
    """The text of a file that is UTF-8, or else in the encoding that it declares or `encoding`; and which."""
    data = read_bytes(path)
    try:
        return decode(data, path), "utf-8"
    except EncodingError as error:
        name = _codec(_declared_encoding(data) or encoding or "utf-8", error)
        return decode(data, path, name), name


def as_utf8(path: Path, encoding: str | None) -> bytes:
    """The file for a bundle, which declares UTF-8. One that is plain UTF-8 keeps its bytes."""
    data = read_bytes(path)
    is_plain = data.decode(errors="replace").encode() == data and b"\0" not in data
    if is_plain and not data.startswith(codecs.BOM_UTF8):
        return data
    text = read_source(path, encoding)
    return re.sub(_DECLARATION, lambda found: found[0].removesuffix(found[1]) + "utf-8", text).encode()


def configured_encoding(data: bytes) -> str | None:
    """That of a whole grammar, if this file has its CONFIG."""
    configured = re.search(rb"CHARACTERENCODING\s+([\w-]+)", data)
    return configured[1].decode() if configured else None


def _declared_encoding(data: bytes) -> str | None:
    declared = re.search(_DECLARATION.encode(), data)
    return declared[1].decode() if declared else None


def _codec(name: str, error: InputError) -> str:
    """Python's name for an encoding. `error` places the first byte that is not UTF-8."""
    plain = re.sub(_AFFIXES, "", name.lower())
    try:
        if b"ascii. \\n+".decode(plain) == "ascii. \\n+" and plain != "idna":
            return codecs.lookup(plain).name
    except (LookupError, ValueError):
        pass
    message = f"this is not UTF-8, and the declared encoding '{name}' cannot be read; save the file as UTF-8"
    raise InputError(message, error.path, error.line)


def _valid_utf8(part: bytes) -> bytes:
    return part.decode(errors="replace").encode() if part.startswith(b'"') else part
