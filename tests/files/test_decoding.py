import io
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge import InputError
from xle_bridge.files import decoding
from xle_bridge.files.decoding import decode, read_blocks, read_text

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


class Trickle(io.BufferedIOBase):
    """A pipe that gives a few bytes at a time."""

    def __init__(self, data, size):
        self.chunks = (data[start : start + size] for start in range(0, len(data), size))
        self.buffer = self

    def read1(self, size=-1):
        return next(self.chunks, b"")


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends_read_alike(encoding, line_end):
    assert decode(f"மரம்{line_end}கல்".encode(encoding), "a.txt") == "மரம்\nகல்"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
@pytest.mark.parametrize("size", [1, 2, 3, 7, 1000])
def test_a_stream_reads_as_a_file_does_however_it_is_cut(monkeypatch, encoding, size):
    monkeypatch.setattr(sys, "stdin", Trickle("மரம்\r\n\r\nਊ\rகல்".encode(encoding), size))
    blocks = list(read_blocks(None))
    assert "".join(blocks) == "மரம்\n\nਊ\nகல்\n"
    assert all(block.endswith("\n") for block in blocks)


@pytest.mark.parametrize(
    "data",
    [b"ok\ncaf\xe9\n", b"ok\rcaf\xe9\r", b"ok\no\0k\0", b"ok\n\xe0\xae", "ਊ\nb".encode("utf-16") + b"\xd8"],
)
def test_other_bytes_are_refused_with_their_line(data):
    with pytest.raises(InputError, match=r"a\.txt:2: .*UTF-8"):
        decode(data, "a.txt")


def test_the_lines_before_a_bad_byte_are_still_given(tmp_path):
    (tmp_path / "a.txt").write_bytes(b"one\ntwo\n\xff\n")
    blocks = read_blocks(tmp_path / "a.txt")
    assert next(blocks) == "one\ntwo\n"
    with pytest.raises(InputError, match=r"a\.txt:3: byte 0xff"):
        next(blocks)


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"PK\x03\x04\x14\0", "spreadsheet"), (b"%PDF-1.7\n", "PDF"), (b"\x1f\x8b\x08", "gzip")],
)
def test_a_file_of_another_kind_is_named(data, cause):
    with pytest.raises(InputError, match=cause):
        decode(data, "a.txt")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"gone\.txt: cannot read"):
        read_text(tmp_path / "gone.txt")


def test_only_a_corpus_may_pass_the_limit_on_files(tmp_path, monkeypatch):
    monkeypatch.setattr(decoding, "LARGEST_FILE", 10)
    (tmp_path / "big.txt").write_text("word\n" * 3)
    with pytest.raises(InputError, match=r"big\.txt: the file is larger than the limit"):
        read_text(tmp_path / "big.txt")
    assert "".join(read_blocks(tmp_path / "big.txt")) == "word\n" * 3


def test_a_line_without_end_is_refused(monkeypatch):
    monkeypatch.setattr(decoding, "LONGEST_LINE", 50)
    monkeypatch.setattr(sys, "stdin", Trickle(b"short\n" + b"x" * 100, 8))
    with pytest.raises(InputError, match=r":2: the line is longer"):
        list(read_blocks(None))


@given(st.text(st.characters(exclude_categories=["Cs", "Cc"], exclude_characters="\ufeff")))
def test_valid_utf8_is_never_taken_for_something_else(text):
    assert decode(text.encode(), "a.txt") == text
