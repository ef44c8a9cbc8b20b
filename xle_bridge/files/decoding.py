"""The one place where users' bytes become text."""

from __future__ import annotations

import codecs
import io
import os
import sys
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.limits import LARGEST_FILE, LONGEST_LINE

GZIP = b"\x1f\x8b"
STANDARD_INPUT = "<standard input>"
# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a spreadsheet, a document or a ZIP archive, not text; save it as UTF-8 text or CSV",
    b"\xd0\xcf\x11\xe0": "an Excel or Word file, not text; save it as UTF-8 text or CSV",
    b"%PDF-": "a PDF file; save its text as UTF-8",
    b"{\\rtf1": "a rich-text file; save it as plain text in UTF-8",
    GZIP: "compressed with gzip; unpack it first",
    b"\xfd7zXZ": "compressed with xz; unpack it first",
    b"BZh91AY&SY": "compressed with bzip2; unpack it first",
}
_SAMPLE_BYTES = 4096
_BLOCK_BYTES = 2**18

Name = str | os.PathLike[str]

# A pipe, such as the shell's <(...), gives its bytes once, and a lexicon is read twice.
_piped: dict[str, bytes] = {}


class EncodingError(InputError):
    """Bytes that are no text in the expected encoding. `sample` holds those around the first bad one."""

    sample = b""


def decode(data: bytes, name: Name, encoding: str = "utf-8") -> str:
    """Decode a file's bytes to text with `\\n` line ends. A byte-order mark outranks `encoding`."""
    return "".join(_decoded([data], name, encoding))


def read_bytes(path: Name) -> bytes:
    """Read a whole file. One that is missing, unreadable or too large raises `InputError`."""
    if (piped := _piped.get(os.fspath(path))) is not None:
        return piped
    try:
        with Path(path).open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            # A pipe or a device has no size, and may have no end.
            data = b"" if size > LARGEST_FILE else file.read(-1 if size else LARGEST_FILE + 1)
            if not file.seekable() and len(data) <= LARGEST_FILE:
                _piped[os.fspath(path)] = data
    except (OSError, ValueError) as error:
        raise _unreadable(error, path) from None
    if max(size, len(data)) > LARGEST_FILE:
        raise InputError(f"the file is larger than the limit of {LARGEST_FILE // 2**20} MB", path)
    return data


def read_text(path: Name, encoding: str = "utf-8") -> str:
    """Read and decode a whole file."""
    return decode(read_bytes(path), path, encoding)


def unpacked(data: bytes, name: Name) -> bytes:
    """The content of gzip data, and any other data as it is."""
    if not data.startswith(GZIP):
        return data
    import gzip

    try:
        content = gzip.GzipFile(fileobj=io.BytesIO(data)).read(LARGEST_FILE + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("this gzip file is damaged or cut short", name) from None
    if len(content) > LARGEST_FILE:
        raise InputError(f"unpacked, it is larger than the limit of {LARGEST_FILE // 2**20} MB", name)
    return content


def input_name(path: Name | None) -> str:
    """What messages call this input."""
    return STANDARD_INPUT if path is None or os.fspath(path) == "-" else os.fspath(path)


def read_blocks(path: Name | None) -> Iterator[str]:
    """A file of any size, or standard input for None or `-`, as it comes. Each block is of whole lines."""
    name = input_name(path)
    unfinished: list[str] = []
    length, line = 0, 1
    for text in _decoded(_chunks(name), name, "utf-8"):
        end = text.rfind("\n") + 1
        if end:
            yield "".join([*unfinished, text[:end]])
            unfinished, length = [], 0
            line += text.count("\n")
        unfinished.append(text[end:])
        length += len(text) - end
        if length > LONGEST_LINE:
            raise InputError(f"the line is longer than the limit of {LONGEST_LINE:,} characters", name, line)
    if length:
        yield "".join([*unfinished, "\n"])


def _unreadable(error: Exception, name: Name) -> InputError:
    return InputError(f"cannot read the file: {getattr(error, 'strerror', None) or error}", name)


def _chunks(name: str) -> Iterator[bytes]:
    try:
        if name != STANDARD_INPUT:
            with Path(name).open("rb") as file:
                yield from iter(lambda: file.read(_BLOCK_BYTES), b"")
        elif sys.stdin is not None and isinstance(stream := sys.stdin.buffer, io.BufferedIOBase):
            head = b""
            while chunk := stream.read1(_BLOCK_BYTES):
                # A slow pipe must not cut the first bytes, which tell the encoding.
                if len(head) >= 4:
                    yield chunk
                elif len(head := head + chunk) >= 4 or head.endswith(b"\n"):
                    yield head
                    head = head.ljust(4)
            if len(head) < 4:
                yield head
    except (OSError, ValueError) as error:
        raise _unreadable(error, name) from None


def _decoded(chunks: Iterable[bytes], name: Name, encoding: str) -> Iterator[str]:
    """The text of each chunk. The lines before a fault are given before it is raised."""
    decoder = None
    line, after_return = 1, False
    for chunk, is_last in _with_end(chunks):
        if decoder is None:
            encoding = _encoding_of(chunk[:_SAMPLE_BYTES], name, encoding)
            decoder = codecs.getincrementaldecoder(encoding)()
        fault: InputError | None = None
        try:
            text = decoder.decode(chunk, is_last)
        except UnicodeDecodeError as error:
            data, start = error.object, error.start
            text = data[:start].decode(encoding, "ignore")
            fault = EncodingError(
                f"byte 0x{data[start]:02x} is not valid {encoding.upper()}; save the file as UTF-8", name
            )
            fault.sample = data[max(0, start - _SAMPLE_BYTES) : start + _SAMPLE_BYTES]
        if "\0" in text:
            text = text[: text.index("\0")]
            fault = InputError("NUL byte: this is binary data or damaged UTF-16; save it as UTF-8", name)
        if text:
            text, after_return = text.removeprefix("\n" * after_return), text.endswith("\r")
        # Concatenated files carry byte-order marks in the middle too.
        text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
        line += text.count("\n")
        yield text
        if fault:
            fault.line = line
            raise fault


def _with_end(chunks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    yield from ((chunk, False) for chunk in chunks)
    yield b"", True


def _encoding_of(head: bytes, name: Name, expected: str) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    for signature, kind in _NOT_TEXT.items():
        if head.startswith(signature):
            raise InputError(f"this is {kind}", name)
    if b"\0" in head or "\ufffd" in head.decode(expected, "replace")[:-1]:
        for encoding in ("utf-16-le", "utf-16-be"):
            if _is_alphabetic_text(head[: len(head) // 2 * 2].decode(encoding, "replace")):
                return encoding
    return expected


def _is_alphabetic_text(text: str) -> bool:
    """Other bytes, read as UTF-16, fall mostly among the ideographs, far above the alphabets."""
    low = [char for char in text if char < "\u1000" or "\u2000" <= char < "\u2020"]
    has_controls = any(char < " " and char not in "\t\n\r" for char in low)
    return len(text) > 1 and len(low) >= 0.9 * len(text) and not has_controls
