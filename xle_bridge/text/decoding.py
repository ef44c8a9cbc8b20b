"""The one place where users' bytes become text."""

from __future__ import annotations

import codecs
import os
from pathlib import Path

from xle_bridge.errors import InputError

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, name: str | os.PathLike[str], encoding: str = "utf-8") -> str:
    """Text with `\\n` line ends. A byte-order mark outranks `encoding`."""
    encoding = next((marked for mark, marked in _BYTE_ORDER_MARKS if data.startswith(mark)), encoding)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = f"byte 0x{data[error.start]:02x} is not valid {encoding.upper()}; save the file as UTF-8"
        raise InputError(message, name, line) from None
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError("NUL byte: this is binary data or unmarked UTF-16; save it as UTF-8", name, line)
    # Concatenated files carry byte-order marks in the middle too.
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", path) from None


def read_text(path: str | os.PathLike[str], encoding: str = "utf-8") -> str:
    return decode(read_bytes(path), path, encoding)
