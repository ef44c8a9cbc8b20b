"""The model file: gzipped JSON of names and numbers, checked in full when it is read."""

from __future__ import annotations

import gzip
import json
import os
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from xle_bridge.apps.tagging.crf import Crf
from xle_bridge.apps.tagging.words import UD_TAGS
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.limits import LARGEST_MODEL, MOST_TAGS

VERSION = 1
NO_DETAIL = "_"
_FORMAT = "xle-bridge tagger"
_HEAVIEST = 100.0
_GZIP = b"\x1f\x8b"


def is_model(content: bytes) -> bool:
    """Whether a file starts as a model of any version does, even if the rest is damaged."""
    try:
        start = zlib.decompressobj(wbits=31).decompress(content, 200)
    except zlib.error:
        start = content[:200]
    return start.lstrip().startswith(b"{") and f'"{_FORMAT}"'.encode() in start


@dataclass(frozen=True)
class Model:
    """A trained tagger.

    `details` gives verb forms and compound marks, once the tags are known.

    `universal` gives the UD tag of each tag, for a model of some other tagset, and is otherwise empty.

    """

    language: str
    morphology: bool
    tags: Crf
    details: Crf
    choices: Mapping[str, float]
    universal: Mapping[str, str]

    def dumps(self) -> bytes:
        content = {
            "format": _FORMAT,
            "version": VERSION,
            "language": self.language,
            "morphology": self.morphology,
            "universal": self.universal,
            "tags": _content(self.tags),
            "details": _content(self.details),
            "choices": self.choices,
        }
        return gzip.compress(
            json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode(), 6, mtime=0
        )

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Model:
        return cls.loads(read_bytes(path), path)

    @classmethod
    def loads(cls, data: bytes, name: str | os.PathLike[str]) -> Model:
        damaged = InputError("this model is damaged; copy it again, or train it again", name)
        try:
            content = json.loads(_unzipped(data, name) if data.startswith(_GZIP) else data)
        except (ValueError, zlib.error, RecursionError):
            if data.startswith(_GZIP):
                raise damaged from None
            content = None
        if not isinstance(content, dict) or content.get("format") != _FORMAT:
            raise InputError("this is no tagger model; `xle-bridge train` makes one", name)
        version = content.get("version")
        if isinstance(version, int) and version > VERSION:
            raise InputError(
                f"this model has version {version}; upgrade xle-bridge, which reads {VERSION}", name
            )
        try:
            tags, details = Crf(**content["tags"]), Crf(**content["details"])
            model = cls(
                content["language"],
                content["morphology"],
                tags,
                details,
                content["choices"],
                content["universal"],
            )
            if version == VERSION and model._is_sound():
                return model
        except (KeyError, TypeError, ValueError, AttributeError):
            pass
        raise damaged

    def _is_sound(self) -> bool:
        return (
            isinstance(self.language, str)
            and isinstance(self.morphology, bool)
            and _is_field(self.tags)
            and _is_field(self.details)
            and all(map(_is_weight, self.choices.values()))
            and set(self.universal.values()) <= UD_TAGS
            and (not self.universal or set(self.universal) == set(self.tags.labels))
        )


def _content(crf: Crf) -> dict[str, Any]:
    return {"labels": crf.labels, "transitions": crf.transitions, "weights": crf.weights}


def _is_field(crf: Crf) -> bool:
    labels, rows = crf.labels, crf.transitions
    pairs = (pair for pairs in crf.weights.values() for pair in pairs)
    return (
        isinstance(labels, list)
        and 0 < len(labels) <= MOST_TAGS
        and all(label.split() == [label] for label in labels)
        and [len(row) for row in rows] == [len(labels)] * len(labels)
        and all(_is_weight(weight) for row in rows for weight in row)
        and all(
            type(label) is int and 0 <= label < len(labels) and _is_weight(weight) for label, weight in pairs
        )
    )


def _is_weight(value: Any) -> bool:
    return isinstance(value, int | float) and abs(value) <= _HEAVIEST


def _unzipped(data: bytes, name: str | os.PathLike[str]) -> bytes:
    unzipper = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
    content = unzipper.decompress(data, LARGEST_MODEL)
    if unzipper.unconsumed_tail:
        raise InputError(f"a model may hold at most {LARGEST_MODEL // 10**6} MB", name)
    if not unzipper.eof or unzipper.unused_data:
        raise ValueError
    return content
