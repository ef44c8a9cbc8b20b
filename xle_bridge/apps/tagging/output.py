"""The formats that `tag` writes."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from xle_bridge.apps.chunking.rules import from_iob
from xle_bridge.apps.tagging.tagger import TaggedWord
from xle_bridge.files.conllu import EMPTY, Block
from xle_bridge.morphology.output import conllu

_OWN_KEYS = ("Chunk=", "Guessed=")


def new_conllu(number: int, words: Sequence[TaggedWord], gaps: Sequence[str], shallow: bool) -> str:
    rows = [(word.word, _columns(word, shallow), _misc(word)) for word in words]
    return conllu.block(number, rows, gaps)


def filled_conllu(block: Block, words: Sequence[TaggedWord], shallow: bool) -> str:
    """The sentence as it came, with new morphology. Its syntax and its other MISC entries stay."""
    for (_, cells), word in zip(block.words, words, strict=True):
        kept = [entry for entry in cells[9].split("|") if entry != EMPTY and not entry.startswith(_OWN_KEYS)]
        cells[2:6] = _columns(word, shallow)
        cells[9] = "|".join(_misc(word) + kept)
    return "\n".join([*block.comments, *map("\t".join, block.rows)]) + "\n\n"


def _columns(word: TaggedWord, shallow: bool) -> list[str]:
    xpos = word.tag if shallow else "".join(word.analysis.tags if word.analysis else ())
    return conllu.columns(word.lemma, word.upos, xpos, word.feats)


def _misc(word: TaggedWord) -> list[str]:
    return [f"Chunk={word.chunk}", *(["Guessed=Yes"] if word.analysis and word.analysis.guessed else [])]


def _pairs(words: Sequence[TaggedWord], shallow: bool) -> list[str]:
    return [f"{'_'.join(word.word.split())}/{word.tag if shallow else word.upos}" for word in words]


def _tagged(words: Sequence[TaggedWord], shallow: bool) -> str:
    return " ".join(_pairs(words, shallow)) + "\n"


def _brackets(words: Sequence[TaggedWord], shallow: bool) -> str:
    pairs = _pairs(words, shallow)
    for start, end, name in from_iob([word.chunk for word in words]):
        pairs[start] = f"[{name} {pairs[start]}"
        pairs[end - 1] += "]"
    return " ".join(pairs) + "\n"


def _iob(words: Sequence[TaggedWord], shallow: bool) -> str:
    return (
        "".join(f"{word.word}\t{word.tag if shallow else word.upos}\t{word.chunk}\n" for word in words) + "\n"
    )


def _jsonl(words: Sequence[TaggedWord], _: bool) -> str:
    records = [{**vars(word), "analysis": word.analysis and word.analysis.string} for word in words]
    return json.dumps({"words": records}, ensure_ascii=False) + "\n"


PLAIN_FORMATS: dict[str, Callable[[Sequence[TaggedWord], bool], str]] = {
    "tagged": _tagged,
    "iob": _iob,
    "brackets": _brackets,
    "jsonl": _jsonl,
}
