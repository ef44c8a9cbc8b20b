# cython: boundscheck=True, wraparound=False, initializedcheck=False, annotation_typing=False
"""The formats in which a word always gets the same answer: text, flookup and jsonl.

It runs as it stands, and `printing.pxd` gives it C types.
"""

from __future__ import annotations

from array import array

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.meanings import Meaning
from xle_bridge.morphology.readings import Cutter

_MOST_BYTES_KEPT = 16_000_000
_BYTES_AROUND_AN_ANSWER = 200
_MOST_TAG_SEQUENCES = 20_000
_LAST_SLOT = (1 << 16) - 1


class Printer:
    """For one thread. It keeps the answers for words that come again, up to a fixed size."""

    def __init__(self, analyser: Analyser, name: str, guess: bool, unlikely: bool, tokenise: bool) -> None:
        self._analyser, self._name = analyser, name
        self._guess, self._unlikely, self._tokenise = guess, unlikely, tokenise
        self._is_plain, self._likeliest = analyser.reader.is_plain, analyser.reader.likeliest
        self._normal, self._lemma = analyser.reader.normal, analyser.lemmatiser.lemma
        self._cutter = Cutter()
        self._bytes, self._end = bytearray(), 0
        self._answers: dict[str, bytes] = {}
        self._size = 0
        self._met = array("i", [0]) * (_LAST_SLOT + 1)
        self._meanings_by_tags: dict[int, bytes] = {}
        self._meanings: dict[Meaning, bytes] = {}

    def answer(self, chunks: list[str]) -> bytes:
        """Each chunk is a stretch of text without spaces, or if they are not to be tokenised, a word."""
        pieces = []
        for chunk in chunks:
            answer = self._answers.get(chunk)
            pieces.append(self._new_answer(chunk) if answer is None else answer)
        return b"".join(pieces)

    def _new_answer(self, chunk: str) -> bytes:
        self._end = 0
        if self._is_plain(chunk):
            self._add_word(chunk, chunk)
        else:
            for word in self._analyser.tokenise(chunk) if self._tokenise else [chunk]:
                self._add_word(word, self._normal(word))
        written = self._bytes
        answer = bytes(written[: self._end])
        # Most distinct words never come again, so an answer is kept only the second time.
        code = hash(chunk)
        if self._met[code & _LAST_SLOT] == code >> 33:
            self._keep(chunk, answer)
        self._met[code & _LAST_SLOT] = code >> 33
        return answer

    def _keep(self, chunk: str, answer: bytes) -> None:
        if self._size > _MOST_BYTES_KEPT:
            self._answers, self._size = {}, 0
        self._answers[chunk] = answer
        self._size += len(answer) + _BYTES_AROUND_AN_ANSWER

    def _add_word(self, word: str, normal: str) -> None:
        paths, guessed = self._likeliest(normal, self._guess, self._unlikely)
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
