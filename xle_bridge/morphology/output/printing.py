# cython: boundscheck=True, wraparound=False, initializedcheck=False, annotation_typing=False
"""The formats in which a word always gets the same answer: text, flookup and jsonl.

It runs as it stands, and `printing.pxd` gives it C types.
"""

from __future__ import annotations

import os
from array import array

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.readings import Cutter
from xle_bridge.tags.ud import Meaning

# The memory for answers starts small, so that one word is answered at once. It takes its full size once it
# has filled up and has proved useful, since for a list of distinct words a large one only costs time.
_FIRST_BITS, _FULL_BITS, _FEWEST_HITS = 20, 26, 16
_BITS_FOR_AN_ANSWER, _LENGTH_BITS = 7, 16
_MOST_TAG_SEQUENCES = 10_000
_MULTIPLIER, _ALL_BITS = 0x9E3779B97F4A7C15, 0xFFFFFFFFFFFFFFFF


def _mixed(key: int, code: int) -> int:
    return ((key ^ key >> 32) + code) * _MULTIPLIER & _ALL_BITS


class Answers:
    """The latest answers, in a ring of bytes that overwrites the oldest. A key is a hash of 64 bits."""

    def __init__(self, bits: int) -> None:
        self._bits, self._written, self._hits = bits, 0, 0
        self._ring = bytearray(1 << bits)
        # Each key, then where its answer starts and how long it is. A key may be in either of two slots.
        self._slots = array("Q", [0]) * (2 << bits - _BITS_FOR_AN_ANSWER)

    def get(self, key: int) -> bytes | None:
        slot = self._first_slot(key)
        slot += 2 * (self._slots[slot] != key)
        start, length = self._slots[slot + 1] >> _LENGTH_BITS, self._slots[slot + 1] & (1 << _LENGTH_BITS) - 1
        if self._slots[slot] != key or length == 0 or self._written - start > len(self._ring):
            return None
        self._hits += 1
        ring, start = self._ring, start & len(self._ring) - 1
        return bytes(ring[start : start + length])

    def put(self, key: int, answer: bytes) -> None:
        length, start = len(answer), self._written & len(self._ring) - 1
        if length >> _LENGTH_BITS:
            return
        if start + length > len(self._ring):
            self._written, start = self._written + len(self._ring) - start, 0
        ring = self._ring
        for byte in answer:
            ring[start], start = byte, start + 1
        slot = self._first_slot(key)
        if self._slots[slot] != key:
            slot += 2 * (self._slots[slot + 2] == key or self._slots[slot + 3] < self._slots[slot + 1])
        self._slots[slot], self._slots[slot + 1] = key, self._written << _LENGTH_BITS | length
        self._written += length

    def is_outgrown(self) -> bool:
        return self._bits < _FULL_BITS and self._written > len(self._ring) and self._hits >= _FEWEST_HITS

    def _first_slot(self, key: int) -> int:
        return key >> 65 + _BITS_FOR_AN_ANSWER - self._bits << 2


class Printer:
    """For one thread."""

    def __init__(self, analyser: Analyser, name: str, guess: bool, unlikely: bool, tokenise: bool) -> None:
        self._analyser, self._name = analyser, name
        self._guess, self._unlikely, self._tokenise = guess, unlikely, tokenise
        self._reader, self._lemma = analyser.reader, analyser.lemmatiser.lemma
        self._cutter = Cutter()
        self._bytes, self._end = bytearray(), 0
        self._answers = Answers(_FIRST_BITS)
        self._seed = int.from_bytes(os.urandom(8))
        self._meanings_by_tags: dict[int, bytes] = {}
        self._meanings: dict[Meaning, bytes] = {}

    def answer(self, text: str) -> bytes:
        """Chunks of text, each followed by white space; or if they are not to be tokenised, by a NUL."""
        pieces = []
        key, start = self._seed, 0
        for end, letter in enumerate(text):
            if letter.isspace() if self._tokenise else letter == "\0":
                if start < end:
                    answer = self._answers.get(key)
                    pieces.append(self._new_answer(text[start:end], key) if answer is None else answer)
                key, start = self._seed, end + 1
            else:
                key = _mixed(key, ord(letter))
        return b"".join(pieces)

    def _new_answer(self, chunk: str, key: int) -> bytes:
        if self._reader.is_plain(chunk):
            answer = self._printed(chunk, chunk)
        else:
            pieces = []
            for word in self._analyser.tokenise(chunk) if self._tokenise else [chunk]:
                # Most of these are a word and its punctuation, and each of those is a chunk elsewhere.
                if word != chunk and (len(word) == 1 or self._reader.is_plain(word)):
                    pieces.append(self.answer(word + " "))
                else:
                    pieces.append(self._printed(word, self._reader.normal(word)))
            answer = b"".join(pieces)
        if self._answers.is_outgrown():
            self._answers = Answers(_FULL_BITS)
        self._answers.put(key, answer)
        return answer

    def _printed(self, word: str, normal: str) -> bytes:
        self._end = 0
        paths, guessed = self._reader.likeliest(normal, self._guess, self._unlikely)
        typed = word.encode("utf-8")
        if self._name == "flookup":
            for path in paths or [b"+?"]:
                self._add(typed, b"\t")
                self._add(path, b"\n")
            self._add(b"", b"\n")
        elif self._name == "text":
            self._add(typed, b"\n")
            for path in paths or [b"(no analysis)"]:
                self._add(b"", b"    ")
                self._add(path, b"\n")
        else:
            self._add(b"", b'{"word": "')
            self._add(_escaped(typed), b'", "analyses": [')
            spelled, opening = typed if normal is word else normal.encode("utf-8"), b'{"string": "'
            for path in paths:
                self._cutter.cut(path)
                self._add(b"", opening)
                self._add(_escaped(path), b'", "lemma": "')
                self._add(_escaped(self._lemma(spelled, self._cutter)), self._meaning())
                self._add(b"", b', "guessed": true}' if guessed else b', "guessed": false}')
                opening = b', {"string": "'
            self._add(b"", b"]}\n")
        written = self._bytes
        return bytes(written[: self._end])

    def _add(self, text: bytes, after: bytes) -> None:
        """`text` may be a path, whose marks are left out."""
        end = self._end
        if end + len(text) + len(after) > len(self._bytes):
            self._bytes = self._bytes + bytearray(end + len(text) + len(after))
        written = self._bytes
        for byte in text:
            written[end] = byte
            end += byte != 0
        for byte in after:
            written[end] = byte
            end += 1
        self._end = end

    def _meaning(self) -> bytes:
        """The fields that follow from the tags of the path that was cut last."""
        key = self._cutter.tags_key()
        fields = self._meanings_by_tags.get(key)
        if fields is None:
            if len(self._meanings_by_tags) > _MOST_TAG_SEQUENCES:
                self._meanings_by_tags, self._meanings = {}, {}
            tags = self._cutter.tags()
            meaning = self._analyser.meanings.of(tags)
            if meaning not in self._meanings:
                feats = ", ".join([f'"{name}": "{value}"' for name, value in meaning.feats.items()])
                self._meanings[meaning] = f'"upos": "{meaning.upos}", "feats": {{{feats}}}'.encode()
            listed = _escaped("\0".join(tags).encode()).replace(b"\0", b'", "')
            fields = b'", "tags": [%b], %b' % (b'"%b"' % listed if tags else b"", self._meanings[meaning])
            self._meanings_by_tags[key] = fields
        return fields


def _escaped(text: bytes) -> bytes:
    """For a string in JSON. Marks stay as they are."""
    for byte in text:
        if 0 < byte < 0x20 or byte == 0x22 or byte == 0x5C:
            import json

            parts = [
                json.dumps(part, ensure_ascii=False)[1:].removesuffix('"')
                for part in text.decode().split("\0")
            ]
            return "\0".join(parts).encode()
    return text
