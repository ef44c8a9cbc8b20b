# cython: boundscheck=True, wraparound=False, initializedcheck=False, annotation_typing=False
"""The formats in which a word always gets the same answer: text, flookup and jsonl.

It runs as it stands, and `printing.pxd` gives it C types.
"""

from __future__ import annotations

import json

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.readings import Cutter
from xle_bridge.tags.ud import Meaning

# The memory for answers starts small. It takes its full size once it has filled up and has proved useful,
# since for a list of distinct words a large one only costs time.
_FIRST_BYTES, _FULL_BYTES, _FEWEST_HITS = 1 << 19, 1 << 25, 16
# What Python needs for a word and its place in a dict.
_BYTES_FOR_A_WORD = 160
_MOST_TAG_SEQUENCES = 10_000


class Answers:
    """The answers for recent words, in bounded memory. When it is full, the older half is dropped."""

    def __init__(self, size: int = _FIRST_BYTES) -> None:
        self._size, self._room, self._hits = size, size, 0
        self._newer: dict[str, bytes] = {}
        self._older: dict[str, bytes] = {}

    def get(self, word: str) -> bytes | None:
        answer = self._newer.get(word)
        if answer is None and (answer := self._older.get(word)) is not None:
            self.put(word, answer)
        self._hits += answer is not None
        return answer

    def put(self, word: str, answer: bytes) -> None:
        self._room -= len(answer) + _BYTES_FOR_A_WORD
        if self._room < 0:
            if self._size == _FIRST_BYTES and self._hits >= _FEWEST_HITS:
                self._size = _FULL_BYTES
            self._older, self._newer, self._room = self._newer, {}, self._size
        self._newer[word] = answer


class Printer:
    """Prints the readings of words in the format `name`. Each thread needs its own."""

    def __init__(self, analyser: Analyser, name: str, guess: bool, unlikely: bool, tokenise: bool) -> None:
        self._analyser, self._name = analyser, name
        self._guess, self._unlikely, self._tokenise = guess, unlikely, tokenise
        self._reader, self._lemma = analyser.reader, analyser.lemmatiser.lemma
        self._cutter = Cutter(analyser.shows_morphs)
        self._bytes, self._end = bytearray(), 0
        self._answers = Answers()
        self._meanings_by_tags: dict[bytes, bytes] = {}
        self._meanings: dict[Meaning, bytes] = {}

    def answer(self, text: str) -> bytes:
        """The output for running text, or if it is not to be tokenised, for words with NULs between."""
        pieces = []
        for chunk in text.split() if self._tokenise else text.split("\0"):
            if chunk:
                answer = self._answers.get(chunk)
                pieces.append(self._new_answer(chunk) if answer is None else answer)
        return b"".join(pieces)

    def _new_answer(self, chunk: str) -> bytes:
        if self._reader.is_plain(chunk):
            answer = self._printed(chunk, self._reader.respelled(chunk, chunk))
        else:
            pieces = []
            for word in self._analyser.tokenise(chunk) if self._tokenise else [chunk]:
                # Most of these are a word and its punctuation, and each of those is a chunk elsewhere.
                if word != chunk and (len(word) == 1 or self._reader.is_plain(word)):
                    pieces.append(self.answer(word))
                else:
                    pieces.append(self._printed(word, self._reader.normal(word)))
            answer = b"".join(pieces)
        self._answers.put(chunk, answer)
        return answer

    def in_order(self, word: str, places: list[int]) -> bytes:
        """The output for one word, with the readings at these places among all that it has."""
        normal = self._reader.normal(word)
        paths, guessed = self._reader.likeliest(normal, self._guess, True)
        return self._written(word, normal, [paths[place] for place in places], guessed)

    def _printed(self, word: str, normal: str) -> bytes:
        paths, guessed = self._reader.likeliest(normal, self._guess, self._unlikely)
        return self._written(word, normal, paths, guessed)

    def _written(self, word: str, normal: str, paths: list[bytes], guessed: bool) -> bytes:
        self._end = 0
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
            parts = [
                json.dumps(part, ensure_ascii=False)[1:].removesuffix('"')
                for part in text.decode().split("\0")
            ]
            return "\0".join(parts).encode()
    return text
